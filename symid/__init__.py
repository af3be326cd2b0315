"""Machine-checked identifying codes of degree 4 Cayley graphs over Abelian groups."""
