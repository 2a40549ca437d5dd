"""A system that reads the text fairly is certified, and one that strains it is not."""

import json
import re
from dataclasses import replace
from decimal import Decimal

import pytest

from margin_conformance.adapters.connect import connect
from margin_conformance.adapters.in_process import InProcess
from margin_conformance.adapters.system import Reply
from margin_conformance.certification.run import certify
from margin_conformance.grading import grade
from margin_conformance.mistakes.catalogue import faulty_system
from margin_conformance.mistakes.constructions import CONSTRUCTIONS
from margin_conformance.reference_system import Reference
from margin_conformance.reports.model import Selection
from margin_conformance.suite.loader import load_suite
from margin_reference import ask
from margin_reference.model.protocol import QUESTIONS

EDITIONS = ("ema-2020", "cba-margin", "cba-vm")
STRAINED = [
    ("ema-2020", "ratio-reach", "both"),
    ("ema-2020", "discharge-by", "both"),
    ("ema-2020", "dispute-limits", "neither"),
    ("cba-margin", "overtaken-call", "dropped"),
    ("cba-margin", "discharge-by", "both"),
    ("cba-vm", "overtaken-call", "dropped"),
    ("cba-vm", "discharge-by", "both"),
]


def run(system, edition, fresh=100, **selection):
    return certify(system, Selection(editions=[edition], seed=7, fresh=fresh, **selection))


def wrong(report):
    return [case.id for case in report.cases if case.wrong]


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("direction", ["on", "back"])
def test_the_other_view_of_every_open_point_is_certified(edition, direction):
    views = [each for each in CONSTRUCTIONS if not each.id.startswith("closed-days-moved-")]
    views += [each for each in CONSTRUCTIONS if each.id == f"closed-days-moved-{direction}"]
    report = run(faulty_system(views), edition)
    assert (wrong(report), report.verdict) == ([], "conformant")


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("place", [1, -1])
def test_fair_options_pass_together_and_are_named(edition, place):
    fair = {each.id: each.fair_option_ids for each in load_suite(edition).manifest.readings}
    taken = {name: options[place % len(options)] for name, options in fair.items()}
    report = run(faulty_system([], taken), edition)
    assert (wrong(report), report.verdict) == ([], "conformant")
    assert {each.id: each.followed for each in report.editions[0].readings} == taken


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_scenario_on_an_open_point_shows_what_the_reference_does(edition):
    shown = [case for case in load_suite(edition).cases if case.open_point]
    assert shown
    for case in shown:
        graded = replace(case, scenario=replace(case.scenario, open_point=None))
        reply = Reply(ask(case.question, case.params).to_json())
        assert grade([(graded, reply)])[0][0].status == "passed", case.id


@pytest.mark.parametrize("edition", EDITIONS)
def test_no_scenario_has_more_digits_than_a_double_holds(edition):
    for case in load_suite(edition).cases:
        for figure in re.findall(r'"-?([0-9.]+)%?"', json.dumps([case.params, case.expected])):
            assert len(Decimal(figure).normalize().as_tuple().digits) <= 15, case.id
            assert Decimal(figure) < 10**13, case.id


@pytest.mark.parametrize("edition", EDITIONS)
def test_what_is_null_false_or_empty_may_be_left_out(edition):
    def sparse(question, params):
        result = Reference()(question, params)
        fields = QUESTIONS[question].result.model_fields if question in QUESTIONS else {}
        optional = {name for name, field in fields.items() if not field.is_required()}
        return {name: each for name, each in result.items() if each or name not in optional}

    assert wrong(run(InProcess(sparse), edition)) == []


def test_the_strained_options_are_these():
    listed = [
        (edition, reading.id, option.id)
        for edition in EDITIONS
        for reading in load_suite(edition).manifest.readings
        for option in reading.options
        if option.strained
    ]
    assert listed == STRAINED


@pytest.mark.parametrize(("edition", "reading", "option"), STRAINED)
def test_a_strained_option_is_named_and_fails_unless_it_is_demanded(edition, reading, option):
    clause = load_suite(edition).manifest.reading(reading).clause
    report = run(faulty_system([], {reading: option}), edition, 0, clauses=[clause])
    assert report.verdict == "not_conformant"
    assert {each.id: each.followed for each in report.editions[0].readings}[reading] == option
    assert any("which the text does not bear" in case.cause for case in report.cases)

    with connect(readings={reading: option}) as system:
        assert run(system, edition, readings={reading: option}).verdict == "conformant"
