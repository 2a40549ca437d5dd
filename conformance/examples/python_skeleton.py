"""An adapter to copy. It answers one question, transfer_deadline, under ema-2020."""

import json
import sys
from datetime import date, datetime, time, timedelta
from typing import Any
from zoneinfo import ZoneInfo

ABOUT = {"name": "Python skeleton", "version": "1", "protocol": 1}
CLOSED = {  # beside Good Friday and Easter Monday, as they have stood since 2016
    "TARGET": "01-01 05-01 12-25 12-26",
    "CZ": "01-01 05-01 05-08 07-05 07-06 09-28 10-28 11-17 12-24 12-25 12-26",
}


def is_business_day(day: date, agreement: dict[str, Any]) -> bool:
    golden, century = day.year % 19, day.year // 100
    moon = (19 * golden + 15 + century - century // 4 - (8 * century + 13) // 25) % 30
    full_moon = date(day.year, 3, 21) + timedelta(moon - (moon + golden // 11) // 29)
    easter = full_moon + timedelta(7 - full_moon.isoweekday() % 7)
    at_easter = (day - easter).days in (-2, 1)
    closed = any(at_easter or f"{day:%m-%d}" in CLOSED[each] for each in agreement["calendars"])
    return day.weekday() < 5 and not closed and str(day) not in agreement.get("holidays", [])


def reply(question: str, params: Any) -> dict[str, Any]:
    if question == "describe":
        return {"result": ABOUT | {"editions": ["ema-2020"], "questions": ["transfer_deadline"]}}
    agreement = params["agreement"]
    if (question, agreement["edition"]) != ("transfer_deadline", "ema-2020"):
        return {"error": {"code": -32601, "message": "not answered"}}
    if "calendars" not in agreement:
        return {"error": {"code": 1, "message": "no calendars", "data": {"reason": "missing"}}}
    received = datetime.fromisoformat(params["received_at"]).astimezone(ZoneInfo("Europe/Brussels"))
    if received.year < 2016 or set(agreement["calendars"]) - set(CLOSED):
        return {"error": {"code": -32601, "message": "unknown calendar"}}
    # Section 2(2): that day if before the Notification Time, or else the next Business Day.
    in_time = received.time() < time.fromisoformat(agreement.get("notification_time", "12:00"))
    due = received.date() + timedelta(0 if in_time else 1)
    while not is_business_day(due, agreement):
        due += timedelta(1)
    return {"result": {"due_date": str(due)}}


for line in sys.stdin.buffer:
    request = json.loads(line)
    answer = reply(request["method"], request.get("params"))
    print(json.dumps({"jsonrpc": "2.0", "id": request["id"]} | answer), flush=True)
