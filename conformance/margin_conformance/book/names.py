"""Names that are nearly those of the agreement, and so would count for nothing."""

import re
from collections.abc import Collection, Iterable
from difflib import get_close_matches

from .columns import plain
from .faults import quoted, some
from .intake import Intake
from .table import Table

_ISIN = re.compile(r"[A-Z]{2}[A-Z0-9]{9}\d").fullmatch
#: The most names that are compared letter by letter with those of the agreement.
_COMPARED = 200


def _skeleton(name: object) -> str:
    return plain(name).translate(str.maketrans("oil", "011"))


def slips(written: Iterable[str], known: Iterable[str]) -> dict[str, str]:
    """Each name that is not known, with the known one that it nearly is."""
    unknown = set(written) - (names := set(known))
    alike = {_skeleton(name): name for name in names} if unknown else {}
    return {name: alike[_skeleton(name)] for name in unknown if _skeleton(name) in alike}


def check_names(
    table: Table, column: str, known: Iterable[str], where: str, intake: Intake
) -> None:
    """A name that differs from a known one only as a slip of the pen would count for nothing."""
    found = slips((str(record[column]) for record in table.records if column in record), known)
    for index, record in enumerate(table.records if found else ()):
        if meant := found.get(str(record.get(column))):
            cause = f"{quoted(record[column])} is not in {where}; it is probably {quoted(meant)}"
            intake.doubt(table.place(index, column), "names", cause)


def check_unlisted(
    margin: Table, listed: Collection[str], known: Collection[str], intake: Intake
) -> None:
    """Margin that is not listed counts as nil. `known` is each name that the market data have."""
    names = {str(each["security"]) for each in margin.records if "security" in each} - {*listed}
    names -= slips(names, listed).keys()  # which are reported as such
    # A listed security that has a price of its own is not the one that is held.
    idle = [name for name in listed if name not in known]
    causes = {}
    for count, name in enumerate(sorted(names)):
        if name not in known:
            causes[name] = (
                "is neither eligible nor priced, and would count as nil; it is probably misnamed"
            )
        elif count < _COMPARED and (meant := _other_names(name, idle)):
            causes[name] = (
                "is not in the agreement's eligible securities, and would count as nil; it is"
                f" probably {'one of ' * (len(meant) > 1)}{some(map(quoted, meant))}"
            )
    for index, record in enumerate(margin.records if causes else ()):
        if cause := causes.get(str(record.get("security"))):
            cause = f"{quoted(record['security'])} {cause}"
            intake.doubt(margin.place(index, "security"), "names", cause)


def _other_names(name: str, listed: list[str]) -> list[str]:
    """Those that may be the same security: misspelt, or by its name and not by its ISIN."""
    if _ISIN(name):
        codes = [each for each in listed if _ISIN(each)]
        if not codes:
            return listed
        mistyped = [each for each in codes if _is_sound(each) != _is_sound(name)]
        return get_close_matches(name, mistyped, n=1, cutoff=0.9)
    if all(map(_ISIN, listed)):
        return listed
    # Bonds of one issuer differ only in their figures, so those must agree.
    alike = {plain(each): each for each in listed if _figures(each) == _figures(name)}
    same = [each for key, each in alike.items() if sorted(key) == sorted(plain(name))]
    return same or [alike[e] for e in get_close_matches(plain(name), alike, n=1, cutoff=0.8)]


def _figures(name: str) -> list[str]:
    return re.findall(r"\d+", re.sub(r"(?<!\d)20(?=\d\d(?!\d))", "", name))


def _is_sound(isin: str) -> bool:
    """Whether its check digit is right."""
    digits = map(int, "".join(str(int(each, 36)) for each in isin)[::-1])
    return sum(sum(divmod(each * (1 + at % 2), 10)) for at, each in enumerate(digits)) % 10 == 0
