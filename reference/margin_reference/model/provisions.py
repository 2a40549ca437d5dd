"""The particulars of the elections that need more than one figure."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from .values import (
    ONE,
    Amount,
    Clock,
    Currency,
    Day,
    Facts,
    Name,
    Party,
    Positive,
    Rate,
    Share,
    Zone,
)

GROUP = "The group that this belongs to. May be left out where there is only the group `all`."
Direction = Literal["up", "down", "nearest", "none"]
Days = Annotated[int, Field(strict=True, ge=0, le=250)]


class IndependentAmount(Facts):
    """An agreed supplement to the Margin."""

    in_favour_of: Party = Field(description="The party that receives it.")
    amount: Amount = Field(description="In the Base Currency.")
    group: Name | None = Field(None, description=GROUP)


class EligibleCash(Facts):
    """A currency that the parties accept as Margin."""

    currency: Currency = Field(description="The currency.")
    valuation_percentage: Share = Field(ONE, description="100% if absent.")


class EligibleSecurity(Facts):
    """A security that the parties accept as Margin."""

    security: Name = Field(description="The security's name, as in `prices`.")
    valuation_percentage: Share = Field(ONE, description="100% if absent.")


class CashInterest(Facts):
    """The agreed rate on Cash Margin: a fixed rate or a spread, not both."""

    rate: Rate | None = Field(None, description="A fixed yearly rate.")
    spread: Rate | None = Field(None, description="Added to the reference rate.")

    @model_validator(mode="after")
    def _one_of_them(self) -> Self:
        if (self.rate is None) == (self.spread is None):
            raise ValueError("give either rate or spread")
        return self


class EligibleByParty(Facts):
    """Cash or a security that one party may give, at its own Valuation Percentage."""

    given_by: Party = Field(description="The party that gives it.")
    currency: Currency | None = Field(None, description="The currency, if it is cash.")
    security: Name | None = Field(None, description="The security's name, as in `prices`.")
    valuation_percentage: Share = Field(ONE, description="100% if absent.")

    @model_validator(mode="after")
    def _one_of_them(self) -> Self:
        if (self.currency is None) == (self.security is None):
            raise ValueError("give either currency or security")
        return self


class Rounding(Facts):
    """How a call is rounded once it has passed the minimum."""

    multiple: Positive = Field(description="In the Base Currency.")
    deliveries: Direction = Field(description="For new Margin. `nearest` rounds a half up.")
    returns: Direction = Field(description="For the caller's own Margin that comes back.")


class GroupLimits(Facts):
    """The limits on one party's calls for one group."""

    group: Name = Field(description="The group.")
    called_by: Party = Field(description="The party that calls.")
    threshold: Amount | None = Field(None, description="In place of its Exposure Threshold.")
    minimum: Amount | None = Field(None, description="In place of its Minimum Transfer Amount.")

    @model_validator(mode="after")
    def _states_one(self) -> Self:
        if self.threshold is None and self.minimum is None:
            raise ValueError("give threshold, minimum or both")
        return self


class ZeroingEvent(Facts):
    """An event, such as a default or a downgrade, that takes away a party's allowance."""

    event: Name = Field(description="What the Special Provisions call it.")
    limits: Literal["both", "threshold", "minimum"] = Field(
        "both", description="Which limits fall to zero; both if absent."
    )
    continuing_for: list[Party] = Field(
        [], description="The parties that it affects today. Calls against them have no such limit."
    )


class TransferDays(Facts):
    """Business Days from the day on which a call counts as received. Zero is that same day."""

    cash: Days = Field(description="For Cash Margin.")
    securities: Days = Field(description="For Margin Securities.")


class CutOff(Facts):
    """The time by which a call counts as received that day."""

    time: Clock = Field(description="On the clock of `zone`.")
    zone: Zone = Field(description="It decides the day of receipt too.")


class InterestSchedule(Facts):
    """Interest dates that recur. Each starts a new period."""

    first: Day = Field(description="The first. Later ones keep its day, or take a month's last.")
    every_months: Annotated[int, Field(strict=True, ge=1, le=12)] = Field(
        description="1 for monthly, 3 for quarterly."
    )
    paid_on_business_day: Annotated[int, Field(strict=True, ge=1, le=20)] | None = Field(
        None, description="Pay on this Business Day counted from each date, and not on the date."
    )
