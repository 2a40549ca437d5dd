"""The edition and the elections that the annexes themselves provide for."""

from collections import Counter
from collections.abc import Hashable, Iterable
from decimal import Decimal
from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from .declaring import Says, declare
from .provisions import (
    GROUP,
    CashInterest,
    Days,
    EligibleCash,
    EligibleSecurity,
    IndependentAmount,
)
from .special_provisions import SpecialProvisions
from .values import ONE, Amount, Clock, Country, Currency, Day, Facts, Flag, Name, Party

__all__ = [
    "GROUP",
    "Agent",
    "Agreement",
    "CashInterest",
    "EligibleCash",
    "EligibleSecurity",
    "IndependentAmount",
    "Scope",
    "no_repeats",
]

Scope = Literal["by_type", "all", "each", "named"]
Agent = Literal["A", "B", "third_party"]
_AT = "[ at a Valuation Percentage of {valuation_percentage:percentage}]"
_RATE = "the agreed rate on Cash Margin is"


def no_repeats(what: str, keys: Iterable[Hashable]) -> None:
    listed = list(keys)
    if len(set(listed)) < len(listed):
        repeated = [str(key) for key, count in Counter(listed).items() if count > 1]
        raise ValueError(f"{what} is repeated: {', '.join(repeated[:10])}")


class _Elections(Facts):
    edition: Name = Field(description="The edition's id.")
    base_currency: Currency = Field(description="The Base Currency.")
    calendars: list[Name] | None = declare(
        "Calendars for Business Days",
        "`TARGET` or country codes. A weekday is a Business Day unless one of them is closed. "
        "Required where the question needs Business Days.",
        "Business Days follow the {value:calendars} calendar[s]",
        silent="The General Provisions decide, so the calendars must be stated",
        examples=(["TARGET"], ["TARGET", "CZ"]),
    )
    holidays: list[Day] = declare(
        "Further holidays",
        "Further days that are not Business Days.",
        "the parties also treat {value:dates} as (a holiday|holidays)",
        default=[],
        silent="None",
        examples=(["<day>"],),
    )
    scope: Scope | None = declare(
        "Which Transactions are margined together",
        "How Transactions are grouped; `by_type` if absent.",
        Says("the parties calculate margin by type of Transaction", "by_type"),
        Says("the parties calculate margin for all Transactions together", "all"),
        Says("the parties calculate margin for each Transaction separately", "each"),
        Says("the parties calculate margin for groups that they name", "named"),
        silent="One group for each type of Transaction",
        examples=("all", "each"),
    )
    exposure_threshold: dict[Party, Amount] = declare(
        "Exposure Threshold",
        "By the party that calls; zero if absent.",
        "an Exposure Threshold of {value:limit} for {key:party}",
        default={},
        silent="Zero",
        examples=({"A": "1000000", "B": "1000000"},),
    )
    minimum_transfer_amount: dict[Party, Amount] = declare(
        "Minimum Transfer Amount",
        "By the party that calls; zero if absent.",
        "a Minimum Transfer Amount of {value:limit}[ for calls by {key:party}]",
        default={},
        silent="Zero",
        examples=({"A": "100000", "B": "100000"},),
    )
    independent_amounts: list[IndependentAmount] = declare(
        "Independent Amounts",
        "Margin that a party is to hold over and above its exposure.",
        "an Independent Amount of {amount:base} in favour of {in_favour_of:party}[ for {group}]",
        default=[],
        silent="None",
        examples=([{"in_favour_of": "A", "amount": "500000", "group": "<group>"}],),
    )
    eligible_cash: list[EligibleCash] = declare(
        "Eligible currencies",
        "The Base Currency is eligible whether listed or not.",
        "cash in {currency} is eligible" + _AT,
        default=[],
        silent="The Base Currency alone, at 100%",
        examples=([{"currency": "<currency>", "valuation_percentage": "92%"}],),
        keyed_by=("currency",),
    )
    eligible_securities: list[EligibleSecurity] = declare(
        "Eligible securities",
        "The securities that the parties have specified.",
        "{security:name} is eligible" + _AT,
        default=[],
        silent="None",
        examples=([{"security": "<security>", "valuation_percentage": "98%"}],),
        keyed_by=("security",),
    )
    notification_time: Clock | None = declare(
        "Notification Time",
        "Brussels time.",
        "a Notification Time of {value:clock}[ Brussels time]",
        silent="12:00 Brussels time",
        examples=("10:00",),
    )
    negative_interest: Flag | None = declare(
        "Negative Interest",
        "True if elected.",
        "the parties have{no:not} elected Negative Interest",
        silent="Negative interest for a period counts as nil",
        examples=(True,),
    )
    cash_interest: CashInterest | None = declare(
        "Rate on Cash Margin",
        "The agreed rate on cash.",
        _RATE + " {rate:percentage}",
        _RATE + " the (reference rate|Interbank Rate) plus {spread:percentage}",
        _RATE + " the (reference rate|Interbank Rate) less {spread:deduction}",
        silent="The reference rate",
        examples=({"spread": "-0.25%"}, {"rate": "1.5%"}),
    )
    interest_dates: list[Day] | None = declare(
        "Interest payment dates",
        "Agreed interest payment dates. They replace all the edition's own.",
        "the parties have agreed to pay interest on {value:dates}",
        silent="The annex's own monthly dates",
        examples=(["<day>"],),
    )
    valuation_agents: Annotated[list[Agent], Field(min_length=1)] | None = declare(
        "Valuation Agent",
        "The designated Valuation Agents.",
        "the parties have designated {value:agents} as Valuation Agent[s]",
        silent="The party that is entitled to Margin",
        examples=(["A"], ["third_party"]),
    )
    valuation_dates: list[Day] | None = declare(
        "Valuation Dates",
        "Agreed Valuation Dates.",
        "the agreed Valuation Date( is|s are) {value:dates}",
        silent="Every Business Day",
        examples=(["<day>"],),
    )
    transfer_date: Day | None = declare(
        "Day agreed for a transfer",
        "The date agreed for this transfer.",
        "the parties have agreed on {value:date} for the transfer",
        silent="The annex's own deadline",
        examples=("<day>",),
    )
    resolution_time: Clock | None = declare(
        "Resolution Time",
        "Brussels time.",
        "a Resolution Time of {value:clock}[ Brussels time]",
        silent="14:00 Brussels time",
        examples=("16:00",),
    )
    countries: dict[Party, list[Country]] = declare(
        "Each party's countries",
        "Where each party has its head office, was established or is resident.",
        "{key:party} (is resident|has its head office|was established) in {value:country}",
        default={},
        silent="They must be stated before a government bond that is not listed can be judged",
        examples=({"A": ["CZ"], "B": ["AT"]},),
    )
    ineligibility_notice_days: Days | None = declare(
        "Notice of ineligibility",
        "Business Days of notice agreed in place of five.",
        "the parties have agreed on {value:count} Business Day[s] of notice of ineligibility",
        silent="Five Business Days",
        examples=(10,),
    )
    margin_offset: Flag | None = declare(
        "Margin Offset",
        "True if elected.",
        "the parties have{no:not} elected Margin Offset",
        silent="Margin moves in full under each annex",
        examples=(True,),
    )
    readings: dict[Name, Name] = Field(
        {}, description="The option chosen for each reading. Sent to the reference alone."
    )


