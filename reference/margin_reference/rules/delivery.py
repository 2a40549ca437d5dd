"""Whether a proposed delivery meets a call."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import TYPE_CHECKING

from ..model.answers import TransferCheck
from ..model.margin import Asset, Cash
from ..model.questions import CheckTransfer
from ..model.values import ZERO, Party, other
from .market import described, market_value, resized, size
from .money import rounded, rounded_up, total
from .working import Working

if TYPE_CHECKING:
    from .edition import Edition

Kind = tuple[bool, str]


def kind(asset: Asset) -> Kind:
    return (True, asset.currency) if isinstance(asset, Cash) else (False, asset.security)


def by_kind(assets: Iterable[Asset]) -> dict[Kind, Decimal]:
    sizes: dict[Kind, Decimal] = defaultdict(Decimal)
    for asset in assets:
        sizes[kind(asset)] += size(asset)
    return sizes


def earlier_margin(edition: "Edition", facts: CheckTransfer) -> list[Asset]:
    """The caller's Margin that the sender still holds, and which still counts."""
    return list(edition.margin_to_return(facts, facts.margin, facts.called_by))


def parts_delivered(edition: "Edition", facts: CheckTransfer) -> Iterator[tuple[Asset, Party]]:
    """What is given back and what is new, each with the party in whose hands it is judged."""
    caller, earlier = facts.called_by, edition.earlier_margin(facts)
    held, left = {kind(item): item for item in earlier}, by_kind(earlier)
    # What could not be new Margin is the last to count as a return, in whatever order it comes.
    for asset in sorted(facts.delivery, key=lambda a: not edition.eligible(facts, a, caller)):
        returned = min(size(asset), left[kind(asset)])
        left[kind(asset)] -= returned
        if returned:
            yield resized(held[kind(asset)], returned), other(caller)
        if size(asset) > returned or not returned:
            yield resized(asset, size(asset) - returned), caller


def check_transfer(edition: "Edition", facts: CheckTransfer, working: Working) -> TransferCheck:
    facts = edition.with_limits_in_force(facts, facts.for_group, working)
    agreement, caller, clause = facts.agreement, facts.called_by, edition.cite("call")
    earlier, offered = by_kind(edition.earlier_margin(facts)), by_kind(facts.delivery)
    new = {each for each in offered if offered[each] > earlier[each]}
    keeps_some = any(offered.get(each, ZERO) < held for each, held in earlier.items())
    in_order = not (new and keeps_some)

    counted, parts = [], list(edition.parts_delivered(facts))
    for asset, holder in parts:
        eligible = edition.eligible(facts, asset, holder)
        label = described(asset) if eligible else f"{described(asset)}, not eligible"
        working.add(clause, label, edition.margin_value(facts, asset, holder))
        if eligible:
            counted.append(asset)
    margin = working.total(clause, "Value after Valuation Percentages")
    market = total(market_value(facts, asset) for asset in counted)

    plain = edition.follows(agreement, "delivery-measure", "market-value")
    shortfall = max(facts.amount_called - (market if plain else margin), ZERO)
    above_minimum = edition.exceeds_minimum(market, edition.minimum(agreement, caller))
    all_eligible = len(counted) == len(parts)
    enough = above_minimum and in_order and not shortfall
    acceptable = enough and (
        all_eligible or edition.follows(agreement, "surplus-ineligible", "disregarded")
    )
    working.note(clause, f"Short of the call for {facts.amount_called:,f} by", shortfall)
    verdict = "passes" if above_minimum else "does not pass"
    working.note(edition.cite("limits"), f"Market Value, which {verdict} the minimum", market)
    if not in_order:
        working.note(edition.cite("composition"), "Earlier Margin must be returned first")
    return TransferCheck(
        eligible=all_eligible,
        market_value=rounded(market, agreement.base_currency),
        margin_value=rounded(margin, agreement.base_currency),
        shortfall=rounded_up(shortfall, agreement.base_currency),
        exceeds_minimum=above_minimum,
        returns_earlier_margin_first=in_order,
        acceptable=acceptable,
    )
