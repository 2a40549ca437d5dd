"""Few rows that between them hold every combination that some row can."""

import heapq
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cache
from itertools import combinations
from typing import TypeVar

Row = TypeVar("Row", bound=tuple[Hashable, ...])
Made = TypeVar("Made")
_NUMBERS: dict[object, int] = {}


@cache
def combinations_in(row: tuple[Hashable, ...], size: int) -> frozenset[int]:
    """Each is given a number, as sets of numbers are quick to compare."""
    found = combinations(enumerate(row), size)
    return frozenset(_NUMBERS.setdefault(each, len(_NUMBERS)) for each in found)


def cover(
    rows: Sequence[Row], size: int, make: Callable[[Row], Made | None]
) -> Iterator[tuple[Row, Made]]:
    """Takes the row with the most combinations not yet held, for as long as one has any.

    `make` gives None for a row that cannot be asked.
    """
    held: set[int] = set()
    queue = [(-len(combinations_in(row, size)), place) for place, row in enumerate(rows)]
    while queue:
        promised, place = heapq.heappop(queue)
        own = combinations_in(rows[place], size)
        new = len(own - held)
        if 0 < new < -promised:
            heapq.heappush(queue, (-new, place))
        elif new and (made := make(rows[place])):
            held |= own
            yield rows[place], made
