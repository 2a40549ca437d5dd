"""Books of Transactions and Margin, steered on to a limit."""

from datetime import date
from decimal import Decimal
from typing import cast

from pydantic import ValidationError

from margin_reference import Refusal
from margin_reference.model.questions import MarginCall
from margin_reference.model.values import PARTIES, Party, other
from margin_reference.rules.money import creditor, owed_to, rounded
from margin_reference.rules.working import Working

from ...suite.cases import Json
from . import market
from .days import Diary, plus
from .sketch import Sketch
from .transactions import leaves_out_other_types, trade

#: A group's name, or None where there is only the group `all`.
Name = str | None


def agree_scope(sketch: Sketch, *suitable: str) -> str:
    """One of the repertoire's scopes that suit the recipe, and usually the edition's own."""
    usual = sketch.rules.default_scope
    scopes = [each for each in sketch.repertoire.scopes if each in (suitable or [each])]
    scope = usual if usual in scopes and not sketch.chance(45) else sketch.one_of(scopes)
    if scope != usual:
        sketch.agreement["scope"] = scope
    return scope


def open_book(sketch: Sketch, *suitable: str) -> str:
    sketch.facts["valuation_date"] = Diary(sketch).business_day
    sketch.limits()
    return agree_scope(sketch, *suitable)


def trade_in_group(
    sketch: Sketch, scope: str, kind: str, name: Name = None, terms: Json | None = None
) -> Name:
    """`name` is for a scope under which the parties name the groups."""
    transaction = trade(sketch, kind, terms)
    if scope == "named":
        transaction["group"] = name or sketch.one_of(sketch.group_names()[:3])
    names = {"by_type": sketch.rules.groups_by_type[kind], "each": transaction["id"]}
    return names.get(scope, transaction.get("group"))


def exposures(sketch: Sketch) -> dict[Name, Decimal]:
    """Each group's Adjusted Net Exposure so far; none if the edition refuses the book."""
    rules = sketch.rules
    try:
        facts = cast(MarginCall, rules.model("margin_call").model_validate(sketch.params()))
    except ValidationError:  # it requires a fact of its own, which is added later
        return {}
    only = rules.scope(facts.agreement) == "all"
    try:
        return {
            None if only else name: rules.exposures(facts, group, Working())[1]
            for name, group in rules.groups(facts).items()
        }
    except Refusal:
        return {}


def held_asset(sketch: Sketch, today: date) -> Json:
    if sketch.chance(7):
        return market.unlisted_asset(sketch)
    asset = market.eligible_asset(sketch)
    if sketch.chance(35):
        unpaid = sketch.round_sum(1, 90, market.local_value(sketch, asset)[1]) / 10
        if "security" in asset:
            asset["unpaid_distributions"] = unpaid
        else:
            asset["accrued_interest"] = sketch.sign() * unpaid
    if sketch.chance(15):
        asset["ineligible_from"] = plus(today, sketch.one_of((0, 1, -1, -20)))
    return asset


def agree_independent_amount(sketch: Sketch, party: Party, group: Name) -> Decimal:
    agreed: Json = {"in_favour_of": party, "amount": sketch.round_sum(1, 40) * 25, "group": group}
    sketch.agreement.setdefault("independent_amounts", []).append(agreed)
    return owed_to(party, agreed["amount"])


def hold_cash(sketch: Sketch, signed: Decimal, group: Name, **more: bool) -> None:
    """Base Currency that takes a signed amount off the exposure."""
    if amount := rounded(abs(signed), sketch.base):
        cash = {"currency": sketch.base, "amount": amount, **more}
        market.hold(sketch, creditor(signed), cash, group)


def _tie(sketch: Sketch, scope: str) -> None:
    """Exactly at a limit. Only whole figures, which doubles hold exactly, can settle that."""
    caller, value = sketch.party(), sketch.sign() * sketch.round_sum(10, 5000)
    terms = {"currency": sketch.base, "value": value}
    group = trade_in_group(sketch, scope, "derivative", terms=terms)
    least, threshold = sketch.least_call(caller), sketch.limit("exposure_threshold", caller)
    hold_cash(sketch, value - owed_to(caller, sketch.one_of([least] * 3 + [threshold])), group)


def margin_call(sketch: Sketch) -> None:
    scope = open_book(sketch)
    kinds, today = sketch.repertoire.transaction_types, sketch.facts["valuation_date"]
    if "derivative" in kinds and sketch.chance(12):
        _tie(sketch, scope)
        return
    traded = [sketch.one_of(kinds) for _ in range(sketch.one_of((1, 2, 2, 3, 4, 6)))]
    groups = list(dict.fromkeys(trade_in_group(sketch, scope, kind) for kind in traded))
    if sketch.takes("affected") and sketch.chance(25):
        trade(sketch, "derivative")["affected"] = False
    if leaves_out_other_types(sketch) and sketch.chance(15):
        trade(sketch, "securities_loan")
    if scope == "by_type" and sketch.chance(15):
        groups = list(dict.fromkeys([*groups, sketch.rules.groups_by_type[sketch.one_of(kinds)]]))
    if sketch.chance(40):
        sketch.agreement["negative_interest"] = True

    for group in groups:
        holder = sketch.party()
        for _ in range(sketch.one_of((0, 1, 1, 2))):
            market.hold(sketch, holder, held_asset(sketch, today), group)
            holder = other(holder) if sketch.chance(15) else holder
        for party in sketch.some_of(PARTIES, sketch.one_of((0, 0, 0, 0, 1, 1, 2))):
            agree_independent_amount(sketch, party, group)
            if sketch.takes("independent") and sketch.chance(60):
                asset = market.eligible_asset(sketch) | {"independent": True}
                market.hold(sketch, party, asset, group)
    for group, exposure in exposures(sketch).items():
        _steer(sketch, group, exposure)


