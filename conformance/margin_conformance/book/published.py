"""Central banks' downloads that are no plain table, restated as one."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from itertools import chain, islice
from typing import Any
from xml.etree import ElementTree

from .columns import plain
from .faults import BadFiles, Place
from .grid import Cell, Grid, Row
from .intake import Intake

#: Each of PRIBOR's terms as the Czech National Bank names it: in English, in Czech, and in JSON.
_TERMS = {
    "1-day": ("1day", "1den", "oneday"),
    "1-week": ("1week", "7dni", "oneweek"),
    "2-weeks": ("2weeks", "14dni", "twoweeks"),
    "1-month": ("1month", "1mesic", "onemonth"),
    "3-months": ("3months", "3mesice", "threemonth"),
    "6-months": ("6months", "6mesicu", "sixmonth"),
    "1-year": ("1year", "1rok", "oneyear"),
}
CNB_HEADING = re.compile(r"(10*) ([A-Z]{3})").fullmatch


def from_markup(text: str, file: str, table: str) -> Grid | None:
    """None unless the text is XML or JSON. A row's number is its place in the file's list."""
    start = text.lstrip()[:2000]
    if re.match(r"<[?!a-zA-Z]", start):
        rows = _from_xml(text, start, Place(file), table)
    elif re.match(r'\{\s*"|\[\s*[{\[]', start):
        rows = _from_json(text, Place(file), table)
    else:
        return None
    return Grid(file, enumerate(rows), published=True)


def _from_xml(text: str, start: str, place: Place, table: str) -> list[list[Cell]]:
    if "vocabulary/2002-08-01/eurofxref" not in start or table != "rates":
        kind = "XML, and the only XML that is read is the ECB's exchange rates"
        if re.search("<html|<table", start, re.IGNORECASE):
            kind = "a web page (HTML)"
        if "office:spreadsheet" in start:
            kind = "a spreadsheet in XML form"
        raise BadFiles([place.fault(f"is {kind}; give the {table} as .xlsx or CSV")])
    try:
        if "<!DOCTYPE" in text:
            raise ElementTree.ParseError("it declares a document type, which the ECB's does not")
        root = ElementTree.fromstring(text.lstrip())
    except ElementTree.ParseError as error:
        raise BadFiles([place.fault(f"is not sound XML: {error}")]) from None
    days = [
        (day.attrib["time"], {each.get("currency"): each.get("rate", "") for each in day})
        for day in root.iter()
        if "time" in day.attrib
    ]
    codes = list(dict.fromkeys(code for _, rates in days for code in rates))
    header: list[Cell] = ["Date", *(f"EXR.D.{code}.EUR.SP00.A" for code in codes)]
    rows: list[list[Cell]] = [
        [day.strip(), *(rates.get(code, "").strip() for code in codes)] for day, rates in days
    ]
    return [header, *rows]


def _from_json(text: str, place: Place, table: str) -> list[list[Cell]]:
    try:
        written = json.loads(text, parse_float=Decimal, parse_int=Decimal)
    except (ValueError, RecursionError) as error:
        raise BadFiles([place.fault(f"is not sound JSON: {error}")]) from None
    written = written if isinstance(written, dict) else {}
    listed = written.get("rates") or written.get("pribs") or [written.get("czeoniaDaily")]
    entries = (
        listed if isinstance(listed, list) and all(isinstance(e, dict) for e in listed) else [{}]
    )
    keys = {key for each in entries for key in each}

    def rows(**columns: str) -> list[list[Cell]]:
        return [list(columns), *([_cell(e.get(key)) for key in columns.values()] for e in entries)]

    if table == "rates" and {"validFor", "currencyCode"} <= keys:
        entries = [each | {"against": "CZK"} for each in entries]
        return rows(
            date="validFor", currency="currencyCode", against="against", per="amount", rate="rate"
        )
    if table == "fixings" and {"validFor", "volumeInCZKmio"} <= keys:
        return rows(date="validFor", CZEONIA="rate")
    if table == "fixings" and {"validFor", "pribor"} <= keys:
        return rows(date="validFor", term="period", PRIBOR="pribor")
    cause = (
        f"is JSON, but not the Czech National Bank's list of {table}"
        if table in ("rates", "fixings")
        else "is JSON"
    )
    raise BadFiles([place.fault(f"{cause}; give the {table} as .xlsx or CSV")])


def _cell(value: Any) -> Cell:
    if isinstance(value, Decimal) and abs(value.adjusted()) < 30:
        return value
    return "" if value is None else str(value).strip()


def restated(grid: Grid, table: str, conventions: Mapping[str, str], intake: Intake) -> Grid:
    """The Czech National Bank's files for a year, and its PRIBOR. Any other is left as it is."""
    if table not in ("rates", "fixings"):
        return grid
    start = list(islice(grid.rows, 8))
    rows = chain(start, grid.rows)
    for at, (_, cells) in enumerate(start):
        names = [plain(cell) for cell in cells]
        if table == "rates" and _is_year_header(cells):
            return replace(grid, rows=_under_one_header(list(rows)[at:]), published=True)
        if table == "fixings" and "pribor" in names and {"pribid", "term", "termin"} & set(names):
            term = conventions.get("pribor", "1-day")
            intake.warnings.append(f"The {term} PRIBOR was taken from {grid.file}.")
            above = start[at - 1][1] if at else []
            return replace(
                grid, rows=_pribor(list(rows)[at:], above, term, grid.file), published=True
            )
    grid.rows = rows
    return grid


def _is_year_header(cells: Any) -> bool:
    quotes = [cell for cell in cells[1:] if cell != ""]
    return bool(quotes) and all(CNB_HEADING(str(cell).upper()) for cell in quotes)


def _under_one_header(rows: list[Row]) -> Iterator[Row]:
    """The bank repeats the header, with other columns, when its list of currencies changes."""
    headers = [cells[1:] for _, cells in rows if _is_year_header(cells)]
    every = list(dict.fromkeys(cell for cells in headers for cell in cells if cell != ""))
    yield rows[0][0], ["Date", *every]
    for number, cells in rows:
        if _is_year_header(cells):
            current = cells[1:]
        else:
            figures = dict(zip(current, cells[1:], strict=False))
            yield (
                number,
                [cells[0], *(figures.get(each, "") for each in every), *cells[len(current) + 1 :]],
            )


def _pribor(rows: list[Row], above: Any, term: str, file: str) -> Iterator[Row]:
    (number, header), *data = rows
    names = [plain(cell) for cell in header]
    yield number, ["Date", "PRIBOR"]
    data = [(row, [*cells, *[""] * len(names)]) for row, cells in data if cells != header]
    if terms := [at for at, name in enumerate(names) if name in ("term", "termin")]:
        # A row for each term. A single day's file has its date above the header.
        for row, cells in data:
            if plain(cells[terms[0]]) in _TERMS[term]:
                day = cells[names.index("date")] if "date" in names else next(iter(above), "")
                yield row, [day, cells[names.index("pribor")]]
        return
    # A pair of columns for each term, which is named above the first of the pair.
    found = [at + 1 for at, cell in enumerate(above) if plain(cell) in _TERMS[term]]
    if not found or names[found[0] : found[0] + 1] != ["pribor"]:
        cause = f"has no {term} PRIBOR: the line above the header must name the terms"
        raise BadFiles([Place(file, number).fault(cause)])
    yield from ((row, [cells[0], cells[found[0]]]) for row, cells in data)
