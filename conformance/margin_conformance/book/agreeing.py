"""Whether the positions and the Margin, each sound in itself, can belong together."""

from collections.abc import Mapping
from decimal import Decimal

from .cells import is_zero
from .faults import Place
from .intake import Intake
from .prices import Prices
from .table import Record, Table

#: How nearly the Margin must mirror the exposure for a sign to be in doubt.
_NEARLY = Decimal("0.1")


def check_not_empty(positions: Table, margin: Table, intake: Intake) -> None:
    """An export that failed has only its header, and would have all the Margin given back."""
    if not (margin.records and positions.file) or positions.spoilt or intake.faults:
        return
    if positions.records[1:] and all(is_zero(each.get("value", 1)) for each in positions.records):
        cause = (
            "values every Transaction at 0, though Margin is held; the valuation probably failed"
        )
        intake.doubt(Place(positions.file), "empty", cause)
    elif not positions.records:
        cause = (
            "has no Transaction of this agreement, though Margin is held; the export is probably"
            " incomplete, or else add --discharged for a party that has performed in full"
        )
        intake.doubt(Place(positions.file), "empty", cause)


def check_sides(
    positions: Table,
    margin: Table,
    prices: Prices,
    rates: Mapping[str, Decimal],
    by_type: bool,
    intake: Intake,
) -> None:
    """Yesterday's Margin covers about today's exposure, so its holder is seldom the debtor."""
    if positions.spoilt or margin.spoilt or intake.faults:
        return
    if not by_type and any(each.get("type") != "derivative" for each in positions.records):
        return

    def worth(record: Record, column: str) -> Decimal:
        price = prices.params.get(str(record.get("security")))
        if price:
            units = Decimal(record.get("quantity", 0)) / Decimal(price.get("per", 1))
            return units * worth(price, "price")
        return Decimal(record.get(column, 0)) * rates.get(str(record.get("currency")), 0)

    held = sum(
        worth(each, "amount") * (1 if each.get("held_by") == "A" else -1)
        for each in margin.records
        if not each.get("independent") and (not by_type or each.get("group") == "derivatives")
    )
    if not held:
        return
    owed = sum(
        worth(each, "value")
        for each in positions.records
        if "value" in each and each.get("affected", True)
    )
    if abs(owed + held) < abs(held) * _NEARLY:
        holder = intake.name("A" if held > 0 else "B")
        turned = "A" if positions.conventions.get("signs-from") == "B" else "B"
        cause = (
            f"has {holder} owing {abs(owed):,.0f} on the derivatives while it holds"
            f" {abs(held):,.0f} of Margin for them; either the Margin's holder is wrong, or the"
            f" signs are from the other side, for which add --convention"
            f" positions.signs-from={turned}"
        )
        intake.doubt(Place(positions.file), "signs", cause)
