"""Books like a bank's: many Transactions, groups, currencies and items of Margin."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from itertools import cycle, islice

from margin_reference.model.values import PARTIES, ZERO
from margin_reference.rules.money import creditor

from ...suite.cases import Json
from .. import capacities
from ..settled.assets import has_margin_claims
from . import market
from .books import Name, agree_independent_amount, exposures, open_book, trade_in_group
from .sketch import TRAITS, Sketch


def repeat(sketch: Sketch, field: str, letter: str) -> None:
    """Add an entry that is equal to the last, in all but its id."""
    entries = sketch.facts[field]
    entries.append(entries[-1] | {"id": sketch.next_id(letter, entries)})


def assets_in_turn(sketch: Sketch) -> Iterator[Json]:
    """Eligible Margin of each currency and each security, over and over."""
    kinds = sketch.repertoire.margin_types
    currencies, securities = cycle(sketch.repertoire.currencies), cycle(sketch.securities())
    while True:
        if "cash" in kinds:
            yield market.specify(sketch, market.cash(sketch, next(currencies)))
        if "securities" in kinds:
            yield market.specify(sketch, market.holding(sketch, *next(securities)))


def _trade(sketch: Sketch, scope: str, count: int, groups: int) -> list[Name]:
    """A named group holds one type, since editions differ on what a mixed one comes to."""
    kinds = cycle(sketch.repertoire.transaction_types)
    desks = cycle([(name, next(kinds)) for name in sketch.group_names()[:groups]])
    traded: dict[Name, None] = {}
    book = sketch.facts["transactions"] = []
    while len(book) < count:
        if len(book) % 7 == 3 and scope != "each":
            repeat(sketch, "transactions", "T")
        else:
            name, kind = next(desks)
            traded[trade_in_group(sketch, scope, kind, name)] = None
    return list(traded)


def _hold(sketch: Sketch, groups: list[Name], count: int) -> None:
    assets, places = assets_in_turn(sketch), cycle(groups)
    margin = sketch.facts["margin"] = []
    while len(margin) < count:
        if len(margin) % 7 == 3:
            repeat(sketch, "margin", "M")
            continue
        item = market.hold(sketch, sketch.party(), next(assets), next(places))
        if sketch.chance(30):
            unpaid = sketch.round_sum(1, 90, market.local_value(sketch, item)[1]) / 10
            if "security" in item:
                if has_margin_claims(sketch.rules):
                    # What Distributions count for below 100% is then an open point.
                    market.at_percentage(sketch, item, None)
                item["unpaid_distributions"] = unpaid
            elif item["currency"] in (sketch.base, sketch.repertoire.currencies[-1]):
                # Not every edition settles what interest counts for on cash below 100%.
                market.at_percentage(sketch, item, None)
                item["accrued_interest"] = sketch.sign() * unpaid


def book(sketch: Sketch, transactions: int, margin: int, groups: int, *scopes: str) -> list[Name]:
    """Some of the Transactions and some of the items of Margin are equal."""
    names = _trade(sketch, open_book(sketch, *scopes), transactions, groups)
    _hold(sketch, names, margin)
    return names


def large_book(sketch: Sketch, transactions: int = capacities.TRANSACTIONS) -> None:
    sketch.traits = set(TRAITS)
    sketch.lot = 100  # so that a group's sum in forints is still exact enough in a double
    sizes = transactions, capacities.MARGIN_ITEMS, capacities.GROUPS
    scope = "named" if "named" in sketch.repertoire.scopes else sketch.rules.default_scope
    groups = book(sketch, *sizes, scope)
    for group in islice(cycle(groups), 4):
        agree_independent_amount(sketch, sketch.party(), group)


def lopsided_book(sketch: Sketch) -> None:
    """Nearly all the Transactions are in one group, for which one party holds all the Margin."""
    sketch.traits, sketch.lot = set(TRAITS), 100
    scope, kinds = (
        open_book(sketch, sketch.rules.default_scope),
        sketch.repertoire.transaction_types,
    )
    for kind in islice(cycle(kinds), capacities.DOZENS):
        trade_in_group(sketch, scope, kind)
    while len(sketch.facts["transactions"]) < capacities.TRANSACTIONS:
        group = trade_in_group(sketch, scope, kinds[0])
    _hold(sketch, [group], capacities.MARGIN_ITEMS)
    for item in sketch.facts["margin"]:
        item["held_by"] = "B"


def book_by_transaction(sketch: Sketch) -> None:
    """Each Transaction is a group, so its id comes back in the answer."""
    book(sketch, capacities.GROUPS, 12, capacities.GROUPS, "each")


def small_book(sketch: Sketch) -> None:
    """Each of its lists has three entries or more, two of which are equal."""
    book(sketch, 8, 8, 4)
    agreed = sketch.agreement["independent_amounts"] = []
    calls = sketch.facts["pending_calls"] = []
    groups = sorted(exposures(sketch).items(), key=lambda each: -abs(each[1]))
    for group, exposure in islice(cycle(groups[:2]), 3):
        # For the party that is exposed, so that nothing is reversed or overtaken.
        caller = creditor(exposure)
        agree_independent_amount(sketch, caller, group)
        called = sketch.least_call(caller) + sketch.round_sum(1, 90)
        if 3 * called < abs(exposure):
            calls.append({"group": group, "called_by": caller, "amount": called})
    agreed += agreed[-1:]
    calls += calls[-1:]


def book_with_zeros(sketch: Sketch) -> None:
    """Among the Transactions of each type, and among the Margin, a price and a size are zero."""
    book(sketch, 12, 10, 4, sketch.rules.default_scope)
    alike: dict[object, list[Json]] = defaultdict(list)
    for row in sketch.facts["transactions"] + sketch.facts["margin"]:
        alike[row.get("type"), "security" in row].append(row)
    for first, *others in alike.values():
        if "security" in first:
            sketch.facts["prices"][first["security"]]["price"] = ZERO
        for last in others[-1:]:
            last |= dict.fromkeys(last.keys() & {"quantity", "amount", "value"}, ZERO)
            if "held_by" in last and first.get("currency") != sketch.base:
                market.at_percentage(sketch, others[len(others) // 2], "0%")


def independent_amounts(sketch: Sketch) -> None:
    """Several are agreed each way, and several items are held for them."""
    book(sketch, 4, 3, 1, sketch.rules.default_scope)
    assets = assets_in_turn(sketch)
    agreed = sketch.agreement["independent_amounts"] = []
    for holder in PARTIES:
        held = Decimal(0)
        for asset in islice(assets, 2):
            market.at_percentage(sketch, asset, None)
            market.hold(sketch, holder, asset | {"independent": True})
            held += market.market_value(sketch, asset)
        repeat(sketch, "margin", "M")
        amount = Decimal(int(held) // 1000 * 1000) + sketch.round_sum(1, 90)
        agreed += [{"in_favour_of": holder, "amount": amount}] * 2
        agree_independent_amount(sketch, holder, None)


def final_returns(sketch: Sketch) -> None:
    """Both parties hold several items, and have performed under all the groups but one."""
    scope = open_book(sketch, "by_type", sketch.rules.default_scope)
    kinds = sketch.some_of(sketch.repertoire.transaction_types, 4)
    groups: list[Name] = [None]
    if scope == "by_type" and len(kinds) > 1:
        trade_in_group(sketch, scope, kinds.pop())
        groups = [sketch.rules.groups_by_type[kind] for kind in kinds]
    assets = assets_in_turn(sketch)
    discharged = sketch.facts["discharged"] = []
    for group in groups:
        for party in PARTIES:
            discharged.append({"party": party, "group": group})
            market.hold(sketch, party, next(assets), group or sketch.default_group())
            repeat(sketch, "margin", "M")
    discharged += discharged[-1:] * (len(discharged) < 3)
