"""What a cell means in its column, and the conventions that a file's cells prove."""

import re
import sys
from collections.abc import Callable
from datetime import date
from decimal import Decimal

from .columns import Kind, plain
from .dates import read_date
from .faults import quoted
from .grid import Cell, Percentage, Unreadable
from .intake import Intake
from .numbers import Ambiguous, read_number

Value = str | bool
#: Ways of saying that a column does not apply to a row.
BLANKS = frozenset({"", "-", "–", "—", "N/A", "n/a", "NULL", "null"})
_FLAGS = dict.fromkeys(["true", "yes", "y", "1", "ano", "pravda"], True) | dict.fromkeys(
    ["false", "no", "n", "0", "ne", "nepravda"], False
)


def as_text(cell: Cell) -> str:
    if isinstance(cell, Unreadable):
        raise ValueError(cell.cause)
    return f"{cell:f}" if isinstance(cell, Decimal) else str(cell)


def keyword(text: str) -> str:
    return sys.intern(re.sub(r"[\s-]+", "_", text.lower()))


def party_named(text: str, names: dict[str, str]) -> str:
    for party in ("A", "B"):
        if text.casefold() == names.get(party, "").casefold():
            return party
    if plain(text) in ("a", "b", "partya", "partyb"):
        return plain(text)[-1].upper()
    known = "".join(f", {name}" for name in names.values())
    raise ValueError(f"{quoted(text)} is not a party; write one of A, B{known}")


class CellReader:
    """Reads the cells of one table. It raises `ValueError`, or `Ambiguous` to be settled later."""

    def __init__(
        self,
        table: str,
        intake: Intake,
        delimiter: str | None = None,
        doubtful: frozenset[str] = frozenset(),
    ) -> None:
        self._table, self._intake = table, intake
        self._delimiter, self._doubtful = delimiter, doubtful
        self._proved: dict[str, set[str | None]] = {"decimal": set(), "dates": set()}

    def reader(self, kind: Kind, heading: str = "") -> Callable[[Cell], Value]:
        readers: dict[Kind, Callable[[Cell], Value]] = {
            "text": self._text,
            "code": lambda cell: sys.intern(as_text(cell).upper()),
            "keyword": lambda cell: keyword(as_text(cell)),
            "party": self._party,
            "flag": self._flag,
            "date": self._date,
            "number": self._number,
            "quote": lambda cell: self._number(cell, thousands=False),
            "percentage": lambda cell: self._percentage(cell, bare="%" in heading),
            "fixing": lambda cell: self._percentage(cell, bare=True),
        }
        return readers[kind]

    def _text(self, cell: Cell) -> str:
        text = as_text(cell)
        if "\n" in text:
            raise ValueError(f"{quoted(text)} runs over more than one line")
        if self._doubtful and not self._doubtful.isdisjoint(text):
            western = text.encode("windows-1250", "replace").decode("windows-1252", "replace")
            raise ValueError(
                f"could be {quoted(text)} or {quoted(western)}, and nothing settles the code "
                "page; add --encoding windows-1250 or --encoding windows-1252"
            )
        return text

    def _party(self, cell: Cell) -> str:
        if cell in ("A", "B"):
            return str(cell)
        return party_named(self._text(cell), self._intake.parties)

    def _flag(self, cell: Cell) -> bool:
        text = as_text(cell)
        if text.lower() not in _FLAGS:
            raise ValueError(f"{quoted(text)} is neither yes nor no")
        return _FLAGS[text.lower()]

    def _date(self, cell: Cell) -> str:
        if isinstance(cell, date):
            return cell.isoformat()
        if isinstance(cell, Decimal) and cell < 100_000:
            raise ValueError(f"{cell:f} is a number; format the cell as a date")
        day, order = read_date(as_text(cell))
        self._proved["dates"].add(order)
        return day

    def _number(self, cell: Cell, *, thousands: bool = True) -> str:
        if isinstance(cell, Decimal):
            return f"{cell:f}"
        number, mark = read_number(as_text(cell), thousands=thousands)
        self._proved["decimal"].add(mark)
        return number

    def _percentage(self, cell: Cell, *, bare: bool) -> str:
        if isinstance(cell, Percentage):
            return str(cell)
        if isinstance(cell, str) and cell.endswith("%") and cell != "%":
            return self._number(cell[:-1].rstrip(), thousands=False) + "%"
        number = self._number(cell, thousands=False)
        if not bare:
            raise ValueError(
                f"{quoted(as_text(cell))} could be {number}% or {Decimal(number).scaleb(2):f}%; "
                "write the % sign, or put it in the heading of a column that is in per cent"
            )
        return number + "%"

    def settle(self, cell: Cell, doubt: Ambiguous) -> str:
        """The meaning of an ambiguous cell, once every other cell has been read."""
        meanings = doubt.meanings
        option = "decimal" if "point" in meanings else "dates"
        own, general = self._intake.options.chosen(option, self._table)
        proved = {each for each in self._proved[option] if each}
        if own or len(proved) == 1:
            return meanings[own or proved.pop()]
        scope = ""
        if not proved and self._delimiter == "," and option == "decimal" and "." in str(cell):
            # Where commas part the cells, points mark the decimals.
            if general != "comma":
                return meanings["point"]
            general, scope = None, f"{self._table}="
        if general:
            return meanings[general]
        why = "the file has both forms" if proved else "nothing in the file settles it"
        choices = " or ".join(f"--{option} {scope}{each}" for each in meanings)
        either = " or ".join(each.removesuffix(".000") for each in meanings.values())
        raise ValueError(f"{quoted(cell)} could be {either}, and {why}; add {choices}")
