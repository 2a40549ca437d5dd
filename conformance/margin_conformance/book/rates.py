"""Exchange rates, from a plain table or from a central bank's file as it is published."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Context, Decimal
from typing import NamedTuple

from margin_reference.model.agreement import Agreement

from .columns import Kind, Layout
from .dates import read_date
from .faults import Fault, Place
from .intake import Intake
from .numbers import Ambiguous
from .sources import Sources
from .staleness import is_stale, too_old
from .tables import Table, read_table, repeats, require

OWN = Layout(
    {"currency": "code", "rate": "number", "per": "number", "date": "date"},
    required=("currency", "rate"),
    aliases={"amount": "per", "units": "per", "exchangerate": "rate", "datum": "date"},
)
CNB = Layout(
    {"currency": "code", "rate": "quote", "per": "number"},
    required=("currency", "rate", "per"),
    aliases={"kod": "currency", "code": "currency", "kurz": "rate"}
    | {"mnozstvi": "per", "amount": "per"},
    published=True,
)
# In the bank's English file, "Currency" heads the currency's name, and "Code" its code.
CNB_IN_ENGLISH = Layout(
    {"code": "code", "rate": "quote", "per": "number"},
    required=("code", "rate", "per"),
    aliases={"amount": "per"},
    published=True,
)
PORTAL = Layout(
    {"currency": "code", "currency_denom": "code", "date": "date", "rate": "quote"},
    required=("currency", "currency_denom", "date"),
    aliases={"timeperiod": "date", "obsvalue": "rate"},
    published=True,
)
# Far more places than the reference keeps, so that a quotient leaves no residue to call.
_DIVISION = Context(prec=140)
_ONE = Decimal(1)


class Quote(NamedTuple):
    """`units` of a currency are worth `worth` in the currency against which it is quoted."""

    units: Decimal
    worth: Decimal
    row: int | None = None


class ExchangeRate(NamedTuple):
    """A rate that was used. `rate` is the Base Currency for one unit."""

    currency: str
    rate: Decimal
    date: date | None
    #: The file's own figures.
    basis: str

    @property
    def written(self) -> str:
        """To the 20 places that the protocol carries."""
        return f"{self.rate:.20f}".rstrip("0").rstrip(".")


@dataclass
class Rates:
    file: str = ""
    #: The currency against which all are quoted; the Base Currency in a plain table.
    against: str | None = None
    days: dict[date | None, dict[str, Quote]] = field(default_factory=lambda: defaultdict(dict))
    #: Currencies whose rows have been reported as faulty; all of them if `usable` is false.
    spoilt: set[str] = field(default_factory=set)
    usable: bool = True

    def rate(
        self, currency: str, agreement: Agreement, day: date, max_age: int
    ) -> ExchangeRate | Fault | None:
        """The latest rate on or before the day, or why there is none that can be used."""
        base = agreement.base_currency
        against = self.against or base
        needed = [each for each in (currency, base) if each != against]
        dates = [each for each, quotes in self.days.items() if all(c in quotes for c in needed)]
        if not dates:
            return None
        earlier = [each for each in dates if each is None or each <= day]
        dated = max(earlier, key=lambda each: each or date.min) if earlier else min(dates, key=str)
        quotes = {against: Quote(_ONE, _ONE)} | self.days[dated]
        place, pair = Place(self.file, quotes[needed[0]].row), f"from {currency} to {base}"
        if not earlier:
            return place.fault(f"a rate {pair} is needed for {day}, and the first is of {dated}")
        if dated and is_stale(agreement, dated, day, max_age):
            cause = f"a rate {pair} is needed for {day}, and the latest is of {dated}"
            return place.fault(f"{cause}, {too_old(max_age)}")
        own, home = quotes[currency], quotes[base]
        rate = _DIVISION.divide(
            _DIVISION.multiply(own.worth, home.units), _DIVISION.multiply(own.units, home.worth)
        )
        basis = (f"{c} {quotes[c].units:,f} = {against} {quotes[c].worth:,f}" for c in needed)
        return ExchangeRate(currency, rate, dated, "; ".join(basis))


def _layout(headings: list[str]) -> Layout:
    if "obsvalue" in headings:
        return PORTAL
    if "kurz" in headings and "kod" in headings:
        return CNB
    if {"code", "amount", "rate"} <= set(headings):
        return CNB_IN_ENGLISH
    codes = [each.upper() for each in headings if re.fullmatch("[a-z]{3}", each)]
    if "date" in headings and codes and "rate" not in headings and "currency" not in headings:
        quotes: dict[str, Kind] = dict.fromkeys(codes, "quote")
        return Layout({"date": "date", **quotes}, required=("date",), published=True)
    return OWN


def read_rates(sources: Sources, base: str | None, intake: Intake) -> Rates:
    table = read_table("rates", _layout, sources, intake)
    rates = Rates(table.file, usable=table.usable)
    if table.layout is None:
        return rates
    require(table, intake)
    if table.layout is OWN:
        quotes = _by_row(table, "currency", None, intake)
    elif table.layout in (CNB, CNB_IN_ENGLISH):
        rates.against, day = "CZK", _date_in_title(table, intake)
        rates.usable &= day is not None
        quotes = _by_row(table, table.layout.required[0], day, intake)
    else:
        rates.against = "EUR"
        quotes = _portal(table, intake) if table.layout is PORTAL else _by_column(table, intake)
    for index, column, day, currency, quote in quotes:
        if quote is None:
            rates.spoilt.add(currency)
        elif min(quote.units, quote.worth) <= 0:
            column = "per" if table.layout.columns.get("per") and quote.units <= 0 else column
            intake.faults.append(table.place(index, column).fault("must be more than zero"))
            rates.spoilt.add(currency)
        elif currency != (rates.against or base):
            rates.days[day][currency] = quote
        elif quote.units != quote.worth:
            cause = f"must be 1, as this table gives the worth of each currency in {currency}"
            intake.faults.append(table.place(index, column).fault(cause))
    return rates


#: A record's index, the column of its figure, its date, its currency, and its quote if sound.
Found = Iterator[tuple[int, str, date | None, str, Quote | None]]


def _day(text: object) -> date | None:
    return date.fromisoformat(str(text)) if text else None


def _by_row(table: Table, key: str, day: date | None, intake: Intake) -> Found:
    repeats(table, (key, "date"), intake)
    for index, record in enumerate(table.records):
        quote = None
        if "date" in table.headings and "date" not in record and index not in table.spoilt:
            intake.faults.append(table.place(index, "date").fault("is empty"))
        elif index not in table.spoilt:
            quote = Quote(Decimal(record.get("per", 1)), Decimal(record["rate"]), table.rows[index])
        yield index, "rate", _day(record.get("date")) or day, str(record.get(key)), quote


def _by_column(table: Table, intake: Intake) -> Found:
    """The ECB's file: a row for each day, and units for one euro."""
    repeats(table, ("date",), intake)
    if "EUR" in table.headings:
        cause = "the ECB's layout gives units for one euro, so it has no such column"
        intake.faults.append(Place(table.file, None, table.headings["EUR"]).fault(cause))
    for index, record in enumerate(table.records):
        day = _day(record.get("date"))
        for code in table.headings.keys() - {"date", "EUR"}:
            if code in table.spoilt.get(index, ()) or (code in record and day is None):
                yield index, code, day, code, None
            elif code in record:
                yield index, code, day, code, Quote(Decimal(record[code]), _ONE, table.rows[index])


def _portal(table: Table, intake: Intake) -> Found:
    repeats(table, ("date", "currency"), intake)
    for index, record in enumerate(table.records):
        code, day = str(record.get("currency")), _day(record.get("date"))
        if index in table.spoilt:
            yield index, "rate", day, code, None
        elif record["currency_denom"] != "EUR":
            intake.faults.append(table.place(index, "currency_denom").fault("must be EUR"))
        elif "rate" in record:
            yield index, "rate", day, code, Quote(Decimal(record["rate"]), _ONE, table.rows[index])


def _date_in_title(table: Table, intake: Intake) -> date | None:
    for _, cells in reversed(table.title):
        try:
            return _day(read_date(str(cells[0]).partition("#")[0].strip())[0])
        except (ValueError, Ambiguous):
            continue
    cause = "the Czech National Bank's layout needs its date above the header: 02.03.2026 #42"
    intake.faults.append(Place(table.file, 1).fault(cause))
    return None
