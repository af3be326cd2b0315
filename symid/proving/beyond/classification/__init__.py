"""Which lattices identify, and at which radii: the classification of the group codes of Z²."""
