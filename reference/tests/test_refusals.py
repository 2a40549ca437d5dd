"""Bad facts get a refusal that names the field and the cause."""

import copy
from decimal import Decimal

import pytest

from margin_reference import Refusal, Unsupported, ask

EMA, CBA, VM = EDITIONS = ("ema-2020", "cba-margin", "cba-vm")
GONE = object()
DERIVATIVE = {"id": "T1", "type": "derivative", "currency": "USD", "value": "1000000"}
QUOTED = {"id": "T1", "type": "derivative", "currency": "EUR", "bid": "1", "offer": "3"}
DEPOSIT = {"id": "T1", "type": "deposit", "debtor": "A", "currency": "EUR", "amount": "1"}
REPO = {"id": "T1", "type": "repo", "seller": "A", "security": "Bund", "quantity": "100"}
REPO |= {"currency": "EUR", "repurchase_price": "98"}
HELD = {"id": "M1", "held_by": "A", "group": "derivatives", "security": "Bund", "quantity": "100"}
GOOD = {
    "margin_call": {
        "valuation_date": "2026-03-02",
        "exchange_rates": {"USD": "0.9"},
        "prices": {"Bund": {"price": "101", "currency": "EUR", "per": "100"}},
        "transactions": [DERIVATIVE],
        "margin": [HELD],
    },
    "transfer_deadline": {"received_at": "2026-03-02T10:00:00+01:00"},
    "interest": {
        "month": "2026-03",
        "held_by": "A",
        "currency": "EUR",
        "day_count": "ACT/360",
        "balances": [{"from": "2026-03-01", "amount": "1000000"}],
        "reference_rates": [{"date": "2026-03-01", "rate": "2%"}],
    },
}


def good(edition, question):
    agreement = {"edition": edition, "base_currency": "EUR", "calendars": ["TARGET"]}
    agreement["eligible_securities"] = [{"security": "Bund", "valuation_percentage": "98%"}]
    return copy.deepcopy({"agreement": agreement, **GOOD[question]})


def changed(params, field, value):
    *parents, last = [
        int(key) if key.isdigit() else key
        for key in field.replace("[", ".").replace("]", "").split(".")
    ]
    target = params
    for key in parents:
        target = target[key]
    if value is GONE:
        del target[last]
    else:
        target[last] = value
    return params


def refusal(edition, question, field, value):
    ask(question, good(edition, question))  # so that the one change is the cause
    with pytest.raises(Refusal) as raised:
        ask(question, changed(good(edition, question), field, value))
    return raised.value


SHARE = "agreement.eligible_securities[0].valuation_percentage"
VALUE = "transactions[0].value"


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize(
    ("question", "field", "value", "reason", "cause"),
    [
        ("margin_call", "valuation_day", "2026-03-02", "invalid", "is not a known field"),
        ("margin_call", "agreement.rounding_to", "1000", "invalid", "is not a known field"),
        ("margin_call", "margin[0].haircut", "2%", "invalid", "is not a known field"),
        ("margin_call", SHARE, "98", "invalid", "with its % sign"),
        ("margin_call", SHARE, "101%", "invalid", "between 0% and 100%"),
        ("margin_call", VALUE, 1000000.5, "invalid", "must be a string"),
        ("margin_call", VALUE, Decimal(1), "invalid", "must be a string"),
        ("margin_call", VALUE, float("nan"), "invalid", "must be a string"),
        ("margin_call", VALUE, "NaN", "invalid", "is not a decimal number"),
        ("margin_call", VALUE, "Infinity", "invalid", "is not a decimal number"),
        ("margin_call", VALUE, "1e6", "invalid", "is not a decimal number"),
        ("margin_call", VALUE, "1" * 21, "invalid", "at most 20 digits"),
        ("margin_call", "margin[0].quantity", "-100", "invalid", "must not be negative"),
        ("margin_call", "margin[0].held_by", "C", "invalid", "'A' or 'B'"),
        ("margin_call", "valuation_date", "2026-02-30", "invalid", "day"),
        ("margin_call", "valuation_date", "1899-12-31", "invalid", "outside 1900 to 2199"),
        ("margin_call", "valuation_date", GONE, "missing", "is required"),
        ("margin_call", "exchange_rates.USD", GONE, "missing", "no rate is given from USD to EUR"),
        ("margin_call", "exchange_rates.USD", "0", "invalid", "more than zero"),
        ("margin_call", "prices.Bund", GONE, "missing", "no price is given"),
        ("margin_call", "transactions", [DERIVATIVE] * 2, "invalid", "an id is repeated: T1"),
        ("margin_call", "margin", [HELD] * 2, "invalid", "an id is repeated: M1"),
        ("margin_call", "agreement.edition", "isda", "invalid", "is not installed"),
        ("margin_call", "agreement.base_currency", "XYZ", "invalid", "not an ISO 4217 currency"),
        ("transfer_deadline", "received_at", "2026-03-02T10:00:00", "invalid", "with an offset"),
        ("transfer_deadline", "agreement.calendars", GONE, "missing", "Business Days"),
        ("transfer_deadline", "agreement.calendars", ["Mars"], "invalid", "neither TARGET nor"),
        ("interest", "reference_rates[0].rate", "2", "invalid", "with its % sign"),
        ("interest", "reference_rates", GONE, "missing", "no fixing is given on or before"),
        (
            *("interest", "reference_rates", [{"date": "2026-03-02", "rate": "2%"}]),
            *("missing", "no fixing is given on or before 2026-03-01"),
        ),
        ("interest", "day_count", "30/360", "invalid", "'ACT/360' or 'ACT/365'"),
    ],
)
def test_a_bad_fact(edition, question, field, value, reason, cause):
    refused = refusal(edition, question, field, value)
    assert refused.reason == reason
    assert str(refused).startswith(f"{field}: ")
    assert cause in str(refused)


