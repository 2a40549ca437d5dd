"""A report says what to fix and what it costs, and what its verdict rests on."""

import re
from decimal import Decimal

import pytest

from margin_conformance.adapters.in_process import InProcess, reference
from margin_conformance.certification import exchange
from margin_conformance.certification.run import certify, exit_status
from margin_conformance.compare import Difference
from margin_conformance.errors import CannotRun
from margin_conformance.mistakes.catalogue import BY_ID, ask_variant, faulty_system
from margin_conformance.reference_system import Reference
from margin_conformance.reports import stakes
from margin_conformance.reports.html import as_html
from margin_conformance.reports.model import Selection
from margin_conformance.reports.terminal import as_text
from margin_conformance.suite.loader import load_suite
from margin_reference import Unsupported
from margin_reference.model.protocol import OPTIONAL_FACTS

EMA = Selection(editions=["ema-2020"], seed=1, fresh=100)
FEW = EMA.model_copy(update={"fresh": 1})
RIGHT = Reference()


def run(answer, selection=EMA):
    def system(question, params):
        return RIGHT(question) if question == "describe" else answer(question, params)

    return certify(InProcess(system), selection)


def causes(report):
    return report.editions[0].causes


@pytest.fixture(scope="module")
def rounding():
    return certify(faulty_system([BY_ID["call-rounded-to-multiple"]]), EMA)


def test_one_fault_is_told_once_in_a_hundred_lines(rounding):
    text = as_text(rounding)
    assert len(text.splitlines()) <= 100 < len(as_text(rounding, details=True).splitlines())
    assert text.count("Rounds a call up") == 1
    assert re.search(r"should\s+transfer\s+EUR\s+[\d,]+\.\d\d\s+to\s+Party", text)
    assert 0 < Decimal(causes(rounding)[0].largest["EUR"]) < 10_000


def test_each_failure_links_to_its_cause(rounding):
    html = as_html(rounding)
    assert set(re.findall('href="#(.*?)"', html)) <= set(re.findall(' id="(.*?)"', html))
    examples = {cause.example.case for cause in causes(rounding)}
    for case in rounding.cases:
        assert bool(case.causes) == case.wrong
        if case.wrong and case.id not in examples:
            assert re.search(rf'href="#cause-\d+">{re.escape(case.id)}<', html)


def test_many_faults_stay_within_a_hundred_lines():
    made = [m for m in BY_ID.values() if "ema-2020" in m.editions][::5]
    report = certify(faulty_system(made), Selection(editions=["ema-2020"], clauses=["1", "2"]))
    assert len(causes(report)) > 8
    assert len(as_text(report).splitlines()) <= 100


@pytest.mark.parametrize(
    ("multiple", "mode", "words"),
    [
        (1000, "ROUND_UP", "up to a multiple of 1,000"),
        (1, "ROUND_HALF_UP", "nearest multiple of 1"),
    ],
)
def test_a_rounding_that_is_no_known_mistake_is_still_one_cause(multiple, mode, words):
    def rounds(question, params):
        result = RIGHT(question, params)
        for group in result.get("groups", ()):
            if moved := group["transfer"]:
                amount = (Decimal(moved["amount"]) / multiple).to_integral_value(mode) * multiple
                group["transfer"] = moved | {"amount": str(amount)} if amount else None
        return result

    report = run(rounds, FEW)
    first = max(causes(report), key=lambda each: len(each.cases))
    assert f"{words}." in first.text and len(first.cases) >= 0.9 * report.summary.failed


def test_an_unknown_fault_is_told_by_what_its_failures_share():
    def counts_loans_twice(question, params):
        loans = [t for t in params.get("transactions", []) if t["type"] == "securities_loan"]
        if question == "margin_call" and loans:
            params["transactions"] += [t | {"id": t["id"] + "+"} for t in loans[:1]]
        return RIGHT(question, params)

    assert "securities_loan" in causes(run(counts_loans_twice))[0].text


def test_a_limit_on_size_is_told_as_one():
    def short_sighted(question, params):
        result = RIGHT(question, params)
        if question == "margin_call" and len(params.get("transactions", [])) > 50:
            result["groups"][0]["net_exposure"] = "7"
        return result

    [cause] = causes(run(short_sighted))
    assert "has more than 50 Transactions, and no case that passed does" in cause.text


def test_repeated_errors_are_one_cause_and_reasons_for_declining_are_shown():
    def fragile(question, params):
        if question == "dispute":
            raise Unsupported("we settle disputes by telephone")
        if question == "margin_call" and params.get("pending_calls"):
            raise KeyError(f"row {len(str(params))}")
        return RIGHT(question, params)

    system = InProcess(lambda q, p: RIGHT(q) if q == "describe" else fragile(q, p))
    report = certify(system, Selection(editions=["ema-2020"], clauses=["1", "5"]))
    [cause] = causes(report)
    assert (cause.kind, len(cause.cases)) == ("error", report.summary.errored)
    assert "pending_calls" in cause.text
    for form in (as_text(report), as_html(report)):
        assert re.search(r"Declined: \d+ cases of dispute: we settle disputes by telephone", form)


def test_a_strained_option_is_named_with_its_reason():
    reading = load_suite("ema-2020").manifest.reading("ratio-reach")
    report = run(Reference({"ratio-reach": "both"}))
    [cause] = causes(report)
    assert "ratio-reach=both" in cause.text
    assert reading.options[1].strained in cause.text


