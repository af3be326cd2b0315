"""Formulas and proofs as text, LaTeX and Markdown."""
