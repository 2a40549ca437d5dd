"""The kinds of value that a step can hold, and how each is read and written."""

import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from ..cases import Json
from . import days
from .days import ZONES, StepError

__all__ = ["TERMS", "Money", "Setting", "StepError", "Term", "amount_in", "choice", "negated"]

GROUPS = {
    "the repos": "repos",
    "the securities loans": "securities_loans",
    "the derivatives": "derivatives",
    "the deposits and loans": "deposits_and_loans",
}


class Money(NamedTuple):
    currency: str
    amount: str


class Setting(NamedTuple):
    """What a step says that the bare value does not: the currencies, and the annex's zone."""

    zone: ZoneInfo
    base: str
    limit: str = ""
    local: str = ""


class Term(NamedTuple):
    pattern: str
    read: Callable[[str], Any]
    write: Callable[[Any], str]
    examples: tuple[str, ...]
    #: For a sum that is kept as a bare amount, the field of `Setting` that names its currency.
    currency: str = ""
    several: bool = False

    def written(self, value: Any, setting: Setting) -> str:
        if self is TERMS["instant"]:
            return days.write_instant(value, setting.zone)
        return self.write(Money(getattr(setting, self.currency), value) if self.currency else value)


def negated(amount: str) -> str:
    if not amount.strip("-0."):
        return amount.lstrip("-")
    return amount[1:] if amount.startswith("-") else f"-{amount}"


def amount_in(currency: str, money: Money) -> str:
    if money.currency != currency:
        raise StepError(f"this amount must be in {currency}, not {money.currency}")
    return money.amount


def _number(text: str) -> str:
    return text.replace(",", "")


def _grouped(figure: str) -> str:
    return f"{Decimal(figure):,f}"


def _money(text: str) -> Money:
    return Money(text[:3], _number(text[4:]))


def _sum(money: Money) -> str:
    return f"{money.currency} {_grouped(money.amount)}"


def _exposure(text: str) -> Money:
    money = _money(text.partition(" in favour of ")[0])
    return money if text.endswith("A") else money._replace(amount=negated(money.amount))


def _favouring(money: Money) -> str:
    size = money._replace(amount=money.amount.lstrip("-"))
    return f"{_sum(size)} in favour of Party {'A' if size == money else 'B'}"


def _deduction(percentage: str) -> str:
    return negated(_number(percentage[:-1])) + "%"


def _asset(text: str) -> Json:
    if text.endswith('"'):
        quantity, security = text.split(" of ", 1)
        return {"security": security[1:-1], "quantity": _number(quantity)}
    return dict(_money(text.removesuffix(" in cash"))._asdict())


def _holding(item: Json) -> str:
    if "security" in item:
        return f'{_grouped(item["quantity"])} of "{item["security"]}"'
    return f"{_sum(Money(item['currency'], item['amount']))} in cash"


def choice(meanings: Mapping[str, Any]) -> Term:
    """One of these wordings. A value is written in the first that means it."""
    words = {value: text for text, value in reversed(list(meanings.items()))}
    pattern = "|".join(map(re.escape, meanings))
    first = tuple(text for text in meanings if text in words.values())
    return Term(pattern, meanings.__getitem__, words.__getitem__, first)


def several(term: Term, *examples: str, none: str | None = None) -> Term:
    one = f"(?:{term.pattern})"
    each = re.compile(f"({one})(?:, | and |$)")

    def write(values: list[Any]) -> str:
        *first, last = list(map(term.write, values)) or [none or ""]
        return f"{', '.join(first)} and {last}" if first else last

    return Term(
        f"{one}(?:(?:, | and ){one})*" + (f"|{none}" if none else ""),
        lambda text: [term.read(found[1]) for found in each.finditer(text)],
        write,
        examples,
        several=True,
    )


_NUMBER = r"(?:[0-9]{1,3}(?:,[0-9]{3})+|[0-9]+)(?:\.[0-9]+)?"
_MONEY = f"[A-Z]{{3}} {_NUMBER}"
# Names are checked as they are read: listing them here would slow every pattern's compilation.
_MONTH = "[A-Z][a-z]+ [0-9]{4}"
_DAY = f"(?:[A-Z][a-z]+day )?[0-9]{{1,2}} {_MONTH}"
_ZONE = f"(?:{'|'.join(ZONES)}|UTC[+-][0-9]{{2}}:[0-9]{{2}})"

