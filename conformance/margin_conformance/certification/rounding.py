"""Failures whose amounts are all the right ones, rounded. No pattern of facts would say so."""

from collections.abc import Iterable
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal
from itertools import product

from ..grading import Outcome
from ..reports.stakes import signed

_MODES = {"up to a": ROUND_UP, "down to a": ROUND_DOWN, "to the nearest": ROUND_HALF_UP}
_MULTIPLES = [
    Decimal(step).scaleb(power) for power in range(6, -2, -1) for step in ("5", "2.5", "2", "1")
]
#: Fewer different amounts than this could be round by chance.
_ENOUGH = 4


def _amounts(outcome: Outcome) -> list[tuple[Decimal, Decimal]]:
    """The right amounts and those given, if amounts are all that is wrong."""
    pairs = [(signed(each.expected), signed(each.actual)) for each in outcome.differences]
    known = [(right, given) for right, given in pairs if right and given is not None]
    return known if len(known) == len(pairs) and all(r != g for r, g in known) else []


def rounded_alike(failures: Iterable[Outcome]) -> tuple[str, list[Outcome]]:
    """The rounding that accounts for the most failures, in words, and those failures."""
    amounts = [(each, pairs) for each in failures if (pairs := _amounts(each))]
    best: tuple[str, list[Outcome]] = ("", [])
    for multiple, (words, mode) in product(_MULTIPLES, _MODES.items()):
        own = [
            (each, pairs)
            for each, pairs in amounts
            if all((r / multiple).to_integral_value(mode) * multiple == g for r, g in pairs)
        ]
        given = {abs(pairs[0][1]) for _, pairs in own} - {0}
        if len(given) >= _ENOUGH and len(own) > max(len(best[1]), len(amounts) // 4):
            best = f"{words} multiple of {multiple.normalize():,f}", [each for each, _ in own]
    return best
