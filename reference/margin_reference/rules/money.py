"""Exact arithmetic, signs, and the one rounding."""

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, ROUND_UP, Context, Decimal
from functools import cache

import iso4217

from ..model.answers import Transfer
from ..model.values import ZERO, Party, other
from .currencies import UNLISTED_PLACES

# Wide enough that no sum or product of the protocol's figures is ever rounded.
ARITHMETIC = Context(prec=260)
# A quotient that does not terminate is cut off far below this, so its residue drops out of a
# total. Fractions would do the same, but their denominators grow with every repo in a book.
_RESIDUE = Decimal("1E-80")


def total(amounts: Iterable[Decimal]) -> Decimal:
    return sum(amounts, ZERO).quantize(_RESIDUE)


def mean(amounts: list[Decimal]) -> Decimal:
    return total(amount / len(amounts) for amount in amounts)


def owed_to(party: Party, amount: Decimal) -> Decimal:
    """The amount as a signed figure, which is positive where B owes A."""
    return amount if party == "A" else -amount


def owed_by(party: Party, amount: Decimal) -> Decimal:
    return -amount if party == "A" else amount


def creditor(signed: Decimal) -> Party:
    return "A" if signed > ZERO else "B"


@cache
def minor_unit(currency: str) -> Decimal:
    if currency in UNLISTED_PLACES:
        return Decimal(1).scaleb(-UNLISTED_PLACES[currency])
    known = iso4217.Currency.__members__.get(currency)
    if known is None or known.exponent is None:
        raise LookupError(f"{currency} is not an ISO 4217 currency with a minor unit")
    return Decimal(1).scaleb(-known.exponent)


def rounded(amount: Decimal, currency: str) -> Decimal:
    """Half away from zero. Adding zero turns -0.00 into 0.00."""
    return amount.quantize(minor_unit(currency), ROUND_HALF_UP) + ZERO


def rounded_up(amount: Decimal, currency: str) -> Decimal:
    """An amount to call, so that meeting it leaves nothing over."""
    return amount.quantize(minor_unit(currency), ROUND_UP)


def direction(to: Party) -> dict[str, Party]:
    return {"from": other(to), "to": to}


def transfer(signed: Decimal, currency: str) -> Transfer | None:
    """The call for a signed figure, if there is anything to call."""
    if not signed:
        return None
    amount = rounded_up(abs(signed), currency)
    return Transfer.model_validate({**direction(creditor(signed)), "amount": amount})
