"""What an edition has: its questions, its elections and its facts."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from ..model import margin, questions, transactions
from ..model.agreement import Agreement
from ..model.extending import extended_part
from ..model.protocol import OPTIONAL_FACTS, QUESTIONS
from ..model.values import Facts


class Place(NamedTuple):
    """Where an election stands in an annex."""

    clause: str
    #: False for a choice that the clause offers, and true where the parties must amend it.
    amends: bool
    #: What applies under this annex if the parties say nothing, unless the declaration has it.
    silent: str


def offered(clause: str, silent: str = "") -> Place:
    return Place(clause, False, silent)


def amends(clause: str, silent: str = "") -> Place:
    return Place(clause, True, silent)


def optional_fields(models: Iterable[type[Facts]]) -> frozenset[str]:
    """A field that a question must state comes with it. Any other has to be listed."""
    fields = (each for model in models for each in model.model_fields.items())
    return frozenset(name for name, field in fields if not field.is_required()) - {"readings"}


def own_fields(extends: Iterable[type[Facts]]) -> frozenset[str]:
    """What the extensions add to the parts that they extend."""
    added = (optional_fields([each]) - extended_part(each).model_fields.keys() for each in extends)
    return frozenset[str]().union(*added)


ELECTIONS = optional_fields([Agreement])
FACTS = optional_fields(
    [
        *(signature.params for signature in QUESTIONS.values()),
        *(transactions.Repo, transactions.SecuritiesLoan, transactions.Derivative),
        *(margin.CashMargin, margin.MarginSecurities, margin.PendingCall),
        *(questions.Notice, questions.Discharge),
    ]
)


class Contents(NamedTuple):
    questions: tuple[str, ...]
    elections: Mapping[str, Place]
    facts: frozenset[str]
    #: Every other election and fact. A question that states one is refused.
    lacks: frozenset[str]


def _stated(edition: type, name: str) -> tuple[Any, type | None]:
    """The nearest statement of a list, and the class that makes it."""
    for each in edition.__mro__:
        if isinstance(vars(each).get(name), Mapping | tuple | list | set | frozenset):
            return vars(each)[name], each
    return (), None


def _added(edition: type) -> list[str]:
    """The questions that are not listed, but for which the edition has since added the method."""
    listed, by = _stated(edition, "questions")
    methods = (each for each in QUESTIONS if hasattr(edition, each) and not hasattr(by, each))
    return [each for each in methods if each not in listed]


def contents_of(edition: type) -> Contents:
    stated, lister = _stated(edition, "elections")
    elections = dict(stated) if isinstance(stated, Mapping) else dict.fromkeys(stated, offered(""))
    facts = frozenset(_stated(edition, "facts")[0])
    added = _added(edition)
    if added:
        models = [QUESTIONS[each].params for each in added]
        facts |= optional_fields([questions.Notice, *models]) - OPTIONAL_FACTS
    disregarded = frozenset(_stated(edition, "disregards")[0])
    denied, denier = _stated(edition, "lacks")
    if denier and not (lister and lister is not denier and issubclass(lister, denier)):
        # An edition may still say what it lacks. That never gives it an optional field.
        implied = ELECTIONS - OPTIONAL_FACTS - disregarded
        elections = dict.fromkeys(sorted(implied), offered("")) | elections
        elections = {name: place for name, place in elections.items() if name not in denied}
        facts = (facts | FACTS - OPTIONAL_FACTS) - set(denied)
        disregarded -= set(denied)
    known = ELECTIONS | FACTS | own_fields(_stated(edition, "extends")[0])
    lacks = known - elections.keys() - facts - disregarded
    return Contents((*_stated(edition, "questions")[0], *added), elections, facts, lacks)
