"""Fair constructions of the points on which no system is failed.

They are written as mistakes are, but each of these variants must be certified.
"""

from datetime import date, datetime, time, timedelta
from decimal import Decimal

from margin_reference.editions.cba_vm import CbaVm
from margin_reference.editions.ema_2020 import Ema2020
from margin_reference.model.agreement import Agreement
from margin_reference.model.answers import Deadline, Exchange, Resolution
from margin_reference.model.margin import Asset, CashMargin, Margin
from margin_reference.model.questions import (
    CheckTransfer,
    Dispute,
    Interest,
    MarginCall,
    Substitution,
    TransferDeadline,
    Valuation,
)
from margin_reference.model.values import ZERO
from margin_reference.rules.business_days import business_day_after, is_business_day
from margin_reference.rules.edition import Edition
from margin_reference.rules.money import owed_to, transfer
from margin_reference.rules.scope import Group
from margin_reference.rules.working import Working

from ..suite.cases import Json
from .mistake import Family, Subject, cba, czech, each, ema, having, vm
from .subjects.eligibility import any_currency
from .subjects.margin import with_distributions_at_percentage

CONSTRUCTIONS = Subject()
OPEN = "leaves that open"


def _moved(agreement: Agreement, day: date, step: int) -> date:
    if agreement.calendars is None:
        agreement = agreement.model_copy(update={"calendars": ["TARGET", "CZ"]})
    while not is_business_day(agreement, day):
        day += timedelta(days=step)
    return day


def _move_dates(params: Json, step: int) -> None:
    agreement = Agreement.model_validate(params["agreement"])
    if agreement.business_day_convention:  # The parties have closed the point.
        return

    def moved(text: str) -> str:
        return str(_moved(agreement, date.fromisoformat(text), step))

    for field in ("interest_dates", "interim_dates", "valuation_dates"):
        for part in having(params, field):
            part[field] = list(map(moved, part[field]))
    for field in ("transfer_date", "delivered_on", "stated_date", "rescinded_on", "objected_on"):
        for part in having(params, field):
            part[field] = moved(part[field])


_DATED = "interest_dates interim_dates valuation_dates transfer_date notice objected_on"


@CONSTRUCTIONS.misreading(
    "closed-days-moved-on",
    Family.TIME,
    "Moves an agreed date or a notice from a closed day to the next Business Day",
    each("2(4) 2(4) 2(4)", OPEN),
    _DATED,
)
def moved_on(params: Json) -> None:
    _move_dates(params, 1)


@CONSTRUCTIONS.misreading(
    "closed-days-moved-back",
    Family.TIME,
    "Moves an agreed date or a notice from a closed day to the Business Day before",
    each("2(4) 2(4) 2(4)", OPEN),
    _DATED,
)
def moved_back(params: Json) -> None:
    _move_dates(params, -1)


@CONSTRUCTIONS.rule(
    "month-end-moved",
    Family.TIME,
    "Moves a month-end payment from a closed day to the next Business Day",
    czech("2(4)", OPEN),
    "interest",
)
class MonthEndMoved(Edition):
    def default_payment_date(self, facts: Interest, day: date) -> date:
        due = super().default_payment_date(facts, day)
        return due if facts.agreement.business_day_convention else _moved(facts.agreement, due, 1)


@CONSTRUCTIONS.rule(
    "closed-day-rolled-forward",
    Family.TIME,
    "Treats a call on a closed day as received in time on the next Business Day",
    vm("2(2)", "bears that reading"),
    "transfer_deadline",
)
class RolledForward(Edition):
    def due_date(self, agreement: Agreement, received: date, in_time: bool) -> date:
        opening = _moved(agreement, received, 1)
        return super().due_date(agreement, opening, in_time or opening != received)


@CONSTRUCTIONS.rule(
    "evening-call-put-off",
    Family.TIME,
    "Treats a call after the close of business as received on the next Business Day",
    vm("2(2)", OPEN),
    "transfer_deadline",
)
class EveningCallPutOff(Edition):
    def transfer_deadline(self, facts: TransferDeadline, working: Working) -> Deadline:
        agreement, received = facts.agreement, self.local(facts.received_at)
        evening = received.time() >= time(17) and not agreement.cut_off
        if evening and agreement.calendars and is_business_day(agreement, received.date()):
            day = business_day_after(agreement, received.date())
            opening = datetime.combine(day, time(8), self.zone)
            facts = facts.model_copy(update={"received_at": opening})
        return super().transfer_deadline(facts, working)


@CONSTRUCTIONS.rule(
    "late-settlement-accepted",
    Family.BOUNDARY,
    "Accepts a settlement made after the Resolution Time",
    ema("5", OPEN),
    "settlement",
)
class LateSettlementAccepted(Ema2020):
    def dispute(self, facts: Dispute, working: Working) -> Resolution:
        if facts.settlement:
            early = facts.settlement.model_copy(update={"at": facts.settlement.at.replace(1904)})
            facts = facts.model_copy(update={"settlement": early})
        return super().dispute(facts, working)


