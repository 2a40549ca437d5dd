"""A grid as records: find the header, and read each cell below it."""

from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from itertools import chain, islice, pairwise

from margin_reference.model.values import other

from . import limits
from .cells import BLANKS, Bare, CellReader, Value, as_text, is_zero
from .columns import Layout, plain
from .faults import BadFiles, Place
from .grid import Cell, Grid, Row
from .header import PLUS, Header, Layouts, read_header, words_in
from .headings import check_headings
from .intake import PROGRESS_STEP, Intake, Source
from .mapping import Section, misfits
from .money_signs import Marked
from .numbers import EXACT, Ambiguous
from .selection import Selection
from .sources import Holder, Sources
from .table import Record, Table
from .titles import check_title
from .unread import is_watched, judge_unread


def read_table(
    name: str,
    layouts: Layout | Layouts,
    sources: Sources,
    intake: Intake,
    restate: Callable[[Table, Intake], None] = lambda table, intake: None,
) -> Table:
    """`restate` puts each file's records into the protocol's terms, before they are joined."""
    parts = []
    for holder in sources.holders(name):
        try:
            restate(part := _read_part(name, layouts, holder, intake), intake)
            parts.append(part)
        except BadFiles as error:
            intake.faults += error.faults
            parts.append(Table(name, usable=False))
    if not parts:
        return Table(name, usable=name not in sources.given and sources.complete)
    for part in parts[1:]:
        parts[0].extend(part)
    return parts[0]


def _read_part(name: str, layouts: Layout | Layouts, holder: Holder, intake: Intake) -> Table:
    section = holder.section or Section()
    mapped = {plain(heading) for _, heading in section.headings()}

    def layout_of(cells: Sequence[Cell]) -> Layout:
        if isinstance(layouts, Layout):
            return layouts
        return layouts([] if mapped else [str(cell) for cell in cells])

    def score(cells: Sequence[Cell]) -> tuple[int, int]:
        cells = cells[: limits.COLUMNS]
        known = mapped | layout_of(cells).headings.keys()
        return len({plain(cell) for cell in cells} & known), words_in(cells)

    if unfit := misfits(name, section, layout_of([])):
        raise BadFiles(Place(intake.mapping_file, None, key).fault(cause) for key, cause in unfit)
    conventions = intake.conventions(name, section)
    grid = holder.grid(name, score, conventions, intake)
    start = list(islice(grid.rows, limits.HEADER_ROWS))
    if not start:
        raise BadFiles([Place(grid.file).fault("is empty; a table needs at least its header")])
    at = max(range(len(start)), key=lambda index: score(start[index][1])[0])
    if not score(start[at][1])[0]:
        at = max(range(len(start)), key=lambda index: words_in(start[index][1]))
    table = Table(name, grid.file, layout_of(start[at][1]), title=start[:at])
    table.mapped, table.published = bool(mapped or section.products), grid.published
    table.conventions = conventions
    header = read_header(table, start[at], section, holder.shared, intake)
    check_title(table, header.row, intake)
    _read_rows(table, grid, header, section, chain(start[at + 1 :], grid.rows), intake)
    check_headings(table, intake)
    intake.sources.append(Source(name, table.file, len(table.records)))
    return table


def _translated(
    read: Callable[[Cell], Value], words: dict[str, str], owner: str | None
) -> Callable[[Cell], Value | None]:
    """In a mapping, "us" is the party from whose side the signs are, and "" is an empty cell."""
    sides = {"us": owner, "them": other("A" if owner == "A" else "B")} if owner else {}
    meanings = {word.casefold(): sides.get(meant, meant) for word, meant in words.items()}

    def translate(cell: Cell) -> Value | None:
        meant = meanings.get(as_text(cell).casefold(), cell)
        if meant in ("us", "them") and not owner:
            raise ValueError(f'is mapped to "{meant}", which needs the convention signs-from')
        return None if meant == "" else read(meant)

    return translate


