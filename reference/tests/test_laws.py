"""What must hold of every answer, whatever the facts."""

import copy
import json
from datetime import date, datetime, timedelta
from decimal import ROUND_HALF_UP, Decimal, localcontext
from fractions import Fraction

import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st

from margin_conformance.generated.questions import kinds_of
from margin_conformance.generated.strategies import example
from margin_reference import Refusal, ask
from margin_reference.model.agreement import Agreement
from margin_reference.registry import load_edition
from margin_reference.rules.business_days import is_business_day
from margin_reference.rules.money import ARITHMETIC, minor_unit

EDITIONS = ["ema-2020", "cba-margin", "cba-vm"]
every_edition = pytest.mark.parametrize("edition", EDITIONS)
every_question = pytest.mark.parametrize(
    ("edition", "question"), [(e, q) for e in EDITIONS for q in kinds_of(e)]
)
SIGNED = {"value", "bid", "offer", "agent_figure", "disputing_figure", "figure", "quotations"}
SIGNED |= {"net_exposure", "adjusted_net_exposure", "final_exposure"}
SIZES = ("value", "bid", "offer", "quantity", "amount", "repurchase_price")
SIZES += ("accrued_interest", "unpaid_distributions")


def law(examples):
    """Seeded, and the same under any profile."""
    quick = settings(
        max_examples=examples,
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    return lambda test: quick(given(data=st.data())(test))


def facts(data, edition, question, *, any_readings=True):
    """Settled or not, so long as the reference answers. A drawn key keeps them realistic."""
    params = example(edition, question, str(data.draw(st.integers(0, 2**32))))
    if any_readings:
        options = {k: st.sampled_from(v) for k, v in load_edition(edition).readings.items()}
        params["agreement"]["readings"] = data.draw(st.fixed_dictionaries(options))
    try:
        ask(question, params)
    except Refusal:
        assume(False)
    return params


def result(question, params):
    return ask(question, params).to_json(working=False)


def calls(params):
    return {each["group"]: each["transfer"] for each in result("margin_call", params)["groups"]}


def unordered(value, name=""):
    if isinstance(value, dict):
        return {key: unordered(each, key) for key, each in value.items()}
    if isinstance(value, list) and name != "payments":
        return sorted(map(unordered, value), key=lambda each: json.dumps(each, sort_keys=True))
    return value


def mirrored(value, name=""):
    swap = {"A": "B", "B": "A", "bid": "offer", "offer": "bid"}
    if isinstance(value, dict):
        return {swap.get(key, key): mirrored(each, key) for key, each in value.items()}
    if isinstance(value, list):
        return [mirrored(each, name) for each in value]
    if name in SIGNED and value is not None:
        return f"{0 - Decimal(value):f}"
    return swap.get(value, value)


def shuffled(value, random):
    if isinstance(value, dict):
        return {key: shuffled(value[key], random) for key in random.sample(list(value), len(value))}
    if isinstance(value, list):
        return [shuffled(each, random) for each in random.sample(value, len(value))]
    return value


@every_question
@law(15)
def test_swapping_the_parties_mirrors_the_answer(edition, question, data):
    params = facts(data, edition, question)
    swapped = result(question, mirrored(params))
    assert unordered(swapped) == unordered(mirrored(result(question, params)))


@every_question
@law(8)
def test_reordering_the_facts_changes_nothing(edition, question, data):
    params = facts(data, edition, question)
    reordered = shuffled(params, data.draw(st.randoms(use_true_random=True)))
    assert unordered(result(question, reordered)) == unordered(result(question, params))


@every_edition
@law(50)
def test_meeting_a_call_leaves_nothing_to_call(edition, data):
    params = facts(data, edition, "margin_call", any_readings=False)
    base = params["agreement"]["base_currency"]
    due = {group: transfer for group, transfer in calls(params).items() if transfer}
    assume(due)
    # Even cash in the Base Currency may have a Valuation Percentage.
    params["agreement"].setdefault("eligible_securities", []).append({"security": "Par"})
    params.setdefault("prices", {})["Par"] = {"price": "1", "currency": base}
    for group, transfer in due.items():
        item = {"held_by": transfer["to"], "security": "Par", "quantity": transfer["amount"]}
        params.setdefault("margin", []).append({"id": f"for {group}", "group": group, **item})
    for group, left in calls(params).items():
        # A call is rounded up, so the payer may have overpaid by part of one minor unit.
        overpaid = {"from": due[group]["to"], "to": due[group]["from"]} if group in due else {}
        assert left in (None, overpaid | {"amount": str(minor_unit(base))})


@every_edition
@law(50)
def test_splitting_a_position_changes_nothing(edition, data):
    params = facts(data, edition, "margin_call")
    share = Decimal(data.draw(st.integers(1, 99))) / 100
    split = copy.deepcopy(params)
    # Under the scope `each`, a second Transaction would be a second group.
    lists = ["margin"] + ["transactions"] * (params["agreement"].get("scope") != "each")
    for name in lists:
        split[name] = [
            whole
            | {size: f"{Decimal(whole[size]) * part:f}" for size in SIZES if size in whole}
            | {"id": f"{whole['id']}{letter}"}
            for whole in params.get(name, [])
            for letter, part in (("a", share), ("b", 1 - share))
        ]
    assert unordered(result("margin_call", split)) == unordered(result("margin_call", params))


@pytest.mark.parametrize(
    ("edition", "limit"),
    [
        (edition, limit)
        for edition in EDITIONS
        for limit in ("exposure_threshold", "minimum_transfer_amount")
        if limit not in load_edition(edition).lacks
    ],
)
@law(40)
def test_a_higher_limit_never_raises_a_call(edition, limit, data):
    params = facts(data, edition, "margin_call")
    before, party = calls(params), data.draw(st.sampled_from("AB"))
    limits = params["agreement"].setdefault(limit, {})
    rise = data.draw(st.sampled_from(["0.01", "1", "50000", "2000000"]))
    limits[party] = str(Decimal(limits.get(party, 0)) + Decimal(rise))
    for group, after in calls(params).items():
        if before[group] is None or before[group]["to"] != party:
            assert after == before[group]
        elif after:
            assert after["to"] == party
            assert Decimal(after["amount"]) <= Decimal(before[group]["amount"])


@every_edition
@law(30)
def test_a_ratio_that_does_not_terminate_leaves_no_residue(edition, data):
    """So many equal parts of a whole that no one part can be written down."""
    parts = data.draw(st.sampled_from([3, 7, 9, 11, 13]))
    whole, party = data.draw(st.integers(1, 10**9)), data.draw(st.sampled_from("AB"))
    agreement = {"edition": edition, "base_currency": "EUR"}
    params = {"agreement": agreement, "valuation_date": "2026-03-02"}
    share = {"security": "Share", "quantity": "1"}
    if "securities_loan" in load_edition(edition).groups_by_type:
        ratio = {"initial_margin_value": "1", "initial_market_value": str(parts)}
        loan = {"type": "securities_loan", "borrower": party, **share, **ratio}
        params["transactions"] = [{"id": f"T{n}", **loan} for n in range(parts)]
        price = {"price": str(whole), "currency": "EUR"}
    else:
        agreement["eligible_securities"] = [{"security": "Share"}]
        params["margin"] = [{"id": f"M{n}", "held_by": party, **share} for n in range(parts)]
        price = {"price": str(whole), "currency": "EUR", "per": str(parts)}
    params["prices"] = {"Share": price}

    [transfer] = calls(params).values()
    assert (transfer["from"], Decimal(transfer["amount"])) == (party, whole)
    agreement["minimum_transfer_amount"] = {transfer["to"]: str(whole)}
    assert list(calls(params).values()) == [None]


def columns(question, working):
    """Each column's totals, checked against its items. Only an exposure runs on past a total."""
    found, items, group = [], [], object()
    runs_on = question in ("margin_call", "two_agents")
    for line in working:
        if line.kind == "note":
            continue
        if line.group != group or (not items and not runs_on):
            found.append((line.group, []))
            items, group = [], line.group
        if line.kind == "item":
            items.append(Fraction(line.amount))
        else:
            assert abs(Fraction(line.amount) - sum(items)) < Fraction(1, 10**70)
            found[-1][1].append(line.amount)
            items = items if runs_on else []
    return found


@every_question
@law(15)
def test_the_working_adds_up_to_the_answer(edition, question, data):
    params = facts(data, edition, question)
    answer = ask(question, params)
    assert answer.working and all(line.clause and line.label for line in answer.working)
    found, said, unit = (
        columns(question, answer.working),
        answer.result,
        minor_unit(answer.currency),
    )
    last = [totals[-1] for _, totals in found]

    def near(figure):
        return figure.quantize(unit, ROUND_HALF_UP)

    def up(figure):
        return figure.quantize(unit, "ROUND_UP")

    with localcontext(ARITHMETIC):
        match question:
            case "margin_call" | "two_agents":
                assert [(near(totals[0]), near(totals[-1])) for _, totals in found] == [
                    (call.net_exposure, call.adjusted_net_exposure)
                    for call in getattr(said, "groups", [said])
                ]
            case "interest":
                floored = edition == "ema-2020" and "negative_interest" not in params["agreement"]
                paid = [
                    p.amount * (1 if p.from_ == params["held_by"] else -1) for p in said.payments
                ]
                assert paid == [near(t) for t in last if near(t) and not (floored and t < 0)]
            case "check_transfer" | "ineligibility":
                assert [near(total) for total in last] == [said.margin_value]
            case "substitution":
                assert [up(max(total, Decimal(0))) for total in last] == [said.shortfall]
            case "margin_return":
                for each in said.returns:
                    rounding = near if each.ground == "discharge" else up
                    assert (each.group, each.amount) in [(g, rounding(t[-1])) for g, t in found]
            case "independent_amount":
                lacking = zip("AB", (last[0], -last[1]), strict=True)
                owed = [(party, up(total)) for party, total in lacking if total > 0]
                if min(last[0], -last[1]) >= 0:  # on one reading a surplus goes back too
                    assert [(each.to, each.amount) for each in said.transfers] == owed
            case "dispute" if said.further_transfer and not params["agreement"].get(
                "exposure_threshold"
            ):
                assert said.further_transfer.amount == up(abs(last[0]))


@every_edition
@law(60)
def test_a_due_date_is_a_business_day_on_or_after_receipt(edition, data):
    params = facts(data, edition, "transfer_deadline")
    received = datetime.fromisoformat(params["received_at"])
    due = date.fromisoformat(result("transfer_deadline", params)["due_date"])
    assert is_business_day(Agreement.model_validate(params["agreement"]), due)
    assert due >= received.astimezone(load_edition(edition).zone).date()


# Not under cba-vm 2(2), where a call late on Monday is due after one made early on Tuesday.
@pytest.mark.parametrize("edition", ["ema-2020", "cba-margin"])
@law(40)
def test_a_later_call_is_never_due_sooner(edition, data):
    params = facts(data, edition, "transfer_deadline")
    delay = timedelta(seconds=data.draw(st.sampled_from([1, 3600, 86_400, 400_000])))
    later = {"received_at": (datetime.fromisoformat(params["received_at"]) + delay).isoformat()}
    due = result("transfer_deadline", params)["due_date"]
    assert result("transfer_deadline", params | later)["due_date"] >= due


@law(30)
def test_interest_under_ema_2020_is_paid_on_a_business_day(data):
    params = facts(data, "ema-2020", "interest")
    payments = ask("interest", params).result.payments
    assume(payments)
    agreement = Agreement.model_validate(params["agreement"])
    assert all(is_business_day(agreement, payment.date) for payment in payments)
