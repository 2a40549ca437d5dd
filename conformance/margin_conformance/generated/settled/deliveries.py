"""Doubts in a delivery, a substitution or a notice of ineligibility."""

from collections.abc import Iterator

from margin_reference.model.margin import Asset, Cash
from margin_reference.model.questions import CheckTransfer, Ineligibility, Substitution, Valuation
from margin_reference.model.values import ZERO, other
from margin_reference.rules.business_days import is_business_day
from margin_reference.rules.delivery import by_kind, kind
from margin_reference.rules.edition import Edition
from margin_reference.rules.market import size

from .assets import has_margin_claims, in_assets, in_margin, unpaid, worthless
from .provisions import in_delivery_by_party


def _in_offer(rules: Edition, facts: Valuation, offered: list[Asset]) -> Iterator[str]:
    yield from in_assets(facts, offered)
    listed = facts.agreement.cash_percentages
    unlisted = any(isinstance(each, Cash) and each.currency not in listed for each in offered)
    if unlisted and "unlisted-cash" in rules.readings:
        yield "an offer of cash in a currency that is not listed, where the list may not be closed"


def in_delivery(rules: Edition, facts: CheckTransfer) -> Iterator[str]:
    yield from _in_offer(rules, facts, facts.delivery)
    yield from in_margin(rules, facts, facts.margin)
    yield from in_delivery_by_party(facts)
    caller, sender = facts.called_by, other(facts.called_by)
    if facts.amount_called == ZERO:
        yield "a call for nothing"
    if any(
        not size(asset) and not rules.eligible(facts, asset, caller) for asset in facts.delivery
    ):
        yield "whether none of something ineligible spoils a delivery"
    if earlier := [item for item in facts.margin if item.held_by == sender]:
        yield from worthless(facts, [*facts.delivery, *earlier])
        if any(item.independent for item in earlier):
            yield "whether an Independent Amount must go back before new Margin"
        offered = by_kind(facts.delivery)
        # Where all comes back with more of the same, it is plain which part is new.
        plain = (
            len(facts.delivery) == len(earlier) == 1
            and size(earlier[0]) < offered[kind(earlier[0])]
        )
        for asset in earlier if plain else [*facts.delivery, *earlier]:
            holders = [sender] if plain else [sender, caller]
            if not all(rules.eligible(facts, asset, holder) for holder in holders):
                yield "whether something ineligible is a return, or new Margin"


def in_substitution(rules: Edition, facts: Substitution) -> Iterator[str]:
    yield from _in_offer(rules, facts, facts.replacement)
    yield from in_margin(rules, facts, [facts.item])
    holder, kinds = facts.item.held_by, [kind(each) for each in (facts.item, *facts.replacement)]
    if not rules.eligible(facts, facts.item, holder):
        yield "the substitution of Margin that is not eligible"
    yield from worthless(facts, [facts.item])
    if unpaid(facts.item) and has_margin_claims(rules):
        yield "whether a substitute must cover unpaid interest or Distributions"
    if kinds[0] in kinds[1:]:
        yield "Margin replaced by its own kind"
    if not all(map(size, facts.replacement)):
        counted = [each for each in facts.replacement if size(each)]
        if {type(each) for each in counted} != {type(each) for each in facts.replacement}:
            yield "whether none of a kind of Margin makes it part of a replacement"
        if not all(rules.eligible(facts, each, holder) for each in facts.replacement):
            yield "whether none of something ineligible spoils a replacement"


def in_notice(rules: Edition, facts: Ineligibility) -> Iterator[str]:
    item, notice, today = facts.item, facts.notice, facts.valuation_date
    yield from in_margin(rules, facts, [item])
    yield from worthless(facts, [item])
    # An edition that knows of rescission also says what a notice must contain.
    formal = "rescinded_on" not in rules.lacks
    if not rules.acceptable(facts, item, item.held_by):
        unlawful = not getattr(item, "legally_eligible", True)
        if not unlawful or (notice and (notice.part is not None or not notice.stated_date)):
            yield "a notice, a part or an undated notice of Margin that never was eligible"
    if not formal and facts.agreement.minimum_transfer_amount:
        yield "a minimum on the return of Non-eligible Margin"
    if facts.eligible_again and not facts.reinstatement_requested:
        yield "Margin that is found lawful again although nobody asked for a review"
    if facts.replacement_date and facts.replacement_date < today:
        yield "a last day for the return that has passed"
    if facts.rescinded_on and not (notice and notice.delivered_on < facts.rescinded_on < today):
        yield "a rescission with no notice before it, or not before the day in question"
    if notice:
        if not formal and not (notice.in_writing and notice.lists_margin):
            yield "an Ineligibility Notice that is oral or does not list the Margin"
        if notice.delivered_on > today:
            yield "a notice that is not yet delivered"
        days = filter(None, (notice.delivered_on, notice.stated_date, facts.rescinded_on))
        if not all(is_business_day(facts.agreement, day) for day in days):
            yield "a notice that is delivered on a closed day, or names one"
        if notice.part is not None and not ZERO < notice.part < size(item):
            yield "a part that is nothing, or the whole"
