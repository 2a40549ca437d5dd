"""Doubts that show only as the reference works, on each combination of readings that it meets."""

import json
from collections.abc import Iterator
from decimal import Decimal
from functools import cache
from typing import cast

from margin_reference.asking import read_facts
from margin_reference.model.agreement import Agreement, IndependentAmount
from margin_reference.model.answers import Exchange, Resolution, Result, Standing, TransferCheck
from margin_reference.model.margin import Margin
from margin_reference.model.questions import (
    CheckTransfer,
    Dispute,
    Ineligibility,
    Interest,
    MarginCall,
    MarginReturn,
    Question,
    Substitution,
    Valuation,
)
from margin_reference.model.transactions import Derivative, Transaction
from margin_reference.model.values import ZERO, Party
from margin_reference.rules.edition import Edition
from margin_reference.rules.money import creditor, minor_unit, owed_to, total
from margin_reference.rules.scope import Group
from margin_reference.rules.working import Line, Working

from . import doubles
from .assets import lowest_percentage, unpaid
from .provisions import rounding_gaps

# The scenarios ask these on facts so plain that every way of following an option agrees.
_DETAILS_OPEN = frozenset({"overpaid-undisputed", "surplus-independent-amount"})

#: By each Transaction's id: the options that were taken in counting it, and what it came to.
_Counted = dict[str, list[tuple[dict[str, str], Decimal]]]


