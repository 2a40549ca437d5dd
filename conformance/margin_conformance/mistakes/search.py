"""The search for the mistakes and readings that together reproduce a system's answers."""

import heapq
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ..compare import read_result
from ..grading import Outcome
from ..suite.cases import REFUSAL
from .mistake import LARGE_BOOK, Mistake
from .trials import Options, Prediction, Trial, Trials

#: Spoiling a right answer costs this many times what leaving a failure unexplained does.
#: It is not forbidden outright, because a second mistake may cancel the first in that case.
CONTRADICTION = 3
#: Of the system's answers to a question, the share that a theory must reproduce to be believed.
UNDERSTOOD = Fraction(2, 3)
#: For each question, the generated cases on which every mistake is tried at a time.
GENERATED_LEADS = 4


@dataclass(frozen=True)
class Theory:
    mistakes: tuple[Mistake, ...]
    options: Options
    #: The places of the cases in which the system answers otherwise.
    misses: frozenset[int]
    cost: int

    def without(self, mistake: Mistake) -> tuple[Mistake, ...]:
        return tuple(each for each in self.mistakes if each is not mistake)


class Search:
    """A case is known by its place in `outcomes`, all of which passed or failed."""

    def __init__(self, trials: Trials, outcomes: Sequence[Outcome]) -> None:
        self.trials, self.outcomes = trials, outcomes
        self.failed = frozenset(n for n, each in enumerate(outcomes) if each.status == "failed")
        self._answers = [
            REFUSAL
            if each.reply.error
            else read_result(each.case.question, each.reply.result, each.case.transfers_only)
            for each in outcomes
        ]
        self._words = [trials.words(each.case) for each in outcomes]
        self._large = frozenset(n for n, words in enumerate(self._words) if LARGE_BOOK in words)
        self._asked: dict[str, set[int]] = {}
        for place, outcome in enumerate(outcomes):
            self._asked.setdefault(outcome.case.question, set()).add(place)
        self._reach: dict[Mistake, frozenset[int]] = {}
        self._matches: dict[Prediction, bool] = {}

    def reach(self, mistake: Mistake) -> frozenset[int]:
        """The cases that a mistake could change."""
        if mistake not in self._reach:
            found = (
                n for n, words in enumerate(self._words) if not mistake.where.isdisjoint(words)
            )
            self._reach[mistake] = frozenset(found)
        return self._reach[mistake]

    def trial(self, place: int, mistakes: tuple[Mistake, ...], options: Options) -> Trial:
        return self.trials.answer(self.outcomes[place].case, mistakes, options)

    def agrees(self, place: int, mistakes: tuple[Mistake, ...], options: Options) -> bool:
        prediction = self.trial(place, mistakes, options).prediction
        if prediction not in self._matches:
            self._matches[prediction] = prediction.matches(self._answers[place])
        return self._matches[prediction]

    def _theory(
        self, mistakes: tuple[Mistake, ...], options: Options, misses: Iterable[int]
    ) -> Theory:
        missed = frozenset(misses)
        cost = len(missed & self.failed) + CONTRADICTION * len(missed - self.failed)
        return Theory(mistakes, options, missed, cost)

    def _alternatives(self, names: Iterable[str], options: Options) -> list[Options]:
        return [
            {**options, name: option}
            for name in sorted(names)
            for option in self.trials.readings[name]
            if option != options[name]
        ]

    def _fitted(self, theory: Theory) -> Theory:
        """Fits the readings afresh, since a mistake can make a system seem to take another."""
        mistakes = theory.mistakes
        doubtful: dict[str, list[int]] = {}
        for place in theory.misses:
            for name in self.trial(place, mistakes, theory.options).consulted:
                doubtful.setdefault(name, []).append(place)
        for name in sorted(doubtful):
            for options in self._alternatives([name], theory.options):
                if any(self.agrees(place, mistakes, options) for place in doubtful[name]):
                    places = range(len(self.outcomes))
                    misses = (n for n in places if not self.agrees(n, mistakes, options))
                    rival = self._theory(mistakes, options, misses)
                    if rival.cost < theory.cost:
                        return self._fitted(rival)
        return theory

    def start(self, options: Options) -> Theory:
        misses = (n for n in range(len(self.outcomes)) if not self.agrees(n, (), options))
        return self._fitted(self._theory((), options, misses))

    def changed(
        self, theory: Theory, add: Mistake | None = None, drop: Mistake | None = None
    ) -> Theory:
        mistakes = (*(theory.without(drop) if drop else theory.mistakes), *([add] if add else []))
        places = frozenset[int]().union(*(self.reach(each) for each in (add, drop) if each))
        misses = {n for n in places if not self.agrees(n, mistakes, theory.options)}
        return self._fitted(self._theory(mistakes, theory.options, theory.misses - places | misses))

    def _promise(self, theory: Theory, mistake: Mistake, misses: frozenset[int]) -> int:
        """The most that adding a mistake could save, judged on some missed cases alone."""
        mistakes, options, saved = (*theory.mistakes, mistake), theory.options, 0
        if LARGE_BOOK not in mistake.where:
            misses -= self._large  # slow, and any other mistake shows in a small case too
        for place in misses & self.reach(mistake):
            trial = self.trial(place, mistakes, options)
            choices = [options]
            acts = trial.prediction is not self.trial(place, theory.mistakes, options).prediction
            if acts or self.outcomes[place].case.reading:
                choices += self._alternatives(trial.consulted, options)
            if any(self.agrees(place, mistakes, each) for each in choices):
                saved += 1 if place in self.failed else CONTRADICTION
        return saved

    def understood(self, misses: frozenset[int], questions: Iterable[str]) -> bool:
        asked = frozenset[int]().union(*(self._asked[question] for question in questions))
        return len(asked - misses) >= UNDERSTOOD * len(asked)

    def _leads(self, theory: Theory) -> frozenset[int]:
        """The missed cases on which every mistake is tried.

        Of the generated cases only a few are taken, and none while their question is far from
        understood: they are many and slow, and one more mistake seldom reproduces them. Others
        get their turn once these are explained.
        """
        leads: set[int] = set()
        for question, asked in self._asked.items():
            missed = theory.misses & asked
            written = {place for place in missed if self.outcomes[place].case.scenario}
            leads |= written
            if not written or self.understood(missed, [question]):
                generated = sorted(missed - written - self._large)
                leads.update(generated[:: len(generated) // GENERATED_LEADS + 1])
                leads.update(sorted(missed & self._large)[:1])
        return frozenset(leads)

    def _extended(self, theory: Theory, candidates: Sequence[Mistake]) -> Theory:
        """Adds mistakes, the most useful first, for as long as one is of use."""
        leads = self._leads(theory)
        queue = sorted(
            (-self._promise(theory, each, theory.misses), each.id, each)
            for each in candidates
            if each not in theory.mistakes and self._promise(theory, each, leads)
        )
        while queue and theory.misses:
            _, name, mistake = heapq.heappop(queue)
            if not self._promise(theory, mistake, theory.misses):
                continue
            longer = self.changed(theory, add=mistake)
            change = longer.cost - theory.cost
            if change < 0 and queue and queue[0][0] < change:
                heapq.heappush(queue, (change, name, mistake))
            elif change < 0:
                theory = longer
        return theory

    def explained(self, theory: Theory, mistake: Mistake) -> list[int]:
        """The failures that the theory reproduces, and in which this mistake has a part."""
        others, options = theory.without(mistake), theory.options
        return [
            place
            for place in sorted(self.failed & self.reach(mistake) - theory.misses)
            if self.trial(place, theory.mistakes, options).differs(
                self.trial(place, others, options)
            )
            or (
                self.agrees(place, (mistake,), options)
                and self.trial(place, (mistake,), options).differs(self.trial(place, (), options))
            )
        ]

    def rivals(
        self, theory: Theory, mistake: Mistake, candidates: Sequence[Mistake]
    ) -> list[Theory]:
        """The theories in which another mistake accounts for all that this one does."""
        others, options = theory.without(mistake), theory.options
        own = [n for n in self.explained(theory, mistake) if not self.agrees(n, others, options)]
        return [
            self.changed(theory, add=rival, drop=mistake)
            for rival in candidates
            if own
            and self.reach(rival).issuperset(own)
            and rival not in theory.mistakes
            and all(self.agrees(place, (*others, rival), options) for place in own)
        ]

    def best(self, theory: Theory, candidates: Sequence[Mistake]) -> Theory:
        """Adds, drops and exchanges mistakes until none of the three helps."""
        while True:
            before = theory.cost
            theory = self._extended(theory, candidates)
            for mistake in theory.mistakes:
                shorter = self.changed(theory, drop=mistake)
                if shorter.cost <= theory.cost:
                    theory = shorter
                else:
                    rivals = self.rivals(theory, mistake, candidates)
                    theory = min([theory, *rivals], key=lambda each: each.cost)
            if theory.cost in (0, before):
                return theory
