"""The columns for facts that an outside edition declares."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, cast, get_args

from pydantic import TypeAdapter

from margin_reference.model.questions import MarginReturn
from margin_reference.rules.edition import Edition

from ..suite.cases import Json
from .columns import LAYOUTS, Kind, Layout
from .elections import inner_node, kind_of

#: The table that gives each part of the question.
TABLE_OF = {
    "transactions": "positions",
    "margin": "margin",
    "pending_calls": "pending-calls",
    "prices": "prices",
    "securities": "securities",
}


def _alternatives(node: Json, schema: Json) -> Iterator[Json]:
    if "$ref" in node:
        yield from _alternatives(schema["$defs"][node["$ref"].rpartition("/")[2]], schema)
    elif offered := node.get("anyOf") or node.get("oneOf"):
        yield from (found for each in offered for found in _alternatives(each, schema))
    else:
        yield node


def _kind(node: Json) -> Kind:
    by_type: dict[str, Kind] = {"boolean": "flag", "integer": "count"}
    is_keyword = "enum" in node and all(str(each) == str(each).lower() for each in node["enum"])
    return kind_of(node) or by_type.get(node.get("type", ""), "keyword" if is_keyword else "text")


def layouts_of(rules: Edition | None) -> dict[str, Layout]:
    """By the protocol's name for each table."""
    layouts = {key: LAYOUTS[table] for key, table in TABLE_OF.items()}
    if not (rules and rules.extends):
        return layouts
    schema = rules.model("margin_call").model_json_schema()
    for key, layout in layouts.items():
        listed = schema["properties"][key]
        own = {
            name: _kind(next(_alternatives(field, schema)))
            for record in _alternatives(inner_node(listed, 0) or inner_node(listed, ""), schema)
            for name, field in record.get("properties", {}).items()
        }
        layouts[key] = replace(layout, columns=own | dict(layout.columns))
    return layouts


def question_model(rules: Edition | None) -> type[MarginReturn]:
    return cast(type[MarginReturn], (rules or Edition).model("margin_return"))


def record_model(rules: Edition | None, key: str) -> TypeAdapter[Any]:
    """It reads a list of one table's records, so that each problem has the path that it would."""
    record = get_args(question_model(rules).model_fields[key].annotation)[-1]
    return TypeAdapter(list[record])  # type: ignore[valid-type]
