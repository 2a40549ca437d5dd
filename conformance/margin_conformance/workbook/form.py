"""The cells in which a tester writes one case's answer.

They follow from the question alone, so that they give nothing of the answer away.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from datetime import date, datetime
from decimal import Decimal
from types import NoneType
from typing import Any, Literal, NamedTuple, cast, get_args, get_origin

from margin_reference import Refusal
from margin_reference.asking import read_facts
from margin_reference.model.answers import Calls, Claims, Result, Transfer
from margin_reference.model.protocol import OPTIONAL_ANSWERS, QUESTIONS
from margin_reference.model.questions import MarginCall
from margin_reference.registry import load_edition
from margin_reference.rules.edition import Edition

from ..compare import EXPOSURES
from ..suite.cases import Json

#: The rows that every list is given, however many entries its answer has.
ENTRIES = 4
Kind = Literal["amount", "date", "moment", "flag", "choice", "choices", "text"]
Place = tuple[str | int, ...]
_KINDS: dict[object, Kind] = {Decimal: "amount", date: "date", datetime: "moment", bool: "flag"}
_LABELS = {
    "from": "Who transfers",
    "net_exposure": "Net Exposure",
    "adjusted_net_exposure": "Adjusted Net Exposure",
    "securities_due_date": "Due date for securities",
}
_HINTS = {
    "transfer": "After Valuation Percentages.",
    "net_exposure": "Positive if B owes A, and negative if A owes B.",
    "adjusted_net_exposure": "With any Independent Amounts, and before the threshold.",
    "securities_due_date": "The date above is then the one for cash.",
    "final_exposure": "As settled, or recalculated, or first calculated. Positive if B owes A.",
    "payments": "In date order.",
}


class Slot(NamedTuple):
    place: Place
    kind: Kind
    #: While it is blank, the case is unfinished. A blank is never taken to mean none.
    required: bool
    choices: tuple[str, ...] = ()
    may_be_none: bool = False
    #: It is the first of a record. Unless it says none, the others are required.
    leads: bool = False


class Line(NamedTuple):
    """One row: the headings of the columns below it, or cells to fill."""

    label: str
    slots: tuple[Slot, ...] = ()
    headings: tuple[str, ...] = ()


REFUSED = Slot(("refused",), "flag", False)


def _label(name: str) -> str:
    return _LABELS.get(name, name.replace("_", " ").capitalize())


def _inner(annotation: Any) -> Any:
    """Without `| None` and any validators."""
    while get_origin(annotation) not in (None, list, Literal):
        annotation = next(each for each in get_args(annotation) if each is not NoneType)
    return annotation


def _slot(place: Place, annotation: Any, required: bool) -> Slot:
    inner = _inner(annotation)
    if get_origin(inner) is list:
        return Slot(place, "choices", required, get_args(_inner(get_args(inner)[0])))
    if get_origin(inner) is Literal:
        return Slot(place, "choice", required, get_args(inner))
    return Slot(place, _KINDS.get(inner, "text"), required)


def _record(model: type[Result], place: Place, required: bool) -> tuple[Slot, ...]:
    """Of a transfer only the payer is needed, as it may be nobody. The payee is the other party."""
    fields = {each.alias or name: each for name, each in model.model_fields.items() if name != "to"}
    first, *rest = (_slot((*place, name), f.annotation, False) for name, f in fields.items())
    if model is Claims:
        return tuple(each._replace(required=True) for each in (first, *rest))
    rest = [each._replace(may_be_none=True) for each in rest]
    return (first._replace(required=required, may_be_none=True, leads=True), *rest)


def _headings(label: str, slots: tuple[Slot, ...]) -> Line:
    return Line(label, headings=tuple(_label(str(each.place[-1])) for each in slots))


def group_names(params: Json) -> list[str]:
    facts = cast(MarginCall, read_facts("margin_call", params))
    try:
        return list(cast(Edition, load_edition(facts.agreement.edition)).groups(facts))
    except Refusal:
        return ["all"]


def _calls(params: Json, transfers_only: bool) -> Iterator[Line]:
    for number, name in enumerate(group_names(params)):
        place: Place = ("groups", number)
        slots = _record(Transfer, (*place, "transfer"), True)
        if not transfers_only:
            slots += tuple(Slot((*place, each), "amount", True) for each in EXPOSURES[:2])
        if not number:
            yield _headings("" if transfers_only else "Exposures are positive if B owes A.", slots)
        yield Line(f"Group: {name}", slots)


def _described(name: str, description: str, optional: bool) -> str:
    text = re.sub("[Nn]ull", lambda found: found[0][0] + "one", description)
    text = _HINTS.get(name, re.sub("`([a-z0-9_-]+)`", lambda n: n[1].replace("_", " "), text))
    may = " Write none if there is none." * (optional and "none" not in text.lower())
    return f"{_label(name)}. {text}{may}"


def idle_fields(question: str, answers: Sequence[Json], transfers_only: bool) -> list[str]:
    """The fields that the edition has no use for, as none of its many answers gives them."""
    fields = QUESTIONS[question].result.model_fields.items()
    unused = [n for n, f in fields if not (f.is_required() or any(each.get(n) for each in answers))]
    return unused + list(EXPOSURES) * transfers_only


def lines_for(question: str, params: Json, idle: Collection[str]) -> Iterator[Line]:
    """`idle` are the fields of the answer that are not asked for."""
    model = QUESTIONS[question].result
    if model is Calls:
        yield from _calls(params, EXPOSURES[0] in idle)
    unasked = OPTIONAL_ANSWERS | {"groups", *idle}
    unasked |= set() if "transfer_days" in params["agreement"] else {"securities_due_date"}
    for name, field in model.model_fields.items():
        if name in unasked:
            continue
        inner, required = _inner(field.annotation), field.is_required()
        entry = _inner(get_args(inner)[0]) if get_origin(inner) is list else None
        listed = isinstance(entry, type) and issubclass(entry, Result)
        label = _described(name, "" if listed else field.description or "", not required)
        if listed and entry:
            rows = [_record(entry, (name, number), number == 0) for number in range(ENTRIES)]
            yield _headings(
                f"{label} Use as many rows as you need, or write none.".replace("  ", " "), rows[0]
            )
            yield from (Line(f"Row {number}", row) for number, row in enumerate(rows, 1))
        elif isinstance(inner, type) and issubclass(inner, Result):
            yield _headings("", slots := _record(inner, (name,), True))
            yield Line(label, slots)
        else:
            yield Line(
                label, (_slot((name,), field.annotation, True)._replace(may_be_none=not required),)
            )
    yield Line("Only if the system refuses the case for want of a figure, write yes.", (REFUSED,))
