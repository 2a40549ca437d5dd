"""Fixed cases are the same on every run, and leave no day and no combination to the seed."""

import hashlib
import json
import re
import subprocess
import sys
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal
from importlib.metadata import EntryPoint
from itertools import combinations, product

import pytest
from dateutil.easter import easter

from margin_conformance.generated.ahead import Ahead
from margin_conformance.generated.fixed import fixed_cases, states
from margin_conformance.generated.gherkin import can_be_written
from margin_conformance.generated.settled import doubt
from margin_conformance.generated.strategies.repertoire import repertoire_of
from margin_conformance.generated.worked import known_answer
from margin_conformance.reference_system import with_readings
from margin_reference import ask
from margin_reference.editions.cba_margin import CbaMargin
from margin_reference.model.protocol import OPTIONAL_FACTS
from margin_reference.registry import installed

EDITIONS = ["ema-2020", "cba-margin", "cba-vm"]
every_edition = pytest.mark.parametrize("edition", EDITIONS)
TARGET = ["01-01", "05-01", "12-25", "12-26"]
DATED = {
    "TARGET": TARGET,
    "CZ": [*TARGET, "05-08", "07-05", "07-06", "09-28", "10-28", "11-17", "12-24"],
}


def asked(edition, question):
    return [case.params for case in fixed_cases(edition) if case.question == question]


@every_edition
def test_each_is_settled_has_an_id_of_its_own_and_can_be_printed(edition):
    cases = fixed_cases(edition)
    assert len({case.id for case in cases}) == len(cases)
    for case in cases:
        assert re.fullmatch(rf"{edition}/fixed/[a-z-]+/[a-z0-9.-]+", case.id)
        assert (case.clause, case.scenario, case.expected) == ("fixed", None, {})
        assert doubt(case.question, case.params) is None, case.id
        assert can_be_written(case.question, case.params), case.id
        assert not OPTIONAL_FACTS.intersection(re.findall(r'"(\w+)":', json.dumps(case.params)))


def test_a_kept_answer_is_used_only_for_its_own_question_and_readings():
    case = next(c for c in fixed_cases("cba-margin") if c.id.endswith("cut-off-plus-0s"))
    assert known_answer(case, {"both-negative": "higher-number"}) == {"due_date": "2027-06-08"}
    assert known_answer(case, {"eleven-sharp": "late"}) is None
    assert known_answer(replace(case, params=dict(case.params)), {}) is None


DIGEST = """
import hashlib, json, sys
from margin_conformance.generated.fixed import fixed_cases
from margin_conformance.generated.questions import fresh_cases
cases = [[c.id, c.params] for c in fixed_cases("cba-vm")]
fresh_cases("cba-vm", 1, 12)
print(hashlib.sha256(json.dumps(cases).encode()).hexdigest(), "hypothesis" in sys.modules)
"""


def test_another_process_keeps_the_same_cases_and_none_needs_hypothesis(tmp_path, monkeypatch):
    cases = [[c.id, c.params] for c in fixed_cases("cba-vm")]
    wanted = [hashlib.sha256(json.dumps(cases).encode()).hexdigest(), "False"]
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setenv("PYTHONHASHSEED", "42")
    Ahead(["cba-vm"], ()).wait()
    entry = tmp_path / "marginspec/cba-vm.fixed"
    written = entry.stat().st_mtime_ns
    assert subprocess.check_output([sys.executable, "-c", DIGEST]).decode().split() == wanted
    assert entry.stat().st_mtime_ns == written


def holidays(calendar, year):
    movable = [easter(year) + timedelta(days) for days in (-2, 1)]
    return {*(f"{year}-{each}" for each in DATED[calendar]), *map(str, movable)}


def caught(edition, calendar, table, readings=None):
    """How many deadlines change if the calendar's holidays in each year are `table(year)`."""
    count = 0
    for params in asked(edition, "transfer_deadline"):
        params = with_readings(params, readings or {})
        agreement, year = params["agreement"], int(params["received_at"][:4])
        if calendar in agreement["calendars"] and "holidays" not in agreement:
            wrong = {"calendars": [each for each in agreement["calendars"] if each != calendar]}
            wrong["holidays"] = sorted(table(year) | table(year + 1))
            changed = params | {"agreement": agreement | wrong}
            answers = [ask("transfer_deadline", each).result for each in (params, changed)]
            count += answers[0] != answers[1]
    return count


@pytest.mark.parametrize(
    ("edition", "readings"),
    [*((each, {}) for each in EDITIONS), ("cba-vm", {"closed-day-call": "next-opening"})],
)
@pytest.mark.parametrize("calendar", DATED)
def test_each_holiday_decides_two_deadlines_and_each_easter_day_one(edition, readings, calendar):
    def shown(table):
        return caught(edition, calendar, table, readings)

    assert shown(lambda year: holidays(calendar, year)) == 0
    for day in DATED[calendar]:
        lacking = lambda year, day=day: holidays(calendar, year) - {f"{year}-{day}"}  # noqa: E731
        assert shown(lacking) >= 2, day
    for year, days in product(range(2017, 2041), (-2, 1)):
        day = str(easter(year) + timedelta(days))
        assert shown(lambda y, day=day: holidays(calendar, y) - {day}), day


