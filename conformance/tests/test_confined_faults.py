"""A fault that shows in one question only, or with one kind of Margin, still fails a fixed case."""

import json
import re
from collections import defaultdict
from datetime import date
from decimal import Decimal

import pytest

from margin_conformance.generated.capacities import is_large
from margin_conformance.generated.fixed import fixed_cases
from margin_conformance.generated.fixed.figures import fails
from margin_conformance.generated.settled import settled
from margin_conformance.reference_system import optional_names
from margin_reference import ask

EMA, CBA, VM = EVERY = ("ema-2020", "cba-margin", "cba-vm")
VALUED = ["margin_call", "check_transfer", "substitution"]
COUNTED = ["transfer_deadline", "ineligibility"]
OTHER = {"A": "B", "B": "A"}
FAULTS = []


def fault(questions, editions=EVERY):
    def add(misread):
        FAULTS.extend((misread, each, edition) for each in questions for edition in editions)
        return misread

    return add


def assets(params):
    listed = [
        each for name in ("margin", "delivery", "replacement") for each in params.get(name, ())
    ]
    return [*listed, params["item"]] if "item" in params else listed


@fault(VALUED, [EMA, VM])
def status_of_the_first_lot_for_all(params):
    first = {}
    for lot in (each for each in assets(params) if "security" in each):
        lot["ineligible_from"] = first.setdefault(lot["security"], lot.get("ineligible_from"))


@fault(VALUED, [EMA, VM])
def euros_always_eligible(params):
    listed = params["agreement"].setdefault("eligible_cash", [])
    listed += [{"currency": "EUR"}] * all(each["currency"] != "EUR" for each in listed)


@fault(VALUED)
def low_percentage_taken_as_a_discount(params):
    for each in params["agreement"].get("eligible_securities", ()):
        if 0 < (share := Decimal(each.get("valuation_percentage", "100%")[:-1])) < 50:
            each["valuation_percentage"] = f"{100 - share}%"


@fault(VALUED, [CBA])
def five_years_as_1826_days(params):
    for each in params.get("securities", {}).values():
        issued, due = (date.fromisoformat(each[f"{name}_date"]) for name in ("issue", "maturity"))
        if (due - issued).days > 1826:
            each["issuer"] = "other"


@fault(["check_transfer"])
def one_lot_of_each_asset(params):
    lots = {each.get("security") or each["currency"]: each for each in params.get("margin", ())}
    params["margin"] = [*lots.values()]


@fault(["margin_call"], [EMA, CBA])
def equal_repos_counted_once(params):
    if "scope" not in params["agreement"]:
        distinct = {
            json.dumps(each | {"id": ""}) if each["type"] == "repo" else each["id"]: each
            for each in params.get("transactions", ())
        }
        params["transactions"] = [*distinct.values()]


@fault(["margin_call"], [EMA, CBA])
def opening_figures_before_a_haircut(params):
    for each in params.get("transactions", ()):
        if "purchase_price" in each:
            each.pop("haircut", None)


@fault(["margin_call"])
def margin_with_a_transactions_id_lost(params):
    taken = {each["id"] for each in params.get("transactions", ())}
    params["margin"] = [each for each in params.get("margin", ()) if each["id"] not in taken]


@fault(["margin_call", "check_transfer"])
@fault(["two_agents"], [CBA, VM])
@fault(["dispute"], [EMA, VM])
def one_partys_minimum_for_both(params):
    minimums = params["agreement"].get("minimum_transfer_amount", {})
    if len(minimums) == 1:
        minimums |= dict.fromkeys("AB", *minimums.values())


@fault(["transfer_deadline"])
def z_read_as_winter_time(params):
    params["received_at"] = params["received_at"].replace("Z", "+01:00")


@fault(COUNTED, [EMA, VM])
def agreed_holidays_of_one_year_only(params):
    year = (params.get("received_at") or params.get("notice", {}).get("delivered_on", ""))[:4]
    agreement = params["agreement"]
    agreement["holidays"] = [day for day in agreement.get("holidays", ()) if day[:4] == year]


@fault(COUNTED, [EMA, VM])
def koruna_brings_its_calendar(params):
    if params["agreement"]["base_currency"] == "CZK":
        params["agreement"]["calendars"] = ["TARGET", "CZ"]


@fault(["interest"])
def old_balances_lost(params):
    since = str(int(params["month"][:4]) - 1)
    params["balances"] = [each for each in params["balances"] if each["from"] > since]


@fault(["transfer_deadline"])
def minutes_of_a_cut_off_lost(params):
    if cut_off := params["agreement"].get("cut_off"):
        cut_off["time"] = re.sub(":..", ":00", cut_off["time"])


@fault(["margin_call", "check_transfer"])
def two_entries_for_each_party(params):
    del params["agreement"].get("eligible_by_party", [])[2:]


def small(edition, question):
    cases = fixed_cases(edition, set().union(*optional_names()))
    return [c.params for c in cases if c.question == question and not is_large(c.params)]


