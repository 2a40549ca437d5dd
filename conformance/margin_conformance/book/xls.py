"""The sheets of an Excel 97-2003 workbook, as grids."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd

from .faults import BadFiles, Place
from .grid import Cell, Grid, Row, Sheets, Unreadable, shows_per_cent, trimmed, typed_cell


class OldWorkbook(Sheets):
    def __init__(self, data: bytes, file: str) -> None:
        self.file = file
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise BadFiles([Place(file).fault("has a password; save it as .xlsx without one")])
        with self.reading("an .xls workbook without a password; save it as .xlsx"):
            self._book = xlrd.open_workbook(
                file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
            )
        self.sheets = self._book.sheet_names()

    def grid(self, sheet: str) -> Grid:
        found = self._book.sheet_by_name(sheet)
        hidden = {at + 1 for at, row in found.rowinfo_map.items() if row.hidden}
        return Grid(self.name_of(sheet), self._rows(found, hidden), hidden=hidden)

    def _rows(self, sheet: Any, hidden: set[int]) -> Iterator[Row]:
        with self.reading("an .xls workbook"):
            for number, row in enumerate(sheet.get_rows(), 1):
                if cells := trimmed([self._cell(cell) for cell in row]):
                    style = self._book.xf_list[row[len(cells) - 1].xf_index]
                    if self._book.font_list[style.font_index].struck_out:
                        hidden.add(number)
                    yield number, cells

    def _cell(self, cell: Any) -> Cell:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return Unreadable(
                f"holds the spreadsheet error {xlrd.error_text_from_code[cell.value]}"
            )
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        if cell.ctype == xlrd.XL_CELL_DATE:
            return typed_cell(xlrd.xldate_as_datetime(cell.value, self._book.datemode))
        style = self._book.format_map.get(self._book.xf_list[cell.xf_index].format_key)
        return typed_cell(cell.value, bool(style) and shows_per_cent(style.format_str))
