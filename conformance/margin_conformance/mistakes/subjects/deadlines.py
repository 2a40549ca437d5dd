"""The cut-off, Business Days and the day on which a transfer is due."""

from datetime import UTC, date, datetime, time, timedelta, timezone

from margin_reference.model.agreement import Agreement
from margin_reference.model.answers import Deadline
from margin_reference.model.questions import TransferDeadline
from margin_reference.rules.business_days import business_day_after
from margin_reference.rules.edition import Edition
from margin_reference.rules.working import Working

from ...suite.cases import Json
from ..mistake import Breaches, Family, Subject, cba, czech, each, ema, having, vm

SUBJECT = Subject()
TRANSFER, DEADLINE = "2(2) 2(2) 2(2)", "transfer_deadline"
LOCAL_TIME: Breaches = ema("2(2)", "goes by Brussels time") | czech(
    "2(2)", "goes by Prague time under the standing terms"
)


@SUBJECT.rule(
    "noon-in-time",
    Family.BOUNDARY,
    "Treats a notice at the Notification Time itself as in time",
    ema("2(2)", "says 'prior to'"),
    DEADLINE,
)
class NoonInTime(Edition):
    def meets_cut_off(self, agreement: Agreement, received: time) -> bool:
        return received <= (agreement.notification_time or self.cut_off)


@SUBJECT.rule(
    "eleven-late",
    Family.BOUNDARY,
    "Treats a notice at 11:00:00 as late",
    vm("2(2)", "says 'no later than'"),
    DEADLINE,
)
class ElevenLate(Edition):
    def meets_cut_off(self, agreement: Agreement, received: time) -> bool:
        return received < self.cut_off


@SUBJECT.rule(
    "seconds-dropped",
    Family.BOUNDARY,
    "Treats a notice in the minute after 11:00:00 as in time",
    czech("2(2)", "ends at 11:00, and seconds count under the standing terms"),
    DEADLINE,
)
class SecondsDropped(Edition):
    def meets_cut_off(self, agreement: Agreement, received: time) -> bool:
        return received.replace(second=0, microsecond=0) <= self.cut_off


@SUBJECT.rule(
    "cut-off-at-noon",
    Family.EDITION,
    "Puts the cut-off at 12:00, as ema-2020 does",
    czech("2(2)", "puts it at 11:00"),
    DEADLINE,
)
class CutOffAtNoon(Edition):
    cut_off = time(12)


@SUBJECT.rule(
    "cut-off-at-eleven",
    Family.EDITION,
    "Puts the default cut-off at 11:00, as the Czech annexes do",
    ema("2(2)", "puts it at 12:00"),
    DEADLINE,
)
class CutOffAtEleven(Edition):
    cut_off = time(11)


SUBJECT.ignored(
    "notification-time-ignored",
    "Ignores an agreed Notification Time",
    ema("2(2)", "lets it replace 12:00"),
    "notification_time",
)
SUBJECT.ignored(
    "transfer-date-ignored",
    "Ignores the date agreed for a transfer",
    cba("2(2)", "lets it replace both of its own deadlines"),
    "transfer_date",
)


@SUBJECT.rule(
    "offset-dropped",
    Family.TIME,
    "Reads the clock time of a notice without its zone",
    LOCAL_TIME,
    DEADLINE,
)
class OffsetDropped(Edition):
    def local(self, instant: datetime) -> datetime:
        return instant


@SUBJECT.rule("cut-off-in-utc", Family.TIME, "Applies the cut-off in UTC", LOCAL_TIME, DEADLINE)
class CutOffInUtc(Edition):
    def local(self, instant: datetime) -> datetime:
        return instant.astimezone(UTC)


@SUBJECT.rule(
    "no-summer-time",
    Family.TIME,
    "Applies the cut-off in winter time all year",
    LOCAL_TIME,
    DEADLINE,
)
class NoSummerTime(Edition):
    def local(self, instant: datetime) -> datetime:
        return instant.astimezone(timezone(timedelta(hours=1)))


@SUBJECT.misreading(
    "weekends-only",
    Family.TIME,
    "Treats public holidays as Business Days",
    each(TRANSFER, "counts Business Days on the agreed calendars"),
    "calendars",
)
def weekends_only(params: Json) -> None:
    params["agreement"]["calendars"] = []


@SUBJECT.misreading(
    "always-target",
    Family.TIME,
    "Uses the TARGET calendar whichever is agreed",
    each(TRANSFER, "counts Business Days on the agreed calendars"),
    "calendars",
)
def always_target(params: Json) -> None:
    for agreement in having(params, "calendars"):
        agreement["calendars"] = ["TARGET" for _ in agreement["calendars"]]


@SUBJECT.misreading(
    "first-calendar-only",
    Family.TIME,
    "Uses only the first of several calendars",
    each(TRANSFER, "counts Business Days, which are open in all of them"),
    "calendars",
)
def first_calendar_only(params: Json) -> None:
    del params["agreement"]["calendars"][1:]


SUBJECT.ignored(
    "agreed-holidays-ignored",
    "Ignores the further holidays that the parties have agreed",
    each(TRANSFER, "counts Business Days, which exclude them"),
    "holidays",
)


@SUBJECT.rule(
    "closed-day-in-time",
    Family.TIME,
    "Treats a notice before the cut-off as in time even on a closed day",
    each(TRANSFER, "requires receipt on a Business Day"),
    DEADLINE,
)
class ClosedDayInTime(Edition):
    def transfer_deadline(self, facts: TransferDeadline, working: Working) -> Deadline:
        agreement, received = facts.agreement, self.local(facts.received_at)
        if agreement.transfer_date or not self.meets_cut_off(agreement, received.time()):
            return super().transfer_deadline(facts, working)
        return Deadline(due_date=self.due_date(agreement, received.date(), True))


@SUBJECT.rule(
    "next-day-settlement",
    Family.ISDA,
    "Allows one Business Day after a notice in time, and two after a late one",
    each("2(2) - 2(2)", "makes a notice in time due the same day"),
    DEADLINE,
)
class NextDaySettlement(Edition):
    def due_date(self, agreement: Agreement, received: date, in_time: bool) -> date:
        return business_day_after(agreement, received, 1 if in_time else 2)


@SUBJECT.rule(
    "same-day-or-next",
    Family.EDITION,
    "Makes a transfer due the same day, or the next Business Day if late, as ema-2020 does",
    cba("2(2)", "allows one Business Day, or two if the notice is late")
    | vm("2(2)", "allows two Business Days if the notice is late"),
    DEADLINE,
)
class SameDayOrNext(Edition):
    def due_date(self, agreement: Agreement, received: date, in_time: bool) -> date:
        return received if in_time else business_day_after(agreement, received)
