"""The adapters to copy, run as their users run them."""

import shutil
import subprocess
import sys
from datetime import date, timedelta
from pathlib import Path

import pytest

from margin_conformance.adapters.connect import connect
from margin_reference.rules.business_days import closed_days

EXAMPLES = Path(__file__).parents[1] / "examples"
COMMANDS = {
    "python": f'"{sys.executable}" "{EXAMPLES / "python_skeleton.py"}"',
    "java": f'java "{EXAMPLES / "java" / "Skeleton.java"}"',
}


def has_jdk():
    modules = shutil.which("java") and subprocess.run(
        ["java", "--list-modules"], capture_output=True
    )
    return bool(modules) and b"jdk.compiler" in modules.stdout


@pytest.fixture(scope="module", params=COMMANDS)
def skeleton(request):
    if request.param == "java" and not has_jdk():
        pytest.skip("needs a JDK")
    with connect(adapter=COMMANDS[request.param], timeout=30) as system:
        yield system


def deadline(system, received_at, **elections):
    agreement = {"edition": "ema-2020", "base_currency": "EUR", "calendars": ["TARGET"]} | elections
    reply = system.ask("transfer_deadline", {"agreement": agreement, "received_at": received_at})
    assert reply.fault is None, reply
    return reply.error["code"] if reply.error else reply.result["due_date"]


def test_it_describes_itself(skeleton):
    about = skeleton.ask("describe").result
    assert (about["editions"], about["questions"]) == (["ema-2020"], ["transfer_deadline"])


def test_deadlines(skeleton):
    assert deadline(skeleton, "2026-03-02T11:59:59+01:00") == "2026-03-02"
    assert deadline(skeleton, "2026-03-02T11:00:00Z") == "2026-03-03"
    assert deadline(skeleton, "2026-07-01T10:00:00Z") == "2026-07-02"  # summer time
    assert deadline(skeleton, "2026-03-02T23:30:00-05:00") == "2026-03-03"
    assert deadline(skeleton, "2026-03-07T09:00:00+01:00") == "2026-03-09"  # a Saturday
    assert deadline(skeleton, "2026-04-02T15:00:00+02:00") == "2026-04-07"  # over Easter
    assert deadline(skeleton, "2026-04-02T15:00:00+02:00", calendars=[]) == "2026-04-03"
    assert deadline(skeleton, "2026-05-07T15:00:00Z", calendars=["TARGET", "CZ"]) == "2026-05-11"
    assert deadline(skeleton, "2026-03-02T13:00:00Z", notification_time="15:00") == "2026-03-02"
    assert deadline(skeleton, "2026-03-02T13:00:00Z", holidays=["2026-03-03"]) == "2026-03-04"


def test_it_does_not_guess(skeleton):
    assert deadline(skeleton, "2026-03-02T09:00:00Z", calendars=["TARGET", "GB"]) == -32601
    assert deadline(skeleton, "2026-03-02T09:00:00Z", edition="cba-vm") == -32601
    assert deadline(skeleton, "2015-04-03T09:00:00Z", calendars=["CZ"]) == -32601


@pytest.mark.parametrize("calendar", ["TARGET", "CZ"])
def test_its_calendars_agree_with_the_reference(skeleton, calendar):
    days = [date(2026, 1, 1) + timedelta(n) for n in range(365)]
    # 2049 and 2076 are the years in which a simpler rule for Easter goes wrong.
    days += [day for year in [*range(2016, 2051), 2076] for day in closed_days(calendar, year)]
    for day in days:
        due = deadline(skeleton, f"{day}T08:00:00Z", calendars=[calendar])
        is_open = day.weekday() < 5 and day not in closed_days(calendar, day.year)
        assert (due == str(day)) == is_open, day
