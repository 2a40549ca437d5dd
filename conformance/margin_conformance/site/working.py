"""The reference's working, with words in place of signs."""

import re
from decimal import Decimal
from typing import NamedTuple

from ..suite.cases import Json
from .wording import capitalised, day

#: The questions whose working is signed from A's side.
_FROM_AS_SIDE = ("margin_call", "two_agents", "dispute", "independent_amount")
BY_TYPE = ("repos", "securities_loans", "derivatives", "deposits_and_loans")
_GROUP_NAMES = {name: f"the {name.replace('_', ' ')}" for name in BY_TYPE}
_GROUP_NAMES["all"] = "all Transactions"


class Line(NamedTuple):
    #: `item`, `total` or `note`, or `group` for a heading.
    kind: str
    label: str
    clause: str = ""
    amount: str = ""
    side: str = ""


def group_name(group: str) -> str:
    return _GROUP_NAMES.get(group, f'group "{group}"')


def _label(text: str) -> str:
    text = re.sub(
        r"\b[12]\d{3}-(0[1-9]|1[0-2])-[0-3]\d\b", lambda iso: day(iso[0], weekday=False), text
    )
    return re.sub(r"\b(\d+)( \w+)\(s\)", lambda m: m[1] + m[2] + "s" * (m[1] != "1"), text)


def _positive_is_owed_to(question: str, params: Json) -> str | None:
    if question == "interest":
        return "B" if params["held_by"] == "A" else "A"
    return "A" if question in _FROM_AS_SIDE else None


def _amount(line: Json, creditor: str | None) -> tuple[str, str]:
    if line["amount"] is None:
        return "", ""
    amount = Decimal(line["amount"])
    size = f"{amount.copy_abs():,f}"
    if creditor is None:
        if amount < 0 and line["kind"] == "item":
            return size, "deducted"
        return f"−{size}" if amount < 0 else size, ""
    # A note such as "B may call for" says whose the amount is, and has no sign to read.
    if not amount or (line["kind"] == "note" and re.search(r"\b[AB]\b", line["label"])):
        return size, ""
    return size, f"owed to {'A' if (amount > 0) == (creditor == 'A') else 'B'}"


def working_of(question: str, params: Json, result: Json) -> list[Line]:
    creditor = _positive_is_owed_to(question, params)
    several = len({line["group"] for line in result["working"]} - {None}) > 1
    lines, group = [], None
    for line in result["working"]:
        if several and line["group"] not in (None, group):
            group = line["group"]
            lines.append(Line("group", capitalised(group_name(group))))
        label = _label(line["label"])
        lines.append(Line(line["kind"], label, line["clause"], *_amount(line, creditor)))
    return lines
