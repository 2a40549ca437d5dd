"""Business Days against QuantLib's, which are compiled apart from the `holidays` package."""

from datetime import date, timedelta

import pytest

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
