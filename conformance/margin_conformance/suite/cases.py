"""A scenario as it is written, and the plain cases that it compiles to."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, NamedTuple

from ..errors import CannotRun

Json = dict[str, Any]
StepKind = Literal["Given", "When", "Then"]

#: What a case expects where the only right answer is a refusal.
REFUSAL: Json = {"refused": True}
#: The key of `Case.expected` where the text decides the case.
BY_THE_TEXT = ""
#: The clause under which generated cases are counted.
FRESH = "fresh"
#: The clause of the cases that are made by recipe too, but are the same on every run.
FIXED = "fixed"
#: The family of fixed cases on a reading that the bank has chosen. Only their transfers count.
CHOSEN = f"{FIXED}/chosen"
CORE_QUESTIONS = ("margin_call", "transfer_deadline", "interest")
# A system built for the core alone cannot know these fields, so it is not failed for missing them.
BEYOND_THE_CORE = frozenset(
    {"transfer_date", "interest_dates", "countries", "securities", "legally_eligible"}
)


@dataclass(frozen=True)
class Step:
    kind: StepKind
    keyword: str
    text: str
    line: int
    table: tuple[tuple[str, ...], ...] = ()


@dataclass(frozen=True)
class Scenario:
    """A scenario, or one row of an outline. Its steps begin with the Background's."""

    edition: str
    clause: str
    #: The `@id` tag and, for a row of an outline, a slash and its `case` cell.
    name: str
    title: str
    explanation: str
    limbs: tuple[str, ...]
    reading: str | None
    steps: tuple[Step, ...]
    path: Path
    line: int
    #: The title before any placeholder was filled, by which pytest-bdd knows the scenario.
    heading: str
    #: The point on which it turns, if that is one on which no system is failed.
    open_point: str | None = None

    @property
    def id(self) -> str:
        return f"{self.edition}/{self.clause}/{self.name}"

    @property
    def location(self) -> str:
        """The same wherever the suite is installed."""
        return f"{'/'.join(self.path.parts[-3:])}:{self.line}"

    def as_gherkin(self) -> str:
        lines = [f"Scenario: {self.title}", *(f"  {t}" for t in self.explanation.splitlines()), ""]
        for step in self.steps:
            lines.append(f"  {step.keyword} {step.text}")
            lines += [f"    | {' | '.join(row)} |" for row in step.table]
        return "\n".join(lines)


@dataclass(frozen=True)
class Feature:
    clause: str
    title: str
    description: str
    path: Path
    scenarios: tuple[Scenario, ...]


class Worked(NamedTuple):
    """The reference's answer to some facts, on the default of each reading that it consulted."""

    params: Json
    answer: Json
    consulted: Mapping[str, str]


@dataclass(frozen=True)
class Case:
    """One question, and what its answer must contain.

    `expected` holds part of a result for each option of `reading`, or one under `BY_THE_TEXT`.
    A generated case has no scenario, and the reference supplies its expected result.
    """

    id: str
    edition: str
    clause: str
    question: str
    params: Json
    expected: dict[str, Json]
    reading: str | None = None
    scenario: Scenario | None = field(default=None, repr=False)
    #: The steps since the previous question of the scenario, its outcome included.
    steps: tuple[Step, ...] = field(default=(), repr=False)
    #: The options of `reading` that the text does not bear, each with the reason.
    strained: dict[str, str] = field(default_factory=dict, repr=False)
    #: It lies inside the system's profile, so to decline it is to fail it.
    claimed: bool = field(default=False, repr=False)
    #: Only the transfers in its answer are graded, and not the exposures.
    transfers_only: bool = field(default=False, repr=False)
    #: Where a generated case was answered as it was made, to save time later.
    worked: Worked | None = field(default=None, repr=False, compare=False)

    @property
    def open_point(self) -> str | None:
        """Where there is one, `expected` only shows what the reference does."""
        return self.scenario.open_point if self.scenario else None

    @cached_property
    def needs(self) -> frozenset[str]:
        """The optional fields and elections that a system must list to be asked this."""
        from margin_reference.model.protocol import OPTIONAL_ANSWERS, OPTIONAL_FACTS

        from .phrasebook.parts import optional_stated
        from .phrasebook.vocabulary import extensions_of

        stated = set(self.params)
        for value in self.params.values():
            for part in value if isinstance(value, list) else [value]:
                stated.update(part if isinstance(part, dict) else ())
        own = optional_stated(self.params, extensions_of(self.edition))
        graded = OPTIONAL_ANSWERS.intersection(name for e in self.expected.values() for name in e)
        return OPTIONAL_FACTS.intersection(stated) | own | graded

    @property
    def currency(self) -> str:
        """Of the amounts in the answer."""
        return str(self.params.get("currency") or self.params["agreement"]["base_currency"])


@dataclass(frozen=True, order=True)
class Defect:
    """Something wrong with the suite itself."""

    path: Path
    line: int
    message: str

    def __str__(self) -> str:
        return f"{self.path}:{self.line}: {self.message}"


class BrokenSuite(CannotRun):
    def __init__(self, defects: Iterable[Defect]) -> None:
        self.defects = sorted(set(defects))
        super().__init__("\n".join(map(str, self.defects)))
