"""What a correct system that stores binary doubles could not be held to."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from zlib import crc32

from ..capacities import SIGNIFICANT_DIGITS

_LONG_FIGURE = re.compile(rf'"-?([0-9.]{{{SIGNIFICANT_DIGITS + 1},}})%?"')
TIE = "a tie that the noise of binary doubles would decide"
# A figure that may have no exact double, or one by which another is divided.
_INEXACT = re.compile(
    r'("(?:per|purchase_price|initial_market_value)": )?"(-?[0-9]+(?:\.[0-9]+)?)(%?)"'
)
_PLACES = Decimal("1E-20")
#: In minor units. Thousands of items that add up to this are still right to a fraction of one.
_LARGEST_SUM = 10 ** (SIGNIFICANT_DIGITS - 1)


def in_stated_figures(text: str) -> Iterator[str]:
    """`text` is the question as JSON."""
    for figure in _LONG_FIGURE.findall(text):
        if len(figure.replace(".", "").strip("0")) > SIGNIFICANT_DIGITS:
            yield f"a figure of more than {SIGNIFICANT_DIGITS} significant digits"


def in_sum(amounts: Iterable[Decimal], unit: Decimal) -> Iterator[str]:
    if sum(map(abs, amounts)) >= _LARGEST_SUM * unit:
        yield f"a sum that needs all of {SIGNIFICANT_DIGITS} significant digits, or more"


def may_be_inexact(text: str) -> bool:
    return any(sign in text for sign in (".", "%", '"per"', '"initial_market_value"'))


def with_noise(text: str) -> str:
    """Each figure that a double cannot hold, moved by a hair. A tie that survives this is exact."""

    def moved(found: re.Match[str]) -> str:
        divisor, figure, sign = found[1] or "", Decimal(found[2]), found[3]
        value = figure / 100 if sign else figure
        if not divisor and Decimal(float(value)) == value:
            return found[0]
        # Equal figures have the same double, so they move alike.
        hair = Decimal(1 + crc32(str(abs(value).normalize()).encode()) % 97).scaleb(-18)
        return f'{divisor}"{(figure - figure * hair).quantize(_PLACES):f}{sign}"'

    return _INEXACT.sub(moved, text)
