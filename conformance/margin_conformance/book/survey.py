"""A first look at a file that is not yet known to be any table."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice
from pathlib import Path

from . import limits
from .decoding import decode
from .formats import opened
from .grid import Cell, Grid, Sheets, text_grid
from .header import words_in
from .intake import Intake

SUFFIXES = {".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods"}


def sheets_in(
    path: Path, intake: Intake
) -> dict[str | None, tuple[list[str], Iterator[Sequence[Cell]]]]:
    """The likeliest header of each sheet, and the rows below it. A text file's sheet is None."""
    content = opened(path, intake)
    grids: dict[str | None, Grid]
    if isinstance(content, Sheets):
        grids = {sheet: content.grid(sheet) for sheet in content.sheets}
    else:
        decoded = decode(content, str(path), "positions", intake)
        grids = {None: text_grid(decoded, str(path), lambda cells: (0, words_in(cells)))}
    found: dict[str | None, tuple[list[str], Iterator[Sequence[Cell]]]] = {}
    for sheet, grid in grids.items():
        rows = (cells for _, cells in grid.rows)
        if start := list(islice(rows, limits.HEADER_ROWS)):
            at = start.index(max(start, key=words_in))
            found[sheet] = list(map(str, start[at])), chain(start[at + 1 :], rows)
    return found
