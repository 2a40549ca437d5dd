"""A scenario's facts as tables.

A phrase that has no layout here is shown as the sentence that it is, so no fact is ever dropped.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ..suite.cases import Step
from ..suite.phrasebook.phrases import Phrase, recognise
from .wording import capitalised

ELECTIONS, TRANSACTIONS, MARGIN = "Elections", "Transactions", "Margin"
MARKET, EVENTS = "Prices and rates", "Events"
_BY_SUBJECT = {"agreement": ELECTIONS, "market": MARKET}
_ELIGIBLE = "eligible[ at {valuation_percentage}]"

#: By the phrase's subject and action: its table, label and value. "[...]" needs its value stated.
_LAYOUTS = {
    "agreement.base_currency": (ELECTIONS, "Base Currency", "{currency}"),
    "agreement.independent_amounts": (
        ELECTIONS,
        "Independent Amount in favour of {in_favour_of}[, for {group}]",
        "{amount}",
    ),
    "agreement.eligible_cash": (ELECTIONS, "Cash in {currency}", _ELIGIBLE),
    "agreement.eligible_securities": (ELECTIONS, "{security}", _ELIGIBLE),
    "agreement.notification_time": (ELECTIONS, "Notification Time", "{value} Brussels time"),
    "agreement.resolution_time": (ELECTIONS, "Resolution Time", "{value} Brussels time"),
    "market.valuation_date": (EVENTS, "Day in question", "{date}"),
    "market.exchange_rate": (MARKET, "{currency} 1", "{money}"),
    "market.price": (MARKET, "Price of {name}", "{money}[ per {number}]"),
    "positions.derivative": (TRANSACTIONS, "Derivative[ {name}], worth to {party}", "{money}"),
    "positions.quoted": (
        TRANSACTIONS,
        "Derivative[ {name}], as quoted to {party}",
        "{bid} bid, {offer} offered",
    ),
    "positions.repo": (
        TRANSACTIONS,
        "Repo[ {name}] in which {party} sold {number} of {security}, at a Repurchase Price of",
        "{money}",
    ),
    "positions.loan": (
        TRANSACTIONS,
        "Securities loan[ {name}] in which {party} borrowed",
        "{number} of {security}",
    ),
    "positions.deposit": (TRANSACTIONS, "Deposit or loan[ {name}] owed by {party}", "{money}"),
    "positions.margin": (MARGIN, "Held by {party}[ for {group}]", "{asset}"),
    "positions.independent_margin": (
        MARGIN,
        "Held by {party} as an Independent Amount[ for {group}]",
        "{asset}",
    ),
    "positions.haircut": ("", "Haircut", "{percentage}"),
    "positions.pending_call": (
        EVENTS,
        "Unmet call by {party}[ for {group}], made on an exposure of",
        "{money}",
    ),
    "calls.own_figure": (EVENTS, "Figure that {party} calculates for itself", "{signed}"),
    "interest.balance": (MARGIN, "Cash held by {party} from {date}", "{money}"),
    "interest.fixing": (MARKET, "Market rate of interest from {date}", "{percentage}"),
    "deliveries.called": (EVENTS, "Called for by {party}", "{money}"),
    "deliveries.offered": (EVENTS, "Offered by the other party", "{asset}"),
    "deliveries.replacement": (EVENTS, "Offered as a replacement", "{asset}"),
    "disputes.agent_figure": (EVENTS, "Valuation Agent's figure", "{exposure}"),
    "disputes.disputing_figure": (EVENTS, "Disputing party's figure", "{exposure}"),
    "variation_margin.intended": (EVENTS, "Owed by {party} under {annex} on {date}", "{asset}"),
}
#: Every other election or price replaces an earlier one with the same label.
_CUMULATIVE = {"agreement.independent_amounts"}
_ITEM_LETTERS = {TRANSACTIONS: "T", MARGIN: "M"}
NEW_DAY = "market.next_day"


class Row(NamedTuple):
    label: str
    value: str = ""
    #: What the working calls the item, such as T1.
    mark: str = ""
    #: It says more about the row above.
    detail: bool = False


def action_of(phrase: Phrase) -> str:
    return f"{phrase.subject}.{phrase.name}"


def _filled(layout: str, found: dict[str, str]) -> str:
    def optional(part: re.Match[str]) -> str:
        return part[1] if set(re.findall(r"\{(\w+)\}", part[1])) <= found.keys() else ""

    return re.sub(r"\[(.*?)\]", optional, layout).format_map(found).strip()


def _declared(phrase: Phrase, sentence: str, found: dict[str, str]) -> Row | None:
    """The declaration's title, with the bare value where the step holds nothing else."""
    if phrase.declared is None:
        return None
    whose = (("of", "security" if phrase.declared.on_security else ""), ("for", "key"))
    named = {slot: f" {link} {found[slot]}" for link, slot in whose if slot in found}
    bare = found.keys() - named.keys() == {"value"}
    label = phrase.declared.declaration.title + "".join(named.values())
    return Row(label, found["value"] if bare else sentence)


def _adds(phrase: Phrase) -> bool:
    """Whether a row stands beside an earlier one that has its label."""
    if phrase.declared and action_of(phrase) not in _LAYOUTS:
        return phrase.declared.accumulates
    return action_of(phrase) in _CUMULATIVE


def _row(step: Step, phrase: Phrase, found: dict[str, str]) -> tuple[str, Row]:
    """The row and its table, which is empty for a detail of the last item."""
    action, as_written = action_of(phrase), Row(capitalised(step.text))
    if action not in _LAYOUTS:
        table = _BY_SUBJECT.get(phrase.subject, EVENTS)
        row = _declared(phrase, as_written.label, found) or as_written
        return "" if phrase.subject == "positions" else table, row
    table, label, value = _LAYOUTS[action]
    if any(f"{{{slot}}}" not in label + value for slot in found):
        return table, as_written
    try:
        return table, Row(_filled(label, found), _filled(value, found))
    except KeyError:
        return table, as_written


class Facts:
    """Takes a scenario's questions in turn, since the numbering of items runs on through a day."""

    def __init__(self) -> None:
        self._counts = dict.fromkeys(_ITEM_LETTERS, 0)

    def tables(self, steps: Iterable[Step]) -> dict[str, list[Row]]:
        tables: dict[str, list[Row]] = {
            name: [] for name in (ELECTIONS, TRANSACTIONS, MARGIN, MARKET, EVENTS)
        }
        last_item = EVENTS
        for step in (each for each in steps if each.kind == "Given"):
            phrase, found = recognise(step.kind, step.text)
            action = action_of(phrase)
            if action == NEW_DAY:
                self._counts = dict.fromkeys(_ITEM_LETTERS, 0)
                continue
            if step.table:
                tables[MARKET].append(Row(capitalised(step.text)))
                tables[MARKET] += [Row(a, " ".join(b), detail=True) for a, *b in step.table[1:]]
                continue
            name, row = _row(step, phrase, found)
            if not name:
                name, row = last_item, row._replace(detail=True)
            elif phrase.subject == "positions" and name in _ITEM_LETTERS:
                self._counts[name] += 1
                mark = "" if "name" in found else f"{_ITEM_LETTERS[name]}{self._counts[name]}"
                last_item, row = name, row._replace(mark=mark)
            elif action in ("deliveries.offered", "deliveries.replacement"):
                last_item = name
            elif name in (ELECTIONS, MARKET) and not _adds(phrase):
                tables[name] = [each for each in tables[name] if each.label != row.label]
            tables[name].append(row)
        return {name: rows for name, rows in tables.items() if rows}
