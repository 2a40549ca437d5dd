"""What differs between two editions, found by putting each one's cases to the other."""

from .differing import compare_editions
from .model import Change, ClauseCompared, Comparison, Example, Features

__all__ = ["Change", "ClauseCompared", "Comparison", "Example", "Features", "compare_editions"]
