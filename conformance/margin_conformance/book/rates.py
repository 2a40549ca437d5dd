"""The exchange rate to use for a currency on a day."""

from collections import defaultdict
from datetime import date
from decimal import Context, Decimal
from typing import NamedTuple

from margin_reference.model.agreement import Agreement

from .faults import BadFiles, Fault
from .intake import Intake
from .rate_files import Quote, is_assumed_ecb, is_published, quotes_in
from .rate_ranges import Verdict, judge
from .staleness import is_stale, too_old
from .table import Table, already, note_unused

# Far more places than the reference keeps, so that a quotient leaves no residue to call.
_DIVISION = Context(prec=140)
_ONE = Decimal(1)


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


class Rates:
    """A table's quotes, each restated against the one currency that they have in common."""

    def __init__(self, table: Table, terms: Agreement | None, day: date, intake: Intake) -> None:
        self._table, self._terms, self._day, self._intake = table, terms, day, intake
        self.file, self.usable = table.file, table.usable
        self._days: dict[date | None, dict[str, Quote]] = defaultdict(dict)
        self._against = base = terms.base_currency if terms else ""
        self._raised: set[Fault] = set()
        quotes: list[Quote] = []
        try:
            quotes = list(quotes_in(table, base, day)) if terms and table.layout else []
        except BadFiles as error:
            intake.faults += error.faults
            self.usable = False
        pairs = {frozenset((each.currency, each.against)) for each in quotes}
        if pairs and base not in (common := frozenset.intersection(*pairs)) and common:
            self._against = quotes[0].against if quotes[0].against in common else min(common)
        for quote in quotes:
            if self._against in (quote.currency, quote.against):
                self._keep(quote if quote.against == self._against else quote.inverse())
        self.currencies = {code for quoted in self._days.values() for code in quoted}

    def _keep(self, quote: Quote) -> None:
        table = self._table
        if quote.currency == quote.against:
            if quote.worth and quote.units != quote.worth:
                cause = (
                    f"must be 1, as this table gives the worth of each currency in {quote.against}"
                )
                self._intake.faults.append(table.place(quote.index, quote.column).fault(cause))
            return
        earlier = self._days[quote.day].setdefault(quote.currency, quote)
        if (
            earlier.worth
            and quote.worth
            and earlier.worth * quote.units != quote.worth * earlier.units
        ):
            table.spoil(
                quote.index,
                quote.column,
                f"{already(table, quote.index, earlier.index, quote.currency)}, at another rate",
            )
            quote = quote._replace(worth=None)
        if quote.worth is None:
            self._days[quote.day][quote.currency] = quote

    def _fault(self, quote: Quote) -> Fault:
        faults = self._table.spoilt[quote.index]
        self._raised.add(fault := faults.get(quote.column) or next(iter(faults.values())))
        return fault

    def note_the_rest(self) -> None:
        faults = (each for row in self._table.spoilt.values() for each in row.values())
        note_unused((each for each in faults if each not in self._raised), self._intake)

    def rate(self, currency: str) -> ExchangeRate | Fault | None:
        """The latest rate on or before the day, or why there is none that can be used."""
        assert self._terms
        base, day, against = self._terms.base_currency, self._day, self._against
        needed = [each for each in (currency, base) if each != against]
        dates = [each for each, quotes in self._days.items() if all(c in quotes for c in needed)]
        earlier = [each for each in dates if each is None or each <= day]
        dated = (
            max(earlier, key=lambda each: each or date.min)
            if earlier
            else min(dates, key=str, default=None)
        )
        # A row whose date cannot be read may be the very one that is wanted.
        undated = self._days.get(None, {}) if dated != day else {}
        for quote in (undated[code] for code in needed if code in undated):
            if quote.worth is None:
                return self._fault(quote)
        if not dates:
            return None
        quotes = [self._days[dated][code] for code in needed]
        place, pair = self._table.place(quotes[0].index), f"from {currency} to {base}"
        if not earlier:
            return place.fault(f"a rate {pair} is needed for {day}, and the first is of {dated}")
        if dated and is_stale(
            self._terms, dated, day, allowed := self._intake.options.max_rate_age
        ):
            cause = f"a rate {pair} is needed for {day}, and the latest is of {dated}"
            return place.fault(f"{cause}, {too_old(allowed)}")
        above = below = _ONE
        for quote in quotes:
            if quote.worth is None:
                return self._fault(quote)
            if fault := self._implausible(quote):
                return fault
            times, over = (
                (quote.worth, quote.units)
                if quote.currency == currency
                else (quote.units, quote.worth)
            )
            above, below = _DIVISION.multiply(above, times), _DIVISION.multiply(below, over)
        return ExchangeRate(
            currency, _DIVISION.divide(above, below), dated, "; ".join(map(_shown, quotes))
        )

    def _verdict(self, quote: Quote) -> Verdict:
        if quote.worth is None:
            return "open"
        return judge(quote.currency, quote.against, quote.worth / quote.units, self._day)

    def _implausible(self, quote: Quote) -> Fault | None:
        assert self._terms and quote.worth
        table, verdict = self._table, self._verdict(quote)
        if verdict == "right" or is_published(table):
            return None
        base, convention = self._terms.base_currency, table.conventions.get("rates")
        as_ecb = is_assumed_ecb(table, base)
        turn = "base-per-unit" if as_ecb or convention == "units-per-base" else "units-per-base"
        advice = f"if the file is quoted that way, add --convention rates={turn}"
        inverse = _shown(quote._replace(currency=quote.against, against=quote.currency))
        others = {self._verdict(each) for each in self._days[quote.day].values()}
        if verdict == "inverted":
            cause = (
                f"says that {_shown(quote)}, which is implausible; it probably means {inverse}:"
                f" {advice}"
            )
        elif verdict == "wild":
            cause = (
                f"says that {_shown(quote)}, which is implausible; it may be for 100 units, which a"
                " column per can say"
            )
        elif "inverted" in others and not convention:
            cause = (
                f"says that {_shown(quote)}, but other rates here look inverted; it may mean"
                f" {inverse}: {advice}"
            )
        elif as_ecb and "right" not in others:
            cause = (
                f"is read as the ECB quotes it, {_shown(quote)}, but nothing settles that; it may"
                f" mean {inverse}: {advice}"
            )
        else:
            return None
        return self._intake.doubted(table.place(quote.index, quote.column), "rate", cause)


def _shown(quote: Quote) -> str:
    return f"{quote.currency} {quote.units:,f} = {quote.against} {quote.worth:,f}"
