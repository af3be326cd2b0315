"""The paper's definitions, the language that proofs are written in, and the general lemmas."""
