"""A certification from start to end: select the cases, ask, assess and explain."""
