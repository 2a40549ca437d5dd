"""The reference against figures worked out apart from it, in fractions."""

import csv
import math
from collections import Counter
from datetime import date, datetime
from fractions import Fraction as F
from pathlib import Path

import pytest

from margin_conformance.generated.questions import settled_example
from margin_reference import ask

ESTR = Path(__file__).resolve().parents[3] / "shared" / "data" / "estr.csv"
GROUPS = {
    "repo": "repos",
    "securities_loan": "securities_loans",
    "derivative": "derivatives",
    "deposit": "deposits_and_loans",
}


def per_cent(text):
    return F(text[:-1]) / 100


def nearest(figure, unit=F(1, 100)):
    return math.floor(abs(figure) / unit + F(1, 2)) * unit * (1 if figure > 0 else -1)


def test_the_worked_example_of_the_protocol():
    """1,000,000 less 500,000 × 0.90 × 92% is 586,000, and the threshold takes off 200,000."""
    params = {
        "agreement": {
            "edition": "ema-2020",
            "base_currency": "EUR",
            "calendars": ["TARGET"],
            "exposure_threshold": {"A": "200000"},
            "minimum_transfer_amount": {"A": "100000"},
            "eligible_cash": [{"currency": "USD", "valuation_percentage": "92%"}],
        },
        "valuation_date": "2026-03-02",
        "exchange_rates": {"USD": "0.90"},
        "transactions": [{"id": "D1", "type": "derivative", "currency": "EUR", "value": "1000000"}],
        "margin": [
            {"id": "M1", "held_by": "A", "group": "derivatives"}
            | {"currency": "USD", "amount": "500000"}
        ],
    }
    assert ask("margin_call", params).to_json(working=False)["groups"] == [
        {
            "group": "derivatives",
            "net_exposure": "586000.00",
            "adjusted_net_exposure": "586000.00",
            "transfer": {"from": "B", "to": "A", "amount": "386000.00"},
        }
    ]


@pytest.mark.skipif(not ESTR.exists(), reason="the €STR fixings are not beside this checkout")
@pytest.mark.parametrize(
    ("edition", "spread", "paid_on"),
    [
        ("ema-2020", 0, "2022-10-04"),
        ("cba-margin", F("-0.1"), "2022-09-30"),
        ("cba-vm", F("-0.1"), "2022-09-30"),
    ],
)
def test_interest_for_september_2022_when_the_rate_turned_positive(edition, spread, paid_on):
    with ESTR.open(encoding="utf-8-sig") as file:
        _, *rows = csv.reader(file)
    fixings = {datetime.strptime(day, "%d-%m-%Y").date(): rate for day, rate in rows}
    daily, rate = [], None
    for number in range(1, 31):
        rate = fixings.get(date(2022, 9, number), rate)
        daily.append(10_000_000 * (F(rate) + spread) / 100 / 360)
    assert min(daily) < 0 < sum(daily)  # so a floor on each day would pay more

    params = {
        "agreement": {"edition": edition, "base_currency": "EUR", "calendars": ["TARGET"]},
        "month": "2022-09",
        "held_by": "A",
        "currency": "EUR",
        "day_count": "ACT/360",
        "balances": [{"from": "2022-08-15", "amount": "10000000"}],
        "reference_rates": [{"date": str(d), "rate": f"{r}%"} for d, r in fixings.items()],
    }
    [payment] = ask("interest", params).to_json()["payments"]
    assert (payment["date"], payment["from"]) == (paid_on, "A")
    assert F(payment["amount"]) == nearest(sum(daily))


