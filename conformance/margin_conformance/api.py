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

from .adapters.answer_file import AnswerFile
from .adapters.connect import connect
from .adapters.system import System
from .book.agreement import AgreementFile, read_agreement
from .book.faults import BadFiles, Fault
from .book.intake import FileOptions, Intake, Progress
from .book.interest_book import read_interest_book
from .book.margin_book import read_margin_book
from .book.sources import Sources
from .errors import CannotRun
from .samples import write_sample
from .statements.call import call_statement
from .statements.inquiry import Inquiry
from .statements.interest import interest_statement
from .statements.model import CallStatement, InterestStatement, Statement
from .statements.reconciliation import export_questions, reconcile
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
    intake = Intake(options or FileOptions(), progress)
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
    intake = Intake(options or FileOptions())
    terms, sources = _open(agreement, book, {"balances": balances, "fixings": fixings}, intake)
    read = read_interest_book(
        terms,
        sources,
        intake,
        month=date.fromisoformat(f"{month}-01"),
        day_count=day_count,
        held_by=held_by,
        currency=currency,
        interim_dates=[_day(each) for each in interim_dates],
    )
    return _completed(*interest_statement(read, intake), what_if, against)


def init(edition: str, folder: File, *, workbook: bool = False) -> list[Path]:
    """Write a commented agreement and a sample book, and list the files. It replaces none."""
    return write_sample(edition, Path(folder), workbook=workbook)


def _day(day: date) -> date:
    if day.year not in YEARS:
        raise CannotRun(f"{day} is outside the years {YEARS[0]} to {YEARS[-1]}")
    return day.date() if isinstance(day, datetime) else day


def _open(
    agreement: File, book: Sequence[File], named: Mapping[str, File | None], intake: Intake
) -> tuple[AgreementFile, Sources]:
    path, places = Path(agreement), [Path(each) for each in book]
    if path.is_dir():
        path, places = path / "agreement.toml", places or [path]
    intake.paths.append(path)
    # The tables are opened first, as their words can settle the agreement's code page.
    sources = Sources(places, {k: Path(v) if v else None for k, v in named.items()}, intake)
    return read_agreement(path, intake), sources


def _completed(statement: S, inquiry: Inquiry, what_if: bool, against: System | None) -> S:
    if against:
        statement.reconciliation = reconcile(inquiry, against)
    if what_if:
        statement.what_if = alternatives(inquiry)
    return statement
