"""A pipe adapter for ema-2020 that is wrong on purpose, to show what a failed run looks like.

It follows the annex except for four habits of systems built for ISDA annexes, each marked HABIT.
It answers three questions, on today's TARGET and CZ calendars, with the standard library alone.

    marginspec certify --adapter "python conformance/examples/isda_habits.py" --fresh 0
"""

import json
import math
import sys
from collections import defaultdict
from datetime import date, datetime, time, timedelta
from fractions import Fraction
from typing import Any
from zoneinfo import ZoneInfo

Json = dict[str, Any]

ZERO = Fraction(0)
DAY = timedelta(days=1)
SIGN = {"A": -1, "B": 1}  # Of what each party owes: a positive figure means that B owes A.
PLACES = {"ISK": 0, "JPY": 0, "KRW": 0, "BHD": 3, "KWD": 3}
CLOSED = {
    "TARGET": "01-01 05-01 12-25 12-26",
    "CZ": "01-01 05-01 05-08 07-05 07-06 09-28 10-28 11-17 12-24 12-25 12-26",
}
GROUPS = {
    "repo": "repos",
    "securities_loan": "securities_loans",
    "derivative": "derivatives",
    "deposit": "deposits_and_loans",
}


def percent(text: str) -> Fraction:
    return Fraction(text.removesuffix("%")) / 100


def money(amount: Fraction, currency: str, *, upwards: bool = False) -> str:
    places = PLACES.get(currency, 2)
    scaled = abs(amount) * 10**places
    units = math.ceil(scaled) if upwards else math.floor(scaled + Fraction(1, 2))
    whole, rest = divmod(units, 10**places)
    sign = "-" if amount < 0 and units else ""
    return f"{sign}{whole}.{rest:0{places}}" if places else f"{sign}{whole}"


def transfer(amount: Fraction, currency: str) -> Json:
    payer, payee = ("B", "A") if amount > 0 else ("A", "B")
    return {"from": payer, "to": payee, "amount": money(abs(amount), currency)}


def in_base(facts: Json, amount: Fraction, currency: str) -> Fraction:
    if not amount or currency == facts["agreement"]["base_currency"]:
        return amount
    return amount * Fraction(facts["exchange_rates"][currency])


def market_value(facts: Json, item: Json) -> Fraction:
    if "security" not in item:
        return in_base(facts, Fraction(item["amount"]), item["currency"])
    quote = facts["prices"][item["security"]]
    price = Fraction(quote["price"]) / Fraction(quote.get("per", 1))
    return in_base(facts, Fraction(item["quantity"]) * price, quote["currency"])


def distributions(facts: Json, item: Json) -> Fraction:
    unpaid = Fraction(item.get("unpaid_distributions", 0))
    return unpaid and in_base(facts, unpaid, facts["prices"][item["security"]]["currency"])


def margin_ratio(deal: Json) -> Fraction:
    if "margin_ratio" in deal:
        return percent(deal["margin_ratio"])
    if deal["type"] == "repo":
        return Fraction(deal["initial_market_value"]) / Fraction(deal["purchase_price"])
    if "initial_margin_value" in deal:
        return Fraction(deal["initial_margin_value"]) / Fraction(deal["initial_market_value"])
    return Fraction(0 if deal.get("margin_excluded") else 1)


def exposure(facts: Json, deal: Json) -> Fraction:
    if deal["type"] == "derivative":
        return in_base(facts, Fraction(deal["value"]), deal["currency"])
    value = market_value(facts, deal)
    if deal["type"] == "deposit":
        return SIGN[deal["debtor"]] * value
    if deal["type"] == "securities_loan":
        return SIGN[deal["borrower"]] * (value * margin_ratio(deal) + distributions(facts, deal))
    price = in_base(facts, Fraction(deal["repurchase_price"]), deal["currency"])
    if "haircut" in deal:
        value *= percent(deal["haircut"])
    else:
        price *= margin_ratio(deal)
    return SIGN[deal["seller"]] * (price - value - distributions(facts, deal))


