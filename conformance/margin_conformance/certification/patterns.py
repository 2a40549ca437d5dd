"""Failures of no known mistake, grouped by what their facts share and the passing cases lack."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from math import comb, log

from ..suite.cases import Case
from .traits import CAPACITY, Trait, traits_of

#: Of the cases that have a trait, the share that must fail for it to be worth telling.
TELLING = 0.4
#: How often, over all the traits tried, one may fit as well by chance.
CHANCE = 0.05


@dataclass(frozen=True)
class Pattern:
    #: The rest of "Every failure ...".
    shares: str
    cases: list[Case]
    #: How many of the cases that passed have it too.
    passing: int
    #: What else these failures alone share.
    also: list[str]


def _between(low: Decimal, high: Decimal) -> Decimal:
    """The roundest figure that is at least `low`, and below `high`."""
    for power in range(high.adjusted(), -1, -1):
        for step in (Decimal(10) ** power * 5, Decimal(10) ** power):
            below = high - (high % step or step)
            if low <= below < high:
                return Decimal(int(below))
    return low


def _singular(words: str) -> str:
    found = r"than 1 ((?:decimal |equal )?\w+?)(ie)?s\b"
    return re.sub(found, lambda m: f"than one {m[1]}{'y' if m[2] else ''}", words)


def _sets(measured: Sequence[Mapping[Trait, Decimal | None]], failed: int) -> dict[Trait, int]:
    """For each trait, the cases that have it, as bits. The failures come first."""
    sets: dict[Trait, int] = {}
    sizes: dict[Trait, list[tuple[Decimal, int]]] = {}
    for place, traits in enumerate(measured):
        for trait, size in traits.items():
            if size is None:
                sets[trait] = sets.get(trait, 0) | 1 << place
            else:
                sizes.setdefault(trait, []).append((size, place))
    for trait, found in sizes.items():
        found.sort(reverse=True)
        above, passing = 0, {size for size, place in found if place >= failed}
        failing = {size for size, place in found if place < failed}
        for (size, place), (lower, _) in pairwise(found):
            above |= 1 << place
            # A limit is worth trying only where failures give way to passes.
            if lower < size and size in failing and lower in passing:
                limit = _between(lower, size)
                shown = f"{limit:f}" if "year" in trait.words else f"{limit:,f}"
                sets[trait._replace(words=_singular(trait.words.replace("{}", shown)))] = above
    return sets


def patterns(
    failures: Sequence[Case], passes: Sequence[Case], shrunk: Mapping[str, Case]
) -> Iterator[Pattern]:
    """The clearest first. A failure that was shrunk shows only the facts that it still needs."""
    questions = {case.question for case in failures}
    peers = [case for case in passes if case.question in questions]
    if not peers:
        return
    measured = [traits_of(shrunk.get(case.id, case)) for case in (*failures, *peers)]
    sets = _sets(measured, len(failures))
    left, passed = (1 << len(failures)) - 1, ((1 << len(peers)) - 1) << len(failures)

    def surprise(cases: int) -> float:
        """The logarithm of how unlikely it is that these cases hold so many failures."""
        hits, misses, total = (
            (cases & left).bit_count(),
            (cases & passed).bit_count(),
            left.bit_count(),
        )
        if hits * len(peers) <= misses * total:
            return 0
        ways = comb(total, hits) * comb(len(peers), misses)
        return log(comb(total + len(peers), hits + misses)) - log(ways)

    while left:
        live = [trait for trait, cases in sets.items() if cases & left]
        ranked = sorted(live, key=lambda trait: (-round(surprise(sets[trait]), 6), trait))
        if not ranked:
            return
        price = log(len(live) / CHANCE)
        chosen, cases = [ranked[0]], sets[ranked[0]]
        for first in ranked[:5]:
            second = max(ranked[:200], key=lambda trait: surprise(sets[first] & sets[trait]))
            both = sets[first] & sets[second]
            if surprise(both) > max(surprise(sets[ranked[0]]) + price / 2, surprise(cases)):
                chosen, cases = [first, second], both
        hits, misses = cases & left, (cases & passed).bit_count()
        beyond = chosen[0].rank <= CAPACITY and not misses
        telling = hits.bit_count() >= TELLING * (hits.bit_count() + misses)
        if not (beyond or (telling and surprise(cases) > price)):
            return
        same = [t for t in ranked[1:4] if not misses and sets[t] & (left | passed) == hits]
        yield Pattern(
            " and ".join(trait.words for trait in chosen),
            [case for place, case in enumerate(failures) if hits >> place & 1],
            misses,
            [trait.words for trait in same[:2] if trait not in chosen],
        )
        left &= ~hits
