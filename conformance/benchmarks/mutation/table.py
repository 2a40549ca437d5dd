"""The figures, as docs/mutation.md shows them."""

from collections import Counter
from collections.abc import Iterable, Mapping
from fractions import Fraction
from math import floor

from tabulate import tabulate

from .kinds import KILLS, MISSED, NOT_GRADED, Kind

TARGET = Fraction(98, 100)
_ROWS = {
    Kind.KILLED: "Killed by a scenario",
    Kind.KILLED_BY_FIXED: "Killed by a fixed case only",
    Kind.GAP: "Missed",
    Kind.UNEXPLAINED: "Unexplained",
    Kind.TOLERANCE: "Not graded: within one minor unit",
    Kind.OPTIONAL_REFUSAL: "Not graded: facts that need not be refused",
    Kind.OPEN_POINT: "Not graded: a point that is left open",
    Kind.OTHER_OPTION: "Follows another listed option",
    Kind.WORKING: "Same answers: only the working changes",
    Kind.WORDING: "Same answers: only a refusal's wording or path changes",
    Kind.EQUIVALENT: "Same answers: equivalent code",
}


def kill_rate(counts: Counter[Kind], survivors: Iterable[Kind] = MISSED) -> Fraction:
    killed = sum(counts[kind] for kind in KILLS)
    return Fraction(killed, killed + sum(counts[kind] for kind in survivors))


def _percent(rate: Fraction) -> str:
    """Rounded down, so that a rate never looks better than it is."""
    return f"{floor(rate * 1000) / 10:.1f}%"


def table(columns: Mapping[str, Counter[Kind]]) -> str:
    counts = columns.values()
    rows = [["Within reach", *(f"{c.total() - c[Kind.UNREACHABLE]:,}" for c in counts)]]
    rows += [[title, *(f"{c[kind]:,}" for c in counts)] for kind, title in _ROWS.items()]
    rows.append(["**Kill rate**", *(f"**{_percent(kill_rate(c))}**" for c in counts)])
    widest = (_percent(kill_rate(c, (*MISSED, *NOT_GRADED))) for c in counts)
    rows.append(["Kill rate if those not graded count as missed", *widest])
    alignment = ["left", *["right"] * len(columns)]
    return tabulate(rows, ["Mutants", *columns], "pipe", disable_numparse=True, colalign=alignment)
