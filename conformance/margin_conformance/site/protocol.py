"""The protocol's fields, read from the schema, with a real exchange for each question."""

import json
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from markupsafe import Markup

from ..reference_system import Reference
from ..schema import protocol_schema
from ..suite.cases import Json
from .editions import Edition
from .markdown import code

#: A kind of string is known by the first of these that its pattern accepts.
_STRINGS = {
    "98%": "percentage",
    "-1.5": "signed amount",
    "1.5": "amount",
    "2026-03-02": "date",
    "2026-03-02T11:00:00Z": "instant",
    "2026-03": "month",
    "11:00": "time of day",
    "EUR": "currency code",
    "CZ": "country code",
}


class Field(NamedTuple):
    name: str
    kind: Markup
    required: bool
    meaning: str


class Shape(NamedTuple):
    name: str
    description: str
    fields: list[Field]


class Question(NamedTuple):
    name: str
    params: Shape | None
    result: Shape
    #: A request and the reference's reply; none if no scenario asks the question.
    exchange: tuple[Json, Json] | None


def _name(reference: Json) -> str:
    return str(reference["$ref"].rpartition("/")[2])


def string_kind(schema: Json) -> str:
    accepted = (name for text, name in _STRINGS.items() if re.search(schema["pattern"], text))
    return next(accepted, "string")


def _kind(schema: Json) -> Markup:
    if "$ref" in schema:
        return Markup("[{0}](#object_{0})").format(_name(schema))
    if options := schema.get("anyOf") or schema.get("oneOf"):
        return Markup(" or ").join(map(_kind, options))
    if values := schema.get("enum") or ([schema["const"]] if "const" in schema else []):
        return Markup(" or ").join(code(json.dumps(each)) for each in values)
    if "items" in schema:
        return Markup("list of ") + _kind(schema["items"])
    if schema["type"] == "object":
        patterns = schema.get("patternProperties", {})
        values = next(iter(patterns.values()), None) or schema["additionalProperties"]
        return Markup("map to ") + _kind(values)
    if "pattern" in schema:
        return Markup(string_kind(schema))
    return Markup("amount" if isinstance(schema["type"], list) else schema["type"])


def _shape(name: str, schema: Json) -> Shape:
    required = schema.get("required", [])
    fields = [
        Field(field, _kind(each), field in required, each.get("description", ""))
        for field, each in schema["properties"].items()
    ]
    return Shape(name, schema.get("description", ""), fields)


def _asked(question: str, editions: Sequence[Edition]) -> Iterator[tuple[Json, Json]]:
    for answered in (each for edition in editions for each in edition.run):
        case, reply = answered.case, next(iter(answered.replies.values()))
        if case.question == question and not case.reading and not reply.error:
            yield case.params, {k: v for k, v in reply.result.items() if k != "working"}


def _exchange(question: str, editions: Sequence[Edition]) -> tuple[Json, Json] | None:
    envelope: Json = {"jsonrpc": "2.0", "id": 1}
    request = envelope | {"method": question}
    if question == "describe":
        return request, envelope | {"result": Reference()(question)}

    def telling(exchange: tuple[Json, Json]) -> tuple[int, bool]:
        """The first short request with the fewest blanks in its reply."""
        blanks = re.findall(r"null|\[\]", json.dumps(exchange[1]))
        return len(blanks), len(json.dumps(exchange[0])) > 600

    if found := min(_asked(question, editions), key=telling, default=None):
        return request | {"params": found[0]}, envelope | {"result": found[1]}
    return None


def protocol(editions: Sequence[Edition]) -> tuple[list[Question], list[Shape]]:
    """The questions, and the objects that their fields hold."""
    schema = protocol_schema()
    shapes = {name: _shape(name, each) for name, each in schema["$defs"].items()}
    questions = [
        Question(
            name,
            shapes[_name(each["params"])] if "params" in each else None,
            shapes[_name(each["result"])],
            _exchange(name, editions),
        )
        for name, each in schema["questions"].items()
    ]
    nested = set(re.findall(r'"#/\$defs/(\w+)"', json.dumps(schema["$defs"])))
    return questions, [shape for name, shape in shapes.items() if name in nested]
