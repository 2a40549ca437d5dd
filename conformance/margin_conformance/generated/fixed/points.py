"""Points that a scenario or two decide, asked again on other facts. Each turns on one fact."""

from collections.abc import Callable, Iterator
from datetime import date, datetime, time, timedelta, timezone
from decimal import Decimal

from margin_reference.model.values import PARTIES, Party, other
from margin_reference.rules.money import owed_to, rounded

from ...suite.cases import Json
from ..strategies import books, deliveries, lists, market
from ..strategies.days import Diary, plus
from ..strategies.repertoire import OutOfReach
from ..strategies.sketch import Sketch
from ..strategies.timing import open_account
from ..strategies.transactions import trade, worth
from . import days
from .plan import Planned, Points

_MONDAY = date(2027, 6, 7)
_POINTS = Points()
_point = _POINTS.add


def _today(sketch: Sketch) -> None:
    sketch.facts["valuation_date"] = Diary(sketch, _MONDAY).day


def book_of(sketch: Sketch, kind: str, terms: Json | None = None) -> books.Name:
    if kind not in sketch.repertoire.transaction_types:
        raise OutOfReach(f"there is no {kind}")
    _today(sketch)
    scope = books.agree_scope(sketch, sketch.rules.default_scope)
    return books.trade_in_group(sketch, scope, kind, terms=terms)


def _foreign_cash(sketch: Sketch) -> Json:
    foreign = [each for each in sketch.repertoire.currencies if each != sketch.base]
    return _discounted(sketch, market.cash(sketch, sketch.one_of(foreign)))


def _discounted(sketch: Sketch, asset: Json) -> Json:
    market.at_percentage(sketch, market.specify(sketch, asset), sketch.percentage(85, 95))
    return asset


@_point("margin_call")
def _independent_amount_outweighs(party: Party, sketch: Sketch) -> None:
    value = owed_to(other(party), sketch.round_sum(1, 20))
    group = book_of(sketch, "derivative", {"currency": sketch.base, "value": value})
    books.agree_independent_amount(sketch, party, group)


@_point(
    "margin_call", one_currency={"abroad": 0}, two_currencies={"abroad": 1}, foreign={"abroad": 2}
)
def _interest_of_both_signs(party: Party, sketch: Sketch, abroad: int) -> None:
    group, home = book_of(sketch, "repo"), market.cash(sketch, sketch.base)
    lots = ([_foreign_cash(sketch)] * abroad if abroad else []) + [home] * (2 - abroad)
    for asset, sign in zip(lots, (3, -1), strict=True):
        unpaid = sign * sketch.round_sum(5, 9, asset["currency"])
        market.hold(sketch, party, asset | {"accrued_interest": unpaid}, group)


@_point("margin_return", ineligible={"unlisted": True}, below_minimum={"unlisted": False})
def _final_return(party: Party, sketch: Sketch, unlisted: bool) -> None:
    _today(sketch)
    asset = market.unlisted_asset(sketch) if unlisted else market.eligible_asset(sketch)
    market.hold(sketch, party, asset, sketch.default_group())
    minimum = Decimal(int(market.market_value(sketch, asset))) + sketch.round_sum(1, 9)
    sketch.agreement["minimum_transfer_amount"] = {} if unlisted else dict.fromkeys("AB", minimum)
    sketch.facts["discharged"] = [{"party": each} for each in PARTIES]


@_point(
    "margin_return",
    repo_gross={"kind": "repo", "cover": 1000},
    loan_gross={"kind": "securities_loan", "cover": 400},
    repo_net={"kind": "repo", "cover": 2700},
    loan_net={"kind": "securities_loan", "cover": 2100},
)
def _part_of_mixed_excess(party: Party, sketch: Sketch, kind: str, cover: int) -> None:
    """Part comes back if the exposure is taken before the Margin, or else if it is taken after.

    The threshold lets the repo or loan outweigh the Margin, so that no limb changes sides.
    """
    if "excess-mixed-group" not in sketch.rules.readings:
        raise OutOfReach("a mixed group has no excess")
    sketch.needs("exposure_threshold")
    _today(sketch)
    books.agree_scope(sketch, "all")
    for each, lots in ((kind, 3000), ("derivative", 500)):
        trade(sketch, each, worth(sketch, each, owed_to(party, Decimal(lots * sketch.lot))))
    books.hold_cash(sketch, owed_to(party, Decimal(1500 * sketch.lot)), None)
    sketch.agreement["exposure_threshold"] = {party: Decimal((3500 - cover) * sketch.lot)}


