"""A statement, as plain typed data."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime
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


@dataclass(frozen=True)
class Comparison:
    """Another system's answer to one question, beside the reference's."""

    question: str
    verdict: Verdict
    cause: str = ""
    differences: list[Difference] = field(default_factory=list)
    #: The options of readings on which the reference gives that answer too, if there are any.
    matches: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Reconciliation:
    system: str
    comparisons: list[Comparison]
    #: 0 if it agrees, 1 if it disagrees or fails, 3 if it leaves something due unanswered.
    exit_status: int


@dataclass(kw_only=True)
class Statement:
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

    def to_text(self, working: Detail = "short") -> str:
        """For a terminal. `short` shows the start of a long column of working, and its totals."""
        from .layout import document
        from .terminal import as_text

        return as_text(document(self, working))

    def to_html(self) -> str:
        """One page that needs no other file, with the whole working."""
        return "".join(self.html_pieces())

    def to_json(self) -> str:
        return "".join(self.json_pieces())

    def html_pieces(self) -> Iterator[str]:
        """The same a little at a time, for writing a large book's statement to a file."""
        from .html import as_html
        from .layout import document

        return as_html(document(self, "full"))

    def json_pieces(self) -> Iterator[str]:
        from .stored import as_json

        return as_json(self)


@dataclass(kw_only=True)
class CallStatement(Statement):
    """The statement of Section 2(1)."""

    valuation_date: date
    received_at: datetime | None
    exchange_rates: list[ExchangeRate]

    @property
    def groups(self) -> list[GroupCall]:
        result = self.answers["margin_call"].result
        assert isinstance(result, Calls)
        return result.groups

    @property
    def returns(self) -> list[Return]:
        result = self.answers["margin_return"].result
        assert isinstance(result, Returns)
        return result.returns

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


@dataclass(kw_only=True)
class InterestStatement(Statement):
    """One month's interest on the cash that one party holds in one currency."""

    month: str
    held_by: str
    day_count: str

    @property
    def payments(self) -> list[Payment]:
        result = self.answers["interest"].result
        assert isinstance(result, Payments)
        return result.payments
