"""What is wrong with the user's files, each fault with its place."""

from collections import defaultdict
from collections.abc import Iterable
from difflib import get_close_matches
from itertools import groupby
from typing import NamedTuple

from ..errors import CannotRun
from ..text import printable


class Place(NamedTuple):
    """`row` is a line of a text file or a row of a sheet; `column` is a heading or a key."""

    file: str
    row: int | None = None
    column: str | None = None

    def fault(self, cause: str) -> "Fault":
        return Fault(self.file, self.row, self.column, cause)


class Fault(NamedTuple):
    """One thing to mend."""

    file: str
    row: int | None
    column: str | None
    cause: str


class BadFiles(CannotRun):
    """The files cannot be used as they are. `faults` holds every reason that was found."""

    def __init__(self, faults: Iterable[Fault], notes: Iterable[str] = ()) -> None:
        found = list(dict.fromkeys(faults))
        files = list(dict.fromkeys(fault.file for fault in found))
        self.faults = sorted(found, key=lambda fault: (files.index(fault.file), fault.row or 0))
        count = len(self.faults)
        heading = "1 thing to mend:" if count == 1 else f"{count:,} things to mend:"
        # A file or a column that was not read is often the real cause.
        lines = [*described(self.faults), *(f"Please note: {note}" for note in notes)]
        super().__init__("\n  ".join([heading, *map(printable, lines)]))


def described(faults: Iterable[Fault]) -> list[str]:
    """A line for each fault, or for each run of rows with the same one."""
    alike: dict[tuple[str, str | None, str], list[int]] = defaultdict(list)
    for file, row, column, cause in faults:
        alike[file, column, cause] += [] if row is None else [row]
    lines = []
    for (file, column, cause), rows in alike.items():
        place = [file]
        if file.lower().endswith(".toml"):
            place += [f"line {row}" for row in rows] + ([column] if column else [])
        else:
            place += [f"row{'s' * (len(rows) > 1)} {_runs(rows)}"] if rows else []
            place += [f"column {column}"] if column else []
        lines.append(f"{', '.join(place)}: {cause}")
    return lines


def _runs(rows: list[int]) -> str:
    runs = [
        [row for _, row in run]
        for _, run in groupby(enumerate(rows), key=lambda pair: pair[1] - pair[0])
    ]
    return ", ".join(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs)


def quoted(value: object) -> str:
    text = str(value)
    return repr(text if len(text) <= 60 else f"{text[:57]}...")


def some(names: Iterable[str]) -> str:
    """A list for a sentence, cut short where it is long."""
    listed = list(names)
    more = f" and {len(listed) - 8:,} more" if len(listed) > 8 else ""
    return ", ".join(listed[:8]) + more


def suggestion(word: str, known: Iterable[str]) -> str:
    close = get_close_matches(word.lower(), list(known), n=1, cutoff=0.75)
    return f"; did you mean {close[0]}?" if close else ""
