"""Which known mistakes a system makes. Silence is better than a wrong name."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ..grading import Outcome
from .catalogue import candidates
from .mistake import Mistake
from .search import Search, Theory
from .trials import Trials

#: Of the answers that a mistake changes, the share that the system must give just as it does.
#: The others must be wrong too, and are put down to some further fault.
REPRODUCED = Fraction(3, 4)
#: Of the system's answers to a question, the share that the theory must reproduce.
UNDERSTOOD = Fraction(2, 3)


@dataclass(frozen=True)
class Diagnosis:
    mistake: str
    clause: str
    text: str
    #: The ids of the failures that it explains.
    cases: tuple[str, ...]


def diagnose(
    edition: str,
    outcomes: Sequence[Outcome],
    readings: Mapping[str, str],
    trials: Trials | None = None,
) -> list[Diagnosis]:
    """The mistakes that one edition's outcomes show, those that explain most first.

    `trials` saves work where many systems are diagnosed on the same cases.
    """
    answered = [each for each in outcomes if each.status in ("passed", "failed")]
    if not any(each.status == "failed" and not each.reply.error for each in answered):
        return []
    search = Search(trials or Trials(edition), answered)
    options = {
        name: readings[name] if readings.get(name) in listed else listed[0]
        for name, listed in search.trials.readings.items()
    }
    possible = candidates(edition)
    theory = search.best(search.start(options), possible)
    while refuted := [each for each in theory.mistakes if _contradicted(search, theory, each)]:
        possible = [each for each in possible if each is not refuted[-1]]
        theory = search.best(search.changed(theory, drop=refuted[-1]), possible)

    found = []
    for mistake in theory.mistakes:
        explained = search.explained(theory, mistake)
        if _convincing(search, theory, mistake, explained) and all(
            rival.cost > theory.cost for rival in search.rivals(theory, mistake, possible)
        ):
            cases = tuple(answered[place].case.id for place in explained)
            clause = mistake.editions[edition].clause
            found.append(Diagnosis(mistake.id, clause, mistake.text(edition), cases))
    return sorted(found, key=lambda each: (-len(each.cases), each.mistake))


def _spoilt(search: Search, theory: Theory, mistake: Mistake) -> list[int]:
    """The cases in which the mistake changes the answer, and not to the system's."""
    others, options = theory.without(mistake), theory.options
    return [
        place
        for place in theory.misses & search.reach(mistake)
        if search.trial(place, theory.mistakes, options).differs(
            search.trial(place, others, options)
        )
        or search.agrees(place, others, options)
    ]


def _contradicted(search: Search, theory: Theory, mistake: Mistake) -> bool:
    return any(place not in search.failed for place in _spoilt(search, theory, mistake))


def _symptom(outcome: Outcome) -> tuple[str, frozenset[str]]:
    """The question, and the fields that are wrong, whichever group or entry they belong to."""
    fields = (re.sub(r"\[.*\]", "", each.field) for each in outcome.differences)
    return outcome.case.question, frozenset(fields)


def _convincing(search: Search, theory: Theory, mistake: Mistake, explained: list[int]) -> bool:
    """Whether the match is more than a fault outside the catalogue could give by chance."""
    outcomes = search.outcomes
    shown = [outcomes[place] for place in explained if not outcomes[place].reply.error]
    if len(explained) < REPRODUCED * (len(explained) + len(_spoilt(search, theory, mistake))):
        return False
    symptoms = {_symptom(outcome) for outcome in shown}
    alike = [n for n in theory.misses & search.failed if _symptom(outcomes[n]) in symptoms]
    questions = {outcome.case.question for outcome in shown}
    asked = {n for n, outcome in enumerate(outcomes) if outcome.case.question in questions}
    return len(shown) > len(alike) and len(asked - theory.misses) >= UNDERSTOOD * len(asked)
