"""`marginspec compare`"""

import pytest

from margin_conformance.comparing import compare_editions
from margin_conformance.comparing.translation import CannotPut, translated
from margin_conformance.errors import CannotRun
from margin_reference.registry import load_edition

LATER = "from datetime import time\ncut_off = time(15)"
BOOK = {
    "valuation_date": "2026-03-02",
    "transactions": [{"id": "T", "type": "derivative", "currency": "EUR", "value": "500"}],
}
CASH = {"id": "M", "held_by": "A", "currency": "EUR", "amount": "100"}


def put(source, target, question, facts, **elections):
    params = facts | {"agreement": {"edition": source, "base_currency": "EUR", **elections}}
    return translated(question, params, load_edition(source), target, load_edition(target)).params


def test_a_variant_that_differs_in_nothing_takes_one_line(variant, run):
    edition = variant()
    status, output = run("compare", "ema-2020", edition)
    assert (status, len(output.splitlines())) == (0, 1)
    assert output.startswith(f"ema-2020 and {edition} give the same answer to each of the ")


def test_a_variants_one_change_is_found_under_its_clause(variant):
    edition = variant(LATER)
    found = compare_editions("ema-2020", edition)
    [clause] = [each for each in found.differing if each.number == "2(2)"]
    assert clause.editions == ("ema-2020", edition)
    assert clause.example.size == "1 day later under ema-2020"
    assert {each.example.case.question for each in found.differing} == {"transfer_deadline"}
    assert not any(found.only_old) and not any(found.only_new)


def test_a_difference_of_one_cent_is_a_difference(variant):
    body = """
        def threshold(self, agreement, caller):
            from decimal import Decimal
            return super().threshold(agreement, caller) + Decimal("0.01")
        """
    found = compare_editions("ema-2020", variant(body))
    assert next(e for e in found.clauses if e.number == "1(2)").example.size == "EUR 0.01"


def test_unlike_editions_are_compared_in_money_and_in_days(run):
    found = compare_editions("ema-2020", "cba-vm")
    by_clause = {(*each.editions, each.number): each for each in found.clauses}
    assert by_clause["cba-vm", "2(2)"].example.size == "2 days later under cba-vm"
    # A call of 3,000,000 that has not been met comes off only under the Czech annex.
    assert by_clause["cba-vm", "1(3)"].example.size == "CZK 3,000,000.00"
    assert by_clause["cba-vm", "2(9)"].put == 0
    assert "two_agents" in found.only_new.questions
    assert found.only_old.elections["exposure_threshold"] == "Exposure Threshold"
    assert "affected" in found.only_new.facts
    assert "ratio-reach" in found.only_old.readings
    assert "repo" in found.only_old.transactions


def test_a_group_is_renamed_either_way():
    pooled = put(
        "ema-2020", "cba-vm", "margin_call", BOOK | {"margin": [CASH | {"group": "derivatives"}]}
    )
    assert pooled["margin"] == [CASH]
    by_type = put("cba-vm", "ema-2020", "margin_call", BOOK | {"margin": [CASH]})
    assert by_type["margin"][0]["group"] == "derivatives"


def test_an_agreed_time_is_put_as_the_same_clock_time():
    facts = {"received_at": "2026-03-02T09:00:00Z"}
    params = put(
        "ema-2020",
        "cba-vm",
        "transfer_deadline",
        facts,
        calendars=["TARGET"],
        notification_time="09:30",
    )
    assert params["agreement"]["cut_off"] == {"time": "09:30", "zone": "Europe/Brussels"}


def test_an_election_is_left_out_only_if_nothing_turns_on_it():
    params = put("ema-2020", "cba-vm", "margin_call", BOOK, exposure_threshold={"B": "100"})
    assert "exposure_threshold" not in params["agreement"]
    with pytest.raises(CannotPut, match="has no election exposure_threshold"):
        put("ema-2020", "cba-vm", "margin_call", BOOK, exposure_threshold={"A": "100"})


def test_an_unknown_or_broken_edition_is_named(variant):
    with pytest.raises(CannotRun, match="there is no edition 'ema-2004'"):
        compare_editions("ema-2004", "cba-vm")
    edition = variant("def due_date(self, *facts):\n    return 1 / 0")
    with pytest.raises(CannotRun, match=f"a rule of {edition} raises ZeroDivisionError"):
        compare_editions("ema-2020", edition)
