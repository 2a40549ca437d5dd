"""One reading of a set of files: the options for it, and all that it finds."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from ..errors import CannotRun
from . import mapping as saved
from .columns import TABLES, plain
from .conventions import check_confirmation, check_convention
from .faults import BadFiles, Fault, Place, described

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
    #: A saved mapping, in place of any mapping.toml beside the book.
    mapping: str | PathLike[str] | None = None
    #: Such as {"haircut": "discount"}, or {"margin.amounts": "thousands"} for one table.
    conventions: Mapping[str, str] = field(default_factory=dict)
    #: The checks whose doubts are overruled, such as "price".
    confirm: Sequence[str] = ()
    #: What the files call the counterparty, where that is not its name in the agreement.
    counterparties: Sequence[str] = ()

    def __post_init__(self) -> None:
        for name in ("ignore_columns", "confirm", "counterparties"):
            if isinstance(one := getattr(self, name), str):
                object.__setattr__(self, name, (one,))
        for key, stated in self.conventions.items():
            check_convention(key, stated)
        for check in self.confirm:
            check_confirmation(check)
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
    rows: int | None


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
    mapping: saved.Mapping = field(default_factory=lambda: saved.Mapping(format=1, tables={}))
    mapping_file: str = ""
    #: The Valuation Date, and the earliest day as of which a file may stand for it.
    day: date | None = None
    earliest: date | None = None
    #: The day whose values the annex uses.
    values_day: date | None = None
    base_currency: str | None = None
    #: The day that a mapping's file names stand for.
    named_day: date | None = None
    #: The counterparties that a file has shown to be neither party.
    other_counterparties: set[str] = field(default_factory=set)
    #: The rows that were left out, and the doubts that the user has overruled.
    left_out: list[str] = field(default_factory=list)
    confirmed: list[Fault] = field(default_factory=list)
    #: The conventions on which the tables were read.
    applied: dict[str, str] = field(default_factory=dict)

    def name(self, party: str) -> str:
        return self.parties.get(party, f"Party {party}")

    @property
    def knows_counterparty(self) -> bool:
        return bool(self.parties or self.options.counterparties)

    def party_called(self, name: str) -> str | None:
        """A or B; or "counterparty", where the user has not said which of them it is."""
        for party in ("A", "B"):
            own = [party, f"Party {party}", self.name(party)]
            also = [
                e
                for k, listed in self.mapping.counterparties.items()
                if plain(k) == plain(own[2])
                for e in listed
            ]
            if plain(name) in map(plain, own + also):
                return party
        return "counterparty" if plain(name) in map(plain, self.options.counterparties) else None

    def conventions(self, table: str, section: saved.Section) -> dict[str, str]:
        """An option prevails over the mapping, and in each a table's own over the general."""
        stated: dict[str, str] = {}
        for source in (self.mapping.conventions, section.conventions, self.options.conventions):
            for key in sorted(source, key=lambda key: "." in key):
                scope, _, name = key.rpartition(".")
                if scope in ("", table):
                    stated[name] = source[key]
                    self.applied[f"{table}.{name}" if source is section.conventions else key] = (
                        source[key]
                    )
        if owner := stated.get("signs-from"):
            if (party := self.party_called(owner)) not in ("A", "B"):
                known = ", ".join(["A", "B", *self.parties.values()])
                given = any(key.endswith("signs-from") for key in self.options.conventions)
                place = Place("--convention" if given else self.mapping_file)
                raise BadFiles(
                    [place.fault(f"signs-from is {owner!r}, and must be one of {known}")]
                )
            stated["signs-from"] = str(party)
        return stated

    def dated(self, pattern: str) -> str:
        for mark, form in (("{YYYY}", "%Y"), ("{MM}", "%m"), ("{DD}", "%d")):
            pattern = pattern.replace(
                mark, self.named_day.strftime(form) if self.named_day else "*"
            )
        return pattern

    def is_current(self, day: date) -> bool:
        return not (self.day and self.earliest) or self.earliest <= day <= self.day

    def confirms(self, check: str) -> bool:
        return check in self.options.confirm or check in self.mapping.confirm

    def doubted(self, place: Place, check: str, cause: str) -> Fault | None:
        """The fault of something implausible, unless the user has confirmed it."""
        if self.confirms(check):
            self.confirmed.append(place.fault(cause.partition(";")[0]))
            return None
        return place.fault(f"{cause}. If it is right as it stands, add --confirm {check}")

    def doubt(self, place: Place, check: str, cause: str) -> bool:
        """Whether that stops the work."""
        if fault := self.doubted(place, check, cause):
            self.faults.append(fault)
        return fault is not None

    def notes(self) -> list[str]:
        lines = described(self.confirmed)
        lines[8:] = [f"and {len(lines) - 8:,} more"] if lines[8:] else []
        confirmed = [f"Confirmed as it stands: {line}." for line in lines]
        return [*self.left_out, *confirmed, *self.warnings]

    def report(self, doing: str) -> None:
        if self.progress and self.is_large:
            self.progress(doing)

    def stop_on_faults(self) -> None:
        if self.faults:
            raise BadFiles(self.faults, self.warnings)
