"""What the pictures show. Every point is an answer of the reference; the templates only draw."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from itertools import groupby
from typing import ClassVar, NamedTuple
from zoneinfo import ZoneInfo

from margin_reference import Refusal, Unsupported, ask
from margin_reference.registry import load_edition

from ..suite.cases import Json

_MONDAY, _THURSDAY = date(2026, 3, 2), date(2026, 3, 5)
_MINUTES_IN_DAY = 24 * 60
_THRESHOLD, _MINIMUM, _LARGEST, _STEP = 200_000, 100_000, 600_000, 10_000


def _agreement(edition: str, **elections: object) -> Json:
    return {"edition": edition, "base_currency": "EUR", "calendars": ["TARGET"], **elections}


def _place(zone: ZoneInfo) -> str:
    return zone.key.rpartition("/")[2].replace("_", " ")


class Span(NamedTuple):
    """A part of the day, as shares of it, in which every call falls due on one weekday."""

    start: float
    end: float
    clock: str
    due: str
    days_later: int
    #: The due day of a call received on the very stroke of `clock`.
    on_the_stroke: str


@dataclass(frozen=True)
class CutOff:
    kind: ClassVar[str] = "cut_off"
    cite: str
    place: str
    spans: list[Span]


class Event(NamedTuple):
    day: date
    lines: tuple[str, ...]


@dataclass(frozen=True)
class Timetable:
    kind: ClassVar[str] = "timetable"
    cite: str
    place: str
    #: Each day from the first to the last. One without lines has no deadline.
    days: list[Event]


@dataclass(frozen=True)
class CallChart:
    kind: ClassVar[str] = "call_chart"
    cite: str
    threshold: int
    minimum: int
    largest: int
    #: Each exposure with its call, from the first exposure at which there is one.
    calls: list[tuple[int, int]]
    #: The largest exposure that was tried and gave no call.
    last_nil: int


Picture = CutOff | Timetable | CallChart


def _cut_off(edition: str) -> CutOff:
    rules = load_edition(edition)
    midnight = datetime.combine(_MONDAY, time(), rules.zone)

    def due(minute: int, second: int = 30) -> date:
        received = midnight + timedelta(minutes=minute, seconds=second)
        params = {"agreement": _agreement(edition), "received_at": received.isoformat()}
        return date.fromisoformat(ask("transfer_deadline", params).to_json()["due_date"])

    spans = []
    for day, run in groupby(range(_MINUTES_IN_DAY), key=due):
        minutes = list(run)
        start, end = minutes[0], minutes[-1] + 1
        shares = start / _MINUTES_IN_DAY, end / _MINUTES_IN_DAY
        clock, later = f"{start // 60:02}:{start % 60:02}", (day - _MONDAY).days
        spans.append(Span(*shares, clock, f"{day:%A}", later, f"{due(start, 0):%A}"))
    return CutOff(rules.cite("deadline"), _place(rules.zone), spans)


def _timetable(edition: str) -> Timetable:
    zone, due = load_edition(edition).zone, _THURSDAY.isoformat()
    facts = {"agent_figure": "500000", "disputing_figure": "300000"}
    answer = ask(
        "dispute", {"agreement": _agreement(edition), "due_date": due, "objected_on": due, **facts}
    )
    result = answer.to_json()
    lines: dict[date, list[str]] = {_THURSDAY: ["Due Date: the last day to object"]}
    if moves := result["undisputed_by"]:
        lines.setdefault(date.fromisoformat(moves), []).append("The undisputed amount moves")
    for field, words in (
        ("resolution_time", ("Resolution Time", "Consultation ends")),
        ("results_by", ("Recalculation is due", "The agent notifies the new figure")),
    ):
        if result[field]:
            when = datetime.fromisoformat(result[field]).astimezone(zone)
            lines.setdefault(when.date(), []).extend([f"{when:%H:%M}: {words[0]}", words[1]])
    days = [_THURSDAY + timedelta(n) for n in range((max(lines) - _THURSDAY).days + 1)]
    events = [Event(day, tuple(lines.get(day, ()))) for day in days]
    return Timetable(answer.working[0].clause, _place(zone), events)


def _call_chart(edition: str) -> CallChart:
    rules = load_edition(edition)
    threshold = 0 if "exposure_threshold" in rules.lacks else _THRESHOLD
    agreement = _agreement(edition, minimum_transfer_amount={"A": str(_MINIMUM)})
    if threshold:
        agreement["exposure_threshold"] = {"A": str(threshold)}

    def call(exposure: int) -> int:
        swap = {"id": "T1", "type": "derivative", "currency": "EUR", "value": str(exposure)}
        params = {"agreement": agreement, "valuation_date": str(_MONDAY), "transactions": [swap]}
        groups = ask("margin_call", params).to_json()["groups"]
        return int(sum(Decimal(g["transfer"]["amount"]) for g in groups if g["transfer"]))

    # A euro above each round figure shows on which side of it the call jumps.
    points = [(x, call(x)) for step in range(0, _LARGEST + 1, _STEP) for x in (step, step + 1)]
    last_nil = max((exposure for exposure, called in points if not called), default=0)
    calls = [point for point in points if point[0] > last_nil]
    return CallChart(rules.cite("limits"), threshold, _MINIMUM, _LARGEST, calls, last_nil)


def pictures_of(edition: str) -> list[Picture]:
    """Those for which the edition has a rule."""
    pictures: list[Picture] = []
    for draw in (_cut_off, _call_chart, _timetable):
        try:
            pictures.append(draw(edition))
        except (Refusal, Unsupported):
            continue
    return pictures
