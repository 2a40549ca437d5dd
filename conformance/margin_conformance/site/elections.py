"""An edition's elections, as the reference declares them, each with an example of its effect."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from margin_reference import Refusal, ask
from margin_reference.model.declaring import declarations
from margin_reference.model.protocol import OPTIONAL_FACTS
from margin_reference.registry import load_edition

from ..suite.cases import Case, Json
from ..suite.defaults import if_nothing_is_agreed
from ..suite.manifest import Manifest
from .answers import in_words
from .gaps import Gap, gap_between
from .links import slug
from .run import Answered


class Effect(NamedTuple):
    """A written case, answered as it stands and with the election left out."""

    case: Case
    elected: str
    silent: str
    gap: Gap


class Election(NamedTuple):
    name: str
    title: str
    #: Empty where the edition does not say.
    clause: str
    amends: bool
    silence: str
    effect: Effect | None = None
    #: A system is asked on it only if it lists it, or the bank's agreement has it.
    optional: bool = False
    #: It is a key of the agreement. Any other is agreed for a Transaction, in its confirmation.
    declared: bool = True


def _effects(name: str, run: Iterable[Answered]) -> Iterator[Effect]:
    for answered in run:
        case, reply = answered.case, next(iter(answered.replies.values()))
        agreement = case.params["agreement"]
        if name not in agreement or reply.error or case.open_point:
            continue
        without = {key: each for key, each in agreement.items() if key != name}
        # Where the question cannot be answered without it, it is compared with an empty list.
        blanks: list[Json] = [{}, {name: []}, {name: {"A": [], "B": []}}]
        for other in (without | blank for blank in blanks):
            with suppress(Refusal):
                result = ask(case.question, case.params | {"agreement": other}).to_json()
                texts = in_words(reply.result, case.currency), in_words(result, case.currency)
                if texts[0] != texts[1]:
                    yield Effect(case, *texts, gap_between(reply.result, result, case.currency))
                break


def _plainest_first(clause: str, effect: Effect) -> tuple[int, ...]:
    case, gap = effect.case, effect.gap
    in_a_story = case.scenario is None or case.scenario.id != case.id
    drawbacks = in_a_story, not str(gap), len(case.needs), bool(case.reading), case.clause != clause
    return *drawbacks, bool(gap.amount % 100), len(case.params["agreement"]), len(case.steps)


def elections_of(edition: str, manifest: Manifest, run: Iterable[Answered]) -> list[Election]:
    rules = load_edition(edition)
    declared = declarations(rules.agreement_model())
    return [
        Election(
            name,
            declared[name].title,
            place.clause,
            place.amends,
            if_nothing_is_agreed(rules, name),
            min(_effects(name, run), key=partial(_plainest_first, place.clause), default=None),
            optional=name in OPTIONAL_FACTS,
        )
        for name, place in rules.contents().elections.items()
        if name in declared
    ] + [
        Election(slug(each.what), each.what, clause.number, False, each.default, declared=False)
        for clause in manifest.clauses
        for each in clause.elections
    ]
