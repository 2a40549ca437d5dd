"""Cash and securities, each with the rate or price that it needs."""

from decimal import Context, Decimal

from ...suite.cases import Json
from .sketch import PER_EURO, Sketch

#: Each security's currency, and whether it is quoted for 100 of nominal amount.
SECURITIES = {
    "Bund": ("EUR", True),
    "OAT": ("EUR", True),
    "Czech state bond": ("CZK", True),
    "US Treasury": ("USD", True),
    "Gilt": ("GBP", True),
    "Utility share": ("EUR", False),
    "Brewery share": ("CZK", False),
}
# Never specified as eligible, and plainly no government's.
_UNLISTED = ("Mining share", "EUR")
_FOUR_FIGURES = Context(prec=4)


def rate(sketch: Sketch, currency: str) -> Decimal:
    if currency == sketch.base:
        return Decimal(1)
    rates: dict[str, Decimal] = sketch.facts.setdefault("exchange_rates", {})
    if currency not in rates:
        moved = PER_EURO[sketch.base] * sketch.between(900, 1100) / 1000
        rates[currency] = _FOUR_FIGURES.divide(moved, PER_EURO[currency])
    return rates[currency]


def quoted_currency(sketch: Sketch) -> str:
    currency = sketch.currency()
    rate(sketch, currency)
    return currency


def holding(sketch: Sketch, name: str, currency: str, bond: bool) -> Json:
    prices = sketch.facts.setdefault("prices", {})
    if name not in prices:
        price = Decimal(sketch.between(8500, 11500) if bond else sketch.between(2000, 30000)) / 100
        prices[name] = {"price": price, "currency": currency, "per": "100" if bond else None}
        rate(sketch, currency)
    nominal = sketch.round_sum(1, 50, currency) * 100
    return {"security": name, "quantity": nominal if bond else nominal / 100}


def securities(sketch: Sketch) -> Json:
    name = sketch.one_of(list(SECURITIES))
    return holding(sketch, name, *SECURITIES[name])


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
        listed.append({key: asset[key], "valuation_percentage": share})
    return asset


def at_par(sketch: Sketch, asset: Json) -> None:
    election, key = _election(asset)
    for entry in sketch.agreement[election]:
        if entry[key] == asset[key]:
            entry["valuation_percentage"] = None


def eligible_securities(sketch: Sketch) -> Json:
    return specify(sketch, securities(sketch))


def eligible_asset(sketch: Sketch) -> Json:
    if sketch.chance(45):
        return eligible_securities(sketch)
    currency = quoted_currency(sketch)
    return specify(sketch, {"currency": currency, "amount": sketch.round_sum(50, 3000, currency)})


def unlisted_asset(sketch: Sketch) -> Json:
    if sketch.chance(50):
        return holding(sketch, *_UNLISTED, bond=False)
    rates = sketch.facts.setdefault("exchange_rates", {})
    rates.setdefault("CAD", _FOUR_FIGURES.divide(PER_EURO[sketch.base], Decimal("1.5")))
    return {"currency": "CAD", "amount": sketch.round_sum(50, 3000, "CAD")}


def hold(sketch: Sketch, holder: str, asset: Json, group: str | None = None) -> Json:
    """Add an item of Margin, numbered as the phrasebook numbers it."""
    margin = sketch.facts.setdefault("margin", [])
    item = {"id": f"M{len(margin) + 1}", "held_by": holder, "group": group, **asset}
    margin.append(item)
    return item
