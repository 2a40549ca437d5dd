"""The day's tables, put together as the facts of `margin_return` and `margin_call`."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any

from pydantic import TypeAdapter, ValidationError

from margin_reference import Refusal
from margin_reference.model import errors
from margin_reference.model.agreement import Agreement
from margin_reference.model.validation import problems_in
from margin_reference.registry import load_edition
from margin_reference.rules.edition import Edition

from ..suite.cases import Json
from . import agreeing, limits, names, plausibility
from .agreement import AgreementFile
from .cells import keyword, party_named
from .faults import BadFiles, Fault, Place
from .intake import Intake
from .money_signs import MINOR_UNITS
from .own_facts import TABLE_OF, layouts_of, record_model
from .prices import Prices, restate_prices
from .rate_files import layout_for
from .rates import ExchangeRate, Rates
from .restating import refuse_minor_units, restate
from .sources import Sources
from .staleness import earliest_allowed
from .table import Record, Table, check_signs, repeats, require
from .tables import read_table

_LISTS = ("transactions", "margin", "pending_calls")


@dataclass
class MarginBook:
    agreement: AgreementFile
    #: By the protocol's name for each.
    tables: dict[str, Table]
    rates: Rates
    prices: Prices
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
            rest[0] = (
                self.prices.index.get(rest[0], rest[0])
                if name == "prices"
                else next(found, rest[0])
            )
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
    rules, values_day = rules_of(terms.edition) if terms else None, day
    refusal = None
    try:
        values_day = rules.values_as_of(terms, day).date if rules and terms else day
    except NotImplementedError:
        pass  # the edition names no other day
    except Refusal as found:
        refusal = found  # which matters only if a rate or a price is dated
    intake.day, intake.values_day = day, values_day
    if terms:
        intake.base_currency = terms.base_currency
        intake.earliest = earliest_allowed(terms, values_day, intake.options.max_rate_age)

    layouts = layouts_of(rules)
    tables = {
        key: read_table(TABLE_OF[key], layouts[key], sources, intake, restate) for key in _LISTS
    }
    tables["prices"] = read_table("prices", layouts["prices"], sources, intake, restate_prices)
    tables["securities"] = read_table("securities", layouts["securities"], sources, intake)
    quotes = read_table("rates", layout_for, sources, intake)
    positions, margin = tables["transactions"], tables["margin"]
    sources.lacks("positions")
    if "margin" not in sources.given:
        intake.warnings.append("No table of Margin was given, so neither party holds any.")
    elif margin.file and not margin.records:
        intake.warnings.append(f"{margin.file} has no Margin, so neither party holds any.")
    if len(positions.records) + len(margin.records) > limits.ROWS:
        raise BadFiles([Place(f"{positions.file} with {margin.file}").fault(limits.TOO_MANY_ROWS)])

    held = _largest_holdings(positions, margin)
    rates = Rates(quotes, terms, rates_date or values_day, intake)
    prices = Prices(tables["prices"], held, values_day, rates.currencies, intake)
    params: Json = {
        "agreement": agreement.params,
        "valuation_date": day.isoformat(),
        "prices": prices.params,
        "securities": _issues(
            tables["securities"], held, record_model(rules, "securities"), intake
        ),
        **{key: tables[key].records for key in _LISTS},
        "discharged": _discharges(discharged, intake),
    }
    book = MarginBook(agreement, tables, rates, prices, params, rates_date or values_day)
    for table in (positions, margin):
        repeats(table, ("id",))
        _settle_currencies(table, book, intake)
    if terms:
        if refusal and ((quotes.is_dated and not rates_date) or tables["prices"].is_dated):
            intake.faults += [book.place(p.path).fault(p.cause) for p in refusal.problems]
        _in_base_currency(tables["pending_calls"], terms.base_currency)
        _spell_groups(book, terms)
        _choose_rates(book, terms, held)
        _check_plausibility(book, terms, intake)
    for key in _LISTS:
        tables[key].report(intake)
    return book


def _largest_holdings(*tables: Table) -> dict[str, Decimal]:
    held: dict[str, Decimal] = {}
    for record in (each for table in tables for each in table.records if "security" in each):
        name, quantity = str(record["security"]), Decimal(record.get("quantity", 0))
        held[name] = max(held.get(name, quantity), quantity)
    return held


def _issues(
    table: Table, held: Mapping[str, Decimal], model: TypeAdapter[Any], intake: Intake
) -> dict[str, Record]:
    require(table)
    repeats(table, ("security",), unless_equal=True)
    for index, record in enumerate(table.records):
        try:
            if index not in table.spoilt:
                model.validate_python([{k: each for k, each in record.items() if k != "security"}])
        except ValidationError as error:
            for problem in problems_in(error):
                table.spoil(
                    index, str(next(iter(problem.path[1:]), "maturity_date")), problem.cause
                )
    table.report(
        intake,
        lambda index: (
            table.records[index].get("security") in held or "security" in table.spoilt[index]
        ),
    )
    return {
        str(record["security"]): {key: each for key, each in record.items() if key != "security"}
        for index, record in reversed(list(enumerate(table.records)))
        if index not in table.spoilt
    }


def _settle_currencies(table: Table, book: MarginBook, intake: Intake) -> None:
    """A holding of securities is in the currency of its price, which its row may repeat."""
    prices = book.prices

    def priced_in(record: Record) -> object:
        return prices.params.get(str(record.get("security")), {}).get("currency")

    def currency_of(record: Record, column: str) -> object:
        by_price = "security" in record and column in ("quantity", "unpaid_distributions")
        return (priced_in(record) or "") if by_price else record.get("currency")

    check_signs(table, currency_of)
    for index, record in enumerate(table.records):
        if "security" not in record:
            continue
        if "currency" in record and record.get("type") != "repo" and "amount" not in record:
            code = str(record["currency"])
            # A mapped file's one currency column is that of the trade, whatever the security's.
            if table.part(index).mapped or priced_in(record) in (None, code, MINOR_UNITS.get(code)):
                del record["currency"]
        if "unpaid_distributions" in record and record["security"] in prices.minor:
            cause = (
                f"is taken to be in {priced_in(record)}, though the price is in hundredths of it"
            )
            intake.doubt(table.place(index, "unpaid_distributions"), "price", cause)
    refuse_minor_units(table, book.rates.currencies)


def _in_base_currency(calls: Table, base: str) -> None:
    check_signs(calls, lambda record, column: base)
    for index, record in enumerate(calls.records):
        if record.pop("currency", base) != base:
            calls.spoil(index, "currency", f"must be {base}: a call is in the Base Currency")


def _check_plausibility(book: MarginBook, terms: Agreement, intake: Intake) -> None:
    positions, margin = book.tables["transactions"], book.tables["margin"]
    rules = rules_of(terms.edition)
    plausibility.check_ratios(positions, rules, intake)
    rates = {terms.base_currency: Decimal(1)} | {each.currency: +each.rate for each in book.used}
    judged = plausibility.check_cover(positions, book.prices, rates, intake)
    headings = " ".join(each.headings.get("quantity", "") for each in (positions, margin))
    by_nominal = re.search("nominal|face|notional", headings, re.IGNORECASE) is not None
    book.prices.check_units(judged, book.params["securities"], by_nominal)
    plausibility.check_interest(margin, intake)
    eligible = "the agreement's eligible securities"
    listed = [
        *terms.security_percentages,
        *(e.security for e in terms.eligible_by_party if e.security),
    ]
    names.check_names(margin, "security", listed, eligible, intake)
    names.check_unlisted(margin, listed, {*book.prices.index, *book.params["securities"]}, intake)
    if not book.params["discharged"]:
        agreeing.check_not_empty(positions, margin, intake)
    by_type = rules.scope(terms) == "by_type"
    agreeing.check_sides(positions, margin, book.prices, rates, by_type, intake)
    if column := {"named": "group", "each": "id"}.get(rules.scope(terms)):
        groups = {str(record[column]) for record in positions.records if column in record}
        for table in (margin, book.tables["pending_calls"]):
            names.check_names(table, "group", groups, "the positions' groups", intake)
        for name, entries in agreed_by_group(book.agreement.params).items():
            slips = names.slips((each.get("group", "") for each in entries), groups)
            for index, entry in enumerate(entries):
                if meant := slips.get(entry.get("group", "")):
                    cause = f"is not among the positions' groups; it is probably {meant!r}"
                    intake.doubt(book.agreement.place((name, index, "group")), "names", cause)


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


def agreed_by_group(agreement: Json) -> dict[str, list[Json]]:
    """The elections whose entries may name a group."""
    lists = ((name, each) for name, each in agreement.items() if isinstance(each, list))
    return {name: each for name, each in lists if all(isinstance(entry, dict) for entry in each)}


def _spell_groups(book: MarginBook, terms: Agreement) -> None:
    """The default groups are keywords, so "Securities loans" names one of them."""
    if rules_of(terms.edition).scope(terms) == "by_type":
        lists = [book.params[key] for key in ("margin", "pending_calls", "discharged")]
        for records in (*lists, *agreed_by_group(book.agreement.params).values()):
            for record in records:
                if "group" in record:
                    record["group"] = keyword(record["group"])


def _choose_rates(book: MarginBook, terms: Agreement, held: Mapping[str, Decimal]) -> None:
    records = book.params["transactions"] + book.params["margin"]
    priced = [price for name, price in book.params["prices"].items() if name in held]
    currencies = {each["currency"] for each in records + priced if "currency" in each}
    currencies |= {terms.limits_currency} - {None}
    for currency in sorted(currencies - {terms.base_currency}):
        found = book.rates.rate(currency)
        if isinstance(found, ExchangeRate):
            book.used.append(found)
        elif found:
            book.unusable[currency] = found
    book.rates.note_the_rest()
    book.params["exchange_rates"] = {rate.currency: rate.written for rate in book.used}
