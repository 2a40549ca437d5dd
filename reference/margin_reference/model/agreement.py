"""The edition and the parties' elections."""

from collections import Counter
from collections.abc import Hashable, Iterable
from decimal import Decimal
from functools import cached_property
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from .values import (
    ONE,
    Amount,
    Clock,
    Country,
    Currency,
    Day,
    Facts,
    Flag,
    Name,
    Party,
    Rate,
    Share,
)

Scope = Literal["by_type", "all", "each", "named"]
Agent = Literal["A", "B", "third_party"]
GROUP = "The group that this belongs to. May be left out where there is only the group `all`."


def no_repeats(what: str, keys: Iterable[Hashable]) -> None:
    repeated = [str(key) for key, count in Counter(keys).items() if count > 1]
    if repeated:
        raise ValueError(f"{what} is repeated: {', '.join(repeated[:10])}")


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


class Agreement(Facts):
    """The edition and the elections. An absent election takes the edition's default."""

    edition: Name = Field(description="The edition's id.")
    base_currency: Currency = Field(description="The Base Currency.")
    calendars: list[Name] | None = Field(
        None,
        description="`TARGET` or country codes. A weekday is a Business Day unless one of them "
        "is closed. Required where the question needs Business Days.",
    )
    holidays: list[Day] = Field([], description="Further days that are not Business Days.")
    scope: Scope | None = Field(
        None, description="How Transactions are grouped; `by_type` if absent. Not for `cba-vm`."
    )
    exposure_threshold: dict[Party, Amount] = Field(
        {}, description="By the party that calls; zero if absent. Not for `cba-vm`."
    )
    minimum_transfer_amount: dict[Party, Amount] = Field(
        {}, description="By the party that calls; zero if absent."
    )
    independent_amounts: list[IndependentAmount] = Field([], description="Independent Amounts.")
    eligible_cash: list[EligibleCash] = Field(
        [], description="The Base Currency is eligible whether listed or not."
    )
    eligible_securities: list[EligibleSecurity] = Field(
        [], description="The securities that the parties have specified."
    )
    notification_time: Clock | None = Field(None, description="Brussels time. `ema-2020` only.")
    negative_interest: Flag | None = Field(None, description="True if elected. `ema-2020` only.")
    cash_interest: CashInterest | None = Field(None, description="The agreed rate on cash.")
    interest_dates: list[Day] | None = Field(
        None, description="Agreed interest payment dates. They replace all the edition's own."
    )
    valuation_agents: Annotated[list[Agent], Field(min_length=1)] | None = Field(
        None, description="The designated Valuation Agents. `ema-2020` allows one."
    )
    valuation_dates: list[Day] | None = Field(
        None, description="Agreed Valuation Dates. Not for `cba-vm`."
    )
    transfer_date: Day | None = Field(
        None, description="The date agreed for this transfer. `cba-margin` only."
    )
    resolution_time: Clock | None = Field(None, description="Brussels time. `ema-2020` only.")
    countries: dict[Party, list[Country]] = Field(
        {},
        description="Where each party has its head office, was established or is resident. "
        "Only `cba-margin` 2(5)(b) uses it.",
    )
    ineligibility_notice_days: Annotated[int, Field(strict=True, ge=0, le=250)] | None = Field(
        None, description="Business Days of notice agreed in place of five. `cba-vm` only."
    )
    margin_offset: Flag | None = Field(None, description="True if elected. `cba-vm` only.")
    readings: dict[Name, Name] = Field(
        {}, description="The option chosen for each reading. Sent to the reference alone."
    )

    @model_validator(mode="after")
    def _listed_once(self) -> Self:
        no_repeats("a currency in eligible_cash", (e.currency for e in self.eligible_cash))
        no_repeats(
            "an entry in eligible_securities", (e.security for e in self.eligible_securities)
        )
        no_repeats("an entry in valuation_agents", self.valuation_agents or [])
        return self

    def without(self, *elections: str) -> Self:
        """The same agreement, silent on these elections."""
        fields = type(self).model_fields
        return self.model_copy(update={name: fields[name].default for name in elections})

    @cached_property
    def cash_percentages(self) -> dict[str, Decimal]:
        """The Valuation Percentage of each eligible currency."""
        listed = {entry.currency: entry.valuation_percentage for entry in self.eligible_cash}
        return {self.base_currency: ONE} | listed

    @cached_property
    def security_percentages(self) -> dict[str, Decimal]:
        """The Valuation Percentage of each specified security."""
        return {entry.security: entry.valuation_percentage for entry in self.eligible_securities}
