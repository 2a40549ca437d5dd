"""Moves a question to where a Special Provision that was added to it can change the answer."""

from collections.abc import Callable
from datetime import date, time
from zoneinfo import ZoneInfo

from margin_reference.rules.business_days import SATURDAY

from ...suite.cases import Json
from .days import plus
from .sketch import Sketch
from .timing import instant_near


def _near_the_cut_off(sketch: Sketch, params: Json) -> None:
    params["agreement"].pop("notification_time", None)
    agreed, day = params["agreement"]["cut_off"], date.fromisoformat(params["received_at"][:10])
    clock, zone = time.fromisoformat(agreed["time"]), ZoneInfo(agreed["zone"])
    seconds = (0, 1, -1, sketch.between(-7200, 7200))
    params["received_at"] = instant_near(sketch, day, clock, zone, *seconds)


def _at_a_weekend(sketch: Sketch, params: Json) -> None:
    """A date is agreed for a weekend, often the last of its month."""
    day = date.fromisoformat(params.get("date") or f"{params['month']}-10")
    day = day.replace(day=27) if sketch.chance(60) else day
    saturday, agreement = plus(day, SATURDAY - day.weekday()), params["agreement"]
    closed = plus(saturday, sketch.between(0, 1))
    if "date" in params and sketch.takes("valuation_dates"):
        agreement["valuation_dates"] = [closed.isoformat()]
        params["date"] = plus(saturday, sketch.one_of((-1, 2))).isoformat()
    elif "month" in params and sketch.takes("interest_dates") and sketch.chance(60):
        agreement["interest_dates"] = [closed.isoformat(), plus(closed, 28).isoformat()]
        _fixed_from_the_start(sketch, params)


def _fixed_from_the_start(sketch: Sketch, params: Json) -> None:
    """A period over several months needs a fixing for each day on which cash was held."""
    if fixings := params.get("reference_rates"):
        first = min(fixings, key=lambda each: each["date"])
        first["date"] = min([first["date"], *(each["from"] for each in params["balances"])])


def _on_a_schedule(sketch: Sketch, params: Json) -> None:
    params["agreement"].pop("interest_dates", None)
    _fixed_from_the_start(sketch, params)


AIMS: dict[str, Callable[[Sketch, Json], None]] = {
    "cut_off": _near_the_cut_off,
    "business_day_convention": _at_a_weekend,
    "interest_schedule": _on_a_schedule,
}
