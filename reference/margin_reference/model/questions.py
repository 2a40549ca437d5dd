"""The parameters of each question."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from .agreement import GROUP, Agreement, no_repeats
from .declaring import Says, declare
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
    stated_date: Day | None = declare(
        "Date in the notice",
        "The date that it names, if it names one.",
        "the notice names {value:date}",
        Says("the notice names no date", None),
    )
    gives_reasons: Flag = declare(
        "Reasons in the notice",
        "It justifies the ineligibility.",
        Says("the notice gives no reasons", False),
        default=True,
    )
    lists_margin: Flag = declare(
        "List in the notice",
        "It lists the items. Matters under `cba-vm`.",
        Says("the notice does not list the Margin", False),
        default=True,
    )
    in_writing: Flag = declare(
        "Form of the notice",
        "It is written. Matters under `cba-vm`.",
        Says("the notice is not in writing", False),
        default=True,
    )
    part: Amount | None = declare(
        "Part that the notice covers",
        "The amount or quantity that it covers, if not the whole item.",
        "the notice covers only {value:number} of it",
    )


class Ineligibility(Valuation):
    """Where one item of Margin stands on the day, after any notice."""

    item: Margin = Field(description="The item, without `ineligible_from`.")
    notice: Notice | None = Field(None, description="The notice, if one was given.")
    return_demanded: Flag = declare(
        "Demand for a return",
        "The giver has demanded the item back.",
        "the giver has demanded its return",
        default=False,
    )
    transfers_outstanding: Flag = declare(
        "Transfers outstanding",
        "The giver still owes a transfer.",
        "the giver still owes a transfer of Margin",
        default=False,
    )
    replacement_date: Day | None = declare(
        "Missing Margin transferred on",
        "When the missing Margin is transferred. `cba-vm` only.",
        "the missing Margin is transferred on {value:date}",
    )
    reinstatement_requested: Flag = declare(
        "Request for a review",
        "The giver has reasonably asked for a review. `cba-vm` only.",
        "the giver has reasonably asked for a review of its eligibility",
        default=False,
    )
    eligible_again: Flag = declare(
        "Result of the review",
        "The holder finds the item lawful again. `cba-vm` only.",
        "the holder finds it legally eligible again",
        default=False,
    )
    rescinded_on: Day | None = declare(
        "Written rescission delivered on",
        "When written rescission of the notice was delivered. `cba-vm` only.",
        "written rescission of the notice is delivered on {value:date}",
    )
    rescinded_part: Amount | None = declare(
        "Part that the rescission covers",
        "The amount or quantity rescinded, if not all that was notified.",
        "the rescission covers only {value:number} of it",
        if_listed=True,
    )
    rescinded_orally: Annotated[Flag, IF_LISTED] = Field(
        False, description="The rescission was not in writing after all."
    )


class Substitution(Valuation):
    """Whether one item of Margin may, or must, be exchanged for other Margin."""

    item: Margin = Field(description="The Margin to be replaced.")
    replacement: list[Asset] = Field(min_length=1, description="What is offered for it.")
    requested_by: Party | None = declare(
        "Substitution asked for by",
        "The party that asks, if either does.",
        "{value:party} asks for a substitution",
    )
    consent: Flag = declare(
        "Consent",
        "The holder consents.",
        "the holder (consents|does{no:not} consent)",
        default=False,
    )
    special_event: Flag = declare(
        "Special event",
        "A special event affects the securities held.",
        "a special event has occurred",
        default=False,
    )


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
