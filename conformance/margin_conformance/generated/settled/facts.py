"""Doubts that show in the facts alone."""

import re
from collections.abc import Iterator
from datetime import date, datetime, time
from typing import Any, cast
from zoneinfo import ZoneInfo

from margin_reference.model import questions
from margin_reference.model.agreement import Agreement
from margin_reference.model.values import PARTIES, ZERO, other
from margin_reference.rules.business_days import (
    business_day_after,
    business_day_before,
    is_business_day,
)
from margin_reference.rules.edition import Edition
from margin_reference.rules.interest import month_end
from margin_reference.rules.money import creditor
from margin_reference.rules.working import Working

from ...suite.cases import Json
from . import books, deliveries
from .provisions import least_call

#: Systems can be expected to agree on these calendars, in these years.
CALENDARS = ("TARGET", "CZ")
YEARS = range(2017, 2041)
# Not the last December, from which a deadline could run into a year beyond.
_FIRST_MONTH, _LAST_MONTH = f"{YEARS[0]}-01", f"{YEARS[-1]}-11"
_UNCOUNTED = ("securities", "transactions")  # no Business Days are counted from these
_EARLIEST_CLOSE, _OPENINGS = time(17), (time(), time(10))
_DATED = re.compile("[0-9]{4}-[0-9]{2}")


def _months(value: Any) -> Iterator[str]:
    if isinstance(value, dict):
        value = [each for name, each in value.items() if name not in _UNCOUNTED]
    if isinstance(value, list):
        for each in value:
            yield from _months(each)
    elif isinstance(value, str) and (found := _DATED.match(value)):
        yield found[0]


def _is_open(agreement: Agreement, day: date) -> bool:
    """A question that needs no calendar may name none, and a system may then assume any."""
    if agreement.calendars is None:
        agreement = agreement.model_copy(update={"calendars": list(CALENDARS)})
    return is_business_day(agreement, day)


def doubts_in_facts(rules: Edition, facts: questions.Question, params: Json) -> Iterator[str]:
    if not set(facts.agreement.calendars or ()) <= set(CALENDARS):
        yield "a calendar other than TARGET and CZ"
    if not all(_FIRST_MONTH <= month <= _LAST_MONTH for month in _months(params)):
        yield "a year for which calendars may differ"
    agreement = facts.agreement
    agreed = [*(agreement.valuation_dates or []), *filter(None, [agreement.transfer_date])]
    closed = [day for day in agreed if not _is_open(agreement, day)]
    if closed and not agreement.business_day_convention:
        yield "an agreed Valuation Date or day for a transfer that is a closed day"
    stays = agreement.business_day_convention == "none"
    if stays and isinstance(facts, questions.ValuationDuties) and facts.date in closed:
        yield "the duties of a Valuation Date that stays on a closed day"
    match facts:
        case questions.MarginCall():
            yield from books.in_book(rules, facts)
        case questions.TransferDeadline():
            yield from _in_call(rules, facts)
        case questions.CheckTransfer():
            yield from deliveries.in_delivery(rules, facts)
        case questions.Substitution():
            yield from deliveries.in_substitution(rules, facts)
        case questions.Ineligibility():
            yield from deliveries.in_notice(rules, facts)
        case questions.Interest():
            yield from _in_interest(rules, facts)
        case questions.TwoAgents():
            yield from _in_two_figures(rules, facts)
        case questions.Dispute():
            yield from _in_dispute(rules, facts)
        case questions.MarginOffset():
            yield from _in_offset(facts)


def _in_call(rules: Edition, facts: questions.TransferDeadline) -> Iterator[str]:
    """The General Provisions may put off a call that comes while business is closed."""
    agreement = facts.agreement
    zone = ZoneInfo(agreement.cut_off.zone) if agreement.cut_off else getattr(rules, "zone", None)
    if zone is None or agreement.calendars is None:
        return
    received = facts.received_at.astimezone(zone)
    day, is_open = received.date(), is_business_day(agreement, received.date())
    if is_open and received.time() < _EARLIEST_CLOSE:
        return

    def due(moment: datetime) -> date:
        moved = facts.model_copy(update={"received_at": moment})
        return rules.transfer_deadline(moved, Working()).due_date

    next_day = business_day_after(agreement, day)
    early, late = (due(datetime.combine(next_day, each, zone)) for each in _OPENINGS)
    if is_open and early < due(received):
        yield "a call after the close of business, which is met sooner if it is put off"
    if early != late:
        yield "a call that may be put off to an opening after the cut-off"