@every_edition
def test_a_holiday_of_the_other_calendar_or_of_a_neighbour_is_asked_as_an_open_day(edition):
    abroad = ["01-06", "08-15", "10-03", "11-01", "11-11", "12-31"]
    for calendar, own in DATED.items():
        for day in [*(each for each in DATED["CZ"] if each not in own), *abroad]:
            more = lambda y, c=calendar, day=day: holidays(c, y) | {f"{y}-{day}"}  # noqa: E731
            assert caught(edition, calendar, more), (calendar, day)


@every_edition
def test_an_hour_either_way_shows_on_the_weekdays_beside_both_clock_changes(edition):
    days = set()
    for params in asked(edition, "transfer_deadline"):
        hour = int(params["received_at"][11:13])
        if params["received_at"].endswith(("+00:00", "Z")) and 0 < hour < 20:
            text = params["received_at"][:11] + "{:02}" + params["received_at"][13:]
            shifted = [params | {"received_at": text.format(hour + n)} for n in (-1, 1)]
            if len({ask("transfer_deadline", each).result.due_date for each in shifted}) == 2:
                days.add(date.fromisoformat(text[:10]))
    for month, beside in product((3, 10), (-2, 1)):
        last_days = (date(year, month, 31) for year in range(2017, 2041))
        sundays = (day - timedelta(day.isoweekday() % 7) for day in last_days)
        assert sum(day + timedelta(beside) in days for day in sundays) >= 4


def parties(entries, field):
    named = {entry[field].lower() for entry in entries}
    return "both" if len(named) == 2 else next(iter(named), "none")


def against(limit, amount):
    if not limit:
        return "none"
    return "passed" if amount > limit else "equal" if amount == limit else "missed"


def position_of(params):
    """The state of a book of one derivative, read from the question and the reference's figure."""
    agreement, margin = params["agreement"], params.get("margin", [])
    [derivative] = params["transactions"]
    value, held = Decimal(derivative["value"]), parties(margin, "held_by")
    if held in ("a", "b"):
        held += "-less" if sum(Decimal(each["amount"]) for each in margin) < abs(value) else "-more"
    [group] = ask("margin_call", params).result.groups
    left = abs(group.adjusted_net_exposure)
    caller = "A" if group.adjusted_net_exposure > 0 else "B"
    threshold, minimum = (
        Decimal(agreement.get(name, {}).get(caller, 0))
        for name in ("exposure_threshold", "minimum_transfer_amount")
    )
    return (
        "none" if not value else "a" if value > 0 else "b",
        held,
        parties(agreement.get("independent_amounts", []), "in_favour_of"),
        parties(params.get("pending_calls", []), "called_by"),
        against(threshold, left),
        against(minimum, max(left - threshold, 0)),
    )


def triples(positions):
    return {triple for each in positions for triple in combinations(enumerate(each), 3)}


@pytest.mark.parametrize(
    ("edition", "least"), [("ema-2020", 1140), ("cba-margin", 1099), ("cba-vm", 702)]
)
def test_every_settled_triple_of_states_is_asked(edition, least):
    settled = []
    for position in map(states.Position._make, product(*states.STATES)):
        if params := states.facts_of(position, repertoire_of(edition)):
            assert position_of(params) == position
            settled.append(position)
    cases = [case for case in fixed_cases(edition) if "/states/" in case.id]
    assert triples(position_of(case.params) for case in cases) == triples(settled)
    assert len(triples(settled)) >= least


class House(CbaMargin):
    groups_by_type = {"repo": "repos", "derivative": "derivatives"}
    lacks = CbaMargin.lacks | {"exposure_threshold", "pending_calls", "holidays"}


def test_a_house_edition_gets_every_family_that_its_class_can_take(monkeypatch):
    monkeypatch.setitem(sys.modules, "fixed_house_rules", sys.modules[__name__])
    entry = EntryPoint("fixed-house", "fixed_house_rules:House", "marginspec.editions")
    monkeypatch.setitem(installed(), "fixed-house", entry)
    own, parents = (fixed_cases(each) for each in ("fixed-house", "cba-margin"))
    families = [{case.id.split("/")[2] for case in cases} for cases in (own, parents)]
    assert families[0] == families[1] - {"agreed-holidays"}
    text = json.dumps([case.params for case in own])
    assert not [name for name in [*House.lacks, "securities_loan"] if f'"{name}"' in text]
    assert max(len(case.params.get("transactions", [])) for case in own) == 2000