def margin_value(facts: Json, item: Json) -> Fraction:
    if "ineligible_from" in item and item["ineligible_from"] <= facts["valuation_date"]:
        return ZERO
    terms = facts["agreement"]
    cash = [*terms.get("eligible_cash", []), {"currency": terms["base_currency"]}]
    key = "security" if "security" in item else "currency"
    for entry in cash + terms.get("eligible_securities", []):
        if entry.get(key) == item[key]:
            return market_value(facts, item) * percent(entry.get("valuation_percentage", "100%"))
    return ZERO


def limit(terms: Json, election: str, amount: Fraction) -> Fraction:
    """The threshold or minimum of the party to which `amount` is owed."""
    return Fraction(terms.get(election, {}).get("A" if amount > 0 else "B", 0))


def amount_to_move(terms: Json, parts: dict[str, Fraction]) -> Fraction:
    before_margin = parts["deals"] + parts["extra"]
    # HABIT: the threshold comes off before the Margin held, so any surplus goes back in full.
    # Section 2(6) takes the caller's threshold off an exposure that is already net of Margin.
    required = max(abs(before_margin) - limit(terms, "exposure_threshold", before_margin), ZERO)
    amount = (required if before_margin > 0 else -required) + parts["margin"]
    # HABIT: an amount equal to the minimum moves. Under Section 2(6) it has to be more.
    return amount if abs(amount) >= limit(terms, "minimum_transfer_amount", amount) else ZERO


def margin_call(facts: Json) -> Json:
    terms = facts["agreement"]
    scope, base = terms.get("scope", "by_type"), terms["base_currency"]
    groups: dict[str, dict[str, Fraction]] = defaultdict(lambda: defaultdict(Fraction))
    accrued: dict[tuple[str, str, str], Fraction] = defaultdict(Fraction)

    def named(group: str | None) -> str:
        return "all" if scope == "all" else str(group)

    def add(group: str | None, part: str, amount: Fraction) -> None:
        groups[named(group)][part] += amount

    for deal in facts.get("transactions", []):
        names = {"by_type": GROUPS[deal["type"]], "each": deal["id"], "named": deal.get("group")}
        add(names.get(scope), "deals", exposure(facts, deal))
    for item in facts.get("margin", []):
        held = margin_value(facts, item) + distributions(facts, item)
        add(item.get("group"), "margin", SIGN[item["held_by"]] * held)
        if "accrued_interest" in item:  # It nets over a holder's lots in one currency and group.
            debt = named(item.get("group")), item["held_by"], item["currency"]
            accrued[debt] += Fraction(item["accrued_interest"])
    for (group, holder, currency), unpaid in accrued.items():
        owed = unpaid if terms.get("negative_interest") else max(unpaid, ZERO)
        add(group, "margin", SIGN[holder] * in_base(facts, owed, currency))
    for extra in terms.get("independent_amounts", []):
        add(extra.get("group"), "extra", -SIGN[extra["in_favour_of"]] * Fraction(extra["amount"]))
    for call in facts.get("pending_calls", []):
        add(call.get("group"), "deals", ZERO)  # It changes nothing, but its group is reported.

    calls = {
        group: Fraction(money(amount_to_move(terms, parts), base, upwards=True))
        for group, parts in groups.items()
    }
    # HABIT: one net transfer, shown under the largest call. Section 1(2) keeps the groups apart.
    largest = max(calls, key=lambda group: abs(calls[group]), default=None)

    def answer(group: str, parts: dict[str, Fraction]) -> Json:
        net = parts["deals"] + parts["margin"]
        amount = sum(calls.values(), ZERO) if group == largest else ZERO
        return {
            "group": group,
            "net_exposure": money(net, base),
            "adjusted_net_exposure": money(net + parts["extra"], base),
            "transfer": transfer(amount, base) if amount else None,
        }

    return {"groups": [answer(group, parts) for group, parts in groups.items()]}


