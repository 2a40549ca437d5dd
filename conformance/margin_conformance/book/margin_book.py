"""The day's tables, put together as the facts of `margin_return` and `margin_call`."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from margin_reference import Refusal
from margin_reference.model import errors
from margin_reference.model.agreement import Agreement
from margin_reference.registry import load_edition
from margin_reference.rules.edition import Edition

from ..suite.cases import Json
from . import columns, limits
from .agreement import AgreementFile
from .cells import keyword, party_named
from .faults import BadFiles, Fault, Place
from .intake import Intake
from .rates import ExchangeRate, Rates, read_rates
from .sources import Sources
from .tables import Record, Table, read_table, repeats, require

_LISTS = {
    "transactions": ("positions", columns.POSITIONS),
    "margin": ("margin", columns.MARGIN),
    "pending_calls": ("pending-calls", columns.PENDING_CALLS),
}
_BY_SECURITY = {"prices": columns.PRICES, "securities": columns.SECURITIES}
# Exports often fill these on every row, with a value that says nothing.
_SILENT: Record = {"margin_excluded": False, "affected": True, "legally_eligible": True}
_NIL = ("accrued_interest", "unpaid_distributions")


@dataclass
class MarginBook:
    agreement: AgreementFile
    #: By the protocol's name for each.
    tables: dict[str, Table]
    rates: Rates
    params: Json
    #: The day whose exchange rates are wanted.
    rates_date: date
    used: list[ExchangeRate] = field(default_factory=list)
    #: Why a currency has no rate. It is a fault only if the rate turns out to be needed.
    unusable: dict[str, Fault] = field(default_factory=dict)

    def place(self, path: errors.Path) -> Place:
        """Where a field of the question came from."""
        name, *rest = path or ("agreement",)
        if name == "agreement":
            return self.agreement.place(path[1:])
        if name not in self.tables:
            option = {"valuation_date": "date", "exchange_rates": "rates"}.get(str(name), name)
            return Place(f"--{option}".replace("_", "-"))
        table = self.tables[str(name)]
        if rest and isinstance(rest[0], str):
            found = (i for i, each in enumerate(table.records) if each.get("security") == rest[0])
            rest[0] = next(found, rest[0])
        if not rest or isinstance(rest[0], str):
            return Place(table.file or f"--{name}")
        return table.place(rest[0], str(rest[1]) if rest[1:] else None)


def rules_of(edition: str) -> Edition:
    rules = load_edition(edition)
    if not isinstance(rules, Edition):
        raise BadFiles([Place(edition).fault("is not an edition that can value a book")])
    return rules


def read_margin_book(
    agreement: AgreementFile,
    sources: Sources,
    intake: Intake,
    day: date,
    rates_date: date | None,
    discharged: Sequence[str],
) -> MarginBook:
    terms = agreement.terms
    tables = {key: read_table(*spec, sources, intake) for key, spec in _LISTS.items()}
    tables |= {key: read_table(key, spec, sources, intake) for key, spec in _BY_SECURITY.items()}
    rates = read_rates(sources, terms.base_currency if terms else None, intake)
    positions, margin = tables["transactions"], tables["margin"]
    if sources.complete and "positions" not in sources.given:
        cause = "no positions were given; name their file, or a folder or workbook that has them"
        intake.faults.append(Place("--positions").fault(cause))
    if "margin" not in sources.given:
        intake.warnings.append("No table of Margin was given, so neither party holds any.")
    if len(positions.records) + len(margin.records) > limits.ROWS:
        raise BadFiles([Place(f"{positions.file} with {margin.file}").fault(limits.TOO_MANY_ROWS)])

    params: Json = {"agreement": agreement.params, "valuation_date": day.isoformat()}
    for key in _BY_SECURITY:
        params[key] = _by_security(tables[key], intake)
    for table in (positions, margin):
        repeats(table, ("id",), intake)
        for record in table.records:
            _drop_what_says_nothing(record, params["prices"])
    params |= {key: tables[key].records for key in _LISTS}
    params["discharged"] = _discharges(discharged, intake)
    book = MarginBook(agreement, tables, rates, params, rates_date or day)
    if terms:
        _spell_groups(book, terms)
        if rates_date is None and any(rates.days):
            try:
                book.rates_date = rules_of(terms.edition).values_as_of(terms, day).date
            except Refusal as refusal:
                intake.faults += [book.place(p.path).fault(p.cause) for p in refusal.problems]
        _choose_rates(book, terms, intake)
    return book


def _by_security(table: Table, intake: Intake) -> dict[str, Record]:
    require(table, intake)
    repeats(table, ("security",), intake)
    return {
        str(record["security"]): {key: each for key, each in record.items() if key != "security"}
        for index, record in reversed(list(enumerate(table.records)))
        if index not in table.spoilt
    }


def _drop_what_says_nothing(record: Record, prices: Json) -> None:
    for column, value in _SILENT.items():
        if record.get(column) is value:
            del record[column]
    for column in _NIL:
        if column in record and not Decimal(record[column]):
            del record[column]
    if "security" in record and record.get("type") != "repo" and "amount" not in record:
        price = prices.get(str(record["security"]))
        if "currency" in record and (price is None or price["currency"] == record["currency"]):
            del record["currency"]


def _discharges(stated: Sequence[str], intake: Intake) -> list[Json]:
    found = []
    for each in stated:
        party, _, group = each.partition(":")
        try:
            discharge = {"party": party_named(party.strip(), intake.parties)}
            found.append(discharge | ({"group": group.strip()} if group else {}))
        except ValueError as error:
            intake.faults.append(Place("--discharged").fault(str(error)))
    return found


def _spell_groups(book: MarginBook, terms: Agreement) -> None:
    """The default groups are keywords, so "Securities loans" names one of them."""
    if rules_of(terms.edition).scope(terms) == "by_type":
        lists = [book.params[key] for key in ("margin", "pending_calls", "discharged")]
        for records in (*lists, book.agreement.params.get("independent_amounts", [])):
            for record in records:
                if "group" in record:
                    record["group"] = keyword(record["group"])


def _choose_rates(book: MarginBook, terms: Agreement, intake: Intake) -> None:
    records = book.params["transactions"] + book.params["margin"]
    held = {record.get("security") for record in records}
    priced = [price for name, price in book.params["prices"].items() if name in held]
    currencies = {each["currency"] for each in records + priced if "currency" in each}
    for currency in sorted(currencies - {terms.base_currency}):
        found = book.rates.rate(currency, terms, book.rates_date, intake.options.max_rate_age)
        if isinstance(found, ExchangeRate):
            book.used.append(found)
        elif found:
            book.unusable[currency] = found
    book.params["exchange_rates"] = {rate.currency: rate.written for rate in book.used}
