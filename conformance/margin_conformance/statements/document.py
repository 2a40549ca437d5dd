"""A page before it has a form, so that the terminal and the HTML always say the same."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import chain
from typing import NamedTuple


class Aside(str):
    """An item of a list that qualifies the item before it."""


class Row(NamedTuple):
    cells: tuple[str, ...]
    #: "item", "total" or "note"
    kind: str = "item"


@dataclass
class Table:
    headings: tuple[str, ...]
    rows: list[Row]
    #: The columns that hold amounts.
    figures: tuple[int, ...] = ()
    caption: str = ""


@dataclass
class Section:
    heading: str
    #: Each is a paragraph, a list or a table.
    blocks: list[str | list[str] | Table]
    is_warning: bool = False
    #: Blocks that come first, and are too many to hold at once. They can be read only once.
    leading: Iterable[Table] = ()

    def __iter__(self) -> Iterator[str | list[str] | Table]:
        return chain(self.leading, self.blocks)


@dataclass
class Document:
    title: str
    particulars: list[tuple[str, str]]
    sections: list[Section] = field(default_factory=list)
    caveat: str = ""


def figure(amount: Decimal | None) -> str:
    return "" if amount is None else f"{amount:,f}"
