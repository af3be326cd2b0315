"""The proving half: the kernel, the proofs in it, the ledger of claims, and their way into Coq."""
