"""The last day on which to meet a call."""

from abc import ABC, abstractmethod
from datetime import date, datetime, time
from typing import ClassVar

from ..model.agreement import Agreement
from ..model.answers import Deadline
from ..model.questions import TransferDeadline
from .annex import Annex
from .business_days import calendar_warning, is_business_day
from .working import Working


class DeadlineRules(Annex, ABC):
    #: The annex's own cut-off, in its own zone.
    cut_off: ClassVar[time]

    @abstractmethod
    def meets_cut_off(self, agreement: Agreement, received: time) -> bool: ...

    @abstractmethod
    def due_date(self, agreement: Agreement, received: date, in_time: bool) -> date: ...

    def local(self, instant: datetime) -> datetime:
        return instant.astimezone(self.zone)

    def transfer_deadline(self, facts: TransferDeadline, working: Working) -> Deadline:
        agreement, clause = facts.agreement, self.clauses["deadline"]
        if agreement.transfer_date is not None:
            working.note(clause, f"The parties agreed on {agreement.transfer_date}")
            return Deadline(due_date=agreement.transfer_date)
        received = self.local(facts.received_at)
        is_open = is_business_day(agreement, received.date())
        in_time = is_open and self.meets_cut_off(agreement, received.time())
        due = self.due_date(agreement, received.date(), in_time)
        verdict = "in time" if in_time else "too late" if is_open else "not a Business Day"
        working.note(clause, f"Received on {received:%A %Y-%m-%d at %H:%M:%S %Z}: {verdict}")
        working.note(clause, f"Due on {due:%A %Y-%m-%d}")
        if warning := calendar_warning(agreement):
            working.note(clause, warning)
        return Deadline(due_date=due)
