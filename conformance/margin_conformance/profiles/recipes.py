"""Recipes that reach a limit with any type of Transaction and any kind of Margin."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, time
from decimal import Decimal
from zoneinfo import ZoneInfo

from margin_reference.model.values import ZERO, Party, other
from margin_reference.rules.money import creditor, owed_to, rounded

from ..generated import capacities
from ..generated.strategies import bank, books, market, timing
from ..generated.strategies.days import Diary, plus
from ..generated.strategies.repertoire import OutOfReach
from ..generated.strategies.sketch import TRAITS
from ..suite.cases import Json
from .sketches import InProfile, agreed_groups


def _shares(sketch: InProfile, worth: Decimal) -> Json:
    """A whole number of them, at a price that a double holds exactly if the sum is whole."""
    name, price = ("Fund unit", Decimal(1)) if worth % 1 == 0 else ("Penny share", sketch.unit)
    sketch.facts.setdefault("prices", {})[name] = {"price": price, "currency": sketch.base}
    return {"security": name, "quantity": worth / price}


def _worth(sketch: InProfile, kind: str, signed: Decimal) -> Json:
    """The terms of a Transaction that adds just this to the exposure, on every reading."""
    debtor, size = other(creditor(signed)), abs(signed)
    if kind == "derivative":
        quoted = {"value": signed} if sketch.takes("value") else {"bid": signed, "offer": signed}
        return {"currency": sketch.base, **quoted}
    if kind == "deposit":
        return {"debtor": debtor, "currency": sketch.base, "amount": size}
    ratio: Json = {"margin_ratio": "100%"} if sketch.takes("margin_ratio") else {}
    if kind == "securities_loan":
        return {"borrower": debtor, **_shares(sketch, size), **ratio}
    sold = sketch.round_sum(20, 90) * 100
    if not ratio:
        opening = {"purchase_price": sold, "initial_market_value": sold}
        ratio = {"haircut": "100%"} if sketch.takes("haircut") else opening
    price = {"currency": sketch.base, "repurchase_price": sold + size}
    return {"seller": debtor, **_shares(sketch, sold), **price, **ratio}


def kinds_by_group(sketch: InProfile, scope: str) -> dict[books.Name, str]:
    """A type for each group that a small book may have. Those that the agreement names lead."""
    kinds, by_type = sketch.repertoire.transaction_types, sketch.rules.groups_by_type
    if scope == "by_type":
        return {by_type[kind]: kind for kind in kinds}
    names: Sequence[books.Name] = [None]
    if scope != "all":
        names = [*agreed_groups(sketch.agreement), "T1" if scope == "each" else "Treasury"]
    return {name: sketch.one_of(kinds) for name in names}


def _trade(sketch: InProfile, scope: str, group: books.Name, kind: str, terms: Json | None) -> Json:
    books.trade_in_group(sketch, scope, kind, group, terms)
    transaction: Json = sketch.facts["transactions"][-1]
    if scope == "each":
        transaction["id"] = group
    return transaction


def steer(sketch: InProfile, scope: str, group: books.Name, kind: str, target: Decimal) -> None:
    """Add the Transaction that brings a group's Adjusted Net Exposure to a signed figure."""
    transaction = _trade(sketch, scope, group, kind, _worth(sketch, kind, ZERO))
    if (exposure := books.exposures(sketch).get(group)) is None:
        raise OutOfReach("the edition refuses the book")
    if exposure != (whole := rounded(exposure, sketch.base)):
        target += sketch.sign() * 3 * sketch.unit  # keep a whole minor unit clear of the limit
    transaction |= _worth(sketch, kind, target - whole)
    used = {
        part.get("security") for n in ("transactions", "margin") for part in sketch.facts.get(n, ())
    }
    sketch.facts["prices"] = {n: p for n, p in sketch.facts.get("prices", {}).items() if n in used}


def plain_asset(sketch: InProfile) -> Json:
    """Eligible Margin whose value is a whole number, where the agreement has any such."""
    if "cash" in sketch.repertoire.margin_types:
        return {"currency": sketch.base, "amount": sketch.round_sum(10, 30) * 100}
    if sketch.bounds.agreement:
        return market.eligible_asset(sketch)
    asset = _shares(sketch, sketch.round_sum(10, 30) * 100)
    market.at_percentage(sketch, market.specify(sketch, asset), None)
    return asset


