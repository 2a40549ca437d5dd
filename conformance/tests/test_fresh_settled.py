"""Each point on which no case may turn, beside the nearest facts that are settled."""

import pytest

from margin_conformance.generated.settled import doubt, settled

EMA, CBA, VM = "ema-2020", "cba-margin", "cba-vm"
PRICES = {"Bund": {"price": "1", "currency": "EUR"}}


def agreed(edition, **elections):
    return {"edition": edition, "base_currency": "EUR", "calendars": ["TARGET"], **elections}


def book(edition, value="1000", elections=None, others=(), **facts):
    derivative = {"id": "T1", "type": "derivative", "currency": "EUR", "value": value}
    return {
        "agreement": agreed(edition, **(elections or {})),
        "valuation_date": "2026-03-02",
        "exchange_rates": {"USD": "0.9"},
        "prices": PRICES,
        "transactions": [derivative, *others],
        **facts,
    }


def cash(currency="EUR", holder="A", **more):
    held = {"id": f"M{holder}", "held_by": holder, "group": "derivatives"}
    return held | {"currency": currency, "amount": "100", **more}


def unmet(party, amount):
    return {"group": "derivatives", "called_by": party, "amount": amount}


def independent(party, amount):
    agreed = {"in_favour_of": party, "amount": amount, "group": "derivatives"}
    return {"independent_amounts": [agreed]}


def loan(borrower="B", **terms):
    lent = {"borrower": borrower, "security": "Bund", "quantity": "300"}
    return [{"id": "T2", "type": "securities_loan", **lent, **terms}]


def interest(rate="2%", **more):
    return {
        "agreement": agreed(CBA, cash_interest={"rate": rate}),
        **{"month": "2026-03", "held_by": "A", "currency": "EUR", "day_count": "ACT/360"},
        "balances": [{"from": "2026-03-01", "amount": "1000"}],
        **more,
    }


def agreed_dates(*dates):
    return interest(agreement=agreed(EMA, cash_interest={"rate": "2%"}, interest_dates=[*dates]))


def notice(edition, elections=None, **more):
    given = {"given_by": "A", "delivered_on": "2026-03-02", "stated_date": "2026-03-09", **more}
    facts = {"valuation_date": "2026-03-10", "item": cash(), "notice": given}
    return {"agreement": agreed(edition, **(elections or {})), **facts}


def figures(edition, a="500", b="-300", **elections):
    own = {"own_figures": {"A": a, "B": b}, "group": "derivatives"}
    return {"agreement": agreed(edition, **elections), **own}


def delivery(**earlier):
    call = {"called_by": "A", "amount_called": "50", "margin": [cash(holder="B", **earlier)]}
    offer = {"valuation_date": "2026-03-02", "delivery": [{"currency": "EUR", "amount": "50"}]}
    return {"agreement": agreed(EMA), **call, **offer}


def deadline(year=2026, **elections):
    return {"agreement": agreed(EMA, **elections), "received_at": f"{year}-03-02T10:00:00Z"}


MINIMUM = {"minimum_transfer_amount": {"A": "1000"}}
DOLLARS = {"eligible_cash": [{"currency": "USD", "valuation_percentage": "90%"}]}
NOTIFIED = {"accrued_interest": "1", "ineligible_from": "2026-03-02"}
OWN = cash("USD", "B")
BONDS = {"eligible_securities": [{"security": "Bund", "valuation_percentage": "90%"}]}
COUPON = {"id": "M1", "held_by": "A", "group": "derivatives", "security": "Bund"}
COUPON |= {"quantity": "100", "unpaid_distributions": "5"}
TOGETHER = {"scope": "all"}
REPO = {"id": "T2", "type": "repo", "seller": "B", "security": "Bund", "quantity": "0.2"}
REPO |= {"currency": "EUR", "repurchase_price": "100", "margin_ratio": "102%"}

