"""Valuing one item of Margin, against FINOS CDM. Needs `pip install ".[benchmarks]"`."""

import time
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from finos.cdm.base.math.UnitType import UnitType
from finos.cdm.legaldocumentation.csa.functions.PostedCreditSupportItemAmount import (
    PostedCreditSupportItemAmount,
)
from finos.cdm.legaldocumentation.csa.PostedCreditSupportItem import PostedCreditSupportItem
from finos.cdm.observable.asset.Money import Money

from margin_reference import ask

ITEMS = 2_000
ROUNDS = 15


def question() -> dict[str, Any]:
    """Half dollar cash and half a dollar bond, as the strings that the protocol carries."""
    assets = ({"currency": "USD"}, "amount"), ({"security": "Bond"}, "quantity")
    margin = [
        {"id": f"M{n}", "held_by": "A", "group": "derivatives", **kind, size: f"{400_000 + n}.25"}
        for n in range(ITEMS)
        for kind, size in [assets[n % 2]]
    ]
    return {
        "agreement": {
            "edition": "ema-2020",
            "base_currency": "EUR",
            "eligible_cash": [{"currency": "USD", "valuation_percentage": "92%"}],
            "eligible_securities": [{"security": "Bond", "valuation_percentage": "90%"}],
        },
        "valuation_date": "2026-03-02",
        "exchange_rates": {"USD": "0.9"},
        "prices": {"Bond": {"price": "101.25", "currency": "USD", "per": "100"}},
        "margin": margin,
    }


def posted_item(number: int) -> Any:
    euro = UnitType(currency="EUR")
    return PostedCreditSupportItem(
        cashOrSecurityValue=Money(value=Decimal(f"{400_000 + number}.25"), unit=euro),
        haircutPercentage=Decimal("0.02"),
        fxHaircutPercentage=Decimal("0.08"),
        disputedCashOrSecurityValue=Money(value=Decimal(0), unit=euro),
    )


def microseconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return (time.process_time() - start) / ITEMS * 1e6


def main() -> None:
    # CDM's items are built and validated beforehand, so only its function is timed.
    params, items = question(), [posted_item(number) for number in range(ITEMS)]
    rounds = [
        (
            microseconds(lambda: ask("margin_call", params)),
            microseconds(lambda: [PostedCreditSupportItemAmount(item, "EUR") for item in items]),
        )
        for _ in range(ROUNDS)
    ]
    ours, theirs = map(min, zip(*rounds, strict=True))
    print(f"reference, with validation and working {ours:6.1f} µs an item")
    print(f"PostedCreditSupportItemAmount          {theirs:6.1f} µs an item")
    print(f"the reference is {theirs / ours:.1f} times as fast")


if __name__ == "__main__":
    main()
