"""The parties' elections, as a table."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from margin_reference.model.declaring import declarations

from ..book.elections import (
    agreement_model,
    agreement_schema,
    currency_of,
    inner_node,
    kind_of,
    shape_of,
)
from ..suite.cases import Json
from .document import Row, Section, Table, figure
from .model import Contents, Detail
from .wording import group_name, named
from .working import SHORT

#: These stand elsewhere in the statement.
_ELSEWHERE = ("edition", "readings")
_CHOICES = {
    "by_type": "a group for each type of Transaction",
    "all": "one group for all Transactions",
    "each": "a group for each Transaction",
    "named": "groups that the parties name",
}


def election_title(edition: str, name: str) -> str:
    declared = declarations(agreement_model(edition)).get(name)
    return declared.title if declared else name.replace("_", " ").title()


def elections(statement: Contents, detail: Detail) -> Section:
    schema, rows = agreement_schema(statement.edition), []
    for name, value in statement.agreement.items():
        if name not in _ELSEWHERE:
            declared = inner_node(schema, name)
            lines = list(
                _lines(statement, value, declared, schema, currency_of(name, statement.agreement))
            )
            if detail != "full" and len(lines) > SHORT + 1:
                lines[SHORT:] = [f"and {len(lines) - SHORT:,} more"]
            title = election_title(statement.edition, name)
            rows += [Row((title if at == 0 else "", line)) for at, line in enumerate(lines)]
    rest = "On every other point the annex's default applies."
    return Section("Elections", [Table(("Election", "Agreed"), rows), rest])


def _lines(statement: Contents, value: Any, node: Json, schema: Json, base: str) -> Iterator[str]:
    """A line for each party, or for each entry of a list of tables."""
    node = shape_of(value, node, schema)
    if isinstance(value, list) and any(isinstance(each, dict) for each in value):
        yield from (_words(statement, each, inner_node(node, 0), schema, base) for each in value)
    elif isinstance(value, dict) and "properties" not in node:
        yield from (_words(statement, dict([each]), node, schema, base) for each in value.items())
    else:
        yield _words(statement, value, node, schema, base)


def _words(statement: Contents, value: Any, node: Json, schema: Json, currency: str) -> str:
    node = shape_of(value, node, schema)
    if isinstance(value, dict):
        parts = []
        for key, each in value.items():
            said = _words(
                statement, each, inner_node(node, key), schema, value.get("currency", currency)
            )
            label = (
                key.replace("_", " ")
                if key in node.get("properties", ())
                else f"{group_name(statement, key)}:"
            )
            label = f"{named(statement, key)}:" if key in ("A", "B") else label
            parts.append(f"{label} {group_name(statement, each) if key == 'group' else said}")
        return ", ".join(parts)
    if isinstance(value, list):
        between = "; " if any(isinstance(each, dict) for each in value) else ", "
        return (
            between.join(_words(statement, e, inner_node(node, 0), schema, currency) for e in value)
            or "none"
        )
    if isinstance(value, bool):
        return "yes" if value else "no"
    if kind_of(node) == "amount":
        return f"{currency} {figure(Decimal(value))}"
    if value in node.get("enum", ()):
        return (
            named(statement, value)
            if value in ("A", "B")
            else _CHOICES.get(value, str(value).replace("_", " "))
        )
    return str(value)
