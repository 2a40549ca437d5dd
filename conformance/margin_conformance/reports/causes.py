"""A cause as it is shown: once, however many editions it appears in."""

from collections.abc import Sequence
from dataclasses import dataclass

from . import stakes
from .editions import CauseRecord, EditionRecord
from .wording import few, several

MOST_FACTS = 10


@dataclass(frozen=True)
class Cause:
    #: By edition.
    records: dict[str, CauseRecord]
    #: All the failures of the editions shown.
    failures: int

    @property
    def smallest(self) -> CauseRecord:
        return min(self.records.values(), key=lambda each: each.example.size)

    @property
    def cases(self) -> list[str]:
        return [case for record in self.records.values() for case in record.cases]

    @property
    def text(self) -> str:
        record = self.smallest
        verb = "Explains" if record.kind in ("mistake", "reading") else "Covers"
        return f"{record.text} {verb} {len(self.cases)} of {several(self.failures, 'failure')}."

    @property
    def clauses(self) -> str:
        """Cases made by recipe belong to no one clause."""
        return "; ".join(
            f"{edition} {few(record.clauses) or '(generated cases only)'}"
            for edition, record in self.records.items()
        )

    @property
    def facts(self) -> str:
        facts = self.smallest.example.facts
        if len(facts) > MOST_FACTS:
            left_out = several(len(facts) - MOST_FACTS + 1, "more fact")
            # The agreement comes first and the book last, and the outcome needs both.
            first = MOST_FACTS // 2
            facts = [*facts[:first], f"({left_out})", *facts[first + 1 - MOST_FACTS :]]
        text = "; ".join(facts)
        return f"{text[:1].upper()}{text[1:]}." if text else ""

    @property
    def outcome(self) -> str:
        return " ".join(self.smallest.example.differences)

    @property
    def largest(self) -> str:
        sizes = (size for record in self.records.values() for size in record.largest.items())
        return stakes.largest_in_words(sizes)


def causes_of(editions: Sequence[EditionRecord]) -> list[Cause]:
    records: dict[str, dict[str, CauseRecord]] = {}
    for edition in editions:
        for record in edition.causes:
            records.setdefault(record.id, {})[edition.id] = record
    failures = sum(edition.summary.wrong for edition in editions)
    causes = [Cause(each, failures) for each in records.values()]
    return sorted(causes, key=lambda each: (each.smallest.kind == "other", -len(each.cases)))
