"""Questions in which a list is as long as the capacities allow, and its entries all count."""

from datetime import date
from decimal import Decimal
from itertools import cycle, islice

from margin_reference.model.values import PARTIES, ZERO, Party, other
from margin_reference.rules.money import owed_to, rounded

from ...suite.cases import Json
from ..capacities import DOZENS, GROUPS, MARGIN_ITEMS
from . import books, market
from .bank import assets_in_turn
from .days import Diary, plus
from .repertoire import OutOfReach
from .sketch import Sketch
from .timing import open_account

#: Its 31 days end on a Business Day.
_MONTH = date(2027, 3, 1)
_TRANSACTIONS = 240


def _today(sketch: Sketch) -> None:
    sketch.facts["valuation_date"] = Diary(sketch, _MONTH).day


def _distinct_assets(sketch: Sketch, count: int) -> list[Json]:
    """The securities whose names are most alike come early."""
    kinds: dict[str, Json] = {}
    for asset in islice(assets_in_turn(sketch), 3 * count):
        kinds.setdefault(asset.get("security") or asset["currency"], asset)
    return [*kinds.values()][:count]


def _worth(sketch: Sketch, assets: list[Json]) -> Decimal:
    return rounded(sum((market.margin_value(sketch, each) for each in assets), ZERO), sketch.base)


def _agree(sketch: Sketch, parties: tuple[Party, ...], group: books.Name) -> None:
    for party in islice(cycle(parties), DOZENS):
        books.agree_independent_amount(sketch, party, group)


def _derivative(sketch: Sketch, scope: str, value: Decimal, name: books.Name = None) -> books.Name:
    if "derivative" not in sketch.repertoire.transaction_types:
        raise OutOfReach("only a derivative has a value that can be stated outright")
    terms = {"currency": sketch.base, "value": value}
    return books.trade_in_group(sketch, scope, "derivative", name, terms)


def each_day(sketch: Sketch) -> list[date]:
    """A balance and a fixing for every day. Gives the Business Days inside the month."""
    diary, currency = Diary(sketch, _MONTH), open_account(sketch, _MONTH)
    days = [plus(_MONTH, number) for number in range(31)]
    sketch.facts["balances"] = [
        {"from": day, "amount": sketch.any_sum(2000, 40_000, currency)} for day in days
    ]
    sketch.facts["reference_rates"] = [
        {"date": day, "rate": sketch.percentage(500, 7000, "0.001")} for day in days
    ]
    return [day for day in days[1:-1] if diary.open_from(day) == day]


def interim_dates(sketch: Sketch) -> None:
    sketch.needs("interim_dates")
    sketch.facts["interim_dates"] = each_day(sketch)


def interest_dates(sketch: Sketch) -> None:
    sketch.needs("interest_dates")
    sketch.agreement["interest_dates"] = [*each_day(sketch), plus(_MONTH, 31)]


def _crowded_group(sketch: Sketch, least: int, most: int) -> tuple[Party, books.Name]:
    """One derivative, with dozens of Independent Amounts and of items that its creditor holds."""
    _today(sketch)
    scope, holder = books.agree_scope(sketch, sketch.rules.default_scope), sketch.party()
    group = _derivative(sketch, scope, owed_to(holder, sketch.round_sum(least, most)))
    for asset in _distinct_assets(sketch, DOZENS):
        market.hold(sketch, holder, asset, group)
    _agree(sketch, (holder, holder, other(holder)), group)
    return holder, group


def calls_and_amounts(sketch: Sketch) -> None:
    caller, group = _crowded_group(sketch, 200_000, 300_000)
    sketch.facts["pending_calls"] = [
        {"group": group, "called_by": caller, "amount": sketch.any_sum(1, 90)}
        for _ in range(DOZENS)
    ]


def two_figures(sketch: Sketch) -> None:
    caller, group = sketch.party(), sketch.default_group()
    exposure = owed_to(caller, sketch.any_sum(20_000, 40_000))
    _agree(sketch, (caller, caller, other(caller)), group)
    sketch.agreement["valuation_agents"] = list(PARTIES)
    sketch.facts |= {"group": group, "own_figures": {"A": exposure, "B": sketch.lot - exposure}}


def _delivery(sketch: Sketch, kept: int | None) -> None:
    """The sender holds dozens of items and gives them back, or new Margin in place of one."""
    _today(sketch)
    sketch.in_order, caller, group = True, sketch.party(), sketch.default_group()
    *earlier, new = _distinct_assets(sketch, DOZENS + 1)
    for asset in earlier:
        market.hold(sketch, other(caller), asset, group)
    if kept is not None:
        earlier[kept % len(earlier)] = new
    sketch.facts |= {"called_by": caller, "delivery": earlier}
    sketch.facts["amount_called"] = _worth(sketch, earlier) + sketch.any_sum(1, 9)


