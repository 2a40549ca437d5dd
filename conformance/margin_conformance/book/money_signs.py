"""Currency signs in amounts, and the codes of minor units such as pence."""

import re
from typing import Self

from margin_reference.rules.money import minor_unit

#: Each is a hundredth of its currency.
MINOR_UNITS = {"GBX": "GBP", "ZAC": "ZAR", "ILA": "ILS", "USX": "USD", "EUX": "EUR"}
#: Market data tell these from the whole currency by their last letter's case alone.
_BY_CASE = {"GBp": "GBX", "ILs": "ILA", "ZAr": "ZAC", "USd": "USX", "USc": "USX", "EUr": "EUX"}
_SIGNS = {
    "€": "EUR",
    "£": "GBP",
    "p": "GBX",
    "$": "USD CAD AUD NZD HKD SGD MXN",
    "US$": "USD",
    "¥": "JPY CNY CNH",
    "Kč": "CZK",
    "Kc": "CZK",
    "zł": "PLN",
    "Ft": "HUF",
    "kr": "SEK NOK DKK ISK",
    "kr.": "SEK NOK DKK ISK",
    "Fr.": "CHF",
    "lei": "RON",
}
_SIGN = re.compile("|".join(["[A-Z]{2}[A-Za-z](?!\\$)", *map(re.escape, sorted(_SIGNS)[::-1])]))
_OUTSIDE = re.compile(r"[-−–+( ]*|[-−) ]*").fullmatch


class Marked(str):
    """A number that was written with a sign: of a currency, or of per cent."""

    sign: str

    def __new__(cls, number: str, sign: str) -> Self:
        marked = super().__new__(cls, number)
        marked.sign = sign
        return marked


def is_currency(code: str) -> bool:
    try:
        return bool(minor_unit(code))
    except LookupError:
        return False


def currency_code(text: str) -> str:
    """In capitals, unless that would turn pence into pounds."""
    code = _BY_CASE.get(text, text.upper())
    if not re.fullmatch("[A-Z]{3}", code):
        advice = f"; write {_SIGNS[text].split()[0]}" if text in _SIGNS else " such as EUR"
        raise ValueError(f"{text[:60]!r} is not a currency code{advice}")
    return code


def currencies_of(sign: str) -> list[str]:
    if sign in _SIGNS:
        return _SIGNS[sign].split()
    code = _BY_CASE.get(sign, sign)
    return [code] if code in MINOR_UNITS or is_currency(code) else []


def without_sign(text: str) -> tuple[str, str] | None:
    """The number, and the currency sign that stands before or after it."""
    if (found := _SIGN.search(text)) and currencies_of(found[0]):
        before, after = text[: found.start()], text[found.end() :]
        if bool(_OUTSIDE(before)) != bool(_OUTSIDE(after)):
            return before.strip() + after.strip(), found[0]
    return None


def sign_in(heading: str) -> str | None:
    found = re.findall(r"[€£$¥%]|(?<![A-Za-z])[A-Z]{3}(?![A-Za-z])", heading)
    return next((each for each in found if len(each) == 1 or is_currency(each)), None)
