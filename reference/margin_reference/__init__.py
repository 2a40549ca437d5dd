"""The reference: the margin annexes as rules. It reads no files and no clock."""

from .asking import Answer, ask
from .model.errors import Problem, Refusal, Unsupported

__all__ = ["Answer", "Problem", "Refusal", "Unsupported", "ask"]
