"""The few small cases that between them catch the most."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from itertools import product, zip_longest
from random import Random

from margin_reference import Refusal, ask

from ..certification.exchange import by_question
from ..generated import SHORT_SET
from ..mistakes.catalogue import mistakes_for
from ..profiles.untested import Catching
from ..suite.cases import CHOSEN, FRESH, Case, Json
from ..suite.loader import EditionSuite
from ..suite.phrasebook import StepError
from ..suite.phrasebook.printing import question_steps
from .form import ENTRIES

#: Lines of facts, beyond the agreement's where all the cases share one.
MOST_FACTS = 30
#: By their ids: the cases at the bounds' own terms, in the order in which they are wanted.
_OWN_TERMS = (
    "/limit/group-1-first-.*-(at|above)-(minimum|threshold)|/cut-off/summer",
    "/eligible/.*-to-a-held",
    "/limit/group-[0-9]+-further-.*-(at|above)-minimum",
    "/closed/on-|/agreed/",
    "/limit/rounding|/eligible/",
    f"/{FRESH}/",
)


def facts_in(case: Case) -> list[str]:
    given, when = question_steps(case.question, case.params)
    if stated := case.params.get("valuation_date"):
        # The phrasebook leaves its usual day unsaid.
        day = date.fromisoformat(stated)
        words = f"{day:%A} {day.day} {day:%B %Y}"
        if not any(f"Date is {words}" in each for each in given) and words not in when:
            given.insert(0, f"the Valuation Date is {words}")
    return [*given, when]


def answer_to(case: Case) -> Json:
    try:
        return ask(case.question, case.params).to_json(working=False)
    except Refusal:
        return {}


def _keyable(cases: Sequence[Case], shared: int) -> Iterator[tuple[int, Case]]:
    """Each distinct question that is small enough, with the number of its lines."""
    for case, *_ in by_question(
        each for each in cases if not each.open_point and CHOSEN not in each.id
    ).values():
        own = case.params | {"agreement": None}
        if len(json.dumps(own)) > 150 * MOST_FACTS:
            continue
        try:
            lines, answer = len(facts_in(case)) - shared, answer_to(case)
        except StepError:
            continue
        listed = [each for n, each in answer.items() if isinstance(each, list) and n != "groups"]
        if lines <= MOST_FACTS and all(len(each) <= ENTRIES for each in listed):
            yield lines, case


def _caught(
    suite: EditionSuite, cases: Sequence[Case], demanded: Mapping[str, str]
) -> dict[str, set[str]]:
    """By case: the known mistakes that fail it, and the options other than those demanded."""
    readings = suite.manifest.readings
    undecided = {r.id: r.fair_option_ids for r in readings if r.id not in demanded}
    catching, known = Catching(suite.id, demanded, undecided), mistakes_for(suite.id)
    barred = [
        (reading.id, option.id)
        for reading in readings
        for option in reading.options
        if option.id not in undecided.get(reading.id, [demanded.get(reading.id)])
    ]
    caught = {
        case.id: {each.id for each in known if catching.catches(case, each)}
        | {f"{name}={option}" for name, option in barred if catching.shows(case, name, option)}
        | {case.question}
        for case in cases
    }
    # Some mistakes pass for one option here and for another there, and need a case for each.
    alone = set[str]().union(*caught.values())
    plain = Catching(suite.id, demanded, {})
    subtle = [m for m in known if m.id not in alone and any(plain.catches(c, m) for c in cases)]
    for mistake, name in product(subtle, undecided):
        catchers = [
            [case.id for case in cases if catching.catches(case, mistake, (name, option))]
            for option in undecided[name]
        ]
        for place, found in enumerate(catchers if all(catchers) else ()):
            for each in found:
                caught[each].add(f"{mistake.id} {name} {place}")
    return caught


def _cover(caught: Mapping[str, set[str]], lines: Mapping[str, int], first: list[str]) -> list[str]:
    """Greedily, counting for most what few cases catch, and for less in a longer case."""
    rarity: dict[str, float] = {}
    for each in caught.values():
        rarity |= {name: rarity.get(name, 0) + 1 for name in each}
    chosen = list(first)
    left = set(rarity).difference(*(caught[name] for name in chosen))

    def worth(name: str) -> float:
        gain = sum(1 / rarity[each] ** 0.5 for each in sorted(caught[name] & left))
        return float(gain / (1 + lines[name] / (2 * MOST_FACTS)))

    while left:
        chosen.append(max(caught, key=worth))
        left -= caught[chosen[-1]]

    def alone(name: str) -> set[str]:
        return caught[name].difference(*(caught[each] for each in chosen if each != name))

    while spare := [name for name in chosen if name not in first and not alone(name)]:
        chosen.remove(max(spare, key=lines.__getitem__))
    while len(chosen) > SHORT_SET:
        chosen.remove(min(reversed(chosen), key=lambda name: len(alone(name))))
    return chosen


def choose(
    suite: EditionSuite, cases: Sequence[Case], demanded: Mapping[str, str], shared: int, seed: int
) -> tuple[list[Case], list[str]]:
    """The short set, in an order that tells nothing, and the mistakes for which it has no room.

    `shared` lines of each case state the one agreement, if there is one.
    """
    keyable = sorted(_keyable(cases, shared), key=lambda each: each[0])
    by_id = {case.id: case for _, case in keyable}
    caught = _caught(suite, list(by_id.values()), demanded)
    families = [[name for name in by_id if re.search(each, name)] for each in _OWN_TERMS]
    first = [name for name in families[0] if "threshold" not in name] if shared else []
    chosen = _cover(caught, {case.id: lines for lines, case in keyable}, first)
    missed = set[str]().union(*caught.values()).difference(*(caught[name] for name in chosen))
    in_turn = [name for names in zip_longest(*families[2:]) for name in names if name]
    filled = list(dict.fromkeys([*chosen, *families[0], *families[1], *in_turn, *by_id]))
    short = [by_id[name] for name in filled[:SHORT_SET]]
    Random(seed).shuffle(short)
    order = list(dict.fromkeys(case.question for case in cases))
    return sorted(short, key=lambda case: order.index(case.question)), sorted(
        {each.split()[0] for each in missed}
    )