class _Watch(Edition):
    """Stands in front of an edition, and notes what its answer depends on."""

    def __init__(self, options: dict[str, str], counted: _Counted) -> None:
        self.options, self._counted = options, counted
        self._taken: dict[str, str] = {}
        self.consulted: list[str] = []
        #: Each figure whose sign decides something.
        self.gaps: list[Decimal] = []
        #: Each amount that is tested against a minimum.
        self.tested: list[Decimal] = []
        self.doubts: list[str] = []
        #: Of the group in hand.
        self.only_derivatives = False

    def reading(self, agreement: Agreement, name: str) -> str:
        if name not in self.options and name not in self.consulted:
            self.consulted.append(name)
        option = self._taken[name] = self.options.get(name, self.readings[name][0])
        return option

    def count_transaction(self, facts: Valuation, item: Transaction, working: Working) -> None:
        """Counted again only for a reading that bears on it, which keeps a large book quick."""
        known = self._counted.setdefault(item.id, [])
        for taken, amount in known:
            if not taken or all(self.reading(facts.agreement, n) == o for n, o in taken.items()):
                working.add("", "", amount)
                return
        self._taken, earlier = {}, len(working.lines)
        super().count_transaction(facts, item, working)
        known.append((self._taken, sum(_items(working.lines[earlier:]), ZERO)))
        self._taken = {}

    def above_threshold(self, agreement: Agreement, exposure: Decimal, working: Working) -> Decimal:
        self.gaps += [exposure, abs(exposure) - self.threshold(agreement, creditor(exposure))]
        return super().above_threshold(agreement, exposure, working)

    def exceeds_minimum(self, amount: Decimal, minimum: Decimal) -> bool:
        # An amount of nil comes from an earlier test, which has its own gap.
        self.gaps += [amount, amount - minimum] if amount else []
        self.tested.append(amount)
        return super().exceeds_minimum(amount, minimum)

    def terms_for(
        self, facts: MarginCall, group: Group, exposure: Decimal, working: Working
    ) -> Agreement:
        caller = creditor(exposure)
        called = abs(exposure) - self.threshold(facts.agreement, caller)
        self._in_minimum(facts, self.margin_to_return(facts, group.margin, caller), caller, called)
        return super().terms_for(facts, group, exposure, working)

    def rounded_as_agreed(
        self, facts: Valuation, group: Group, due: Decimal, working: Working
    ) -> Decimal:
        if facts.agreement.rounding and due:
            earlier = self.margin_to_return(facts, group.margin, creditor(due))
            held = total(self.margin_value(facts, item, item.held_by) for item in earlier)
            self.gaps += rounding_gaps(facts.agreement.rounding, abs(due), held)
        return super().rounded_as_agreed(facts, group, due, working)

    def _in_minimum(
        self, facts: MarginCall, to_return: list[Margin], caller: Party, called: Decimal
    ) -> None:
        """Systems that test Market Value may differ on which Margin they expect to move."""
        minimum = self.minimum(facts.agreement, caller)
        if ZERO < called <= minimum and called > minimum * lowest_percentage(
            self, facts, to_return
        ):
            self.doubts.append("a transfer that may pass the minimum only at Market Value")

    def _reverses(self, exposure: Decimal, amounts: Decimal) -> bool:
        """Cancelling the exposure exactly counts, since a floored one would leave a call."""
        one_sided = "independent-amount-reversal" in self.readings and not self.only_derivatives
        return one_sided and exposure * amounts < ZERO and abs(amounts) >= abs(exposure)

    def adjustment(
        self, agreement: Agreement, agreed: list[IndependentAmount], exposure: Decimal
    ) -> Decimal:
        if self._reverses(exposure, _net(agreed)):
            self.doubts.append("an Independent Amount that reverses the exposure")
        return super().adjustment(agreement, agreed, exposure)

    def count_pending_calls(
        self, agreement: Agreement, group: Group, exposure: Decimal, working: Working
    ) -> None:
        if group.pending_calls and "overtaken-call" in self.readings:
            caller, before = group.pending_calls[0].called_by, working.so_far()
            called = total(call.amount for call in group.pending_calls)
            left = [owed_to(caller, each) - called for each in (before, exposure)]
            self.gaps += left
            if min(left) < ZERO:
                self.doubts.append("an unmet call that the exposure has overtaken")
        super().count_pending_calls(agreement, group, exposure, working)

    def exposures(
        self, facts: MarginCall, group: Group, working: Working
    ) -> tuple[Decimal, Decimal]:
        self.only_derivatives = {each.type for each in group.transactions} == {"derivative"}
        net, adjusted = super().exposures(facts, group, working)
        if self._reverses(net, adjusted - net):
            self.doubts.append("an Independent Amount that reverses what an unmet call leaves")
        financing = [each for each in group.transactions if not isinstance(each, Derivative)]
        mixed = 0 < len(financing) < len(group.transactions)
        if mixed and "independent-amount-reversal" in self.readings:
            # Limb (I) is "the excess, if any", so it may be nil where it favours the Provider.
            for margin in ([], group.margin):
                part = Group([*financing], margin)
                limb, _ = super().exposures(facts, part, Working())
                if limb and (limb * net <= ZERO or limb * adjusted <= ZERO):
                    self.doubts.append("repos or loans that favour the Provider of a mixed group")
        return net, adjusted

    def excess_margin(
        self, facts: MarginReturn, name: str, group: Group, giver: Party, working: Working
    ) -> Decimal:
        if "excess-basis" in self.readings:
            self.doubts += self._in_excess(facts, name, group)
        before = len(self.tested)
        excess = super().excess_margin(facts, name, group, giver, working)
        for measured in self.tested[before:]:
            self._in_minimum(facts, group.margin, giver, measured)
        return excess

    def _in_excess(self, facts: MarginReturn, name: str, group: Group) -> Iterator[str]:
        financing = {each for kind, each in self.groups_by_type.items() if kind != "derivative"}
        if not group.transactions and name not in financing:
            yield "an excess in a group with no Transactions"
        if any(isinstance(each, Derivative) for each in group.transactions):
            mixed = not all(isinstance(each, Derivative) for each in group.transactions)
            currencies = {getattr(item, "currency", None) for item in group.margin}
            plain = currencies == {facts.agreement.base_currency} and not group.independent_amounts
            if mixed and not plain:
                yield "the reading excess-mixed-group, on more than cash in the Base Currency"
            if group.pending_calls or any(map(unpaid, group.margin)):
                yield "interest, Distributions or unmet calls in a return of excess"
            if len({item.held_by for item in group.margin}) > 1:
                yield "an excess where both parties hold Margin"
            if not all(self.eligible(facts, item, item.held_by) for item in group.margin):
                yield "an excess of Margin that is not eligible"


