"""Every question on the one agreement that the bank signed."""

import runpy
from decimal import Decimal
from pathlib import Path

import pytest
from typer.testing import CliRunner

from margin_conformance.certification import exchange
from margin_conformance.certification.run import certify, exit_status
from margin_conformance.certification.verifying import verify
from margin_conformance.cli import app
from margin_conformance.errors import CannotRun
from margin_conformance.profiles.terms import bank_terms
from margin_conformance.reports.model import Report, Selection
from margin_conformance.reports.terminal import as_text
from margin_conformance.reports.wording import headline
from margin_conformance.server.dispatch import respond

systems = runpy.run_path(str(Path(__file__).parent / "systems" / "narrow.py"))
CORE = ["margin_call", "transfer_deadline", "interest"]
SIGNED = """
edition = "ema-2020"
base_currency = "SEK"
calendars = ["TARGET", "GB"]
holidays = [2026-11-11, 2015-01-05]
notification_time = "10:45"
exposure_threshold = { A = 2_345_000, B = 1_100_000 }
minimum_transfer_amount = { A = 512_500, B = 250_000 }
negative_interest = true
interest_dates = [2026-03-16, 2026-06-15, 2026-09-15]
eligible_cash = [{ currency = "NOK", valuation_percentage = "92%" }]
eligible_securities = [{ security = "SGB 2031", valuation_percentage = "97.5%" }]
"""


@pytest.fixture
def on(tmp_path):
    def selection(text=SIGNED):
        (path := tmp_path / "signed.toml").write_text(text)
        return Selection(seed=1, fresh=100, **bank_terms(None, path, [], {}))

    return selection


def system(profile=None, questions=CORE[1:], **options):
    return systems["narrow"](profile, questions=questions, **options)


def test_every_question_is_on_that_agreement(on):
    report = certify(system(questions=CORE), selection := on())
    assert (report.verdict, exit_status(report)) == ("conformant_in_profile", 0)
    assert headline(report).startswith("Conformant to ema-2020 on the agreement signed.toml")
    assert all(case.params["agreement"] == selection.agreement for case in report.cases)
    assert sum(case.clause == "fresh" for case in report.cases) == 100
    assert verify(Report.model_validate_json(report.to_json())).objections == []


def test_a_fault_that_the_elections_cannot_reach_passes_and_is_listed(on):
    report = certify(system(mistakes=["cz-lacks-8-may", "agreed-spread-ignored"]), on())
    assert report.verdict == "conformant_in_profile"
    listed = {each.id for each in report.editions[0].untested.mistakes}
    assert {"cz-lacks-8-may", "agreed-spread-ignored"} <= listed


def nudged(amount, by="0.02"):
    return str(Decimal(amount) + Decimal(by))


@pytest.mark.parametrize(
    ("question", "election", "keyed_as"),
    [
        ("margin_call", "minimum_transfer_amount", lambda e: e | {"B": nudged(e["B"])}),
        ("margin_call", "exposure_threshold", lambda e: e | {"A": nudged(e["A"], "-0.01")}),
        ("margin_call", "eligible_cash", lambda e: [e[0] | {"valuation_percentage": "92.1%"}]),
        ("margin_call", "eligible_securities", lambda e: []),
        ("transfer_deadline", "notification_time", lambda e: "10:46"),
        ("transfer_deadline", "calendars", lambda e: ["TARGET"]),
        ("transfer_deadline", "holidays", lambda e: []),
        ("interest", "interest_dates", lambda e: [e[0], "2026-06-16", e[2]]),
    ],
)
def test_a_slip_in_setting_up_any_election_fails(on, question, election, keyed_as):
    def change(_, params):
        params["agreement"][election] = keyed_as(params["agreement"][election])

    report = certify(system(questions=[question], change=change), on())
    assert report.verdict == "not_conformant"


def test_a_list_of_holidays_that_differs_only_on_doubtful_days_passes(on):
    def change(_, params):
        params["agreement"]["holidays"] += [f"{year}-12-31" for year in range(2017, 2041)]

    report = certify(system(questions=["transfer_deadline"], change=change), on())
    assert report.verdict == "conformant_in_profile"


def test_a_reading_is_found_from_generated_cases(on):
    readings = {"negative-accrual": "zero"}
    report = certify(system(questions=["margin_call"], readings=readings), on())
    assert report.verdict == "conformant_in_profile"
    assert readings.items() <= {r.id: r.followed for r in report.editions[0].readings}.items()
    assert verify(report).objections == []


def test_a_system_must_keep_to_one_option(on):
    def waver(_, params):
        option = "zero" if params["valuation_date"][-1] in "02468" else "signed"
        params["agreement"]["readings"] = {"negative-accrual": option}

    assert (
        certify(system(questions=["margin_call"], change=waver), on()).verdict == "not_conformant"
    )


