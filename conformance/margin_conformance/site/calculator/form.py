"""The calculator's fields, read from the reference's own schema. `form.js` draws them."""

import re

from pydantic import BaseModel

from margin_reference.model.declaring import declarations
from margin_reference.registry import load_edition

from ...suite.cases import Json
from ..editions import Edition
from ..protocol import string_kind
from ..wording import capitalised
from ..working import BY_TYPE

_KINDS = {
    "percentage": "percentage",
    "signed amount": "amount",
    "amount": "amount",
    "date": "date",
    "instant": "instant",
    "month": "month",
    "time of day": "clock",
    "currency code": "code",
    "country code": "code",
}
#: Where a field's name, with spaces for its underscores, would not do.
_LABELS = {
    "A": "Party A",
    "B": "Party B",
    "id": "Name",
    "per": "Price is per",
    "value": "Worth to Party A",
    "base_currency": "Base Currency",
    "valuation_date": "Valuation Date",
    "valuation_percentage": "Valuation Percentage",
    "margin_ratio": "Margin Ratio",
    "margin": "Margin held",
    "pending_calls": "Unmet calls",
    "discharged": "Parties that have performed in full",
    "received_at": "Received at, in Brussels and Prague time",
    "securities": "Issuers of securities",
    "TransferDays.cash": "Business Days for cash",
    "TransferDays.securities": "Business Days for securities",
    "first": "First date",
    "every_months": "Months between dates",
    "paid_on_business_day": "Paid on Business Day number",
    "zone": "Time zone",
    "by_type": "By type of Transaction",
    "all": "All together",
    "each": "Each Transaction alone",
    "named": "In named groups",
}
#: Figures that usually have decimals, and seldom thousands.
_FRACTIONAL = {"price", "limits_rate"}
#: Optional fields that are shown at once. The rest are offered in a list.
_SHOWN = (
    "A B calendars exposure_threshold minimum_transfer_amount transactions margin discharged "
    "value margin_ratio rate spread reference_rates valuation_percentage per prices exchange_rates"
)
_ENTRIES = {"text": "Name", "code": "Code", "choice": "One of these"}
_SELF_EVIDENT = {"id", "held_by", "valuation_date", "received_at", "month", "party", "discharged"}
_GROUP = {
    "shown": True,
    "suggestions": BY_TYPE,
    "help": "Such as derivatives or repos. Not needed if all are margined together.",
}
_SECTIONS = {
    "Positions": ("margin_call", "margin_return"),
    "The call": ("transfer_deadline",),
    "Interest on Cash Margin": ("interest",),
}


def label_of(name: str, within: str = "") -> str:
    return (
        _LABELS.get(f"{within}.{name}") or _LABELS.get(name) or capitalised(name.replace("_", " "))
    )


def _help(schema: Json) -> str:
    """A description that only repeats the label is left out."""
    text = str(schema.get("description", "")).replace("`", "")
    return text if len(text.split()) > 3 else ""


