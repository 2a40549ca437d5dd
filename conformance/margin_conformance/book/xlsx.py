"""The sheets of an Excel workbook, as grids."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import IO, Any
from xml.etree import ElementTree

from . import limits
from .faults import BadFiles, Place
from .grid import (
    NO_RESULT,
    Cell,
    Grid,
    Row,
    Sheets,
    Unreadable,
    shows_per_cent,
    trimmed,
    typed_cell,
)
from .intake import Intake

_ROW_START = re.compile(rb"<(?:\w+:)?row[\s/>]")
_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_HIDDEN = re.compile(rb"""<(?:\w+:)?row(?=[^>]*\shidden=["'](?:1|true))[^>]*\sr=["'](\d+)""")
_VALUE = re.compile(rb"</(?:\w+:)?(?:v|is)>")
_LAST_ROW = 1_048_576
_FORMAT = "an Excel workbook (.xlsx)"
_AGAIN = (
    "recalculate the workbook in Excel and save it, or add --confirm formula to take the saved"
    " results"
)


class Workbook(Sheets):
    def __init__(self, data: bytes, file: str, intake: Intake) -> None:
        self._data, self.file = data, file
        #: The hidden rows of each part of the archive.
        self._hidden: dict[str, set[int]] = {}
        with self.reading(_FORMAT):
            archive = zipfile.ZipFile(io.BytesIO(data))
            self._check_size(archive)
            self._formulas = self._open(results=False)
            book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
            links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        targets = {link.get("Id"): link.get("Target", "").rpartition("/")[2] for link in links}
        self._parts = {
            sheet.get("name"): targets.get(link, "")
            for sheet in book.findall("{*}sheets/{*}sheet")
            for key, link in sheet.items()
            if key.endswith("}id")
        }
        settings = book.find("{*}calcPr")
        calculation = {} if settings is None or intake.confirms("formula") else settings.attrib
        # A program that cannot calculate saves each result as 0, and leaves the work to Excel.
        self._uncalculated = calculation.get("fullCalcOnLoad") in ("1", "true")
        self._stale = calculation.get("calcMode") == "manual" and calculation.get("calcOnSave") in (
            "0",
            "false",
        )
        self._results: Any = None
        self.sheets = [sheet.title for sheet in self._formulas.worksheets]

    def grid(self, sheet: str) -> Grid:
        hidden = self._hidden.get(self._parts.get(sheet, ""), set())
        grid = Grid(self.name_of(sheet), iter(()), hidden=hidden)
        grid.rows = self._rows(sheet, grid)
        return grid

    def _open(self, *, results: bool) -> Any:
        from openpyxl import load_workbook

        with warnings.catch_warnings(action="ignore"):  # about styles and such, which we leave
            return load_workbook(
                io.BytesIO(self._data), read_only=True, data_only=results, keep_links=False
            )

    def _refuse(self, cause: str) -> BadFiles:
        return BadFiles([Place(self.file).fault(cause)])

    def _check_size(self, archive: zipfile.ZipFile) -> None:
        for part in archive.infolist():
            name = part.filename
            if re.search(r"worksheets/[^/]+\.xml$", name):
                with archive.open(part) as sheet:
                    self._hidden[name.rpartition("/")[2]] = self._check_rows(sheet)
            elif not re.search("/(media|embeddings|pivotCache)/|calcChain", name):  # never read
                shared = "sharedstrings" in name.lower()
                limit = limits.SHARED_TEXT_BYTES if shared else limits.OTHER_PART_BYTES
                if part.file_size > limit:
                    raise self._refuse(
                        f"its part {name} unpacks to more than {limit // limits.MEGABYTE} MB, "
                        "which is the limit; save its tables as CSV files"
                    )

    def _check_rows(self, sheet: IO[bytes]) -> set[int]:
        """It gives the hidden rows, which openpyxl does not show a row at a time."""
        hidden: set[int] = set()
        count, begun, rest = 0, 0, b""
        while chunk := sheet.read(limits.MEGABYTE):
            begun += len(_ROW_START.findall(chunk))
            hidden.update(map(int, _HIDDEN.findall(rest + chunk)))
            *rows, rest = _ROW_END.split(rest + chunk)
            count += sum(1 for row in rows if _VALUE.search(row))
            if count > limits.ROWS + limits.HEADER_ROWS or begun > _LAST_ROW:
                raise self._refuse(f"a sheet {limits.TOO_MANY_ROWS}")
            # Rows that are only formatted close themselves, and may run on for megabytes.
            rest = rest[max(rest.rfind(b"<row"), 0) :]
            if len(rest) > limits.OTHER_PART_BYTES:
                raise self._refuse("a sheet has a row too large to read")
        return hidden

    def _numbered(self, book: Any, name: str) -> Iterator[tuple[int, Any]]:
        sheet = book[name]
        sheet.reset_dimensions()  # some programs declare a smaller range than they fill
        rows = enumerate(sheet.iter_rows(), 1)
        while True:
            with warnings.catch_warnings(action="ignore"):
                batch = list(islice(rows, 100))
            if not batch:
                return
            yield from batch

    def _rows(self, name: str, grid: Grid) -> Iterator[Row]:
        results: Iterator[tuple[int, Any]] | None = None
        with self.reading(_FORMAT):
            for number, row in self._numbered(self._formulas, name):
                if number > _LAST_ROW:
                    raise self._refuse(f"a sheet {limits.TOO_MANY_ROWS}")
                formulas = [at for at, e in enumerate(row[: limits.COLUMNS]) if e.data_type == "f"]
                if formulas:
                    # One pass gives either formulas or their results, so only these need two.
                    self._results = self._results or self._open(results=True)
                    results = results or self._numbered(self._results, name)
                    saved = next(cells for at, cells in results if at == number)
                    cells = [self._result(*pair) for pair in zip(row, saved, strict=False)]
                    for position in formulas:
                        grid.note_formula(position, str(row[position].value))
                else:
                    cells = [_cell(cell) for cell in row]
                if trimmed(cells):
                    if row[len(cells) - 1].font.strike:
                        grid.hidden.add(number)
                    yield number, cells

    def _result(self, written: Any, saved: Any) -> Cell:
        if written.data_type == "f":
            if saved.value is None and (saved.data_type != "str" or self._uncalculated):
                return NO_RESULT
            if self._uncalculated and saved.value in (0, "0"):
                return Unreadable(
                    "holds a formula that was never calculated, with 0 in place of its result;"
                    f" {_AGAIN}"
                )
            if self._stale:
                return Unreadable(
                    f"holds a formula, and the workbook is saved without calculating; {_AGAIN}"
                )
        return _cell(saved)


def _cell(cell: Any) -> Cell:
    value = cell.value
    if cell.data_type == "e" and value is not None:
        return Unreadable(f"holds the spreadsheet error {value}")
    return typed_cell(value, isinstance(value, int | float) and shows_per_cent(cell.number_format))
