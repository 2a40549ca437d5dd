"""The Exposure Threshold and the Minimum Transfer Amount."""

from dataclasses import replace
from decimal import ROUND_UP, Decimal
from typing import TypeVar

from margin_reference.model.agreement import Agreement
from margin_reference.model.answers import Call, Calls
from margin_reference.model.questions import MarginCall
from margin_reference.model.values import PARTIES, ZERO, Party, other
from margin_reference.rules.edition import Edition
from margin_reference.rules.money import creditor, owed_to, total
from margin_reference.rules.scope import Group
from margin_reference.rules.working import Working

from ..mistake import Family, Subject, each

SUBJECT = Subject()
AnyCall = TypeVar("AnyCall", bound=Call)
MINIMUM, THRESHOLD = "2(6) 2(6) 2(10)", "2(6) 2(6) -"


class _InAGroup(Edition):
    """Knows the group whose call is being worked out.

    A mistake can then change one step of the call, and leave the others to any further mistake.
    """

    at: tuple[MarginCall, Group] | None = None

    def terms_for(
        self, facts: MarginCall, group: Group, exposure: Decimal, working: Working
    ) -> Agreement:
        self.at = (facts, group)
        return super().terms_for(facts, group, exposure, working)

    def margin_call(self, facts: MarginCall, working: Working) -> Calls:
        try:
            return super().margin_call(facts, working)
        finally:
            self.at = None


@SUBJECT.rule(
    "minimum-inclusive",
    Family.ISDA,
    "Treats an amount equal to the Minimum Transfer Amount as due",
    each(MINIMUM, "says 'exceeds'"),
    "minimum_transfer_amount",
)
class MinimumInclusive(Edition):
    def exceeds_minimum(self, amount: Decimal, minimum: Decimal) -> bool:
        return amount == minimum != ZERO or super().exceeds_minimum(amount, minimum)


SUBJECT.ignored(
    "minimum-ignored",
    "Ignores the Minimum Transfer Amount",
    each(MINIMUM, "lets Margin move only above it"),
    "minimum_transfer_amount",
)


@SUBJECT.rule(
    "minimum-of-payer",
    Family.ISDA,
    "Uses the Minimum Transfer Amount stated for the party that pays",
    each(MINIMUM, "uses the one agreed for that transfer, which is stated for the caller"),
    "minimum_transfer_amount",
)
class MinimumOfPayer(Edition):
    def minimum(self, agreement: Agreement, caller: Party) -> Decimal:
        return super().minimum(agreement, other(caller))


@SUBJECT.rule(
    "minimum-of-a-for-both",
    Family.SIDES,
    "Uses Party A's Minimum Transfer Amount for both parties",
    each(MINIMUM, "lets each direction have its own"),
    "minimum_transfer_amount",
)
class MinimumOfA(Edition):
    def minimum(self, agreement: Agreement, caller: Party) -> Decimal:
        return super().minimum(agreement, "A")


@SUBJECT.rule(
    "minimum-deducted",
    Family.BOUNDARY,
    "Takes the Minimum Transfer Amount off the call",
    each(MINIMUM, "moves the whole amount once the minimum is passed"),
    "minimum_transfer_amount",
)
class MinimumDeducted(Edition):
    def above_minimum(self, agreement: Agreement, amount: Decimal, working: Working) -> Decimal:
        moves, caller = super().above_minimum(agreement, amount, working), creditor(amount)
        return moves and moves - owed_to(caller, self.minimum(agreement, caller))


@SUBJECT.rule(
    "minimum-before-threshold",
    Family.BOUNDARY,
    "Tests the Minimum Transfer Amount before taking off the threshold",
    each(THRESHOLD, "tests it on what is to be transferred"),
    "exposure_threshold",
)
class MinimumBeforeThreshold(Edition):
    def callable_amount(self, agreement: Agreement, exposure: Decimal, working: Working) -> Decimal:
        passed = self.above_minimum(agreement, exposure, working)
        return self.above_threshold(agreement, passed, working)


SUBJECT.ignored(
    "threshold-ignored",
    "Ignores the Exposure Threshold",
    each(THRESHOLD, "moves only the exposure above it"),
    "exposure_threshold",
)


@SUBJECT.rule(
    "threshold-of-payer",
    Family.ISDA,
    "Uses the Exposure Threshold of the party that pays",
    each(THRESHOLD, "uses that of the party that calls"),
    "exposure_threshold",
)
class ThresholdOfPayer(Edition):
    def threshold(self, agreement: Agreement, caller: Party) -> Decimal:
        return super().threshold(agreement, other(caller))


