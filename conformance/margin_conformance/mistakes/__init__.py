"""Mistakes that real systems make, each with a faulty variant of the reference."""
