"""Which known mistakes a system makes. Silence is better than a wrong name."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ..adapters.system import NOT_ANSWERED
from ..grading import Outcome
from ..suite.loader import load_suite
from .catalogue import candidates
from .mistake import Mistake
from .parent import following_the_parent
from .search import Search, Theory
from .trials import Trials

#: Of the answers that a mistake changes, the share that the system must give just as it does.
#: The others must be wrong too, and are put down to some further fault.
REPRODUCED = Fraction(3, 4)
FOLLOWS_THE_PARENT = "follows-the-parent-edition"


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
    # To decline a case inside a profile fails it, but shows nothing of how the system works.
    answered = [o for o in answered if (o.reply.error or {}).get("code") != NOT_ANSWERED]
    if not any(each.status == "failed" and not each.reply.error for each in answered):
        return []
    trials, found = trials or Trials(edition), []
    if parent := load_suite(edition).manifest.based_on:
        same, touched = following_the_parent(parent, answered, readings, trials)
        if same:
            clauses = dict.fromkeys(each.case.clause for each in same if each.case.scenario)
            text = f"Follows the parent edition, {parent}, where {edition} departs from it."
            cases = tuple(each.case.id for each in same)
            found.append(Diagnosis(FOLLOWS_THE_PARENT, ", ".join(clauses), text, cases))
            # Some known mistake can usually imitate the parent on these, and would be blamed.
            aside = {each.case.id for each in touched}
            answered = [each for each in answered if each.case.id not in aside]
    search = Search(trials, answered)
    options = {
        name: readings[name] if readings.get(name) in listed else listed[0]
        for name, listed in search.trials.readings.items()
    }
    possible = candidates(edition)
    theory = search.best(search.start(options), possible)
    while refuted := [each for each in theory.mistakes if _contradicted(search, theory, each)]:
        possible = [each for each in possible if each is not refuted[-1]]
        theory = search.best(search.changed(theory, drop=refuted[-1]), possible)

    for mistake, explained in _believed(search, theory).items():
        # Where these cases cannot tell two mistakes apart, neither is named.
        if all(rival.cost > theory.cost for rival in search.rivals(theory, mistake, possible)):
            cases = tuple(answered[place].case.id for place in explained)
            clause = mistake.editions[edition].clause
            found.append(Diagnosis(mistake.id, clause, mistake.text(edition), cases))
    return sorted(found, key=lambda each: (-len(each.cases), each.mistake))


def _believed(search: Search, theory: Theory) -> dict[Mistake, list[int]]:
    """The convincing mistakes, each with the failures that it explains."""
    believed = {mistake: search.explained(theory, mistake) for mistake in theory.mistakes}
    claimed = set[int]().union(*believed.values())
    while True:
        # What only a doubtful mistake explained is a mystery again, and may put another in doubt.
        mysteries = theory.misses & search.failed | claimed.difference(*believed.values())
        kept = {
            mistake: explained
            for mistake, explained in believed.items()
            if _convincing(search, theory, mistake, explained, mysteries)
        }
        if len(kept) == len(believed):
            return kept
        believed = kept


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


def _symptoms(outcome: Outcome) -> set[tuple[str, str]]:
    """The question with each field that is wrong, whichever group or entry it belongs to."""
    fields = [re.sub(r"\[.*\]", "", each.field) for each in outcome.differences]
    return {(outcome.case.question, field) for field in fields or [outcome.cause]}


def _guessable(outcome: Outcome) -> bool:
    """Whether the wrong answer is a bare yes, no or nothing, which any fault might give."""
    return not any(re.search("[1-9]", each.actual) for each in outcome.differences)


def _convincing(
    search: Search,
    theory: Theory,
    mistake: Mistake,
    explained: list[int],
    mysteries: frozenset[int],
) -> bool:
    """Whether the match is more than a fault outside the catalogue could give by chance."""
    outcomes, spoilt = search.outcomes, _spoilt(search, theory, mistake)
    # A refusal has too many causes to show any one of them.
    shown = [outcomes[place] for place in explained if not outcomes[place].reply.error]
    symptoms = {symptom for outcome in shown for symptom in _symptoms(outcome)}
    questions = {question for question, _ in symptoms}
    if all(map(_guessable, shown)):
        # Several such answers count if all else on their question is explained; one, if all is.
        return (
            bool(shown)
            and not spoilt
            and not any(
                len(shown) == 1 or outcomes[place].case.question in questions for place in mysteries
            )
        )
    if any(outcome.case.scenario for outcome in shown):
        # A generated case mixes many rules, so any further fault is likely to spoil it.
        spoilt = [place for place in spoilt if outcomes[place].case.scenario]
        mysteries = frozenset(place for place in mysteries if outcomes[place].case.scenario)
    alike = [n for n in mysteries & search.reach(mistake) if symptoms & _symptoms(outcomes[n])]
    return (
        len(explained) >= REPRODUCED * (len(explained) + len(spoilt))
        # With evidence against it too, it may be only one half of a wider fault.
        and len(shown) > len(alike) * (2 if spoilt else 1)
        and search.understood(mysteries, questions)
    )
