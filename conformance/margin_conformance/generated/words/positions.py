"""The steps that state the market, the Transactions and the Margin."""

from collections.abc import Iterator

from ...suite.cases import Json
from .values import asset, day, favouring, for_group, group, money, number, party


def market_steps(params: Json) -> Iterator[str]:
    base = params["agreement"]["base_currency"]
    for currency, rate in params.get("exchange_rates", {}).items():
        yield f"{currency} 1 is worth {money(base, rate)}"
    for name, quoted in params.get("prices", {}).items():
        per = f" per {number(quoted['per'])}" if "per" in quoted else ""
        yield f'"{name}" is priced at {money(quoted["currency"], quoted["price"])}{per}'
    for name, issue in params.get("securities", {}).items():
        state = issue["issuer"] == "central_government"
        yield (
            f'"{name}" was issued by {"the central government of" if state else "a company in"} '
            f"{issue['country']} on {day(issue['issue_date'])} "
            f"and matures on {day(issue['maturity_date'])}"
        )


def _opening(trade: Json) -> str:
    name, currency = f'"{trade["id"]}"', trade.get("currency", "")
    match trade["type"]:
        case "derivative" if "value" in trade:
            return f"a derivative {name} worth {favouring(currency, trade['value'], 'to')}"
        case "derivative":
            bid, offer = money(currency, trade["bid"]), money(currency, trade["offer"])
            return f"a derivative {name} quoted at {bid} bid and {offer} offered to Party A"
        case "repo":
            return (
                f"a repo {name} in which {party(trade['seller'])} sold {asset(trade)} "
                f"with a Repurchase Price of {money(currency, trade['repurchase_price'])}"
            )
        case "securities_loan":
            borrower = party(trade["borrower"])
            return f"a securities loan {name} in which {borrower} borrowed {asset(trade)}"
        case _:
            owed = money(currency, trade["amount"])
            return f"a deposit {name} of {owed} owed by {party(trade['debtor'])}"


def transaction_steps(params: Json, trade: Json) -> Iterator[str]:
    yield _opening(trade)
    if "margin_ratio" in trade:
        yield f"its Margin Ratio is {trade['margin_ratio']}"
    if "haircut" in trade:
        yield f"its Haircut is {trade['haircut']}"
    if "initial_market_value" in trade:
        currency = trade.get("currency") or params["prices"][trade["security"]]["currency"]
        worth = f"for securities worth {money(currency, trade['initial_market_value'])}"
        if price := trade.get("purchase_price"):
            yield f"it began with a Purchase Price of {money(currency, price)} {worth}"
        if margin := trade.get("initial_margin_value"):
            opening = f"Margin of {money(currency, margin)} after its Valuation Percentage"
            yield f"it began with {opening} {worth}"
    if trade.get("margin_excluded"):
        yield "the parties have excluded Margin for its whole term"
    if trade.get("affected") is False:
        yield "it is not an Affected Transaction"
    if "group" in trade:
        yield f"it belongs to {group(trade['group'])}"
    yield from particulars(params, trade)


def margin_steps(params: Json, item: Json, number: int) -> Iterator[str]:
    role = "an Independent Amount" if item.get("independent") else f"Margin{for_group(item)}"
    yield f"{party(item['held_by'])} holds {asset(item)} as {role}"
    if item["id"] != f"M{number}":
        yield f'it is recorded as "{item["id"]}"'
    yield from particulars(params, item)


def particulars(params: Json, item: Json) -> Iterator[str]:
    """What may follow the step that introduces an asset."""
    if unpaid := item.get("unpaid_distributions"):
        currency = params["prices"][item["security"]]["currency"]
        yield f"a Distribution of {money(currency, unpaid)} on it has not been passed on"
    if accrued := item.get("accrued_interest"):
        yield f"interest of {money(item['currency'], accrued)} has accrued on it and is unpaid"
    if notified := item.get("ineligible_from"):
        yield f"it has been validly notified as ineligible from {day(notified)}"
    if item.get("legally_eligible") is False:
        yield "it was not legally eligible at transfer"


def _runs(entries: list[Json], letter: str) -> Iterator[tuple[int, Json, list[str]]]:
    """Each entry with its number, and the step that stands for any run of copies after it."""
    start = 0
    while start < len(entries):
        end = start + 1
        while end < len(entries) and entries[end] == entries[start] | {"id": f"{letter}{end + 1}"}:
            end += 1
        copies = end - start - 1 if end - start > 2 else 0
        yield start + 1, entries[start], [f"there are {copies:,} more like it"] * bool(copies)
        start += 1 + copies


def position_steps(params: Json) -> Iterator[str]:
    yield from market_steps(params)
    for _, trade, more in _runs(params.get("transactions", []), "T"):
        yield from transaction_steps(params, trade)
        yield from more
    held = [params["item"]] if "item" in params else params.get("margin", [])
    for place, item, more in _runs(held, "M"):
        yield from margin_steps(params, item, place)
        yield from more
    for call in params.get("pending_calls", []):
        called = money(params["agreement"]["base_currency"], call["amount"])
        caller = party(call["called_by"])
        yield f"{caller} has an unmet call{for_group(call)} made on an exposure of {called}"
