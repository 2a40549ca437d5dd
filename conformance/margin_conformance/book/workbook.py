"""The sheets of an Excel workbook, as grids."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime, time
from itertools import islice
from typing import IO, Any

from . import limits
from .decoding import tidy
from .faults import BadFiles, Place
from .grid import Cell, Grid, Percentage, Row, Unreadable
from .numbers import from_binary

ZIP, OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_ROW_START = re.compile(rb"<(?:\w+:)?row[\s/>]")
_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_VALUE = re.compile(rb"</(?:\w+:)?(?:v|is)>")
_LAST_ROW = 1_048_576


class Workbook:
    def __init__(self, data: bytes, file: str) -> None:
        self._data, self.file = data, file
        if data.startswith(OLD_EXCEL):
            cause = "is an old .xls workbook, or has a password; save it as .xlsx without one"
            raise BadFiles([Place(file).fault(cause)])
        with self._reading():
            self._check_size()
            self._formulas = self._open(results=False)
        self._results: Any = None
        self.sheets: list[str] = [sheet.title for sheet in self._formulas.worksheets]

    def grid(self, sheet: str) -> Grid:
        return Grid(self.name_of(sheet), self._rows(sheet))

    def name_of(self, sheet: str) -> str:
        return f"{self.file}, sheet {sheet}"

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except BadFiles:
            raise
        except Exception as error:  # a damaged archive can raise almost anything
            cause = f"is damaged, or is not an Excel workbook (.xlsx): {error}"
            raise BadFiles([Place(self.file).fault(cause)]) from None

    def _open(self, *, results: bool) -> Any:
        from openpyxl import load_workbook

        with warnings.catch_warnings(action="ignore"):  # about styles and such, which we leave
            return load_workbook(
                io.BytesIO(self._data), read_only=True, data_only=results, keep_links=False
            )

    def _refuse(self, cause: str) -> BadFiles:
        return BadFiles([Place(self.file).fault(cause)])

    def _check_size(self) -> None:
        """An archive yields no more than the sizes that it declares, so they can be trusted."""
        archive = zipfile.ZipFile(io.BytesIO(self._data))
        size = sum(part.file_size for part in archive.infolist())
        if size > limits.UNPACKED_BYTES:
            raise self._refuse(
                f"unpacks to {size // limits.MEGABYTE:,} MB, and the limit is "
                f"{limits.UNPACKED_BYTES // limits.MEGABYTE} MB; save its tables as CSV files"
            )
        for part in archive.infolist():
            name = part.filename
            if re.search(r"worksheets/[^/]+\.xml$", name):
                with archive.open(part) as sheet:
                    self._check_rows(sheet)
            elif not re.search("/(media|embeddings|pivotCache)/|calcChain", name):  # never read
                shared = "sharedstrings" in name.lower()
                limit = limits.SHARED_TEXT_BYTES if shared else limits.OTHER_PART_BYTES
                if part.file_size > limit:
                    raise self._refuse(
                        f"its part {name} unpacks to more than {limit // limits.MEGABYTE} MB, "
                        "which is the limit; save its tables as CSV files"
                    )

    def _check_rows(self, sheet: IO[bytes]) -> None:
        count, begun, rest = 0, 0, b""
        while chunk := sheet.read(limits.MEGABYTE):
            begun += len(_ROW_START.findall(chunk))
            *rows, rest = _ROW_END.split(rest + chunk)
            count += sum(1 for row in rows if _VALUE.search(row))
            if count > limits.ROWS + limits.HEADER_ROWS or begun > _LAST_ROW:
                raise self._refuse(f"a sheet {limits.TOO_MANY_ROWS}")
            # Rows that are only formatted close themselves, and may run on for megabytes.
            rest = rest[max(rest.rfind(b"<row"), 0) :]
            if len(rest) > limits.OTHER_PART_BYTES:
                raise self._refuse("a sheet has a row too large to read")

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

    def _rows(self, name: str) -> Iterator[Row]:
        results: Iterator[tuple[int, Any]] | None = None
        with self._reading():
            for number, row in self._numbered(self._formulas, name):
                if number > _LAST_ROW:
                    raise self._refuse(f"a sheet {limits.TOO_MANY_ROWS}")
                if any(cell.data_type == "f" for cell in row[: limits.COLUMNS]):
                    # One pass gives either formulas or their results, so only these need two.
                    self._results = self._results or self._open(results=True)
                    results = results or self._numbered(self._results, name)
                    saved = next(cells for at, cells in results if at == number)
                    cells = [_result(*pair) for pair in zip(row, saved, strict=False)]
                else:
                    cells = [_cell(cell) for cell in row]
                while cells and cells[-1] == "":
                    cells.pop()
                if cells:
                    yield number, cells


def _result(written: Any, saved: Any) -> Cell:
    if written.data_type == "f" and saved.value is None and saved.data_type != "str":
        return Unreadable(
            "holds a formula with no saved result; open the workbook in Excel and save it again"
        )
    return _cell(saved)


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return Unreadable(f"holds the spreadsheet error {value}")
    if isinstance(value, str):
        return tidy(value).strip()
    if isinstance(value, bool):
        return value
    if isinstance(value, int | float):
        number, style = from_binary(value), cell.number_format
        if "%" in style and "%" in _LITERALS.sub("", style):
            return Percentage(number.scaleb(2))
        return number
    if isinstance(value, datetime):
        return value.date() if value.time() == time() else str(value)
    return value if isinstance(value, date) else str(value)