POINTS = {
    "margin_call": [
        ("less than one minor unit", book(EMA, "1000.004", MINIMUM), book(EMA, "1000.01", MINIMUM)),
        ("less than one minor unit", book(VM, "999.996", MINIMUM), book(VM, "1000", MINIMUM)),
        ("less than one minor unit", book(CBA, "0.004"), book(CBA, "0")),
        (
            "noise of binary doubles",
            book(EMA, "1100.10", MINIMUM, margin=[cash(amount="100.10")]),
            book(EMA, "1100.25", MINIMUM, margin=[cash(amount="100.25")]),
        ),
        ("significant digits", book(EMA, "1234567.123456789"), book(EMA, "1234567.12345678")),
        ("a sum that needs", book(VM, "1000000000000"), book(VM, "999999999999.99")),
        (
            "less than one minor unit",  # only where the ratio reaches the securities too
            book(EMA, "898.21", TOGETHER | MINIMUM, [REPO]),
            book(EMA, "898.22", TOGETHER | MINIMUM, [REPO]),
        ),
        (
            "never was eligible",
            book(EMA, margin=[cash("USD", accrued_interest="1")]),
            book(EMA, margin=[cash("USD")]),
        ),
        (
            "is not 100%",
            book(VM, "1000", DOLLARS, margin=[cash("USD", accrued_interest="1")]),
            book(EMA, "1000", DOLLARS, margin=[cash("USD", accrued_interest="1")]),
        ),
        (
            "Distributions in a Margin Claim",
            book(VM, "1000", BONDS, margin=[COUPON]),
            book(EMA, "1000", BONDS, margin=[COUPON]),
        ),
        (
            "Distributions in a Margin Claim",
            book(CBA, "1000", BONDS, margin=[COUPON]),
            book(CBA, "1000", {"eligible_securities": [{"security": "Bund"}]}, margin=[COUPON]),
        ),
        (
            "no longer eligible",
            book(VM, margin=[cash(**NOTIFIED)]),
            book(EMA, margin=[cash(**NOTIFIED)]),
        ),
        (
            "only at Market Value",  # 85 is called, and the dollars that meet it are worth 94.44
            book(EMA, "4", DOLLARS | {"minimum_transfer_amount": {"A": "90"}}, margin=[OWN]),
            book(EMA, "4", DOLLARS | {"minimum_transfer_amount": {"A": "95"}}, margin=[OWN]),
        ),
        (
            "no Transaction left",
            book(EMA, "0", DOLLARS, transactions=[], margin=[OWN]),
            book(EMA, transactions=[], margin=[cash()]),
        ),
        ("no rate is given", book(EMA, margin=[cash("GBP")]), book(EMA, margin=[cash("USD")])),
        ("a missing price", book(VM, others=loan(security="Gilt")), book(VM, others=loan())),
        (
            "holds nothing",
            book(VM, "1", independent("A", "5"), transactions=[]),
            book(VM, "1", independent("A", "5")),
        ),
        (
            "opening Margin of zero",
            book(EMA, others=loan(initial_margin_value="0", initial_market_value="9")),
            book(EMA, others=loan(initial_margin_value="1", initial_market_value="9")),
        ),
        (
            "Margin is excluded",
            book(EMA, others=loan(margin_excluded=True, margin_ratio="105%")),
            book(EMA, others=loan(margin_excluded=True)),
        ),
        (
            "reverses",
            book(CBA, "1000", TOGETHER | independent("B", "1300"), loan()),
            book(CBA, "1000", independent("B", "1300")),
        ),
        (
            "mixed group",
            book(CBA, "1000", TOGETHER, loan("A")),
            book(CBA, "1000", TOGETHER, loan("B")),
        ),
        (
            "only an unmet call",
            book(EMA, transactions=[], pending_calls=[unmet("A", "100")]),
            book(EMA, pending_calls=[unmet("A", "100")]),
        ),
        (
            "more than one unmet call",
            book(CBA, pending_calls=[unmet("A", "100"), unmet("B", "50")]),
            book(CBA, pending_calls=[unmet("A", "100")]),
        ),
        (
            "overtaken",
            book(VM, pending_calls=[unmet("A", "1001")]),
            book(VM, pending_calls=[unmet("A", "1000")]),
        ),
        (
            "overtaken",
            book(CBA, "1000", independent("A", "500"), pending_calls=[unmet("A", "1200")]),
            book(CBA, "1000", independent("A", "500"), pending_calls=[unmet("A", "900")]),
        ),
    ],
    "transfer_deadline": [
        ("a calendar other", deadline(calendars=["DE"]), deadline(calendars=["CZ"])),
        ("a year", deadline(2016), deadline(2017)),
        ("a year", deadline(2041), deadline(2040)),
    ],
    "interest": [
        ("interim", interest(interim_dates=["2026-03-31"]), interest(interim_dates=["2026-03-30"])),
        ("interim", interest(interim_dates=["2026-04-02"]), interest(interim_dates=["2026-03-02"])),
        ("closed day", agreed_dates("2026-04-03"), agreed_dates("2026-04-15")),
        (
            "closed day",
            interest(month="2026-05", interim_dates=["2026-05-29"]),
            interest(month="2026-05", interim_dates=["2026-05-28"]),
        ),
        ("less than one minor unit", interest("0.007%"), interest("0.02%")),
    ],
    "margin_return": [
        (
            "in a return of excess",
            book(CBA, "40", margin=[cash(accrued_interest="1")]),
            book(CBA, "40", margin=[cash()]),
        ),
        (
            "both parties hold",
            book(CBA, "40", margin=[cash(), cash(holder="B")]),
            book(EMA, "40", margin=[cash(), cash(holder="B")]),
        ),
        (
            "no Transactions",
            book(CBA, transactions=[], margin=[cash()], discharged=[{"party": "B"}]),
            book(CBA, "-40", margin=[cash()], discharged=[{"party": "B"}]),
        ),
    ],
    "independent_amount": [
        (
            "does not count in full",
            book(VM, "1", DOLLARS | independent("A", "5"), margin=[cash("USD", independent=True)]),
            book(VM, "1", DOLLARS | independent("A", "500"), margin=[cash(independent=True)]),
        ),
    ],
    "check_transfer": [
        (
            "an Independent Amount must go back",
            delivery(independent=True) | {"agreement": agreed(VM, **independent("B", "100"))},
            delivery() | {"agreement": agreed(VM)},
        ),
        ("something ineligible", delivery(ineligible_from="2026-03-02"), delivery()),
    ],
    "ineligibility": [
        ("oral", notice(EMA, in_writing=False), notice(VM, in_writing=False)),
        ("does not list", notice(EMA, lists_margin=False), notice(VM, lists_margin=False)),
        ("closed day", notice(VM, stated_date="2026-03-14"), notice(VM, stated_date="2026-03-13")),
        ("a minimum on the return", notice(EMA, MINIMUM), notice(VM, MINIMUM)),
    ],
    "two_agents": [
        ("by default", figures(VM), figures(VM, valuation_agents=["A", "B"])),
        (
            "reverses",  # only where the higher number pays
            figures(CBA, "-60", "-100", **independent("A", "30")),
            figures(CBA, "-60", "-100", **independent("A", "10")),
        ),
    ],
}


@pytest.mark.parametrize(
    ("question", "point", "doubtful", "plain"),
    [
        pytest.param(question, *point, id=f"{question}: {point[0]}")
        for question, points in POINTS.items()
        for point in points
    ],
)
def test_a_point_that_is_not_settled(question, point, doubtful, plain):
    assert point in doubt(question, doubtful)
    assert not settled(question, doubtful)
    assert doubt(question, plain) is None


@pytest.mark.parametrize(
    ("question", "params"),
    [("margin_call", {}), ("no_such", book(EMA)), ("two_agents", figures(EMA))],
)
def test_what_the_reference_does_not_answer_is_not_settled(question, params):
    assert not settled(question, params)
