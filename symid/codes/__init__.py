"""Exact computation on concrete codes and graphs. Imports neither Z3 nor SymPy."""
