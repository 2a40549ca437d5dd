"""The conformance harness: the suite, the adapters, the reports and the command line."""
