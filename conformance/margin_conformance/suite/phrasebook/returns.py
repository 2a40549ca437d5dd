"""Returns of Margin. Any return that a scenario does not state must not be due."""

from collections.abc import Iterator

from ..cases import Json
from .draft import Draft, Expectation
from .outcomes import prints
from .phrases import then, when
from .terms import Money, StepError
from .writer import Writer


@when("the rights to a return are determined")
def margin_return(draft: Draft) -> None:
    draft.ask("margin_return", {"returns": []})
    for expect in draft.asked[-1].expectations.values():
        expect.groups = draft.grouping.names(draft.asked[-1].params)


def _returned(expect: Expectation, ground: str, group: str | None, **transfer: object) -> None:
    names = [name for name in expect.groups if group in (None, name)]
    if len(names) != 1:
        raise StepError(f"name one of the scenario's groups: {', '.join(expect.groups)}")
    expect.add("returns", {"group": names[0], "ground": ground, **transfer})


@then(
    "{payer:party} must return to {payee:party} all Margin held[ for {group}], worth {money}",
    "margin_return",
)
def in_full(
    expect: Expectation, payer: str, payee: str, money: Money, group: str | None = None
) -> None:
    """All that the payer holds from the payee, at Market Value."""
    _returned(expect, "discharge", group, **expect.transfer(payer, money, payee))


@then(
    "{payer:party} must return an excess of {money} to {payee:party}[ for {group}]", "margin_return"
)
def excess(
    expect: Expectation, payer: str, money: Money, payee: str, group: str | None = None
) -> None:
    _returned(expect, "excess", group, **expect.transfer(payer, money, payee))


@then("no Margin need be returned", "margin_return")
def no_return(expect: Expectation) -> None:
    expect.none("returns")


@prints("margin_return")
def _returns(answer: Json, writer: Writer) -> Iterator[str]:
    for each in answer["returns"]:
        action = excess if each["ground"] == "excess" else in_full
        group = None if each["group"] == "all" else each["group"]
        yield writer.say(action, **writer.moves(each), group=group)
    if not answer["returns"]:
        yield writer.say(no_return)
