"""Where in a question each declared election or fact stands, and what shape its value has."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, NamedTuple, Union, get_args, get_origin

from pydantic.fields import FieldInfo

from margin_reference.model.declaring import Declaration, declarations
from margin_reference.model.extending import Extensions, extended
from margin_reference.model.margin import Cash, Securities
from margin_reference.model.protocol import QUESTIONS
from margin_reference.model.values import IF_LISTED, Facts

from ..cases import Json

#: The lists whose last entry a step calls "it".
ITEMS = ("transactions", "margin", "item", "delivery", "replacement")


class Type(NamedTuple):
    """An annotation without its `None`, and the marks that were on it."""

    bare: Any
    marks: tuple[Any, ...] = ()

    @property
    def container(self) -> Any:
        return origin if (origin := get_origin(self.bare)) in (list, dict) else None

    @property
    def key(self) -> "Type":
        return _type(get_args(self.bare)[0])

    @property
    def inner(self) -> "Type":
        return _type(get_args(self.bare)[-1]) if self.container else self

    @property
    def records(self) -> list[type[Facts]]:
        union = get_origin(self.bare) in (Union, UnionType)
        kinds = [_type(each).bare for each in get_args(self.bare)] if union else [self.bare]
        return [each for each in kinds if isinstance(each, type) and issubclass(each, Facts)]


def _type(annotation: Any, *marks: Any) -> Type:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _type(arguments[0], *arguments[1:], *marks)
    if origin in (Union, UnionType) and len(left := set(arguments) - {NoneType}) == 1:
        return _type(left.pop(), *marks)
    return Type(annotation, marks)


def type_of(field: FieldInfo) -> Type:
    return _type(field.annotation, *field.metadata)


class Part(NamedTuple):
    """A question, or an object in it."""

    question: str
    path: tuple[str, ...]
    container: Any
    model: type[Facts]

    @property
    def kind(self) -> str:
        """Of a Transaction or an asset, as `Draft.it` knows it."""
        if "type" in self.model.model_fields:
            return str(get_args(self.model.model_fields["type"].annotation)[0])
        cash, held = issubclass(self.model, Cash), "held_by" in self.model.model_fields
        if held:
            return "cash_margin" if cash else "margin_securities"
        return "offered_cash" if cash else "offered_securities"

    def is_for(self, entry: Json) -> bool:
        if "type" in self.model.model_fields:
            return entry.get("type") == self.kind
        if issubclass(self.model, Cash | Securities):
            return ("security" in entry) == issubclass(self.model, Securities)
        return True

    def within(self, params: Json) -> list[Json]:
        """Each such object that a question states."""
        found: Any = params
        for name in self.path:
            if (found := found.get(name)) is None:
                return []
        entries = found.values() if self.container is dict else found if self.container else [found]
        return [each for each in entries if self.is_for(each)]


def _parts(part: Part) -> Iterator[Part]:
    yield part
    if part.container:
        return
    for name, field in part.model.model_fields.items():
        found = type_of(field)
        for model in found.inner.records:
            yield from _parts(Part(part.question, (*part.path, name), found.container, model))


@dataclass(frozen=True, eq=False)
class Declared:
    name: str
    declaration: Declaration
    field: FieldInfo
    #: Every part that has the field. The first shows what the step is about.
    parts: list[Part]

    @property
    def path(self) -> tuple[str, ...]:
        return self.parts[0].path

    @property
    def accumulates(self) -> bool:
        """A further step adds to a list that starts empty, and replaces any other value."""
        found = type_of(self.field)
        return self.field.default == [] or found.inner.container is list

    @property
    def on_item(self) -> bool:
        return bool(self.path) and self.path[0] in ITEMS

    @property
    def on_security(self) -> bool:
        return self.parts[0].container is dict


@cache
def declared(extends: Extensions = ()) -> tuple[Declared, ...]:
    """The project's own declarations, and then those that these extensions add."""
    shared = declared(()) if extends else ()
    found: dict[str, list[Declared]] = {}
    models: dict[type[Facts], dict[str, Declaration]] = {}
    for question, signature in QUESTIONS.items():
        for part in _parts(Part(question, (), None, extended(signature.params, extends))):
            if part.model not in models:
                models[part.model] = declarations(part.model)
            for name, each in models[part.model].items():
                if not any(d.name == name and d.declaration == each for d in shared):
                    _note(found.setdefault(name, []), name, each, part)
    return (*shared, *(each for namesakes in found.values() for each in namesakes))


def optional_stated(params: Json, extends: Extensions) -> set[str]:
    """Those of an edition's own fields in a question that a system has to list."""
    own = declared(extends)[len(declared(())) :]
    return {
        each.name
        for each in own
        if IF_LISTED in each.field.metadata
        and any(each.name in holder for part in each.parts for holder in part.within(params))
    }


def _note(namesakes: list[Declared], name: str, declaration: Declaration, part: Part) -> None:
    for each in namesakes:
        if each.declaration == declaration:
            each.parts.append(part)
            return
    namesakes.append(Declared(name, declaration, part.model.model_fields[name], [part]))
