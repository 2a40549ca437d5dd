"""What `call` and `interest` share: their options, and what they do with a statement."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import CannotRun
from .options import file, several

if TYPE_CHECKING:
    from ..adapters.system import System
    from ..book.intake import FileOptions
    from ..statements.statement import Statement

# A system may send the working of a large book along with its answer.
_MOST_REPLY_BYTES = 256 * 1024 * 1024


class Working(StrEnum):
    none = "none"
    short = "short"
    full = "full"


AgreementPath = Annotated[
    Path,
    typer.Argument(
        metavar="AGREEMENT", help="A TOML file, or a folder with agreement.toml and the tables."
    ),
]
BookPaths = Annotated[
    list[Path] | None,
    typer.Argument(
        metavar="BOOK", help="Folders, workbooks or files, whose tables are found by name."
    ),
]
DecimalMark = Annotated[
    list[str] | None,
    several("--decimal", "[TABLE=]MARK", "point or comma, where a file leaves 1,234 open."),
]
DateOrder = Annotated[
    list[str] | None,
    several("--dates", "[TABLE=]ORDER", "day-first or month-first, for 03/04/2026."),
]
Encoding = Annotated[
    list[str] | None,
    several("--encoding", "[TABLE=]NAME", "The code page of files that are not Unicode."),
]
IgnoreColumns = Annotated[
    list[str] | None, several("--ignore-column", "HEADING", "A column that is not to be read.")
]
MappingFile = Annotated[
    Path | None,
    file("--mapping", "How to read your system's exports; else the book's mapping.toml."),
]
DraftMapping = Annotated[
    Path | None, file("--draft-mapping", "Write a draft of a mapping for these files, and stop.")
]
Conventions = Annotated[
    list[str] | None,
    several(
        "--convention", "[TABLE.]NAME=CHOICE", "How the files write a figure: haircut=discount."
    ),
]
Confirm = Annotated[
    list[str] | None,
    several("--confirm", "CHECK", "What was refused as implausible is right as it stands."),
]
Counterparties = Annotated[
    list[str] | None, several("--counterparty", "NAME", "What the files call the counterparty.")
]
MaxRateAge = Annotated[
    int,
    typer.Option(
        metavar="DAYS", help="The Business Days by which a rate, a price or a book may lag."
    ),
]
WhatIf = Annotated[
    bool, typer.Option("--what-if", help="Show the result under other readings and editions.")
]
Against = Annotated[
    str | None,
    typer.Option(
        "--against",
        "--adapter",
        metavar="COMMAND|URL",
        help="Reconcile with the system behind this adapter, as --url and --python also do.",
    ),
]
Export = Annotated[Path | None, file("--export", "Write the questions, for another system.")]
Profile = Annotated[Path | None, file("--profile", "That system's profile, in place of its own.")]
Answers = Annotated[Path | None, file("--answers", "Reconcile with its answers to --export.")]
JsonFile = Annotated[Path | None, file("--json", "Write the statement as JSON; - prints it.")]
HtmlFile = Annotated[Path | None, file("--html", "Write the statement as a printable page.")]
Detail = Annotated[Working, typer.Option("--working", help="How much working to print.")]


def day_of(option: str, text: str) -> date:
    from ..book.dates import read_date
    from ..book.numbers import Ambiguous

    try:
        day = date.fromisoformat(read_date(text)[0])
    except Ambiguous as doubt:
        meanings = " or ".join(doubt.meanings.values())
        raise CannotRun(f"{option} {text} is ambiguous; write {meanings}") from None
    except ValueError as error:
        raise CannotRun(f"{option}: {error}") from None
    return day


def file_options(
    *,
    decimal: list[str] | None,
    dates: list[str] | None,
    encoding: list[str] | None,
    ignore_columns: list[str] | None,
    max_rate_age: int,
    mapping: Path | None,
    conventions: list[str] | None,
    confirm: list[str] | None,
    counterparties: list[str] | None,
) -> "FileOptions":
    from ..book.intake import FileOptions

    def by_table(option: str, choices: list[str] | None) -> dict[str, str]:
        chosen: dict[str, str] = {}
        for table, _, choice in (each.rpartition("=") for each in choices or []):
            if chosen.setdefault(table, choice) != choice:
                raise CannotRun(f"{option} is given twice; name a table, as in margin={choice}")
        return chosen

    stated: dict[str, str] = {}
    for name, _, choice in (each.partition("=") for each in conventions or []):
        if stated.setdefault(name, choice) != choice:
            raise CannotRun(
                f"--convention {name} is given twice; name a table, as in margin.{name}"
            )
    return FileOptions(
        by_table("--decimal", decimal),
        by_table("--dates", dates),
        by_table("--encoding", encoding),
        ignore_columns or (),
        max_rate_age,
        mapping,
        stated,
        confirm or (),
        counterparties or (),
    )


def write_draft(path: Path, text: str) -> None:
    from ..files import write_atomically
    from ..text import printable

    if path.exists():
        raise CannotRun(f"nothing was written, as {path} already exists")
    write_atomically(path, text)
    print(
        printable(f"Wrote a draft to {path}. Check each guess, and delete the line 'draft = true'.")
    )
    print("Then run the command again with --mapping in place of --draft-mapping.")


@contextmanager
def other_system(
    against: str | None,
    url: str | None,
    headers: list[str] | None,
    python: str | None,
    answers: Path | None,
    timeout: float,
    client_cert: Path | None,
    client_key: Path | None,
    profile: Path | None = None,
) -> Iterator["System | None"]:
    from ..adapters.answer_file import AnswerFile
    from ..adapters.connect import connect

    named = [each for each in (against, url, python, answers) if each is not None]
    if len(named) > 1:
        raise CannotRun("name one system: with --against, --url, --python or --answers")
    if against and against.lower().startswith(("http://", "https://")):
        against, url = None, against
    for option, given in (
        ("header", headers),
        ("client-cert", client_cert),
        ("client-key", client_key),
    ):
        if given and url is None:
            raise CannotRun(f"--{option} needs a URL")
    if profile and not named:
        raise CannotRun("--profile needs a system to reconcile with")

    def bounded(system: "System") -> "System":
        if profile is None:
            return system
        from ..profiles.claims import read_claim
        from ..statements.other_system import UnderProfile

        return UnderProfile(system, read_claim(profile))

    if answers or not named:
        yield bounded(AnswerFile(answers)) if answers else None
        return
    with connect(
        adapter=against,
        url=url,
        headers=headers or (),
        python=python,
        timeout=timeout,
        client_cert=client_cert,
        client_key=client_key,
        max_reply_bytes=_MOST_REPLY_BYTES,
    ) as system:
        yield bounded(system)


@dataclass
class Outputs:
    json: Path | None
    html: Path | None
    export: Path | None
    answers: Path | None
    working: Working

    def __post_init__(self) -> None:
        from ..files import check_distinct, check_writable

        self._prints_json = str(self.json) == "-"
        self._files = [None if self._prints_json else self.json, self.html, self.export]
        for path in filter(None, self._files):
            check_writable(path)
        check_distinct(*self._files, self.answers)

    def publish(self, statement: "Statement") -> None:
        """Write and print the statement, and exit as its reconciliation says."""
        from ..files import write_atomically
        from ..statements.reconciliation import export_questions

        for path in filter(None, self._files):
            if path.exists() and any(path.samefile(each) for each in statement.paths):
                raise CannotRun(f"cannot write {path}: it is one of the files that were read")
        if self.json and not self._prints_json:
            write_atomically(self.json, statement.json_pieces())
        if self.html:
            write_atomically(self.html, statement.html_pieces())
        if self.export:
            export_questions(statement, self.export)
        if self._prints_json:
            sys.stdout.writelines(statement.json_pieces())
        else:
            print(statement.to_text(self.working.value))
        raise typer.Exit(statement.reconciliation.exit_status if statement.reconciliation else 0)
