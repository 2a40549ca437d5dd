"""Rows of cells, before anything is known of their meaning; and those of delimited text."""

import csv
import io
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date, datetime, time
from decimal import Decimal
from itertools import chain, islice
from typing import NamedTuple

from . import limits
from .decoding import Text, tidy
from .faults import BadFiles, Place
from .numbers import from_binary


class Percentage(NamedTuple):
    """A cell that a spreadsheet shows in per cent."""

    shown: Decimal

    def __str__(self) -> str:
        return f"{self.shown:f}%"


class Unreadable(NamedTuple):
    cause: str


#: An empty cell is "".
Cell = str | Decimal | Percentage | date | bool | Unreadable
Row = tuple[int, Sequence[Cell]]
#: How many of a row's cells are known headings, and how many could be headings.
Score = Callable[[Sequence[Cell]], tuple[int, int]]

_END = "\0"
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_REFERENCE = re.compile(r"(?<![\w!$.:])\$?([A-Z]{1,2})\$?\d+(?::\$?([A-Z]{1,2})\$?\d+)?(?![\w(])")
NO_RESULT = Unreadable("holds a formula with no saved result; open the workbook and save it again")


@dataclass
class Grid:
    file: str
    #: Each row that is not empty, with its number.
    rows: Iterator[Row]
    delimiter: str | None = None
    doubtful: frozenset[str] = frozenset()
    #: Whether it is a central bank's own download.
    published: bool = False
    #: The rows that the sheet does not show, or shows struck through.
    hidden: set[int] = field(default_factory=set)
    #: For each position, those to which its formulas refer.
    _refers: dict[int, set[int]] = field(default_factory=dict)

    def note_formula(self, position: int, formula: str) -> None:
        for first, last in _REFERENCE.findall(formula):
            span = range(_position(first), _position(last or first) + 1)
            self._refers.setdefault(position, set()).update(span)

    def feeding(self, positions: set[int]) -> set[int]:
        """These positions, and those from which their formulas are calculated."""
        more = positions.union(*(self._refers.get(each, ()) for each in positions))
        return positions if more == positions else self.feeding(more)


def _position(letters: str) -> int:
    return sum((ord(each) - 64) * 26**power for power, each in enumerate(letters[::-1])) - 1


class Sheets(ABC):
    """A workbook in any format."""

    file: str
    sheets: list[str]

    @abstractmethod
    def grid(self, sheet: str) -> Grid: ...

    def name_of(self, sheet: str) -> str:
        return f"{self.file}, sheet {sheet}"

    @contextmanager
    def reading(self, kind: str) -> Iterator[None]:
        try:
            yield
        except BadFiles:
            raise
        except Exception as error:  # a damaged file can raise almost anything
            cause = f"is damaged ({error}), or is not {kind}"
            raise BadFiles([Place(self.file).fault(cause)]) from None


def shows_per_cent(number_format: str) -> bool:
    return "%" in number_format and "%" in _LITERALS.sub("", number_format)


def typed_cell(value: object, per_cent: bool = False) -> Cell:
    """A spreadsheet's value."""
    if value is None:
        return ""
    if isinstance(value, str):
        return tidy(value).strip()
    if isinstance(value, bool):
        return value
    if isinstance(value, int | float):
        return Percentage(from_binary(value).scaleb(2)) if per_cent else from_binary(value)
    if isinstance(value, datetime):
        return value.date() if value.time() == time() else str(value)
    return value if isinstance(value, date) else str(value)


def trimmed(cells: list[Cell]) -> list[Cell]:
    while cells and cells[-1] == "":
        cells.pop()
    return cells


def text_grid(decoded: Text, file: str, score: Score) -> Grid:
    text = decoded.text
    filled = re.finditer(r"\w[^\r\n]*", text)
    if next(islice(filled, limits.ROWS + limits.HEADER_ROWS, None), None):
        raise BadFiles([Place(file).fault(limits.TOO_MANY_ROWS)])

    def best_row(delimiter: str) -> tuple[int, int]:
        best = (0, 0)
        try:
            for _, cells in islice(_rows(text[:200_000], delimiter, file), limits.HEADER_ROWS):
                best = max(best, score(cells))
        except BadFiles:
            pass  # reported when the file is read, if this delimiter is the one
        return best

    delimiter = max(",;\t|", key=best_row)
    return Grid(file, _rows(text, delimiter, file), delimiter, decoded.doubtful)


def _rows(text: str, delimiter: str, file: str) -> Iterator[Row]:
    # A quotation mark that is never closed swallows the last line, which is how it is noticed.
    lines = chain(io.StringIO(text, newline=None), [_END])
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    unclosed, number = "a quotation mark opens here and is not closed", 1
    try:
        for cells in reader:
            if cells == [_END]:
                return
            if cells and cells[-1].endswith(_END):
                raise BadFiles([Place(file, number).fault(unclosed)])
            cells = [cell.strip() for cell in cells]
            if any(cells):
                yield number, cells
            number = reader.line_num + 1
    except csv.Error:
        raise BadFiles([Place(file, number).fault(f"a cell is too long, or {unclosed}")]) from None
