"""`call --against` a system that does only part of the annex."""

import runpy
from datetime import date
from pathlib import Path

import pytest

from margin_conformance import api
from margin_conformance.profiles.claims import Claim
from margin_conformance.statements.other_system import UnderProfile
from margin_reference import Unsupported

narrow = runpy.run_path(str(Path(__file__).parent / "systems" / "narrow.py"))["narrow"]
CASH = {"transaction_types": ["derivative"], "margin_types": ["cash"], "transfers_only": True}
FILES = {
    "agreement.toml": 'edition = "ema-2020"\nbase_currency = "EUR"\ncalendars = ["TARGET"]\n'
    'exposure_threshold = { A = 200_000 }\neligible_securities = [{ security = "Bund" }]',
    "positions.csv": "id,type,currency,value\nD1,derivative,EUR,100000",
    "margin.csv": "id,held_by,group,currency,amount\nM1,A,derivatives,EUR,500000",
}


@pytest.fixture
def against(tmp_path):
    def statement(system, **files):
        for name, text in (FILES | {f"{n}.csv": each for n, each in files.items()}).items():
            (tmp_path / name).write_text(text)
        return api.call(tmp_path, valuation_date=date(2026, 3, 2), against=system)

    return statement


def test_a_system_with_only_transfers_agrees(against):
    assert against(narrow(CASH)).reconciliation.exit_status == 0


def test_the_difference_and_its_cause_are_shown(against):
    # B may call back 500,000 - 100,000. Setting A's threshold against the 100,000 frees it all.
    statement = against(narrow(CASH, mistakes=["threshold-before-margin"]))
    assert statement.reconciliation.exit_status == 1
    text = " ".join(statement.to_text().split())
    assert "EUR 500,000.00 from Party A to Party B EUR 100,000.00" in text
    assert "(threshold-before-margin)" in text


def test_a_group_outside_the_profile_is_left_out_and_said_to_be(against):
    positions = "id,type,currency,value,debtor,amount\nD1,derivative,EUR,1,,\nL1,deposit,EUR,,B,9"
    found = against(narrow(CASH), positions=positions).reconciliation
    assert (found.exit_status, found.comparisons[0].verdict) == (3, "agrees")
    assert "not compared: deposits_and_loans" in found.comparisons[0].cause


def test_a_book_that_needs_what_the_profile_lacks_is_not_sent(against):
    found = against(narrow({"without": ["exposure_threshold"]})).reconciliation
    assert (found.exit_status, found.comparisons[0].verdict) == (3, "unsupported")


def test_under_the_banks_profile_a_declined_book_is_a_disagreement(against):
    def decline(question, params):
        raise Unsupported("not today")

    system = narrow(None, change=decline)
    assert against(system).reconciliation.exit_status == 3
    assert against(UnderProfile(system, Claim())).reconciliation.exit_status == 1
