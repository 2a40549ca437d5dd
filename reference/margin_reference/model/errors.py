"""The two ways in which the reference declines to answer."""

from typing import Literal, NamedTuple

Path = tuple[str | int, ...]
Reason = Literal["invalid", "missing", "contradictory", "not_in_edition"]


def dotted(path: Path) -> str:
    """A field as a reader would look for it: `transactions[0].value`."""
    return "".join(f"[{p}]" if isinstance(p, int) else f".{p}" for p in path).lstrip(".")


class Problem(NamedTuple):
    """One fault in the facts."""

    reason: Reason
    path: Path
    cause: str

    def __str__(self) -> str:
        return f"{dotted(self.path) or 'params'}: {self.cause}"


class Refusal(Exception):
    """The facts are malformed, incomplete or contradictory, or foreign to the edition."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems
        self.reason = problems[0].reason

    def __str__(self) -> str:
        shown = "; ".join(map(str, self.problems[:20]))
        more = len(self.problems) - 20
        return f"{shown}; and {more} more" if more > 0 else shown


class Unsupported(Exception):
    """There is no such question, or the edition has no clause that answers it."""


def missing(*path: str | int, cause: str) -> Refusal:
    return Refusal(Problem("missing", path, cause))


def contradictory(*path: str | int, cause: str) -> Refusal:
    return Refusal(Problem("contradictory", path, cause))
