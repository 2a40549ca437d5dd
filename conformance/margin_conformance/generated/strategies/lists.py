"""Questions other than books in which each list is long, and every entry counts."""

from datetime import date
from decimal import Decimal
from itertools import islice

from margin_reference.model.values import PARTIES, ZERO, other
from margin_reference.rules.interest import month_end
from margin_reference.rules.money import owed_to, rounded

from ...suite.cases import Json
from . import market
from .bank import assets_in_turn
from .days import Diary, plus
from .deliveries import note, takes_government_bonds
from .figures import dispute
from .repertoire import OutOfReach
from .sketch import Sketch
from .timing import open_account


def _worth(sketch: Sketch, assets: list[Json]) -> Decimal:
    return rounded(sum((market.margin_value(sketch, each) for each in assets), ZERO), sketch.base)


def _call(sketch: Sketch) -> str:
    sketch.facts |= {"valuation_date": Diary(sketch).business_day, "called_by": sketch.party()}
    return str(sketch.facts["called_by"])


def delivery_in_parts(sketch: Sketch) -> None:
    _call(sketch)
    parts = list(islice(assets_in_turn(sketch), 6))
    delivery = sketch.facts["delivery"] = [*parts, sketch.one_of(parts)]
    sketch.facts["amount_called"] = _worth(sketch, delivery) + sketch.sign() * sketch.any_sum(1, 9)


def delivery_after_margin(sketch: Sketch) -> None:
    """New Margin comes with all the earlier items, or with all of them but one."""
    sender, group = "B" if _call(sketch) == "A" else "A", sketch.default_group()
    *earlier, new = islice(assets_in_turn(sketch), 4)
    for asset in earlier:
        market.hold(sketch, sender, asset, group)
    if sketch.chance(70):
        earlier.pop(sketch.between(0, 2))
    delivery = sketch.facts["delivery"] = [*earlier, new]
    sketch.facts["amount_called"] = _worth(sketch, delivery) + sketch.any_sum(1, 9)


def bonds_of_each_country(sketch: Sketch) -> None:
    """The caller has three countries, and is offered a bond of each and one of its payer's."""
    if not takes_government_bonds(sketch):
        raise OutOfReach("no security is eligible for being a government's")
    caller, countries = _call(sketch), sketch.some_of(["CZ", "AT", "DE", "SK"], 4)
    sketch.agreement["countries"] = {
        party: countries[:3] if party == caller else countries[3:] for party in PARTIES
    }
    sketch.facts["delivery"] = [note(sketch, f"{each} note", each) for each in countries]
    sketch.facts["amount_called"] = sketch.any_sum(100, 4000)


def replacement_in_parts(sketch: Sketch) -> None:
    """It falls short, so that the answer shows what each part was counted for."""
    holder = sketch.party()
    item, *parts = islice(assets_in_turn(sketch), 5)
    replacement = [*parts, sketch.one_of(parts)]
    if worth := market.margin_value(sketch, item):
        size = "quantity" if "security" in item else "amount"
        item[size] *= int(_worth(sketch, replacement) / worth) + 1
    sketch.facts |= {
        "valuation_date": Diary(sketch).business_day,
        "item": {"id": sketch.next_id("M", []), "held_by": holder, **item},
        "replacement": replacement,
        "requested_by": other(holder),
        "consent": True,
    }


def daily_fixings(sketch: Sketch) -> tuple[Diary, list[date]]:
    """A fixing for each Business Day. Rates and balances come back to what they were."""
    diary, facts = Diary(sketch), sketch.facts
    first = diary.day.replace(day=1)
    currency = open_account(sketch, first)
    days = sorted({diary.open_from(plus(first, n)) for n in range(1, month_end(first).day - 6)})
    rates = [sketch.percentage(500, 7000, "0.001") for _ in range(6)]
    if "zeros" in sketch.traits:
        rates[1] = "0%"
        sketch.agreement["cash_interest"] = sketch.one_of([None, {"spread": "0%"}])
    facts["reference_rates"] = [
        {"date": day, "rate": rates[n % len(rates)]}
        for n, day in enumerate([diary.before(plus(first, 1)), *days])
    ]
    amounts = [sketch.any_sum(2000, 40_000, currency) for _ in range(3)]
    amounts[2:] = [amounts[0], ZERO if "zeros" in sketch.traits else amounts[2], amounts[1]]
    starts = [plus(first, -sketch.between(0, 20)), *days[2::3]]
    facts["balances"] = [{"from": d, "amount": a} for d, a in zip(starts, amounts, strict=False)]
    facts["interim_dates"] = days[1:10:3]
    return diary, days


def agreed_interest_dates(sketch: Sketch) -> None:
    sketch.needs("interest_dates")
    diary, days = daily_fixings(sketch)
    del sketch.facts["interim_dates"]
    last = diary.open_from(plus(month_end(days[0]), sketch.one_of((1, 15, 62))))
    sketch.agreement["interest_dates"] = [*days[1:10:3], last]


def equal_quotations(sketch: Sketch) -> None:
    """Three or four, of which two are equal, and no settlement to make them idle."""
    dispute(sketch)
    if not sketch.takes("quotations"):
        return
    facts = sketch.facts
    facts |= {"settlement": None, "objected_on": facts["due_date"]}
    figures = [facts["agent_figure"] + sketch.sign() * sketch.any_sum(1, 300) for _ in range(3)]
    figures[1] = ZERO if "zeros" in sketch.traits else figures[1]
    facts["quotations"] = [figures[0], *figures[: sketch.between(2, 3)]]


def offset_in_parts(sketch: Sketch) -> None:
    """Several assets are due each way, each under one annex in two equal parts."""
    due = Diary(sketch).business_day
    sketch.agreement["margin_offset"] = True
    sketch.facts["notified_by"] = list(PARTIES)
    intended = sketch.facts["intended"] = []
    for asset in market.asset_names(sketch)[:5]:
        payer = sketch.party()
        for annex, party, parts in (("this", payer, 2), ("other", other(payer), 1)):
            entry = {"annex": annex, "from": party, "due_date": due, "asset": asset}
            intended += [entry | {"amount": sketch.round_sum(10, 300) * 10}] * parts


def several_independent_amounts(sketch: Sketch) -> None:
    """For two agents' figures: three amounts, of which two are equal."""
    caller, group = sketch.party(), sketch.default_group()
    exposure, gap = owed_to(caller, sketch.any_sum(2000, 4000)), sketch.any_sum(1, 90)
    agreed = [
        {"in_favour_of": party, "amount": sketch.round_sum(1, 20) * 10, "group": group}
        for party in PARTIES
    ]
    sketch.agreement |= {"independent_amounts": [*agreed, agreed[0]]}
    sketch.agreement["valuation_agents"] = list(PARTIES)
    sketch.facts |= {"group": group, "own_figures": {"A": exposure + gap, "B": gap - exposure}}
