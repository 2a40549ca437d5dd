"""What an edition's class has to state for the questions that it lists."""

from collections.abc import Iterator
from zoneinfo import ZoneInfo

from ..model.declaring import declarations
from ..model.protocol import QUESTIONS
from .annex import Annex
from .contents import ELECTIONS, FACTS, optional_fields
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
    """The listed questions that it answers with the shared rule, or builds on that rule."""
    return [each for each in edition.contents().questions if each in _NEEDS]


def cannot_run(edition: type[Annex]) -> Iterator[str]:
    """Everything for want of which a question would end in a traceback."""
    if not isinstance(getattr(edition, "zone", None), ZoneInfo):
        yield "it needs `zone`, the `ZoneInfo` of its clock times"
    for question in edition.contents().questions:
        if question not in QUESTIONS:
            yield f"it lists the question {question}, but there are only {', '.join(QUESTIONS)}"
        elif not callable(getattr(edition, question, None)):
            yield f"it lists the question {question}, and so needs a method of that name"
    for question in _shared(edition):
        rule = getattr(edition, question, None)
        if getattr(rule, "__module__", "").startswith(f"{__package__}."):
            for name in _NEEDS[question][0]:
                if _is_missing(edition, name):
                    yield f"it needs `{name}` to answer {question}"


def incomplete(edition: type[Annex]) -> Iterator[str]:
    """What would leave a list untrue, or a line of the working without its clause."""
    contents = edition.contents()
    if not contents.questions:
        yield "it lists no `questions`"
    subjects = [subject for each in _shared(edition) for subject in _NEEDS[each][1]]
    if edition.answers("margin_call"):
        subjects += getattr(edition, "groups_by_type", ())
    for subject in dict.fromkeys(subjects):
        if subject not in edition.clauses:
            yield f"`clauses` needs the clause for {subject!r}"
    agreement = optional_fields([edition.agreement_model()])
    own = optional_fields(edition.extends) - ELECTIONS - FACTS
    for name in sorted(contents.elections.keys() - agreement):
        yield f"`elections` lists {name}, which is not declared in the agreement"
    for name in sorted(contents.facts - FACTS - (own - agreement)):
        yield f"`facts` lists {name}, which is not declared in any part of a question"
    declared = {name for each in edition.extends for name in declarations(each)}
    for name in sorted(own - declared):
        yield f"the field {name} needs `declare(...)`, which gives it a title and a step"
