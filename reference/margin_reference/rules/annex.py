"""What every edition states about itself."""

from collections.abc import Iterator
from decimal import Decimal
from typing import TYPE_CHECKING, ClassVar
from zoneinfo import ZoneInfo

from ..model.agreement import Agreement
from ..model.errors import Path, Problem
from ..model.extending import Extensions, extended
from ..model.protocol import QUESTIONS
from ..model.questions import Question
from ..model.values import Facts
from .contents import Contents, Place, contents_of
from .working import Working

if TYPE_CHECKING:
    from .scope import Group


class _Lacks:
    def __get__(self, instance: object, edition: "type[Annex]") -> frozenset[str]:
        return edition.contents().lacks


class Annex:
    """An edition lists what it has, and anything else is refused. It keeps no state."""

    zone: ClassVar[ZoneInfo]
    #: The edition's clause for each subject that a shared rule cites in the working.
    clauses: ClassVar[dict[str, str]] = {}
    #: The options of each reading, the default first.
    readings: ClassVar[dict[str, tuple[str, ...]]] = {}
    #: The questions that it answers, each by the method of that name.
    questions: ClassVar[tuple[str, ...]]
    #: Its elections, each `offered` by a clause or one that `amends` it.
    elections: ClassVar[dict[str, Place]]
    #: The facts that a question may state, beyond those that it must.
    facts: ClassVar[frozenset[str]]
    #: Elections that an agreement may hold, but to which the annex gives no effect.
    disregards: ClassVar[frozenset[str]]
    #: Subclasses of `Agreement` or of other parts of a question, which declare its own fields.
    extends: ClassVar[Extensions] = ()
    #: Worked out from the lists above.
    lacks = _Lacks()

    @classmethod
    def contents(cls) -> Contents:
        if "_contents" not in vars(cls):
            cls._contents = contents_of(cls)
        return cls._contents

    _contents: ClassVar[Contents]

    @classmethod
    def answers(cls, question: str) -> bool:
        return question in cls.contents().questions

    @classmethod
    def model(cls, question: str) -> type[Question]:
        """The parameters of a question, with this edition's own fields."""
        return extended(QUESTIONS[question].params, cls.extends)

    @classmethod
    def agreement_model(cls) -> type[Agreement]:
        return extended(Agreement, cls.extends)

    def cite(self, subject: str) -> str:
        return self.clauses.get(subject, "")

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
        lacks = self.lacks
        for found, part in _parts(facts):
            for name in sorted(lacks & part.model_fields_set):
                field = type(part).model_fields[name]
                if not field.is_required() and getattr(part, name) != field.default:
                    cause = f"{edition} has no such election or fact"
                    yield Problem("not_in_edition", (*found, name), cause)

    def count_pending_calls(
        self, agreement: Agreement, group: "Group", exposure: Decimal, working: Working
    ) -> None:
        """A call that has not been met changes nothing, unless the edition says so.

        It stands here, below `Edition`, so that `UnmetCallRules` takes effect on either side of it.
        """


def _parts(facts: Question) -> Iterator[tuple[Path, Facts]]:
    yield (), facts
    for name, value in vars(facts).items():
        if isinstance(value, Facts):
            yield (name,), value
        elif isinstance(value, list) and value and isinstance(value[0], Facts):
            yield from (((name, index), item) for index, item in enumerate(value))
        elif isinstance(value, dict):
            yield from (((name, key), e) for key, e in value.items() if isinstance(e, Facts))
