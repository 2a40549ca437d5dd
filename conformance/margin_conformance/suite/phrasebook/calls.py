"""The exposure and the call. Any transfer that a scenario does not state must not be due."""

from collections.abc import Iterator

from ..cases import REFUSAL, Json
from .draft import Draft, Expectation
from .outcomes import is_zero, prints
from .phrases import given, then, when
from .terms import Money, StepError
from .writer import Writer

_CALLS = ("margin_call", "two_agents")


@when("margin is calculated")
def margin_call(draft: Draft) -> None:
    draft.ask("margin_call")


@given("{party} calculates its own figure as {signed}")
def own_figure(draft: Draft, party: str, signed: Money) -> None:
    """In the annex's signs: positive where that party would receive Margin."""
    draft.facts.setdefault("own_figures", {})[party] = draft.base(signed)


def facts(writer: Writer) -> Iterator[str]:
    figures = writer.params.get("own_figures", {})
    for party in filter(figures.__contains__, "AB"):
        yield writer.say(own_figure, party=party, signed=writer.base(figures[party]))
    yield from writer.declared(figures, "own_figures")


@when("the two figures[ for {group}] are compared")
def two_agents(draft: Draft, **group: str) -> None:
    draft.ask("two_agents", {"transfer": None}, **group)


def _call(expect: Expectation, group: str | None) -> Json:
    if "groups" not in expect.result:
        return expect.result
    calls: list[Json] = [g for g in expect.result["groups"] if group in (None, g["group"])]
    if len(calls) != 1:
        names = ", ".join(each["group"] for each in expect.result["groups"])
        raise StepError(f"name one of the scenario's groups: {names or 'it has none'}")
    return calls[0]


@then("the Net Exposure[ VM][ for {group}] is {exposure}", *_CALLS)
@then("the Net Exposure[ VM][ for {group}] is zero", *_CALLS)
def net(expect: Expectation, exposure: Money | None = None, group: str | None = None) -> None:
    expect.state("net_exposure", expect.amount(exposure) if exposure else "0", _call(expect, group))


@then("the Adjusted Net Exposure[ for {group}] is {exposure}", *_CALLS)
@then("the Adjusted Net Exposure[ for {group}] is zero", *_CALLS)
def adjusted(expect: Expectation, exposure: Money | None = None, group: str | None = None) -> None:
    figure = expect.amount(exposure) if exposure else "0"
    expect.state("adjusted_net_exposure", figure, _call(expect, group))


@then("{payer:party} must transfer {money} to {payee:party}[ for {group}]", *_CALLS)
def transfer(
    expect: Expectation, payer: str, money: Money, payee: str, group: str | None = None
) -> None:
    expect.state("transfer", expect.transfer(payer, money, payee), _call(expect, group))


@then("no Margin is due[ for {group}]", *_CALLS)
def no_transfer(expect: Expectation, group: str | None = None) -> None:
    for call in [_call(expect, group)] if group else expect.result.get("groups", [expect.result]):
        expect.state("transfer", None, call)


@then("no answer can be given")
def refused(expect: Expectation) -> None:
    """Only where a price, an exchange rate or a first fixing that is needed is missing."""
    expect.result = dict(REFUSAL)


@prints(*_CALLS)
def _calls(answer: Json, writer: Writer) -> Iterator[str]:
    calls = answer.get("groups", [answer])
    for call in calls:
        group = call["group"] if len(calls) > 1 else None
        for name, action in (("net_exposure", net), ("adjusted_net_exposure", adjusted)):
            yield writer.say(
                action, exposure=None if is_zero(call[name]) else call[name], group=group
            )
        if call["transfer"]:
            yield writer.say(transfer, **writer.moves(call["transfer"]), group=group)
        else:
            yield writer.say(no_transfer, group=group)
    if not calls:
        yield writer.say(no_transfer)
