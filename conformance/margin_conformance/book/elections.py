"""Elections as people type them, restated as the protocol writes them.

The protocol's schema says what each value is, so no election is known here by its name.
"""

import re
from collections.abc import Callable
from datetime import date, time
from decimal import Decimal
from functools import cache
from typing import Any

from margin_reference import Refusal
from margin_reference.model import errors
from margin_reference.model.agreement import Agreement
from margin_reference.registry import load_edition

from ..suite.cases import Json
from .cells import CellReader, party_named
from .columns import Kind
from .dates import either_half_of_day
from .faults import Place
from .intake import Intake
from .money_signs import Marked, currencies_of
from .numbers import Ambiguous

_LIMITS = ("exposure_threshold", "minimum_transfer_amount", "group_limits")
_TYPES = {dict: "object", list: "array", bool: "boolean", int: "integer"}


class TypedFloat(str):
    """A TOML float as it was typed, since 200.000 may have been meant as two hundred thousand."""


def agreement_model(edition: object = None) -> type[Agreement]:
    """With an outside edition's own elections. An edition that is not sound is reported later."""
    try:
        return load_edition(edition).agreement_model() if isinstance(edition, str) else Agreement
    except Refusal:
        return Agreement


@cache
def agreement_schema(edition: str | None = None) -> Json:
    return agreement_model(edition).model_json_schema()


def currency_of(election: object, agreement: Json) -> str:
    """That of an election's amounts."""
    stated = agreement.get("limits_currency") if election in _LIMITS else None
    return str(stated or agreement.get("base_currency")).strip().upper()


def election_names(edition: str) -> list[str]:
    schema = agreement_schema(edition)
    return [
        name
        for each in (schema, *schema.get("$defs", {}).values())
        for name in each.get("properties", ())
    ]


def shape_of(value: object, node: Json, schema: Json) -> Json:
    """The part of the schema that describes this value, of those that the node offers."""
    if "$ref" in node:
        return shape_of(value, schema["$defs"][node["$ref"].rpartition("/")[2]], schema)
    offered = [
        shape_of(value, each, schema) for each in node.get("anyOf") or node.get("oneOf") or []
    ]
    if not (offered := [each for each in offered if each.get("type") != "null"]):
        return node

    def fit(each: Json) -> tuple[object, ...]:
        return (
            each.get("type") == _TYPES.get(type(value), "string"),
            each.get("type") not in ("object", "array"),
            sum(inner_node(each, key) != {} for key in value) if isinstance(value, dict) else 0,
            value in each.get("enum", [each.get("const")]),
            (kind_of(each) == "percentage") == str(value).endswith("%") and "pattern" in each,
        )

    return max(offered, key=fit)


def inner_node(node: Json, key: str | int) -> Json:
    found = (
        node.get("items")
        if isinstance(key, int)
        else node.get("properties", {}).get(key) or node.get("additionalProperties")
    )
    return found if isinstance(found, dict) else {}


def kind_of(node: Json) -> Kind | None:
    pattern = node.get("pattern", "")
    if node.get("format") == "date":
        return "date"
    if {"A", "B"} <= set(node.get("enum", ())):
        return "party"
    if pattern.endswith("%$"):
        return "percentage"
    if pattern and re.fullmatch(pattern, "1250000.50"):
        return "amount"
    return {"^[A-Z]{3}$": "currency", "^[A-Z]{2}$": "code"}.get(pattern)  # type: ignore[return-value]


def _is_by_party(node: Json) -> bool:
    return kind_of(node.get("propertyNames", {})) == "party"


