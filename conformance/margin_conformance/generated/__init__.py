"""Fresh cases: questions that no system has seen, with the reference as judge."""

#: The most that a run may ask for under one edition. Here, as the command line needs it at once.
MAX_FRESH = 100_000
