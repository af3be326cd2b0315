"""Running the ledger, and reporting on the run."""