@_point("independent_amount")
def _independent_amount_below_minimum(party: Party, sketch: Sketch) -> None:
    amount = abs(books.agree_independent_amount(sketch, party, book_of(sketch, "derivative")))
    sketch.agreement["minimum_transfer_amount"] = dict.fromkeys(PARTIES, 2 * amount)


def _deliver(party: Party, sketch: Sketch, asset: Json) -> None:
    sketch.facts |= {"called_by": party, "delivery": [asset]}
    sketch.facts["amount_called"] = sketch.round_sum(10, 40)


@_point("check_transfer")
def _minimum_between_two_values(party: Party, sketch: Sketch) -> None:
    _today(sketch)
    _deliver(party, sketch, bonds := _discounted(sketch, market.securities(sketch)))
    between = (market.market_value(sketch, bonds) + market.margin_value(sketch, bonds)) / 2
    sketch.agreement["minimum_transfer_amount"] = {party: rounded(between, sketch.base)}
    sketch.facts["amount_called"] = Decimal(int(market.margin_value(sketch, bonds)) - 1)


def _note(country: Party, sketch: Sketch, issuer: str) -> Json:
    homes = sketch.agreement["countries"] = {"A": ["CZ"], "B": ["AT"]}
    return deliveries.note(sketch, "Five-year note", homes[country][0], issuer)


@_point("check_transfer")
def _company_note(party: Party, sketch: Sketch) -> None:
    if not deliveries.takes_government_bonds(sketch):
        raise OutOfReach("no security is eligible for being a government's")
    _today(sketch)
    _deliver(party, sketch, _note(party, sketch, "other"))


@_point("check_transfer")
def _return_with_more(party: Party, sketch: Sketch) -> None:
    """The caller's bonds all come back, with more of them, which the caller cannot take."""
    _today(sketch)
    barred: Json = {}
    if deliveries.takes_government_bonds(sketch):
        bonds = _note(other(party), sketch, "central_government")
    else:
        bonds = market.specify(sketch, market.securities(sketch))
        by_law: Json = {"legally_eligible": False}
        barred = by_law if sketch.takes("legally_eligible") else {"ineligible_from": _MONDAY}
    market.hold(sketch, other(party), bonds, sketch.default_group())
    _deliver(party, sketch, bonds | barred | {"quantity": bonds["quantity"] * 3})


@_point("check_transfer", cash={"in_cash": True}, securities={"in_cash": False})
def _one_of_two_lots_back(party: Party, sketch: Sketch, in_cash: bool) -> None:
    """New Margin comes with it, although the other lot should have come back first."""
    _today(sketch)
    kinds = [market.cash(sketch, sketch.base), market.specify(sketch, market.securities(sketch))]
    lot, new = kinds if in_cash else reversed(kinds)
    for _ in range(2):
        market.hold(sketch, other(party), lot, sketch.default_group())
    _deliver(party, sketch, lot)
    sketch.facts["delivery"].append(new)


@_point(
    "ineligibility",
    in_force={},
    without_reasons={"gives_reasons": False},
    from_the_giver={"from_giver": True},
    without_demand={"return_demanded": None},
    giver_in_arrears={"transfers_outstanding": True},
    rescinded={"unlawful": True, "rescinded_on": plus(_MONDAY, 9)},
)
def _notice(
    party: Party,
    sketch: Sketch,
    *,
    unlawful: bool = False,
    from_giver: bool = False,
    gives_reasons: bool | None = None,
    **departures: object,
) -> None:
    _today(sketch)
    item = {"id": "M1", "held_by": party, **market.specify(sketch, market.securities(sketch))}
    if unlawful:
        sketch.needs("legally_eligible")
        item["legally_eligible"] = False
    given_by = other(party) if from_giver else party
    notice: dict[str, object] = {"given_by": given_by, "delivered_on": _MONDAY}
    notice["stated_date"] = plus(_MONDAY, 7)
    notice["gives_reasons"] = gives_reasons
    sketch.facts |= {"valuation_date": plus(_MONDAY, 10), "item": item, "notice": notice}
    sketch.facts |= {"return_demanded": True, **departures}


