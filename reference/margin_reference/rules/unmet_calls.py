"""The deduction for a call that has been made and not met."""

from decimal import Decimal

from ..model.agreement import Agreement
from ..model.values import ZERO
from .exposure import ExposureRules
from .money import creditor, owed_to, total
from .scope import Group
from .working import Working


class UnmetCallRules(ExposureRules):
    def count_pending_calls(
        self, agreement: Agreement, group: Group, exposure: Decimal, working: Working
    ) -> None:
        if not group.pending_calls:
            return
        called = total(owed_to(call.called_by, call.amount) for call in group.pending_calls)
        reading = self.reading(agreement, "overtaken-call")
        if reading == "lapsed":
            # Only as much of the call survives as today's exposure still supports.
            deduction = min(max(called, min(exposure, ZERO)), max(exposure, ZERO))
        elif reading == "literal":
            deduction = owed_to(creditor(exposure), min(abs(called), abs(exposure)))
        elif reading == "dropped" and called * (exposure - called) < ZERO:
            deduction = ZERO  # today's exposure does not support the whole call
        else:
            deduction = called
        working.add(self.clauses["unmet_call"], "Exposure already called and not met", -deduction)
