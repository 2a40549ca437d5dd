"""What every edition states about itself."""

from collections.abc import Iterator
from typing import ClassVar
from zoneinfo import ZoneInfo

from ..model.agreement import Agreement
from ..model.errors import Path, Problem
from ..model.questions import Question
from ..model.values import Facts


class Annex:
    """The root of every set of rules.

    An edition inherits the subjects that its annex covers and overrides the methods in which it
    differs. It answers each question for which it has a method of that name, and keeps no state.
    """

    zone: ClassVar[ZoneInfo]
    #: The edition's clause for each subject that a shared rule cites in the working.
    clauses: ClassVar[dict[str, str]]
    #: The options of each reading, the default first.
    readings: ClassVar[dict[str, tuple[str, ...]]]
    #: The elections and facts for which the annex has no place.
    lacks: ClassVar[frozenset[str]]

    def reading(self, agreement: Agreement, name: str) -> str:
        return agreement.readings.get(name, self.readings[name][0])

    def follows(self, agreement: Agreement, name: str, option: str) -> bool:
        """Whether an option is taken. It never is in an edition that has no such reading."""
        return name in self.readings and self.reading(agreement, name) == option

    def objections(self, facts: Question) -> Iterator[Problem]:
        """Whatever in well-formed facts does not belong under this edition."""
        edition = facts.agreement.edition
        for name, option in facts.agreement.readings.items():
            path = ("agreement", "readings", name)
            if name not in self.readings:
                cause = f"{edition} has no such reading; it has {', '.join(self.readings)}"
                yield Problem("not_in_edition", path, cause)
            elif option not in self.readings[name]:
                yield Problem("invalid", path, f"must be one of {', '.join(self.readings[name])}")
        for found, part in _parts(facts):
            for name in sorted(self.lacks & part.model_fields_set):
                if getattr(part, name) != type(part).model_fields[name].default:
                    cause = f"{edition} has no such election or fact"
                    yield Problem("not_in_edition", (*found, name), cause)


def _parts(facts: Question) -> Iterator[tuple[Path, Facts]]:
    yield (), facts
    for name, value in facts:
        if isinstance(value, Facts):
            yield (name,), value
        elif isinstance(value, list) and value and isinstance(value[0], Facts):
            yield from (((name, index), item) for index, item in enumerate(value))
