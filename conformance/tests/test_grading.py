"""How one answer is compared, and how readings are found."""

from decimal import Decimal

import pytest

from margin_conformance.adapters.in_process import reference
from margin_conformance.adapters.system import Reply
from margin_conformance.grading import grade, judge
from margin_conformance.suite.cases import REFUSAL, Case
from margin_conformance.suite.loader import edition_ids, load_suite

TRANSFER = {"from": "B", "to": "A", "amount": "100"}
EXPECTED = {"groups": [{"group": "g", "net_exposure": "100", "transfer": TRANSFER}]}


def group(**changes):
    plain = {"group": "g", "net_exposure": "100", "adjusted_net_exposure": "100"}
    return plain | {"transfer": TRANSFER} | changes


def status(reply, expected=EXPECTED, currency="EUR", question="margin_call"):
    case = Case("id", "ema-2020", "1", question, {"agreement": {"base_currency": currency}}, {})
    return judge(case, reply, expected).status


@pytest.mark.parametrize(
    ("groups", "verdict"),
    [
        ([group(net_exposure="100.01", note="ignored")], "passed"),
        ([group(net_exposure=Decimal("99.99"))], "passed"),
        ([group(net_exposure=100)], "passed"),
        ([group(net_exposure="100.011")], "failed"),
        ([group(net_exposure="-100")], "failed"),
        ([group(transfer=None)], "failed"),
        ([group(transfer=TRANSFER | {"from": "A", "to": "B"})], "failed"),
        ([group(transfer=TRANSFER | {"to": "B"})], "failed"),
        ([], "failed"),
        ([group(), group()], "failed"),
        ([group(), group(group="h", transfer=None)], "failed"),
        ([group(net_exposure="NaN")], "errored"),
        ([group(net_exposure=True)], "errored"),
        ([group(adjusted_net_exposure=None)], "errored"),
    ],
)
def test_a_call_is_compared(groups, verdict):
    assert status(Reply({"groups": groups})) == verdict


def test_the_tolerance_is_the_minor_unit_of_the_currency():
    reply = Reply({"groups": [group(net_exposure="101")]})
    assert (status(reply, currency="JPY"), status(reply)) == ("passed", "failed")


def test_a_nil_transfer_does_not_stand_for_one_cent():
    expected = {"groups": [{"group": "g", "transfer": TRANSFER | {"amount": "0.01"}}]}
    reply = Reply({"groups": [group(transfer=TRANSFER | {"amount": "0"})]})
    assert status(reply, expected) == "failed"


def test_payments_must_be_in_order():
    payments = [TRANSFER | {"date": day} for day in ("2026-03-10", "2026-03-31")]
    expected = {"payments": payments}
    assert status(Reply(expected), expected, question="interest") == "passed"
    assert status(Reply({"payments": payments[::-1]}), expected, question="interest") == "failed"


def test_an_instant_may_come_in_any_zone():
    expected = {"calculate_by": "2026-03-02T11:00:00+01:00"}
    for instant, verdict in [
        ("2026-03-02T10:00:00Z", "passed"),
        ("2026-03-02T11:00:00Z", "failed"),
    ]:
        reply = Reply({"is_valuation_date": True, "calculate_by": instant})
        assert status(reply, expected, question="valuation_duties") == verdict


def test_errors_are_kept_apart():
    refusal = Reply(error={"code": 1, "message": "no"})
    assert (status(refusal), status(refusal, REFUSAL)) == ("failed", "passed")
    assert status(Reply({"groups": []}), REFUSAL) == "failed"
    assert status(Reply(error={"code": -32601}), REFUSAL) == "unsupported"
    assert status(Reply(error={"code": -32603}), REFUSAL) == "errored"


OPTIONS = [
    (edition, reading.id, option)
    for edition in edition_ids()
    for reading in load_suite(edition).manifest.readings
    for option in reading.fair_option_ids[1:]
]


@pytest.mark.parametrize(("edition", "reading", "option"), OPTIONS)
def test_each_fair_option_passes_and_is_named(edition, reading, option):
    """It also shows that no untagged scenario turns on the reading."""
    system, suite = reference({reading: option}), load_suite(edition)
    outcomes, findings = grade([(c, system.ask(c.question, c.params)) for c in suite.cases])
    assert [each.case.id for each in outcomes if each.status != "passed"] == []
    for each in suite.manifest.readings:
        followed = option if each.id == reading else each.option_ids[0]
        assert findings[edition, each.id].fits == (followed,)


def answers(choose, reading="ratio-reach"):
    cases = [case for case in load_suite("ema-2020").cases if case.reading == reading]
    systems = [reference({reading: choose(place)}) for place in range(len(cases))]
    return [(c, system.ask(c.question, c.params)) for c, system in zip(cases, systems, strict=True)]


def test_a_mix_of_options_fails():
    mixed = answers(lambda place: "signed" if place else "zero", "negative-accrual")
    outcomes, findings = grade(mixed)
    assert findings["ema-2020", "negative-accrual"].fits == ()
    assert [o.status for o in outcomes] == ["failed"] + ["passed"] * (len(outcomes) - 1)
    cause = "mixes the options of negative-accrual: zero here, and signed elsewhere"
    assert outcomes[0].cause == cause


def test_a_demanded_option_is_enforced():
    outcomes, _ = grade(answers(lambda place: "both"), {"ratio-reach": "price"})
    assert {o.cause for o in outcomes} == {"follows ratio-reach=both, but price was demanded"}


def test_an_answer_that_fits_no_option_fails():
    answered = answers(lambda place: "price")
    answered[0][1].result["groups"][0]["transfer"] = TRANSFER | {"amount": "7"}
    assert grade(answered)[0][0].cause == "the answer fits no option of the reading ratio-reach"
