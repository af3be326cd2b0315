"""Results that the paper leaves open or does not state."""
