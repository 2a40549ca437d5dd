"""The Exposure Threshold and the Minimum Transfer Amount."""

from decimal import Decimal
from typing import TYPE_CHECKING

from ..model.agreement import Agreement
from ..model.margin import Margin
from ..model.questions import MarginCall, Valuation
from ..model.values import ZERO, Party
from .money import creditor, owed_to, total
from .scope import Group
from .working import Working

if TYPE_CHECKING:
    from .edition import Edition


def threshold(edition: "Edition", agreement: Agreement, caller: Party) -> Decimal:
    return agreement.exposure_threshold.get(caller, ZERO)


def minimum(edition: "Edition", agreement: Agreement, caller: Party) -> Decimal:
    return agreement.minimum_transfer_amount.get(caller, ZERO)


def exceeds_minimum(edition: "Edition", amount: Decimal, minimum: Decimal) -> bool:
    return amount > minimum


def above_threshold(
    edition: "Edition", agreement: Agreement, exposure: Decimal, working: Working
) -> Decimal:
    """The part of a signed exposure that lies beyond the caller's own threshold."""
    caller = creditor(exposure)
    threshold = edition.threshold(agreement, caller)
    excess = owed_to(caller, max(abs(exposure) - threshold, ZERO))
    if exposure and threshold:
        label = f"Above the Exposure Threshold of {threshold:,f} for {caller}"
        working.note(edition.cite("limits"), label, excess)
    return excess


def above_minimum(
    edition: "Edition", agreement: Agreement, amount: Decimal, working: Working
) -> Decimal:
    """The whole of a signed amount if it passes the caller's minimum, and otherwise none."""
    caller = creditor(amount)
    minimum = edition.minimum(agreement, caller)
    moves = edition.exceeds_minimum(abs(amount), minimum)
    if amount and minimum:
        verdict = "Passes" if moves else "Does not pass"
        label = f"{verdict} the Minimum Transfer Amount of {minimum:,f} for {caller}"
        working.note(edition.cite("limits"), label)
    return amount if moves else ZERO


def callable_amount(
    edition: "Edition", agreement: Agreement, exposure: Decimal, working: Working
) -> Decimal:
    excess = edition.above_threshold(agreement, exposure, working)
    return edition.above_minimum(agreement, excess, working)


def terms_for(
    edition: "Edition", facts: MarginCall, group: Group, exposure: Decimal, working: Working
) -> Agreement:
    """The agreement, less any limit that a reading lifts from a return of Margin."""
    agreement, caller = facts.agreement, creditor(exposure)
    to_return = edition.margin_to_return(facts, group.margin, caller)
    threshold, minimum = edition.threshold(agreement, caller), edition.minimum(agreement, caller)
    if not to_return or not (threshold or minimum):
        return agreement
    if not group.transactions and edition.follows(agreement, "empty-group", "returned"):
        working.note(
            edition.cite("return"), "No Transaction is left, so no limit holds back a return"
        )
        # What an Independent Amount adds to the call is new Margin, which the threshold reduces.
        added = owed_to(caller, edition.adjustment(agreement, group.independent_amounts, exposure))
        on_new = {caller: min(threshold, max(added, ZERO))}
        return agreement.amended(exposure_threshold=on_new, minimum_transfer_amount={})
    called = abs(exposure) - threshold
    if called <= ZERO or edition.exceeds_minimum(called, minimum):
        return agreement
    worth = market_value_needed(edition, facts, to_return, called)
    passes = worth > called and edition.exceeds_minimum(worth, minimum)
    if passes and edition.follows(agreement, "minimum-measure", "market-value"):
        label = f"Market Value to be transferred, which passes the minimum of {minimum:,f}"
        working.note(edition.cite("limits"), label, worth)
        return agreement.amended(minimum_transfer_amount={})
    return agreement


def market_value_needed(
    edition: "Edition", facts: Valuation, to_return: list[Margin], called: Decimal
) -> Decimal:
    """The least Market Value that meets a call: earlier Margin first, and then cash."""
    worth = ZERO
    for item in sorted(to_return, key=lambda each: -edition.valuation_percentage(facts, each)):
        if covered := min(called, edition.margin_value(facts, item, item.held_by)):
            worth += covered / edition.valuation_percentage(facts, item)
            called -= covered
    return total([worth, called])
