"""A table's records, each with its place and its faults."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import PurePath

from .cells import Value
from .columns import Layout
from .faults import Fault, Place, described, quoted
from .grid import Row
from .intake import Intake
from .money_signs import currencies_of

Record = dict[str, Value]


@dataclass
class Table:
    name: str = ""
    file: str = ""
    layout: Layout | None = None
    records: list[Record] = field(default_factory=list)
    rows: list[int] = field(default_factory=list)
    #: Each column's heading as the file has it.
    headings: dict[str, str] = field(default_factory=dict)
    title: list[Row] = field(default_factory=list)
    #: By record and column, the faults that stop the work if that record is used.
    spoilt: dict[int, dict[str, Fault]] = field(default_factory=dict)
    #: What each number that nothing in the file settles could mean.
    open: dict[tuple[int, str], dict[str, str]] = field(default_factory=dict)
    #: Each figure that was written with a currency sign or %: its record, its column and the sign.
    signs: list[tuple[int, str, str]] = field(default_factory=list)
    #: False where the table was given but could not be read, so nothing can be said to be missing.
    usable: bool = True
    #: Whether a mapping says how to read it, and whether it is a central bank's own download.
    mapped: bool = False
    published: bool = False
    conventions: dict[str, str] = field(default_factory=dict)
    #: Where the table is drawn from further files: the first record of each, and that file's table.
    further: list[tuple[int, "Table"]] = field(default_factory=list)

    def part(self, index: int) -> "Table":
        """The table of the file from which a record came."""
        return next((part for start, part in self.further[::-1] if index >= start), self)

    def place(self, index: int, column: str | None = None) -> Place:
        part = self.part(index)
        return Place(part.file, self.rows[index], column and part.headings.get(column, column))

    def heading(self, column: str) -> Place:
        return Place(self.file, None, self.headings.get(column, column))

    @property
    def short_name(self) -> str:
        return PurePath(self.file).name

    @property
    def is_dated(self) -> bool:
        return "date" in self.headings or bool(self.title and self.layout and self.layout.published)

    def remove(self, indices: set[int]) -> None:
        kept = [index for index in range(len(self.records)) if index not in indices]
        moved = {old: new for new, old in enumerate(kept)}
        self.records, self.rows = [self.records[e] for e in kept], [self.rows[e] for e in kept]
        self.spoilt = {moved[index]: each for index, each in self.spoilt.items() if index in moved}
        self.signs = [(moved[at], column, sign) for at, column, sign in self.signs if at in moved]

    def spoil(self, index: int, column: str, cause: str) -> None:
        self.spoilt.setdefault(index, {}).setdefault(column, self.place(index, column).fault(cause))

    def drop(self, index: int, column: str) -> None:
        """Forget a cell, and whatever was wrong with it."""
        self.records[index].pop(column, None)
        if self.spoilt.get(index, {}).pop(column, None) and not self.spoilt[index]:
            del self.spoilt[index]

    def extend(self, part: "Table") -> None:
        start = len(self.records)
        self.further.append((start, part))
        self.records += part.records
        self.rows += part.rows
        self.spoilt |= {start + index: each for index, each in part.spoilt.items()}
        self.signs += [(start + index, column, sign) for index, column, sign in part.signs]
        self.usable &= part.usable

    def report(self, intake: Intake, is_used: Callable[[int], bool] = lambda index: True) -> None:
        """The faults of the records that are used stop the work. The rest are noted."""
        unused: list[Fault] = []
        for index, faults in sorted(self.spoilt.items()):
            (intake.faults if is_used(index) else unused).extend(faults.values())
        note_unused(unused, intake)


def note_unused(faults: Iterable[Fault], intake: Intake) -> None:
    if lines := described(faults):
        more = f"; and {len(lines) - 4:,} more" if lines[4:] else ""
        intake.warnings.append(f"Faults in rows that are not used: {'; '.join(lines[:4])}{more}.")


def require(table: Table) -> None:
    """Find the empty cells of a table whose records do not go to the reference as they are."""
    for index, record in enumerate(table.records):
        for column in table.layout.required if table.layout else ():
            if column not in record:
                table.spoil(index, column, "is empty")


def check_signs(table: Table, currency_of: Callable[[Record, str], object]) -> None:
    """A currency sign in a figure must agree with its row, and stands for a currency left out."""
    for index, column, sign in table.signs:
        record, meant = table.records[index], currencies_of(sign)
        if column not in record or sign == "%":
            continue
        currency = currency_of(record, column)
        if currency is None and len(meant) == 1 and "currency" not in table.spoilt.get(index, ()):
            record["currency"] = meant[0]
        elif currency and currency not in meant:
            table.spoil(index, column, f"is written with {sign}, but must be in {currency}")


def repeats(table: Table, columns: Sequence[str], *, unless_equal: bool = False) -> None:
    """Find each record that has the same values in these columns as an earlier one."""
    first: dict[tuple[Value | None, ...], int] = {}
    for index, record in enumerate(table.records):
        if columns[0] in record and table.spoilt.get(index, {}).keys().isdisjoint(columns):
            earlier = first.setdefault(tuple(map(record.get, columns)), index)
            if earlier != index and not (unless_equal and record == table.records[earlier]):
                table.spoil(index, columns[0], already(table, index, earlier, record[columns[0]]))


def already(table: Table, index: int, earlier: int, what: object) -> str:
    file = table.part(earlier).file
    elsewhere = f" of {file}" if file != table.part(index).file else ""
    return f"{quoted(what)} is already in row {table.rows[earlier]}{elsewhere}"