@pytest.mark.parametrize(
    ("edition", "question", "field", "value"),
    [
        (CBA, "transfer_deadline", "agreement.notification_time", "10:00"),
        (VM, "transfer_deadline", "agreement.notification_time", "10:00"),
        (EMA, "transfer_deadline", "agreement.transfer_date", "2026-03-04"),
        (CBA, "interest", "agreement.negative_interest", True),
        (VM, "interest", "agreement.negative_interest", True),
        (EMA, "interest", "interim_dates", ["2026-03-10"]),
        (VM, "margin_call", "agreement.exposure_threshold", {"A": "1"}),
        (VM, "margin_call", "agreement.scope", "each"),
        (CBA, "margin_call", "margin[0].ineligible_from", "2026-03-02"),
        (EMA, "margin_call", "margin[0].independent", True),
        (CBA, "margin_call", "transactions[0].affected", False),
    ],
)
def test_an_election_or_fact_that_the_edition_lacks(edition, question, field, value):
    refused = refusal(edition, question, field, value)
    assert refused.reason == "not_in_edition"
    assert str(refused) == f"{field}: {edition} has no such election or fact"


BOTH_CONVENTIONS = REPO | {"haircut": "98%", "margin_ratio": "102%"}


@pytest.mark.parametrize(
    ("edition", "transaction", "reason", "message"),
    [
        (EMA, QUOTED, "not_in_edition", "transactions[0].bid: ema-2020 has no such election"),
        (CBA, DEPOSIT, "not_in_edition", "transactions[0].type: cba-margin does not cover a dep"),
        (EMA, BOTH_CONVENTIONS, "invalid", "transactions[0]: give either haircut or margin_ratio"),
        (CBA, BOTH_CONVENTIONS, "invalid", "transactions[0]: give either haircut or margin_ratio"),
        (EMA, REPO, "invalid", "transactions[0]: give margin_ratio, or haircut, or both"),
    ],
)
def test_a_transaction_that_cannot_be_valued(edition, transaction, reason, message):
    refused = refusal(edition, "margin_call", "transactions", [transaction])
    assert refused.reason == reason
    assert str(refused).startswith(message)


def test_cba_vm_leaves_out_what_is_not_a_derivative():
    params = good(VM, "margin_call")
    with_deposit = params | {"transactions": [DERIVATIVE, DEPOSIT | {"id": "T2"}]}
    assert ask("margin_call", with_deposit).result == ask("margin_call", params).result


@pytest.mark.parametrize("params", [None, [], "text", 1])
def test_parameters_that_are_no_object(params):
    with pytest.raises(Refusal, match="params: must be an object"):
        ask("margin_call", params)


def test_a_question_that_the_edition_does_not_answer():
    params = {"agreement": {"edition": EMA, "base_currency": "EUR"}}
    with pytest.raises(Unsupported, match="ema-2020 has no clause that answers two_agents"):
        ask("two_agents", params | {"own_figures": {"A": "1", "B": "-1"}})
    with pytest.raises(Unsupported, match="there is no question 'price'"):
        ask("price", params)
