"""Figures, dates and sentences as a lawyer would write them."""

import unicodedata
from datetime import date
from decimal import Decimal


def figure(amount: Decimal | str) -> str:
    """Without its decimals where they are all zero."""
    number = Decimal(amount)
    return f"{int(number):,}" if number == int(number) else f"{number:,f}"


def money(currency: str, amount: Decimal | str) -> str:
    return f"{currency} {figure(amount)}"


def day(iso: str, *, weekday: bool = True) -> str:
    when = date.fromisoformat(iso[:10])
    return f"{f'{when:%A} ' if weekday else ''}{when.day} {when:%B %Y}"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def unaccented(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))


def sentence(text: str) -> str:
    return f"{capitalised(text)}."
