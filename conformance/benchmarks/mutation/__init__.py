"""Measures how many mutants of the reference the written cases catch. See docs/mutation.md."""
