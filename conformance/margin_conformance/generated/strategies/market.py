"""Cash and securities, each with the rate or price that it needs."""

from decimal import Context, Decimal

from ...suite.cases import Json
from ..capacities import PLACES
from .sketch import PER_EURO, Sketch

# Never specified as eligible, and plainly no government's.
_UNLISTED = "Mining share"
_FOUR_FIGURES = Context(prec=4)


def rate(sketch: Sketch, currency: str) -> Decimal:
    if currency == sketch.base:
        return Decimal(1)
    rates: dict[str, Decimal] = sketch.facts.setdefault("exchange_rates", {})
    if currency not in rates:
        moved = PER_EURO.get(sketch.base, Decimal(1)) * sketch.between(900, 1100) / 1000
        quoted = _FOUR_FIGURES.divide(moved, PER_EURO.get(currency, 1))
        # A forint is worth a quarter of a cent, so only its later places may be drawn freely.
        fine = sketch.finely(Decimal(0), PLACES - 3).scaleb(-3)
        rates[currency] = quoted + fine
    return rates[currency]


def quoted_currency(sketch: Sketch) -> str:
    currency = sketch.currency()
    rate(sketch, currency)
    return currency


def holding(sketch: Sketch, name: str, currency: str, bond: bool) -> Json:
    prices = sketch.facts.setdefault("prices", {})
    if name not in prices:
        price = Decimal(sketch.between(8500, 11500) if bond else sketch.between(2000, 30000)) / 100
        price = sketch.or_zero(sketch.finely(price))
        prices[name] = {"price": price, "currency": currency, "per": "100" if bond else None}
        rate(sketch, currency)
    nominal = sketch.or_zero(sketch.round_sum(1, 50, currency) * 100)
    return {"security": name, "quantity": nominal if bond else nominal / 100}


def securities(sketch: Sketch) -> Json:
    known = sketch.securities()
    # The first few are the most easily confused, so they should meet even in a small book.
    return holding(sketch, *sketch.one_of(known[:6] if sketch.chance(40) else known))


def cash(sketch: Sketch, currency: str) -> Json:
    rate(sketch, currency)
    return {"currency": currency, "amount": sketch.or_zero(sketch.round_sum(50, 3000, currency))}


def local_value(sketch: Sketch, asset: Json) -> tuple[Decimal, str]:
    """In the currency of the cash, or of the price."""
    if "security" not in asset:
        return asset["amount"], asset["currency"]
    price = sketch.facts["prices"][asset["security"]]
    return asset["quantity"] * price["price"] / int(price["per"] or 1), price["currency"]


def market_value(sketch: Sketch, asset: Json) -> Decimal:
    value, currency = local_value(sketch, asset)
    return value * rate(sketch, currency)


def margin_value(sketch: Sketch, asset: Json) -> Decimal:
    """For aiming at a boundary; the reference alone says what the answer is."""
    election, key = _election(asset)
    for entry in sketch.agreement.get(election, []):
        if entry[key] == asset[key]:
            share = Decimal((entry["valuation_percentage"] or "100%")[:-1]) / 100
            return market_value(sketch, asset) * share
    return asset["amount"] if asset.get("currency") == sketch.base else Decimal(0)


def _election(asset: Json) -> tuple[str, str]:
    if "security" in asset:
        return "eligible_securities", "security"
    return "eligible_cash", "currency"


def specify(sketch: Sketch, asset: Json) -> Json:
    """Make it eligible, usually at a Valuation Percentage."""
    election, key = _election(asset)
    listed = sketch.agreement.setdefault(election, [])
    needed = asset[key] != sketch.base or sketch.chance(6)
    if needed and all(entry[key] != asset[key] for entry in listed):
        share = sketch.percentage(170, 199, "0.5") if sketch.chance(80) else None
        if "zeros" in sketch.traits and asset[key] != sketch.base and sketch.chance(10):
            share = "0%"
        listed.append({key: asset[key], "valuation_percentage": share})
    return asset


def at_percentage(sketch: Sketch, asset: Json, share: str | None) -> None:
    """For an asset that has been specified. `None` leaves it at 100%."""
    election, key = _election(asset)
    for entry in sketch.agreement.get(election, []):
        if entry[key] == asset[key]:
            entry["valuation_percentage"] = share


def _in_securities(sketch: Sketch) -> bool:
    return sketch.one_of(sketch.repertoire.margin_types) == "securities"


def eligible_asset(sketch: Sketch) -> Json:
    asset = securities(sketch) if _in_securities(sketch) else cash(sketch, sketch.currency())
    return specify(sketch, asset)


def unlisted_asset(sketch: Sketch) -> Json:
    listed = {
        sketch.base,
        *(each["currency"] for each in sketch.agreement.get("eligible_cash", [])),
    }
    others = [each for each in sketch.repertoire.currencies if each not in listed]
    if _in_securities(sketch) or not others:
        return holding(sketch, _UNLISTED, sketch.base, bond=False)
    return cash(sketch, sketch.one_of(others))


def hold(sketch: Sketch, holder: str, asset: Json, group: str | None = None) -> Json:
    margin = sketch.facts.setdefault("margin", [])
    item = {"id": sketch.next_id("M", margin), "held_by": holder, "group": group, **asset}
    margin.append(item)
    return item


def asset_names(sketch: Sketch) -> list[str]:
    """A few currencies and securities, for a question that needs no value for them."""
    kinds = sketch.repertoire.margin_types
    currencies = dict.fromkeys([sketch.base, *sketch.repertoire.currencies])
    securities = [each.name for each in sketch.securities()]
    return [*currencies][:2] * ("cash" in kinds) + securities[:4] * ("securities" in kinds)
