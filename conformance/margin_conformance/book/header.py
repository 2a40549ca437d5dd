"""Which row of a grid is its header, and which column each heading stands for."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches

from . import limits
from .cells import CellReader
from .columns import Layout, plain
from .faults import BadFiles, Place, quoted
from .grid import Cell, Row
from .intake import Intake
from .mapping import Section
from .numbers import Ambiguous
from .table import Table
from .unread import is_harmless

#: The layout for a row of headings.
Layouts = Callable[[list[str]], Layout]
DRAFT = "add --draft-mapping mapping.toml, which writes a draft of a mapping for you to check"
#: A column that is the sum of several is read as `column+1`, `column+2` and so on.
PLUS = "+"


@dataclass
class Header:
    row: int
    cells: Sequence[Cell]
    #: Each position that is read, with its column. One position may serve several columns.
    columns: list[tuple[int, str]] = field(default_factory=list)
    #: The positions that are neither read nor ignored.
    unread: list[int] = field(default_factory=list)

    def position(self, heading: str) -> int | None:
        for same in (str.casefold, plain):
            found = [at for at, cell in enumerate(self.cells) if same(str(cell)) == same(heading)]
            if found and same(heading):
                return found[0]
        return None

    def of(self, column: str) -> int | None:
        return next((position for position, name in self.columns if name == column), None)


def words_in(cells: Sequence[Cell]) -> int:
    """How much a row looks like a header, where none of its headings is known."""
    texts = [cell for cell in cells if isinstance(cell, str) and re.match(r"\W?[^\W\d]", cell)]
    return len(texts) if len(texts) * 4 > 3 * sum(cell != "" for cell in cells) else 0


def listed(cells: Sequence[Cell]) -> str:
    return ", ".join(quoted(cell) for cell in cells[:60] if cell != "")


def read_header(
    table: Table, row: Row, section: Section, shared: Sequence[str] | None, intake: Intake
) -> Header:
    """`shared` holds the headings that other tables take from the same file, if any do."""
    assert table.layout
    header, layout = Header(*row), table.layout
    if len(header.cells) > limits.COLUMNS:
        cause = f"has more than {limits.COLUMNS} columns, which is the limit"
        raise BadFiles([Place(table.file, header.row).fault(cause)])

    def place(heading: object) -> Place:
        return Place(table.file, header.row, str(heading))

    fatal, parts = [], Counter[str]()
    twice = Counter(str(cell).casefold() for cell in header.cells)
    for column, heading in [*section.headings(), *(("", each) for each in section.filters)]:
        if (position := header.position(heading)) is None:
            cause = f"is in the mapping, but not in the header, which has {listed(header.cells)}"
            fatal.append(place(heading).fault(cause))
        elif twice[heading.casefold()] > 1:
            fatal.append(place(heading).fault("is in the header twice"))
        elif column:
            name = f"{column}{PLUS}{parts[column]}" if parts[column] else column
            parts[column] += 1
            header.columns.append((position, name))
            table.headings[name] = str(header.cells[position])

    others = [*intake.options.ignore_columns, *section.ignore, *section.filters, *(shared or ())]
    ignored = {plain(each) or each for each in others}
    taken, known = {position for position, _ in header.columns}, layout.headings
    # Prices that are drawn from another table's file take only what the mapping gives them.
    is_guest = shared is not None and not layout.counted
    for position, cell in enumerate(header.cells):
        found = None if is_guest else known.get(plain(cell))
        if position in taken or (plain(cell) or cell or str(position + 1)) in ignored:
            continue
        if found is None or found in section.columns or found in section.fixed:
            header.unread.append(position)
        elif found in table.headings:
            cause = f"is in the header twice: {quoted(table.headings[found])} also gives {found}"
            fatal.append(place(cell).fault(f"{cause}; add --ignore-column with one heading"))
        else:
            header.columns.append((position, found))
            table.headings[found] = str(cell)
    if layout.published or is_guest:
        header.unread = []

    stated = {*table.headings, *section.fixed}
    needed = layout.required
    if (
        table.mapped or "signs-from" in table.conventions
    ) and layout.required_if_mapped is not None:
        needed = layout.required_if_mapped
    lacking = [name for name in needed if name not in stated]
    if lacking and not fatal:
        raise BadFiles([Place(table.file, header.row).fault(_lacks(table, header, lacking))])
    absent = [name for name in layout.columns if name not in stated]
    for cell in (header.cells[position] for position in header.unread):
        close = get_close_matches(plain(cell), {plain(each) for each in absent}, n=1, cutoff=0.8)
        if close and not is_harmless(str(cell), table):
            cause = f"is not a known column; call it {known[close[0]]}, or add --ignore-column"
            fatal.append(place(cell).fault(f"{cause} with its heading"))
    fatal += [
        Place(table.file, number).fault(
            f"looks like data, but stands above the header, row {header.row}"
        )
        for number, above in table.title
        if _is_data(above, header, layout, intake)
    ]
    if fatal:
        raise BadFiles(fatal)
    return header


def _lacks(table: Table, header: Header, lacking: list[str]) -> str:
    columns = f"column{'s' * (len(lacking) > 1)} {', '.join(lacking)}"
    if not header.columns and not words_in(header.cells):
        return f"has no header; it needs the {columns}"
    found = f"lacks the {columns}; its headings are {listed(header.cells)}"
    if table.mapped:
        return f"{found}. Name the heading under [{table.name}.columns] in the mapping"
    return f"{found}. Rename them, or {DRAFT}"


def _is_data(cells: Sequence[Cell], header: Header, layout: Layout, intake: Intake) -> bool:
    """A title may hold anything, short of a figure and every column that a record needs."""
    reader, read = CellReader("", intake), set()
    for position, name in header.columns:
        if position < len(cells) and cells[position] != "" and PLUS not in name:
            try:
                reader.reader(layout.columns[name], "%")(cells[position])
            except Ambiguous:
                pass
            except ValueError:
                return False
            read.add(name)
    figures = {layout.columns[name] for name in read} & {
        "number",
        "amount",
        "price",
        "quote",
        "fixing",
    }
    return read >= set(layout.required) and bool(figures)
