"""Who pays interest, and when."""

from datetime import date, timedelta
from decimal import Decimal

from margin_reference.model.agreement import Agreement
from margin_reference.model.questions import Interest
from margin_reference.model.values import ZERO
from margin_reference.rules.business_days import business_day_after
from margin_reference.rules.edition import Edition
from margin_reference.rules.interest import month_end
from margin_reference.rules.working import Working

from ...suite.cases import Json
from ..mistake import Family, Subject, czech, each, ema

SUBJECT = Subject()
CASH = "2(4) 2(4) 2(4)"


@SUBJECT.rule(
    "negative-interest-unelected",
    Family.EDITION,
    "Charges negative interest without the election, as the Czech annexes do",
    ema("2(4)", "makes it zero unless Negative Interest is elected"),
    "interest",
)
class NegativeUnelected(Edition):
    def payable_interest(self, agreement: Agreement, accrued: Decimal) -> Decimal:
        return accrued


SUBJECT.ignored(
    "negative-election-ignored",
    "Ignores an election of Negative Interest",
    ema("2(4)", "then has the giver of the cash pay it"),
    "negative_interest",
)


@SUBJECT.rule(
    "negative-interest-floored",
    Family.EDITION,
    "Pays nothing for a period of negative interest, as ema-2020 does by default",
    czech("2(4)", "has the Provider pay it"),
    "interest",
)
class NegativeFloored(Edition):
    def payable_interest(self, agreement: Agreement, accrued: Decimal) -> Decimal:
        return max(super().payable_interest(agreement, accrued), ZERO)


@SUBJECT.rule(
    "negative-interest-from-holder",
    Family.SIDES,
    "Has the holder of the cash pay negative interest too",
    each(CASH, "has the giver pay it"),
    "interest",
)
class NegativeFromHolder(Edition):
    def payable_interest(self, agreement: Agreement, accrued: Decimal) -> Decimal:
        return abs(super().payable_interest(agreement, accrued))


@SUBJECT.misreading(
    "cash-always-held-by-a",
    Family.SIDES,
    "Works out interest as if Party A always held the cash",
    each(CASH, "has whichever party holds it pay positive interest"),
    "interest",
)
def always_held_by_a(params: Json) -> None:
    params["held_by"] = "A"


@SUBJECT.rule(
    "interest-at-month-end",
    Family.EDITION,
    "Pays interest at the end of the month, as the Czech annexes do",
    ema("2(4)", "pays it on the second Business Day of the next"),
    "interest",
)
class AtMonthEnd(Edition):
    def default_payment_date(self, facts: Interest, day: date) -> date:
        return month_end(day)


@SUBJECT.rule(
    "interest-on-the-second",
    Family.TIME,
    "Pays interest on the 2nd of the month, or the next Business Day if that is closed",
    ema("2(4)", "pays it on the second Business Day"),
    "interest",
)
class OnTheSecond(Edition):
    def default_payment_date(self, facts: Interest, day: date) -> date:
        return business_day_after(facts.agreement, month_end(day) + timedelta(days=1))


SUBJECT.ignored(
    "interim-dates-ignored",
    "Pays interest only once a month, as ema-2020 does",
    czech("2(4)", "also pays it whenever the Recipient must provide or return Margin"),
    "interim_dates",
    Family.EDITION,
)


@SUBJECT.misreading(
    "paid-on-balance-change",
    Family.MISREAD,
    "Pays interest whenever the balance changes",
    czech("2(4)", "pays early only when the Recipient must provide or return Margin"),
    "interest",
)
def paid_on_balance_change(params: Json) -> None:
    params.setdefault("interim_dates", []).extend(balance["from"] for balance in params["balances"])


SUBJECT.ignored(
    "interest-dates-ignored",
    "Ignores the agreed dates for paying interest",
    each(CASH, "lets them replace its own"),
    "interest_dates",
)


@SUBJECT.rule(
    "period-cut-at-month-end",
    Family.TIME,
    "Puts the floor on each month of an agreed interest period",
    ema("2(4)", "puts it on the whole period"),
    "interest_dates",
)
class CutAtMonthEnd(Edition):
    def after_other_months(
        self, facts: Interest, paid_on: date, accrued: Decimal, working: Working
    ) -> Decimal:
        return accrued
