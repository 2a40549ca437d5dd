"""Fixed and fresh cases: questions that are made by recipe, with the reference as judge."""

#: The most that a run may ask for under one edition. Here, as the command line needs it at once.
MAX_FRESH = 100_000
#: The default for each edition. A run with fewer is a partial one.
FRESH_BY_DEFAULT = 100
#: The cases of a workbook, which a tester keys by hand.
SHORT_SET = 60