class Agreement(SpecialProvisions, _Elections):
    """The edition and the elections. An absent election takes the edition's default."""

    @model_validator(mode="after")
    def _listed_once(self) -> Self:
        no_repeats("a currency in eligible_cash", (e.currency for e in self.eligible_cash))
        no_repeats(
            "an entry in eligible_securities", (e.security for e in self.eligible_securities)
        )
        no_repeats("an entry in valuation_agents", self.valuation_agents or [])
        by_party = (f"{e.currency or e.security} from {e.given_by}" for e in self.eligible_by_party)
        no_repeats("an entry in eligible_by_party", by_party)
        for limit in ("threshold", "minimum"):
            stated = (e for e in self.group_limits if getattr(e, limit) is not None)
            no_repeats(
                f"a {limit} in group_limits", (f"{e.group} for {e.called_by}" for e in stated)
            )
        return self

    @model_validator(mode="after")
    def _one_rule_for_each_thing(self) -> Self:
        for one, another in (
            ("notification_time", "cut_off"),
            ("interest_dates", "interest_schedule"),
        ):
            if getattr(self, one) is not None and getattr(self, another) is not None:
                raise ValueError(f"give either {one} or {another}, not both")
        return self

    def amended(self, **elections: Any) -> Self:
        """The same agreement with these elections in place of its own."""
        copy = self.model_copy(update=elections)
        for worked_out in ("cash_percentages", "security_percentages"):
            vars(copy).pop(worked_out, None)
        return copy

    @cached_property
    def cash_percentages(self) -> dict[str, Decimal]:
        """The Valuation Percentage of each eligible currency."""
        listed = {entry.currency: entry.valuation_percentage for entry in self.eligible_cash}
        return {self.base_currency: ONE} | listed

    @cached_property
    def security_percentages(self) -> dict[str, Decimal]:
        """The Valuation Percentage of each specified security."""
        return {entry.security: entry.valuation_percentage for entry in self.eligible_securities}
