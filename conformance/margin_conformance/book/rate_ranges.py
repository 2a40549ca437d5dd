"""Roughly what each currency has been worth, to tell a rate from its inverse.

The ranges are a model's, drawn wide round the ECB's reference rates since 1999. They never enter
a figure. A rate beyond them is only put to the user.
"""

from datetime import date
from decimal import Decimal
from typing import Literal

Verdict = Literal["right", "inverted", "wild", "open"]

#: The least and the most units for one euro.
_LISTED = """
    EUR 1 1, USD 1.01 1.65, GBP 0.55 0.99, CHF 0.8 0.995, JPY 85 230, CZK 20 40, PLN 3.1 5.5,
    HUF 220 520, RON 2.9 6.5, BGN 1.9 2, HRK 7 7.9, DKK 7.2 7.7, SEK 8 13.5, NOK 7 14, ISK 65 320,
    CAD 1.15 1.85, AUD 1.12 2.15, NZD 1.35 2.6, SGD 1.3 2.3, HKD 6.3 13, CNY 6.3 11.5,
    CNH 6.3 11.5, KRW 900 2200, INR 38 150, IDR 6000 26000, ILS 3 6.1, MXN 7.5 30, BRL 1.5 8,
    ZAR 6 26, TRY 1.4 150, THB 32 55, MYR 3.1 5.6, PHP 36 85, RUB 23 160, RSD 60 130, UAH 4 80,
    AED 3.4 6.1, SAR 3.5 6.2, TWD 26 50
"""
_RANGES = {
    code: (Decimal(least), Decimal(most))
    for code, least, most in map(str.split, _LISTED.split(","))
}
#: The years in which a currency had another range, and that range.
_OTHERWISE = {
    "USD": ({*range(1999, 2003), 2022}, (Decimal("0.8"), Decimal("1.2"))),
    "CHF": ({*range(1999, 2024)}, (Decimal("0.92"), Decimal("1.7"))),
}
_FIRST_YEAR = 1999
#: How far beyond its range a rate may lie, if its inverse is no better.
_SLACK = 2


def _range(code: str, day: date) -> tuple[Decimal, Decimal] | None:
    if code in _OTHERWISE and day.year in _OTHERWISE[code][0]:
        return _OTHERWISE[code][1]
    return _RANGES.get(code)


def judge(currency: str, against: str, worth: Decimal, day: date) -> Verdict:
    """Whether one unit of a currency can be worth that much in another."""
    own, other = _range(currency, day), _range(against, day)
    if not (own and other) or day.year < _FIRST_YEAR:
        return "open"
    least, most = other[0] / own[1], other[1] / own[0]
    fits, inverse_fits = least <= worth <= most, least <= 1 / worth <= most
    if fits:
        return "open" if inverse_fits else "right"
    if inverse_fits:
        return "inverted"
    return "open" if least / _SLACK <= worth <= most * _SLACK else "wild"