@CONSTRUCTIONS.rule(
    "further-transfer-free-of-minimum",
    Family.MISREAD,
    "Applies the minimum to the undisputed amount, but not to the transfer that follows it",
    ema("5", OPEN),
    "dispute",
)
class FurtherTransferFree(Ema2020):
    def dispute(self, facts: Dispute, working: Working) -> Resolution:
        answer = super().dispute(facts, working)
        if answer.further_transfer or answer.resolution_time is None:
            return answer
        paid = answer.undisputed
        left = (answer.final_exposure or ZERO) - (owed_to(paid.to, paid.amount) if paid else ZERO)
        terms = self.with_limits_in_force(facts, facts.for_group, Working()).agreement
        further = transfer(self.above_threshold(terms, left, working), terms.base_currency)
        return answer.model_copy(update={"further_transfer": further})


@CONSTRUCTIONS.misreading(
    "any-currency-accepted",
    Family.IGNORED,
    "Accepts cash in any currency",
    cba("2(4)", OPEN),
    "exchange_rates",
)
def any_currency_accepted(params: Json) -> None:
    any_currency(params)


class _MarginClaims(Edition):
    """Knows whether the group in hand has only derivatives, whose Margin is a Margin Claim."""

    for_derivatives = True

    def exposures(
        self, facts: MarginCall, group: Group, working: Working
    ) -> tuple[Decimal, Decimal]:
        self.for_derivatives = all(each.type == "derivative" for each in group.transactions)
        return super().exposures(facts, group, working)


@CONSTRUCTIONS.rule(
    "claim-interest-in-full",
    Family.HAIRCUT,
    "Applies no Valuation Percentage to the interest in a Margin Claim",
    czech("1(3)", OPEN),
    "accrued_interest",
)
class ClaimInterestInFull(_MarginClaims):
    def accrued_interest(self, facts: Valuation, cash: CashMargin) -> Decimal:
        floored = cash.accrued_interest < 0 and facts.agreement.interest_floor
        if self.for_derivatives and not floored:
            return cash.accrued_interest
        return super().accrued_interest(facts, cash)


@CONSTRUCTIONS.rule(
    "claim-distributions-at-percentage",
    Family.HAIRCUT,
    "Applies the Valuation Percentage to the Distributions in a Margin Claim",
    czech("1(3)", OPEN),
    "unpaid_distributions",
)
class ClaimDistributionsAtPercentage(_MarginClaims):
    def count_margin(self, facts: Valuation, item: Margin, working: Working) -> None:
        if self.for_derivatives:
            item = with_distributions_at_percentage(self, facts, item)
        super().count_margin(facts, item, working)


@CONSTRUCTIONS.rule(
    "independent-amount-back-first",
    Family.MISREAD,
    "Has an Independent Amount go back before new Margin is delivered",
    vm("2(3)", OPEN),
    "independent",
)
class IndependentAmountBackFirst(Edition):
    def earlier_margin(self, facts: CheckTransfer) -> list[Asset]:
        alike = [item.model_copy(update={"independent": False}) for item in facts.margin]
        return super().earlier_margin(facts.model_copy(update={"margin": alike}))


@CONSTRUCTIONS.rule(
    "claim-ends-with-eligibility",
    Family.MISREAD,
    "Drops the unpaid income on Margin that has become ineligible",
    vm("2(6)", OPEN),
    "ineligible_from",
)
class ClaimEndsWithEligibility(Edition):
    def count_margin(self, facts: Valuation, item: Margin, working: Working) -> None:
        if not self.has_become_ineligible(facts, item):
            super().count_margin(facts, item, working)


@CONSTRUCTIONS.rule(
    "surplus-substitute-disregarded",
    Family.MISREAD,
    "Disregards an ineligible item in a substitute",
    each("3 3 3", OPEN),
    "substitution",
)
class SurplusSubstituteDisregarded(Edition):
    def substitution(self, facts: Substitution, working: Working) -> Exchange:
        whole, holder = super().substitution(facts, working), facts.item.held_by
        kept = [asset for asset in facts.replacement if self.eligible(facts, asset, holder)]
        if whole.shortfall or not kept:
            return whole
        return super().substitution(facts.model_copy(update={"replacement": kept}), working)


@CONSTRUCTIONS.rule(
    "offset-under-other-annex-first",
    Family.MISREAD,
    "Owes the excess of an offset under the other annex first",
    vm("2(9)", OPEN),
    "intended",
)
class OtherAnnexFirst(CbaVm):
    annexes_in_order = ("other", "this")
