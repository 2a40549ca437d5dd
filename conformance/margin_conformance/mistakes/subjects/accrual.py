"""How much interest accrues on Cash Margin."""

from calendar import isleap
from datetime import date, timedelta
from decimal import Decimal

from margin_reference.model.questions import Interest
from margin_reference.model.values import ONE, ZERO
from margin_reference.rules.edition import Edition
from margin_reference.rules.interest import DAYS_IN_YEAR, latest, month_end
from margin_reference.rules.money import rounded

from ...suite.cases import Json
from ..mistake import Family, Subject, czech, each, ema

SUBJECT = Subject()
CASH = "2(4) 2(4) 2(4)"
EVERY_DAY = "accrues interest on every calendar day under the standing terms"


def balance_on(facts: Interest, day: date) -> Decimal:
    return latest({balance.from_: balance.amount for balance in facts.balances}, day) or ZERO


@SUBJECT.misreading(
    "always-act-360",
    Family.TIME,
    "Counts 360 days to the year whatever the day count",
    each(CASH, "takes the day count that goes with the rate"),
    "interest",
)
def always_360(params: Json) -> None:
    params["day_count"] = "ACT/360"


@SUBJECT.misreading(
    "always-act-365",
    Family.TIME,
    "Counts 365 days to the year whatever the day count",
    each(CASH, "takes the day count that goes with the rate"),
    "interest",
)
def always_365(params: Json) -> None:
    params["day_count"] = "ACT/365"


@SUBJECT.rule(
    "leap-year-366",
    Family.TIME,
    "Counts 366 days to a leap year on ACT/365",
    each(CASH, "is applied with 365 in every year under the standing terms"),
    "interest",
)
class LeapYear(Edition):
    def interest_rate(self, facts: Interest, day: date) -> Decimal:
        rate = super().interest_rate(facts, day)
        return rate * 365 / 366 if facts.day_count == "ACT/365" and isleap(day.year) else rate


@SUBJECT.rule(
    "last-day-not-accrued",
    Family.TIME,
    "Accrues nothing for the last day of the month",
    each(CASH, EVERY_DAY),
    "interest",
)
class LastDayNotAccrued(Edition):
    def interest_rate(self, facts: Interest, day: date) -> Decimal:
        return ZERO if day == month_end(day) else super().interest_rate(facts, day)


@SUBJECT.rule(
    "weekends-not-accrued",
    Family.TIME,
    "Accrues nothing for Saturdays and Sundays",
    each(CASH, EVERY_DAY),
    "interest",
)
class WeekendsNotAccrued(Edition):
    def interest_rate(self, facts: Interest, day: date) -> Decimal:
        return ZERO if day.isoweekday() > 5 else super().interest_rate(facts, day)


@SUBJECT.misreading(
    "balance-a-day-late",
    Family.TIME,
    "Starts interest on a balance the day after it is held",
    each(CASH, "accrues on each day's own balance under the standing terms"),
    "interest",
)
def balance_a_day_late(params: Json) -> None:
    for balance in params["balances"]:
        balance["from"] = str(date.fromisoformat(balance["from"]) + timedelta(days=1))


@SUBJECT.misreading(
    "one-fixing-a-month",
    Family.IGNORED,
    "Keeps the opening reference rate for the whole month",
    each(CASH, "follows each day's latest fixing under the standing terms"),
    "reference_rates",
)
def one_fixing(params: Json) -> None:
    fixings = sorted(params["reference_rates"], key=lambda fixing: fixing["date"])
    opening = [fixing for fixing in fixings if fixing["date"] <= f"{params['month']}-01"]
    params["reference_rates"] = opening or fixings[:1]


@SUBJECT.misreading(
    "missing-fixing-as-zero",
    Family.MARKET,
    "Takes the reference rate as zero until the first fixing",
    each(CASH, "needs that rate, so no answer can be given"),
    "interest",
)
def missing_fixing_as_zero(params: Json) -> None:
    params.setdefault("reference_rates", []).append({"date": "1900-01-01", "rate": "0%"})


@SUBJECT.rule(
    "interest-compounded",
    Family.ISDA,
    "Compounds interest daily",
    each(CASH, "bears simple interest under the standing terms"),
    "interest",
)
class Compounded(Edition):
    def interest_rate(self, facts: Interest, day: date) -> Decimal:
        earned, year = ZERO, DAYS_IN_YEAR[facts.day_count]
        paid_on = self.payment_date(facts, day)
        for number in range(1, day.day):
            earlier = day.replace(day=number)
            balance = balance_on(facts, earlier)
            if balance and self.payment_date(facts, earlier) == paid_on:
                earned += (balance + earned) * super().interest_rate(facts, earlier) / year
        return super().interest_rate(facts, day) * (ONE + earned / balance_on(facts, day))


@SUBJECT.rule(
    "daily-interest-rounded",
    Family.ROUNDING,
    "Rounds each day's interest to the minor unit",
    each(CASH, "is applied to exact figures under the standing terms"),
    "interest",
)
class DailyInterestRounded(Edition):
    def interest_rate(self, facts: Interest, day: date) -> Decimal:
        rate, share = super().interest_rate(facts, day), balance_on(facts, day)
        year = DAYS_IN_YEAR[facts.day_count]
        return rounded(share * rate / year, facts.currency) * year / share


@SUBJECT.rule(
    "floor-each-day",
    Family.ISDA,
    "Counts each day of negative interest as zero",
    ema("2(4)", "puts the floor on the period's total"),
    "interest",
)
class FloorEachDay(Edition):
    def interest_rate(self, facts: Interest, day: date) -> Decimal:
        rate = super().interest_rate(facts, day)
        return rate if facts.agreement.negative_interest else max(rate, ZERO)


@SUBJECT.rule(
    "deduction-omitted",
    Family.EDITION,
    "Pays the Interbank Rate in full by default, as ema-2020 pays its reference rate",
    czech("2(4)", "takes off 0.10%"),
    "interest",
)
class DeductionOmitted(Edition):
    default_spread = ZERO


@SUBJECT.rule(
    "deduction-applied",
    Family.EDITION,
    "Takes 0.10% off the reference rate by default, as the Czech annexes do",
    ema("2(4)", "pays the reference rate itself"),
    "interest",
)
class DeductionApplied(Edition):
    default_spread = Decimal("-0.0010")


@SUBJECT.rule(
    "deduction-from-agreed-rate",
    Family.MISREAD,
    "Takes 0.10% off an agreed rate too",
    czech("2(4)", "deducts it only where no rate is agreed"),
    "cash_interest",
)
class DeductionFromAgreedRate(Edition):
    def interest_rate(self, facts: Interest, day: date) -> Decimal:
        return super().interest_rate(facts, day) + self.default_spread


@SUBJECT.misreading(
    "agreed-spread-ignored",
    Family.IGNORED,
    "Ignores an agreed spread over the reference rate",
    each(CASH, "lets the agreed rate replace its own"),
    "spread",
)
def spread_ignored(params: Json) -> None:
    del params["agreement"]["cash_interest"]
