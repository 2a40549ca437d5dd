"""The living documentation: Markdown made from the suite and a run of the reference."""
