"""The questions that start from exposures already worked out."""

from typing import Annotated

from pydantic import Field

from ..agreement import GROUP
from ..declaring import declare
from ..values import (
    Day,
    Facts,
    Instant,
    Name,
    Party,
    Signed,
)
from .common import OnFigures, group_concerned


class OwnFigures(Facts):
    """Each party's Net Exposure in the annex's own signs: positive if it would receive Margin."""

    A: Signed = Field(description="Positive if A finds that B owes it.")
    B: Signed = Field(description="Positive if B finds that A owes it.")


class TwoAgents(OnFigures):
    """The exposure and the call where both parties calculate."""

    own_figures: OwnFigures = Field(description="After Margin and any unmet call.")
    group: Name | None = Field(None, description=GROUP)


class Settlement(Facts):
    """The outcome of consultation."""

    at: Instant = Field(description="When the parties agreed.")
    figure: Signed = Field(description="The exposure that they agreed.")


class Dispute(OnFigures):
    """What moves, and when, if a party disputes the calculation.

    Each figure is one group's whole exposure before the threshold, signed from A's side.
    """

    agent_figure: Signed = Field(description="The Valuation Agent's figure.")
    disputing_figure: Signed = Field(description="The disputing party's figure.")
    due_date: Day | None = declare(
        "Due Date", "The Due Date. `ema-2020` only, and required.", "the Due Date is {value:date}"
    )
    objected_on: Day | None = declare(
        "Dispute notified by the close of business on",
        "The day by whose close of business the dispute was notified. "
        "`ema-2020` only, and required.",
        "the dispute is notified during business hours on {value:date}",
    )
    settlement: Settlement | None = declare(
        "Settlement",
        "If any. `ema-2020` only.",
        "the parties agree on {figure:exposure} at {at:instant}",
    )
    quotations: Annotated[list[Signed], Field(max_length=4)] = declare(
        "Reference bank's quotation",
        "The exposure on each mid-market quotation. `ema-2020` only.",
        "a reference bank's quotation puts it at {value:exposure}",
        default=[],
    )
    disputed_by: Party | None = declare(
        "Disputing party",
        "The party that disputes the calculation.",
        "{value:party} is the disputing party",
        if_listed=True,
    )
    for_group: Name | None = group_concerned()