@pytest.mark.parametrize(("misread", "question", "edition"), FAULTS)
def test_a_misread_fact_changes_an_answer(misread, question, edition):
    def is_failed(params):
        taken = json.loads(json.dumps(params))
        misread(taken)
        answer = ask(question, params).to_json(working=False)
        ask(question, taken)  # a refusal would fail the system for another reason
        return fails(question, params, answer, taken)

    assert any(map(is_failed, small(edition, question)))


@pytest.mark.parametrize("edition", EVERY)
@pytest.mark.parametrize("held_as", ["cash", "foreign-cash", "securities"])
def test_a_reversal_passes_the_minimum_only_as_a_whole(edition, held_as):
    """FINOS CDM tests the return and the delivery apart, and would call nothing."""
    prefix = f"{edition}/fixed/moves/reversal.passed.{held_as}."
    params = next(each.params for each in fixed_cases(edition) if each.id.startswith(prefix))
    [(caller, minimum)] = params["agreement"]["minimum_transfer_amount"].items()
    counted = [each for each in params["margin"] if "ineligible_from" not in each]
    assert {each["held_by"] for each in counted} == {OTHER[caller]}
    with_margin, without = (
        ask("margin_call", params | {"margin": margin}).result.groups
        for margin in (params["margin"], [])
    )
    for whole, delivery in zip(with_margin, without, strict=True):
        returned = abs(whole.net_exposure - delivery.net_exposure)
        assert delivery.transfer is None
        assert returned < Decimal(minimum) < whole.transfer.amount


@pytest.mark.parametrize("kind", ["repo", "securities_loan", "derivative"])
@pytest.mark.parametrize(
    ("edition", "reading", "option"),
    [
        (EMA, "negative-accrual", "zero"),
        (CBA, "unlisted-cash", "counted"),
        (CBA, "unlisted-securities", "counted"),
    ],
)
def test_an_option_that_is_followed_for_one_type_of_transaction_shows(
    edition, reading, option, kind
):
    def is_failed(params):
        taken = params | {"agreement": params["agreement"] | {"readings": {reading: option}}}
        answer = ask("margin_call", params).to_json(working=False)
        return fails("margin_call", params, answer, taken)

    books = small(edition, "margin_call")
    assert any(
        is_failed(each)
        for each in books
        if {trade["type"] for trade in each.get("transactions", ())} == {kind}
    )


@pytest.mark.parametrize(("called", "asked"), [("60000", False), ("99000", True)])
def test_a_surplus_is_never_what_lifts_a_delivery_over_the_minimum(called, asked):
    """A call for 60,000 needs bonds worth 66,667, so a system may hold that it was never due."""
    params = {
        "agreement": {
            "edition": EMA,
            "base_currency": "EUR",
            "minimum_transfer_amount": {"A": "100000"},
            "eligible_securities": [{"security": "Bund", "valuation_percentage": "90%"}],
        },
        "valuation_date": "2026-03-02",
        "prices": {"Bund": {"price": "1", "currency": "EUR"}},
        "called_by": "A",
        "amount_called": called,
        "delivery": [{"security": "Bund", "quantity": "111000"}],
    }
    assert ask("check_transfer", params).result.exceeds_minimum
    assert settled("check_transfer", params) is asked


@pytest.mark.parametrize("edition", EVERY)
def test_a_return_in_several_lots_must_be_added_up(edition):
    def sizes(assets):
        found = defaultdict(list)
        for each in assets:
            size = Decimal(each.get("amount") or each.get("quantity") or 0)
            found[each.get("security") or each["currency"]].append(size)
        return found

    def in_order(params, together):
        held = sizes(m for m in params.get("margin", ()) if m["held_by"] != params["called_by"])
        sent = {kind: together(lots) for kind, lots in sizes(params["delivery"]).items()}
        is_new = any(size > sum(held.get(kind, ())) for kind, size in sent.items())
        return not (is_new and any(sent.get(kind, 0) < sum(held[kind]) for kind in held))

    asked = [c.params for c in fixed_cases(edition) if "/deliveries/" in c.id]
    misjudged = [each for each in asked if in_order(each, sum) != in_order(each, max)]
    answers = [ask("check_transfer", each).result for each in misjudged]
    assert {each.returns_earlier_margin_first for each in answers} == {True, False}


@pytest.mark.parametrize("choose", [min, max])
def test_an_agreed_day_is_not_weighed_against_the_default_day(choose):
    def is_failed(params):
        agreement = dict(params["agreement"])
        agreed = agreement.pop("transfer_date", None)
        default = ask("transfer_deadline", params | {"agreement": agreement}).result.due_date
        return agreed is not None and choose(agreed, default.isoformat()) != agreed

    asked = [c.params for c in fixed_cases(CBA) if c.question == "transfer_deadline"]
    assert sum(map(is_failed, asked)) >= 2


def test_the_working_shows_the_fraction_of_a_second_that_made_a_call_late():
    agreement = {"edition": CBA, "base_currency": "CZK", "calendars": ["CZ"]}
    params = {"agreement": agreement, "received_at": "2026-03-02T11:00:00.5+01:00"}
    said = json.dumps(ask("transfer_deadline", params).to_json())
    assert "at 11:00:00.500000 CET: too late" in said
