"""Section 5."""

from datetime import datetime, time
from decimal import Decimal
from typing import TYPE_CHECKING

from ...model.agreement import Agreement
from ...model.answers import Resolution
from ...model.errors import missing
from ...model.questions import Dispute
from ...model.values import PARTIES, ZERO, other
from ...rules.agreed_limits import note_unrounded
from ...rules.business_days import business_day_after
from ...rules.disputes import common_ground
from ...rules.money import creditor, mean, rounded, transfer
from ...rules.working import Working

if TYPE_CHECKING:
    from . import Ema2020

TWO_PM = time(14)


def payable_in_dispute(
    edition: "Ema2020", agreement: Agreement, sum_: Decimal, working: Working
) -> Decimal:
    match edition.reading(agreement, "dispute-limits"):
        case "neither":
            return sum_
        case "threshold-only":
            return edition.above_threshold(agreement, sum_, working)
        case _:
            return edition.callable_amount(agreement, sum_, working)


def recalculated(edition: "Ema2020", facts: Dispute) -> Decimal:
    """The average of the quotations that there are, or else the first calculation."""
    return mean(facts.quotations) if facts.quotations else facts.agent_figure


def overpaid(
    edition: "Ema2020", agreement: Agreement, final: Decimal, undisputed: Decimal
) -> Decimal:
    """What must go back to leave the parties as a call on the final exposure would have."""
    if edition.reading(agreement, "dispute-limits") != "neither":
        final = edition.above_threshold(agreement, final, Working())
    difference = final - undisputed
    return difference if difference * undisputed < ZERO else ZERO


def dispute(edition: "Ema2020", facts: Dispute, working: Working) -> Resolution:
    facts = edition.with_limits_in_force(facts, facts.for_group, working)
    note_unrounded(edition, facts.agreement, working)
    agreement, due_date = facts.agreement, facts.due_date
    if due_date is None or facts.objected_on is None:
        field = "objected_on" if due_date else "due_date"
        raise missing(field, cause="is required for the timetable of Section 5")

    in_time = facts.objected_on <= due_date
    heard = in_time or edition.reading(agreement, "late-objection") == "still-heard"
    if heard:
        working.note("5", "Exposure that both parties accept", common_ground(facts))
        undisputed = edition.payable_in_dispute(agreement, common_ground(facts), working)
    else:
        working.note("5", "The objection is late, so the figure stands", facts.agent_figure)
        undisputed = edition.callable_amount(agreement, facts.agent_figure, working)
    working.note("5", f"Undisputed, and due on {due_date}", undisputed)
    answer: dict[str, object] = {
        "objection_in_time": in_time,
        "undisputed": transfer(undisputed, agreement.base_currency),
        "undisputed_by": due_date if undisputed else None,
        "final_exposure": rounded(facts.agent_figure, agreement.base_currency),
    }
    agents = agreement.valuation_agents or [creditor(facts.agent_figure)]
    if facts.disputed_by:
        told = dict.fromkeys([*agents, other(facts.disputed_by)])
        answer["objection_to"] = [each for each in told if each != facts.disputed_by]
    if not heard:
        return Resolution.model_validate(answer)

    next_day = business_day_after(agreement, due_date)
    resolution_time = datetime.combine(next_day, agreement.resolution_time or TWO_PM, edition.zone)
    answer["resolution_time"] = resolution_time
    if facts.settlement and facts.settlement.at <= resolution_time:
        final, basis = facts.settlement.figure, "as settled by consultation"
    else:
        final, basis = edition.recalculated(facts), f"on {len(facts.quotations)} quotation(s)"
        second_day = business_day_after(agreement, next_day)
        answer["results_by"] = datetime.combine(second_day, TWO_PM, edition.zone)
        if facts.disputed_by:
            answer["results_to"] = [party for party in PARTIES if party not in agents]
    working.note("5", f"Consultation ends on {resolution_time:%Y-%m-%d at %H:%M %Z}")
    working.add("5", f"Exposure {basis}", final)
    working.add("5", "Undisputed amount delivered", -undisputed)
    further = edition.payable_in_dispute(agreement, working.total("5", "Remaining"), working)
    refund = edition.overpaid(agreement, final, undisputed)
    if refund not in (ZERO, further) and edition.follows(
        agreement, "overpaid-undisputed", "refunded"
    ):
        working.note("5", "Delivered beyond what the final exposure supports", refund)
        further = refund
    answer["final_exposure"] = rounded(final, agreement.base_currency)
    answer["further_transfer"] = transfer(further, agreement.base_currency)
    return Resolution.model_validate(answer)