@_point(
    "substitution",
    without_consent={"consent": None},
    with_consent={"consent": True, "for_cash": True},
    unasked={"special_event": True, "requested_by": None},
)
def _substitution(
    party: Party, sketch: Sketch, for_cash: bool = False, **departures: object
) -> None:
    _today(sketch)
    old, new = (
        market.specify(sketch, market.holding(sketch, *each)) for each in sketch.securities()[:2]
    )
    new["quantity"] = old["quantity"] * 2
    if for_cash:
        new = {
            "currency": sketch.base,
            "amount": Decimal(int(market.market_value(sketch, old)) + 9),
        }
    sketch.facts |= {"item": {"id": "M1", "held_by": party, **old}, "replacement": [new]}
    sketch.facts |= {"requested_by": other(party), **departures}


@_point("margin_offset", unelected={"elected": None}, one_notice={"elected": True})
def _offset(party: Party, sketch: Sketch, elected: bool | None) -> None:
    lists.offset_in_parts(sketch)
    sketch.agreement["margin_offset"] = elected
    sketch.facts["notified_by"] = [party] if elected else list(PARTIES)


def _account(party: Party, sketch: Sketch, month: date, since: date) -> None:
    Diary(sketch, month)
    amount = sketch.round_sum(1000, 9000, open_account(sketch, month))
    sketch.facts |= {"held_by": party, "balances": [{"from": since, "amount": amount}]}


@_point("interest")
def _cents_of_a_balance(party: Party, sketch: Sketch) -> None:
    """Only at such a rate do 49 cents earn more than the tolerance in a month."""
    month = date(2027, 3, 1)
    _account(party, sketch, month, month)
    sketch.facts["currency"] = sketch.base
    sketch.facts["balances"][0]["amount"] += 49 * sketch.unit
    sketch.facts |= {"day_count": "ACT/360", "reference_rates": [{"date": month, "rate": "48%"}]}


@_point(
    "interest",
    dinars={"currency": "KWD", "day_count": "ACT/365"},
    yen={"currency": "JPY", "day_count": "ACT/360"},
    pounds={"currency": "GBP", "day_count": "ACT/360"},
)
def _small_old_balance(party: Party, sketch: Sketch, currency: str, day_count: str) -> None:
    """It has stood for years, and earns very little, on a day count that is not the usual one."""
    month = date(2027, 3, 1)
    Diary(sketch, month)
    market.specify(sketch, {"currency": currency})
    amount = Decimal(243 if currency == "KWD" else 2_000_000 if currency == "JPY" else 2400)
    sketch.facts |= {"month": f"{month:%Y-%m}", "held_by": party, "currency": currency}
    sketch.facts["balances"] = [{"from": date(2024, 5, 6), "amount": amount}]
    sketch.facts |= {"day_count": day_count, "reference_rates": [{"date": month, "rate": "2.6%"}]}


@_point("interest")
def _fractions_of_a_cent(party: Party, sketch: Sketch) -> None:
    """Each day's balance earns whole cents and 0.4 of a cent, which add up to twelve more."""
    sketch.needs("cash_interest")
    month = date(2027, 3, 1)
    _account(party, sketch, month, month)
    sketch.agreement["cash_interest"] = {"rate": "3.6%"}
    sketch.facts |= {"currency": sketch.base, "day_count": "ACT/360"}
    sketch.facts["balances"] = [
        {"from": plus(month, n), "amount": sketch.round_sum(1000, 9000) + 40} for n in range(31)
    ]


