"""The parameters of each question."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from .agreement import GROUP, Agreement, no_repeats
from .declaring import declare
from .margin import Asset, Issue, Margin, PendingCall, Price
from .transactions import Transaction
from .values import (
    IF_LISTED,
    ONE,
    Amount,
    Clock,
    Currency,
    Day,
    Facts,
    Flag,
    Instant,
    Month,
    Name,
    Party,
    Positive,
    Rate,
    Signed,
)


def _for_group() -> Any:
    description = "The group concerned, which matters only where it has limits of its own."
    return declare("Group", description, "the call is for {value:group}", if_listed=True)


class Question(Facts):
    """What every question states."""

    agreement: Agreement = Field(description="The edition and the elections.")


class Valuation(Question):
    """A question that puts a value on cash or securities."""

    valuation_date: Day = Field(description="The day that the question is about.")
    exchange_rates: dict[Currency, Positive] = Field({}, description="Base Currency for one unit.")
    prices: dict[Name, Price] = Field({}, description="By security.")
    securities: dict[Name, Issue] = Field(
        {}, description="By security. Only `cba-margin` 2(5)(b) uses it."
    )

    @model_validator(mode="after")
    def _base_is_par(self) -> Self:
        base = self.agreement.base_currency
        if self.exchange_rates.get(base, ONE) != ONE:
            raise ValueError(f"exchange_rates.{base} must be 1, as {base} is the Base Currency")
        return self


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


class TransferDeadline(Question):
    """The last day on which to meet a call."""

    received_at: Instant = Field(description="When the call was received.")
    oral: Annotated[Flag, IF_LISTED] = Field(False, description="It was made by word of mouth.")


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
    interim_dates: list[Day] = Field(
        [], description="Days on which the holder had to provide or return Margin. Czech only."
    )

    @model_validator(mode="after")
    def _one_figure_a_day(self) -> Self:
        no_repeats("a date in balances", (balance.from_ for balance in self.balances))
        no_repeats("a date in reference_rates", (fixing.date for fixing in self.reference_rates))
        return self


class ValuationDuties(Question):
    """Whether a day is a Valuation Date, and who must then do what."""

    date: Day = Field(description="The day.")
    exposure_in_favour_of: Party | None = Field(
        None, description="The party entitled to Margin. Needed where that decides who calculates."
    )
    figure_requested_by: list[Party] = Field([], description="Who has asked for the figure.")
    statement_requested_by: list[Party] = Field([], description="Who has asked for the statement.")
    chosen_time: Annotated[Clock | None, IF_LISTED] = Field(
        None, description="The time of day that the agent has found to suit its values better."
    )


class OwnFigures(Facts):
    """Each party's Net Exposure in the annex's own signs: positive if it would receive Margin."""

    A: Signed = Field(description="Positive if A finds that B owes it.")
    B: Signed = Field(description="Positive if B finds that A owes it.")


class _Figures(Question):
    """A question that starts from figures in the Base Currency, and so has no exchange rates."""

    limits_rate: Positive | None = declare(
        "Rate for the limits",
        "Base Currency for one unit of `limits_currency`.",
        "one unit of the currency of the limits is worth {value:base}",
        if_listed=True,
    )


class TwoAgents(_Figures):
    """The exposure and the call where both parties calculate."""

    own_figures: OwnFigures = Field(description="After Margin and any unmet call.")
    group: Name | None = Field(None, description=GROUP)


class CheckTransfer(Valuation):
    """Whether a proposed delivery meets a call. All the facts concern one group."""

    called_by: Party = Field(description="The party that called, and receives the delivery.")
    amount_called: Amount = Field(description="In the Base Currency.")
    delivery: list[Asset] = Field(min_length=1, description="What the other party offers.")
    margin: list[Margin] = Field([], description="The Margin held before the delivery.")
    for_group: Name | None = _for_group()


class Notice(Facts):
    """A notice that Margin is, or will be, ineligible by law."""

    given_by: Party = Field(description="The party that gave it.")
    delivered_on: Day = Field(description="The date of delivery.")
    stated_date: Day | None = Field(None, description="The date that it names, if it names one.")
    gives_reasons: Flag = Field(True, description="It justifies the ineligibility.")
    lists_margin: Flag = Field(True, description="It lists the items. Matters under `cba-vm`.")
    in_writing: Flag = Field(True, description="It is written. Matters under `cba-vm`.")
    part: Amount | None = Field(
        None, description="The amount or quantity that it covers, if not the whole item."
    )


class Ineligibility(Valuation):
    """Where one item of Margin stands on the day, after any notice."""

    item: Margin = Field(description="The item, without `ineligible_from`.")
    notice: Notice | None = Field(None, description="The notice, if one was given.")
    return_demanded: Flag = Field(False, description="The giver has demanded the item back.")
    transfers_outstanding: Flag = Field(False, description="The giver still owes a transfer.")
    replacement_date: Day | None = Field(
        None, description="When the missing Margin is transferred. `cba-vm` only."
    )
    reinstatement_requested: Flag = Field(
        False, description="The giver has reasonably asked for a review. `cba-vm` only."
    )
    eligible_again: Flag = Field(
        False, description="The holder finds the item lawful again. `cba-vm` only."
    )
    rescinded_on: Day | None = Field(
        None, description="When written rescission of the notice was delivered. `cba-vm` only."
    )
    rescinded_part: Annotated[Amount | None, IF_LISTED] = Field(
        None, description="The amount or quantity rescinded, if not all that was notified."
    )
    rescinded_orally: Annotated[Flag, IF_LISTED] = Field(
        False, description="The rescission was not in writing after all."
    )


class Substitution(Valuation):
    """Whether one item of Margin may, or must, be exchanged for other Margin."""

    item: Margin = Field(description="The Margin to be replaced.")
    replacement: list[Asset] = Field(min_length=1, description="What is offered for it.")
    requested_by: Party | None = Field(None, description="The party that asks, if either does.")
    consent: Flag = Field(False, description="The holder consents.")
    special_event: Flag = Field(False, description="A special event affects the securities held.")


class Discharge(Facts):
    """A party that has performed all its obligations under a group of Transactions."""

    party: Party = Field(description="The party.")
    group: Name | None = Field(None, description="The group; every group if absent.")


class MarginReturn(MarginCall):
    """The rights to a return of Margin that stand apart from the ordinary call."""

    discharged: list[Discharge] = Field([], description="Who has performed in full.")


class Settlement(Facts):
    """The outcome of consultation."""

    at: Instant = Field(description="When the parties agreed.")
    figure: Signed = Field(description="The exposure that they agreed.")


class Dispute(_Figures):
    """What moves, and when, if a party disputes the calculation.

    Each figure is one group's whole exposure before the threshold, signed from A's side.
    """

    agent_figure: Signed = Field(description="The Valuation Agent's figure.")
    disputing_figure: Signed = Field(description="The disputing party's figure.")
    due_date: Day | None = Field(None, description="The Due Date. `ema-2020` only, and required.")
    objected_on: Day | None = Field(
        None,
        description="The day by whose close of business the dispute was notified. "
        "`ema-2020` only, and required.",
    )
    settlement: Settlement | None = Field(None, description="If any. `ema-2020` only.")
    quotations: list[Signed] = Field(
        [], max_length=4, description="The exposure on each mid-market quotation. `ema-2020` only."
    )
    disputed_by: Annotated[Party | None, IF_LISTED] = Field(
        None, description="The party that disputes the calculation."
    )
    for_group: Name | None = _for_group()


class IndependentAmounts(MarginCall):
    """What each party must still transfer as an Independent Amount, and can claim back."""


class IntendedTransfer(Facts):
    """Margin that is due under this annex or another."""

    annex: Literal["this", "other"] = Field(description="The annex under which it is due.")
    from_: Party = Field(alias="from", description="The party that owes it.")
    due_date: Day = Field(description="The day on which it is due.")
    asset: Name = Field(description="A currency or a security. Equal names are fully fungible.")
    amount: Positive = Field(description="The sum or the quantity.")


class MarginOffset(Question):
    """What still moves after Margin Offset, and what is deemed received."""

    intended: list[IntendedTransfer] = Field(description="The transfers that are due.")
    notified_by: list[Party] = Field([], description="Who has told the other what it will deliver.")
