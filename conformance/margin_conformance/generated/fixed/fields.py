"""Where a question holds figures, found from its model, and how each might be taken in wrongly."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal
from typing import Any, NamedTuple

from pydantic import BaseModel

from margin_reference.asking import read_facts
from margin_reference.model.values import PARTIES

from ...suite.cases import Json

#: The keys and positions that lead to one figure in a question's parameters.
Place = tuple[str | int, ...]
Misreading = Callable[[Json], Json]
_QUOTED = ("price", "exchange_rates", "limits_rate")


class Field(NamedTuple):
    """`Repo.quantity` under `transactions` is one field, and each party's minimum is one."""

    path: tuple[str, ...]
    #: A `sum` has cents, a `rate` has many places, and a `count` is whole.
    kind: str
    #: Leaving it out means zero.
    zero_if_absent: bool

    @property
    def names(self) -> list[str]:
        return [each.rpartition(".")[2] for each in self.path]


def _within(
    value: Any, stated: Any, path: tuple[str, ...], place: Place, default: Any = None
) -> Iterator[tuple[Field, Place]]:
    if isinstance(value, BaseModel):
        for name, field in type(value).model_fields.items():
            if (key := field.alias or name) in stated:
                inner = (*path, f"{type(value).__name__}.{name}")
                own = getattr(value, name)
                yield from _within(own, stated[key], inner, (*place, key), field.default)
    elif isinstance(value, dict):
        for key, each in value.items():
            by_party = (key,) if key in PARTIES else ()
            yield from _within(each, stated[key], path + by_party, (*place, key), by_party and 0)
    elif isinstance(value, list):
        for number, each in enumerate(value):
            yield from _within(each, stated[number], path, (*place, number))
    elif type(value) in (int, Decimal):
        name = path[-1].rpartition(".")[2]
        kind = "rate" if str(stated).endswith("%") or name in _QUOTED else "sum"
        yield (
            Field(path, "count" if type(value) is int or name == "per" else kind, default == 0),
            place,
        )


def fields_in(question: str, params: Json) -> dict[Field, list[Place]]:
    found = defaultdict(list)
    for field, place in _within(read_facts(question, params), params, (), ()):
        found[field].append(place)
    return found


def at(params: Any, place: Place) -> Any:
    for key in place:
        params = params[key]
    return params


def figure_at(params: Json, place: Place) -> Decimal:
    return Decimal(str(at(params, place)).rstrip("%"))


def _put(value: Any, place: Place, new: Any) -> Any:
    """A copy that shares all else. `None` takes the entry out."""
    key, copy = place[0], value.copy()
    if len(place) > 1:
        copy[key] = _put(value[key], place[1:], new)
    elif new is None:
        del copy[key]
    else:
        copy[key] = new
    return copy


def changed(params: Json, places: list[Place], change: Callable[[Decimal], Decimal]) -> Json:
    for place in places:
        old, new = at(params, place), change(figure_at(params, place))
        text = int(new) if isinstance(old, int) else f"{new:f}{'%' * old.endswith('%')}"
        params = _put(params, place, text)
    return params


def set_to(params: Json, places: list[Place], figure: Decimal | int) -> Json:
    return changed(params, places, lambda _: Decimal(figure))


def beside(place: Place) -> Place:
    """The other party's figure."""
    return (*place[:-1], "B" if place[-1] == "A" else "A")


def with_other_party(params: Json, place: Place, figure: str) -> Json:
    found: Json = _put(params, beside(place), figure)
    return found


def imprecisely(field: Field, places: list[Place]) -> dict[str, Misreading]:
    def kept(digits: int, rounding: str = ROUND_HALF_UP) -> Misreading:
        step = Decimal(1).scaleb(-digits)
        return lambda params: changed(params, places, lambda old: old.quantize(step, rounding))

    if field.kind == "rate":
        return {f"rounded to {digits} places": kept(digits) for digits in (2, 4, 6)}
    return (
        {"cents cut": kept(0, ROUND_DOWN), "cents rounded": kept(0)} if field.kind == "sum" else {}
    )


def zero_mistaken(field: Field, places: list[Place]) -> dict[str, Misreading]:
    """Each acts on the zeros among these places."""

    def on_zeros(change: Callable[[Json, Place], Json]) -> Misreading:
        def misread(params: Json) -> Json:
            for place in reversed([each for each in places if not figure_at(params, each)]):
                params = change(params, place)
            return params

        return misread

    def from_other_party(params: Json, place: Place) -> Json:
        stated = beside(place)[-1] in at(params, place[:-1])
        return _put(params, place, at(params, beside(place))) if stated else params

    usual = {"sum": 10**10, "rate": 100, "count": 5}[field.kind]
    found = {"zero replaced": on_zeros(lambda params, place: set_to(params, [place], usual))}
    if not field.zero_if_absent:
        found["zero taken as missing"] = on_zeros(lambda params, place: _put(params, place, None))
    if places[0][-1] in PARTIES:
        found["zero taken from the other party"] = on_zeros(from_other_party)
    elif len(places[0]) > 2 and not field.zero_if_absent:
        found["entry with a zero skipped"] = on_zeros(lambda p, place: _put(p, place[:-1], None))
    return found
