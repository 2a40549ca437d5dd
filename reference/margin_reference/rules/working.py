"""The lines of clause, label and amount that come with every answer."""

from decimal import Decimal
from typing import Literal, NamedTuple

from .money import total


class Line(NamedTuple):
    """An `item` adds to a running sum, a `total` states that sum, and a `note` stands apart."""

    kind: Literal["item", "total", "note"]
    clause: str
    label: str
    amount: Decimal | None
    group: str | None


class Working:
    """A column of figures. Each answer is read off the column, so the two cannot differ."""

    def __init__(self) -> None:
        self.lines: list[Line] = []
        self._group: str | None = None
        self._items: list[Decimal] = []

    def start(self, group: str | None = None) -> None:
        """Begin a new column."""
        self._group, self._items = group, []

    def add(self, clause: str, label: str, amount: Decimal) -> None:
        self._items.append(amount)
        self.lines.append(Line("item", clause, label, amount, self._group))

    def so_far(self) -> Decimal:
        return total(self._items)

    def total(self, clause: str, label: str) -> Decimal:
        amount = self.so_far()
        self.lines.append(Line("total", clause, label, amount, self._group))
        return amount

    def note(self, clause: str, label: str, amount: Decimal | None = None) -> None:
        self.lines.append(Line("note", clause, label, amount, self._group))


def percent(share: Decimal) -> str:
    """A ratio for a label, to six decimal places at most."""
    return f"{share * 100:.6f}".rstrip("0").rstrip(".") + "%"
