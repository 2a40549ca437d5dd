"""The last day on which to meet a call."""

from datetime import datetime
from typing import TYPE_CHECKING

from ..model.answers import Deadline
from ..model.questions import TransferDeadline
from .agreed_days import after_agreed_days, by_agreed_cut_off, moved
from .business_days import calendar_warning, is_business_day
from .working import Working

if TYPE_CHECKING:
    from .edition import Edition


def local(edition: "Edition", instant: datetime) -> datetime:
    return instant.astimezone(edition.zone)


def transfer_deadline(edition: "Edition", facts: TransferDeadline, working: Working) -> Deadline:
    agreement, clause = facts.agreement, edition.cite("deadline")
    if agreement.transfer_date is not None:
        working.note(clause, f"The parties agreed on {agreement.transfer_date}")
        return Deadline(due_date=moved(agreement, agreement.transfer_date))
    if agreement.cut_off:
        received, early = by_agreed_cut_off(
            edition, agreement, agreement.cut_off, facts.received_at
        )
    else:
        received = edition.local(facts.received_at)
        early = edition.meets_cut_off(agreement, received.time())
    is_open = is_business_day(agreement, received.date())
    in_time = is_open and early
    verdict = "in time" if in_time else "too late" if is_open else "not a Business Day"
    working.note(
        clause, f"Received on {received:%A %Y-%m-%d} at {received.time()} {received:%Z}: {verdict}"
    )
    if days := agreement.transfer_days:
        due = after_agreed_days(agreement, received.date(), in_time, days.cash)
        securities = after_agreed_days(agreement, received.date(), in_time, days.securities)
        working.note(clause, f"Cash is due on {due:%A %Y-%m-%d}")
        working.note(clause, f"Securities are due on {securities:%A %Y-%m-%d}")
    else:
        due, securities = edition.due_date(agreement, received.date(), in_time), None
        working.note(clause, f"Due on {due:%A %Y-%m-%d}")
    if warning := calendar_warning(agreement):
        working.note(clause, warning)
    return Deadline(due_date=due, securities_due_date=securities)
