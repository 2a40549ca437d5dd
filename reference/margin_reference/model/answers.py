"""The result of each question, as the reference gives it and as the harness reads it."""

import re
from datetime import date, datetime
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PlainValidator, WithJsonSchema

from .agreement import Agent
from .profile import Profile
from .values import IF_LISTED, ONLY_IF_ANY, Day, Flag, Instant, Name, Party

_NUMBER = re.compile(r"[+-]?[0-9]{1,200}(\.[0-9]{1,400})?([eE][+-]?[0-9]{1,3})?")


def _figure(value: Any) -> Decimal:
    """A JSON number is as good as a string, provided that it was read exactly."""
    if type(value) in (str, int, Decimal) and _NUMBER.fullmatch(str(value)):
        return Decimal(value)
    raise ValueError(f"{str(value)[:40]!r} is not a finite decimal number")


def _as_text(value: Any) -> Any:
    return value.isoformat() if isinstance(value, date | datetime) else value


Figure = Annotated[Decimal, PlainValidator(_figure), WithJsonSchema({"type": ["string", "number"]})]
Date = Annotated[Day, BeforeValidator(_as_text)]
Moment = Annotated[Instant, BeforeValidator(_as_text)]


class Result(BaseModel):
    """Anything that a system answers. Further fields are ignored."""

    model_config = ConfigDict(extra="ignore", frozen=True, defer_build=True)


class Description(Result):
    """What a system is and what it answers."""

    name: str = Field(description="The system's name.")
    version: str = Field(description="Its version.")
    protocol: Literal[1] = Field(description="The version of this protocol.")
    editions: list[Name] = Field(description="The editions that it implements.")
    questions: list[Name] = Field(description="The questions that it answers.")
    fields: list[Name] = Field([], description="The optional fields that it takes or gives.")
    elections: list[Name] = Field([], description="The optional elections that it takes.")
    profile: Profile | None = Field(default=None, description="The range that it claims.")


class Transfer(Result):
    """An amount that one party owes the other."""

    from_: Party = Field(alias="from", description="The party that transfers.")
    to: Party = Field(description="The party that receives.")
    amount: Figure = Field(description="Positive.")


class Call(Result):
    """An exposure, and the call that it supports. Positive figures mean that B owes A."""

    net_exposure: Figure = Field(description="Net of Margin held and of any unmet call.")
    adjusted_net_exposure: Figure = Field(description="With Independent Amounts; before threshold.")
    transfer: Transfer | None = Field(
        description="The value to deliver after Valuation Percentages; null if nothing is callable."
    )


class GroupCall(Call):
    """The call for one group."""

    group: Name = Field(description="The group.")


class Calls(Result):
    """The answer to `margin_call`."""

    groups: list[GroupCall] = Field(
        description="Each group with a Transaction, Margin, a pending call or Independent Amount."
    )


class Deadline(Result):
    """The answer to `transfer_deadline`."""

    due_date: Date = Field(description="The last day to transfer or, in `ema-2020`, to initiate.")
    securities_due_date: Annotated[Date | None, ONLY_IF_ANY] = Field(
        default=None,
        description="Under `transfer_days`, the last day for securities. `due_date` is for cash.",
    )


class Payment(Transfer):
    """A payment of interest, in the currency of the cash."""

    date: Date = Field(description="The day on which it is payable.")


class Payments(Result):
    """The answer to `interest`."""

    payments: list[Payment] = Field(description="In date order; empty if nothing is payable.")


class AsOf(Result):
    """The moment whose values a calculation uses."""

    date: Date = Field(description="The day.")
    moment: Literal["close_of_business", "time_of_calculation", "chosen_time"] = Field(
        description="When on it."
    )


class Duties(Result):
    """The answer to `valuation_duties`. On any other day than a Valuation Date there are none."""

    is_valuation_date: Flag = Field(description="Whether the day is a Valuation Date.")
    valuation_agents: list[Agent] = Field([], description="Who calculates.")
    values_as_of: AsOf | None = Field(None, description="Which values are used.")
    calculate_by: Moment | None = Field(None, description="Null if the annex sets no time.")
    notify: list[Party] = Field([], description="Who must be told the figure by an agent.")
    notify_by: Date | None = Field(None, description="Null if the annex says only 'promptly'.")
    statement_to: list[Party] = Field([], description="Who must be given the statement.")
    may_notify_orally: Annotated[Flag | None, IF_LISTED] = Field(
        None, description="The figure may be told by word of mouth; null if the annex is silent."
    )