@SUBJECT.rule(
    "threshold-for-a-only",
    Family.SIDES,
    "Applies an Exposure Threshold only when Party A calls",
    each(THRESHOLD, "applies it to whichever party calls"),
    "exposure_threshold",
)
class ThresholdForA(Edition):
    def threshold(self, agreement: Agreement, caller: Party) -> Decimal:
        return super().threshold(agreement, caller) if caller == "A" else ZERO


@SUBJECT.rule(
    "threshold-as-trigger",
    Family.BOUNDARY,
    "Calls the whole exposure once it passes the Exposure Threshold",
    each(THRESHOLD, "moves only the excess"),
    "exposure_threshold",
)
class ThresholdAsTrigger(Edition):
    def above_threshold(self, agreement: Agreement, exposure: Decimal, working: Working) -> Decimal:
        return exposure if super().above_threshold(agreement, exposure, working) else ZERO


def _bare(group: Group) -> Group:
    return replace(group, margin=[], pending_calls=[])


@SUBJECT.rule(
    "threshold-before-margin",
    Family.ISDA,
    "Takes the threshold off the exposure before Margin, and returns all Margin above the rest",
    each(THRESHOLD, "applies the caller's threshold to an exposure that is already net of Margin"),
    "exposure_threshold",
)
class ThresholdBeforeMargin(_InAGroup):
    def callable_amount(self, agreement: Agreement, exposure: Decimal, working: Working) -> Decimal:
        if not self.at or not (self.at[1].margin or self.at[1].pending_calls):
            return super().callable_amount(agreement, exposure, working)
        facts, group = self.at
        # Such a system counts a call in flight, if at all, as Margin that it already holds.
        _, gross = self.exposures(facts, _bare(group), Working())
        held = gross - self.exposures(facts, group, Working())[1]
        lacking = self.above_threshold(agreement, exposure + held, working) - held
        return self.above_minimum(agreement, lacking, working)


@SUBJECT.rule(
    "return-and-delivery-tested-apart",
    Family.ISDA,
    "Tests the return of Margin and the new delivery against the minimum separately",
    each(MINIMUM, "tests the one transfer that covers both"),
    "minimum_transfer_amount",
)
class TestedApart(_InAGroup):
    def _counts_calls(self, facts: MarginCall, group: Group) -> bool:
        calls_only = replace(group, margin=[])
        return any(self._held(facts, calls_only, each) for each in PARTIES)

    def _held(self, facts: MarginCall, group: Group, party: Party) -> Decimal:
        """What a party's Margin takes off the exposure, with any unmet call that is counted."""
        own = replace(
            group,
            margin=[item for item in group.margin if item.held_by == party],
            pending_calls=[call for call in group.pending_calls if call.called_by == party],
        )
        without, with_it = (self.exposures(facts, g, Working())[1] for g in (_bare(group), own))
        return without - with_it

    def above_minimum(self, agreement: Agreement, amount: Decimal, working: Working) -> Decimal:
        whole, caller = super().above_minimum, creditor(amount)
        if self.at:
            facts, group = self.at
            by_holder = [self._held(facts, group, each) for each in PARTIES]
            in_flight = any(by_holder) and self._counts_calls(facts, group)
            if amount and (all(by_holder) or in_flight):
                # Each party's holding is an account of its own, and the debtor's all goes back.
                _, gross = self.exposures(facts, _bare(group), Working())
                returned = -by_holder[gross > ZERO]
                return total(whole(agreement, n, working) for n in (returned, amount - returned))
            earlier = self.margin_to_return(facts, group.margin, caller)
            held = total(self.margin_value(facts, item, other(caller)) for item in earlier)
            if ZERO < held < abs(amount):
                returned = owed_to(caller, held)
                parts = (returned, amount - returned)
                return total(whole(agreement, part, working) for part in parts)
        return whole(agreement, amount, working)


@SUBJECT.rule(
    "call-rounded-to-multiple",
    Family.ISDA,
    "Rounds a call up to a multiple of 10,000",
    each("1(1) 1(1) 1(1)", "has no rounding to a multiple"),
    "margin_call two_agents",
)
class RoundedToMultiple(Edition):
    def call(self, agreement: Agreement, net: Decimal, adjusted: Decimal, working: Working) -> Call:
        return _rounded_up(super().call(agreement, net, adjusted, working))

    def margin_call(self, facts: MarginCall, working: Working) -> Calls:
        """An agreed rounding works the transfer out afresh."""
        return Calls(groups=[_rounded_up(c) for c in super().margin_call(facts, working).groups])


def _rounded_up(call: AnyCall) -> AnyCall:
    if call.transfer is None:
        return call
    amount = call.transfer.amount.quantize(Decimal("1E4"), ROUND_UP) + ZERO
    return call.model_copy(update={"transfer": call.transfer.model_copy(update={"amount": amount})})
