"""Expected against actual, for one answer."""

from collections.abc import Collection
from datetime import date, datetime
from decimal import Decimal
from typing import Any, NamedTuple, TypeVar

from pydantic import ValidationError

from margin_reference.model.agreement import Agreement
from margin_reference.model.answers import Result
from margin_reference.model.protocol import QUESTIONS
from margin_reference.model.validation import problems_in
from margin_reference.rules.business_days import (
    business_day_after,
    business_day_before,
    is_business_day,
)
from margin_reference.rules.interest import month_end
from margin_reference.rules.money import ARITHMETIC, minor_unit

Json = dict[str, Any]
Model = TypeVar("Model", bound=Result)
# Entries of a list are paired by these fields, since only payments come in a fixed order.
_IDENTITY = ("group", "ground", "due_date", "annex", "asset", "from")
_FOR_DAYS = ("edition", "base_currency", "calendars", "holidays")
EXPOSURES = ("net_exposure", "adjusted_net_exposure", "final_exposure")


class Difference(NamedTuple):
    field: str
    expected: str
    actual: str


class Malformed(Exception):
    """The result is not of the shape that the protocol gives for the question."""


def validated(model: type[Model], result: object) -> Model:
    try:
        return model.model_validate(result)
    except ValidationError as error:
        problems = [p._replace(path=("result", *p.path)) for p in problems_in(error)[:5]]
        raise Malformed("; ".join(map(str, problems))) from None


def read_result(question: str, result: object, transfers_only: bool = False) -> Json:
    """The fields that the protocol specifies, with typed values and the defaults filled in."""
    if transfers_only and isinstance(result, dict):
        # Stand-ins for the exposures, which are taken out again.
        nil, groups = dict.fromkeys(EXPOSURES, 0), result.get("groups")
        if isinstance(groups, list):
            nil["groups"] = [  # type: ignore[assignment]
                {"transfer": None} | each | nil if isinstance(each, dict) else each
                for each in groups
            ]
        result = result | nil
    typed: Json = _fields(validated(QUESTIONS[question].result, result))
    return only_transfers(typed) if transfers_only else typed


def only_transfers(answer: Json) -> Json:
    """An answer, or what is expected of one, without exposures or a group that has no call."""
    kept = {name: each for name, each in answer.items() if name not in EXPOSURES}
    if "groups" in kept:
        kept["groups"] = [only_transfers(each) for each in kept["groups"] if each.get("transfer")]
    return kept


def _fields(value: Any) -> Any:
    if isinstance(value, Result):
        return {name.rstrip("_"): _fields(each) for name, each in vars(value).items()}
    return [_fields(each) for each in value] if isinstance(value, list) else value


def answer_without(answer: Json, names: Collection[str | None]) -> Json:
    """Without the entries for these groups."""
    lists = answer.keys() & {"groups", "returns"}
    return answer | {n: [each for each in answer[n] if each["group"] not in names] for n in lists}


def shown(value: Any) -> str:
    """A value in a few words, for a person."""
    if isinstance(value, dict):
        if {"from", "to", "amount"} <= value.keys():
            rest = [shown(v) for k, v in value.items() if k not in ("from", "to", "amount")]
            moved = f"{shown(value['amount'])} from {value['from']} to {value['to']}"
            return f"{moved} ({', '.join(rest)})" if rest else moved
        return ", ".join(f"{name} {shown(each)}" for name, each in value.items())
    if isinstance(value, list):
        return "; ".join(map(shown, value[:20])) or "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, date):
        return value.isoformat()
    return "none" if value is None else str(value)[:200]


def differences(
    expected: Json, actual: Json, currency: str, *, exact: bool = False
) -> list[Difference]:
    """Where a result from `read_result` departs from the part of one that is expected."""
    return _compare("", expected, actual, Decimal(0) if exact else minor_unit(currency))


def with_month_end_unmoved(params: Json, expected: Json, actual: Json) -> Json:
    """Interest for a month that ends on a closed day may be paid on either Business Day beside it.

    Gives the answer with such a payment put back on the month's end.
    """
    if not (expected.get("payments") and actual.get("payments")):
        return actual
    *earlier, last = actual["payments"]
    due = date.fromisoformat(expected["payments"][-1]["date"])
    stated = params.get("agreement", {})  # an old report keeps none for a scenario
    agreed = stated.keys() & {"business_day_convention", "interest_dates", "interest_schedule"}
    if last["date"] == due or due != month_end(due) or agreed or "calendars" not in stated:
        return actual
    days = Agreement.model_validate({name: stated[name] for name in _FOR_DAYS if name in stated})
    beside = business_day_before(days, due), business_day_after(days, due)
    if is_business_day(days, due) or last["date"] not in beside:
        return actual
    return actual | {"payments": [*earlier, last | {"date": due}]}


def _compare(field: str, expected: Any, actual: Any, unit: Decimal) -> list[Difference]:
    if isinstance(expected, dict) and isinstance(actual, dict):
        found = [
            difference
            for name, each in expected.items()
            for difference in _compare(f"{field}.{name}".lstrip("."), each, actual[name], unit)
        ]
        if "amount" not in expected:
            return found
        # Whether a transfer is due is exact, so a nil or negative one is never near enough.
        same = not found and actual["amount"] > 0
    elif isinstance(expected, list) and isinstance(actual, list):
        if any(isinstance(each, dict) for each in expected + actual):
            return _compare_entries(field, expected, actual, unit)
        same = sorted(expected) == sorted(actual)
    elif expected is None or actual is None:
        same = expected is actual or expected is False  # a flag that is false may be left out
    elif isinstance(actual, Decimal):
        same = _near(field, Decimal(expected), actual, unit)
    elif isinstance(actual, datetime):
        same = datetime.fromisoformat(expected) == actual
    elif isinstance(actual, date):
        same = expected == actual.isoformat()
    else:
        same = expected == actual
    return [] if same else [Difference(field, shown(expected), shown(actual))]


def _near(field: str, expected: Decimal, actual: Decimal, unit: Decimal) -> bool:
    if field == "shortfall" and (expected == 0) != (actual == 0):
        return False  # it says whether more is due
    return ARITHMETIC.subtract(actual, expected).copy_abs() <= unit


def _with_uncalled(side: list[Json], other: list[Json]) -> list[Json]:
    """Where only transfers are compared, a group that is left out has no call."""
    absent = {each["group"] for each in other} - {each["group"] for each in side}
    return side + [{"group": name, "transfer": None} for name in sorted(absent)]


def _compare_entries(
    field: str, expected: list[Json], actual: list[Json], unit: Decimal
) -> list[Difference]:
    def name(place: int, entry: Json) -> str:
        if field == "payments":
            return str(place + 1)
        return ", ".join(shown(entry[key]) for key in _IDENTITY if key in entry)

    if field == "groups" and all(
        len(each) == 2 and each.get("transfer") for each in expected + actual
    ):
        expected, actual = _with_uncalled(expected, actual), _with_uncalled(actual, expected)
    wanted = {name(place, entry): entry for place, entry in enumerate(expected)}
    found = []
    for place, entry in enumerate(actual):
        key = name(place, entry)
        if key in wanted:
            found += _compare(f"{field}[{key}]", wanted.pop(key), entry, unit)
        else:
            found.append(Difference(f"{field}[{key}]", "no such entry", shown(entry)))
    found += [
        Difference(f"{field}[{key}]", shown(each), "no entry") for key, each in wanted.items()
    ]
    return found[:50]