def _in_interest(rules: Edition, facts: questions.Interest) -> Iterator[str]:
    if any(not facts.month < day < month_end(facts.month) for day in facts.interim_dates):
        yield "an interim date on the first or last day of the month, or outside it"
    agreement, schedule = facts.agreement, facts.agreement.interest_schedule
    last = rules.payment_date(facts, month_end(facts.month))
    periods = {rules.payment_date(facts, facts.month), last}
    due = [last, *(periods if schedule else ()), *(agreement.interest_dates or [])]
    if agreement.business_day_convention or (schedule and schedule.paid_on_business_day):
        due = []
    elif agreement.calendars and not (schedule or agreement.interest_dates):
        # Grading lets a month's end move, so long as it cannot then meet an interim date.
        due = due if business_day_before(agreement, last) in facts.interim_dates else []
    if not all(_is_open(agreement, day) for day in [*due, *facts.interim_dates]):
        yield "a payment date that is a closed day"
    if schedule and f"{last:%Y-%m}" > _LAST_MONTH:
        yield "a year for which calendars may differ"
    if facts.balances and (agreement.interest_dates or schedule) and rules.has_floor(agreement):
        for paid_on in periods:
            months = rules.accrued_by_month(facts, paid_on).values()
            if min(months, default=ZERO) < ZERO < sum(months):
                yield "how a negative month is shared out over a period that runs over months"
    if agreement.daily_compounding and not all(each.amount for each in facts.balances):
        yield "whether interest goes on compounding once the cash has been repaid"
    if facts.currency not in facts.agreement.cash_percentages:
        yield "interest on cash that never was eligible"
    agreed = facts.agreement.cash_interest
    fixed = agreed is not None and agreed.rate is not None
    if not fixed and all(fixing.date > facts.month for fixing in facts.reference_rates):
        yield "no fixing for days on which no cash is held"


def _in_two_figures(rules: Edition, facts: questions.TwoAgents) -> Iterator[str]:
    if not facts.agreement.valuation_agents:
        day = cast(
            type[questions.ValuationDuties], rules.model("valuation_duties")
        ).model_construct(agreement=facts.agreement, exposure_in_favour_of="A")
        if rules.default_agents(day) != list(PARTIES):
            yield "two figures where only one party is the Valuation Agent by default"
    if facts.own_figures.A == facts.own_figures.B != ZERO:
        yield "two figures that are the same number, and so may be said not to differ"


def _in_dispute(rules: Edition, facts: questions.Dispute) -> Iterator[str]:
    agreement, claimed, caller = facts.agreement, facts.agent_figure, creditor(facts.agent_figure)
    least = least_call(rules, facts, facts.for_group, caller)
    if abs(claimed) <= least or claimed == facts.disputing_figure:
        yield "a dispute with no call, or with no difference"
    if facts.due_date and facts.objected_on:
        if not all(is_business_day(agreement, day) for day in (facts.due_date, facts.objected_on)):
            yield "a Due Date or an objection on a closed day"
        if facts.objected_on > business_day_after(agreement, facts.due_date):
            yield "an objection after the day on which consultation ends"
        if facts.settlement and facts.objected_on > facts.due_date:
            yield "a settlement after a late objection"


def _in_offset(facts: questions.MarginOffset) -> Iterator[str]:
    due = {(each.due_date, each.asset, each.from_, each.annex) for each in facts.intended}
    for day, asset, party, annex in due:
        under_this = any((day, asset, each, "this") in due for each in PARTIES)
        if (day, asset, other(party), annex) in due and (annex == "this" or not under_this):
            yield "an offset within one annex"
        against = any((day, asset, other(party), each) in due for each in ("this", "other"))
        if annex == "this" and (day, asset, party, "other") in due and against:
            yield "an offset against a party that owes under both annexes"
