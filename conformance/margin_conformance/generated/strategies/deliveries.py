"""Deliveries, substitutions and notices of ineligibility."""

from datetime import date
from decimal import Decimal

from margin_reference.model.values import PARTIES, ZERO, other
from margin_reference.rules.money import rounded

from ...suite.cases import Json
from . import market
from .days import Diary, plus
from .sketch import Sketch


def size_field(asset: Json) -> str:
    return "quantity" if "security" in asset else "amount"


def note(
    sketch: Sketch, name: str, country: str, issuer: str = "central_government", late: int = 0
) -> Json:
    """Not specified, so its issuer decides, and whether it matures `late` after five years."""
    today = sketch.facts["valuation_date"]
    issued = date(today.year - sketch.between(1, 2), sketch.between(1, 12), sketch.between(1, 28))
    anniversary = issued.replace(year=issued.year + 5)
    sketch.facts.setdefault("securities", {})[name] = {
        "issuer": issuer,
        "country": country,
        "issue_date": issued,
        "maturity_date": plus(anniversary, late),
    }
    return market.holding(sketch, name, sketch.base, bond=True)


def takes_government_bonds(sketch: Sketch) -> bool:
    stated = sketch.takes("countries") and sketch.takes("securities")
    held = "securities" in sketch.repertoire.margin_types
    return stated and held and hasattr(sketch.rules, "short_dated")


def _government_bond(sketch: Sketch) -> Json:
    countries = sketch.some_of(["CZ", "AT", "DE"], 2)
    sketch.agreement["countries"] = {p: [each] for p, each in zip(PARTIES, countries, strict=True)}
    issuer = "central_government" if sketch.chance(85) else "other"
    late = sketch.one_of((0, 0, -1, 1))
    return note(sketch, "Five-year note", sketch.one_of(countries), issuer, late)


def _offered(sketch: Sketch) -> Json:
    if takes_government_bonds(sketch) and sketch.chance(20):
        return _government_bond(sketch)
    if sketch.chance(8):
        return market.unlisted_asset(sketch)
    asset = market.eligible_asset(sketch)
    if "security" in asset and sketch.chance(10):
        asset["legally_eligible"] = False
    return asset


def check_transfer(sketch: Sketch) -> None:
    facts, caller = sketch.facts, sketch.party()
    facts |= {"valuation_date": Diary(sketch).business_day, "called_by": caller}
    sketch.limits("minimum_transfer_amount")
    delivery = facts["delivery"] = [_offered(sketch) for _ in range(sketch.one_of((1, 1, 2)))]
    if sketch.chance(40):
        group = sketch.default_group()
        earlier = market.eligible_asset(sketch)
        market.hold(sketch, other(caller) if sketch.chance(85) else caller, earlier, group)
        if sketch.chance(65):
            part = earlier[size_field(earlier)] * sketch.one_of((2, 2, 1, 3)) / 2
            delivery[0] = earlier | {size_field(earlier): part}
    if sketch.chance(30):
        worth = sum((market.market_value(sketch, each) for each in delivery), ZERO)
        minimum = sketch.near(rounded(worth, sketch.base))
        sketch.agreement.setdefault("minimum_transfer_amount", {})[caller] = minimum

    measure = sketch.one_of([market.margin_value] * 3 + [market.market_value])
    worth = rounded(sum((measure(sketch, each) for each in delivery), ZERO), sketch.base)
    aimed = worth and sketch.chance(70)
    facts["amount_called"] = sketch.near(worth) if aimed else sketch.any_sum(100, 4000)


def substitution(sketch: Sketch) -> None:
    facts, holder = sketch.facts, sketch.party()
    facts["valuation_date"] = Diary(sketch).business_day
    replacement = [_offered(sketch) for _ in range(sketch.one_of((1, 1, 2)))]
    item = market.eligible_asset(sketch)
    offered = sum((market.margin_value(sketch, each) for each in replacement), ZERO)
    if offered and market.margin_value(sketch, item) and sketch.chance(75):
        # Shrink or grow the item until the replacement just covers it.
        share = offered / market.margin_value(sketch, item)
        item[size_field(item)] = Decimal(max(int(item[size_field(item)] * share) // 100 * 100, 100))
        if sketch.chance(50):
            item[size_field(item)] += 1000
            lacking = rounded(market.margin_value(sketch, item) - offered, sketch.base)
            replacement.append({"currency": sketch.base, "amount": sketch.near(lacking)})
    facts |= {
        "item": {"id": sketch.next_id("M", []), "held_by": holder, **item},
        "replacement": replacement,
    }
    facts["requested_by"] = sketch.one_of([other(holder)] * 4 + [holder, None])
    facts["consent"] = sketch.chance(50) or None
    facts["special_event"] = sketch.chance(30) or None


def ineligibility(sketch: Sketch) -> None:
    diary, facts, holder = Diary(sketch), sketch.facts, sketch.party()
    item = facts["item"] = {
        "id": sketch.next_id("M", []),
        "held_by": holder,
        **market.eligible_asset(sketch),
    }
    if "security" in item and sketch.chance(15):
        item["legally_eligible"] = False
    days = 5
    if sketch.takes("ineligibility_notice_days") and sketch.chance(25):
        days = sketch.agreement["ineligibility_notice_days"] = sketch.one_of((2, 3, 7, 10))
    delivered = diary.business_day
    earliest = diary.after(delivered, days)
    stated = sketch.one_of(
        [earliest, diary.after(delivered, days - 1), diary.after(earliest), plus(delivered, days)]
    )
    today = plus(max(stated, earliest), sketch.one_of((0, 0, -1, 1, 6)))
    facts["valuation_date"] = today

    notice = {"given_by": holder, "delivered_on": delivered, "stated_date": stated}
    if sketch.chance(25):
        notice["part"] = item[size_field(item)] * sketch.between(1, 9) / 10
    flaws: list[Json] = [{"given_by": other(holder)}, {"stated_date": None}]
    flaws += [{"gives_reasons": False}, {"lists_margin": False}, {"in_writing": False}]
    if sketch.chance(95):
        facts["notice"] = notice | (sketch.one_of(flaws) if sketch.chance(20) else {})

    facts["return_demanded"] = sketch.chance(65) or None
    facts["transfers_outstanding"] = sketch.chance(20) or None
    facts["replacement_date"] = diary.after(today) if sketch.chance(50) else None
    facts["reinstatement_requested"] = sketch.chance(35) or None
    facts["eligible_again"] = sketch.chance(35) or None
    if sketch.chance(40) and today > plus(max(stated, earliest), 2):
        facts["rescinded_on"] = plus(today, -sketch.between(1, 2))
