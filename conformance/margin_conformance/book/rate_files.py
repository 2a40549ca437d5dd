"""The layouts of exchange rates, each read into quotes."""

import re
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from .columns import RATES, Kind, Layout, plain
from .dates import possible_days
from .faults import BadFiles, Place
from .money_signs import currency_code, is_currency
from .published import CNB_HEADING
from .rate_ranges import judge
from .table import Table, require

_CNB = Layout(
    {"currency": "code", "rate": "quote", "per": "number"},
    required=("currency", "rate", "per"),
    aliases={"kod": "currency", "kurz": "rate", "mnozstvi": "per"},
    published=True,
)
# In the bank's English file, "Currency" heads the currency's name, and "Code" its code.
_CNB_IN_ENGLISH = Layout(
    {"code": "code", "rate": "quote", "per": "number"},
    required=("code", "rate", "per"),
    aliases={"amount": "per"},
    published=True,
)
_PORTAL = Layout(
    {"currency": "code", "currency_denom": "code", "date": "date", "rate": "quote", "key": "code"},
    required=("currency", "currency_denom", "date"),
    aliases={"timeperiod": "date", "obsvalue": "rate"},
    published=True,
)
_SERIES = re.compile(r"EXR\.D\.([A-Z]{3})\.EUR\.SP00\.A\b").search
_PAIR = re.compile(r"([A-Z]{3})[/ -]?([A-Z]{3})(?: (?i:curncy)|=X?)?").fullmatch
_ONE = Decimal(1)


class Quote(NamedTuple):
    """`units` of a currency are `worth` so much of another. `worth` is None in a faulty cell."""

    index: int  # type: ignore[assignment]
    column: str
    day: date | None
    currency: str
    against: str
    units: Decimal
    worth: Decimal | None

    def inverse(self) -> "Quote":
        units, worth = (self.worth, self.units) if self.worth else (self.units, None)
        return self._replace(currency=self.against, against=self.currency, units=units, worth=worth)


def _pair(text: str) -> tuple[str, str] | None:
    """EUR/USD is the worth of one euro in dollars."""
    found = _PAIR(text)
    return (found[1], found[2]) if found and all(map(is_currency, found.groups())) else None


def _is_quoted(heading: str) -> bool:
    is_code = (
        len(heading) == 3
        and heading.isalpha()
        and heading not in ("DAY", "PER", "BID", "ASK", "MID")
    )
    return bool(is_code or _SERIES(heading) or CNB_HEADING(heading) or _pair(heading))


def layout_for(headings: list[str]) -> Layout:
    names = set(map(plain, headings))
    if "obsvalue" in names:
        return _PORTAL
    if {"kurz", "kod"} <= names:
        return _CNB
    if {"code", "amount", "rate"} <= names:
        return _CNB_IN_ENGLISH
    quotes: dict[str, Kind] = {e.upper(): "quote" for e in headings if _is_quoted(e.upper())}
    if names & {"date", "datum"} and quotes and not names & {"rate", "currency", "ccy"}:
        return Layout({"date": "date", **quotes}, ("date",), {"datum": "date"}, published=True)
    return RATES


def is_assumed_ecb(table: Table, base: str) -> bool:
    """Whether only the likeness of its layout to the ECB's says which way it is quoted."""
    codes = table.headings.keys() - {"date"}
    is_wide = table.layout not in (RATES, _CNB, _CNB_IN_ENGLISH, _PORTAL)
    is_bare = is_wide and all(len(code) == 3 for code in codes)
    is_ecb = "EUR" not in codes and base in {"EUR", *codes}
    return (
        is_bare and is_ecb and ("rates" not in table.conventions or "eurofxref" in table.short_name)
    )


def is_published(table: Table) -> bool:
    series = any(map(_SERIES, table.headings)) or "eurofxref" in table.short_name
    return table.published or series or table.layout in (_CNB, _CNB_IN_ENGLISH, _PORTAL)


