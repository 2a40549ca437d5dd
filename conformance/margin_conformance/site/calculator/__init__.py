"""The calculator: the Python reference, packed to run in a browser, and the form that feeds it."""
