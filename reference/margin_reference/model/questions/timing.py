"""The questions on deadlines, interest and the duties of a day."""

from typing import Literal, Self

from pydantic import Field, model_validator

from ..agreement import no_repeats
from ..declaring import declare
from ..values import (
    Amount,
    Clock,
    Currency,
    Day,
    Facts,
    Flag,
    Instant,
    Month,
    Party,
    Rate,
)
from .common import Question


class TransferDeadline(Question):
    """The last day on which to meet a call."""

    received_at: Instant = Field(description="When the call was received.")
    oral: Flag = declare(
        "Oral call",
        "It was made by word of mouth.",
        "the call is made orally",
        default=False,
        if_listed=True,
    )


class Balance(Facts):
    """The cash held from a day on."""

    from_: Day = Field(alias="from", description="The first day.")
    amount: Amount = Field(description="The whole balance, not the change.")


class Fixing(Facts):
    """The reference rate for a day."""

    date: Day = Field(description="The first day to which it applies.")
    rate: Rate = Field(description="A yearly rate, before any spread.")


class Interest(Question):
    """The payments of interest on Cash Margin for one month."""

    month: Month = Field(description="The month of accrual.")
    held_by: Party = Field(description="The party that holds the cash.")
    currency: Currency = Field(description="Of the balances and the payments.")
    day_count: Literal["ACT/360", "ACT/365"] = Field(description="The day count.")
    balances: list[Balance] = Field(description="Zero before the first.")
    reference_rates: list[Fixing] = Field([], description="Not needed for a fixed rate.")
    interim_dates: list[Day] = declare(
        "Margin had to move on",
        "Days on which the holder had to provide or return Margin. Czech only.",
        "the holder had to provide or return Margin on {value:dates}",
        default=[],
    )

    @model_validator(mode="after")
    def _one_figure_a_day(self) -> Self:
        no_repeats("a date in balances", (balance.from_ for balance in self.balances))
        no_repeats("a date in reference_rates", (fixing.date for fixing in self.reference_rates))
        return self


class ValuationDuties(Question):
    """Whether a day is a Valuation Date, and who must then do what."""

    date: Day = Field(description="The day.")
    exposure_in_favour_of: Party | None = declare(
        "Exposure in favour of",
        "The party entitled to Margin. Needed where that decides who calculates.",
        "the exposure is in favour of {value:party}",
    )
    figure_requested_by: list[Party] = declare(
        "Figure asked for by",
        "Who has asked for the figure.",
        "{value:party} has asked for the figure",
        default=[],
    )
    statement_requested_by: list[Party] = declare(
        "Statement asked for by",
        "Who has asked for the statement.",
        "{value:party} has asked for a statement of the calculation",
        default=[],
    )
    chosen_time: Clock | None = declare(
        "Moment chosen for values",
        "The time of day that the agent has found to suit its values better.",
        "the Valuation Agent has found {value:clock} to be a more suitable moment for values",
        if_listed=True,
    )
