"""Whether a question on a bank's own calendars and elections still has one answer."""

import json
import re
from collections.abc import Callable, Iterator
from datetime import date, timedelta
from decimal import Decimal
from functools import cache

from dateutil.easter import easter

from margin_reference import Refusal, Unsupported, ask
from margin_reference.rules.calendars import SATURDAY, closed_days
from margin_reference.rules.money import rounded

from ..generated.settled import all_doubts, settled
from ..generated.settled.doubles import TIE
from ..generated.settled.facts import CALENDARS, YEARS
from ..suite.cases import Json

#: Days on which some countries' banks close, by law or by custom, and lists of holidays disagree.
_CUSTOMARY = ((1, 2), (6, 5), (12, 24), (12, 27), (12, 31))
_CUSTOMARY_FROM_EASTER = (-48, -47, -3, -2, 2, 40)
_COMPARED = range(2018, 2031)
#: Each gives the same value for the same holiday in every year.
_RULES: tuple[Callable[[date], object], ...] = (
    lambda day: (day.month, day.day),
    lambda day: (day - easter(day.year)).days,
    lambda day: (day.month, day.weekday(), (day.day - 1) // 7),
    lambda day: (day.month, day.weekday(), (day + timedelta(7)).month != day.month),
)


@cache
def regular_holidays(calendar: str, year: int) -> frozenset[date]:
    """Those that recur by a plain rule, and so are in any list of the calendar's holidays."""
    found = set()
    for place, rule in enumerate(_RULES):
        yearly = [{rule(day) for day in closed_days(calendar, each)} for each in _COMPARED]
        for day in closed_days(calendar, year):
            last = place < len(_RULES) - 1 or (day + timedelta(7)).month != day.month
            if last and sum(rule(day) in each for each in yearly) >= len(yearly) - 2:
                found.add(day)
    return frozenset(found - _customary(year))


def _customary(year: int) -> set[date]:
    dated = {date(year, month, day) for month, day in _CUSTOMARY}
    return dated | {easter(year) + timedelta(days) for days in _CUSTOMARY_FROM_EASTER}


@cache
def _possible_holidays(calendar: str, year: int) -> frozenset[date]:
    closed = closed_days(calendar, year)
    weekend = [day for day in closed if day.weekday() >= SATURDAY]
    in_lieu = {day + timedelta(days) for day in weekend for days in (-1, 1, 2)}
    return closed | _customary(year) | in_lieu


def _in_years(day: str) -> bool:
    return f"{YEARS[0]}-01" <= day[:7] <= f"{YEARS[-1]}-11"


def _as_it_bears(question: str, params: Json, answer: Json) -> Json:
    """The agreement without the elections that raise a doubt only in some other question."""
    agreement = dict(params["agreement"])
    for name in agreement.keys() & {"holidays", "valuation_dates", "interest_dates"}:
        agreement[name] = list(filter(_in_years, agreement[name] or ()))
    if question == "valuation_duties" and agreement.get("valuation_dates"):
        today = date.fromisoformat(params["date"])
        gaps = {day: abs(date.fromisoformat(day) - today) for day in agreement["valuation_dates"]}
        nearest = min(gaps, key=gaps.__getitem__)
        agreement["valuation_dates"] = [d for d in gaps if gaps[d].days < 10 or d == nearest]
    owners = {"valuation_dates": "valuation_duties", "transfer_date": "transfer_deadline"}
    owners |= {"interest_dates": "interest", "interest_schedule": "interest"}
    idle = {name for name, owner in owners.items() if owner != question}
    if question == "ineligibility":
        rate = Decimal(params.get("exchange_rates", {}).get(agreement.get("limits_currency"), 1))
        least = max(map(Decimal, agreement.get("minimum_transfer_amount", {}).values()), default=0)
        whole = "part" not in params.get("notice", {})
        ample = whole and Decimal(answer.get("close_out_value") or 0) > 2 * least * rate
        idle |= {"minimum_transfer_amount"} if ample or not params.get("return_demanded") else set()
    return {name: each for name, each in agreement.items() if name not in idle}


def _stand_ins(agreement: Json, params: Json) -> Iterator[Json]:
    """In place of another calendar: the fewest days that it could close, and then the most."""
    others = [each for each in agreement.get("calendars") or () if each not in CALENDARS]
    if not others:
        yield agreement
        return
    known = [each for each in agreement["calendars"] if each in CALENDARS]
    if params.keys() & {"transactions", "margin"}:
        yield agreement | {"calendars": known}  # no days are counted in a book
        return
    text = json.dumps(params | {"agreement": None, "securities": None})
    stated = {int(year) for year in re.findall(r'"(20[0-9]{2})-[0-9]{2}', text)}
    years = {year + step for year in stated for step in (-1, 0, 1)}.intersection(YEARS)
    for closed in (regular_holidays, _possible_holidays):
        days = {str(day) for each in others for year in years for day in closed(each, year)}
        yield agreement | {
            "calendars": known,
            "holidays": [*agreement.get("holidays", ()), *sorted(filter(_in_years, days))],
        }


def doubts_left(question: str, params: Json) -> set[str]:
    """Those that bear on this question. Raises as the reference does."""
    answer = ask(question, params).to_json(working=False)
    found: set[str] = set()
    for agreement in _stand_ins(_as_it_bears(question, params, answer), params):
        other = params | {"agreement": agreement}
        found |= all_doubts(question, other)
        if ask(question, other).to_json(working=False) != answer:
            found.add("a day on which lists of holidays may differ")
    return found


def is_fair(question: str, params: Json) -> bool:
    if settled(question, params):
        return True
    try:
        answer = ask(question, params).to_json(working=False)
        for agreement in _stand_ins(_as_it_bears(question, params, answer), params):
            other = params | {"agreement": agreement}
            if other == params or not settled(question, other):
                return False
            if ask(question, other).to_json(working=False) != answer:
                return False
    except (Refusal, Unsupported):
        return False
    return True


def is_fair_at_a_limit(question: str, params: Json) -> bool:
    """No double holds a minimum of 77,777.77, yet a bank that signed one must be asked at it.

    As in the scenarios, whole minor units are then expected to add up exactly.
    """
    try:
        answer = ask(question, params)
        amounts = [line.amount for line in answer.working if line.amount]
        whole = all(each == rounded(each, answer.currency) for each in amounts)
        return whole and doubts_left(question, params) <= {TIE}
    except (Refusal, Unsupported):
        return False
