"""Which file, or which sheet, holds each table."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from . import limits
from .columns import TABLES, plain
from .decoding import accented_words, decode, evident_encoding, read_bytes, tidy
from .faults import BadFiles, Place, some
from .grid import Grid, Score, text_grid
from .intake import Intake
from .workbook import OLD_EXCEL, ZIP, Workbook

_TABLE_NAMED = {name: table for table, names in TABLES.items() for name in names}
_SUFFIXES = {".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls"}


class Sources:
    """Folders, workbooks and files are searched by name. A table that is `named` prevails."""

    def __init__(
        self,
        book: Sequence[Path],
        named: Mapping[str, Path | None],
        intake: Intake,
    ) -> None:
        self._intake, self._named = intake, named
        self._found: dict[str, tuple[str, bytes | tuple[Workbook, str]]] = {}
        self._unread: list[str] = []
        #: The tables that were given, whether or not they can be read.
        self.given = {table for table, path in named.items() if path}
        #: False where a workbook could not be opened, so that any table may lie in it.
        self.complete = True
        for table, path in named.items():
            if path:
                self._add(path, table)
        for path in book:
            self._search(path)
        if self._unread:
            intake.warnings.append(
                f"Not read, as no table has such a name: {some(self._unread)}. "
                f"The tables are {', '.join(named)}."
            )

    def grid(self, table: str, score: Score) -> Grid | None:
        """None where the table was not given, or has been reported as unreadable."""
        if table not in self._found:
            return None
        file, content = self._found.pop(table)
        if isinstance(content, tuple):
            return content[0].grid(content[1])
        return text_grid(decode(content, file, table, self._intake), file, score)

    def _search(self, path: Path) -> None:
        if not path.is_dir():
            self._add(path, _TABLE_NAMED.get(plain(path.stem)), by_name=True, alone=True)
            return
        try:
            files = sorted(path.iterdir())
        except OSError as error:
            self._intake.faults.append(Place(str(path)).fault(f"cannot be read: {error.strerror}"))
            self.complete = False
            return
        for file in files:
            if file.suffix.lower() not in _SUFFIXES or file.name.startswith((".", "~$")):
                continue
            table = _TABLE_NAMED.get(plain(file.stem))
            if table or plain(file.stem) == "book":
                self._add(file, table, by_name=True)
            elif all(file.resolve() != each.resolve() for each in self._intake.paths):
                self._unread.append(str(file))

    def _wanted(self, table: str | None) -> bool:
        return table is not None and table in self._named and not self._named[table]

    def _add(
        self, path: Path, table: str | None, *, by_name: bool = False, alone: bool = False
    ) -> None:
        if by_name and table and not self._wanted(table):
            if alone:
                self._intake.warnings.append(f"Not read: {path}.")
            return
        self._intake.paths.append(path)
        try:
            data = read_bytes(path, limits.FILE_BYTES)
            if data.startswith((ZIP, OLD_EXCEL)) or path.suffix.lower() in (".xlsx", ".xlsm"):
                self._add_sheets(Workbook(data, str(path)), table)
            elif table:
                self._keep(table, str(path), data)
                if not data.isascii() and (encoding := evident_encoding(data)):
                    self._intake.words |= accented_words(tidy(data.decode(encoding, "replace")))
            else:
                flags = ", ".join(f"--{each}" for each in self._named)
                cause = f"its name does not say which table it is; give it with one of {flags}"
                raise BadFiles([Place(str(path)).fault(cause)])
        except BadFiles as error:
            self._intake.faults += error.faults
            self.given |= {table} if table else set()
            self.complete &= table is not None

    def _add_sheets(self, workbook: Workbook, table: str | None) -> None:
        tables = {sheet: _TABLE_NAMED.get(plain(sheet)) for sheet in workbook.sheets}
        if table:
            sheets = [sheet for sheet in tables if tables[sheet] == table] or workbook.sheets
            if len(sheets) != 1:
                cause = f"needs one sheet named {table}; its sheets are {some(workbook.sheets)}"
                raise BadFiles([Place(workbook.file).fault(cause)])
            self._keep(table, workbook.name_of(sheets[0]), (workbook, sheets[0]))
            return
        for sheet, held in tables.items():
            if held is None:
                self._unread.append(f"sheet {sheet} of {workbook.file}")
            elif self._wanted(held):
                self._keep(held, workbook.name_of(sheet), (workbook, sheet))

    def _keep(self, table: str, file: str, content: bytes | tuple[Workbook, str]) -> None:
        if table in self._found:
            cause = f"{self._found[table][0]} also holds the {table}; choose one with --{table}"
            self._intake.faults.append(Place(file).fault(cause))
        self._found.setdefault(table, (file, content))
        self.given.add(table)