def all_given_back(sketch: Sketch) -> None:
    _delivery(sketch, None)


def first_kept(sketch: Sketch) -> None:
    _delivery(sketch, 0)


def look_alike_kept(sketch: Sketch) -> None:
    _delivery(sketch, 3)


def last_kept(sketch: Sketch) -> None:
    _delivery(sketch, -1)


def replacement(sketch: Sketch) -> None:
    """It falls short, so that the answer shows what each part was counted for."""
    _today(sketch)
    holder, parts = sketch.party(), _distinct_assets(sketch, DOZENS + 1)
    item = parts.pop(1 % len(parts))
    size = "quantity" if "security" in item else "amount"
    item[size] *= int(_worth(sketch, parts) / market.margin_value(sketch, item)) + 1
    sketch.facts |= {"item": {"id": sketch.next_id("M", []), "held_by": holder, **item}}
    sketch.facts |= {"replacement": parts, "requested_by": other(holder), "consent": True}


def offsets(sketch: Sketch) -> None:
    due = Diary(sketch, _MONTH).day
    sketch.agreement["margin_offset"] = True
    sketch.facts["notified_by"] = list(PARTIES)
    sketch.facts["intended"] = [
        {"annex": annex, "from": party, "due_date": due, "asset": security.name}
        | {"amount": sketch.round_sum(10, 300) * 10}
        for security in sketch.securities()[: DOZENS // 2]
        for annex, party in zip(("this", "other"), sketch.some_of(PARTIES, 2), strict=True)
    ]


def _returns(sketch: Sketch, scope: str, count: int) -> None:
    """Where there are groups, two in five have been performed, and the rest have an excess."""
    _today(sketch)
    books.agree_scope(sketch, scope)
    names = sketch.group_names()[:GROUPS] if scope in ("named", "each") else [None]
    assets, items = assets_in_turn(sketch), MARGIN_ITEMS // len(names)
    discharged = sketch.facts["discharged"] = []
    for number, name in enumerate(names):
        holder, performed = sketch.party(), number < 4 or number % 5 in (0, 3)
        held = list(islice(assets, items))
        share = _worth(sketch, held) * len(names) / count
        for _ in range(count // len(names)):
            value = Decimal(int(share * sketch.between(20, 80) / 100) + 1)
            group = _derivative(
                sketch, scope, owed_to(holder, -value if performed else value), name
            )
        for asset in held:
            market.hold(sketch, holder, asset, group)
        if performed:
            discharged.append({"party": other(holder), "group": name and group})


def returns_by_group(sketch: Sketch) -> None:
    named = "named" in sketch.repertoire.scopes
    _returns(sketch, "named" if named else sketch.rules.default_scope, _TRANSACTIONS)


def returns_by_transaction(sketch: Sketch) -> None:
    _returns(sketch, "each", GROUPS)


def excess(sketch: Sketch) -> None:
    if "excess-basis" not in sketch.rules.readings:
        raise OutOfReach("nothing comes back before discharge")
    _crowded_group(sketch, 1000, 2000)


def excess_over_hundreds(sketch: Sketch) -> None:
    """Every Transaction of the one group bears on the excess."""
    excess(sketch)
    [first] = sketch.facts["transactions"]
    for _ in range(_TRANSACTIONS - 1):
        value = sketch.any_sum(1, 9).copy_sign(first["value"])
        _derivative(sketch, sketch.rules.default_scope, value)


def independent_amounts(sketch: Sketch) -> None:
    _today(sketch)
    scope = books.agree_scope(sketch, sketch.rules.default_scope)
    for _ in range(_TRANSACTIONS):
        group = _derivative(sketch, scope, sketch.sign() * sketch.any_sum(10, 5000))
    for asset in islice(assets_in_turn(sketch), MARGIN_ITEMS):
        market.at_percentage(sketch, asset, None)
        market.hold(sketch, sketch.party(), asset | {"independent": True}, group)
    _agree(sketch, PARTIES, group)
    for agreed in sketch.agreement["independent_amounts"]:
        agreed["amount"] *= 40  # more than is held, as a surplus turns on a reading


RECIPES = {
    "interest": (each_day, interim_dates, interest_dates),
    "margin_call": (calls_and_amounts,),
    "two_agents": (two_figures,),
    "check_transfer": (all_given_back, first_kept, look_alike_kept, last_kept),
    "substitution": (replacement,),
    "margin_offset": (offsets,),
    "margin_return": (returns_by_group, returns_by_transaction, excess, excess_over_hundreds),
    "independent_amount": (independent_amounts,),
}
