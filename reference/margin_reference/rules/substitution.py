"""Exchanging one item of Margin for another."""

from decimal import Decimal
from typing import TYPE_CHECKING

from ..model.answers import Exchange
from ..model.margin import Asset, Securities
from ..model.questions import Substitution
from ..model.values import ZERO, other
from .market import described, market_value
from .money import rounded_up
from .working import Working

if TYPE_CHECKING:
    from .edition import Edition


def securities_for_securities(facts: Substitution) -> bool:
    return all(isinstance(asset, Securities) for asset in [facts.item, *facts.replacement])


def free_of_consent(edition: "Edition", facts: Substitution) -> bool:
    """Whether the giver may make this exchange without asking."""
    return False


def exchange_value(edition: "Edition", facts: Substitution, asset: Asset) -> Decimal:
    """The measure by which a substitute is compared with what it replaces."""
    value = edition.margin_value(facts, asset, facts.item.held_by)
    discounted = value and value != market_value(facts, asset)
    if discounted and edition.follows(facts.agreement, "substitute-measure", "market-value"):
        return market_value(facts, asset)
    return value


def compelled(edition: "Edition", facts: Substitution) -> bool:
    """After a special event, either party can have the securities replaced."""
    affected = facts.special_event and isinstance(facts.item, Securities)
    return affected and facts.requested_by is not None


def substitution(edition: "Edition", facts: Substitution, working: Working) -> Exchange:
    item, holder, clause = facts.item, facts.item.held_by, edition.cite("substitution")
    working.add(clause, f"Replaced: {described(item)}", edition.exchange_value(facts, item))
    for asset in facts.replacement:
        working.add(clause, f"Offered: {described(asset)}", -edition.exchange_value(facts, asset))
    shortfall = max(working.total(clause, "Value replaced, less that offered"), ZERO)
    good = not shortfall and all(edition.eligible(facts, a, holder) for a in facts.replacement)

    affected = facts.special_event and isinstance(item, Securities)
    required = edition.compelled(facts)
    consent_needed = not (required or edition.free_of_consent(facts))
    by_choice = facts.requested_by == other(holder) and (facts.consent or not consent_needed)
    if required:
        working.note(edition.cite("special_event"), "A special event compels a substitution")
    working.note(clause, f"The consent of {holder} is {'' if consent_needed else 'not '}needed")
    working.note(clause, f"The replacement is {'' if good else 'not '}eligible and enough")
    return Exchange(
        required=required,
        consent_needed=consent_needed,
        shortfall=rounded_up(shortfall, facts.agreement.base_currency),
        allowed=good and (required or by_choice),
        transaction_stands=True if affected else None,
        cost_borne_by=None,
        simultaneous=None,
    )
