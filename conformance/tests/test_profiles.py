"""A system claims its range first, and must pass all of it."""

import runpy
from pathlib import Path

import pytest

from margin_conformance.certification.run import certify, exit_status
from margin_conformance.certification.verifying import verify
from margin_conformance.errors import CannotRun
from margin_conformance.profiles.claims import read_claim
from margin_conformance.reports.html import as_html
from margin_conformance.reports.model import Report, Selection
from margin_conformance.reports.terminal import as_text
from margin_conformance.reports.wording import headline
from margin_reference import Unsupported

narrow = runpy.run_path(str(Path(__file__).parent / "systems" / "narrow.py"))["narrow"]
CASH = {"transaction_types": ["derivative"], "margin_types": ["cash"]}
CALLS, DEADLINES = ["margin_call"], ["transfer_deadline"]
WHOLE = Selection(seed=1, fresh=100)


def banks(profile):
    return WHOLE.model_copy(update={"profile": profile, "profile_from": "bank"})


def named(report):
    return {cause.id for cause in report.editions[0].causes}


@pytest.fixture(scope="module")
def honest():
    return certify(narrow(CASH), WHOLE)


def test_a_derivatives_only_system_is_certified(honest):
    assert (honest.verdict, exit_status(honest)) == ("conformant_in_profile", 0)
    assert headline(honest) == "Conformant to ema-2020 for derivatives with cash Margin"
    fresh = [case for case in honest.cases if case.clause == "fresh"]
    assert len(fresh) == 100
    assert max(len(case.params.get("transactions", ())) for case in fresh) == 2000


def test_what_the_profile_leaves_untested_is_listed(honest):
    left = honest.editions[0].untested
    mistakes = {each.id for each in left.mistakes}
    assert "haircut-as-ratio" in mistakes
    assert "threshold-before-margin" not in mistakes
    assert "1(4) Liabilities (III)" in {each.clause for each in left.limbs}
    assert "haircut-as-ratio" in as_html(honest)
    assert "Known mistakes not tested" in as_text(honest)
    assert len(as_text(honest).splitlines()) <= 100


def test_verify_upholds_it_and_no_wider_claim(honest):
    assert verify(Report.model_validate_json(honest.to_json())).objections == []
    widened = honest.model_copy(deep=True)
    del widened.selection.profile["margin_types"]
    assert verify(widened).objections
    tidied = honest.model_copy(deep=True)
    tidied.editions[0].untested.mistakes.clear()
    assert "untested" in verify(tidied).objections[0]


@pytest.mark.parametrize(
    ("edition", "questions", "profile"),
    [
        (
            "ema-2020",
            CALLS + DEADLINES,
            {"transaction_types": ["repo"], "margin_types": ["securities"], "scopes": ["each"]}
            | {"currencies": ["SEK"], "calendars": ["GB"], "transfers_only": True},
        ),
        (
            "cba-margin",
            CALLS,
            {"transaction_types": ["securities_loan"], "scopes": ["all"]}
            | {"without": ["pending_calls", "margin_ratio", "exchange_rates", "calendars"]},
        ),
        ("cba-vm", ["margin_offset", "interest"], CASH | {"currencies": ["USD", "JPY"]}),
    ],
)
def test_no_trace_of_the_outside_is_sent(edition, questions, profile):
    report = certify(narrow(profile, edition, questions), WHOLE)
    assert report.verdict == "conformant_in_profile", as_text(report)
    assert {case.question for case in report.cases} == set(questions)
    assert sum(case.clause == "fresh" for case in report.cases) == 100


def test_a_limit_is_reached_without_derivatives_or_cash_or_exposures():
    profile = {"transaction_types": ["repo"], "margin_types": ["securities"], "scopes": ["each"]}
    profile |= {"currencies": ["SEK"], "calendars": ["GB"], "transfers_only": True}
    system = narrow(profile, questions=CALLS + DEADLINES, mistakes=["minimum-inclusive"])
    report = certify(system, WHOLE)
    assert (report.verdict, named(report)) == ("not_conformant", {"minimum-inclusive"})
    assert verify(report).objections == []


def test_a_declined_case_inside_the_profile_fails():
    def decline(question, params):
        if "holidays" in params["agreement"]:
            raise Unsupported("too hard")

    report = certify(narrow({}, questions=DEADLINES, change=decline), WHOLE)
    assert (report.verdict, exit_status(report)) == ("not_conformant", 1)
    assert "inside the profile: too hard" in as_text(report)
    assert certify(narrow(None, questions=DEADLINES, change=decline), WHOLE).verdict == "partial"


def test_the_banks_profile_stands_in_place_of_the_systems():
    system = narrow({"calendars": ["TARGET"]}, questions=DEADLINES)
    assert certify(system, WHOLE).verdict == "conformant_in_profile"
    report = certify(system, banks({"calendars": ["TARGET", "CZ"]}))
    assert report.verdict == "not_conformant"
    assert "own claim" in as_text(report)


def test_a_question_that_the_bank_wants_cannot_be_left_unlisted():
    report = certify(
        narrow(None, questions=DEADLINES), banks({"questions": [*DEADLINES, "interest"]})
    )
    assert {case.question for case in report.cases if case.wrong} == {"interest"}


def test_too_few_generated_cases_certify_nothing():
    assert certify(narrow({}, questions=DEADLINES), Selection(fresh=99)).verdict == "partial"


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ('transaction_type = ["repo"]', "did you mean transaction_types"),
        ('transaction_types = ["derivatives"]', "transaction_types"),
        ("margin_types = []", "margin_types"),
        ('currencies = ["EUX"]', "EUX"),
        ('calendars = ["TARGET2"]', "TARGET2"),
        ('without = ["pending_call"]', "did you mean pending_calls"),
        ('without = ["transactions"]', "cannot be left out"),
        ('without = ["valuation_date"]', "cannot be left out"),
        ('without = ["net_exposure"]', "transfers_only"),
        ('transfers_only = "no"', "transfers_only"),
        ('questions = ["margin_calls"]', "did you mean margin_call"),
        ("scopes = [", "not valid TOML"),
    ],
)
def test_a_misspelt_or_empty_profile_is_refused(tmp_path, text, told):
    (path := tmp_path / "profile.toml").write_text(text)
    with pytest.raises(CannotRun, match=told):
        read_claim(path)


def test_so_is_one_in_describe():
    report = certify(narrow({"transaction_types": []}), WHOLE)
    assert (report.verdict, exit_status(report)) == ("not_run", 2)


@pytest.mark.parametrize(
    ("edition", "questions", "profile"),
    [
        ("cba-vm", DEADLINES, {"transaction_types": ["repo"]}),
        ("ema-2020", CALLS, CASH | {"without": ["value"]}),
        ("ema-2020", DEADLINES, {"without": ["calendars"]}),
        ("ema-2020", ["interest"], {"margin_types": ["securities"]}),
    ],
)
def test_a_profile_with_nothing_inside_certifies_nothing(edition, questions, profile):
    with pytest.raises(CannotRun, match="profile"):
        certify(narrow(profile, edition, questions), WHOLE)