def _steer(sketch: Sketch, group: Name, exposure: Decimal) -> None:
    """Add an unmet call, or the cash that brings the exposure to a limit, or both."""
    caller = creditor(exposure) if sketch.chance(65) else sketch.party()
    aimed = sketch.chance(65)
    target = sketch.at_a_limit(caller) if aimed else sketch.any_sum(1, 4000)
    if exposure != rounded(exposure, sketch.base):
        target += sketch.sign() * 3 * sketch.unit  # keep a whole minor unit clear of the limit
    if sketch.chance(22):
        called = sketch.least_call(caller) + sketch.round_sum(1, 900)
        call = {"group": group, "called_by": caller, "amount": called}
        sketch.facts.setdefault("pending_calls", []).append(call)
        if "overtaken-call" in sketch.rules.readings:
            target += called
    elif not aimed:
        return
    hold_cash(sketch, exposure - owed_to(caller, target), group)


def margin_return(sketch: Sketch) -> None:
    scope = open_book(sketch, "by_type", "all")
    by_type, today = sketch.rules.groups_by_type, sketch.facts["valuation_date"]
    has_excess = "excess-basis" in sketch.rules.readings
    offered = sketch.repertoire.transaction_types
    kinds = sketch.some_of(offered, sketch.between(1, 2) if scope == "by_type" else 1)
    if has_excess and "derivative" in offered and sketch.chance(50):
        kinds = ["derivative"]
    performed = sketch.parties() if sketch.chance(35) else []
    discharged: list[Json] = [{"party": party} for party in performed]

    for kind in kinds:
        group, holder = None if scope == "all" else by_type[kind], sketch.party()
        here = performed
        if not performed and (len(kinds) > 1 or scope == "all") and sketch.chance(60):
            here = sketch.parties()
            discharged += [{"party": party, "group": group} for party in here]
        excess = has_excess and kind == "derivative" and len(here) < 2
        items = [
            market.eligible_asset(sketch) if excess else held_asset(sketch, today)
            for _ in range(sketch.between(1, 2))
        ]
        minimum = sketch.limit("minimum_transfer_amount", other(holder))
        if here and minimum and sketch.chance(30):
            items = [{"currency": sketch.base, "amount": sketch.near(minimum)}]
        for item in items:
            market.hold(sketch, holder, item, group)
        if excess:
            held = sum((market.margin_value(sketch, item) for item in items), Decimal(0))
            _leave_excess(sketch, holder, held, group)
        elif not here:
            trade_in_group(sketch, scope, kind)
        if sketch.takes("independent") and sketch.chance(35):
            agreed = agree_independent_amount(sketch, sketch.party(), group)
            hold_cash(sketch, agreed, group, independent=True)
    sketch.facts["discharged"] = discharged


def _leave_excess(sketch: Sketch, holder: Party, held: Decimal, group: Name) -> None:
    """A derivative that leaves the giver an excess, often of just its minimum."""
    minimum = sketch.limit("minimum_transfer_amount", other(holder))
    excess = sketch.near(minimum) if sketch.chance(50) else sketch.any_sum(1, 2000)
    value = owed_to(holder, held + sketch.limit("exposure_threshold", holder) - excess)
    if sketch.chance(25):
        value -= agree_independent_amount(sketch, sketch.party(), group)
    trade(sketch, "derivative", {"currency": sketch.base, "value": rounded(value, sketch.base)})


def excess_on_quotations(sketch: Sketch) -> None:
    """Each party has its limits, and the derivative a bid and an offer."""
    sketch.needs("bid", "exposure_threshold", "minimum_transfer_amount")
    scope, holder = open_book(sketch, sketch.rules.default_scope), sketch.party()
    for election in ("exposure_threshold", "minimum_transfer_amount"):
        sketch.agreement[election] = {party: sketch.round_sum(10, 90) for party in PARTIES}
    bid = owed_to(holder, sketch.round_sum(200, 900))
    terms = {"currency": sketch.base, "bid": bid, "offer": bid + sketch.round_sum(1, 20)}
    group = trade_in_group(sketch, scope, "derivative", terms=terms)
    hold_cash(sketch, owed_to(holder, sketch.round_sum(1200, 1900)), group)


def independent_amount(sketch: Sketch) -> None:
    open_book(sketch, sketch.rules.default_scope)
    trade(sketch, "derivative")
    if sketch.chance(50):
        market.hold(sketch, sketch.party(), market.eligible_asset(sketch))
    for holder in sketch.some_of(PARTIES, sketch.between(1, 2)):
        amount = sketch.round_sum(1, 40) * 100
        if sketch.chance(75):
            # The Margin Claim is settled only for what counts at 100%.
            item = market.hold(sketch, holder, market.eligible_asset(sketch))
            item["independent"] = True
            market.at_percentage(sketch, item, None)
            if sketch.chance(50):
                amount = sketch.near(rounded(market.margin_value(sketch, item), sketch.base))
        agreed = {"in_favour_of": holder, "amount": amount}
        sketch.agreement.setdefault("independent_amounts", []).append(agreed)