def point_of_change(sketch: InProfile, caller: Party) -> Decimal:
    """An unsigned exposure at a limit, or where an agreed rounding changes its mind."""
    rounding = sketch.agreement.get("rounding")
    if not (rounding and sketch.chance(50)):
        return sketch.at_a_limit(caller)
    multiple = Decimal(rounding["multiple"])
    steps = sketch.limit("minimum_transfer_amount", caller) // multiple + sketch.between(1, 9)
    called = multiple * (steps + sketch.one_of((ZERO, Decimal("0.5"))))
    return sketch.near(rounded(sketch.limit("exposure_threshold", caller) + called, sketch.base))


def margin_call(sketch: InProfile) -> None:
    """A few groups, most of which end at a limit."""
    scope = books.open_book(sketch)
    kinds = kinds_by_group(sketch, scope)
    if sketch.chance(30):
        sketch.agreement["negative_interest"] = True
    for group in sketch.some_of(list(kinds), sketch.one_of((1, 1, 2, 3))):
        sketch.group, kind, caller = group, kinds[group], sketch.party()
        for _ in range(0 if scope == "each" else sketch.between(0, 2)):
            _trade(sketch, scope, group, kind, None)
        holder = sketch.party()
        for _ in range(sketch.one_of((0, 1, 1, 2)) if sketch.takes("margin") else 0):
            asset = books.held_asset(sketch, sketch.facts["valuation_date"])
            market.hold(sketch, holder, asset, group)
        if sketch.chance(20):
            books.agree_independent_amount(sketch, sketch.party(), group)
        if sketch.chance(20):
            called = sketch.least_call(caller) + sketch.round_sum(1, 900)
            call = {"group": group, "called_by": caller, "amount": called}
            sketch.facts.setdefault("pending_calls", []).append(call)
        beyond = sketch.least_call(caller) + sketch.any_sum(1, 4000)
        target = point_of_change(sketch, caller) if sketch.chance(60) else beyond
        steer(sketch, scope, group, kind, owed_to(caller, target))


def large_book(sketch: InProfile) -> None:
    sketch.traits, sketch.lot = set(TRAITS), 100
    sketch.keep_to_eligible()
    if sketch.chance(50):
        # Under some agreements, interest or Distributions on one item or another are open to doubt.
        unpaid = {"accrued_interest", "unpaid_distributions"}
        sketch.repertoire = replace(sketch.repertoire, lacks=sketch.repertoire.lacks | unpaid)
    scopes = [each for each in sketch.repertoire.scopes if each != "each"]
    count = capacities.TRANSACTIONS if scopes else capacities.GROUPS
    groups = bank.book(sketch, count, capacities.MARGIN_ITEMS, capacities.GROUPS, *scopes)
    books.agree_independent_amount(sketch, sketch.party(), groups[0])


def cut_off(sketch: InProfile) -> tuple[time, ZoneInfo]:
    if agreed := sketch.agreement.get("cut_off"):
        return time.fromisoformat(agreed["time"]), ZoneInfo(agreed["zone"])
    return sketch.agreed_clock("notification_time", timing.cut_off(sketch)), sketch.rules.zone


def call_received(sketch: InProfile, day: date, *seconds: int) -> None:
    sketch.facts["received_at"] = timing.instant_near(sketch, day, *cut_off(sketch), *seconds)


def transfer_deadline(sketch: InProfile) -> None:
    diary = Diary(sketch)
    day = diary.business_day if sketch.chance(70) else diary.day
    call_received(sketch, day, 0, 1, -1, sketch.between(2, 59), sketch.between(-7200, 7200))


def interest(sketch: InProfile) -> None:
    """An agreed period may begin long before the month, and each of its days needs a fixing."""
    timing.interest(sketch)
    if fixings := sketch.facts.get("reference_rates"):
        fixings[0]["date"] = min(fixings[0]["date"], plus(sketch.facts["balances"][0]["from"], -1))
