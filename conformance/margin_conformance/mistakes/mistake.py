"""What a known mistake is, and how an entry of the catalogue is written."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, NamedTuple, TypeVar

from margin_reference.rules.annex import Annex

from ..suite.cases import Json

Mixin = TypeVar("Mixin", bound=type[Annex])
#: Changes a private copy of a question's parameters.
Misreading = Callable[[Json], None]
#: For `Mistake.where`: a book of more than a few dozen rows.
LARGE_BOOK = "large_book"


class Family(StrEnum):
    ISDA = "ISDA habits"
    EDITION = "Another edition's rule"
    IGNORED = "Ignored facts and elections"
    SIDES = "Parties, signs and directions"
    BOUNDARY = "Limits and boundaries"
    TIME = "Zones, calendars and day counts"
    HAIRCUT = "Haircuts and ratios"
    MARKET = "Exchange rates and prices"
    ROUNDING = "Rounding and binary floats"
    CAPACITY = "Data like a bank's"
    MISREAD = "Misread terms"


class Breach(NamedTuple):
    """The subsection that a mistake breaks, and the rest of a sentence on what that says."""

    clause: str
    says: str


Breaches = dict[str, Breach]


@dataclass(frozen=True, eq=False)
class Mistake:
    id: str
    family: str
    description: str
    #: By the id of each edition in which this is a mistake.
    editions: Mapping[str, Breach]
    #: Questions, fields and types of Transaction. The variant departs from the reference only
    #: in a request that has one of them, which spares the diagnosis most of its trials.
    where: frozenset[str]
    mixin: type[Annex] | None = None
    misreading: Misreading | None = None

    def text(self, edition: str) -> str:
        clause, says = self.editions[edition]
        return f"{self.description}; {clause} {says}."


def ema(clause: str, says: str) -> Breaches:
    return {"ema-2020": Breach(clause, says)}


def cba(clause: str, says: str) -> Breaches:
    return {"cba-margin": Breach(clause, says)}


def vm(clause: str, says: str) -> Breaches:
    return {"cba-vm": Breach(clause, says)}


def czech(clause: str, says: str) -> Breaches:
    return cba(clause, says) | vm(clause, says)


def each(clauses: str, says: str) -> Breaches:
    """The clauses of ema-2020, cba-margin and cba-vm, in that order; a dash leaves one out."""
    numbers = zip(("ema-2020", "cba-margin", "cba-vm"), clauses.split(), strict=True)
    return {edition: Breach(clause, says) for edition, clause in numbers if clause != "-"}


def parts(value: Any) -> Iterator[Json]:
    """Every object in a question's parameters, at any depth."""
    if isinstance(value, dict):
        yield value
        value = list(value.values())
    for inner in value if isinstance(value, list) else ():
        if isinstance(inner, dict | list):
            yield from parts(inner)


def having(value: Any, field: str) -> list[Json]:
    return [part for part in parts(value) if field in part]


class Subject(list[Mistake]):
    """One file's entries. `where` is written as words with spaces between them."""

    def rule(
        self, id: str, family: Family, description: str, editions: Breaches, where: str
    ) -> Callable[[Mixin], Mixin]:
        """A wrong rule: a mixin over the edition's class."""

        def add(mixin: Mixin) -> Mixin:
            words = frozenset(where.split())
            self.append(Mistake(id, family.value, description, editions, words, mixin=mixin))
            return mixin

        return add

    def misreading(
        self, id: str, family: Family, description: str, editions: Breaches, where: str
    ) -> Callable[[Misreading], Misreading]:
        """The right rules, applied to facts that were taken in wrongly."""

        def add(change: Misreading) -> Misreading:
            words = frozenset(where.split())
            self.append(Mistake(id, family.value, description, editions, words, misreading=change))
            return change

        return add

    def ignored(
        self,
        id: str,
        description: str,
        editions: Breaches,
        field: str,
        family: Family = Family.IGNORED,
    ) -> None:
        """A field that is never read."""

        @self.misreading(id, family, description, editions, field)
        def drop(params: Json) -> None:
            for part in having(params, field):
                del part[field]
