"""Rows of cells, before anything is known of their meaning; and those of delimited text."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import chain, islice
from typing import NamedTuple

from . import limits
from .decoding import Text
from .faults import BadFiles, Place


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
#: How many of a row's cells are known headings.
Score = Callable[[Sequence[Cell]], int]

_END = "\0"


@dataclass
class Grid:
    file: str
    #: Each row that is not empty, with its number.
    rows: Iterator[Row]
    delimiter: str | None = None
    doubtful: frozenset[str] = frozenset()


def text_grid(decoded: Text, file: str, score: Score) -> Grid:
    text = decoded.text
    filled = re.finditer(r"\w[^\r\n]*", text)
    if next(islice(filled, limits.ROWS + limits.HEADER_ROWS, None), None):
        raise BadFiles([Place(file).fault(limits.TOO_MANY_ROWS)])

    def best_row(delimiter: str) -> int:
        best = 0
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
