"""Sections 2(6) to 2(8): notice, return and reinstatement of Margin that the law rejects."""

from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING

from ...model.agreement import Agreement
from ...model.answers import Standing
from ...model.errors import contradictory
from ...model.margin import Margin, Securities
from ...model.questions import Ineligibility, Notice
from ...model.values import ZERO
from ...rules import ineligibility as notices
from ...rules.business_days import business_day_after
from ...rules.market import resized, size
from ...rules.working import Working

if TYPE_CHECKING:
    from . import CbaVm


def lawful(item: Margin) -> Margin:
    is_securities = isinstance(item, Securities)
    return item.model_copy(update={"legally_eligible": True}) if is_securities else item


def notified(facts: Ineligibility) -> Decimal:
    """The amount or quantity that the notice covers."""
    part = facts.notice.part if facts.notice else None
    return size(facts.item) if part is None else part


def effective_date(
    edition: "CbaVm", facts: Ineligibility, notice: Notice, stated: date
) -> date | None:
    if not (notice.in_writing and notice.lists_margin):
        return None
    if isinstance(facts.item, Securities) and not facts.item.legally_eligible:
        return stated
    return max(stated, edition.end_of_notice(facts.agreement, notice))


def end_of_notice(edition: "CbaVm", agreement: Agreement, notice: Notice) -> date:
    agreed = agreement.ineligibility_notice_days
    return business_day_after(agreement, notice.delivered_on, 5 if agreed is None else agreed)


def implied_date(edition: "CbaVm", facts: Ineligibility, notice: Notice) -> date | None:
    if edition.follows(facts.agreement, "undated-notice", "fifth-day"):
        return edition.end_of_notice(facts.agreement, notice)
    return None


def returnable(edition: "CbaVm", facts: Ineligibility, in_force: bool) -> bool:
    item = facts.item
    if not edition.acceptable(facts, item, item.held_by):
        return not edition.acceptable(facts, lawful(item), item.held_by) or (
            edition.reinstated(facts) < size(item)
        )
    return in_force and not edition.rescinded(facts)


def reinstated(edition: "CbaVm", facts: Ineligibility) -> Decimal:
    """The amount or quantity for which a valid notice has been rescinded in writing."""
    delivered = facts.rescinded_on is not None and facts.rescinded_on <= facts.valuation_date
    if not delivered or facts.rescinded_orally or edition.takes_effect(facts) is None:
        return ZERO
    if facts.rescinded_part is None:
        return notified(facts)
    if facts.rescinded_part > notified(facts):
        raise contradictory("rescinded_part", cause="is more than the notice covers")
    return facts.rescinded_part


def rescinded(edition: "CbaVm", facts: Ineligibility) -> bool:
    """Whether nothing is left of the notice."""
    return edition.reinstated(facts) == notified(facts) != ZERO


def reinstated_value(edition: "CbaVm", facts: Ineligibility, in_force: bool) -> Decimal:
    """Rescission also cures securities that were unlawful at transfer."""
    item, holder = facts.item, facts.item.held_by
    if not in_force and edition.acceptable(facts, item, holder):
        return ZERO  # it never stopped counting
    return edition.margin_value(facts, resized(lawful(item), edition.reinstated(facts)), holder)


def ineligibility(edition: "CbaVm", facts: Ineligibility, working: Working) -> Standing:
    undemanded = facts.replacement_date and not facts.return_demanded
    if undemanded and edition.follows(facts.agreement, "return-without-demand", "by-replacement"):
        facts = facts.model_copy(update={"return_demanded": True})
    standing = notices.ineligibility(edition, facts, working)
    reviewed = facts.reinstatement_requested and facts.eligible_again
    must_rescind = standing.notice_valid and reviewed and not edition.rescinded(facts)
    if must_rescind:
        working.note("2(8)", f"{facts.item.held_by} must rescind the notice")
    return_by = facts.replacement_date if standing.must_return else None
    return standing.model_copy(update={"return_by": return_by, "must_rescind": must_rescind})