_PARTIES = {"Party A": "A", "Party B": "B"}
_SUM = Term(_MONEY, _money, _sum, ("EUR 100,000", "EUR 250,000.50"))
_SIGNED = Term(f"[A-Z]{{3}} -?{_NUMBER}", _money, _sum, ("EUR -500", "EUR 500"))
_DATE = Term(_DAY, days.read_day, days.write_day, ("2 March 2026", "Monday 9 March 2026"))
_NAME = Term('"[^"]+"', lambda text: text[1:-1], '"{}"'.format, ('"Bund 2030"',))
_CURRENCY = Term("[A-Z]{3}", str, str, ("USD",))
_BY_TYPE = {name: words for words, name in GROUPS.items()}

TERMS = {
    "party": choice(_PARTIES),
    "parties": several(choice(_PARTIES), "Party B", "Party A and Party B", "nobody", none="nobody"),
    "agents": several(
        choice(_PARTIES | {"a third party": "third_party"}), "Party A and Party B", "a third party"
    ),
    "money": _SUM,
    "signed": _SIGNED,
    "base": _SUM._replace(currency="base"),
    "signed_base": _SIGNED._replace(currency="base"),
    "limit": _SUM._replace(currency="limit"),
    "local": _SUM._replace(currency="local"),
    "signed_local": _SIGNED._replace(currency="local"),
    "exposure": Term(
        f"{_MONEY} in favour of Party [AB]",
        _exposure,
        _favouring,
        ("EUR 100,000 in favour of Party A",),
        currency="base",
    ),
    "currency": _CURRENCY,
    "currencies": several(_CURRENCY, "EUR and USD"),
    "number": Term(_NUMBER, _number, _grouped, ("1,000",)),
    "signed_number": Term(f"-?{_NUMBER}", _number, _grouped, ("-1,000.5",)),
    "count": Term("[0-9]{1,9}", int, str, ("10",)),
    "percentage": Term(rf"-?{_NUMBER}%", _number, str, ("98%", "-0.5%")),
    "deduction": Term(rf"-?{_NUMBER}%", _deduction, _deduction, ("0.25%",)),
    "direction": choice(
        {"up": "up", "down": "down", "to the nearest": "nearest", "not at all": "none"}
        | {"nearest": "nearest", "none": "none"}
    ),
    "name": _NAME,
    "names": several(_NAME, '"Bund 2030" and "OAT 2031"'),
    "asset": Term(
        f"{_MONEY} in cash|{_NUMBER} of {_NAME.pattern}",
        _asset,
        _holding,
        ("EUR 500,000 in cash", '1,000 of "Bund 2030"'),
    ),
    "group": Term(
        f"{'|'.join(GROUPS)}|group {_NAME.pattern}",
        lambda text: GROUPS.get(text) or text[len('group "') : -1],
        lambda name: _BY_TYPE.get(name, f'group "{name}"'),
        (*GROUPS, 'group "Rates"'),
    ),
    "date": _DATE,
    "dates": several(_DATE, "2 March 2026, 9 March 2026 and 16 March 2026"),
    "month": Term(_MONTH, days.read_month, days.write_month, ("September 2022",)),
    "clock": Term("(?:[01][0-9]|2[0-3]):[0-5][0-9]", str, str, ("14:30",)),
    "instant": Term(
        rf"[0-9]{{2}}:[0-9]{{2}}(?::[0-9]{{2}}(?:\.[0-9]{{1,6}})?)? {_ZONE} on {_DAY}",
        days.read_instant,
        str,
        (
            "11:59:59 Brussels time on Monday 2 March 2026",
            *(f"09:00 {zone} on 2 March 2026" for zone in [*list(ZONES)[1:], "UTC+05:30"]),
        ),
    ),
    "calendars": several(Term("TARGET|[A-Z]{2}", str, str, ()), "TARGET", "TARGET and CZ"),
    "country": Term("[A-Z]{2}", str, str, ("CZ",)),
    "day_count": choice({"ACT/360": "ACT/360", "ACT/365": "ACT/365"}),
    "annex": choice({"this annex": "this", "another annex": "other"}),
    "moment": choice(
        dict.fromkeys(("close of business", "end of the day"), "close_of_business")
        | {"time of calculation": "time_of_calculation", "chosen time": "chosen_time"}
    ),
    "not": Term("(?: not)?", bool, lambda no: " not" * no, ("", " not")),
}
