"""The protocol as one JSON Schema, made from the reference's model."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from margin_reference.model.answers import Description
from margin_reference.model.protocol import QUESTIONS

from .suite.cases import Json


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


def _request(method: str, params: Json | None) -> Json:
    properties = {"jsonrpc": {"const": "2.0"}, "id": {"type": ["integer", "string"]}}
    properties |= {"method": {"const": method}} | ({"params": params} if params else {})
    return {"type": "object", "properties": properties, "required": list(properties)}


def protocol_schema() -> Json:
    """It validates a request. `questions` points to each question's parameters and result."""
    models = [Description, *(model for signature in QUESTIONS.values() for model in signature)]
    _, schema = models_json_schema([(m, "validation") for m in models], schema_generator=_Plain)
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "marginspec adapter protocol, version 1",
        "oneOf": [
            _request("describe", None),
            *(_request(name, _ref(each.params)) for name, each in QUESTIONS.items()),
        ],
        "questions": {"describe": {"result": _ref(Description)}}
        | {n: {"params": _ref(s.params), "result": _ref(s.result)} for n, s in QUESTIONS.items()},
        **schema,
    }
