"""Every fault in a book at once.

The reference stops at its first kind of objection. Here each row is put to it by itself.
"""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal, localcontext
from typing import Any

from pydantic import ValidationError

from margin_reference import Problem, Refusal
from margin_reference.model import errors
from margin_reference.model.agreement import Agreement
from margin_reference.model.margin import Price
from margin_reference.model.questions import MarginReturn
from margin_reference.model.validation import problems_in
from margin_reference.rules.edition import Edition
from margin_reference.rules.market import market_value
from margin_reference.rules.money import ARITHMETIC
from margin_reference.rules.working import Working

from .faults import Fault, quoted
from .intake import Intake
from .margin_book import MarginBook, agreed_by_group, rules_of
from .own_facts import TABLE_OF, question_model, record_model

_PUT_BY_ROW = {(key,) for key in (*TABLE_OF, "exchange_rates")}
#: For each table, its sound rows as the reference reads them, by index or by security.
Sound = dict[str, dict[Any, Any]]


def diagnose(book: MarginBook, intake: Intake, refusal: Refusal | None = None) -> None:
    """Add to the intake's faults. `refusal` is what the reference said of the whole book."""
    intake.report("Looking for every fault")
    sound = {key: dict(_sound_rows(book, key, intake)) for key in TABLE_OF}
    if terms := book.agreement.terms:
        rules, facts = rules_of(terms.edition), _facts(book, terms, sound)
        indices = {key: list(rows) for key, rows in sound.items()}
        for problem in rules.objections(facts):
            name, *rest = problem.path
            if name in sound and rest:
                rest[0] = indices[str(name)][int(rest[0])]
            cause = problem.cause
            if name == "transactions" and rest[1:] in (["bid"], ["offer"]) and "no such" in cause:
                cause = f"{terms.edition} does not value by bid and offer; give the column value"
            intake.faults.append(book.place((name, *rest)).fault(cause))
        if all(fault.column != "scope" for fault in intake.faults):
            intake.faults += _groups(book, rules, terms, sound)
        with localcontext(ARITHMETIC):
            intake.faults += _market_data(book, rules, facts, sound)
    for problem in refusal.problems if refusal else ():
        if not intake.faults or problem.path[:1] not in _PUT_BY_ROW:
            intake.faults.append(book.place(problem.path).fault(problem.cause))


def _sound_rows(book: MarginBook, key: str, intake: Intake) -> Iterator[tuple[Any, Any]]:
    rules = rules_of(book.agreement.terms.edition) if book.agreement.terms else None
    validate, records = record_model(rules, key).validate_python, book.params[key]
    for at, record in records.items() if isinstance(records, dict) else enumerate(records):
        spoilt = book.tables[key].spoilt.get(at, {}).keys()
        try:
            yield at, validate([record])[0]
        except ValidationError as error:
            for found in problems_in(error):
                problem = found._replace(path=found.path[1:])
                if "type" in spoilt or (spoilt and set(problem.path) <= spoilt):
                    continue  # the cell has been reported, and this only follows from it
                path, cause = _reworded(problem, key, record)
                if key in ("transactions", "margin") and "must not be negative" in cause:
                    cause += "; if its sign gives the side, add --convention signs-from=A or B"
                if path == ("type",) and "type" in record:
                    is_mapped = book.tables[key].part(at).mapped
                    cause += "; say which under [positions.products] in the mapping" * is_mapped
                intake.faults.append(book.place((key, at, *path)).fault(cause))


def _reworded(problem: Problem, key: str, record: dict[str, Any]) -> tuple[errors.Path, str]:
    if key == "transactions" and not problem.path and problem.cause.startswith(("needs a", "Inp")):
        kind = f"{quoted(record['type'])} is not" if "type" in record else "must be"
        return ("type",), f"{kind} one of repo, securities_loan, derivative, deposit"
    if problem.cause == "is not a known field":
        if "type" in record:
            return problem.path, f"must be empty for a {record['type']}"
        securities = "security" in record or "quantity" in record
        return problem.path, f"must be empty for {'securities' if securities else 'cash'}"
    return problem.path, problem.cause


def _facts(book: MarginBook, terms: Agreement, sound: Sound) -> MarginReturn:
    day = {"agreement": terms, "valuation_date": book.params["valuation_date"]}
    model = question_model(rules_of(terms.edition))
    try:
        facts = model.model_validate(day)
    except ValidationError:
        facts = model.model_construct(agreement=terms, valuation_date=book.rates_date)
    rows = {
        key: dict(each) if isinstance(book.params[key], dict) else list(each.values())
        for key, each in sound.items()
    }
    rates = {rate.currency: rate.rate for rate in book.used}
    return facts.model_copy(update={**rows, "exchange_rates": rates})


