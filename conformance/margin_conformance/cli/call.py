"""`marginspec call`"""

import re
import sys
from datetime import datetime, time
from pathlib import Path
from typing import Annotated
from zoneinfo import ZoneInfo

import typer

from ..errors import CannotRun
from ..text import printable
from . import book_options as shared
from .book_options import day_of
from .options import file, several
from .system_options import ClientCert, ClientKey, Headers, Python, Timeout, Url


def call(
    agreement: shared.AgreementPath,
    date: Annotated[str, typer.Option("--date", metavar="DATE", help="The Valuation Date.")],
    book: shared.BookPaths = None,
    positions: Annotated[Path | None, file("--positions", "The Transactions.")] = None,
    margin: Annotated[Path | None, file("--margin", "The Margin that each party holds.")] = None,
    prices: Annotated[Path | None, file("--prices", "The securities' prices.")] = None,
    rates: Annotated[Path | None, file("--rates", "Exchange rates: yours, ECB or CNB.")] = None,
    pending_calls: Annotated[Path | None, file("--pending-calls", "Calls not yet met.")] = None,
    securities: Annotated[Path | None, file("--securities", "Issuers and maturities.")] = None,
    received_at: Annotated[
        str | None,
        typer.Option(
            metavar="TIME",
            help="When the call was received: 10:30 on the Valuation Date, or 2026-03-02T10:30. "
            "Without an offset or a zone such as Europe/London, it is the annex's own time.",
        ),
    ] = None,
    discharged: Annotated[
        list[str] | None,
        several("--discharged", "PARTY[:GROUP]", "A party that has performed in full."),
    ] = None,
    rates_date: Annotated[
        str | None,
        typer.Option(metavar="DATE", help="Take this day's exchange rates, not the annex's day's."),
    ] = None,
    mapping: shared.MappingFile = None,
    draft_mapping: shared.DraftMapping = None,
    conventions: shared.Conventions = None,
    confirm: shared.Confirm = None,
    counterparties: shared.Counterparties = None,
    max_rate_age: shared.MaxRateAge = 1,
    decimal: shared.DecimalMark = None,
    dates: shared.DateOrder = None,
    encoding: shared.Encoding = None,
    ignore_columns: shared.IgnoreColumns = None,
    what_if: shared.WhatIf = False,
    against: shared.Against = None,
    profile: shared.Profile = None,
    url: Url = None,
    headers: Headers = None,
    client_cert: ClientCert = None,
    client_key: ClientKey = None,
    python: Python = None,
    timeout: Timeout = 120.0,
    export: shared.Export = None,
    answers: shared.Answers = None,
    json: shared.JsonFile = None,
    html: shared.HtmlFile = None,
    working: shared.Detail = shared.Working.short,
) -> None:
    """Give the margin statement for your own agreement and book.

    Exit status: 0 done, 1 the other system disagrees, 2 could not run, 3 it did not answer.
    """
    from .. import api

    day = day_of("--date", date)
    options = shared.file_options(
        decimal=decimal,
        dates=dates,
        encoding=encoding,
        ignore_columns=ignore_columns,
        max_rate_age=max_rate_age,
        mapping=mapping,
        conventions=conventions,
        confirm=confirm,
        counterparties=counterparties,
    )
    if draft_mapping:
        named = {"positions": positions, "margin": margin, "prices": prices, "rates": rates}
        named |= {"pending-calls": pending_calls, "securities": securities}
        text = api.draft_mapping(agreement, *book or [], day=day, tables=named, options=options)
        shared.write_draft(draft_mapping, text)
        return
    outputs = shared.Outputs(json, html, export, answers, working)
    shown: list[str] = []

    def progress(doing: str) -> None:
        shown.append(doing)
        print(printable(doing), file=sys.stderr, flush=True)

    with shared.other_system(
        against, url, headers, python, answers, timeout, client_cert, client_key, profile
    ) as system:
        statement = api.call(
            agreement,
            *book or [],
            valuation_date=day,
            positions=positions,
            margin=margin,
            prices=prices,
            rates=rates,
            pending_calls=pending_calls,
            securities=securities,
            received_at=None if received_at is None else _instant(received_at, date),
            rates_date=None if rates_date is None else day_of("--rates-date", rates_date),
            discharged=discharged or (),
            options=options,
            what_if=what_if,
            against=system,
            progress=progress,
        )
    if shown:
        progress("Writing the statement")
    outputs.publish(statement)


def _instant(text: str, valuation_date: str) -> datetime:
    from ..book.dates import either_half_of_day

    text, zone = text.strip(), None
    if named := re.search(r" ([A-Za-z]+/[\w/+-]+|UTC)$", text):
        try:
            text, zone = text[: named.start()], ZoneInfo(named[1])
        except (KeyError, ValueError, OSError):
            raise CannotRun(
                f"--received-at: {named[1]} is not a zone such as Europe/London"
            ) from None
    if half := re.search(
        r"(?<![\d:])(0?[1-9]|1[0-2])(:\d\d)? ?([ap])\.?m\.?$", text, re.IGNORECASE
    ):
        hour = int(half[1]) % 12 + 12 * (half[3].lower() == "p")
        text = f"{text[: half.start()]}{hour:02}{half[2] or ':00'}"
    found = re.fullmatch(r"(?:(.+?)[T ]+)?(\d?\d)(:\d\d\S*)", text.strip(), re.IGNORECASE)
    if found and (cause := either_half_of_day(found[2], found[3][1:3])):
        raise CannotRun(f"--received-at: {cause}")
    try:
        if not found:
            raise ValueError
        clock = time.fromisoformat(found[2].zfill(2) + found[3].upper())
    except ValueError:
        examples = "10:30, 2026-03-02T10:30 or 2026-03-02T09:30Z"
        raise CannotRun(f"--received-at must be a time such as {examples}, not {text!r}") from None
    return datetime.combine(
        day_of("--received-at", found[1] or valuation_date), clock, clock.tzinfo or zone
    )