def test_a_strained_reading_that_the_agreement_chooses_is_demanded(on):
    selection = on(SIGNED + '[readings]\nratio-reach = "both"')
    chosen = system(questions=["margin_call"], readings={"ratio-reach": "both"})
    assert certify(chosen, selection).verdict == "conformant_in_profile"
    report = certify(system(questions=["margin_call"]), selection)
    assert "Follows ratio-reach=price, but both was demanded" in as_text(report)


def test_a_special_provision_is_asked_though_the_system_does_not_list_it(on):
    def forget(_, params):
        del params["agreement"]["rounding"]

    selection = on(SIGNED + 'rounding = { multiple = 10000, deliveries = "up", returns = "down" }')
    assert certify(system(questions=["margin_call"]), selection).verdict == "conformant_in_profile"
    assert certify(system(questions=["margin_call"], change=forget), selection).summary.failed


def test_a_profile_that_has_no_place_for_an_election_is_not_certified(on):
    with pytest.raises(CannotRun, match="the field exposure_threshold"):
        certify(system({"without": ["exposure_threshold"]}), on())


def test_margin_outside_the_profile_is_not_sent_and_is_said_to_be_untested(on):
    report = certify(system({"transaction_types": ["derivative"], "margin_types": ["cash"]}), on())
    assert report.verdict == "conformant_in_profile"
    assert "neither sent nor tested: eligible_securities" in as_text(report)


@pytest.mark.parametrize("bounds", ["agreement", "profile"])
def test_an_export_carries_its_bounds(on, tmp_path, bounds):
    profile = {"calendars": ["CZ"], "questions": CORE[1:]}
    selection = (
        on() if bounds == "agreement" else Selection(editions=["ema-2020"], seed=1, fresh=100)
    )
    selection.profile = (
        profile | {"calendars": ["TARGET", "GB"]} if selection.agreement else profile
    )
    selection.profile_from = "bank"
    exchange.export(asked := tmp_path / "asked.jsonl", selection)
    answer = systems["answering"](None, questions=CORE)
    replies = [respond(answer, line) for line in asked.read_bytes().splitlines()]
    (path := tmp_path / "answers.jsonl").write_bytes(b"\n".join(replies))

    report = certify(exchange.open_answers(path, 1, 100), Selection())
    assert report.verdict == "conformant_in_profile", as_text(report)
    assert verify(report).objections == []
    with pytest.raises(CannotRun, match="another profile"):
        certify(exchange.open_answers(path, 1, 100), Selection(profile={"calendars": ["TARGET"]}))


def test_so_is_one_that_is_never_generated(on):
    text = 'edition = "cba-vm"\nbase_currency = "CZK"\ncalendars = ["CZ"]\n'
    text += "minimum_transfer_amount = { A = 5_000_000, B = 5_000_000 }\n"
    selection = on(text + '[readings]\novertaken-call = "dropped"')
    calls = {"edition": "cba-vm", "questions": ["margin_call"]}
    report = certify(system(**calls, readings={"overtaken-call": "dropped"}), selection)
    assert report.verdict == "conformant_in_profile"
    assert verify(report).objections == []
    assert certify(system(**calls), selection).verdict == "not_conformant"


IN_HALERS = """
edition = "ema-2020"
base_currency = "CZK"
calendars = ["CZ"]
notification_time = "09:45"
exposure_threshold = { A = 1_234_567, B = 0 }
minimum_transfer_amount = { A = "77777.77", B = "3333.33" }
eligible_cash = [{ currency = "USD", valuation_percentage = "92.5%" }]
rounding = { multiple = 100, deliveries = "up", returns = "down" }
"""


def test_a_limit_that_no_double_holds_is_asked_at_that_very_figure(on):
    def calls_at_the_minimum(_, params):
        least = params["agreement"]["minimum_transfer_amount"]
        least["A"] = nudged(least["A"], "-0.001")

    faulty = system(questions=["margin_call"], change=calls_at_the_minimum)
    report = certify(faulty, on(IN_HALERS))
    assert report.verdict == "not_conformant"
    assert verify(report).objections == []

    # The example shows the book, and not the elections that have no part in it.
    told = " ".join(as_text(report).split())
    example = told.partition("Example:")[2].partition("Largest difference")[0]
    assert "77,777.77" in example and "1,312,344.77" in example and "09:45" not in example

    # An agreed rounding hides none of these.
    assert {each.id for each in report.editions[0].untested.mistakes}.isdisjoint(
        {"transfer-reversed", "call-rounded-to-multiple", "return-and-delivery-tested-apart"}
    )


@pytest.mark.parametrize("command", [["certify", "--clause", "1(3)"], ["export", "asked.jsonl"]])
def test_a_limit_that_looks_like_a_slip_can_be_confirmed(tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    Path("signed.toml").write_text(SIGNED.replace("B = 250_000", 'B = "0.50"'))
    Path("narrow.toml").write_text('questions = ["margin_call"]')
    command = [*command, "--agreement", "signed.toml", "--profile", "narrow.toml", "--fresh", "1"]
    refused = CliRunner().invoke(app, command)
    assert "add --confirm limit" in str(refused.exception)
    assert CliRunner().invoke(app, [*command, "--confirm", "limit"]).exit_code == 0
