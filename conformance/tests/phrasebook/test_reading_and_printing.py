"""Whatever is printed in steps is read back as the same facts and the same answer."""

import pytest

from margin_conformance.suite.cases import REFUSAL
from margin_conformance.suite.loader import load_suite
from margin_conformance.suite.phrasebook import StepError
from margin_reference.model.protocol import OPTIONAL_ANSWERS, OPTIONAL_FACTS

from .steps import EDITIONS, read, round_trip


def test_every_scenario_prints_and_reads_back():
    met = set()
    for edition in EDITIONS:
        for case in load_suite(edition).cases:
            if REFUSAL not in case.expected.values():
                met |= case.needs | round_trip(case)
    assert met >= OPTIONAL_FACTS | OPTIONAL_ANSWERS


def elected(*steps, edition="ema-2020"):
    agreement = read(edition, ["an agreement in EUR", *steps]).params["agreement"]
    return {name: agreement[name] for name in agreement.keys() - {"edition", "base_currency"}}


@pytest.mark.parametrize(
    ("steps", "elections"),
    [
        (
            [
                "a Minimum Transfer Amount of EUR 5",
                "a Minimum Transfer Amount of EUR 7 for calls by Party B",
            ],
            {"minimum_transfer_amount": {"A": "5", "B": "7"}},
        ),
        (
            ["cash in USD is eligible at a Valuation Percentage of 90%", "cash in USD is eligible"],
            {"eligible_cash": [{"currency": "USD"}]},
        ),
        (
            [f"the parties also treat {day} March 2026 as a holiday" for day in (3, 4)],
            {"holidays": ["2026-03-03", "2026-03-04"]},
        ),
        (
            [f"Business Days follow the {each} calendar" for each in ("CZ", "TARGET")],
            {"calendars": ["TARGET"]},
        ),
        (
            [
                "the agreed rate on Cash Margin is 2%",
                "the agreed rate on Cash Margin is the reference rate less 0.1%",
            ],
            {"cash_interest": {"spread": "-0.1%"}},
        ),
        (
            [
                "an Exposure Threshold of USD 9 for Party A",
                "the threshold and the minimum are stated in USD",
            ],
            {"exposure_threshold": {"A": "9"}, "limits_currency": "USD"},
        ),
    ],
)
def test_how_a_later_step_bears_on_an_earlier_one(steps, elections):
    assert elected(*steps) == elections


def test_a_limit_is_never_taken_in_a_currency_that_it_was_not_written_in():
    threshold = "an Exposure Threshold of EUR 9 for Party A"
    with pytest.raises(StepError, match="must be in USD, and one is EUR 9"):
        elected(threshold, "the threshold and the minimum are stated in USD")


def test_a_step_for_what_the_edition_lacks_is_an_error():
    with pytest.raises(StepError, match="cba-margin has no such election or fact: Margin Offset"):
        elected("the parties have elected Margin Offset", edition="cba-margin")
    with pytest.raises(StepError, match="ema-2020 has no question margin_offset"):
        read("ema-2020", ["an agreement in EUR"], "Margin Offset is considered")