def _items(lines: list[Line]) -> list[Decimal]:
    return [line.amount for line in lines if line.kind == "item" and line.amount]


def _net(agreed: list[IndependentAmount]) -> Decimal:
    return total(owed_to(each.in_favour_of, each.amount) for each in agreed)


@cache
def _watched(edition: type) -> type[_Watch]:
    return type(edition.__name__, (_Watch, edition), {})


def _gaps(watch: _Watch, facts: Question, working: Working) -> list[Decimal]:
    totals = [line.amount or ZERO for line in working.lines if line.kind == "total"]
    gaps = watch.gaps + totals
    if isinstance(facts, CheckTransfer):
        gaps += [facts.amount_called - value for value in totals + watch.tested]
    return gaps


def _in_answer(watch: _Watch, facts: Question, answer: Result) -> Iterator[str]:
    for name in _DETAILS_OPEN.intersection(watch.consulted):
        yield f"the reading {name}, whose other option a system may carry out in several ways"
    if isinstance(facts, Dispute) and isinstance(answer, Resolution):
        if facts.settlement and answer.results_by:
            yield "a settlement after the Resolution Time"
        terms = watch.with_limits_in_force(facts, facts.for_group, Working()).agreement
        further = answer.further_transfer
        if further and further.amount <= watch.minimum(terms, further.to):
            yield "a further transfer that the minimum may hold back"
    elif isinstance(facts, CheckTransfer) and isinstance(answer, TransferCheck):
        terms = watch.with_limits_in_force(facts, facts.for_group, Working()).agreement
        # The call, grossed up as the delivery is, against the minimum.
        needed = facts.amount_called * answer.market_value
        least = watch.minimum(terms, facts.called_by) * answer.margin_value
        if answer.exceeds_minimum and least and needed <= least:
            yield "a delivery that passes the minimum only because it is more than was called for"
    elif isinstance(facts, Substitution) and isinstance(answer, Exchange):
        holder = facts.item.held_by
        if not answer.shortfall and not all(
            watch.eligible(facts, each, holder) for each in facts.replacement
        ):
            yield "a substitute that is enough, but comes with an ineligible item"
    if isinstance(facts, Ineligibility) and isinstance(answer, Standing) and facts.rescinded_on:
        effective = answer.effective_date
        if effective is None or facts.rescinded_on <= effective:
            yield "the rescission of a notice that had not taken effect"


def doubts_in_figures(rules: Edition, question: str, facts: Question, text: str) -> Iterator[str]:
    """`text` is the same facts as JSON."""
    currency = facts.currency if isinstance(facts, Interest) else facts.agreement.base_currency
    unit, watched = minor_unit(currency), _watched(cast(type, type(rules)))
    counted: _Counted = {}
    noisy = cache(lambda: read_facts(question, json.loads(doubles.with_noise(text))))
    combinations: list[dict[str, str]] = [{}]
    for options in combinations:
        watch, working = watched(options, counted), Working()
        answer = getattr(watch, question)(facts, working)
        yield from watch.doubts
        gaps = _gaps(watch, facts, working)
        if any(ZERO < abs(gap) < unit for gap in gaps):
            yield "less than one minor unit decides"
        yield from _in_answer(watch, facts, answer)
        if not options:
            yield from doubles.in_sum(_items(working.lines), unit)
        if ZERO in gaps and doubles.may_be_inexact(text):
            again, working = watched(options, {}), Working()
            getattr(again, question)(noisy(), working)
            if any(ZERO < abs(gap) < unit / 10 for gap in _gaps(again, facts, working)):
                yield doubles.TIE
        # Each reading that was newly consulted opens its other options, once each.
        taken = dict(options)
        for name in watch.consulted:
            default, *others = rules.readings[name]
            combinations += [taken | {name: option} for option in others]
            taken[name] = default
