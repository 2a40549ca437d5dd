"""One Transaction of each type."""

from decimal import Decimal

from margin_reference.model.transactions import Deposit, Repo
from margin_reference.model.values import other
from margin_reference.rules.money import creditor

from ...suite.cases import Json
from . import market
from .repertoire import OutOfReach
from .sketch import Sketch

# Asked of an edition, to learn what it does with such a Transaction.
_WITH_HAIRCUT = Repo.model_construct(type="repo", haircut=Decimal(1))
_DEPOSIT = Deposit.model_construct(type="deposit")
_SHARE, _PRICE, _SOLD = "Railway share", Decimal(100), Decimal(200_000)


def leaves_out_other_types(sketch: Sketch) -> bool:
    return not sketch.rules.covers(_DEPOSIT)


def haircut_is_ratio(sketch: Sketch) -> bool:
    return sketch.rules.agreed_ratio(_WITH_HAIRCUT) is not None


def derivative(sketch: Sketch) -> Json:
    currency = market.quoted_currency(sketch)
    size = sketch.any_sum if currency == sketch.base else sketch.round_sum
    value = sketch.sign() * sketch.or_zero(size(10, 5000, currency))
    if sketch.takes("bid") and sketch.chance(30):
        spread = sketch.round_sum(1, 20, currency)
        return {"currency": currency, "bid": value, "offer": value + spread}
    return {"currency": currency, "value": value}


def deposit(sketch: Sketch) -> Json:
    currency = market.quoted_currency(sketch)
    amount = sketch.or_zero(sketch.round_sum(100, 5000, currency))
    return {"debtor": sketch.party(), "currency": currency, "amount": amount}


def _about(sketch: Sketch, value: Decimal, low: int, high: int) -> Decimal:
    """Between two percentages of a value, in whole thousands."""
    return Decimal(max(int(value * sketch.between(low, high) / 100_000), 1) * 1000)


def _distributions(sketch: Sketch, currency: str) -> Json:
    return {"unpaid_distributions": sketch.round_sum(1, 40, currency)} if sketch.chance(20) else {}


def repo(sketch: Sketch) -> Json:
    sold = market.securities(sketch)
    value, price_currency = market.local_value(sketch, sold)
    currency = sketch.one_of([price_currency] * 3 + [sketch.base])
    if currency != price_currency:
        value = market.market_value(sketch, sold)
    price = _about(sketch, value or sketch.round_sum(100, 5000, currency), 88, 106)
    terms = {"seller": sketch.party(), **sold, "currency": currency, "repurchase_price": price}
    convention = sketch.one_of(["margin_ratio", "haircut", "default"])
    if convention == "default":
        terms["purchase_price"] = _about(sketch, price, 97, 100)
        terms["initial_market_value"] = _about(sketch, price, 101, 110)
    elif convention == "haircut" and sketch.takes("haircut"):
        is_ratio = haircut_is_ratio(sketch)
        terms["haircut"] = sketch.percentage(*((201, 220) if is_ratio else (180, 199)), "0.5")
    else:
        terms["margin_ratio"] = sketch.percentage(200, 220, "0.5")
    return terms | _distributions(sketch, price_currency)


def securities_loan(sketch: Sketch) -> Json:
    lent = market.securities(sketch)
    value, currency = market.local_value(sketch, lent)
    terms = {"borrower": sketch.party(), **lent}
    match sketch.one_of(["agreed", "agreed", "opening", "opening", "none", "excluded"]):
        case "agreed":
            terms["margin_ratio"] = sketch.percentage(200, 220, "0.5")
        case "opening":
            terms["initial_market_value"] = opening = _about(sketch, value, 90, 110)
            terms["initial_margin_value"] = _about(sketch, opening, 95, 112)
        case "excluded":
            terms["margin_excluded"] = True
    return terms | _distributions(sketch, currency)


_TERMS = {
    "repo": repo,
    "securities_loan": securities_loan,
    "derivative": derivative,
    "deposit": deposit,
}


def _drawn(sketch: Sketch, kind: str) -> Json:
    """On terms for which the repertoire has the fields. Distributions can just be left out."""
    for _ in range(60):
        terms = _TERMS[kind](sketch)
        if all(map(sketch.takes, terms.keys() - {"unpaid_distributions"})):
            return terms
    raise OutOfReach(f"there is no way to state a {kind}")


def trade(sketch: Sketch, kind: str, terms: Json | None = None) -> Json:
    """Add a Transaction to the book, on terms that are drawn unless given."""
    book = sketch.facts.setdefault("transactions", [])
    transaction = {"id": sketch.next_id("T", book), "type": kind} | (terms or _drawn(sketch, kind))
    book.append(transaction)
    return transaction


def worth(sketch: Sketch, kind: str, value: Decimal) -> Json:
    """Terms on which a Transaction comes to a signed value, in figures that a double holds."""
    if kind not in sketch.repertoire.transaction_types:
        raise OutOfReach(f"there is no {kind}")
    debtor = other(creditor(value))
    if kind == "derivative":
        return {"currency": sketch.base, "value": value}
    if kind == "deposit":
        return {"debtor": debtor, "currency": sketch.base, "amount": abs(value)}
    sketch.needs("prices", "margin_ratio")
    sketch.facts.setdefault("prices", {})[_SHARE] = {"price": _PRICE, "currency": sketch.base}
    terms: Json = {"security": _SHARE, "margin_ratio": "100%"}
    if kind == "securities_loan":
        return terms | {"borrower": debtor, "quantity": abs(value) / _PRICE}
    cash_leg = {"currency": sketch.base, "repurchase_price": _SOLD * _PRICE + abs(value)}
    return terms | cash_leg | {"seller": debtor, "quantity": _SOLD}
