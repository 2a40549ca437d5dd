"""Doubts that a Special Provision raises, or lays to rest."""

from collections.abc import Iterator
from decimal import Decimal

from margin_reference.model.agreement import Agreement
from margin_reference.model.margin import Cash
from margin_reference.model.provisions import Rounding
from margin_reference.model.questions import CheckTransfer, Question
from margin_reference.model.values import Party, other
from margin_reference.rules.edition import Edition
from margin_reference.rules.margin import own_percentage
from margin_reference.rules.working import Working


def least_call(rules: Edition, facts: Question, group: str | None, caller: Party) -> Decimal:
    """The exposure that a party's own must pass, under the limits in force."""
    agreement = rules.with_limits_in_force(facts, group, Working()).agreement
    return rules.threshold(agreement, caller) + rules.minimum(agreement, caller)


def rounding_gaps(rounding: Rounding, due: Decimal, held: Decimal) -> list[Decimal]:
    """How far an unsigned call is from each point at which its rounding jumps."""
    part, direction = (due, rounding.returns) if due <= held else (due - held, rounding.deliveries)
    over, gaps = part % rounding.multiple, [due - held]
    if direction == "nearest":
        return [*gaps, over - rounding.multiple / 2]
    return gaps if direction == "none" else [*gaps, over, rounding.multiple - over]


def base_percentages(agreement: Agreement) -> list[Decimal]:
    """Of cash in the Base Currency, whoever gives it."""
    base = agreement.base_currency
    own = [e.valuation_percentage for e in agreement.eligible_by_party if e.currency == base]
    return [agreement.cash_percentages[base], *own]


def in_delivery_by_party(facts: CheckTransfer) -> Iterator[str]:
    sender, agreement = other(facts.called_by), facts.agreement
    for item in facts.margin:
        percentages = {own_percentage(agreement, item, party) for party in (sender, other(sender))}
        if item.held_by == sender and len(percentages) > 1:
            kind = "cash" if isinstance(item, Cash) else "securities"
            yield f"whose Valuation Percentage applies to {kind} that may be a return"
