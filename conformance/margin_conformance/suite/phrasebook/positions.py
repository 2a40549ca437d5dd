"""Transactions and Margin. "It" is the last one introduced."""

from decimal import Decimal

from ..cases import Json
from .draft import Draft
from .phrases import given
from .terms import Money, StepError, amount_in, negated

_TRANSACTIONS = ("repo", "securities_loan", "derivative", "deposit")
_MOST_COPIES = 10_000


def _transaction(draft: Draft, kind: str, name: str | None, **fields: str) -> None:
    number = len(draft.facts.get("transactions", [])) + 1
    draft.introduce("transactions", kind, {"id": name or f"T{number}", "type": kind, **fields})


@given("a derivative[ {name}] worth {money} to {party}")
def derivative(draft: Draft, money: Money, party: str, name: str | None = None) -> None:
    value = money.amount if party == "A" else negated(money.amount)
    _transaction(draft, "derivative", name, currency=money.currency, value=value)


@given("a derivative[ {name}] quoted at {bid:signed} bid and {offer:signed} offered to {party}")
def quoted(draft: Draft, bid: Money, offer: Money, party: str, name: str | None = None) -> None:
    """The quotations are its worth to the party named."""
    sides = [bid.amount, amount_in(bid.currency, offer)]
    low, high = sides if party == "A" else sorted(map(negated, sides), key=Decimal)
    _transaction(draft, "derivative", name, currency=bid.currency, bid=low, offer=high)


@given(
    "a repo[ {name}] in which {party} sold {number} of {security:name} "
    "with a Repurchase Price of {money}"
)
def repo(
    draft: Draft, party: str, number: str, security: str, money: Money, name: str | None = None
) -> None:
    terms = {"currency": money.currency, "repurchase_price": money.amount}
    _transaction(draft, "repo", name, seller=party, security=security, quantity=number, **terms)


@given("a securities loan[ {name}] in which {party} borrowed {number} of {security:name}")
def loan(draft: Draft, party: str, number: str, security: str, name: str | None = None) -> None:
    _transaction(draft, "securities_loan", name, borrower=party, security=security, quantity=number)


@given("a (deposit|loan)[ {name}] of {money} owed by {party}")
def deposit(draft: Draft, money: Money, party: str, name: str | None = None) -> None:
    _transaction(draft, "deposit", name, debtor=party, currency=money.currency, amount=money.amount)


@given("its Margin Ratio is {percentage}")
def margin_ratio(draft: Draft, percentage: str) -> None:
    draft.it("repo", "securities_loan")["margin_ratio"] = percentage


@given("its Haircut is {percentage}")
def haircut(draft: Draft, percentage: str) -> None:
    """On a securities loan a Haircut can only be the Margin Ratio, and is sent as that."""
    it = draft.it("repo", "securities_loan")
    it["haircut" if it["type"] == "repo" else "margin_ratio"] = percentage


@given("it began with a Purchase Price of {price:money} for securities worth {worth:money}")
def opening_price(draft: Draft, price: Money, worth: Money) -> None:
    it = draft.it("repo")
    it["purchase_price"] = amount_in(it["currency"], price)
    it["initial_market_value"] = amount_in(it["currency"], worth)


@given(
    "it began with Margin of {margin:money} after its Valuation Percentage "
    "for securities worth {worth:money}"
)
def opening_margin(draft: Draft, margin: Money, worth: Money) -> None:
    it = draft.it("securities_loan")
    it["initial_margin_value"] = margin.amount
    it["initial_market_value"] = amount_in(margin.currency, worth)


@given("the parties have excluded Margin for its whole term")
def margin_excluded(draft: Draft) -> None:
    draft.it("securities_loan")["margin_excluded"] = True


@given("the parties have not excluded Margin for its whole term")
def margin_not_excluded(draft: Draft) -> None:
    draft.it("securities_loan")["margin_excluded"] = False


@given("its Return Date (is|was) {date}")
def return_date(draft: Draft, date: str) -> None:
    draft.it("securities_loan")["return_date"] = date


@given("it is an Affected Transaction")
def affected(draft: Draft) -> None:
    draft.it("derivative")["affected"] = True


@given("it is not an Affected Transaction")
def not_affected(draft: Draft) -> None:
    draft.it("derivative")["affected"] = False


@given("it belongs to {group}")
def in_group(draft: Draft, group: str) -> None:
    draft.it(*_TRANSACTIONS)["group"] = group


@given("a Distribution of {money} on it has not been passed on")
def distribution(draft: Draft, money: Money) -> None:
    """Owed by whoever holds the securities, in the currency of their price."""
    it = draft.it("repo", "securities_loan", "margin_securities")
    price = draft.facts.get("prices", {}).get(it["security"])
    if price is None:
        raise StepError(f"state the price of {it['security']} before a Distribution on it")
    it["unpaid_distributions"] = amount_in(price["currency"], money)


@given("{party} holds {asset} as Margin[ for {group}]")
def margin(draft: Draft, party: str, asset: Json, **group: str) -> None:
    item = {"id": f"M{len(draft.facts.get('margin', [])) + 1}", "held_by": party, **group, **asset}
    draft.introduce("margin", "margin_securities" if "security" in asset else "cash_margin", item)


@given("it is recorded as {name}")
def margin_id(draft: Draft, name: str) -> None:
    """Items of Margin are otherwise numbered M1, M2 and so on."""
    draft.it("cash_margin", "margin_securities")["id"] = name


@given("there are {number} more like it")
def copies(draft: Draft, number: str) -> None:
    """Equal to it in all but their ids, which are numbered on."""
    it = draft.it(*_TRANSACTIONS, "cash_margin", "margin_securities")
    if not number.isdigit() or int(number) > _MOST_COPIES:
        raise StepError(f"this must be a whole number, up to {_MOST_COPIES:,}")
    name, letter = ("transactions", "T") if "type" in it else ("margin", "M")
    for _ in range(int(number)):
        draft.add(name, it | {"id": f"{letter}{len(draft.facts[name]) + 1}"})


@given("{party} holds {asset} as an Independent Amount")
def independent_margin(draft: Draft, party: str, asset: Json) -> None:
    margin(draft, party, asset | {"independent": True})


@given("it was not transferred as an Independent Amount")
def not_independent(draft: Draft) -> None:
    draft.it("cash_margin", "margin_securities")["independent"] = False


@given("interest of {signed} has accrued on it and is unpaid")
def accrued_interest(draft: Draft, signed: Money) -> None:
    """Positive where the holder owes it."""
    it = draft.it("cash_margin")
    it["accrued_interest"] = amount_in(it["currency"], signed)


@given("it has been validly notified as ineligible from {date}")
def ineligible_from(draft: Draft, date: str) -> None:
    it = draft.it("cash_margin", "margin_securities", "offered_cash", "offered_securities")
    it["ineligible_from"] = date


@given("it (was|is) legally eligible at transfer")
def lawful(draft: Draft) -> None:
    draft.it("margin_securities", "offered_securities")["legally_eligible"] = True


@given("it (was|is) not legally eligible at transfer")
def unlawful(draft: Draft) -> None:
    draft.it("margin_securities", "offered_securities")["legally_eligible"] = False


@given("{party} has an unmet call[ for {group}] made on an exposure of {money}")
def pending_call(draft: Draft, party: str, money: Money, **group: str) -> None:
    draft.add("pending_calls", {**group, "called_by": party, "amount": draft.base(money)})