@_point("interest")
def _old_fixing(party: Party, sketch: Sketch) -> None:
    month = date(2027, 3, 1)
    _account(party, sketch, month, month)
    fixings = {-45: "4%", -20: "2%", 15: "3%", 35: "5%"}
    sketch.facts["reference_rates"] = [
        {"date": plus(month, n), "rate": r} for n, r in fixings.items()
    ]


@_point("dispute", timed_in_tokyo={"offset": 9})
def _settlement(party: Party, sketch: Sketch, offset: int) -> None:
    days.dispute(_MONDAY)(sketch)
    for name in ("agent_figure", "disputing_figure"):
        sketch.facts[name] = owed_to(party, sketch.facts[name])
    moment = datetime.combine(plus(_MONDAY, 1), time(11), sketch.rules.zone)
    figure = (sketch.facts["agent_figure"] + sketch.facts["disputing_figure"]) / 2
    at = moment.astimezone(timezone(timedelta(hours=offset)))
    sketch.facts["settlement"] = {"figure": figure, "at": at}


@_point("margin_call", ten={"per": 10}, thousand={"per": 1000})
def _priced_per(party: Party, sketch: Sketch, per: int) -> None:
    group, bonds = book_of(sketch, "derivative"), market.specify(sketch, market.securities(sketch))
    sketch.facts["prices"][bonds["security"]]["per"] = str(per)
    market.hold(sketch, party, bonds, group)


@_point("interest")
def _leap_year(party: Party, sketch: Sketch) -> None:
    month = date(2028, 2 if party == "A" else 8, 1)
    _account(party, sketch, month, month)
    sketch.facts |= {"day_count": "ACT/365", "reference_rates": [{"date": month, "rate": "4%"}]}


@_point(
    "interest",
    saturday={"month": date(2026, 10, 1)},
    sunday={"month": date(2026, 5, 1)},
    easter={"month": date(2024, 3, 1)},
)
def _closed_month_end(party: Party, sketch: Sketch, month: date) -> None:
    _account(party, sketch, month, month)
    sketch.facts["reference_rates"] = [{"date": month, "rate": "3%" if party == "A" else "-1%"}]


@_point("interest")
def _negative_quarter(party: Party, sketch: Sketch) -> None:
    """The month asked about is the only positive one of its agreed period."""
    sketch.needs("interest_dates")
    months = [date(2027, number, 1) for number in (4, 5, 6, 7)]
    asked = months[0 if party == "A" else 2]
    _account(party, sketch, asked, months[0])
    sketch.agreement["interest_dates"] = [months[0], months[3]]
    rates = [{"date": day, "rate": "0.3%" if day == asked else "-0.4%"} for day in months[:3]]
    sketch.facts["reference_rates"] = rates


@_point("transfer_deadline", soon={"after": 0}, far={"after": 9})
def _agreed_transfer_date(party: Party, sketch: Sketch, after: int) -> None:
    """It holds whether the default day would be earlier or later."""
    sketch.needs("transfer_date")
    days.call(_MONDAY, days.EARLY if party == "A" else days.LATE)(sketch)
    sketch.agreement["transfer_date"] = plus(_MONDAY, after)


def _both_calendars(day: date, first: int) -> Callable[[Sketch], None]:
    def recipe(sketch: Sketch) -> None:
        days.late_call_before(day)(sketch)
        calendars, sketch.in_order = sketch.agreement["calendars"], True
        calendars[:] = calendars[first:] + calendars[:first]

    return recipe


def single_points() -> Iterator[Planned]:
    yield from _POINTS.planned()
    for seconds in (-1, 0, 1, 59):
        recipe_of_call = days.call(_MONDAY, seconds)
        name = f"cut-off-{'less' if seconds < 0 else 'plus'}-{abs(seconds)}s"
        yield Planned(name, "transfer_deadline", recipe_of_call)
    # Closed in one calendar only, which is named first in one case and last in the other.
    for day in (date(2027, 9, 28), date(2027, 11, 17)):
        for first in (0, 1):
            name = f"two-calendars-{day}-{first + 1}"
            yield Planned(name, "transfer_deadline", _both_calendars(day, first))