def test_a_threshold_before_margin_and_an_unmet_call_are_both_named():
    """As an engine built for ISDA documents has it: a call in flight counts as Margin held."""

    def engine(question, params):
        if question != "margin_call":
            return RIGHT(question, params)
        agreement, result = params["agreement"], RIGHT(question, params)
        bare = RIGHT(question, params | {"margin": [], "pending_calls": []})
        gross = {each["group"]: Decimal(each["adjusted_net_exposure"]) for each in bare["groups"]}

        def limit(name, amount):
            return Decimal(agreement.get(name, {}).get("A" if amount > 0 else "B", 0))

        for group in result["groups"]:
            calls = [
                c
                for c in params.get("pending_calls", [])
                if c.get("group", "all") == group["group"]
            ]
            unmet = sum(Decimal(c["amount"]) * (1 if c["called_by"] == "A" else -1) for c in calls)
            for figure in ("net_exposure", "adjusted_net_exposure"):
                group[figure] = str(Decimal(group[figure]) - unmet)
            exposure = gross.get(group["group"], Decimal(0))
            held = exposure - Decimal(group["adjusted_net_exposure"])
            if held:
                wanted = max(abs(exposure) - limit("exposure_threshold", exposure), Decimal(0))
                due = wanted.copy_sign(exposure) - held
                moves = {"from": "AB"[due > 0], "to": "BA"[due > 0], "amount": str(abs(due))}
                group["transfer"] = (
                    moves if abs(due) > limit("minimum_transfer_amount", due) else None
                )
        return result

    def released(question, params):
        return (
            RIGHT(question) | {"elections": []}
            if question == "describe"
            else engine(question, params)
        )

    named = {each.id for each in causes(certify(InProcess(released), EMA))}
    assert named == {"threshold-before-margin", "unmet-call-deducted"}


def test_the_habits_of_one_engine_all_act_on_one_call():
    """B holds 400,000 and owes 1,004,000. A's threshold is 100,000, and the minimum 500,000."""
    terms = {"exposure_threshold": {"A": "100000"}, "minimum_transfer_amount": {"A": "500000"}}
    cash = {"currency": "EUR", "amount": "400000", "group": "derivatives"}
    params = {
        "agreement": {"edition": "ema-2020", "base_currency": "EUR", **terms},
        "valuation_date": "2026-03-02",
        "transactions": [{"id": "T", "type": "derivative", "currency": "EUR", "value": "1004000"}],
        "margin": [{"id": "M", "held_by": "B", **cash}],
    }
    habits = "threshold-before-margin return-and-delivery-tested-apart call-rounded-to-multiple"
    [call] = ask_variant(map(BY_ID.get, habits.split()), "margin_call", params).result.groups
    # The return is under the minimum, and the delivery of 904,000 is rounded up.
    assert call.transfer.amount == 910_000


@pytest.mark.parametrize(
    ("difference", "words", "size"),
    [
        (
            ("groups[repos].transfer", "100000 from A to B", "5 from B to A"),
            "Repos: Party A should transfer EUR 100,000.00 to Party B. "
            "The system gave EUR 5.00 from Party B to Party A.",
            "EUR 100,005.00",
        ),
        (
            ("due_date", "2026-03-03", "2026-03-02"),
            "The due date should be Tuesday 3 March 2026. The system gave Monday 2 March 2026.",
            "1 day",
        ),
        (
            ("undisputed", "none", "1200 from B to A"),
            "Undisputed: nothing should be transferred. "
            "The system gave EUR 1,200.00 from Party B to Party A.",
            "EUR 1,200.00",
        ),
    ],
)
def test_a_difference_in_words_and_in_money_or_days(difference, words, size):
    assert stakes.in_words(Difference(*difference), "EUR") == words
    assert stakes.largest_in_words(stakes.largest([(difference, "EUR")]).items()) == size


def test_fewer_generated_cases_than_the_default_is_a_partial_run():
    report = certify(reference(), FEW)
    assert (report.verdict, exit_status(report)) == ("partial", 0)
    assert "at least 100 generated cases for each edition, and this one had 1" in as_text(report)


def test_a_system_on_the_released_protocol_is_conformant_and_sent_nothing_new():
    def released(question, params):
        if question == "describe":
            return {k: v for k, v in RIGHT(question).items() if k not in ("fields", "elections")}
        assert not any(f"'{name}':" in str(params) for name in OPTIONAL_FACTS)
        return RIGHT(question, params)

    report = certify(InProcess(released), EMA)
    assert report.verdict == "conformant"
    [edition], html = report.editions, as_html(report)
    assert not any(each.cases for each in edition.extensions)
    assert any(each.limbs for each in edition.extensions)
    manifest = load_suite("ema-2020").manifest
    assert len(edition.standing_terms) == len(manifest.standing_terms) > 0
    for part in ("fields not tested", "rests on the standing terms", "2,000 Transactions"):
        assert part in html
    assert "no lawyer has reviewed it" in html


def test_an_export_holds_optional_fields_only_on_request(tmp_path):
    def needs(*include):
        plan = exchange.export(tmp_path / "q.jsonl", FEW, include)
        return {name for case in plan for name in case.needs}

    alone = next(min(c.needs) for c in load_suite("ema-2020").cases if len(c.needs) == 1)
    assert set() == needs() < needs(alone) == {alone} < needs("all")
    with pytest.raises(CannotRun, match="no optional field or election 'colour'"):
        needs("colour")
