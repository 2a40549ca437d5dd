"""The Python interface: what `call`, `interest`, `ask` and `init` do, as functions.

The names in `__all__` are kept from release to release. See docs/python.md.
"""

import re
from collections.abc import Mapping, Sequence
from datetime import date, datetime
from os import PathLike
from pathlib import Path
from typing import TypeVar

from margin_reference import Answer, Refusal, Unsupported, ask
from margin_reference.model.values import YEARS
from margin_reference.rules.interest import month_end

from .adapters.answer_file import AnswerFile
from .adapters.connect import connect
from .adapters.system import System
from .book import limits
from .book.agreement import AgreementFile, read_agreement
from .book.decoding import decode, read_bytes
from .book.drafting import draft
from .book.faults import BadFiles, Fault
from .book.intake import FileOptions, Intake, Progress, Source
from .book.interest_book import read_interest_book
from .book.mapping import read_mapping
from .book.margin_book import read_margin_book
from .book.sources import Sources
from .errors import CannotRun
from .samples import write_sample
from .statements.call import call_statement
from .statements.inquiry import Inquiry
from .statements.interest import interest_statement
from .statements.readings import other_readings, strained_choices
from .statements.reconciliation import export_questions, reconcile
from .statements.statement import CallStatement, InterestStatement, Statement
from .statements.what_if import alternatives

__all__ = [
    "Answer",
    "AnswerFile",
    "BadFiles",
    "CallStatement",
    "CannotRun",
    "Fault",
    "FileOptions",
    "InterestStatement",
    "Refusal",
    "Statement",
    "System",
    "Unsupported",
    "ask",
    "call",
    "connect",
    "draft_mapping",
    "export_questions",
    "init",
    "interest",
]

File = str | PathLike[str]
S = TypeVar("S", bound=Statement)


def call(
    agreement: File,
    *book: File,
    valuation_date: date,
    positions: File | None = None,
    margin: File | None = None,
    prices: File | None = None,
    rates: File | None = None,
    pending_calls: File | None = None,
    securities: File | None = None,
    received_at: datetime | None = None,
    rates_date: date | None = None,
    discharged: Sequence[str] = (),
    options: FileOptions | None = None,
    what_if: bool = False,
    against: System | None = None,
    progress: Progress | None = None,
) -> CallStatement:
    """The statement for one Valuation Date, or `BadFiles` with every fault.

    `agreement` is a TOML file, or a folder that holds agreement.toml and the tables. `book` is
    any further folders, workbooks and files. A `received_at` with no zone is in the annex's.
    Each of `discharged` is a party, or "PARTY:GROUP".
    """
    intake = Intake(options or FileOptions(), progress, named_day=_day(valuation_date))
    named = {
        "positions": positions,
        "margin": margin,
        "prices": prices,
        "rates": rates,
        "pending-calls": pending_calls,
        "securities": securities,
    }
    terms, sources = _open(agreement, book, named, intake)
    day, rates_day = _day(valuation_date), rates_date and _day(rates_date)
    parties = [discharged] if isinstance(discharged, str) else discharged
    read = read_margin_book(terms, sources, intake, day, rates_day, parties)
    return _completed(*call_statement(read, intake, day, received_at), what_if, against)


def interest(
    agreement: File,
    *book: File,
    month: str,
    day_count: str,
    balances: File | None = None,
    fixings: File | None = None,
    held_by: str | None = None,
    currency: str | None = None,
    interim_dates: Sequence[date] = (),
    options: FileOptions | None = None,
    what_if: bool = False,
    against: System | None = None,
) -> InterestStatement:
    """The interest for a month such as "2022-09", or `BadFiles` with every fault.

    `day_count` is "ACT/360" or "ACT/365". `held_by` and `currency` are needed only where the
    balances do not settle them; with neither, the currency is the Base Currency.
    """
    if not re.fullmatch("(19|20|21)[0-9]{2}-(0[1-9]|1[0-2])", month):
        raise CannotRun(f"--month must be a month such as 2022-09, not {month!r}")
    first = date.fromisoformat(f"{month}-01")
    intake = Intake(options or FileOptions(), named_day=month_end(first))
    terms, sources = _open(agreement, book, {"balances": balances, "fixings": fixings}, intake)
    read = read_interest_book(
        terms,
        sources,
        intake,
        month=first,
        day_count=day_count,
        held_by=held_by,
        currency=currency,
        interim_dates=[_day(each) for each in interim_dates],
    )
    return _completed(*interest_statement(read, intake), what_if, against)


def draft_mapping(
    agreement: File,
    *book: File,
    day: date | None = None,
    tables: Mapping[str, File | None] | None = None,
    options: FileOptions | None = None,
) -> str:
    """The text of a mapping that guesses at these files, to be checked before it is used.

    `tables` names the file of any table. Where `day` is in a file's name, any day may stand there.
    """
    path, places = _located(agreement, book)
    intake = Intake(options or FileOptions(), named_day=day)
    terms = read_agreement(path, intake).terms
    intake.stop_on_faults()
    assert terms
    return draft(places, {k: Path(v) for k, v in (tables or {}).items() if v}, terms, intake)


def init(edition: str, folder: File, *, workbook: bool = False) -> list[Path]:
    """Write a commented agreement and a sample book, and list the files. It replaces none."""
    return write_sample(edition, Path(folder), workbook=workbook)


def _day(day: date) -> date:
    if day.year not in YEARS:
        raise CannotRun(f"{day} is outside the years {YEARS[0]} to {YEARS[-1]}")
    return day.date() if isinstance(day, datetime) else day


def _located(agreement: File, book: Sequence[File]) -> tuple[Path, list[Path]]:
    path, places = Path(agreement), [Path(each) for each in book]
    return (path / "agreement.toml", places or [path]) if path.is_dir() else (path, places)


def _open(
    agreement: File, book: Sequence[File], named: Mapping[str, File | None], intake: Intake
) -> tuple[AgreementFile, Sources]:
    path, places = _located(agreement, book)
    intake.paths.append(path)
    beside = [place / "mapping.toml" for place in places if (place / "mapping.toml").is_file()]
    if saved := intake.options.mapping or next(iter(beside), None):
        text = decode(
            read_bytes(Path(saved), limits.AGREEMENT_BYTES), str(saved), "agreement", intake
        ).text
        intake.mapping, intake.mapping_file = read_mapping(text, Path(saved)), str(saved)
        intake.paths.append(Path(saved))
        intake.sources.append(Source("mapping", str(saved), None))
    # The tables are opened first, as their words can settle the agreement's code page.
    sources = Sources(places, {k: Path(v) if v else None for k, v in named.items()}, intake)
    return read_agreement(path, intake), sources


def _completed(statement: S, inquiry: Inquiry, what_if: bool, against: System | None) -> S:
    statement.warnings += strained_choices(inquiry)
    statement.other_readings = list(other_readings(inquiry))
    if against:
        statement.reconciliation = reconcile(inquiry, against)
    if what_if:
        statement.what_if = alternatives(inquiry)
    return statement
