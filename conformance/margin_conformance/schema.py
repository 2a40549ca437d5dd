"""The protocol as JSON Schema, made from the reference's model."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from margin_reference.model.answers import Description
from margin_reference.model.protocol import QUESTIONS
from margin_reference.registry import load_edition

from .suite.cases import Json

_ID = {"anyOf": [{"type": "integer"}, {"type": "string"}]}
_ERROR = {
    "type": "object",
    "properties": {"code": {"type": "integer"}, "message": {"type": "string"}, "data": {}},
    "required": ["code"],
}


class _Plain(GenerateJsonSchema):
    def default_schema(self, schema: Any) -> Json:
        # Only a flag's default is as the protocol writes it: the share 1 would have to be "100%".
        if isinstance(schema.get("default"), bool):
            return super().default_schema(schema)
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def _ref(model: type[BaseModel]) -> Json:
    return {"$ref": f"#/$defs/{model.__name__}"}


def _object(properties: Json) -> Json:
    return {"type": "object", "properties": properties, "required": list(properties)}


def _message(**properties: Json) -> Json:
    return _object({"jsonrpc": {"const": "2.0"}, "id": _ID, **properties})


def _narrowed(definitions: Json, edition: str) -> None:
    """Takes out the elections and facts that an edition does not list."""
    lacks = load_edition(edition).lacks
    for each in definitions.values():
        if each.get("additionalProperties") is False:  # as only the parts of a question have
            for name in lacks.difference(each.get("required", ())):
                each["properties"].pop(name, None)
    definitions["Agreement"]["properties"]["edition"]["const"] = edition


def protocol_schema(edition: str | None = None) -> Json:
    """It validates a request. `questions` points to each question's parameters and result.

    An edition's has only its questions, elections and facts, with those that it declares itself.
    """
    asked = QUESTIONS
    if edition:
        rules = load_edition(edition)
        asked = {n: s._replace(params=rules.model(n)) for n, s in asked.items() if rules.answers(n)}
    models = [Description, *(model for signature in asked.values() for model in signature)]
    _, schema = models_json_schema([(m, "validation") for m in models], schema_generator=_Plain)
    if edition:
        _narrowed(schema["$defs"], edition)
        used = _used([_ref(each) for each in models], schema["$defs"], {})
        schema["$defs"] = dict(sorted(used.items()))
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "$comment": "For Ajv and code generators, use `marginspec schema --folder FOLDER`.",
        "title": "marginspec adapter protocol, version 1" + (f", for {edition}" if edition else ""),
        "oneOf": [
            _message(method={"const": "describe"}),
            *(_message(method={"const": n}, params=_ref(s.params)) for n, s in asked.items()),
        ],
        "questions": {"describe": {"result": _ref(Description)}}
        | {n: {"params": _ref(s.params), "result": _ref(s.result)} for n, s in asked.items()},
        **schema,
    }


def portable_schemas(edition: str | None = None) -> dict[str, Json]:
    """By file name, schemas that stand alone and hold nothing that a strict validator refuses."""
    from .reports.model import Report

    whole = protocol_schema(edition)
    questions, definitions = whole["questions"], whole["$defs"]
    results = {"anyOf": [each["result"] for each in questions.values()]}
    roots = {
        "request": {"title": "Request", "oneOf": whole["oneOf"]},
        "reply": {"title": "Reply", "oneOf": [_message(result=results), _message(error=_ERROR)]},
    }
    by_question = {name: _object(parts) for name, parts in questions.items()}
    roots["protocol"] = {"title": "Protocol", **_object(roots | by_question)}
    for name, parts in questions.items():
        for part, ref in parts.items():
            roots[f"{name}.{part}"] = definitions[ref["$ref"].rpartition("/")[2]]
    schemas = {
        name: root | {"$defs": _used(root, definitions, {})} for name, root in roots.items()
    } | {"report": Report.model_json_schema(schema_generator=_Plain)}
    return {f"{name}.json": _portable(schema) for name, schema in schemas.items()}


def _used(part: Any, definitions: Json, found: Json) -> Json:
    if isinstance(part, dict) and (name := part.get("$ref", "").rpartition("/")[2]):
        if name not in found:
            found[name] = definitions[name]
            _used(found[name], definitions, found)
    elif isinstance(part, dict | list):
        for each in part.values() if isinstance(part, dict) else part:
            _used(each, definitions, found)
    return found


def _portable(schema: Any) -> Any:
    """In the keywords that draft 7 and draft 2020-12 share. A pattern stands for each format."""
    if isinstance(schema, list):
        return [_portable(each) for each in schema]
    if not isinstance(schema, dict):
        return schema
    kept: Json = {}
    for keyword, value in schema.items():
        if keyword in ("properties", "patternProperties", "$defs"):
            kept[keyword] = {name: _portable(each) for name, each in value.items()}
        elif keyword == "type" and isinstance(value, list):
            kept["anyOf"] = [{"type": each} for each in value]
        elif keyword == "$ref" and len(schema) > 1:
            kept["allOf"] = [{"$ref": value}]  # draft 7 ignores whatever stands beside a $ref
        elif keyword not in ("format", "discriminator"):
            kept[keyword] = _portable(value)
    return kept
