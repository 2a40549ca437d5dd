"""What a report says of one edition."""

from collections.abc import Iterable
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, Field

from ..grading import Status

Verdict = Literal[
    "conformant", "conformant_in_profile", "not_conformant", "partial", "incomplete", "not_run"
]


class Part(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class Summary(Part):
    """Counts of cases."""

    passed: int
    failed: int
    errored: int
    unsupported: int

    @classmethod
    def of(cls, statuses: Iterable[Status]) -> Self:
        found = list(statuses)
        return cls(**{name: found.count(name) for name in cls.model_fields})  # type: ignore[arg-type]

    @property
    def wrong(self) -> int:
        return self.failed + self.errored

    @property
    def total(self) -> int:
        return self.passed + self.wrong + self.unsupported


class ClauseRecord(Part):
    number: str
    title: str
    verdict: Verdict
    summary: Summary
    not_run: int = Field(description="Cases that were not selected, or not reached.")
    open: int = Field(default=0, description="Those of the passes that are on open points.")


class ReadingRecord(Part):
    id: str
    clause: str
    question: str
    fits: list[str] = Field(description="The options that fit every answer given.")
    followed: str | None = Field(description="Null unless exactly one option fits every answer.")
    meaning: str = Field(description="Of the option followed, or why there is none.")
    default: str
    demanded: str | None
    strained: str | None = Field(
        default=None, description="Why the text does not bear the one followed."
    )


class UntestableLimb(Part):
    cite: str
    provides: str
    reason: str


class DiagnosisRecord(Part):
    mistake: str
    clause: str
    text: str
    cases: list[str] = Field(description="The failures that it explains.")


class Example(Part):
    """One failure in words."""

    case: str
    facts: list[str]
    differences: list[str]
    #: The number of characters in its question, by which the smallest is chosen.
    size: int


class CauseRecord(Part):
    """Failures that belong together. One with the same id in another edition is the same cause."""

    id: str
    kind: Literal["mistake", "reading", "error", "pattern", "other"]
    clauses: list[str]
    text: str
    cases: list[str]
    example: Example
    largest: dict[str, str] = Field(description="The largest difference, by currency or `days`.")


class PointRecord(Part):
    id: str
    clause: str
    text: str


class Extension(Part):
    """An election or field on which only a system that lists it is asked."""

    name: str
    kind: Literal["election", "field"]
    cases: int = Field(description="The graded cases that use it; 0 if it was not tested.")
    limbs: list[str] = Field(description="The limbs that went untested for want of it.")


class Untested(Part):
    """What lies outside the cases of a profile or an agreement."""

    questions: list[str]
    clauses: list[PointRecord] = Field(description="Those of which no limb was tested.")
    limbs: list[PointRecord] = Field(description="Of the other clauses.")
    mistakes: list[PointRecord] = Field(description="Known mistakes that would fail no case.")
    elections: list[str] = Field(description="Of the agreement, where the profile leaves some out.")


class EditionRecord(Part):
    id: str
    title: str
    digest: str = Field(description="Of the written cases' content. In format 1, of the files.")
    verdict: Verdict
    summary: Summary
    clauses: list[ClauseRecord]
    readings: list[ReadingRecord]
    untestable: list[UntestableLimb]
    diagnoses: list[DiagnosisRecord] = []
    causes: list[CauseRecord] = []
    standing_terms: list[PointRecord] = []
    open_points: list[PointRecord] = []
    extensions: list[Extension] = []
    untested: Untested | None = None
    based_on: str | None = None
    withdrawn: dict[str, str] = Field(
        default={}, description="Inherited scenarios left out, and why."
    )
