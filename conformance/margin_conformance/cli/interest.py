"""`marginspec interest`"""

from pathlib import Path
from typing import Annotated

import typer

from . import book_options as shared
from .book_options import day_of
from .options import file, several
from .system_options import ClientCert, ClientKey, Headers, Python, Timeout, Url


def interest(
    agreement: shared.AgreementPath,
    month: Annotated[str, typer.Option(metavar="YYYY-MM", help="The month of accrual.")],
    day_count: Annotated[str, typer.Option(metavar="BASIS", help="ACT/360 or ACT/365.")],
    book: shared.BookPaths = None,
    balances: Annotated[Path | None, file("--balances", "The cash held from each day on.")] = None,
    fixings: Annotated[Path | None, file("--fixings", "The reference rate, in per cent.")] = None,
    held_by: Annotated[
        str | None, typer.Option(metavar="PARTY", help="The holder, unless the balances say.")
    ] = None,
    currency: Annotated[
        str | None,
        typer.Option(metavar="CODE", help="Of the cash; else the balances', or the Base Currency."),
    ] = None,
    interim_dates: Annotated[
        list[str] | None,
        several("--interim-date", "DATE", "A day on which the holder had to move Margin."),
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
    """Give a month's interest on Cash Margin under your own agreement.

    Exit status: 0 done, 1 the other system disagrees, 2 could not run, 3 it did not answer.
    """
    from .. import api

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
        named = {"balances": balances, "fixings": fixings}
        text = api.draft_mapping(agreement, *book or [], tables=named, options=options)
        shared.write_draft(draft_mapping, text)
        return
    outputs = shared.Outputs(json, html, export, answers, working)
    with shared.other_system(
        against, url, headers, python, answers, timeout, client_cert, client_key, profile
    ) as system:
        statement = api.interest(
            agreement,
            *book or [],
            month=month,
            day_count=day_count,
            balances=balances,
            fixings=fixings,
            held_by=held_by,
            currency=currency,
            interim_dates=[day_of("--interim-date", each) for each in interim_dates or []],
            options=options,
            what_if=what_if,
            against=system,
        )
    outputs.publish(statement)
