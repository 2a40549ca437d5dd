"""Numbers as people write them, restated as the protocol writes them."""

import re
from decimal import Context, Decimal

from .faults import quoted


class Ambiguous(Exception):
    """The value means one thing under each of two conventions."""

    def __init__(self, meanings: dict[str, str]) -> None:
        self.meanings = meanings


#: Wide enough that restating a figure never rounds it.
EXACT = Context(prec=100)
_WHOLE = re.compile(r"-?[0-9]+").fullmatch
_PLAIN = re.compile(r"-?[0-9]+\.(?:[0-9]{1,2}|[0-9]{4,})").fullmatch
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}").fullmatch
_EXPONENT = re.compile(r"[0-9]+([.,][0-9]+)?[eE][+-]?[0-9]{1,2}").fullmatch
_SPELLINGS = str.maketrans(dict.fromkeys("\u00a0\u202f\u2009'’", " ") | dict.fromkeys("−–", "-"))
_MARKS = {".": "point", ",": "comma"}
_OPPOSITE = {"point": "comma", "comma": "point"}
_FORMS = [
    re.compile(
        rf"(?P<whole>[0-9]*|[1-9][0-9]{{0,2}}(?P<gap>[ {gap}])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*)"
        rf"(?:(?P<mark>[{mark}])(?P<part>[0-9]+))?"
    ).fullmatch
    for mark, gap in (".,", ",.")
]


def _unsigned(text: str) -> tuple[str, str]:
    if text.startswith("(") and text.endswith(")"):
        return "-", text[1:-1].strip()
    if text.startswith(("-", "+")):
        return text[0].strip("+"), text[1:].lstrip()
    return ("-", text[:-1].rstrip()) if text.endswith("-") else ("", text)


def read_number(text: str, *, thousands: bool = True) -> tuple[str, str | None]:
    """The number, and the decimal mark that it proves its file to use, if it proves one.

    Without `thousands`, a lone point or comma is the decimal mark, as it is in any percentage.
    """
    if _WHOLE(text):
        return text, None
    if _PLAIN(text):
        return text, "point"
    # "1 000,-" is how a whole sum is written in Prague and Zurich.
    sign, digits = _unsigned(re.sub(r"(?<=\d)[.,]-$", "", text.translate(_SPELLINGS)))
    if _EITHER(digits):
        mark, decimal = _MARKS[digits[-4]], f"{sign}{digits[:-4]}.{digits[-3:]}"
        if not thousands:
            return decimal, mark
        raise Ambiguous({mark: decimal, _OPPOSITE[mark]: decimal.replace(".", "")})
    for form in _FORMS:
        if digits and (found := form(digits)):
            whole, gap, mark, part = found.group("whole", "gap", "mark", "part")
            whole = whole.replace(gap, "") if gap else whole or "0"
            if mark:
                return f"{sign}{whole}.{part}", _MARKS[mark]
            return sign + whole, _OPPOSITE[_MARKS[gap]] if gap in _MARKS else None
    if _EXPONENT(digits):
        number = Decimal(sign + digits.replace(",", "."))
        if int(number.as_tuple().exponent) > 0:  # its digits stop short of the units
            raise ValueError(
                f"{quoted(text)} may have lost digits when a spreadsheet shortened it; "
                "write the number in full"
            )
        return f"{number:f}", None
    raise ValueError(f"{quoted(text)} is not a number")


def from_binary(number: float) -> Decimal:
    """A spreadsheet's number as the shortest decimal that gives it back, to 20 places."""
    shortest = Decimal(repr(number))
    if not shortest.is_finite():
        raise ValueError(f"{number} is not a number")
    if shortest == shortest.to_integral_value():
        return Decimal(int(shortest))
    return Decimal(f"{shortest:.20f}".rstrip("0"))


def without_noise(number: str, *, money: bool) -> str:
    """Binary arithmetic leaves 50000.000000000116 for 50000, which would exceed a minimum.

    Only a figure with about as many digits as a binary number holds is touched. A difference
    keeps the noise of the larger figures that it came from, so money is allowed more of it.
    """
    exact = Decimal(number)
    if "." not in number or not 14 <= len(exact.as_tuple().digits) <= 17:
        return number
    if money and abs(exact - (cents := round(exact, 2))) < Decimal("0.00002"):
        return f"{cents + 0:f}"
    short = Context(prec=13).normalize(exact)
    return f"{short:f}" if not money and len(short.as_tuple().digits) <= 9 else number
