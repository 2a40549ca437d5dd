"""Valuation duties and the deadline for a transfer."""

from collections.abc import Iterator

from margin_reference.model.declaring import Says

from ..cases import Json
from .draft import Draft, Expectation
from .outcomes import outcome, prints
from .phrases import then, when
from .writer import Writer

_DUTIES = "valuation_duties"


@when("a call is received at {received_at:instant}")
def transfer_deadline(draft: Draft, received_at: str) -> None:
    draft.ask("transfer_deadline", received_at=received_at)


@then("the transfer (is due|must be initiated) by {date}", "transfer_deadline")
def due_date(expect: Expectation, date: str) -> None:
    expect.state("due_date", date)


@then("cash is due by {date}", "transfer_deadline")
def cash_due_date(expect: Expectation, date: str) -> None:
    due_date(expect, date)


@prints("transfer_deadline")
def _deadline(answer: Json, writer: Writer) -> Iterator[str]:
    action = cash_due_date if answer.get("securities_due_date") else due_date
    yield writer.say(action, date=answer["due_date"])


outcome("transfer_deadline", "securities_due_date", "securities are due by {value:date}")


@when("the duties for {date} are determined")
def valuation_duties(draft: Draft, date: str) -> None:
    draft.ask(_DUTIES, date=date)


outcome(_DUTIES, "is_valuation_date", "that day is{no:not} a Valuation Date")
outcome(_DUTIES, "valuation_agents", "the Valuation Agent( is|s are) {value:agents}")


@then("nobody need calculate the exposure", _DUTIES)
def no_calculation(expect: Expectation) -> None:
    expect.state("valuation_agents", [])
    expect.state("values_as_of", None)


@then("values are taken as of the {moment} on {date}", _DUTIES)
def values_as_of(expect: Expectation, moment: str, date: str) -> None:
    expect.state("values_as_of", {"date": date, "moment": moment})


@prints(_DUTIES)
def _as_of(answer: Json, writer: Writer) -> Iterator[str]:
    as_of = answer["values_as_of"]
    yield writer.say(values_as_of, **as_of) if as_of else writer.say(no_calculation)


outcome(_DUTIES, "may_notify_orally", "the figure may{no:not} be notified orally")
outcome(
    _DUTIES,
    "calculate_by",
    "the calculation is due by {value:instant}",
    Says("no time is set for the calculation", None),
)
outcome(_DUTIES, "notify", "the figure must be notified to {value:parties}")
outcome(
    _DUTIES,
    "notify_by",
    "the notification is due on {value:date}",
    Says("the notification is due promptly, with no day fixed", None),
)
outcome(_DUTIES, "statement_to", "a statement must be given to {value:parties}")
