"""The Exposure Threshold and the Minimum Transfer Amount."""

from decimal import Decimal

from ..model.agreement import Agreement
from ..model.values import ZERO, Party
from .annex import Annex
from .money import creditor, owed_to
from .working import Working


class LimitRules(Annex):
    def threshold(self, agreement: Agreement, caller: Party) -> Decimal:
        return agreement.exposure_threshold.get(caller, ZERO)

    def minimum(self, agreement: Agreement, caller: Party) -> Decimal:
        return agreement.minimum_transfer_amount.get(caller, ZERO)

    def exceeds_minimum(self, amount: Decimal, minimum: Decimal) -> bool:
        return amount > minimum

    def above_threshold(self, agreement: Agreement, exposure: Decimal, working: Working) -> Decimal:
        """The part of a signed exposure that lies beyond the caller's own threshold."""
        caller = creditor(exposure)
        threshold = self.threshold(agreement, caller)
        excess = owed_to(caller, max(abs(exposure) - threshold, ZERO))
        if exposure and threshold:
            label = f"Above the Exposure Threshold of {threshold:,f} for {caller}"
            working.note(self.clauses["limits"], label, excess)
        return excess

    def above_minimum(self, agreement: Agreement, amount: Decimal, working: Working) -> Decimal:
        """The whole of a signed amount if it passes the caller's minimum, and otherwise none."""
        caller = creditor(amount)
        minimum = self.minimum(agreement, caller)
        moves = self.exceeds_minimum(abs(amount), minimum)
        if amount and minimum:
            verdict = "Passes" if moves else "Does not pass"
            label = f"{verdict} the Minimum Transfer Amount of {minimum:,f} for {caller}"
            working.note(self.clauses["limits"], label)
        return amount if moves else ZERO

    def callable_amount(self, agreement: Agreement, exposure: Decimal, working: Working) -> Decimal:
        excess = self.above_threshold(agreement, exposure, working)
        return self.above_minimum(agreement, excess, working)
