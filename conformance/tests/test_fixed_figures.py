"""No figure can lose its last digits, and no zero can be mistaken, without failing a fixed case."""

from decimal import Decimal
from functools import cache
from typing import get_args

import pytest
from pydantic import BaseModel

from margin_conformance.generated.capacities import is_large
from margin_conformance.generated.fixed import fields, fixed_cases
from margin_conformance.generated.fixed.figures import fails
from margin_conformance.generated.questions import fresh_cases
from margin_conformance.generated.settled import settled
from margin_conformance.suite.loader import load_suite
from margin_reference import ask
from margin_reference.model.protocol import OPTIONAL_FACTS, QUESTIONS

EDITIONS = ["ema-2020", "cba-margin", "cba-vm"]


def each_field(cases):
    for case in cases:
        if not is_large(case.params):
            answer = ask(case.question, case.params).to_json(working=False)
            for field, places in fields.fields_in(case.question, case.params).items():
                yield case, answer, field, places


@cache
def shown(edition, takes=()):
    """Each question, field and misreading that some fixed case fails."""
    found = set()
    for case, answer, field, places in each_field(fixed_cases(edition, takes)):
        ways = fields.imprecisely(field, places) | fields.zero_mistaken(field, places)
        for name, way in ways.items():
            key = case.question, field.path, name
            if key not in found and fails(case.question, case.params, answer, way(case.params)):
                found.add(key)
    return found


@pytest.mark.parametrize("edition", EDITIONS)
def test_whatever_bears_on_a_scenario_or_a_fresh_case_is_pinned_by_a_fixed_one(edition):
    """The system lists nothing optional. The search that made the cases saw none of these."""
    written = [
        c for c in load_suite(edition).cases if not c.needs and settled(c.question, c.params)
    ]
    missing = set()
    for case, answer, field, places in each_field([*written, *fresh_cases(edition, 5, 200)]):
        question, params = case.question, case.params

        def lacking(ways, question=question, path=field.path, missing=missing):
            return {(question, path, name) for name in ways} - shown(edition) - missing

        if wanted := lacking(fields.imprecisely(field, places)):
            smaller = fields.changed(params, places, lambda figure: figure / 2)
            if fails(question, params, answer, smaller) and settled(question, smaller):
                missing |= wanted
        ways, zeroed = fields.zero_mistaken(field, places), fields.set_to(params, places[:1], 0)
        if "valuation_date" in params:
            # To skip a row of a book that holds nothing changes no figure.
            ways.pop("entry with a zero skipped", None)
        if (wanted := lacking(ways)) and settled(question, zeroed):
            right = ask(question, zeroed).to_json(working=False)
            wrong = {name for name in ways if fails(question, zeroed, right, ways[name](zeroed))}
            missing |= {key for key in wanted if {key[2], "zero replaced"} <= wrong}
    assert sorted(missing) == []


def sums_and_rates(annotation, owner=None):
    """Each `Class.field` of a model that holds a decimal figure."""
    if annotation is Decimal:
        yield owner
    elif isinstance(annotation, type) and issubclass(annotation, BaseModel):
        for name, field in annotation.model_fields.items():
            yield from sums_and_rates(field.annotation, f"{annotation.__name__}.{name}")
    else:
        for each in get_args(annotation):
            yield from sums_and_rates(each, owner)


def test_every_figure_of_the_model_is_pinned_under_some_edition():
    """So a new field fails here until a recipe or a declared example states it."""
    declared = {each for params, _ in QUESTIONS.values() for each in sums_and_rates(params)}
    pinned = {
        next(each for each in reversed(path) if "." in each)
        for edition in EDITIONS
        for _, path, name in shown(edition, tuple(sorted(OPTIONAL_FACTS)))
        if name in ("cents cut", "rounded to 6 places")
    }
    assert declared - pinned == {
        "Price.per",  # a whole number of units
        "SecuritiesLoan.haircut",  # always sent as the Margin Ratio
        # Optional facts that only scenarios state.
        *("Ineligibility.rescinded_part", "TwoAgents.limits_rate", "Dispute.limits_rate"),
    }
