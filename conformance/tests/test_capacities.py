"""The cases reach each stated capacity, never pass it, and can be answered in doubles."""

import json
import operator
import re
from dataclasses import replace
from decimal import Decimal
from functools import cache
from pathlib import Path

import pytest
from pydantic import BaseModel

from margin_conformance.cli.selection_options import FRESH_BY_DEFAULT
from margin_conformance.compare import differences, read_result
from margin_conformance.generated import capacities
from margin_conformance.generated.fixed import fixed_cases
from margin_conformance.generated.questions import fresh_cases, settled_example
from margin_conformance.mistakes.mistake import having, parts
from margin_conformance.mistakes.subjects.lists import distinct
from margin_conformance.suite.cases import REFUSAL
from margin_conformance.suite.loader import load_suite
from margin_reference import Refusal, ask
from margin_reference.asking import read_facts

EDITIONS = ["ema-2020", "cba-margin", "cba-vm"]
every_edition = pytest.mark.parametrize("edition", EDITIONS)
FIGURE = re.compile(r'"(-?[0-9]+(?:\.[0-9]+)?)%?"')


@cache
def fresh(edition):
    return fresh_cases(edition, 1, FRESH_BY_DEFAULT)


def written(edition):
    return [
        c
        for c in load_suite(edition).cases
        if not c.open_point and REFUSAL not in c.expected.values()
    ]


def answer(question, params):
    return ask(question, params).to_json(working=False)


def sizes(case):
    params, result = case.params, answer(case.question, case.params)
    text = json.dumps(params)
    names = [*params.get("prices", ()), *(each["group"] for each in having(params, "group"))]
    figures = [Decimal(each).normalize().as_tuple() for each in FIGURE.findall(text)]
    graded = [Decimal(each).normalize().as_tuple() for each in FIGURE.findall(json.dumps(result))]
    assert max((len(each.digits) for each in figures + graded), default=0) <= 15, case.id
    return {
        "TRANSACTIONS": len(params.get("transactions", ())),
        "MARGIN_ITEMS": len(params.get("margin", ())),
        "SECURITIES": len(params.get("prices", ())),
        "GROUPS": len(result.get("groups", ())),
        "CURRENCIES": len({each["currency"] for each in having(params, "currency")}),
        "ID_LENGTH": max((len(each["id"]) for each in having(params, "id")), default=0),
        "NAME_LENGTH": max(map(len, names), default=0),
        "PLACES": max((-each.exponent for each in figures), default=0),
    }


@every_edition
def test_the_fixed_and_the_fresh_cases_each_reach_every_maximum(edition):
    whole_book = settled_example(edition, "margin_call", "1", book=capacities.TRANSACTIONS)
    drawn = [*fresh(edition), replace(fresh(edition)[0], question="margin_call", params=whole_book)]
    for cases in (fixed_cases(edition), drawn):
        found = [sizes(case) for case in cases]
        most = {name: max(each[name] for each in found) for name in found[0]}
        stated = {name: getattr(capacities, name) for name in most}
        stated["CURRENCIES"] = len(capacities.CURRENCIES)
        assert most == stated | ({"GROUPS": 1} if edition == "cba-vm" else {})
    bases = {case.params["agreement"]["base_currency"] for case in fixed_cases(edition)}
    assert bases >= {"HUF", "JPY"}


@every_edition
def test_no_scenario_passes_a_maximum(edition):
    for case in written(edition):
        for name, size in sizes(case).items():
            stated = getattr(capacities, name)
            assert size <= (len(stated) if name == "CURRENCIES" else stated), (case.id, name)


def test_the_protocol_states_the_same_capacities():
    page = (Path(__file__).parents[2] / "docs/protocol.md").read_text(encoding="utf-8")
    assert [each for each in capacities.CAPACITIES if each not in " ".join(page.split())] == []


def shows(case, change):
    """Whether a system that took the facts in with this change would fail the case."""
    changed = json.loads(json.dumps(case.params))
    change(changed)
    if changed == case.params:
        return False
    try:
        actual = read_result(case.question, answer(case.question, changed))
    except Refusal:
        return True
    return bool(differences(answer(case.question, case.params), actual, case.currency))


def caught(edition, question, change, times=2, *, large=False):
    cases = (c for c in fixed_cases(edition) if capacities.is_large(c.params) == large)
    failed = (c for c in cases if c.question == question and shows(c, change))
    return len(list(zip(range(times), failed, strict=False))) == times


def lists_under(params, field):
    found = [part[field] for part in having(params, field)]
    return [each for one in found for each in (one.values() if isinstance(one, dict) else [one])]


#: Each list that can hold three entries, by the question that reads it. Those in capitals may
#: hold equal entries that each count.
LISTS = {
    "margin_call": "TRANSACTIONS MARGIN eligible_cash eligible_securities",
    "transfer_deadline": "holidays",
    "interest": "balances reference_rates interest_dates",
    "check_transfer": "DELIVERY margin",
    "substitution": "REPLACEMENT",
    "margin_return": "MARGIN discharged",
}
CZECH = {"margin_call": "PENDING_CALLS", "interest": "interim_dates"}
OWN_LISTS = {
    "ema-2020": [
        {"margin_call": "INDEPENDENT_AMOUNTS", "valuation_duties": "valuation_dates"},
        {"dispute": "QUOTATIONS"},
    ],
    "cba-margin": [
        CZECH,
        {"margin_call": "INDEPENDENT_AMOUNTS", "valuation_duties": "valuation_dates"},
        {"two_agents": "INDEPENDENT_AMOUNTS", "check_transfer": "countries"},
    ],
    "cba-vm": [
        CZECH,
        {"independent_amount": "INDEPENDENT_AMOUNTS MARGIN", "margin_offset": "INTENDED"},
    ],
}