def _groups(book: MarginBook, rules: Edition, terms: Agreement, sound: Sound) -> Iterator[Fault]:
    named: list[tuple[errors.Path, Any]] = [
        ((key, index), item)
        for key in ("transactions", "margin", "pending_calls")
        for index, item in sound[key].items()
    ]
    for path, item in named:
        try:
            if path[0] != "transactions":
                rules.named_group(terms, item.group, path)
            elif rules.covers(item):
                rules.group_of(terms, item, path)
        except Refusal as refusal:
            if "group" not in book.tables[str(path[0])].spoilt.get(int(path[1]), ()):
                yield from (book.place(p.path).fault(p.cause) for p in refusal.problems)
    elections = agreed_by_group(book.agreement.params)
    for path, agreed in [
        (("agreement", name, index), each)
        for name, entries in elections.items()
        for index, each in enumerate(entries)
        if "group" in each or name == "independent_amounts"
    ]:
        try:
            rules.named_group(terms, agreed.get("group"), path)
        except Refusal as refusal:
            yield from (book.place(p.path).fault(p.cause) for p in refusal.problems)


def _wants(rules: Edition, facts: MarginReturn, item: Any, whole: bool) -> Iterator[Problem]:
    """Each figure that valuing the item lacks. A stand-in lets the search go on to the next."""
    stand_ins: list[tuple[dict[str, Any], str]] = []
    while True:
        try:
            if not hasattr(item, "type"):
                if whole:
                    market_value(facts, item)
                rules.count_margin(facts, item, Working())
            elif rules.covers(item):
                rules.count_transaction(facts, item, Working())
            break
        except Refusal as refusal:
            yield (problem := refusal.problems[0])
            name = str(problem.path[-1])
            if problem.path[0] == "prices":
                price = {"price": "1", "currency": facts.agreement.base_currency}
                facts.prices[name] = Price.model_validate(price)
                stand_ins.append((facts.prices, name))
            elif problem.path[0] == "exchange_rates":
                facts.exchange_rates[name] = Decimal(1)
                stand_ins.append((facts.exchange_rates, name))
            else:
                break
    for figures, name in stand_ins:
        del figures[name]


def _market_data(
    book: MarginBook, rules: Edition, facts: MarginReturn, sound: Sound
) -> Iterator[Fault]:
    wanted: dict[errors.Path, list[tuple[str, int]]] = defaultdict(list)
    for key in ("transactions", "margin"):
        for index, record in enumerate(book.params[key]):
            if item := sound[key].get(index):
                for problem in _wants(rules, facts, item, bool(book.params["discharged"])):
                    if problem.path[0] in ("prices", "exchange_rates"):
                        wanted[problem.path].append((key, index))
                    else:
                        yield book.place(problem.path).fault(problem.cause)
                continue
            # A faulty row cannot be valued, but it will need what it names.
            if "security" in record and record["security"] not in facts.prices:
                wanted["prices", record["security"]].append((key, index))
            code = record.get("currency", "")
            if len(code) == 3 and code not in (
                *facts.exchange_rates,
                facts.agreement.base_currency,
            ):
                wanted["exchange_rates", code].append((key, index))

    if (code := facts.agreement.limits_currency) and code not in (
        facts.agreement.base_currency,
        *facts.exchange_rates,
    ):
        wanted["exchange_rates", code].append(("agreement", 0))
    prices = book.tables["prices"]
    listed = {str(record.get("security")) for record in prices.records}
    by_case = {name.lower(): name for name in listed}
    for (kind, name), rows in wanted.items():
        if kind == "prices" and prices.usable and name not in listed:
            cause = f"{quoted(name)} has no price in {prices.file or 'the book; add --prices'}"
            near = by_case.get(str(name).lower())
            cause += f", which has {quoted(near)}" if near else ""
            yield from (book.place((*row, "security")).fault(cause) for row in rows)
        elif kind == "exchange_rates":
            yield from _no_rate(book, str(name), facts.agreement.base_currency, rows)


def _no_rate(
    book: MarginBook, currency: str, base: str, rows: list[tuple[str, int]]
) -> Iterator[Fault]:
    if not book.rates.usable:
        return
    if currency in book.unusable:
        yield book.unusable[currency]
        return
    cause = f"there is no rate from {currency} to {base} in "
    cause += book.rates.file or "the book; add --rates"
    for key, index in rows:
        if key == "agreement":
            yield book.place((key, "limits_currency")).fault(cause)
            continue
        own = book.params[key][index].get("currency") == currency
        yield book.place((key, index, "currency" if own else "security")).fault(cause)
