"""A sample for an edition that has none, written from what the edition declares."""

import json
import textwrap
from collections.abc import Container, Iterator
from typing import Any

from margin_reference.model.declaring import declarations
from margin_reference.rules.annex import Annex

from ..suite.defaults import if_nothing_is_agreed

_STAND_INS = {
    "<currency>": "USD",
    "<security>": "BOND-2030",
    "<day>": "2026-03-02",
}
_POSITIONS = "id,type,currency,value\nD1,derivative,EUR,1500000.00\nD2,derivative,EUR,-400000.00\n"


def _toml(value: Any, group: str = "all") -> str:
    names = _STAND_INS | {"<group>": group}
    if isinstance(value, dict):
        pairs = (f"{names.get(key, key)} = {_toml(each, group)}" for key, each in value.items())
        return f"{{ {', '.join(pairs)} }}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(_toml(each, group) for each in value)}]"
    return json.dumps(names.get(value, value), ensure_ascii=False)


def _group(rules: Annex) -> str:
    if getattr(rules, "default_scope", "all") == "all":
        return "all"
    return str(getattr(rules, "groups_by_type", {}).get("derivative", "all"))


def offered_elections(rules: Annex, shown: Container[str] = ("calendars",)) -> Iterator[str]:
    """Each election that is not shown already, explained and commented out."""
    model = rules.agreement_model()
    declared = declarations(model)
    for name, place in rules.contents().elections.items():
        if name in declared and name not in shown:
            each, description = declared[name], model.model_fields[name].description or ""
            silent = if_nothing_is_agreed(rules, name)
            words = f"{f'{place.clause}: ' * bool(place.clause)}{each.title}. {description}"
            words += f" Otherwise: {silent.rstrip('.')}." if silent else ""
            yield textwrap.fill(words, 100, initial_indent="\n# ", subsequent_indent="# ")
            yield f"# {name} = {_toml(each.examples[0], _group(rules)) if each.examples else '...'}"


def declared_sample(edition: str, rules: Annex) -> dict[str, str]:
    agreement: dict[str, Any] = {"edition": edition, "base_currency": "EUR"}
    agreement |= {"calendars": ["TARGET"]} if "calendars" not in rules.lacks else {}
    lines = [
        f"# The parties' elections under {edition}. Every name and figure here is invented.",
        "# To make an election, delete the # before its last line and put in your own figures.\n",
        "format = 1",
        *(f"{name} = {_toml(value)}" for name, value in agreement.items()),
        *offered_elections(rules),
        "\n# Either party may be A. In every file, a positive value means that B owes A.",
        '[parties]\nA = "Alpha Bank"\nB = "Beta Fund"\n',
    ]
    grouped = ("", "") if "group" in rules.lacks else (",group", f",{_group(rules)}")
    trade = {"id": "D1", "type": "derivative", "currency": "EUR", "value": "1500000.00"}
    params = {"agreement": agreement, "valuation_date": "2026-03-02", "transactions": [trade]}
    return {
        "agreement.toml": "\n".join(lines),
        "margin.csv": "id,held_by,currency,amount{}\nM1,A,EUR,300000.00{}\n".format(*grouped),
        "positions.csv": _POSITIONS,
        "question.json": json.dumps({"method": "margin_call", "params": params}, indent=2) + "\n",
    }
