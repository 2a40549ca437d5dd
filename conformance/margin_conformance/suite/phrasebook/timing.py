"""Valuation duties and the deadline for a transfer."""

from .draft import Draft, Expectation
from .phrases import given, then, when


@given("the call is made orally")
def oral(draft: Draft) -> None:
    draft.facts["oral"] = True


@when("a call is received at {instant}")
def transfer_deadline(draft: Draft, instant: str) -> None:
    draft.ask("transfer_deadline", received_at=instant)


@then("the transfer (is due|must be initiated) by {date}", "transfer_deadline")
def due_date(expect: Expectation, date: str) -> None:
    expect.state("due_date", date)


@then("cash is due by {date}", "transfer_deadline")
def cash_due_date(expect: Expectation, date: str) -> None:
    expect.state("due_date", date)


@then("securities are due by {date}", "transfer_deadline")
def securities_due_date(expect: Expectation, date: str) -> None:
    expect.state("securities_due_date", date)


@given("the exposure is in favour of {party}")
def exposure(draft: Draft, party: str) -> None:
    draft.facts["exposure_in_favour_of"] = party


@given("{party} has asked for the figure")
def asks_for_figure(draft: Draft, party: str) -> None:
    draft.add("figure_requested_by", party)


@given("{party} has asked for a statement of the calculation")
def asks_for_statement(draft: Draft, party: str) -> None:
    draft.add("statement_requested_by", party)


@given("the Valuation Agent has found {clock} to be a more suitable moment for values")
def chosen_time(draft: Draft, clock: str) -> None:
    draft.facts["chosen_time"] = clock


@when("the duties for {date} are determined")
def valuation_duties(draft: Draft, date: str) -> None:
    draft.ask("valuation_duties", date=date)


@then("that day is{no:not} a Valuation Date", "valuation_duties")
def is_valuation_date(expect: Expectation, no: bool) -> None:
    expect.state("is_valuation_date", not no)


@then("the Valuation Agent(s are| is) {agents}", "valuation_duties")
def agents(expect: Expectation, agents: list[str]) -> None:
    expect.state("valuation_agents", agents)


@then("nobody need calculate the exposure", "valuation_duties")
def no_calculation(expect: Expectation) -> None:
    expect.state("valuation_agents", [])
    expect.state("values_as_of", None)


@then("values are taken as of the (close of business|end of the day) on {date}", "valuation_duties")
def at_close(expect: Expectation, date: str) -> None:
    expect.state("values_as_of", {"date": date, "moment": "close_of_business"})


@then("values are taken as of the time of calculation on {date}", "valuation_duties")
def at_calculation(expect: Expectation, date: str) -> None:
    expect.state("values_as_of", {"date": date, "moment": "time_of_calculation"})


@then("values are taken as of the chosen time on {date}", "valuation_duties")
def at_chosen_time(expect: Expectation, date: str) -> None:
    expect.state("values_as_of", {"date": date, "moment": "chosen_time"})


@then("the figure may be notified orally", "valuation_duties")
def may_notify_orally(expect: Expectation) -> None:
    expect.state("may_notify_orally", True)


@then("the calculation is due by {instant}", "valuation_duties")
@then("no time is set for the calculation", "valuation_duties")
def calculate_by(expect: Expectation, instant: str | None = None) -> None:
    expect.state("calculate_by", instant)


@then("the figure must be notified to {parties}", "valuation_duties")
def notify(expect: Expectation, parties: list[str]) -> None:
    expect.state("notify", parties)


@then("the notification is due on {date}", "valuation_duties")
@then("the notification is due promptly, with no day fixed", "valuation_duties")
def notify_by(expect: Expectation, date: str | None = None) -> None:
    expect.state("notify_by", date)


@then("a statement must be given to {parties}", "valuation_duties")
def statement(expect: Expectation, parties: list[str]) -> None:
    expect.state("statement_to", parties)
