"""A statement, as plain typed data."""

from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from typing import Literal

from margin_reference import Answer
from margin_reference.model.answers import (
    Calls,
    Deadline,
    GroupCall,
    IndependentTransfers,
    Payment,
    Payments,
    Result,
    Return,
    Returns,
    Transfer,
)

from ..book.intake import Source
from ..book.rates import ExchangeRate
from ..compare import Difference
from ..suite.cases import Json

Verdict = Literal["agrees", "disagrees", "errored", "unsupported"]
Detail = Literal["none", "short", "full"]


@dataclass(frozen=True)
class Alternative:
    """The same book under another edition, or on another option of one reading."""

    edition: str
    reading: str | None = None
    option: str | None = None
    #: By question. Empty where the edition cannot apply.
    results: dict[str, Result] = field(default_factory=dict)
    differs: bool = False
    #: Why the edition cannot apply.
    obstacles: list[str] = field(default_factory=list)
    #: What a reader must know in order to compare.
    remarks: list[str] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class OtherReading:
    """An answer that another fair option of one reading would change."""

    question: str
    #: For a call, the one group concerned, which is all that `result` holds.
    group: str | None
    reading: str
    option: str
    cite: str
    meaning: str
    result: Result
    #: For a call or for interest, how much more would move to A; negative if to B.
    difference: Decimal | None


@dataclass(frozen=True)
class Comparison:
    """Another system's answer to one question, beside the reference's."""

    question: str
    verdict: Verdict
    cause: str = ""
    differences: list[Difference] = field(default_factory=list)
    #: The options of readings on which the reference gives that answer too, if there are any.
    matches: dict[str, str] = field(default_factory=dict)
    #: The known mistakes that would give that answer, in sentences.
    diagnosis: list[str] = field(default_factory=list)
    #: The groups that were not compared, as they lie outside the system's profile.
    left_out: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Reconciliation:
    system: str
    comparisons: list[Comparison]
    #: 0 if it agrees, 1 if it disagrees or fails, 3 if it leaves something due unanswered.
    exit_status: int


@dataclass(kw_only=True)
class Contents:
    edition: str
    parties: dict[str, str]
    #: Of every amount in the answers.
    currency: str
    #: The protocol's parameters, and the reference's answer with its working, by question.
    questions: dict[str, Json] = field(repr=False)
    answers: dict[str, Answer] = field(repr=False)
    agreement_file: str
    sources: list[Source]
    #: Every file that was opened.
    paths: list[Path]
    warnings: list[str]
    what_if: list[Alternative] | None = None
    reconciliation: Reconciliation | None = None
    other_readings: list[OtherReading] = field(default_factory=list)
    #: Those on which the files were read.
    conventions: dict[str, str] = field(default_factory=dict)
    #: It is set where the dates were counted on a country's public holidays alone.
    calendar_warning: str | None = None

    @property
    def agreement(self) -> Json:
        agreement: Json = next(iter(self.questions.values()))["agreement"]
        return agreement


@dataclass(kw_only=True)
class CallContents(Contents):
    valuation_date: date
    received_at: datetime | None
    exchange_rates: list[ExchangeRate]
    #: The file's own figures for a price, where it is dated, clean or in pence.
    prices_as_given: dict[str, str] = field(default_factory=dict)

    @property
    def groups(self) -> list[GroupCall]:
        result = self.answers["margin_call"].result
        assert isinstance(result, Calls)
        return result.groups

    @property
    def returns(self) -> list[Return]:
        answer = self.answers.get("margin_return")
        return answer.result.returns if answer and isinstance(answer.result, Returns) else []

    @property
    def independent_amounts(self) -> list[Transfer]:
        """What is still to be delivered, in an edition where they stand apart from the call."""
        answer = self.answers.get("independent_amount")
        result = answer.result if answer else None
        return result.transfers if isinstance(result, IndependentTransfers) else []

    @property
    def due_date(self) -> date | None:
        """None unless the time at which the call was received is known."""
        answer = self.answers.get("transfer_deadline")
        result = answer.result if answer else None
        return result.due_date if isinstance(result, Deadline) else None

    @property
    def securities_due_date(self) -> date | None:
        """None unless days are agreed for securities. `due_date` is then for cash."""
        answer = self.answers.get("transfer_deadline")
        result = answer.result if answer else None
        return result.securities_due_date if isinstance(result, Deadline) else None


@dataclass(kw_only=True)
class InterestContents(Contents):
    month: str
    held_by: str
    day_count: str

    @property
    def payments(self) -> list[Payment]:
        result = self.answers["interest"].result
        assert isinstance(result, Payments)
        return result.payments
