"""Each kind of value, written as a step holds it."""

from collections.abc import Callable, Iterable
from datetime import date, datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

import iso4217

from ...suite.cases import Json
from ...suite.phrasebook.days import MONTHS, WEEKDAYS, ZONES
from ...suite.phrasebook.terms import GROUPS, negated

_GROUPS = {name: words for words, name in GROUPS.items()}
ANNEXES = {"this": "this annex", "other": "another annex"}


def number(figure: str) -> str:
    return f"{Decimal(figure):,f}"


def money(currency: str, amount: str) -> str:
    return f"{currency} {number(amount)}"


def party(letter: str) -> str:
    return "a third party" if letter == "third_party" else f"Party {letter}"


def favouring(currency: str, signed: str, link: str = "in favour of") -> str:
    """A figure signed from A's side, with the party that it favours."""
    size, letter = (negated(signed), "B") if signed.startswith("-") else (signed, "A")
    return f"{money(currency, size)} {link} {party(letter)}"


def exposure(currency: str, signed: str) -> str:
    return favouring(currency, signed) if Decimal(signed) else "zero"


def several(values: Iterable[str], word: Callable[[str], str] = str) -> str:
    *first, last = list(map(word, values)) or ["nobody"]
    return f"{', '.join(first)} and {last}" if first else last


def month(text: str) -> str:
    return f"{MONTHS[int(text[5:7]) - 1]} {text[:4]}"


def day(text: str) -> str:
    found = date.fromisoformat(text)
    return f"{WEEKDAYS[found.weekday()]} {found.day} {month(text)}"


def instant(text: str, home: ZoneInfo) -> str:
    """In the annex's zone if it has that offset, since the offset is part of the question."""
    moment = datetime.fromisoformat(text)
    zone = "UTC" if not moment.utcoffset() else f"UTC{moment.isoformat()[-6:]}"
    if moment.astimezone(home).utcoffset() == moment.utcoffset():
        zone = next((words for words, key in ZONES.items() if key == home.key), zone)
    return f"{moment.time().isoformat()} {zone} on {day(moment.date().isoformat())}"


def group(name: str) -> str:
    return _GROUPS.get(name, f'group "{name}"')


def for_group(holder: Json, link: str = "for") -> str:
    return f" {link} {group(holder['group'])}" if "group" in holder else ""


def asset(item: Json) -> str:
    if "security" in item:
        return f'{number(item["quantity"])} of "{item["security"]}"'
    return f"{money(item['currency'], item['amount'])} in cash"


def movement(entry: Json) -> str:
    """What moves in a Margin Offset, under which annex and when."""
    name, size = entry["asset"], entry["amount"]
    is_cash = name in iso4217.Currency.__members__ and name.isupper()
    moved = {"currency": name, "amount": size} if is_cash else {"security": name, "quantity": size}
    return f"{asset(moved)} under {ANNEXES[entry['annex']]} on {day(entry['due_date'])}"


def no(flag: object) -> str:
    return "" if flag else " not"
