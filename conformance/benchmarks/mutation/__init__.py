"""Measures how many mutants of the reference the suite catches. See docs/mutation.md."""
