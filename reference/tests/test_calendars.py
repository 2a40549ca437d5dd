"""Business Days against QuantLib's, which are compiled apart from the `holidays` package."""

from datetime import date, timedelta

import holidays
import pytest
from dateutil.easter import EASTER_ORTHODOX
from dateutil.easter import easter as western_easter

from margin_reference import Refusal, ask
from margin_reference.model.agreement import Agreement
from margin_reference.rules.business_days import is_business_day

ql = pytest.importorskip("QuantLib")
FIRST, LAST = date(2005, 1, 1), date(2050, 12, 31)


@pytest.mark.parametrize(
    ("calendars", "theirs"),
    [
        (["TARGET"], ql.TARGET()),
        (["CZ"], ql.CzechRepublic()),
        (["TARGET", "CZ"], ql.JointCalendar(ql.TARGET(), ql.CzechRepublic())),
    ],
    ids=["TARGET", "CZ", "both"],
)
def test_every_day_from_2005_to_2050(calendars, theirs):
    agreement = Agreement(edition="ema-2020", base_currency="EUR", calendars=calendars)
    days = [FIRST + timedelta(n) for n in range((LAST - FIRST).days + 1)]
    assert [
        day
        for day in days
        if is_business_day(agreement, day)
        != theirs.isBusinessDay(ql.Date(day.day, day.month, day.year))
    ] == []


def easter(*offsets):
    return lambda day: (day - western_easter(day.year)).days in offsets


def on(*days):
    return lambda day: any(day.isoformat().endswith(each) for each in days)


def orthodox_good_friday(day):
    return day + timedelta(2) == western_easter(day.year, EASTER_ORTHODOX)


def bridge_day(day):
    return "substituted" in holidays.HU(years=day.year, language="en_US").get(day, "")


#: QuantLib's calendar, and the days on which we differ from it. docs/business-days.md says why.
COUNTRIES = {
    "AT": (ql.Austria(), on("12-24")),
    "CH": (ql.Switzerland(),),
    "DE": (ql.Germany(ql.Germany.Settlement), on("12-31", "2017-10-31")),
    "DK": (ql.Denmark(),),
    "FI": (ql.Finland(),),
    "FR": (ql.France(), easter(39, 50), on("05-10", "05-21")),
    "GB": (ql.UnitedKingdom(),),
    "HR": (
        ql.Croatia(),
        easter(-2),
        on("11-01", "12-24", "12-31"),
        lambda day: day.year < 2020 and on("05-30", "06-25", "10-08", "11-18")(day),
    ),
    "HU": (ql.Hungary(), bridge_day, on("12-24")),
    "IT": (ql.Italy(),),
    "JP": (ql.Japan(),),
    "MT": (
        ql.Malta(),
        lambda day: day.weekday() == 4,
        easter(1),
        on("06-07", "12-24", "12-26", "12-31"),
    ),
    "NO": (ql.Norway(),),
    "PL": (ql.Poland(), on("12-24", "2018-11-12")),
    "RO": (ql.Romania(ql.Romania.Public), on("01-06", "01-07"), orthodox_good_friday),
    "SE": (ql.Sweden(),),
    "SI": (
        ql.Slovenia(),
        easter(-2),
        on("02-08", "04-27", "11-01", "12-24", "12-31", "2023-08-14"),
    ),
    "SK": (ql.Slovakia(), on("09-01", "11-17", "2018-10-30", "2026-05-08", "2026-09-15")),
    "US": (ql.UnitedStates(ql.UnitedStates.FederalReserve),),
}


def agreed(*calendars):
    return Agreement(edition="ema-2020", base_currency="EUR", calendars=list(calendars))


@pytest.mark.parametrize("country", COUNTRIES)
def test_each_countrys_banking_days_from_2017_to_2040(country):
    theirs, *known = COUNTRIES[country]
    agreement, first = agreed(country), date(2017, 1, 1)
    days = [first + timedelta(n) for n in range((date(2041, 1, 1) - first).days)]
    assert [
        str(day)
        for day in days
        if day.weekday() < 5
        and is_business_day(agreement, day) != theirs.isBusinessDay(ql.Date.from_date(day))
        and not any(explained(day) for explained in known)
    ] == []


@pytest.mark.parametrize(
    ("calendar", "day", "is_open"),
    [
        ("GB", "2026-08-31", False),
        ("UK", "2026-08-31", False),
        ("GB-SCT", "2026-08-31", True),
        ("GB-SCT", "2026-08-03", False),
        ("US", "2026-07-03", True),
        ("US-NY", "2026-07-03", True),
        ("XNYS", "2026-07-03", False),
        ("DE-BY", "2026-01-06", False),
        ("DE-BY", "2026-12-31", False),
        ("FR", "2026-05-14", False),
        ("FR", "2026-05-21", True),
        ("PL", "2026-12-24", False),
        ("IE", "2026-04-03", False),
        ("IE", "2026-12-28", False),
        ("BE", "2026-05-15", False),
        ("CY", "2026-04-14", False),
    ],
)
def test_single_days(calendar, day, is_open):
    assert is_business_day(agreed(calendar), date.fromisoformat(day)) is is_open


@pytest.mark.parametrize("calendar", ["GB-XX", "ZZ", "GBR", "London", "HolidayBase"])
def test_an_unknown_calendar_is_refused(calendar):
    with pytest.raises(Refusal, match="neither TARGET nor"):
        is_business_day(agreed(calendar), date(2026, 3, 2))


def deadline(calendar, currency="EUR", day="2026-03-02"):
    agreement = {"edition": "ema-2020", "base_currency": currency, "calendars": [calendar]}
    return ask("transfer_deadline", {"agreement": agreement, "received_at": f"{day}T09:00:00Z"})


def test_only_a_place_whose_banking_days_are_not_known_is_warned_of():
    union = "AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK"
    calendars = f"{union} GB CH NO US JP TARGET XLON GB-SCT CA US-TX".split()
    warned = [each for each in calendars if "Check this date" in str(deadline(each).working)]
    assert warned == ["CA", "US-TX"]


def test_a_withdrawn_currency_serves_while_it_was_current():
    assert deadline("TARGET", "BGN", "2025-12-01").currency == "BGN"
    assert deadline("TARGET", "CNH").currency == "CNH"
    with pytest.raises(Refusal, match="BGN was withdrawn after 2026-01-31"):
        deadline("TARGET", "BGN")
