"""The questions on particular items of Margin."""

from typing import Annotated, Literal

from pydantic import Field

from ..declaring import Says, declare
from ..margin import Asset, Margin
from ..values import (
    IF_LISTED,
    Amount,
    Day,
    Facts,
    Flag,
    Name,
    Party,
    Positive,
)
from .common import Question, Valuation, group_concerned


class CheckTransfer(Valuation):
    """Whether a proposed delivery meets a call. All the facts concern one group."""

    called_by: Party = Field(description="The party that called, and receives the delivery.")
    amount_called: Amount = Field(description="In the Base Currency.")
    delivery: list[Asset] = Field(min_length=1, description="What the other party offers.")
    margin: list[Margin] = Field([], description="The Margin held before the delivery.")
    for_group: Name | None = group_concerned()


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
