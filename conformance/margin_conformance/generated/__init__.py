"""Fixed and fresh cases: questions that are made by recipe, with the reference as judge."""

#: The most that a run may ask for under one edition. Here, as the command line needs it at once.
MAX_FRESH = 100_000