def quotes_in(table: Table, base: str, wanted: date) -> Iterator[Quote]:
    require(table)
    if table.layout is _PORTAL:
        return _portal(table)
    if table.layout in (RATES, _CNB, _CNB_IN_ENGLISH):
        return _by_row(table, base, wanted)
    return _by_column(table, base)


def _day(table: Table, index: int) -> date | None:
    written = table.records[index].get("date")
    if not written and "date" in table.headings:
        table.spoil(index, "date", "is empty")
    return date.fromisoformat(str(written)) if written else None


def _quote(
    table: Table, index: int, column: str, day: date | None, pair: tuple[str, str], units: Decimal
) -> Quote:
    record = table.records[index]
    for name in record.keys() & {column, "per"}:
        if Decimal(record[name]) <= 0:
            table.spoil(index, name, "must be more than zero")
    is_sound = table.spoilt.get(index, {}).keys().isdisjoint({column, "per", "date", "against"})
    return Quote(index, column, day, *pair, units, Decimal(record[column]) if is_sound else None)


def _by_row(table: Table, base: str, wanted: date) -> Iterator[Quote]:
    is_own = table.layout is RATES
    title = None if is_own else _date_in_title(table)
    for index, record in enumerate(table.records):
        day, written = (
            _day(table, index) or title,
            str(record.get("currency") or record.get("code") or ""),
        )
        stated = _pair(written) or ("against" in record and (written, str(record["against"])))
        pair = stated or (written, base if is_own else "CZK")
        try:
            currency_code(pair[0])
        except ValueError as error:
            table.spoil(index, "currency", str(error))
            continue
        units = Decimal(record.get("per", 1))
        if units > 0 and (meanings := table.open.get((index, "rate"))):
            # 24,335 koruny to the euro cannot be twenty-four thousand.
            fitting = [
                e
                for e in meanings.values()
                if Decimal(e) > 0 and judge(*pair, Decimal(e) / units, wanted) != "wild"
            ]
            if len(fitting) == 1:
                table.drop(index, "rate")
                record["rate"] = fitting[0]
        quote = _quote(table, index, "rate", day, pair, units)
        if is_own and not stated and table.conventions.get("rates") == "units-per-base":
            quote = quote._replace(currency=base, against=written)
        yield quote


def _by_column(table: Table, base: str) -> Iterator[Quote]:
    """A row for each day, and a column for each currency."""
    columns, as_ecb = {}, is_assumed_ecb(table, base)
    for heading in table.headings.keys() - {"date"}:
        if found := CNB_HEADING(heading):
            columns[heading] = (found[2], "CZK"), Decimal(found[1])
        elif found := _SERIES(heading):
            columns[heading] = ("EUR", found[1]), _ONE
        elif as_ecb or table.conventions.get("rates") == "units-per-base":
            columns[heading] = _pair(heading) or ("EUR" if as_ecb else base, heading), _ONE
        else:
            columns[heading] = _pair(heading) or (heading, base), _ONE
    for index, record in enumerate(table.records):
        day = _day(table, index)
        for heading in columns.keys() & {*record, *table.spoilt.get(index, ())}:
            yield _quote(table, index, heading, day, *columns[heading])


def _portal(table: Table) -> Iterator[Quote]:
    for index, record in enumerate(table.records):
        if "currency" in record and ("rate" in record or index in table.spoilt):
            if record.get("currency_denom") != "EUR":
                table.spoil(index, "rate", "is not for one euro: CURRENCY_DENOM must be EUR")
            if re.match(r"EXR(\.\w+){5}", key := str(record.get("key"))) and not _SERIES(key):
                table.spoil(
                    index, "rate", f"is of the series {key}, which is not the daily spot rate"
                )
            yield _quote(
                table, index, "rate", _day(table, index), ("EUR", str(record["currency"])), _ONE
            )


def _date_in_title(table: Table) -> date:
    for _, cells in reversed(table.title):
        if len(days := possible_days(str(cells[0]).partition("#")[0].strip())) == 1:
            return days[0]
    cause = "the Czech National Bank's layout needs its date above the header: 02.03.2026 #42"
    raise BadFiles([Place(table.file, 1).fault(cause)])
