"""The paper's results, one module each, with their proofs."""
