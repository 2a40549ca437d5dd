"""The sheets of an OpenDocument spreadsheet, as grids.

The libraries for the format hide what matters here: which cells are in per cent, which rows are
filtered out, and which formulas have no result.
"""

import zipfile
from collections.abc import Iterator
from datetime import datetime
from xml.etree.ElementTree import Element, iterparse

from . import limits
from .faults import BadFiles, Place
from .grid import NO_RESULT, Cell, Grid, Row, Sheets, Unreadable, trimmed, typed_cell

_TABLE, _OFFICE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text")
)
_KIND = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_FORMAT = "an OpenDocument spreadsheet (.ods)"


class OpenDocument(Sheets):
    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self._archive, self.file = archive, file
        if b"spreadsheet" not in archive.read("mimetype"):
            raise BadFiles([Place(file).fault("is an OpenDocument file, but not a spreadsheet")])
        with self.reading(f"{_FORMAT} without a password"):
            self.sheets = list(dict.fromkeys(sheet for sheet, _ in self._elements()))

    def _elements(self) -> Iterator[tuple[str, Element]]:
        """Each row with its sheet's name. It is emptied afterwards, to spare memory."""
        sheet = ""
        with self._archive.open("content.xml") as content:
            for event, element in iterparse(content, ("start", "end")):
                if event == "start" and element.tag == f"{_TABLE}table":
                    sheet = element.get(f"{_TABLE}name", "")
                elif event == "end" and element.tag == f"{_TABLE}table-row":
                    yield sheet, element
                    element.clear()

    def grid(self, sheet: str) -> Grid:
        grid = Grid(self.name_of(sheet), iter(()))
        grid.rows = self._rows(sheet, grid)
        return grid

    def _rows(self, name: str, grid: Grid) -> Iterator[Row]:
        number, count = 1, 0
        with self.reading(_FORMAT):
            for row in (row for sheet, row in self._elements() if sheet == name):
                cells: list[Cell] = []
                for cell in row:
                    if formula := cell.get(f"{_TABLE}formula"):
                        grid.note_formula(len(cells), formula.replace("[.", "").replace(":.", ":"))
                    times = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
                    cells += [_cell(cell)] * min(times, limits.COLUMNS + 1 - len(cells))
                times = int(row.get(f"{_TABLE}number-rows-repeated", 1))
                if trimmed(cells):
                    if (count := count + times) > limits.ROWS + limits.HEADER_ROWS:
                        raise BadFiles([Place(grid.file).fault(limits.TOO_MANY_ROWS)])
                    if row.get(f"{_TABLE}visibility", "visible") != "visible":
                        grid.hidden.update(range(number, number + times))
                    yield from ((each, cells) for each in range(number, number + times))
                number += times


def _text(element: Element) -> str:
    inner = (" " * (e.tag == f"{_TEXT}s") + _text(e) + (e.tail or "") for e in element)
    return (element.text or "") + "".join(inner)


def _cell(cell: Element) -> Cell:
    kind = cell.get(f"{_OFFICE}value-type")
    text = "\n".join(map(_text, cell.findall(f"{_TEXT}p")))
    is_formula = f"{_TABLE}formula" in cell.attrib
    if cell.get(_KIND) == "error" or (is_formula and text.startswith(("#", "Err:"))):
        return Unreadable(f"holds the spreadsheet error {text}")
    if kind in ("float", "percentage", "currency"):
        value = cell.get(f"{_OFFICE}value")
        # A program that writes a formula without calculating it leaves a zero that it never shows.
        if not value or (is_formula and not float(value) and not text):
            return NO_RESULT
        return typed_cell(float(value), kind == "percentage")
    if kind == "date":
        return typed_cell(datetime.fromisoformat(cell.get(f"{_OFFICE}date-value", "")))
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value") == "true"
    if is_formula and kind is None and cell.find(f"{_TEXT}p") is None:
        return NO_RESULT
    return typed_cell(text or cell.get(f"{_OFFICE}string-value", ""))
