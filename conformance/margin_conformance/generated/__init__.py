"""Fresh cases: questions that no system has seen, with the reference as judge."""