@pytest.mark.parametrize(
    ("edition", "question", "field"),
    [
        (edition, question, field)
        for edition in EDITIONS
        for listed in (LISTS, *OWN_LISTS[edition])
        for question, fields in listed.items()
        for field in fields.split()
    ],
)
def test_each_place_of_a_long_list_counts(edition, question, field):
    def misread(how):
        def change(params):
            for entries in lists_under(params, field.lower()):
                if len(entries) >= 3:
                    entries[:] = how(entries)

        return change

    ways = {
        "first lost": lambda entries: entries[1:],
        "middle lost": lambda entries: [entries[0], entries[-1]],
        "last lost": lambda entries: entries[:-1],
        "two read": lambda entries: entries[:2],
    } | ({"equal merged": distinct} if field.isupper() else {})
    assert [n for n, how in ways.items() if not caught(edition, question, misread(how), 1)] == []


@every_edition
@pytest.mark.parametrize("field", ["transactions", "margin"])
def test_a_large_book_cut_short_by_a_few_rows_is_caught_twice(edition, field):
    def cut(params):
        del params[field][len(params[field]) * 99 // 100 :]

    assert caught(edition, "margin_call", cut, large=True)


@every_edition
@pytest.mark.parametrize(
    ("question", "field"),
    [
        *(("margin_call", each) for each in ("exchange_rates", "price", "valuation_percentage")),
        ("interest", "rate"),
    ],
)
def test_the_ninth_decimal_place_shows(edition, question, field):
    def to_eight(text):
        return f"{round(Decimal(text.rstrip('%')), 8):f}{'%' * text.endswith('%')}"

    def change(params):
        for part in having(params, field):
            held = part[field]
            is_table = isinstance(held, dict)
            part[field] = {k: to_eight(v) for k, v in held.items()} if is_table else to_eight(held)

    assert caught(edition, question, change)


@every_edition
@pytest.mark.parametrize(
    ("question", "field"),
    [
        *(("margin_call", each) for each in ("price", "quantity", "value", "amount")),
        ("interest", "amount"),
    ],
)
def test_a_zero_is_asked_where_any_other_figure_would_show(edition, question, field):
    def change(params):
        for part in parts(params):
            if part.get(field) == "0":
                part[field] = "100"

    assert caught(edition, question, change)


def _in_binary(operation, reflected=False):
    def method(self, other):
        figures = float(self), float(other)
        return Double(operation(*figures[:: -1 if reflected else 1]))

    return method


class Double(Decimal):
    """Passes for a `Decimal` in the reference, and is stored and computed with as a double."""

    __add__, __radd__ = _in_binary(operator.add), _in_binary(operator.add, True)
    __sub__, __rsub__ = _in_binary(operator.sub), _in_binary(operator.sub, True)
    __mul__, __rmul__ = _in_binary(operator.mul), _in_binary(operator.mul, True)
    __truediv__, __rtruediv__ = _in_binary(operator.truediv), _in_binary(operator.truediv, True)

    def __neg__(self):
        return Double(-float(self))

    def __abs__(self):
        return Double(abs(float(self)))

    def quantize(self, unit, *rounding):
        """Only the answer, rounded to its minor unit, leaves binary."""
        return self if unit < Decimal("1E-9") else Decimal(self).quantize(unit, *rounding)


def in_doubles(value):
    if isinstance(value, BaseModel):
        return value.model_copy(update={n: in_doubles(each) for n, each in vars(value).items()})
    if isinstance(value, dict):
        return {name: in_doubles(each) for name, each in value.items()}
    if isinstance(value, list):
        return list(map(in_doubles, value))
    return Double(float(value)) if isinstance(value, Decimal) else value


def fails_in_doubles(question, params, currency="EUR"):
    actual = read_result(question, answer(question, in_doubles(read_facts(question, params))))
    return bool(differences(answer(question, params), actual, currency))


def test_the_system_in_doubles_does_stumble_on_a_knife_edge():
    values = [{"type": "derivative", "currency": "EUR", "value": each} for each in ("0.1", "0.2")]
    agreement = {
        "edition": "cba-vm",
        "base_currency": "EUR",
        "minimum_transfer_amount": {"A": "0.3"},
    }
    book = [each | {"id": each["value"]} for each in values]
    params = {"agreement": agreement, "valuation_date": "2026-03-02", "transactions": book}
    assert fails_in_doubles("margin_call", params)


@every_edition
@pytest.mark.parametrize("cases", [fixed_cases, fresh])
def test_a_system_that_computes_in_doubles_passes(edition, cases):
    # An offset only subtracts whole sums, and hands them back unrounded.
    asked = [case for case in cases(edition) if case.question != "margin_offset"]
    failed = [c.id for c in asked if fails_in_doubles(c.question, c.params, c.currency)]
    assert failed == []