class Fields:
    def __init__(self, definitions: Json, lacks: frozenset[str]) -> None:
        self._definitions, self._lacks = definitions, lacks

    def of(self, schema: Json, label: str) -> Json:
        return {"label": label} | self._shape(schema, label)

    def _entry(self, schema: Json) -> Json:
        """Of a list or a choice of shapes, which takes its label from its type."""
        name = schema.get("$ref", "").rpartition("/")[2]
        words = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)
        field = self.of(schema, words)
        return field | {
            "label": words or _ENTRIES.get(field["kind"]) or capitalised(field["kind"]),
            "required": True,
        }

    def _shape(self, schema: Json, label: str) -> Json:
        if "$ref" in schema:
            return self._shape(self._definitions[schema["$ref"].rpartition("/")[2]], label)
        if branches := schema.get("anyOf") or schema.get("oneOf"):
            stated = [each for each in branches if each.get("type") != "null"]
            if len(stated) == 1:
                return self._shape(stated[0], label)
            return {"kind": "union", "options": [self._entry(each) for each in stated]}
        if "const" in schema:
            return {"kind": "constant", "value": schema["const"]}
        if "enum" in schema:
            return {"kind": "choice", "options": [[v, label_of(str(v))] for v in schema["enum"]]}
        if "items" in schema:
            return {"kind": "list", "item": self._entry(schema["items"])}
        if schema.get("type") == "object":
            return self._object(schema) if "properties" in schema else self._map(schema, label)
        if "pattern" in schema:
            return {"kind": _KINDS.get(string_kind(schema), "text"), "pattern": schema["pattern"]}
        return {"kind": {"boolean": "flag", "integer": "count"}.get(schema.get("type", ""), "text")}

    def _object(self, schema: Json) -> Json:
        fields = {
            name: self.of(each, label_of(name, schema.get("title", "")))
            | {
                "help": _help(each),
                "required": name in schema.get("required", ()),
                "shown": name in _SHOWN.split(),
            }
            | ({"fractional": True} if name in _FRACTIONAL else {})
            for name, each in schema["properties"].items()
            if name not in self._lacks
        }
        for name in fields.keys() & _SELF_EVIDENT:
            fields[name]["help"] = ""
        if "group" in fields and "type" not in fields and "scope" not in self._lacks:
            fields["group"] |= _GROUP
        return {"kind": "object", "fields": fields}

    def _map(self, schema: Json, label: str) -> Json:
        patterns = schema.get("patternProperties", {})
        values = next(iter(patterns.values()), None) or schema["additionalProperties"]
        keys = self._shape(schema.get("propertyNames", {}), "")
        if keys["kind"] == "choice":
            return self._object({"properties": {key: values for key, _ in keys["options"]}})
        value = self._entry(values)
        names = {"Exchange rates": ("Currency", "Worth, in the Base Currency")}
        key, worth = names.get(label, ("Name", value["label"]))
        key_field = {"kind": "code" if key == "Currency" else "text", "label": key}
        return {
            "kind": "map",
            "key": key_field | {"required": True},
            "value": value | {"label": worth, "fractional": key == "Currency"},
        }


def _readings(edition: Edition) -> Json:
    fields = {
        reading.id: {
            "kind": "choice",
            "label": reading.question,
            "wide": True,
            "options": [[option.id, option.meaning] for option in reading.options],
        }
        for reading in edition.manifest.readings
    }
    more = "Settle a reading…"
    return {"kind": "object", "label": "Readings", "fields": fields, "more": more}


def _described(edition: Edition, model: type[BaseModel]) -> Json:
    schema = model.model_json_schema()
    described = Fields(schema.get("$defs", {}), load_edition(edition.id).lacks).of(schema, "")
    fields = dict(described["fields"])
    for name, declared in declarations(model).items():
        if name in fields:
            fields[name]["label"] = declared.title
    return fields


def agreement_fields(edition: Edition) -> Json:
    """The Base Currency, and each election that the edition lists."""
    fields = _described(edition, load_edition(edition.id).agreement_model())
    del fields["edition"]
    return fields | {"readings": _readings(edition)}


def form_of(edition: Edition) -> Json:
    """The agreement, and the facts in sections. There is none for a question that it lacks."""
    rules, sections = load_edition(edition.id), []
    for title, questions in _SECTIONS.items():
        fields: Json = {}
        for question in filter(rules.answers, questions):
            fields |= _described(edition, rules.model(question))
            del fields["agreement"]
        more = "Add unmet calls or other facts…" if len(questions) > 1 else "Add a fact…"
        if fields:
            sections.append({"kind": "object", "label": title, "fields": fields, "more": more})
    agreement = {"kind": "object", "label": "Agreement", "more": "Add an election…"}
    return {"agreement": agreement | {"fields": agreement_fields(edition)}, "sections": sections}
