"""Special Provisions on the size of a call: limits that vary, and rounding."""

from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from typing import TYPE_CHECKING, TypeVar

from ..model.agreement import Agreement
from ..model.errors import contradictory, missing
from ..model.provisions import Direction
from ..model.questions import Question, Valuation
from ..model.values import ZERO, Party, other
from .market import converted
from .money import creditor, owed_to, total
from .scope import Group
from .working import Working

if TYPE_CHECKING:
    from .edition import Edition

Asked = TypeVar("Asked", bound=Question)
Limits = dict[Party, Decimal]
_MODES = {"up": ROUND_CEILING, "down": ROUND_FLOOR, "nearest": ROUND_HALF_UP}


def with_limits_in_force(
    edition: "Edition", facts: Asked, group: str | None, working: Working
) -> Asked:
    """The same facts, with the threshold and the minimum that apply to one group today."""
    agreement, clause = facts.agreement, edition.cite("limits")
    if not (agreement.group_limits or agreement.limits_currency or agreement.zero_limits_on):
        return facts
    thresholds, minimums = limits_of_group(edition, agreement, group)

    if (currency := agreement.limits_currency) not in (None, agreement.base_currency):
        rate = rate_for_limits(facts)
        working.note(clause, f"The limits are stated in {currency}, and converted at {rate:,f}")
        thresholds = {caller: amount * rate for caller, amount in thresholds.items()}
        minimums = {caller: amount * rate for caller, amount in minimums.items()}

    for each in agreement.zero_limits_on:
        for party in each.continuing_for:
            if each.limits in ("both", "threshold"):
                thresholds[other(party)] = ZERO
            if each.limits in ("both", "minimum"):
                minimums[other(party)] = ZERO
            lost = "threshold or minimum" if each.limits == "both" else each.limits
            working.note(clause, f"Calls against {party} have no {lost}: {each.event}")

    today = agreement.amended(exposure_threshold=thresholds, minimum_transfer_amount=minimums)
    return facts.model_copy(update={"agreement": today})


def limits_of_group(
    edition: "Edition", agreement: Agreement, group: str | None
) -> tuple[Limits, Limits]:
    """The general thresholds and minimums, with the group's own in their place."""
    thresholds = dict(agreement.exposure_threshold)
    minimums = dict(agreement.minimum_transfer_amount)
    for index, each in enumerate(agreement.group_limits):
        path = ("agreement", "group_limits", index)
        if edition.named_group(agreement, each.group, path) != each.group:
            raise contradictory(*path, "group", cause="must be `all`, as there is only that group")
        if group is None and each.group != "all":
            raise missing("for_group", cause="is required where groups have limits of their own")
        if each.group == edition.named_group(agreement, group, ()):
            if each.threshold is not None:
                thresholds[each.called_by] = each.threshold
            if each.minimum is not None:
                minimums[each.called_by] = each.minimum
    return thresholds, minimums


def rate_for_limits(facts: Question) -> Decimal:
    currency = str(facts.agreement.limits_currency)
    if isinstance(facts, Valuation):
        return converted(facts, Decimal(1), currency)
    rate: Decimal | None = getattr(facts, "limits_rate", None)
    if rate is None:
        raise missing("limits_rate", cause=f"is required to convert the limits from {currency}")
    return rate


def to_multiple(amount: Decimal, multiple: Decimal, direction: Direction) -> Decimal:
    if direction == "none":
        return amount
    return (amount / multiple).to_integral_value(_MODES[direction]) * multiple


def rounded_as_agreed(
    edition: "Edition", facts: Valuation, group: Group, due: Decimal, working: Working
) -> Decimal:
    """A call is a return as far as the payer holds the caller's Margin, and a delivery beyond.

    No more than is held can be returned. Where all of it goes back, only the delivery is rounded.
    """
    rounding, caller = facts.agreement.rounding, creditor(due)
    if rounding is None or not due:
        return due
    earlier = edition.margin_to_return(facts, group.margin, caller)
    held = total(edition.margin_value(facts, item, other(caller)) for item in earlier)
    if abs(due) <= held:
        part, direction = "return", rounding.returns
        amount = min(to_multiple(abs(due), rounding.multiple, direction), held)
    else:
        part, direction = "delivery", rounding.deliveries
        amount = held + to_multiple(abs(due) - held, rounding.multiple, direction)
    label = (
        f"With the {part} rounded ({direction}, to {rounding.multiple:,f}), {caller} may call for"
    )
    working.note(edition.cite("limits"), label, amount)
    return owed_to(caller, amount)


def note_unrounded(edition: "Edition", agreement: Agreement, working: Working) -> None:
    """For a question whose figures do not show whether a transfer is a delivery or a return."""
    if agreement.rounding:
        working.note(edition.cite("limits"), "These figures come before the agreed rounding")
