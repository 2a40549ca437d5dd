"""Put a question to an edition."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal, localcontext
from typing import Any

from pydantic import ValidationError

from .model.answers import Result
from .model.errors import Path, Problem, Refusal, Unsupported
from .model.protocol import LEFT_OUT_IF_EMPTY, QUESTIONS
from .model.questions import Interest, Question
from .model.validation import problems_in
from .registry import load_edition
from .rules.annex import Annex
from .rules.currencies import check_current
from .rules.money import ARITHMETIC, minor_unit, rounded
from .rules.working import Line, Working


@dataclass(frozen=True)
class Answer:
    """A typed result with its unrounded working, whose amounts are in `currency`."""

    result: Result
    working: list[Line]
    currency: str

    def to_json(self, *, working: bool = True) -> dict[str, Any]:
        """The protocol's `result`. The working is an extra field, rounded for display."""
        result: dict[str, Any] = _plain(self.result)
        return result | {"working": self.working_as_json()} if working else result

    def working_as_json(self, part: slice | None = None) -> list[dict[str, Any]]:
        with localcontext(ARITHMETIC):
            return [
                {
                    "kind": kind,
                    "clause": clause,
                    "label": label,
                    "amount": None if amount is None else str(rounded(amount, self.currency)),
                    "group": group,
                }
                for kind, clause, label, amount, group in self.working[part or slice(None)]
            ]


def _plain(value: Any) -> Any:
    if isinstance(value, Result):
        return {
            name.rstrip("_"): _plain(each)
            for name, each in vars(value).items()
            if name not in LEFT_OUT_IF_EMPTY or each not in (None, [])
        }
    if isinstance(value, list):
        return [_plain(each) for each in value]
    if isinstance(value, Decimal):
        return f"{value:f}"
    return value.isoformat() if isinstance(value, date) else value


def _named_edition(params: Any) -> type[Annex]:
    """A question that names no sound edition is checked on the protocol's own fields."""
    try:
        is_read = isinstance(params, Question)
        name = params.agreement.edition if is_read else params["agreement"]["edition"]
        return type(load_edition(name))
    except (TypeError, KeyError, Refusal):
        return Annex


def read_facts(question: str, params: object, edition: Annex | None = None) -> Question:
    """Check a question's parameters, written as the protocol writes them."""
    if question not in QUESTIONS:
        raise Unsupported(f"there is no question {question!r}; there are {', '.join(QUESTIONS)}")
    try:
        return (edition or _named_edition(params)).model(question).model_validate(params)
    except ValidationError as error:
        raise Refusal(*problems_in(error)) from None


def _currency(facts: Question) -> str:
    """The currency of the answer, which must have a minor unit to round to."""
    path: Path = ("agreement", "base_currency")
    currency = facts.agreement.base_currency
    if isinstance(facts, Interest):
        path, currency = ("currency",), facts.currency
    try:
        minor_unit(currency)
        for day in vars(facts).values():
            if isinstance(day, date):
                check_current(currency, date(day.year, day.month, day.day))
    except LookupError as error:
        raise Refusal(Problem("invalid", path, str(error))) from None
    return currency


def ask(question: str, params: object, edition: Annex | None = None) -> Answer:
    """Answer a question, or raise `Refusal` or `Unsupported`.

    `params` may also be facts that `read_facts` has already checked. `edition` stands in for the
    installed edition that the agreement names.
    """
    facts = read_facts(question, params, edition)
    rules = edition or load_edition(facts.agreement.edition)
    if not rules.answers(question):
        raise Unsupported(f"{facts.agreement.edition} has no clause that answers {question}")
    if problems := list(rules.objections(facts)):
        raise Refusal(*problems)
    currency, working = _currency(facts), Working()
    with localcontext(ARITHMETIC):
        return Answer(getattr(rules, question)(facts, working), working.lines, currency)
