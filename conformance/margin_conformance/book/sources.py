"""Which file, or which sheet, holds each table."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fnmatch import fnmatch
from pathlib import Path

from . import limits
from .columns import TABLES, plain
from .decoding import accented_words, decode, evident_encoding, tidy
from .faults import BadFiles, Place, some
from .formats import opened
from .grid import Grid, Score, Sheets, text_grid
from .header import DRAFT, listed
from .intake import Intake
from .mapping import Section
from .published import from_markup, restated
from .survey import SUFFIXES, sheets_in

_TABLE_NAMED = {name: table for table, names in TABLES.items() for name in names}
#: Files of these kinds serve only for a table that no other file gives.
_RESERVE = {".ods", ".xlsb", ".zip", ".xml", ".json"}
#: The names of files that may hold what a table lacks.
_SUGGESTIVE = {
    "margin": "^coll|collat|kolater|zajist|margin|held|pledge|garanti|garanzi|sicherheit",
    "pending-calls": "pending|unmet|opencalls",
}
#: The heading that marks such a file, whatever its name.
_TELLING = {"margin": "heldby", "pending-calls": "calledby"}
_MORE_POSITIONS = re.compile("(trades|deals|repos?|derivatives|swaps|loans|deposits|positions)\\d?")


@dataclass
class Holder:
    """A file or a sheet, with what a mapping says of it."""

    file: str
    content: bytes | tuple[Sheets, str]
    section: Section | None = None
    #: The headings that the mapping gives to other tables in the same file.
    shared: Sequence[str] | None = None

    def grid(
        self, table: str, score: Score, conventions: Mapping[str, str], intake: Intake
    ) -> Grid:
        if isinstance(self.content, tuple):
            grid = self.content[0].grid(self.content[1])
        else:
            decoded = decode(self.content, self.file, table, intake)
            grid = from_markup(decoded.text, self.file, table) or text_grid(
                decoded, self.file, score
            )
        return restated(grid, table, conventions, intake)


class Sources:
    """Folders, workbooks and files are searched by name. A table that is `named` prevails."""

    def __init__(
        self, book: Sequence[Path], named: Mapping[str, Path | None], intake: Intake
    ) -> None:
        self._intake, self._named = intake, named
        self._found: dict[str, list[Holder]] = {}
        self._opened: dict[Path, bytes | Sheets] = {}
        #: Each file or sheet that no table has, with its plain name.
        self._unread: dict[str, str] = {}
        #: The tables that were given, whether or not they can be read.
        self.given = {table for table, path in named.items() if path}
        #: False where a workbook could not be opened, so that any table may lie in it.
        self.complete = True
        self._files = [(file, file == path) for path in book for file in self._listing(path)]
        for table, path in named.items():
            sections = intake.mapping.tables.get(table, [])
            if path:
                self._add(path, table, sections[0] if sections else None)
            else:
                for section in (each for each in sections if each.file or each.sheet):
                    self._add_mapped(table, section)
        self._settled = set(self.given)
        for file, alone in sorted(self._files, key=lambda e: e[0].suffix.lower() in _RESERVE):
            self._search(file, alone)
        self._share()
        self._judge_unread()
        self._opened.clear()

    def holders(self, table: str) -> list[Holder]:
        """None where the table was not given, or has been reported as unreadable."""
        return self._found.pop(table, [])

    def lacks(self, table: str) -> None:
        """Report it if a table that is needed was not given."""
        if self.complete and table not in self.given:
            cause = f"no {table} were given; name their file, or a folder or workbook that has them"
            cause += f". To read these files as they are exported, {DRAFT}" * bool(self._unread)
            self._intake.faults.append(Place(f"--{table}").fault(cause))
            for path, _ in self._files[:20]:
                with suppress(BadFiles):
                    self._list_headings(path)

    def _list_headings(self, path: Path) -> None:
        if self._is_unread(path):
            for sheet, (headings, _) in sheets_in(path, self._intake).items():
                name = f"sheet {sheet} of {path}" if sheet else path
                self._intake.warnings.append(f"The headings of {name} are {listed(headings)}.")

    def _listing(self, path: Path) -> list[Path]:
        if not path.is_dir():
            return [path]
        try:
            return [
                file for file in sorted(path.iterdir()) if not file.name.startswith((".", "~$"))
            ]
        except OSError as error:
            self._intake.faults.append(Place(str(path)).fault(f"cannot be read: {error.strerror}"))
            self.complete = False
            return []

    def _add_mapped(self, table: str, section: Section) -> None:
        # A file that an option names stands in wherever the mapping names the same one.
        for other, path in self._named.items():
            if path and section.file in [
                e.file for e in self._intake.mapping.tables.get(other, [])[:1] if e.file
            ]:
                self._add(path, table, section)
                return
        pattern = self._intake.dated(section.file or "*.[xo][ld]s*")
        candidates = [file for file, _ in self._files] + [e for e in self._named.values() if e]
        found = [
            file
            for file in dict.fromkeys(candidates)
            if pattern == file.name or fnmatch(file.name.lower(), pattern.lower())
        ]
        if len(found) == 1:
            self._add(found[0], table, section)
            return
        cause = f"no file of the book is called {pattern}"
        if found:
            cause = f"{pattern} could be {some(map(str, found))}; put {{YYYY}}{{MM}}{{DD}} in it"
        self._intake.faults.append(
            Place(self._intake.mapping_file, None, f"{table}.file").fault(cause)
        )
        self.given.add(table)

    def _search(self, file: Path, alone: bool) -> None:
        name, suffix = plain(file.stem), file.suffix.lower()
        table = _TABLE_NAMED.get(name)
        if file.resolve() in self._opened and not isinstance(self._opened[file.resolve()], Sheets):
            return
        if (
            not alone
            and suffix in _RESERVE
            and (table in self.given or (name == "book" and self._has_book()))
        ):
            self._unread[str(file)] = ""
        elif table and not self._wanted(table):
            if alone and file.resolve() not in self._opened:
                self._intake.warnings.append(f"Not read: {file}.")
        elif alone or (suffix in SUFFIXES | _RESERVE and (table or name == "book")):
            self._add(file, table)
        elif file.resolve() in self._opened:
            if not any(file == each for each in self._named.values()):
                self._add(file, None)
        elif suffix in SUFFIXES:
            self._unread[str(file)] = name

    def _has_book(self) -> bool:
        return any(plain(path.stem) == "book" for path in self._opened)

    def _wanted(self, table: str) -> bool:
        return table in self._named and table not in self._settled

    def _add(self, path: Path, table: str | None, section: Section | None = None) -> None:
        try:
            if path.resolve() not in self._opened:
                self._intake.paths.append(path)
                self._opened[path.resolve()] = b""  # so that a fault is found only once
                self._opened[path.resolve()] = opened(path, self._intake)
            content = self._opened[path.resolve()]
            if isinstance(content, Sheets):
                self._add_sheets(content, table, section)
            elif table:
                self._keep(table, Holder(str(path), content, section))
                if not content.isascii() and (encoding := evident_encoding(content)):
                    self._intake.words |= accented_words(tidy(content.decode(encoding, "replace")))
            else:
                self._unread[str(path)] = ""
                with suppress(BadFiles):
                    self._list_headings(path)
                flags = ", ".join(f"--{each}" for each in self._named)
                cause = f"its name does not say which table it is; give it with one of {flags}"
                raise BadFiles([Place(str(path)).fault(f"{cause}, or {DRAFT}")])
        except BadFiles as error:
            self._intake.faults += error.faults
            self.given |= {table} if table else set()
            self.complete &= table is not None

    def _add_sheets(self, book: Sheets, table: str | None, section: Section | None) -> None:
        tables = {sheet: _TABLE_NAMED.get(plain(sheet)) for sheet in book.sheets}
        if table:
            wanted = section.sheet if section and section.sheet else None
            sheets = [
                each
                for each in tables
                if (plain(each) == plain(wanted) if wanted else tables[each] == table)
            ]
            sheets = sheets or ([] if wanted else book.sheets)
            if len(sheets) != 1:
                cause = (
                    f"needs one sheet named {wanted or table}; its sheets are {some(book.sheets)}"
                )
                raise BadFiles([Place(book.file).fault(cause)])
            self._keep(table, Holder(book.name_of(sheets[0]), (book, sheets[0]), section))
            return
        taken = {each.file for holders in self._found.values() for each in holders}
        for sheet, held in tables.items():
            if book.name_of(sheet) in taken:
                continue
            if held is None:
                self._unread[f"sheet {sheet} of {book.file}"] = plain(sheet)
            elif self._wanted(held):
                self._keep(held, Holder(book.name_of(sheet), (book, sheet)))

    def _keep(self, table: str, holder: Holder) -> None:
        self.given.add(table)
        if holder.section is None and table in self._found:
            cause = (
                f"{self._found[table][0].file} also holds the {table}; choose one with --{table}"
            )
            self._intake.faults.append(Place(holder.file).fault(cause))
            return
        holder.section = holder.section or next(
            iter(self._intake.mapping.tables.get(table, [])), None
        )
        self._found.setdefault(table, []).append(holder)

    def _share(self) -> None:
        """Tell each table of the headings that another takes from the same file."""
        holders = [(table, each) for table, found in self._found.items() for each in found]
        for table, holder in holders:
            others = [
                e.section for t, e in holders if t != table and e.file == holder.file and e.section
            ]
            if others:
                holder.shared = [heading for each in others for _, heading in each.headings()]

    def _lacking_by_headings(self) -> dict[str, list[str]]:
        """For each file or sheet that is not read, the tables not given that it seems to hold."""
        lacking = [each for each in _TELLING if each in self._named and each not in self.given]
        found = {}
        for path, _ in self._files[:20] if lacking else ():
            with suppress(BadFiles, OSError):
                if self._is_unread(path) and path.stat().st_size < limits.MEGABYTE:
                    # A look at a stray file must leave no trace in the statement.
                    for sheet, (headings, _) in sheets_in(path, Intake()).items():
                        names = set(map(plain, headings))
                        if names.isdisjoint({"from", "date"}):  # which balances have
                            file = f"sheet {sheet} of {path}" if sheet else str(path)
                            file = file if file in self._unread else str(path)
                            found[file] = [each for each in lacking if _TELLING[each] in names]
        return {file: tables for file, tables in found.items() if self._unread.get(file)}

    def _is_unread(self, path: Path) -> bool:
        return any(name == str(path) or name.endswith(f" of {path}") for name in self._unread)

    def _judge_unread(self) -> None:
        if not self._unread:
            return
        self._intake.warnings.append(
            f"Not read, as no table has such a name: {some(self._unread)}. "
            f"The tables are {', '.join(self._named)}."
        )
        by_headings = self._lacking_by_headings()
        for file, name in self._unread.items() if "positions" in self.given else ():
            why = "its name suggests"
            likely = [
                t
                for t, words in _SUGGESTIVE.items()
                if t not in self.given and re.search(words, name)
            ]
            likely += (
                ["positions"]
                if _MORE_POSITIONS.fullmatch(name) and not self._named["positions"]
                else []
            )
            if not likely:
                why, likely = "its headings suggest", by_headings.get(file, [])
            if likely:
                cause = (
                    f"is not read, but {why} {likely[0]}; give it with --{likely[0]}, or {DRAFT}"
                )
                self._intake.doubt(Place(file), "unread-files", cause)