def easter(year: int) -> date:
    golden, century = year % 19 + 1, year // 100 + 1
    epact = (11 * golden + 27 + (8 * century + 5) // 25 - 3 * century // 4) % 30
    if epact == 24 or (epact == 25 and golden > 11):
        epact += 1
    full_moon = date(year, 3, 21) + (53 - epact) % 30 * DAY
    return full_moon + (7 - full_moon.isoweekday() % 7) * DAY


def is_business_day(terms: Json, day: date) -> bool:
    # Both calendars also close on Good Friday and Easter Monday.
    at_easter = (day - easter(day.year)).days in (-2, 1)
    holiday = any(at_easter or f"{day:%m-%d}" in CLOSED[name] for name in terms["calendars"])
    return day.weekday() < 5 and not holiday and str(day) not in terms.get("holidays", [])


def next_business_day(terms: Json, day: date) -> date:
    day += DAY
    return day if is_business_day(terms, day) else next_business_day(terms, day)


def transfer_deadline(facts: Json) -> Json:
    terms = facts["agreement"]
    received = datetime.fromisoformat(facts["received_at"]).astimezone(ZoneInfo("Europe/Brussels"))
    day = received.date()
    early = received.time() < time.fromisoformat(terms.get("notification_time", "12:00"))
    due = day if early and is_business_day(terms, day) else next_business_day(terms, day)
    return {"due_date": str(due)}


def in_force(entries: list[Json], key: str, day: date) -> Json:
    started = (entry for entry in entries if entry[key] <= str(day))
    return max(started, key=lambda entry: str(entry[key]), default={})


def rate_on(facts: Json, day: date) -> Fraction:
    agreed = facts["agreement"].get("cash_interest", {})
    if "rate" in agreed:
        return percent(agreed["rate"])
    fixing = in_force(facts.get("reference_rates", []), "date", day)
    return percent(fixing["rate"]) + percent(agreed.get("spread", "0%"))


def payment_date(terms: Json, day: date) -> str:
    if "interest_dates" in terms:
        return str(min(agreed for agreed in terms["interest_dates"] if agreed > str(day)))
    month_end = (day.replace(day=1) + 31 * DAY).replace(day=1) - DAY
    return str(next_business_day(terms, next_business_day(terms, month_end)))


def interest(facts: Json) -> Json:
    terms = facts["agreement"]
    first = date.fromisoformat(facts["month"] + "-01")
    owed: dict[str, Fraction] = defaultdict(Fraction)
    for day in (first + count * DAY for count in range(31)):
        balance = Fraction(in_force(facts["balances"], "from", day).get("amount", 0))
        if day.month != first.month or not balance:
            continue
        accrued = balance * rate_on(facts, day) / int(facts["day_count"].removeprefix("ACT/"))
        if not terms.get("negative_interest"):
            # HABIT: each negative day counts as nil. Section 2(4) floors only the period's total.
            accrued = max(accrued, ZERO)
        owed[payment_date(terms, day)] += SIGN[facts["held_by"]] * accrued
    payments = [{"date": due, **transfer(total, facts["currency"])} for due, total in owed.items()]
    return {"payments": [payment for payment in payments if Fraction(payment["amount"])]}


QUESTIONS = {ask.__name__: ask for ask in (margin_call, transfer_deadline, interest)}


def reply(request: Json) -> Json:
    method, facts = request["method"], request.get("params", {})
    if method == "describe":
        about = {"name": "ISDA habits", "version": "1.0.0", "protocol": 1}
        return {"result": {**about, "editions": ["ema-2020"], "questions": list(QUESTIONS)}}
    if method not in QUESTIONS or facts["agreement"]["edition"] != "ema-2020":
        return {"error": {"code": -32601, "message": f"{method} is not answered for this edition"}}
    try:
        return {"result": QUESTIONS[method](facts)}
    except KeyError as key:
        return {"error": {"code": 1, "message": f"{key} is missing", "data": {"reason": "missing"}}}


if __name__ == "__main__":
    for line in sys.stdin.buffer:
        request = json.loads(line)
        print(json.dumps({"jsonrpc": "2.0", "id": request["id"], **reply(request)}), flush=True)
