"""A grid as records: find the header, and read each cell below it."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from itertools import chain, islice, pairwise

from . import limits
from .cells import BLANKS, CellReader, Value
from .columns import Layout, plain
from .faults import BadFiles, Place, quoted, some
from .grid import Cell, Grid, Row
from .intake import PROGRESS_STEP, Intake, Source
from .numbers import Ambiguous
from .sources import Sources

Record = dict[str, Value]
#: The layout for a row of plain headings.
Layouts = Callable[[list[str]], Layout]


@dataclass
class Table:
    file: str = ""
    layout: Layout | None = None
    records: list[Record] = field(default_factory=list)
    rows: list[int] = field(default_factory=list)
    #: Each column's heading as the file has it.
    headings: dict[str, str] = field(default_factory=dict)
    title: list[Row] = field(default_factory=list)
    #: The records that lack a cell, because it has been reported as faulty.
    spoilt: dict[int, set[str]] = field(default_factory=dict)
    #: False where the table was given but could not be read, so nothing can be said to be missing.
    usable: bool = True

    def place(self, index: int, column: str | None = None) -> Place:
        return Place(self.file, self.rows[index], column and self.headings.get(column, column))


def read_table(name: str, layouts: Layout | Layouts, sources: Sources, intake: Intake) -> Table:
    def layout_of(cells: Sequence[Cell]) -> Layout:
        return layouts if isinstance(layouts, Layout) else layouts([plain(c) for c in cells])

    def score(cells: Sequence[Cell]) -> int:
        cells = cells[: limits.COLUMNS]
        return len({plain(cell) for cell in cells} & layout_of(cells).headings.keys())

    try:
        grid = sources.grid(name, score)
        if grid is None:
            return Table(usable=name not in sources.given and sources.complete)
        start = list(islice(grid.rows, limits.HEADER_ROWS))
        if not start:
            raise BadFiles([Place(grid.file).fault("is empty; a table needs at least its header")])
        at = max(range(len(start)), key=lambda index: score(start[index][1]))
        table = Table(grid.file, layout_of(start[at][1]), title=start[:at])
        columns = _columns(table, start[at], intake)
        _read_rows(name, table, grid, start[at], columns, chain(start[at + 1 :], grid.rows), intake)
    except BadFiles as error:
        intake.faults += error.faults
        return Table(usable=False)
    intake.sources.append(Source(name, table.file, len(table.records)))
    return table


def _columns(table: Table, header: Row, intake: Intake) -> dict[int, str]:
    """The column that each position holds, where it is one that is read."""
    assert table.layout
    (row, cells), layout = header, table.layout
    known, ignored = layout.headings, {plain(each) for each in intake.options.ignore_columns}
    if len(cells) > limits.COLUMNS:
        cause = f"has more than {limits.COLUMNS} columns, which is the limit"
        raise BadFiles([Place(table.file, row).fault(cause)])
    columns, unknown, fatal = {}, [], []
    for position, cell in enumerate(cells):
        name = known.get(plain(cell))
        if cell == "" or plain(cell) in ignored:
            continue
        if name is None:
            unknown.append(str(cell))
        elif name in table.headings:
            fatal.append(Place(table.file, row, str(cell)).fault("is in the header twice"))
        else:
            columns[position], table.headings[name] = name, str(cell)
    if not columns:
        cause = f"has no header; it needs the columns {', '.join(layout.required)}"
        raise BadFiles([Place(table.file, row).fault(cause)])
    fatal += [
        Place(table.file, row, name).fault(f"is not in the header, which has {_listed(cells)}")
        for name in layout.required
        if name not in table.headings
    ]
    absent = {heading: name for heading, name in known.items() if name not in table.headings}
    for heading in [] if layout.published else unknown:
        if close := get_close_matches(plain(heading), absent, n=1, cutoff=0.8):
            cause = f"is not a known column; call it {absent[close[0]]}, or add --ignore-column"
            fatal.append(Place(table.file, row, heading).fault(f"{cause} with its heading"))
    fatal += [
        Place(table.file, number).fault(f"looks like data, but stands above the header, row {row}")
        for number, above in table.title
        if _is_data(above, columns, table, intake)
    ]
    if fatal:
        raise BadFiles(fatal)
    if unknown and not layout.published:
        intake.warnings.append(f"Columns not read in {table.file}: {some(unknown)}.")
    return columns


def _listed(cells: Sequence[Cell]) -> str:
    return some(quoted(cell) for cell in cells if cell != "")


def _is_data(cells: Sequence[Cell], columns: dict[int, str], table: Table, intake: Intake) -> bool:
    """A title may hold anything, short of a figure and every column that a record needs."""
    assert table.layout
    reader, read = CellReader("", intake), set()
    for position, name in columns.items():
        if position < len(cells) and cells[position] != "":
            try:
                reader.reader(table.layout.columns[name], "%")(cells[position])
            except Ambiguous:
                pass
            except ValueError:
                return False
            read.add(name)
    kinds = {table.layout.columns[name] for name in read}
    return read >= set(table.layout.required) and bool(kinds & {"number", "quote", "fixing"})


def _read_rows(
    name: str,
    table: Table,
    grid: Grid,
    header: Row,
    columns: dict[int, str],
    rows: Iterable[Row],
    intake: Intake,
) -> None:
    assert table.layout
    reader = CellReader(name, intake, grid.delimiter, grid.doubtful)
    readers = [
        (position, column, reader.reader(table.layout.columns[column], table.headings[column]))
        for position, column in columns.items()
    ]
    headings = header[1]
    width = max(position for position, cell in enumerate(headings) if cell != "") + 1
    unheaded = [position for position in range(width) if headings[position] == ""]
    stray: set[int] = set()
    doubts: list[tuple[int, str, Cell, dict[str, str]]] = []

    def spoil(index: int, column: str, error: ValueError) -> None:
        table.spoilt.setdefault(index, set()).add(column)
        intake.faults.append(table.place(index, column).fault(str(error)))

    for number, cells in rows:
        if cells == headings:
            continue  # a header repeated on each page
        if len(cells) > width and (cause := _overflow(cells, headings, width, grid.delimiter)):
            intake.faults.append(Place(table.file, number).fault(cause))
            table.usable = False
            continue
        index, count = len(table.records), len(cells)
        record: Record = {}
        table.records.append(record)
        table.rows.append(number)
        for position, column, read in readers:
            if position < count and (cell := cells[position]) not in BLANKS:
                try:
                    record[column] = read(cell)
                except Ambiguous as doubt:
                    doubts.append((index, column, cell, doubt.meanings))
                except ValueError as error:
                    spoil(index, column, error)
        stray.update(at for at in unheaded if at < count and cells[at] != "")
        if index and index % PROGRESS_STEP == 0:
            intake.is_large = True
            intake.report(f"Reading {table.file}: {index:,} rows")
            if index >= limits.ROWS:
                raise BadFiles([Place(table.file).fault(limits.TOO_MANY_ROWS)])

    for index, column, cell, meanings in doubts:
        try:
            table.records[index][column] = reader.settle(cell, Ambiguous(meanings))
        except ValueError as error:
            spoil(index, column, error)
    if stray:
        numbers = some(str(position + 1) for position in sorted(stray))
        intake.warnings.append(f"Columns not read in {table.file}, having no heading: {numbers}.")


def _overflow(
    cells: Sequence[Cell], headings: Sequence[Cell], width: int, delimiter: str | None
) -> str | None:
    """Why a row that is wider than the header cannot be read, unless it only ends in blanks."""
    split = delimiter == "," and any(
        str(left).lstrip("-").isdigit() and str(right)[:1].isdigit()
        for left, right in pairwise(cells)
    )
    if any(cell != "" for cell in cells[width:]) or (split and len(cells) > len(headings)):
        advice = "put quotation marks round any number with a comma in it" if split else None
        return f"has more cells than the header; {advice or 'give each column a heading'}"
    return None


def require(table: Table, intake: Intake) -> None:
    """Report the empty cells of a table whose records do not go to the reference as they are."""
    for index, record in enumerate(table.records):
        for column in table.layout.required if table.layout else ():
            if column not in record and column not in table.spoilt.get(index, ()):
                table.spoilt.setdefault(index, set()).add(column)
                intake.faults.append(table.place(index, column).fault("is empty"))


def repeats(table: Table, columns: Sequence[str], intake: Intake) -> None:
    """Report each record that has the same values in these columns as an earlier one."""
    first: dict[tuple[Value | None, ...], int] = {}
    for index, record in enumerate(table.records):
        if columns[0] in record and table.spoilt.get(index, set()).isdisjoint(columns):
            earlier = first.setdefault(tuple(map(record.get, columns)), index)
            if earlier != index:
                cause = f"{quoted(record[columns[0]])} is already in row {table.rows[earlier]}"
                intake.faults.append(table.place(index, columns[0]).fault(cause))
