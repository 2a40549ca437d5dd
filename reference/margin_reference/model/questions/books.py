"""The questions on a whole book."""

from pydantic import Field, field_validator

from ..agreement import no_repeats
from ..declaring import declare
from ..margin import Margin, PendingCall
from ..transactions import Transaction
from ..values import (
    Facts,
    Name,
    Party,
)
from .common import Valuation


class MarginCall(Valuation):
    """Who may call for how much Margin, in each group."""

    transactions: list[Transaction] = Field([], description="The outstanding Transactions.")
    margin: list[Margin] = Field([], description="What has been transferred and not returned.")
    pending_calls: list[PendingCall] = Field([], description="Calls not yet met.")

    @field_validator("transactions", "margin")
    @classmethod
    def _unique_ids(cls, items: list[Transaction | Margin]) -> list[Transaction | Margin]:
        no_repeats("an id", (item.id for item in items))
        return items


class Discharge(Facts):
    """A party that has performed all its obligations under a group of Transactions."""

    party: Party = Field(description="The party.")
    group: Name | None = Field(None, description="The group; every group if absent.")


class MarginReturn(MarginCall):
    """The rights to a return of Margin that stand apart from the ordinary call."""

    discharged: list[Discharge] = declare(
        "Performance in full",
        "Who has performed in full.",
        "{party} has performed all its obligations[ under {group}]",
        default=[],
    )


class IndependentAmounts(MarginCall):
    """What each party must still transfer as an Independent Amount, and can claim back."""
