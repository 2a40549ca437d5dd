"""Disputes. Each figure is the whole exposure of one group, before the threshold."""

from .draft import Draft, Expectation
from .phrases import given, then, when
from .terms import Money


@given("the Valuation Agent puts the exposure at {money} in favour of {party}")
def agent_figure(draft: Draft, money: Money, party: str) -> None:
    draft.facts["agent_figure"] = draft.signed(money, party)


@given("the disputing party puts it at {money} in favour of {party}")
@given("the disputing party puts it at zero")
def disputing_figure(draft: Draft, money: Money | None = None, party: str = "A") -> None:
    draft.facts["disputing_figure"] = draft.signed(money, party) if money else "0"


@given("the Due Date is {date}")
def due_date(draft: Draft, date: str) -> None:
    draft.facts["due_date"] = date


@given("the dispute is notified during business hours on {date}")
def objected_on(draft: Draft, date: str) -> None:
    draft.facts["objected_on"] = date


@given("the parties agree on {money} in favour of {party} at {instant}")
def settlement(draft: Draft, money: Money, party: str, instant: str) -> None:
    draft.facts["settlement"] = {"at": instant, "figure": draft.signed(money, party)}


@given("a reference bank's quotation puts it at {money} in favour of {party}")
def quotation(draft: Draft, money: Money, party: str) -> None:
    draft.add("quotations", draft.signed(money, party))


@given("{party} is the disputing party")
def disputed_by(draft: Draft, party: str) -> None:
    draft.facts["disputed_by"] = party


@when("the dispute is worked through")
def dispute(draft: Draft) -> None:
    draft.ask("dispute")


@then("the dispute must be notified to {agents}", "dispute")
def objection_to(expect: Expectation, agents: list[str]) -> None:
    expect.state("objection_to", agents)


@then("the results must be notified to {parties}", "dispute")
def results_to(expect: Expectation, parties: list[str]) -> None:
    expect.state("results_to", parties)


@then("the objection is{no:not} in time", "dispute")
def in_time(expect: Expectation, no: bool) -> None:
    expect.state("objection_in_time", not no)


@then(
    "{payer:party} must transfer an (undisputed|uncontested) {money} to {payee:party}[ by {date}]",
    "dispute",
)
def undisputed(
    expect: Expectation, payer: str, money: Money, payee: str, date: str | None = None
) -> None:
    expect.state("undisputed", expect.transfer(payer, money, payee))
    if date:
        expect.state("undisputed_by", date)


@then("no (undisputed|uncontested) amount is due", "dispute")
def nothing_undisputed(expect: Expectation) -> None:
    expect.state("undisputed", None)
    expect.state("undisputed_by", None)


@then("the annex sets no procedure for the rest of the dispute", "dispute")
def no_procedure(expect: Expectation) -> None:
    for name in ("objection_in_time", "undisputed_by", "resolution_time", "results_by"):
        expect.state(name, None)
    expect.state("final_exposure", None)
    expect.state("further_transfer", None)


@then("the Resolution Time is {instant}", "dispute")
@then("there is no consultation", "dispute")
def resolution_time(expect: Expectation, instant: str | None = None) -> None:
    expect.state("resolution_time", instant)


@then("the recalculation must be notified by {instant}", "dispute")
@then("there is no recalculation", "dispute")
def results_by(expect: Expectation, instant: str | None = None) -> None:
    expect.state("results_by", instant)


@then("the final exposure is {money} in favour of {party}", "dispute")
@then("the final exposure is zero", "dispute")
def final_exposure(expect: Expectation, money: Money | None = None, party: str = "A") -> None:
    expect.state("final_exposure", expect.signed(money, party) if money else "0")


@then("{payer:party} must then transfer {money} to {payee:party}", "dispute")
def further(expect: Expectation, payer: str, money: Money, payee: str) -> None:
    expect.state("further_transfer", expect.transfer(payer, money, payee))


@then("nothing further is due", "dispute")
def nothing_further(expect: Expectation) -> None:
    expect.state("further_transfer", None)
