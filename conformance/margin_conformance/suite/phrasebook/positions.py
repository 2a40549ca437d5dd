"""Transactions and Margin. "It" is the last one introduced."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from ..cases import Json
from .draft import Draft, local_currency
from .phrases import given
from .terms import Money, StepError, amount_in, negated
from .writer import Writer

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


@given("{party} holds {asset} as an Independent Amount[ for {group}]")
def independent_margin(draft: Draft, party: str, asset: Json, **group: str) -> None:
    margin(draft, party, asset | {"independent": True}, **group)


@given("it was not transferred as an Independent Amount")
def not_independent(draft: Draft) -> None:
    draft.it("cash_margin", "margin_securities")["independent"] = False


@given("{party} has an unmet call[ for {group}] made on an exposure of {money}")
def pending_call(draft: Draft, party: str, money: Money, **group: str) -> None:
    draft.add("pending_calls", {**group, "called_by": party, "amount": draft.base(money)})


def _opening(writer: Writer, trade: Json) -> str:
    def money(field: str) -> Money:
        return Money(trade["currency"], trade[field])

    say = partial(writer.say, name=trade["id"])
    held = {"number": trade.get("quantity"), "security": trade.get("security")}
    match trade["type"]:
        case "derivative" if "value" in trade:
            worth = Money(trade["currency"], trade["value"].lstrip("-"))
            return say(derivative, money=worth, party="A" if worth == money("value") else "B")
        case "derivative":
            return say(quoted, bid=money("bid"), offer=money("offer"), party="A")
        case "repo":
            return say(repo, party=trade["seller"], **held, money=money("repurchase_price"))
        case "securities_loan":
            return say(loan, party=trade["borrower"], **held)
        case _:
            return say(deposit, money=money("amount"), party=trade["debtor"])


def _terms(writer: Writer, trade: Json) -> Iterator[str]:
    if "haircut" in trade:
        yield writer.say(haircut, percentage=trade["haircut"])
    if "initial_market_value" in trade:
        currency = trade.get("currency") or local_currency(writer.params, trade)
        worth = Money(currency or writer.setting.base, trade["initial_market_value"])
        if price := trade.get("purchase_price"):
            yield writer.say(opening_price, price=worth._replace(amount=price), worth=worth)
        if value := trade.get("initial_margin_value"):
            yield writer.say(opening_margin, margin=worth._replace(amount=value), worth=worth)
    yield from writer.declared(trade, "transactions")


def _held(writer: Writer, item: Json, number: int) -> Iterator[str]:
    action = independent_margin if item.get("independent") else margin
    yield writer.say(action, party=item["held_by"], asset=item, group=item.get("group"))
    if item["id"] != f"M{number}":
        yield writer.say(margin_id, name=item["id"])
    if item.get("independent") is False:
        yield writer.say(not_independent)
    yield from writer.declared(item, "margin")


def _runs(writer: Writer, entries: list[Json], letter: str) -> Iterator[tuple[int, list[str]]]:
    """The place of each entry, and the step that stands for any run of copies after it."""
    start = 0
    while start < len(entries):
        end = start + 1
        while end < len(entries) and entries[end] == entries[start] | {"id": f"{letter}{end + 1}"}:
            end += 1
        more = end - start - 1 if end - start > 2 else 0
        yield start, [writer.say(copies, number=str(more))] if more else []
        start += 1 + more


def facts(writer: Writer) -> Iterator[str]:
    params = writer.params
    trades = params.get("transactions", [])
    for place, more in _runs(writer, trades, "T"):
        yield from (_opening(writer, trades[place]), *_terms(writer, trades[place]), *more)
    items = [params["item"]] if "item" in params else params.get("margin", [])
    for place, more in _runs(writer, items, "M"):
        yield from (*_held(writer, items[place], place + 1), *more)
    for call in params.get("pending_calls", []):
        money = writer.base(call["amount"])
        yield writer.say(
            pending_call, party=call["called_by"], money=money, group=call.get("group")
        )
        yield from writer.declared(call, "pending_calls")
