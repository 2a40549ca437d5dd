"""One module or package for each edition, in the order of its annex."""
