"""Two answers to one case: how they differ, and by how much."""

import re
from datetime import datetime
from decimal import Decimal

from margin_reference import Answer, Refusal

from ..compare import Difference, differences, read_result, shown
from ..reports.stakes import (
    largest,
    largest_in_words,
    money,
    name_in_words,
    telling_first,
    value_in_words,
)
from ..suite.cases import Case, Json
from .model import Change, Example

_DAY = re.compile(r"\d{4}-\d\d-\d\d[T\d:+-]*")


def _differences(case: Case, old: Json, new: Json) -> list[Difference]:
    """In the fields that the scenario is about. The rest of an answer is for other clauses."""
    typed = read_result(case.question, new)
    about = {name for each in case.expected.values() for name in each} & typed.keys() or typed
    # What an answer leaves out is empty.
    old = {name: old.get(name, [] if isinstance(typed[name], list) else None) for name in about}
    for name in old.keys() & {"groups", "returns"}:
        if all(len({each["group"] for each in side[name]}) <= 1 for side in (old, typed)):
            # Where each edition has one group, its name is no difference.
            for side in (old, typed):
                side[name] = [each | {"group": ""} for each in side[name]]
    old = {name: old[name] for name in typed if name in old}
    return telling_first(differences(old, typed, case.currency, exact=True))


def _size(found: list[Difference], currency: str, editions: tuple[str, str]) -> str:
    """Of the first difference that has a size, which is the one that the reader sees first."""
    for difference in found:
        if "none" in difference and " from " not in "".join(difference):
            continue  # a figure that one edition does not give is not a figure of zero
        sizes = largest([(difference, currency)])
        parts = [largest_in_words([each]) for each in sizes.items()]
        if "days" in sizes:
            old, new = (datetime.fromisoformat(_DAY.findall(text)[0]) for text in difference[1:])
            parts[-1] += f" later under {editions[new > old]}"
        if parts:
            return ", and ".join(parts)
    return ""


def _regrouped(old: Json, new: Json, currency: str) -> tuple[list[Change], str] | None:
    """Where one edition nets what the other margins apart, no two calls can be paired."""
    names = [{each["group"] for each in side.get("groups", [])} for side in (old, new)]
    if names[0] == names[1] or max(map(len, names)) < 2:
        return None
    moves = [
        [each["transfer"] for each in side["groups"] if each["transfer"]] for side in (old, new)
    ]
    said = [" and ".join(value_in_words(shown(t), currency) for t in m) or "none" for m in moves]
    if sorted(map(shown, moves[0])) == sorted(map(shown, moves[1])):
        return [], ""
    gap = sum(Decimal(t["amount"]) for t in moves[0]) - sum(Decimal(t["amount"]) for t in moves[1])
    size = f"{money(abs(Decimal(gap)), currency)} in all that moves" if gap else ""
    return [Change("transfers", *said)], size


def _facts(case: Case) -> tuple[str, ...]:
    """In a story, the earlier steps are facts too."""
    assert case.scenario
    steps = case.scenario.steps
    asked = max(steps.index(step) for step in case.steps if step.kind == "When")
    lines: list[str] = []
    for place, step in enumerate(steps[: asked + 1]):
        if step.kind == "Given" or place == asked:
            keyword = "When" if place == asked else "And" if lines else "Given"
            lines += [f"{keyword} {step.text}", *(f"  {'  '.join(row)}" for row in step.table)]
    return tuple(lines)


def example_of(
    case: Case,
    answers: tuple[Answer | Refusal, Answer | Refusal],
    editions: tuple[str, str],
    translations: tuple[str, ...],
) -> Example | None:
    """None where the old edition's answer and the new one's come to the same."""
    old, new = (None if isinstance(a, Refusal) else a.to_json(working=False) for a in answers)
    if old == new:
        return None
    if old is None or new is None:
        said = (f"none ({a})" if isinstance(a, Refusal) else "one is given" for a in answers)
        changes, size = [Change("answer", *said)], ""
    elif regrouped := _regrouped(old, new, case.currency):
        changes, size = regrouped
    else:
        found = _differences(case, old, new)
        net = {(f.replace("net_exposure", "adjusted_net_exposure"), *rest) for f, *rest in found}
        # Without an Independent Amount, the adjusted figure only repeats the other.
        found = [each for each in found if "adjusted" not in each.field or each not in net]
        # An offset is in the asset's own units, which the entry names.
        currency = "" if "intended" in case.params else case.currency
        changes = [
            Change(
                name_in_words(field),
                *(value_in_words(each.replace("(, ", "("), currency) for each in values),
            )
            for field, *values in found
        ]
        size = _size(found, currency, editions)
    if not changes:
        return None
    return Example(case, _facts(case), translations, old, new, tuple(changes), size)


def plainest(examples: list[Example]) -> Example:
    """One in money or days, that the text decides, with little to read and a round figure."""

    def effort(example: Example) -> tuple[object, ...]:
        case, figure = example.case, re.search(r"\d[\d,]*\.\d+", example.size)
        trifling = Decimal(figure[0].replace(",", "")) < 100 if figure else False
        doubtful = bool(case.reading or case.open_point)
        return not example.size, doubtful, trifling, bool(example.translations), len(example.facts)

    return min(examples, key=effort)
