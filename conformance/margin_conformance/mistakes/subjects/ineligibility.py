"""Notices of ineligibility, and the return and reinstatement that follow."""

from datetime import date, timedelta
from decimal import Decimal

from margin_reference.editions.cba_vm import CbaVm
from margin_reference.editions.ema_2020 import Ema2020
from margin_reference.model.answers import Standing
from margin_reference.model.margin import Asset, Margin
from margin_reference.model.questions import Ineligibility, Notice, Valuation
from margin_reference.rules.business_days import business_day_after
from margin_reference.rules.edition import Edition
from margin_reference.rules.working import Working

from ...suite.cases import Json
from ..mistake import Family, Subject, each, ema, vm

SUBJECT = Subject()
NOTICE, RETURN = "2(3) - 2(6)", "2(3) - 2(7)"

SUBJECT.ignored(
    "ineligible-margin-counted",
    "Goes on counting Margin that has been notified as ineligible",
    each(NOTICE, "gives it no value from the date notified"),
    "ineligible_from",
)


@SUBJECT.rule(
    "ineligible-a-day-late",
    Family.BOUNDARY,
    "Still counts Margin on the day on which it becomes ineligible",
    each(NOTICE, "gives it no value from that day itself"),
    "ineligible_from notice",
)
class ADayLate(Edition):
    def has_become_ineligible(self, facts: Valuation, asset: Asset) -> bool:
        that_day = asset.ineligible_from == facts.valuation_date
        return super().has_become_ineligible(facts, asset) and not that_day

    def notice_in_force(self, facts: Ineligibility, effective: date) -> bool:
        return super().notice_in_force(facts, effective) and effective != facts.valuation_date


@SUBJECT.rule(
    "income-lost-with-eligibility",
    Family.MISREAD,
    "Drops the unpaid interest and Distributions on Margin that has become ineligible",
    ema("2(3)", "takes away only the Margin's own value"),
    "ineligible_from",
)
class IncomeLost(Edition):
    def count_margin(self, facts: Valuation, item: Margin, working: Working) -> None:
        if not self.has_become_ineligible(facts, item):
            super().count_margin(facts, item, working)


@SUBJECT.rule(
    "notice-period-ignored",
    Family.IGNORED,
    "Lets a notice of ineligibility take effect on whatever date it names",
    each(NOTICE, "gives five Business Days of notice"),
    "notice",
)
class NoticePeriodIgnored(Edition):
    def effective_date(self, facts: Ineligibility, notice: Notice, stated: date) -> date | None:
        long_ago = notice.model_copy(update={"delivered_on": stated - timedelta(days=400)})
        return super().effective_date(facts, long_ago, stated)


@SUBJECT.rule(
    "notice-day-counted",
    Family.BOUNDARY,
    "Counts the day of delivery as the first of the Business Days of notice",
    each(NOTICE, "counts those that follow it"),
    "notice",
)
class NoticeDayCounted(Edition):
    def effective_date(self, facts: Ineligibility, notice: Notice, stated: date) -> date | None:
        eve = notice.model_copy(update={"delivered_on": notice.delivered_on - timedelta(days=1)})
        return super().effective_date(facts, eve, stated)


SUBJECT.ignored(
    "agreed-notice-ignored",
    "Keeps to five Business Days of notice although another period is agreed",
    vm("2(6)", "lets the parties change it"),
    "ineligibility_notice_days",
)


@SUBJECT.rule(
    "unlawful-securities-wait",
    Family.EDITION,
    "Gives the notice period even for securities that were unlawful at transfer",
    vm("2(6)", "gives none for them"),
    "legally_eligible",
)
class UnlawfulWait(CbaVm):
    def effective_date(self, facts: Ineligibility, notice: Notice, stated: date) -> date | None:
        agreed = facts.agreement.ineligibility_notice_days
        days = 5 if agreed is None else agreed
        effective = super().effective_date(facts, notice, stated)
        earliest = business_day_after(facts.agreement, notice.delivered_on, days)
        return effective and max(effective, earliest)


SUBJECT.ignored(
    "reasons-not-required",
    "Accepts a notice of ineligibility that gives no reasons",
    each(NOTICE, "requires them"),
    "gives_reasons",
)
SUBJECT.ignored(
    "oral-notice-accepted",
    "Accepts a Legal Ineligibility Notice that is not in writing",
    vm("2(6)", "requires writing"),
    "in_writing",
)


@SUBJECT.misreading(
    "notice-from-either-party",
    Family.SIDES,
    "Accepts a notice of ineligibility from the party that gave the Margin",
    each(NOTICE, "has it come from the holder"),
    "notice",
)
def from_either_party(params: Json) -> None:
    params["notice"]["given_by"] = params["item"]["held_by"]


SUBJECT.ignored(
    "part-as-whole",
    "Takes away the whole item's value where the notice covers only part",
    each(NOTICE, "affects only the part notified"),
    "part",
)


@SUBJECT.rule(
    "nil-on-close-out",
    Family.MISREAD,
    "Gives ineligible Margin no value on a close-out either",
    ema("2(3)", "keeps its value for that purpose"),
    "notice",
)
class NilOnCloseOut(Ema2020):
    def ineligibility(self, facts: Ineligibility, working: Working) -> Standing:
        standing = super().ineligibility(facts, working)
        if standing.margin_value:
            return standing
        return standing.model_copy(update={"close_out_value": standing.margin_value})


@SUBJECT.misreading(
    "returned-without-demand",
    Family.MISREAD,
    "Requires ineligible Margin to be returned without a demand",
    each(RETURN, "requires it only on demand"),
    "ineligibility",
)
def without_demand(params: Json) -> None:
    params["return_demanded"] = True


SUBJECT.ignored(
    "returned-despite-arrears",
    "Requires ineligible Margin back while the giver still owes a transfer",
    each(RETURN, "lets the holder keep it until then"),
    "transfers_outstanding",
)
SUBJECT.ignored(
    "rescission-ignored",
    "Keeps Margin ineligible after the notice is rescinded",
    vm("2(8)", "makes it eligible again"),
    "rescinded_on",
)


@SUBJECT.rule(
    "unlawful-securities-never-reinstated",
    Family.MISREAD,
    "Keeps securities that were unlawful at transfer at nil after the notice is rescinded",
    vm("2(8)", "makes whatever the notice covered eligible"),
    "rescinded_on",
)
class NeverReinstated(CbaVm):
    def reinstated_value(self, facts: Ineligibility, in_force: bool) -> Decimal:
        lawful = self.acceptable(facts, facts.item, facts.item.held_by)
        return super().reinstated_value(facts, in_force) if lawful else Decimal(0)

    def returnable(self, facts: Ineligibility, in_force: bool) -> bool:
        lawful = self.acceptable(facts, facts.item, facts.item.held_by)
        return super().returnable(facts, in_force) or not lawful


SUBJECT.ignored(
    "part-rescinded-as-whole",
    "Reinstates the whole item where the notice is rescinded for part of it",
    vm("2(8)", "reinstates only the amount specified"),
    "rescinded_part",
)
SUBJECT.ignored(
    "oral-rescission-accepted",
    "Accepts a rescission that is not in writing",
    vm("2(8)", "requires a written notice"),
    "rescinded_orally",
)
