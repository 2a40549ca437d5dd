"""What an edition's class has to state for the questions that it lists."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from datetime import time
from inspect import getattr_static
from typing import Any, cast
from zoneinfo import ZoneInfo

from ..model.declaring import declarations
from ..model.protocol import QUESTIONS
from ..model.values import Facts
from .annex import Annex
from .contents import FACTS, Place, optional_fields, own_fields
from .edition import Edition

_BOOK = ("call", "net_exposure", "margin", "limits")
#: For each question: what the shared rule needs from the class, and the subjects that it cites.
_NEEDS = {
    "margin_call": (("groups_by_type",), _BOOK),
    "transfer_deadline": (("cut_off", "meets_cut_off", "due_date"), ("deadline",)),
    "interest": ((), ("interest",)),
    "valuation_duties": (("values_as_of",), ("calculation", "valuation_date", "notification")),
    "two_agents": (("groups_by_type",), ("call", "net_exposure", "limits", "two_agents")),
    "check_transfer": ((), ("call", "limits", "composition")),
    "ineligibility": (("effective_date",), ("ineligibility", "ineligible_return")),
    "substitution": ((), ("substitution", "special_event")),
    "margin_return": (("groups_by_type",), ("return",)),
}


def _is_missing(edition: type[Annex], name: str) -> bool:
    """`Edition` has some of these methods only to say what each is for."""
    return getattr(edition, name, None) is getattr(Edition, name, None)


def _shared(edition: type[Annex]) -> list[str]:
    """The listed questions that it answers with the shared rule."""
    return [
        each
        for each in edition.contents().questions
        if each in _NEEDS
        and getattr(getattr(edition, each, None), "__module__", "").startswith(f"{__package__}.")
    ]


def _all(values: object, kind: Any) -> bool:
    is_list = isinstance(values, tuple | list | set | frozenset)
    return is_list and all(isinstance(each, kind) for each in cast(Iterable[object], values))


def _table(values: object, is_entry: Callable[[Any], bool]) -> bool:
    return isinstance(values, Mapping) and all(map(is_entry, values.values()))


def _is_extension(part: object) -> bool:
    return isinstance(part, type) and issubclass(part, Facts)


_NAMES = (lambda value: _all(value, str), 'a tuple or set of names, such as ("one",)')
_WORDS = (lambda value: _table(value, lambda each: isinstance(each, str)), "a dict of strings")
_SHAPES: dict[str, tuple[Callable[[Any], bool], str]] = {
    **dict.fromkeys(("questions", "facts", "disregards", "lacks"), _NAMES),
    **dict.fromkeys(("clauses", "groups_by_type"), _WORDS),
    "elections": (
        lambda value: _all(value, str) or _table(value, lambda each: isinstance(each, Place)),
        "a dict from each name to `offered(clause)` or `amends(clause)`",
    ),
    "readings": (
        lambda value: _table(value, lambda each: bool(each) and _all(each, str)),
        "a dict from each reading to a tuple of its options",
    ),
    "extends": (
        lambda value: isinstance(value, tuple) and all(map(_is_extension, value)),
        "a tuple of subclasses of `Agreement` or of other parts of a question",
    ),
    "cut_off": (lambda value: isinstance(value, time), "a `datetime.time`"),
}


def malformed(edition: object) -> Iterator[str]:
    """What keeps its lists from being read at all."""
    if not isinstance(edition, type) or not issubclass(edition, Annex):
        yield "its entry point must name a subclass of `Edition`"
        return
    for name, (fits, shape) in _SHAPES.items():
        value = getattr_static(edition, name, None)
        if value is not None and not hasattr(value, "__get__") and not fits(value):
            yield f"`{name}` must be {shape}"


def unlisted(edition: type[Annex]) -> Iterator[str]:
    """The lists that an edition with a text of its own has to make."""
    for name, otherwise in (
        ("questions", "it is asked every question for which a shared rule exists"),
        ("elections", "it cannot say which clause offers each"),
        ("facts", "it cannot say which a question may state"),
    ):
        if not hasattr(edition, name):
            yield f"it needs the list `{name}`, or else {otherwise}"


def cannot_run(edition: type[Annex]) -> Iterator[str]:
    """Everything for want of which a question would end in a traceback."""
    if faults := list(malformed(edition)):
        yield from faults
        return
    if not isinstance(getattr(edition, "zone", None), ZoneInfo):
        yield "it needs `zone`, the `ZoneInfo` of its clock times"
    for question in edition.contents().questions:
        if question not in QUESTIONS:
            yield f"it lists the question {question}, but there are only {', '.join(QUESTIONS)}"
        elif not callable(getattr(edition, question, None)):
            yield f"it lists the question {question}, and so needs a method of that name"
    wanted: dict[str, list[str]] = {}
    for question in _shared(edition):
        for name in _NEEDS[question][0]:
            if _is_missing(edition, name):
                wanted.setdefault(name, []).append(question)
    for name, questions in wanted.items():
        yield f"it needs `{name}` to answer {' and '.join(questions)}"


def incomplete(edition: type[Annex]) -> Iterator[str]:
    """What would leave a list untrue, or a line of the working without its clause."""
    contents = edition.contents()
    if not contents.questions:
        yield "it lists no `questions`"
    subjects = [subject for each in _shared(edition) for subject in _NEEDS[each][1]]
    if "margin_call" in _shared(edition):
        subjects += getattr(edition, "groups_by_type", ())
    for subject in dict.fromkeys(subjects):
        if subject not in edition.clauses:
            yield f"`clauses` needs the clause for {subject!r}"
    agreement = optional_fields([edition.agreement_model()])
    own = own_fields(edition.extends)
    for name in sorted(contents.elections.keys() - agreement):
        yield f"`elections` lists {name}, which is not declared in the agreement"
    for name in sorted(contents.facts - FACTS - (own - agreement)):
        yield f"`facts` lists {name}, which is not declared in any part of a question"
    declared = {name for each in edition.extends for name in declarations(each)}
    for name in sorted(own - declared):
        yield f"the field {name} needs `declare(...)`, which gives it a title and a step"
