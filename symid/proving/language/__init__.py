"""How proofs are written: points, notions, lemmas and steps."""