class TransferCheck(Result):
    """The answer to `check_transfer`."""

    eligible: Flag = Field(description="Every item delivered is eligible.")
    market_value: Figure = Field(description="Of the eligible items.")
    margin_value: Figure = Field(description="The same after Valuation Percentages.")
    shortfall: Figure = Field(description="How far it falls short of the call; zero if enough.")
    exceeds_minimum: Flag = Field(description="The Market Value passes the caller's minimum.")
    returns_earlier_margin_first: Flag = Field(
        description="Nothing new is delivered while the sender keeps Margin of the caller's."
    )
    acceptable: Flag = Field(description="All three tests are passed, and there is no shortfall.")


class Standing(Result):
    """The answer to `ineligibility`."""

    notice_valid: Flag = Field(description="A notice was given and has effect.")
    effective_date: Date | None = Field(None, description="Null without a valid notice.")
    margin_value: Figure = Field(
        description="The item's value as Margin on the day, without interest or Distributions."
    )
    close_out_value: Figure | None = Field(
        None, description="Its Market Value on a close-out. `ema-2020`; otherwise null."
    )
    must_return: Flag = Field(description="The holder must now return what is ineligible.")
    return_by: Date | None = Field(
        None, description="The latest day for that return, if `cba-vm` fixes one; otherwise null."
    )
    must_rescind: Flag = Field(False, description="The holder must withdraw the notice. `cba-vm`.")


class Exchange(Result):
    """The answer to `substitution`."""

    required: Flag = Field(description="A special event and a request compel a substitution.")
    consent_needed: Flag = Field(description="This exchange needs the holder's consent.")
    shortfall: Figure = Field(description="The Margin Value that the replacement lacks, or zero.")
    allowed: Flag = Field(description="This exchange may go ahead as proposed.")
    transaction_stands: Annotated[Flag | None, IF_LISTED] = Field(
        None, description="A special event leaves the Transaction as it is; null without one."
    )
    cost_borne_by: Annotated[Party | None, IF_LISTED] = Field(
        None, description="Who pays for the exchange; null if the annex does not say."
    )
    simultaneous: Annotated[Flag | None, IF_LISTED] = Field(
        None, description="Old and new Margin change hands together; null if it does not say."
    )


class Return(Transfer):
    """Margin to be given back. On discharge the amount is its whole Market Value."""

    group: Name = Field(description="The group.")
    ground: Literal["discharge", "excess"] = Field(description="Why it comes back.")


class Returns(Result):
    """The answer to `margin_return`."""

    returns: list[Return] = Field(description="At most one for each group and holder.")


class Resolution(Result):
    """The answer to `dispute`. Under `cba-vm` all but `undisputed` are null."""

    undisputed: Transfer | None = Field(description="What moves despite the dispute.")
    objection_in_time: Flag | None = Field(None, description="It was notified by the Due Date.")
    undisputed_by: Date | None = Field(None, description="When `undisputed` is due, if it is any.")
    resolution_time: Moment | None = Field(None, description="When consultation ends.")
    results_by: Moment | None = Field(
        None, description="When a recalculation must be notified; null if there is none to make."
    )
    final_exposure: Figure | None = Field(
        None, description="As settled in time, or recalculated, or else as first calculated."
    )
    further_transfer: Transfer | None = Field(
        None, description="The call on the final exposure, once `undisputed` has been delivered."
    )
    objection_to: Annotated[list[Agent], IF_LISTED] = Field(
        [], description="Who must be told of the dispute, where `disputed_by` is stated."
    )
    results_to: Annotated[list[Party], IF_LISTED] = Field(
        [], description="Who must be told of a recalculation, where `disputed_by` is stated."
    )


class Claims(Result):
    """A figure for each party, in the Base Currency."""

    A: Figure = Field(description="A's.")
    B: Figure = Field(description="B's.")


class IndependentTransfers(Result):
    """The answer to `independent_amount`."""

    transfers: list[Transfer] = Field(description="What is still to be delivered, each way.")
    margin_claims: Claims = Field(description="The Independent Amount that each has transferred.")


class Movement(Transfer):
    """Margin of one kind, under one annex, on one day. The amount is a sum or a quantity."""

    annex: Literal["this", "other"] = Field(description="The annex.")
    due_date: Date = Field(description="The day.")
    asset: Name = Field(description="The currency or security.")


class Offset(Result):
    """The answer to `margin_offset`."""

    transfers: list[Movement] = Field(description="What must actually move.")
    deemed_received: list[Movement] = Field(description="The obligations that offset discharged.")
