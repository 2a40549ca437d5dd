"""Interest on Cash Margin."""

from calendar import monthrange
from collections import defaultdict
from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple

from ..model.agreement import Agreement
from ..model.answers import Payment, Payments
from ..model.errors import missing
from ..model.questions import Interest
from ..model.values import ONE, ZERO, other
from .agreed_days import agreed_interest_dates, day_of_payment
from .money import direction, rounded, total
from .working import Working, percent

if TYPE_CHECKING:
    from .edition import Edition

DAYS_IN_YEAR = {"ACT/360": 360, "ACT/365": 365}


class Accrual(NamedTuple):
    day: date
    #: When that day's interest falls due.
    due: date
    balance: Decimal
    rate: Decimal


def month_end(month: date) -> date:
    return month.replace(day=monthrange(month.year, month.month)[1])


def latest(figures: dict[date, Decimal], day: date) -> Decimal | None:
    """The figure of the day itself, or else the last one before it."""
    known = [start for start in figures if start <= day]
    return figures[max(known)] if known else None


def interest_rate(edition: "Edition", facts: Interest, day: date) -> Decimal:
    agreed = facts.agreement.cash_interest
    if agreed and agreed.rate is not None:
        return agreed.rate
    fixing = latest({each.date: each.rate for each in facts.reference_rates}, day)
    if fixing is None:
        raise missing("reference_rates", cause=f"no fixing is given on or before {day}")
    if agreed and agreed.spread is not None:
        return fixing + agreed.spread
    return fixing + edition.default_spread


def default_payment_date(edition: "Edition", facts: Interest, day: date) -> date:
    """The month's end, or the first day before it on which the holder had to move Margin."""
    return min([month_end(day), *(each for each in facts.interim_dates if each > day)])


def payment_date(edition: "Edition", facts: Interest, day: date) -> date:
    """When the interest for a day falls due. The days that share that date are one period."""
    agreed = agreed_interest_dates(facts.agreement, day)
    if agreed is None:
        return edition.default_payment_date(facts, day)
    later = [each for each in agreed if each > day]
    if not later:
        raise missing("agreement", "interest_dates", cause=f"no agreed date follows {day}")
    return min(later)


def payable_interest(edition: "Edition", agreement: Agreement, accrued: Decimal) -> Decimal:
    """What is paid for a period; negative where the giver of the cash pays."""
    return max(accrued, ZERO) if agreement.interest_floor == "period" else accrued


def has_floor(edition: "Edition", agreement: Agreement) -> bool:
    return edition.payable_interest(agreement, -ONE) == ZERO


def start_of_period(facts: Interest, day: date) -> date:
    """The agreed date on or before a day, or else the first day on which cash is held."""
    agreed = agreed_interest_dates(facts.agreement, day)
    if agreed is None:
        return day.replace(day=1)
    opened = min((each.from_ for each in facts.balances), default=day)
    earliest = min(opened, day)
    return max([earliest, *(each for each in agreed if each <= day)])


def accruals(edition: "Edition", facts: Interest, first: date, last: date) -> Iterator[Accrual]:
    """Each day on which something earns interest."""
    agreement, balances = facts.agreement, {each.from_: each.amount for each in facts.balances}
    due, earned = first, ZERO
    for day in (first + timedelta(days=n) for n in range((last - first).days + 1)):
        cash = latest(balances, day) or ZERO
        if earned and day >= due and edition.payment_date(facts, day) != due:
            earned = ZERO  # a new period
        if balance := cash + earned:
            due, rate = edition.payment_date(facts, day), edition.interest_rate(facts, day)
            if agreement.interest_floor == "day":
                rate = max(rate, ZERO)
            yield Accrual(day, due, balance, rate)
            if agreement.daily_compounding:
                earned += balance * rate / DAYS_IN_YEAR[facts.day_count]


def accrued_by_month(edition: "Edition", facts: Interest, due: date) -> dict[date, Decimal]:
    """The interest of the whole agreed period that ends before a date."""
    last, months = due - timedelta(days=1), defaultdict[date, Decimal](Decimal)
    for each in accruals(edition, facts, start_of_period(facts, last), last):
        months[each.day.replace(day=1)] += each.balance * each.rate / DAYS_IN_YEAR[facts.day_count]
    return months


def after_other_months(
    edition: "Edition", facts: Interest, paid_on: date, accrued: Decimal, working: Working
) -> Decimal:
    """The month's share of a floored period that runs over several months.

    A negative month uses up the interest of the months before it, the latest first. What is
    left of it comes off the months that follow. So the shares add up to the one payment.
    """
    shares, negative = edition.accrued_by_month(facts, paid_on), ZERO
    if len(shares) < 2:
        return accrued
    clause, whole = edition.cite("interest"), total(shares.values())
    working.note(clause, f"All {len(shares)} months of the period to {paid_on}", whole)
    for month in [*reversed(shares), *shares]:
        left = shares[month] + negative
        shares[month], negative = max(left, ZERO), min(left, ZERO)
    working.add(clause, "Set off against its other months", shares[facts.month] - accrued)
    return working.total(clause, "This month's share of the payment")


def interest(edition: "Edition", facts: Interest, working: Working) -> Payments:
    agreement, clause = facts.agreement, edition.cite("interest")
    # Interest from earlier months of the period matters only where it compounds.
    first = start_of_period(facts, facts.month) if agreement.daily_compounding else facts.month
    periods: dict[date, list[Accrual]] = defaultdict(list)
    for each in accruals(edition, facts, first, month_end(facts.month)):
        if each.day >= facts.month:
            periods[each.due].append(each)

    payments = []
    for due, days_of_period in periods.items():
        working.start()
        for (balance, rate), run in groupby(days_of_period, lambda day: (day.balance, day.rate)):
            days = [each.day for each in run]
            held = rounded(balance, facts.currency) if agreement.daily_compounding else balance
            label = f"{len(days)} day(s) from {days[0]}: {held:,f} at {percent(rate)}"
            working.add(clause, label, balance * rate * len(days) / DAYS_IN_YEAR[facts.day_count])
        accrued = working.total(clause, "Interest for the period")
        is_agreed = agreement.interest_dates or agreement.interest_schedule
        if is_agreed and edition.has_floor(agreement):
            accrued = edition.after_other_months(facts, due, accrued, working)
        if amount := rounded(edition.payable_interest(agreement, accrued), facts.currency):
            payee = other(facts.held_by) if amount > ZERO else facts.held_by
            paid_on = day_of_payment(agreement, due)
            working.note(clause, f"Payable to {payee} on {paid_on}", abs(amount))
            payment = {**direction(payee), "date": paid_on, "amount": abs(amount)}
            payments.append(Payment.model_validate(payment))
        else:
            working.note(clause, "Nothing is payable for the period")
    if not periods:
        working.note(clause, "No cash was held in the month")
    return Payments(payments=payments)