def restated(
    written: Json, place: Callable[[errors.Path], Place], reader: CellReader, intake: Intake
) -> tuple[Json, set[errors.Path]]:
    """The protocol's `agreement`, and the paths whose faults have been reported."""
    schema = agreement_schema(str(written.get("edition")))
    faults: dict[errors.Path, str] = {}
    doubts: dict[errors.Path, tuple[str, str]] = {}

    def restate(value: Any, node: Json, path: errors.Path, currency: str) -> Any:
        node = shape_of(value, node, schema)
        currency = currency_of(path[0], written) if len(path) == 1 else currency
        if isinstance(value, dict):
            currency = str(value.get("currency", currency)).upper()
            for key in sorted(value.keys() - {"A", "B"}) if _is_by_party(node) else ():
                faults[*path, key] = _not_a_letter(key, intake)
            return {
                k: restate(each, inner_node(node, k), (*path, k), currency)
                for k, each in value.items()
            }
        if isinstance(value, list):
            return [
                restate(each, inner_node(node, at), (*path, at), currency)
                for at, each in enumerate(value)
            ]
        try:
            if _is_by_party(node):
                raise ValueError(
                    f"needs an entry for each party: {path[-1]} = {{ A = ..., B = ... }}"
                )
            read = _scalar(value, node, path, reader)
            if isinstance(read, Marked) and currency not in currencies_of(read.sign):
                raise ValueError(f"is written with {read.sign}, but must be in {currency}")
        except ValueError as error:
            faults[path] = str(error)
            return None
        if kind_of(node) == "percentage" and (doubt := _implausible(str(read), node, path)):
            doubts[path] = doubt
        if kind_of(node) == "amount" and path[0] in (*_LIMITS, "independent_amounts"):
            figure = Decimal(str(read))
            if Decimal("0.01") < figure < 100 and figure % 1:
                meant = f"it is probably in millions, and means {figure.scaleb(6):,f}"
                doubts[path] = "limit", f"is only {currency} {figure:f}; {meant}"
        return str(read) if isinstance(read, str) else read

    restate(written, schema, (), "")  # so that a later value can settle an earlier one
    faults.clear()
    params: Json = restate(written, schema, (), "")
    intake.faults += [place(path).fault(cause) for path, cause in faults.items()]
    for path, (check, cause) in doubts.items():
        intake.doubt(place(path), check, cause)
    return params, set(faults)


def _not_a_letter(key: str, intake: Intake) -> str:
    try:
        return f"write A or B, not a party's name: this is {party_named(key, intake.parties)}"
    except ValueError:
        misplaced = key in Agreement.model_fields
        return "move this line above the first [heading]" if misplaced else "write A or B"


def _scalar(value: Any, node: Json, path: errors.Path, reader: CellReader) -> Any:
    if isinstance(value, time):
        return value.isoformat().removesuffix(":00")
    kind, cell = kind_of(node), str(value).strip()
    if kind is None and node.get("type") == "string" and not isinstance(value, bool):
        if ":" in node.get("pattern", "") and (
            clock := re.fullmatch(r"(\d\d?)[:h.](\d\d)(:00)?", cell)
        ):
            if cause := either_half_of_day(clock[1], clock[2]):
                raise ValueError(cause)
            return f"{clock[1]:0>2}:{clock[2]}"
        kind = "code" if path[0] == "calendars" else "text"
    if kind is None or value in node.get("enum", ()):
        return value
    if isinstance(value, TypedFloat):
        cell = cell.replace("_", "")
        cell = f"{Decimal(cell):f}" if re.search(r"[eE][+-]?\d\d?$", cell) else cell
    if kind == "percentage":
        if not re.search("(%|bps?)$", cell):
            raise ValueError('must be a percentage in quotation marks, such as "98%"')
        return reader.apart().reader(kind)(cell)  # its decimal mark says nothing of the amounts
    try:
        return reader.reader(kind)(value if type(value) is date else cell)
    except Ambiguous as doubt:
        return reader.settle(cell, doubt, money=kind == "amount")


def _implausible(written: str, node: Json, path: errors.Path) -> tuple[str, str] | None:
    figure = Decimal(written[:-1])
    if "valuation_percentage" in path and 0 <= figure < 40:
        meaning = "a Valuation Percentage is the share that counts"
        return (
            "valuation-percentage",
            f"is {written}, but {meaning}; it probably means {100 - figure:f}%",
        )
    # Only a rate of interest may be negative.
    if node["pattern"].startswith("^-") and abs(figure) >= (5 if "spread" in path else 25):
        return (
            "interest-rate",
            (
                f"is {written} a year; it is probably in basis points, and means"
                f" {figure.scaleb(-2):f}%"
            ),
        )
    return None
