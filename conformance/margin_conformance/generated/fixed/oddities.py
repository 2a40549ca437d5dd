"""Margin and Transactions that are a little out of the ordinary, as some in every real book are."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from functools import partial

from margin_reference.model.values import Party, other

from ...suite.cases import Json
from ..strategies import deliveries, market, transactions
from ..strategies.days import plus
from ..strategies.repertoire import OutOfReach
from ..strategies.sketch import Sketch

TODAY = date(2028, 6, 5)
#: Gives entries for a list. The party is the one that holds them, or would receive them.
Oddity = Callable[[Sketch, Party], list[Json]]
#: More than eleven digits, or an integer of 32 bits, can hold.
VAST = Decimal(120_000_000_000)
_HOMES = {"A": ["CZ", "SK"], "B": ["AT", "DE"]}


def _cash(sketch: Sketch, currency: str, share: str | None = None) -> Json:
    cash = market.specify(sketch, market.cash(sketch, currency))
    market.at_percentage(sketch, cash, share)
    return cash


def _lot(sketch: Sketch, holder: Party, currency: str = "", **facts: object) -> list[Json]:
    """All lots of securities are of one bond, so a fact must be kept with its own lot."""
    sketch.needs(*facts, "eligible_cash" if currency else "prices")
    if currency:
        return [_cash(sketch, currency) | facts]
    bonds = market.specify(sketch, market.holding(sketch, "Harbour bond", sketch.base, bond=True))
    market.at_percentage(sketch, bonds, None)
    return [bonds | facts]


def _unlisted_euros(sketch: Sketch, holder: Party) -> list[Json]:
    return [market.cash(sketch, "EUR")]


def _low_percentage(sketch: Sketch, holder: Party) -> list[Json]:
    return [_cash(sketch, "PLN", "45%")]


def _distressed(sketch: Sketch, holder: Party) -> list[Json]:
    sketch.needs("prices")
    bonds = market.specify(sketch, market.holding(sketch, "Distressed bond", "GBP", bond=True))
    sketch.facts["prices"]["Distressed bond"]["price"] = Decimal("35.5")
    market.at_percentage(sketch, bonds, "40%")
    return [bonds]


def _priced(sketch: Sketch, name: str, price: str, per: str | None, quantity: str) -> Json:
    sketch.needs("prices")
    quoted = {"price": Decimal(price), "currency": sketch.base, "per": per}
    sketch.facts.setdefault("prices", {})[name] = quoted
    return market.specify(sketch, {"security": name, "quantity": Decimal(quantity)})


def _fund_units(sketch: Sketch, holder: Party) -> list[Json]:
    return [_priced(sketch, "Fund unit", "125400", None, "18.4375")]


def _alike_names(sketch: Sketch, holder: Party) -> list[Json]:
    names = {"Note 2.5": "987", "Note 25": "1043", "Note25": "912"}
    return [_priced(sketch, name, price, "1000", "400000") for name, price in names.items()]


def _company_note(sketch: Sketch, holder: Party) -> list[Json]:
    [bonds] = _note(sketch, holder, _ISSUED, date(2029, 9, 15))
    sketch.facts["securities"][bonds["security"]]["issuer"] = "other"
    return [bonds]


def _note(
    sketch: Sketch, holder: Party, issued: date, matures: date, home: int = 0, own: bool = True
) -> list[Json]:
    if not deliveries.takes_government_bonds(sketch):
        raise OutOfReach("no security is eligible for being a government's")
    sketch.agreement["countries"] = {party: [*each] for party, each in _HOMES.items()}
    country = _HOMES[holder if own else other(holder)][home]
    bonds = deliveries.note(sketch, name := f"{country} {matures}", country)
    sketch.facts["securities"][name] |= {"issue_date": issued, "maturity_date": matures}
    return [bonds]


def _listed_long_note(sketch: Sketch, holder: Party) -> list[Json]:
    [bonds] = _note(sketch, holder, _ISSUED, date(2037, 9, 15))
    return [market.specify(sketch, bonds)]


_ISSUED = date(2027, 9, 15)
ASSETS: dict[str, Oddity] = {
    "bonds": _lot,
    "ceased": partial(_lot, ineligible_from=plus(TODAY, -7)),
    "ceases-today": partial(_lot, ineligible_from=TODAY),
    "will-cease": partial(_lot, ineligible_from=plus(TODAY, 1)),
    "unlawful": partial(_lot, legally_eligible=False),
    "independent": partial(_lot, independent=True),
    "distribution": partial(_lot, unpaid_distributions=Decimal(17_000)),
    "francs": partial(_lot, currency="CHF"),
    "ceased-francs": partial(_lot, currency="CHF", ineligible_from=TODAY),
    "interest": partial(_lot, currency="CHF", accrued_interest=Decimal(3100)),
    "negative-interest": partial(_lot, currency="GBP", accrued_interest=Decimal(-2300)),
    "only-interest": lambda sketch, holder: [
        _lot(sketch, holder, "CHF", accrued_interest=Decimal(5900))[0] | {"amount": Decimal(0)}
    ],
    "only-distribution": lambda sketch, holder: [
        _lot(sketch, holder, unpaid_distributions=Decimal(8300))[0] | {"quantity": Decimal(0)}
    ],
    "vast": lambda sketch, holder: [{"currency": sketch.base, "amount": VAST}],
    "fund-units": _fund_units,
    "alike-names": _alike_names,
    "listed-long-note": _listed_long_note,
    "company-note": _company_note,
    "unlisted-euros": _unlisted_euros,
    "low-percentage": _low_percentage,
    "distressed": _distressed,
    "two-leap-days": partial(_note, issued=_ISSUED, matures=date(2032, 9, 15)),
    "second-country": partial(_note, issued=_ISSUED, matures=date(2030, 9, 15), home=1),
    "a-day-too-long": partial(_note, issued=_ISSUED, matures=date(2032, 9, 16)),
    "long-but-nearly-due": partial(_note, issued=date(2020, 3, 1), matures=date(2030, 3, 1)),
    "givers-government": partial(_note, issued=_ISSUED, matures=date(2031, 9, 15), own=False),
}


def _trade(
    sketch: Sketch, debtor: Party, kind: str, twice: bool = False, **terms: str
) -> list[Json]:
    sketch.needs(*terms)
    owed = Decimal(150_000 if kind == "repo" else 5_150_000) * (1 if debtor == "B" else -1)
    plain = transactions.worth(sketch, kind, owed)
    if terms:
        plain.pop("value" if "bid" in terms else "margin_ratio", None)
    return [{"type": kind, **plain, **terms} for _ in range(1 + twice)]


def _haircut(sketch: Sketch, debtor: Party) -> list[Json]:
    is_ratio = transactions.haircut_is_ratio(sketch)
    return _trade(sketch, debtor, "repo", False, haircut="105%" if is_ratio else "96%", **_OPENING)


_OPENING: Json = {"purchase_price": "20400000", "initial_market_value": "22032000"}
_LOAN_OPENING: Json = {"initial_market_value": "5000000", "initial_margin_value": "4500000"}
TRANSACTIONS: list[Oddity] = [
    *(
        partial(_trade, kind=kind, twice=True)
        for kind in ("repo", "securities_loan", "derivative", "deposit")
    ),
    *(
        partial(_trade, kind=kind, margin_ratio=ratio)
        for kind in ("repo", "securities_loan")
        for ratio in ("92%", "165%")
    ),
    # A negative repo rate leaves the Repurchase Price below the Purchase Price.
    partial(_trade, kind="repo", **_OPENING),
    partial(_trade, kind="repo", purchase_price="20000000", initial_market_value="19000000"),
    partial(_trade, kind="securities_loan", **_LOAN_OPENING),
    partial(_trade, kind="repo", margin_ratio="103%", **_OPENING),
    partial(_trade, kind="securities_loan", margin_ratio="103%", **_LOAN_OPENING),
    _haircut,
    partial(_trade, kind="derivative", bid="-30000", offer="70000"),
]
