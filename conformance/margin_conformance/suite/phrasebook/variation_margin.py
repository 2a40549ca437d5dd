"""Gross Independent Amounts and Margin Offset. What a scenario does not state must not be due."""

from collections.abc import Iterator

import iso4217

from margin_reference.model.values import Party, other

from ..cases import Json
from .draft import Draft, Expectation
from .outcomes import prints
from .phrases import given, then, when
from .terms import Money
from .writer import Writer


@when("the Independent Amounts are determined")
def independent_amount(draft: Draft) -> None:
    draft.ask("independent_amount", {"transfers": []})


@then(
    "{payer:party} must transfer {money} to {payee:party} as an Independent Amount",
    "independent_amount",
)
def independent_transfer(expect: Expectation, payer: str, money: Money, payee: str) -> None:
    expect.add("transfers", expect.transfer(payer, money, payee))


@then("no Independent Amount is due", "independent_amount")
def no_transfers(expect: Expectation) -> None:
    expect.none("transfers")


@then("{party} has a Margin Claim of {money} for its Independent Amount", "independent_amount")
def margin_claim(expect: Expectation, party: str, money: Money) -> None:
    expect.state(party, expect.amount(money), expect.result.setdefault("margin_claims", {}))


@prints("independent_amount")
def _independent(answer: Json, writer: Writer) -> Iterator[str]:
    for each in answer["transfers"]:
        yield writer.say(independent_transfer, **writer.moves(each))
    if not answer["transfers"]:
        yield writer.say(no_transfers)
    for party, claim in answer["margin_claims"].items():
        yield writer.say(margin_claim, party=party, money=writer.base(claim))


def _moved(entry: Json) -> Json:
    name, size = entry["asset"], entry["amount"]
    is_cash = name in iso4217.Currency.__members__ and name.isupper()
    asset = {"currency": name, "amount": size} if is_cash else {"security": name, "quantity": size}
    return {"asset": asset, "annex": entry["annex"], "date": entry["due_date"]}


def _movement(payer: str, asset: Json, annex: str, date: str) -> Json:
    name, size = ("security", "quantity") if "security" in asset else ("currency", "amount")
    return {
        "annex": annex,
        "from": payer,
        "due_date": date,
        "asset": asset[name],
        "amount": asset[size],
    }


@given("{party} owes {asset} under {annex} on {date}")
def intended(draft: Draft, party: str, asset: Json, annex: str, date: str) -> None:
    draft.add("intended", _movement(party, asset, annex, date))


@given("{parties} (has|have each) notified what it will deliver")
def notified(draft: Draft, parties: list[str]) -> None:
    draft.facts["notified_by"] = parties


def facts(writer: Writer) -> Iterator[str]:
    for each in writer.params.get("intended", []):
        yield writer.say(intended, party=each["from"], **_moved(each))
        yield from writer.declared(each, "intended")
    if "notified_by" in writer.params:
        yield writer.say(notified, parties=writer.params["notified_by"])


@when("Margin Offset is considered")
def margin_offset(draft: Draft) -> None:
    draft.ask("margin_offset", {"transfers": [], "deemed_received": []})


@then("{party} must transfer {asset} under {annex} on {date}", "margin_offset")
def still_moves(expect: Expectation, party: Party, asset: Json, annex: str, date: str) -> None:
    expect.add("transfers", _movement(party, asset, annex, date) | {"to": other(party)})


@then("{party} is deemed to have received {asset} under {annex} on {date}", "margin_offset")
def deemed(expect: Expectation, party: Party, asset: Json, annex: str, date: str) -> None:
    expect.add("deemed_received", _movement(other(party), asset, annex, date) | {"to": party})


@then("nothing need be transferred under either annex", "margin_offset")
def nothing_moves(expect: Expectation) -> None:
    expect.none("transfers")


@then("nothing is deemed received", "margin_offset")
def nothing_deemed(expect: Expectation) -> None:
    expect.none("deemed_received")


@prints("margin_offset")
def _offset(answer: Json, writer: Writer) -> Iterator[str]:
    for each in answer["transfers"]:
        yield writer.say(still_moves, party=each["from"], **_moved(each))
    if not answer["transfers"]:
        yield writer.say(nothing_moves)
    for each in answer["deemed_received"]:
        yield writer.say(deemed, party=each["to"], **_moved(each))
    if not answer["deemed_received"]:
        yield writer.say(nothing_deemed)
