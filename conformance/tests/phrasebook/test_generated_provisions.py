"""The Special Provisions in generated and fixed cases."""

import pytest

from margin_conformance.generated.fixed import fixed_cases
from margin_conformance.generated.questions import fresh_cases
from margin_conformance.generated.settled import doubt
from margin_reference.model.declaring import declarations
from margin_reference.model.special_provisions import SpecialProvisions
from margin_reference.registry import load_edition

from .steps import EDITIONS, read, round_trip

PROVISIONS = declarations(SpecialProvisions)


@pytest.mark.parametrize("edition", EDITIONS)
def test_each_example_has_two_fixed_cases_that_print_and_read_back(edition):
    cases = [case for case in fixed_cases(edition, PROVISIONS) if case.needs]
    for name in PROVISIONS.keys() - load_edition(edition).lacks:
        for number in range(1, len(PROVISIONS[name].examples) + 1):
            own = [c for c in cases if c.needs == {name} and c.id.split("-")[-2] == str(number)]
            assert len(own) >= 2, (name, number)
    for case in cases:
        round_trip(case)


@pytest.mark.parametrize("edition", EDITIONS)
def test_only_what_a_system_lists_is_drawn(edition):
    def drawn(takes):
        return {name for case in fresh_cases(edition, 2, 50, takes) for name in case.needs}

    assert drawn(()) == set()
    assert drawn({"rounding", "oral"}) == {"rounding"}
    assert not any(case.needs for case in fixed_cases(edition))
    for case in fresh_cases(edition, 2, 50, PROVISIONS):
        round_trip(case)


def doubt_in(when, *given):
    steps = ["an agreement in EUR", "Business Days follow the TARGET calendar", *given]
    asked = read("cba-margin", steps, when)
    return doubt(asked.question, asked.params)


@pytest.mark.parametrize(("worth", "is_settled"), [("20,000.004", False), ("20,000.01", True)])
def test_less_than_a_minor_unit_from_a_rounding_step(worth, is_settled):
    rounding = "calls are rounded to a multiple of EUR 10,000, deliveries up and returns down"
    trade = f"a derivative worth EUR {worth} to Party A"
    assert doubt_in("margin is calculated", trade) is None
    assert (doubt_in("margin is calculated", rounding, trade) is None) == is_settled


def test_an_unmet_call_is_tested_against_the_limits_in_force():
    book = (
        "a derivative worth EUR 900,000 to Party A",
        "Party A has an unmet call made on an exposure of EUR 100,000",
    )
    own = "an Exposure Threshold of EUR 200,000 for calls by Party A on the derivatives"
    assert doubt_in("margin is calculated", *book) is None
    assert "could not have been made" in doubt_in("margin is calculated", own, *book)


def test_a_closed_day_is_settled_once_a_convention_is_elected():
    when = "interest for May 2026 is calculated on ACT/360"
    account = (
        "the agreed rate on Cash Margin is 2%",
        "the parties have agreed to pay interest on Saturday 6 June 2026",
        "Party A holds Cash Margin of EUR 1,000,000 from 1 May 2026",
    )
    convention = "a date that falls on a closed day moves to the next Business Day"
    assert doubt_in(when, *account) == "a payment date that is a closed day"
    assert doubt_in(when, convention, *account) is None
