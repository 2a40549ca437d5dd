"""The deduction for a call that has been made and not met."""

from decimal import Decimal
from typing import Any

from ..model.agreement import Agreement
from ..model.values import ZERO
from .annex import Annex
from .money import creditor, owed_to, total
from .scope import Group
from .working import Working


def count_pending_calls(
    edition: Annex, agreement: Agreement, group: Group, exposure: Decimal, working: Working
) -> None:
    if group.pending_calls:
        called = total(owed_to(call.called_by, call.amount) for call in group.pending_calls)
        taken_off = deduction(edition, agreement, called, exposure)
        working.add(edition.cite("unmet_call"), "Exposure already called and not met", -taken_off)


def deduction(edition: Annex, agreement: Agreement, called: Decimal, exposure: Decimal) -> Decimal:
    """The whole of the earlier call, unless today's exposure has overtaken it."""
    changed_sides = creditor(called) != creditor(exposure)
    has_fallen = abs(exposure) < abs(called)
    if not changed_sides and not has_fallen:
        return called
    if edition.follows(agreement, "overtaken-call", "lapsed"):
        return ZERO if changed_sides else exposure
    if edition.follows(agreement, "overtaken-call", "literal"):
        return exposure if has_fallen else -called
    if edition.follows(agreement, "overtaken-call", "dropped"):
        return ZERO
    return called


class UnmetCallRules(Annex):
    """A base that gives an edition the deduction."""

    count_pending_calls: Any = count_pending_calls