class Book:
    """The exposure of each group on the default readings, where B's debts are positive."""

    def __init__(self, params):
        self.params, self.agreement = params, params["agreement"]
        self.edition = self.agreement["edition"]
        self.scope = "all" if self.edition == "cba-vm" else self.agreement.get("scope", "by_type")

    def cash(self, amount, currency):
        return F(amount) * F(self.params.get("exchange_rates", {}).get(currency, 1))

    def securities(self, item):
        """Their Market Value, and the Distributions on them."""
        price = self.params["prices"][item["security"]]
        value = F(item["quantity"]) * F(price["price"]) / F(price.get("per", 1))
        unpaid = item.get("unpaid_distributions", 0)
        return self.cash(value, price["currency"]), self.cash(unpaid, price["currency"])

    def transaction(self, t):
        if t["type"] == "derivative":
            value = t.get("value") or (F(t["bid"]) + F(t["offer"])) / 2
            return self.cash(value, t["currency"])
        if t["type"] == "deposit":
            return self.owed(t["debtor"], self.cash(t["amount"], t["currency"]))
        value, unpaid = self.securities(t)
        if agreed := t.get("margin_ratio") or t.get("haircut"):
            ratio = per_cent(agreed)
        elif t["type"] == "repo":
            ratio = F(t["initial_market_value"]) / F(t["purchase_price"])
        elif "initial_margin_value" in t:
            ratio = F(t["initial_margin_value"]) / F(t["initial_market_value"])
        else:
            ratio = 0 if t.get("margin_excluded") else 1
        if t["type"] == "securities_loan":
            return self.owed(t["borrower"], value * ratio + unpaid)
        price = self.cash(t["repurchase_price"], t["currency"])
        if "haircut" in t and self.edition == "ema-2020":
            return self.owed(t["seller"], price - value * ratio - unpaid)
        return self.owed(t["seller"], price * ratio - value - unpaid)

    def margin(self, item):
        listed = self.agreement.get("eligible_cash", []) + self.agreement.get(
            "eligible_securities", []
        )
        shares = {self.agreement["base_currency"]: 1} | {
            e.get("currency") or e["security"]: per_cent(e.get("valuation_percentage", "100%"))
            for e in listed
        }
        share = shares.get(item.get("currency") or item["security"], 0)
        if "security" in item:
            value, unpaid = self.securities(item)
        else:
            value = self.cash(item["amount"], item["currency"])
            unpaid = self.cash(item.get("accrued_interest", 0), item["currency"])
            if self.edition != "ema-2020":
                unpaid *= share
            elif not self.agreement.get("negative_interest") and self.net_interest(item) < 0:
                unpaid = 0
        counts = item.get("ineligible_from", "9") > self.params["valuation_date"]
        return self.owed(item["held_by"], value * share * counts + unpaid)

    def net_interest(self, item):
        """On all the lots in this one's currency that its holder has for its group."""
        same = ["held_by", "currency"] + ["group"] * (self.agreement.get("scope") != "all")
        lots = [m for m in self.params["margin"] if all(m.get(k) == item.get(k) for k in same)]
        return sum(F(lot.get("accrued_interest", 0)) for lot in lots)

    def owed(self, debtor, amount):
        return amount if debtor == "B" else -amount

    def exposures(self):
        net, extra, vm = Counter(), Counter(), self.edition == "cba-vm"
        for t in self.params["transactions"]:
            if not vm or (t["type"] == "derivative" and t.get("affected", True)):
                names = {"all": "all", "by_type": GROUPS[t["type"]], "each": t["id"]}
                net[names.get(self.scope) or t["group"]] += self.transaction(t)
        for item in self.params.get("margin", []):
            net[item.get("group", "all")] += 0 if item.get("independent") else self.margin(item)
        for call in self.params.get("pending_calls", []):
            deducted = 0 if self.edition == "ema-2020" else F(call["amount"])
            net[call.get("group", "all")] += self.owed(call["called_by"], deducted)
        for each in [] if vm else self.agreement.get("independent_amounts", []):
            extra[each.get("group", "all")] -= self.owed(each["in_favour_of"], F(each["amount"]))
        return {group: (net[group], net[group] + extra[group]) for group in [*net, *extra]}


@pytest.mark.parametrize("edition", ["ema-2020", "cba-margin", "cba-vm"])
def test_whole_books_agree_with_exact_fractions(edition):
    endless = 0
    for number in range(150):
        params = settled_example(edition, "margin_call", f"fractions/{number}")
        agreement, exact = params["agreement"], Book(params).exposures()
        unit = F(1) if agreement["base_currency"] == "JPY" else F(1, 100)
        groups = ask("margin_call", params).result.groups
        assert {call.group for call in groups} == set(exact)
        for call in groups:
            net, adjusted = exact[call.group]
            endless += (net * 10**60).denominator != 1
            assert F(call.net_exposure) == nearest(net, unit)
            assert F(call.adjusted_net_exposure) == nearest(adjusted, unit)
            caller = "A" if adjusted > 0 else "B"
            due = abs(adjusted) - F(agreement.get("exposure_threshold", {}).get(caller, 0))
            moves = due > F(agreement.get("minimum_transfer_amount", {}).get(caller, 0))
            found = call.transfer and (call.transfer.to, F(call.transfer.amount))
            assert found == ((caller, math.ceil(due / unit) * unit) if moves else None)
    assert endless >= 15 or edition == "cba-vm"  # which has no Margin Ratio
