"""Mathematics only: the definitions, arithmetic, lattices and networks."""
