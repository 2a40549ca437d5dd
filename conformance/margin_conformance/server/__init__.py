"""The reference as a system that others can reach: over standard input and output, or HTTP."""
