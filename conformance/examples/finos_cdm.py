"""An adapter over FINOS CDM's DeliveryAmount and ReturnAmount. Needs `pip install finos-cdm`.

CDM was written for ISDA's credit support documents, so it departs from these annexes. The adapter
converts currencies and sorts the facts by party, and leaves every rule to CDM.
"""

import json
import sys
from decimal import ROUND_HALF_UP, Decimal
from importlib.metadata import version
from typing import Any

from finos.cdm.base.math.RoundingModeEnum import RoundingModeEnum
from finos.cdm.base.math.UnitType import UnitType
from finos.cdm.legaldocumentation.csa.CollateralRounding import CollateralRounding
from finos.cdm.legaldocumentation.csa.functions.DeliveryAmount import DeliveryAmount
from finos.cdm.legaldocumentation.csa.functions.PostedCreditSupportItemAmount import (
    PostedCreditSupportItemAmount,
)
from finos.cdm.legaldocumentation.csa.functions.ReturnAmount import ReturnAmount
from finos.cdm.legaldocumentation.csa.MarginApproachEnum import MarginApproachEnum
from finos.cdm.legaldocumentation.csa.PostedCreditSupportItem import PostedCreditSupportItem
from finos.cdm.observable.asset.Money import Money
from rune.runtime.native_registry import rune_register_native

_FUNCTIONS = "finos.cdm.legaldocumentation.csa.functions"
Json = dict[str, Any]
ZERO, CENT = Decimal(0), Decimal("0.01")
DESCRIPTION = {
    "name": "FINOS CDM",
    "version": version("finos-cdm"),
    "protocol": 1,
    "editions": ["ema-2020"],
    "questions": ["margin_call"],
    "profile": {
        "transaction_types": ["derivative"],
        "scopes": ["by_type", "all"],
        "currencies": ["EUR", "CZK", "USD", "GBP", "CHF"],
        "without": [
            *("independent_amounts", "accrued_interest", "unpaid_distributions"),
            "ineligible_from",
        ],
        "transfers_only": True,
    },
}


def round_to_nearest(value: Decimal, nearest: Decimal, mode: Any) -> Decimal:
    """The package leaves this function to its user. No rounding is agreed here but to the cent."""
    return value.quantize(nearest, ROUND_HALF_UP)


# In release 7.8 this module calls a function that it does not import.
vars(sys.modules[f"{_FUNCTIONS}.UndisputedAdjustedPostedCreditSupportAmount"]).setdefault(
    "PostedCreditSupportItemAmount", PostedCreditSupportItemAmount
)
rune_register_native("cdm.base.math.functions.RoundToNearest", round_to_nearest)


class Book:
    def __init__(self, params: Json) -> None:
        self.params, self.agreement = params, params["agreement"]
        self.base = self.agreement["base_currency"]

    def money(self, amount: Decimal | str) -> Any:
        return Money(value=Decimal(amount), unit=UnitType(currency=self.base))

    def converted(self, amount: Decimal | str, currency: str) -> Decimal:
        rate = 1 if currency == self.base else self.params["exchange_rates"][currency]
        return Decimal(amount) * Decimal(rate)

    def posted(self, item: Json) -> Any:
        if "security" in item:
            price, key, listed = self.params["prices"][item["security"]], "security", "securities"
            worth = Decimal(item["quantity"]) * Decimal(price["price"])
            value = self.converted(worth / Decimal(price.get("per", 1)), price["currency"])
        else:
            value, key, listed = (
                self.converted(item["amount"], item["currency"]),
                "currency",
                "cash",
            )
        percentage = "100%" if item.get("currency") == self.base else "0%"
        for entry in self.agreement.get(f"eligible_{listed}", []):
            if entry[key] == item[key]:
                percentage = entry.get("valuation_percentage", "100%")
        share = Decimal(percentage.removesuffix("%")) / (100 if "%" in percentage else 1)
        return PostedCreditSupportItem(
            cashOrSecurityValue=self.money(value),
            haircutPercentage=1 - share,
            fxHaircutPercentage=ZERO,
            disputedCashOrSecurityValue=self.money(ZERO),
        )

    def received_by(self, party: str, exposure: Decimal) -> Decimal:
        """What CDM moves to one party as the Secured Party, less what it must return."""
        held = [self.posted(e) for e in self.params.get("margin", []) if e["held_by"] == party]
        calls = [e for e in self.params.get("pending_calls", []) if e["called_by"] == party]
        minimums = self.agreement.get("minimum_transfer_amount", {})
        nil = self.money(ZERO)
        facts = [
            *(held, self.money(sum((Decimal(each["amount"]) for each in calls), ZERO)), nil, nil),
            self.money(max(exposure, ZERO)),
            self.money(self.agreement.get("exposure_threshold", {}).get(party, ZERO)),
            *(MarginApproachEnum.DISTINCT, None),
        ]
        rounding = CollateralRounding(
            deliveryAmount=CENT,
            deliveryDirection=RoundingModeEnum.UP,
            returnAmount=CENT,
            returnDirection=RoundingModeEnum.DOWN,
            currency=self.base,
        )
        # The protocol gives each minimum to the party that calls.
        own, others = (self.money(minimums.get(p, ZERO)) for p in (party, "AB".replace(party, "")))
        delivered = DeliveryAmount(*facts, own, rounding, nil, self.base)
        returned = ReturnAmount(*facts, others, rounding, nil, self.base)
        return Decimal(delivered.value - returned.value)

    def margin_call(self) -> Json:
        book = self.params.get("transactions", [])
        exposure = sum((self.converted(each["value"], each["currency"]) for each in book), ZERO)
        due = self.received_by("A", exposure) - self.received_by("B", -exposure)
        payer, payee = ("B", "A") if due > 0 else ("A", "B")
        group = "all" if self.agreement.get("scope") == "all" else "derivatives"
        transfer = {"from": payer, "to": payee, "amount": str(abs(due))}
        return {"groups": [{"group": group, "transfer": transfer}] if due else []}


def reply(question: str, params: Any) -> Json:
    if question == "describe":
        return {"result": DESCRIPTION}
    if question != "margin_call":
        return {"error": {"code": -32601, "message": "not answered"}}
    try:
        return {"result": Book(params).margin_call()}
    except KeyError as name:
        return {"error": {"code": 1, "message": f"no {name}", "data": {"reason": "missing"}}}


if __name__ == "__main__":
    for line in sys.stdin.buffer:
        request = json.loads(line)
        answer = reply(request["method"], request.get("params"))
        print(json.dumps({"jsonrpc": "2.0", "id": request["id"]} | answer), flush=True)