def _read_rows(
    table: Table, grid: Grid, header: Header, section: Section, rows: Iterable[Row], intake: Intake
) -> None:
    assert table.layout
    owner, scale = table.conventions.get("signs-from"), table.conventions.get("percentages")
    reader = CellReader(table.name, intake, grid.delimiter, grid.doubtful, scale)
    kinds = {
        column: table.layout.columns[column.partition(PLUS)[0]] for _, column in header.columns
    }
    words = section.values | ({"type": section.products} if section.products else {})
    readers: list[tuple[int, str, Callable[[Cell], Value | None]]] = []
    for position, column in header.columns:
        plainly = reader.reader(kinds[column], table.headings[column])
        if column in words:
            readers.append((position, column, _translated(plainly, words[column], owner)))
        elif column != "counterparty":
            readers.append((position, column, plainly))
    fixed = _fixed(table, section, reader, owner)
    selection, headings = Selection(table, header, grid, section, intake), header.cells
    width = max(position for position, cell in enumerate(headings) if cell != "") + 1
    unread: dict[int, set[Cell]] = {at: set() for at in header.unread if at < width}
    watched = [(at, unread[at]) for at in unread if is_watched(str(headings[at]), table)]
    doubts: list[tuple[int, str, Cell, dict[str, str]]] = []

    for number, cells in rows:
        if cells == headings:
            continue  # a header repeated on each page
        if len(cells) > width and (cause := _overflow(cells, headings, width, grid.delimiter)):
            intake.faults.append(Place(table.file, number).fault(cause))
            table.usable = False
            continue
        if not selection.takes(number, cells):
            continue
        index, count = len(table.records), len(cells)
        record: Record = dict(fixed)
        table.records.append(record)
        table.rows.append(number)
        for position, column, read in readers:
            if position < count and (cell := cells[position]) not in BLANKS:
                try:
                    if (value := read(cell)) is not None:
                        record[column] = value
                except Ambiguous as doubt:
                    doubts.append((index, column, cell, doubt.meanings))
                except ValueError as error:
                    if not is_zero(cell):  # which fills a party, a date or a currency left empty
                        table.spoil(index, column, str(error))
        for position, held in watched:
            held.update(cells[position : position + 1])
        if index and index % PROGRESS_STEP == 0:
            intake.is_large = True
            intake.report(f"Reading {table.file}: {index:,} rows")
            if index >= limits.ROWS:
                raise BadFiles([Place(table.file).fault(limits.TOO_MANY_ROWS)])

    for index, column, cell, meanings in doubts:
        try:
            money = kinds[column] == "amount"
            table.records[index][column] = reader.settle(cell, Ambiguous(meanings), money=money)
        except ValueError as error:
            table.spoil(index, column, str(error))
            table.open[index, column] = meanings
    if reader.marked or reader.bare:
        _note_signs(table, reader, [k for k in kinds if kinds[k] in ("percentage", "fixing")])
    _add_up(table, [column for column in kinds if PLUS in column])
    selection.finish()
    for position in grid.feeding({position for position, _ in header.columns}) & unread.keys():
        unread[position].clear()  # it is already in the result of a formula that is read
    judge_unread(table, header.row, [(at, str(headings[at]), unread[at]) for at in unread], intake)


def _fixed(table: Table, section: Section, reader: CellReader, owner: str | None) -> Record:
    assert table.layout
    fixed = {}
    for column, text in section.fixed.items():
        read = _translated(reader.reader(table.layout.columns[column]), {"-": text}, owner)
        try:
            if (value := read("-")) is not None:
                fixed[column] = value
        except (ValueError, Ambiguous) as error:
            cause = str(error) if isinstance(error, ValueError) else f"{text!r} is ambiguous"
            raise BadFiles(
                [Place(table.file, None, column).fault(f"as fixed by the mapping, {cause}")]
            ) from None
    return fixed


def _note_signs(table: Table, reader: CellReader, percentages: list[str]) -> None:
    for index, record in enumerate(table.records):
        for column, value in record.items():
            if isinstance(value, Marked):
                table.signs.append((index, column.partition(PLUS)[0], value.sign))
                record[column] = str(value)
    for column in percentages:
        cells = [(at, each[column]) for at, each in enumerate(table.records) if column in each]
        if any(not isinstance(cell, Bare) and not is_zero(cell) for _, cell in cells):
            for index, cell in cells:
                if isinstance(cell, Bare):
                    cause = (
                        "has no % sign, unlike others in its column:"
                        f" {reader.either_scale(cell[:-1])}"
                    )
                    table.spoil(index, column, cause)
                    del table.records[index][column]


def _add_up(table: Table, parts: list[str]) -> None:
    for part in parts:
        column = part.partition(PLUS)[0]
        for index, record in enumerate(table.records):
            if fault := table.spoilt.get(index, {}).pop(part, None):
                table.spoilt[index].setdefault(column, fault)
            if part in record:
                total = EXACT.add(Decimal(record.get(column, 0)), Decimal(record.pop(part)))
                record[column] = f"{total:f}"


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
