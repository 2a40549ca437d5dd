"""Disputes. Each figure is the whole exposure of one group, before the threshold."""

from collections.abc import Iterator

from margin_reference.model.declaring import Says

from ..cases import Json
from .draft import Draft, Expectation
from .outcomes import outcome, prints
from .phrases import given, then, when
from .terms import Money
from .writer import Writer


@given("the Valuation Agent puts the exposure at {exposure}")
def agent_figure(draft: Draft, exposure: Money) -> None:
    draft.facts["agent_figure"] = draft.base(exposure)


@given("the disputing party puts it at {exposure}")
@given("the disputing party puts it at zero")
def disputing_figure(draft: Draft, exposure: Money | None = None) -> None:
    draft.facts["disputing_figure"] = draft.base(exposure) if exposure else "0"


def facts(writer: Writer) -> Iterator[str]:
    for action in (agent_figure, disputing_figure):
        if action.__name__ in writer.params:
            yield writer.say(action, exposure=writer.params[action.__name__])


@when("the dispute is worked through")
def dispute(draft: Draft) -> None:
    draft.ask("dispute")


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


@prints("dispute")
def _undisputed(answer: Json, writer: Writer) -> Iterator[str]:
    if transfer := answer["undisputed"]:
        yield writer.say(undisputed, **writer.moves(transfer), date=answer["undisputed_by"])
    else:
        yield writer.say(nothing_undisputed)


outcome("dispute", "objection_to", "the dispute must be notified to {value:agents}")
outcome("dispute", "objection_in_time", "the objection is{no:not} in time")
outcome(
    "dispute",
    "resolution_time",
    "the Resolution Time is {value:instant}",
    Says("there is no consultation", None),
    beside="objection_in_time",
)
outcome(
    "dispute",
    "results_by",
    "the recalculation must be notified by {value:instant}",
    Says("there is no recalculation", None),
    beside="objection_in_time",
)
outcome("dispute", "results_to", "the results must be notified to {value:parties}")
outcome(
    "dispute",
    "final_exposure",
    "the final exposure is {value:exposure}",
    Says("the final exposure is zero", "0"),
)


@then("{payer:party} must then transfer {money} to {payee:party}", "dispute")
def further(expect: Expectation, payer: str, money: Money, payee: str) -> None:
    expect.state("further_transfer", expect.transfer(payer, money, payee))


@then("nothing further is due", "dispute")
def nothing_further(expect: Expectation) -> None:
    expect.state("further_transfer", None)


@then("the annex sets no procedure for the rest of the dispute", "dispute")
def no_procedure(expect: Expectation) -> None:
    for name in ("objection_in_time", "undisputed_by", "resolution_time", "results_by"):
        expect.state(name, None)
    expect.state("final_exposure", None)
    expect.state("further_transfer", None)


@prints("dispute")
def _further(answer: Json, writer: Writer) -> Iterator[str]:
    if transfer := answer["further_transfer"]:
        yield writer.say(further, **writer.moves(transfer))
    else:
        yield writer.say(no_procedure if answer["objection_in_time"] is None else nothing_further)
