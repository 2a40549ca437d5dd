"""A sample for an edition that has none, written from what the edition declares."""

import json
import textwrap
from collections.abc import Iterator
from typing import Any

from margin_reference.model.declaring import declarations
from margin_reference.rules.annex import Annex

_STAND_INS = {
    "<group>": "all",
    "<currency>": "USD",
    "<security>": "BOND-2030",
    "<day>": "2026-03-02",
}
_POSITIONS = "id,type,currency,value\nD1,derivative,EUR,1500000.00\nD2,derivative,EUR,-400000.00\n"


def _toml(value: Any) -> str:
    if isinstance(value, dict):
        pairs = (f"{_STAND_INS.get(key, key)} = {_toml(each)}" for key, each in value.items())
        return f"{{ {', '.join(pairs)} }}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_toml, value))}]"
    return json.dumps(_STAND_INS.get(value, value), ensure_ascii=False)


def _elections(rules: Annex) -> Iterator[str]:
    model = rules.agreement_model()
    declared = declarations(model)
    for name, place in rules.contents().elections.items():
        if name in declared and name != "calendars":
            each, description = declared[name], model.model_fields[name].description or ""
            silent = place.silent or each.silent
            words = f"{f'{place.clause}: ' * bool(place.clause)}{each.title}. {description}"
            words += f" Otherwise: {silent.rstrip('.')}." if silent else ""
            yield textwrap.fill(words, 100, initial_indent="\n# ", subsequent_indent="# ")
            yield f"# {name} = {_toml(each.examples[0]) if each.examples else '...'}"


def declared_sample(edition: str, rules: Annex) -> dict[str, str]:
    agreement: dict[str, Any] = {"edition": edition, "base_currency": "EUR"}
    agreement |= {"calendars": ["TARGET"]} if "calendars" not in rules.lacks else {}
    lines = [
        f"# The parties' elections under {edition}. Every name and figure here is invented.",
        "# To make an election, delete the # before its last line and put in your own figures.\n",
        "format = 1",
        *(f"{name} = {_toml(value)}" for name, value in agreement.items()),
        *_elections(rules),
        "\n# Either party may be A. In every file, a positive value means that B owes A.",
        '[parties]\nA = "Alpha Bank"\nB = "Beta Fund"\n',
    ]
    grouped = ("", "") if "group" in rules.lacks else (",group", ",derivatives")
    trade = {"id": "D1", "type": "derivative", "currency": "EUR", "value": "1500000.00"}
    params = {"agreement": agreement, "valuation_date": "2026-03-02", "transactions": [trade]}
    return {
        "agreement.toml": "\n".join(lines),
        "margin.csv": "id,held_by,currency,amount{}\nM1,A,EUR,300000.00{}\n".format(*grouped),
        "positions.csv": _POSITIONS,
        "question.json": json.dumps({"method": "margin_call", "params": params}, indent=2) + "\n",
    }
