"""One edition's failures, gathered under their causes."""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ..adapters.export_ids import hashed
from ..grading import Outcome
from ..reports import stakes
from ..reports.editions import CauseRecord, EditionRecord, Example, ReadingRecord
from ..suite.cases import Case
from .judging import judged_by_reference
from .patterns import Pattern, patterns
from .rounding import rounded_alike

#: The Given and When steps of a case, in words.
Facts = Callable[[Case], list[str]]


class _Group(NamedTuple):
    id: str
    kind: Any
    text: str
    outcomes: list[Outcome]
    clause: str | None = None


class Causes:
    def __init__(
        self, edition: EditionRecord, outcomes: Sequence[Outcome], readings: Mapping[str, str]
    ) -> None:
        self._readings = readings
        self._wrong = {o.case.id: o for o in outcomes if o.status in ("failed", "errored")}
        self._passes = [o.case for o in outcomes if o.status == "passed" and not o.case.open_point]
        self._named = [
            _Group(d.mistake, "mistake", d.text, [self._wrong[c] for c in d.cases], d.clause)
            for d in edition.diagnoses
        ]
        for followed in (True, False):
            self._named += [
                group
                for reading in edition.readings
                if bool(reading.followed) == followed and (group := self._on_reading(reading))
            ]

    def unexplained(self) -> list[Outcome]:
        claimed = {each.case.id for group in self._named for each in group.outcomes}
        return [each for name, each in self._wrong.items() if name not in claimed]

    def worth_shrinking(self) -> list[Outcome]:
        """The generated failures, beginning with those that a cause needs for its example."""
        lone = [g.outcomes for g in self._named if not any(o.case.scenario for o in g.outcomes)]
        first = [min(each, key=size_of) for each in lone] + sorted(self.unexplained(), key=size_of)
        generated = {o.case.id: o for o in first if o.status == "failed" and not o.case.scenario}
        rest = [o for o in self._wrong.values() if o.status == "failed" and not o.case.scenario]
        return list(generated.values()) or sorted(rest, key=size_of)[:1]

    def _on_reading(self, reading: ReadingRecord) -> _Group | None:
        name, option = reading.id, reading.followed
        own = [o for o in self._wrong.values() if o.case.reading == name and o.differences]
        if option is None:
            own = [o for o in self.unexplained() if o in own and name + ":" in o.cause]
            text = f"Mixes the options of the reading {name}. A system must keep to one."
        elif reading.demanded:
            text = f"Follows {name}={option}, but {reading.demanded} was demanded."
        else:
            text = f"Follows {name}={option}, which the text does not bear. {reading.strained}"
        if option and (own or option != self._readings.get(name, option)):
            taken = {**self._readings, name: option}
            own += [
                each
                for each in self._wrong.values()
                if each.differences
                and not each.case.scenario
                and judged_by_reference(each.case, each.reply, taken).status == "passed"
            ]
        return _Group(f"reading-{name}", "reading", text, own, reading.clause) if own else None

    def _unnamed(self, shrunk: Mapping[str, Outcome]) -> Iterator[_Group]:
        rest = self.unexplained()
        small = {name: each.case for name, each in shrunk.items()}
        for same in _alike((o for o in rest if not o.differences), _complaint):
            text = _sentence(same[0].cause)
            found = next(patterns([o.case for o in same], self._passes, small), None)
            if found and len(found.cases) == len(same):
                text += f" {_told(found)}"
            yield _Group(f"error-{hashed(_complaint(same[0]))[:8]}", "error", text, same)
        wrong = {each.case.id: each for each in rest if each.differences}
        how, same = rounded_alike(wrong.values())
        if own := [wrong.pop(each.case.id) for each in same]:
            text = f"No known mistake. Every wrong amount here is the right one, rounded {how}."
            found = next(patterns([o.case for o in own], self._passes, small), None)
            if found and len(found.cases) == len(own) and not found.passing:
                text += f" {_told(found)}"
            yield _Group(f"pattern-{hashed(how)[:8]}", "pattern", text, own)
        for found in list(patterns([o.case for o in wrong.values()], self._passes, small)):
            own = [wrong.pop(case.id) for case in found.cases]
            name = f"pattern-{hashed(found.shares)[:8]}"
            yield _Group(name, "pattern", f"No known mistake. {_told(found)}", own)
        for same in _alike(wrong.values(), lambda each: each.case.question):
            question = same[0].case.question
            text = (
                f"Wrong answers to `{question}` that fit no known mistake, and no pattern of facts."
            )
            yield _Group(f"other-{question}", "other", text, same)

    def records(self, shrunk: Mapping[str, Outcome], facts: Facts) -> list[CauseRecord]:
        """`shrunk` holds, for some generated failures, a smaller one."""
        groups = [*self._named, *self._unnamed(shrunk)]
        records = []
        for group in groups:
            # A failure with two causes would blur both the example and the figure.
            shared = {o.case.id for g in groups if g is not group for o in g.outcomes}
            own = [o for o in group.outcomes if o.case.id not in shared] or group.outcomes
            written = [o.case.clause for o in group.outcomes if o.case.scenario]
            found = [(d, _currency(o.case)) for o in own for d in o.differences]
            records.append(
                CauseRecord(
                    id=group.id,
                    kind=group.kind,
                    clauses=[group.clause] if group.clause else list(dict.fromkeys(written)),
                    text=group.text,
                    cases=[each.case.id for each in group.outcomes],
                    example=_example([shrunk.get(o.case.id, o) for o in own], facts),
                    largest=stakes.largest(found),
                )
            )
        return records


def _alike(outcomes: Iterable[Outcome], key: Callable[[Outcome], str]) -> list[list[Outcome]]:
    groups: dict[str, list[Outcome]] = {}
    for each in outcomes:
        groups.setdefault(key(each), []).append(each)
    return list(groups.values())


def _complaint(outcome: Outcome) -> str:
    """An error without what differs from case to case: figures, ids and quoted text."""
    return re.sub(r"""\S*\d\S*|'[^']*'|"[^"]*"|\{.*""", "", outcome.cause)[:100]


def _sentence(cause: str) -> str:
    return f"{cause[:1].upper()}{cause[1:240].rstrip('.')}{'...' if len(cause) > 240 else '.'}"


def _told(pattern: Pattern) -> str:
    passing = pattern.passing
    others = (
        f"{passing} that passed do{'es' * (passing == 1)} too"
        if passing
        else "no case that passed does"
    )
    also = f" Each also {' and '.join(pattern.also)}." if pattern.also else ""
    told = f"Every failure here {pattern.shares}, and {others}.{also}"
    return told.replace("to more than 0 decimal places", "with decimal places")


def _currency(case: Case) -> str:
    """None where the amounts are of several assets."""
    return "" if case.question == "margin_offset" else case.currency


def size_of(outcome: Outcome) -> int:
    return len(json.dumps(outcome.case.params))


def _example(outcomes: Sequence[Outcome], facts: Facts) -> Example:
    """The smallest, and a scenario where there is one, as its figures are round."""
    best = min(outcomes, key=lambda each: (not each.case.scenario, size_of(each)))
    found = stakes.telling_first(best.differences)[:1]
    return Example(
        case=best.case.id,
        facts=facts(best.case),
        differences=[stakes.in_words(each, _currency(best.case)) for each in found],
        size=size_of(best),
    )
