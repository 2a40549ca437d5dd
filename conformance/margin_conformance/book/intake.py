"""One reading of a set of files: the options for it, and all that it finds."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ..errors import CannotRun
from .columns import TABLES
from .faults import BadFiles, Fault

Progress = Callable[[str], None]
#: One choice for every file, or choices by table, where the key "" stands for the rest.
Choice = str | Mapping[str, str] | None
#: Progress is reported after this many rows, and never for a smaller book.
PROGRESS_STEP = 10_000
_ALLOWED = {"decimal": ("point", "comma"), "dates": ("day-first", "month-first")}


@dataclass(frozen=True)
class FileOptions:
    """What the files do not settle for themselves."""

    #: "point" or "comma"
    decimal: Choice = None
    #: "day-first" or "month-first"
    dates: Choice = None
    #: A code page, such as "windows-1250"
    encoding: Choice = None
    ignore_columns: Sequence[str] = ()
    #: The Business Days by which an exchange rate or a fixing may lag.
    max_rate_age: int = 1

    def __post_init__(self) -> None:
        if self.max_rate_age < 0:
            raise CannotRun("--max-rate-age must not be negative")
        for option in ("decimal", "dates", "encoding"):
            for table, choice in self._by_table(option).items():
                if table not in ("", "agreement", *TABLES):
                    known = ", ".join(["agreement", *TABLES])
                    raise CannotRun(f"--{option}: there is no table {table!r}; there are {known}")
                if option == "encoding":
                    try:
                        "a".encode(choice)
                    except (LookupError, ValueError):
                        raise CannotRun(f"--encoding: {choice!r} is not a code page") from None
                elif choice not in _ALLOWED[option]:
                    raise CannotRun(f"--{option} must be {' or '.join(_ALLOWED[option])}")

    def _by_table(self, option: str) -> Mapping[str, str]:
        choice: Choice = getattr(self, option)
        return {"": choice} if isinstance(choice, str) else choice or {}

    def chosen(self, option: str, table: str) -> tuple[str | None, str | None]:
        """The choice for this table by name, and the choice for every file."""
        choices = self._by_table(option)
        return choices.get(table), choices.get("")


class Source(NamedTuple):
    """A table that was read."""

    table: str
    file: str
    rows: int


@dataclass
class Intake:
    options: FileOptions = field(default_factory=FileOptions)
    progress: Progress | None = None
    faults: list[Fault] = field(default_factory=list)
    #: What did not stop the work, but must stand in the statement.
    warnings: list[str] = field(default_factory=list)
    sources: list[Source] = field(default_factory=list)
    #: Every file that was opened, none of which an output may replace.
    paths: list[Path] = field(default_factory=list)
    #: The parties' names, by letter.
    parties: dict[str, str] = field(default_factory=dict)
    #: Accented words from files whose encoding is certain, which can settle another's code page.
    words: set[str] = field(default_factory=set)
    is_large: bool = False

    def report(self, doing: str) -> None:
        if self.progress and self.is_large:
            self.progress(doing)

    def stop_on_faults(self) -> None:
        if self.faults:
            raise BadFiles(self.faults, self.warnings)
