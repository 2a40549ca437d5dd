"""A wrong answer in words, and what it comes to in money or days."""

import re
from collections.abc import Iterable, Sequence
from datetime import date, datetime, timedelta
from decimal import Decimal

from ..compare import Difference

_FIGURE = r"-?\d+(?:\.\d+)?(?:E[+-]?\d{1,3})?"
_TRANSFER = re.compile(rf"({_FIGURE}) from ([AB]) to ([AB])(?: \((.*)\))?")
_DAY = re.compile(r"\d{4}-\d\d-\d\d")
_NOTHING = ("none", "no entry", "no such entry")
_TERMS = {
    "net_exposure": "the Net Exposure",
    "adjusted_net_exposure": "the Adjusted Net Exposure",
    "market_value": "the Market Value",
    "margin_value": "the Margin Value",
    "values_as_of.date": "the day of the values used",
}


def money(amount: Decimal, currency: str) -> str:
    """With two places, or the more that show a difference."""
    if amount.adjusted() > 30:
        return f"{currency} {amount:.2E}".strip()
    places = len(f"{amount:f}".partition(".")[2].rstrip("0"))
    return f"{currency} {amount:,.{min(max(places, 2), 6)}f}".strip()


def _moment(text: str) -> datetime | None:
    try:
        return datetime.fromisoformat(text) if "T" in text else None
    except ValueError:
        return None


def _value(text: str, currency: str) -> str:
    if re.fullmatch(_FIGURE, text):
        return money(Decimal(text), currency)
    if _DAY.fullmatch(text):
        day = date.fromisoformat(text)
        return f"{day:%A} {day.day} {day:%B %Y}"
    if moment := _moment(text):
        return f"{moment:%H:%M} ({moment.tzname()}) on {_value(text[:10], currency)}"
    return text


def _moves(text: str, currency: str) -> str:
    if not (moved := _TRANSFER.search(text)):
        return "nothing"
    more = f" ({_value(moved[4], currency)})" if moved[4] else ""
    return f"{money(Decimal(moved[1]), currency)} from Party {moved[2]} to Party {moved[3]}{more}"


def value_in_words(text: str, currency: str) -> str:
    """One side of a difference."""
    if _TRANSFER.search(text):
        return _moves(text, currency)
    return "none" if text in _NOTHING else _value(text, currency)


def name_in_words(field: str) -> str:
    """The field of a difference, with the entry that it belongs to."""
    entry = re.fullmatch(r"(\w+)\[(.*)\]\.?([\w.]*)", field, re.DOTALL)
    name = (entry[3] or entry[1].removesuffix("s")) if entry else field
    term = _TERMS.get(name, name.replace(".", ": ")).removeprefix("the ")
    which = entry[2].strip(", ") if entry else ""
    return (f"{term} ({which})" if which else term).replace("_", " ")


def in_words(difference: Difference, currency: str) -> str:
    field, expected, actual = difference
    entry = re.fullmatch(r"(\w+)\[(.*)\]\.?([\w.]*)", field, re.DOTALL)
    lead, name = "", field
    if entry:
        known = re.fullmatch("[a-z_]+", entry[2]) and entry[1] == "groups"
        lead = entry[2].replace("_", " ") if known else f"{entry[1].removesuffix('s')} {entry[2]}"
        lead, name = f"{lead}: ", entry[3]
    elif field != "transfer" and any(map(_TRANSFER.fullmatch, (expected, actual))):
        lead = f"{field.replace('_', ' ')}: "
    if moved := _TRANSFER.fullmatch(expected):
        verb = "pay" if field.startswith("payments") else "transfer"
        more = f" ({_value(moved[4], currency)})" if moved[4] else ""
        amount = money(Decimal(moved[1]), currency)
        right = f"Party {moved[2]} should {verb} {amount} to Party {moved[3]}{more}"
        given = _moves(actual, currency)
    elif _TRANSFER.fullmatch(actual):
        right, given = "nothing should be transferred", _moves(actual, currency)
    elif not name:
        right = "there should be no such entry" if expected in _NOTHING else "it should be listed"
        given = "one" if expected in _NOTHING else "no entry"
    else:
        term = _TERMS.get(
            name, f"`{name}`" if expected in ("yes", "no") else f"the {name.replace('_', ' ')}"
        )
        right, given = f"{term} should be {_value(expected, currency)}", _value(actual, currency)
    sentence = f"{lead}{right}. The system gave {given}."
    return sentence[0].upper() + sentence[1:]


def telling_first(differences: Iterable[Difference]) -> list[Difference]:
    """What would move matters more than the exposure behind it."""
    return sorted(differences, key=lambda d: not _TRANSFER.search(f"{d.expected} {d.actual}"))


def signed(text: str) -> Decimal | None:
    if moved := _TRANSFER.search(text):
        return Decimal(moved[1]) * (1 if moved[3] == "A" else -1)
    if re.fullmatch(_FIGURE, text):
        return Decimal(text)
    return Decimal(0) if text in _NOTHING else None


def _apart(expected: str, actual: str) -> timedelta:
    if (one := _moment(expected)) and (other := _moment(actual)):
        return abs(one - other)
    if (first := _DAY.search(expected)) and (second := _DAY.search(actual)):
        return abs(date.fromisoformat(first[0]) - date.fromisoformat(second[0]))
    return timedelta()


def largest(found: Sequence[tuple[Difference, str]]) -> dict[str, str]:
    """By currency, and under `days`, the largest of these differences, each with its currency."""
    sizes: dict[str, Decimal] = {}
    for (_, expected, actual), currency in found:
        right, given = signed(expected), signed(actual)
        gap = abs(right - given) if right is not None and given is not None else Decimal(0)
        days = Decimal(int(_apart(expected, actual).total_seconds())) / 86_400
        for unit, size in ((currency, gap), ("days", days)):
            if unit and size > sizes.get(unit, 0):
                sizes[unit] = size
    return {unit: str(size) for unit, size in sizes.items()}


def largest_in_words(sizes: Iterable[tuple[str, str]]) -> str:
    """Currencies are not converted, so each has its own figure."""
    most: dict[str, Decimal] = {}
    for unit, size in sizes:
        most[unit] = max(most.get(unit, Decimal(0)), Decimal(size))
    days = most.pop("days", None)
    parts = [money(size, currency) for currency, size in most.items()]
    if days:
        count, unit = (days, "day") if days >= 1 else (days * 24, "hour")
        parts.append(f"{round(count, 2).normalize():,f} {unit}{'s' * (round(count, 2) != 1)}")
    return "; ".join(parts)
