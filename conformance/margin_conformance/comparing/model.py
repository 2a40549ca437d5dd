"""A comparison of two editions, as data."""

from dataclasses import dataclass
from typing import NamedTuple

from ..suite.cases import Case, Json


class Change(NamedTuple):
    """One part of an answer, in words, as each edition gives it."""

    what: str
    old: str
    new: str


@dataclass(frozen=True)
class Example:
    case: Case
    #: The scenario's facts and question, one step a line.
    facts: tuple[str, ...]
    #: What had to be said differently to put the case to the other edition.
    translations: tuple[str, ...]
    #: Each edition's result, or None where it refuses the facts.
    old: Json | None
    new: Json | None
    #: What would move comes first.
    changes: tuple[Change, ...]
    #: Such as "EUR 100,000.00" or "2 days later under cba-vm". Empty for a plain yes against no.
    size: str


@dataclass(frozen=True)
class ClauseCompared:
    #: Whose clause it is: both editions', where one is a variant that keeps the numbering.
    editions: tuple[str, ...]
    number: str
    title: str
    #: How many of its cases both editions could be asked, and on how many they differ.
    put: int
    differing: int
    #: The plainest of those, if there is one.
    example: Example | None
    #: Why each of its other cases could not be put, with the number of them.
    not_put: dict[str, int]


class Features(NamedTuple):
    """What one edition has and the other has not. Each name comes with its title, if it has one."""

    questions: dict[str, str]
    transactions: dict[str, str]
    elections: dict[str, str]
    facts: dict[str, str]
    #: A reading, or `reading=option` where both have the reading.
    readings: dict[str, str]


@dataclass(frozen=True)
class Comparison:
    old: str
    new: str
    #: Every clause that has a case, in the order of the annexes.
    clauses: tuple[ClauseCompared, ...]
    only_old: Features
    only_new: Features

    @property
    def differing(self) -> list[ClauseCompared]:
        return [clause for clause in self.clauses if clause.differing]

    @property
    def put(self) -> int:
        return sum(clause.put for clause in self.clauses)
