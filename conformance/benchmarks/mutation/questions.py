"""What an edition's mutants are asked, and which lines of the reference each question runs."""

import sys
from collections import defaultdict
from collections.abc import Callable, Iterator
from types import FrameType
from typing import Any

from margin_conformance.generated.capacities import is_large
from margin_conformance.generated.fixed import fixed_cases
from margin_conformance.generated.questions import fresh_cases, kinds_of, settled
from margin_conformance.generated.strategies import example
from margin_conformance.reference_system import optional_names, with_readings
from margin_conformance.suite.cases import FIXED, FRESH, Case
from margin_conformance.suite.loader import load_suite
from margin_reference import Answer, Refusal, ask
from margin_reference.asking import read_facts
from margin_reference.model.answers import Result
from margin_reference.model.questions import Question
from margin_reference.registry import load_edition

from .loading import FILES, modules_of
from .mutants import Mutant

#: The one reading, if any, that is not at its default, with its option.
Setting = tuple[tuple[str, str], ...]
DEFAULTS: Setting = ()
_MODULES = {str(path): module for module, path in FILES.items()}


def result_of(answer: Callable[[str, Any], Answer], question: str, params: Any) -> Result | None:
    try:
        return answer(question, params).result
    except Refusal:
        return None


class Probe:
    """One question, and what the unmutated reference makes of it."""

    def __init__(self, case: Case) -> None:
        self.case = case
        #: Whether a system could be failed on any field of the answer.
        self.settled = case.clause in (FIXED, FRESH) or bool(
            case.scenario and not case.open_point and settled(case.question, case.params)
        )
        #: The readings that the reference consults.
        self.readings = {case.reading} if case.reading else set()
        self._known: dict[Setting, tuple[Question, Result | None]] = {}

    def on(self, setting: Setting) -> tuple[Question, Result | None]:
        """The facts and the result, which is `None` for a refusal."""
        if setting not in self._known:
            question, params = self.case.question, with_readings(self.case.params, dict(setting))
            self._known[setting] = read_facts(question, params), result_of(ask, question, params)
        return self._known[setting]


def _well_formed(question: str, params: Any) -> bool:
    try:
        return bool(read_facts(question, params))
    except Refusal:
        return False


def _unsettled(edition: str, seed: int, draws: int) -> Iterator[Case]:
    """What the generator would pass over, so that a change on an open point shows as well."""
    for question in kinds_of(edition):
        for number in range(draws):
            name = f"{edition}/unsettled/{question}/{number}"
            params = example(edition, question, f"{seed}/{name}")
            if _well_formed(question, params) and not settled(question, params):
                yield Case(name, edition, "", question, params, {})


class Questions:
    def __init__(self, edition: str, seed: int, fresh: int) -> None:
        self.edition, self.modules = edition, modules_of(edition)
        self.written = load_suite(edition).cases
        self.strained = {(c.reading, option) for c in self.written for option in c.strained}
        self.options = load_edition(edition).readings
        takes = set[str]().union(*optional_names())
        cases = [*self.written, *fixed_cases(edition, takes)]
        cases += [
            *fresh_cases(edition, seed, fresh, takes),
            *_unsettled(edition, seed, fresh // 10),
        ]
        # The large books are slow, and there to test capacity, which no mutant changes.
        self.probes = [Probe(case) for case in cases if case.scenario or not is_large(case.params)]
        self._running: dict[tuple[str, int], set[int]] = defaultdict(set)
        for number, probe in enumerate(self.probes):
            self._trace(number, DEFAULTS)
            for setting in self.settings(probe.readings):
                self._trace(number, setting)

    def settings(self, readings: set[str]) -> list[Setting]:
        """Each option of these readings but its default."""
        known = (name for name in self.options if name in readings)
        return [((name, option),) for name in known for option in self.options[name][1:]]

    def _trace(self, number: int, setting: Setting) -> None:
        def trace(frame: FrameType, event: str, argument: object) -> Any:
            if (module := _MODULES.get(frame.f_code.co_filename)) is None:
                return None
            if event == "line":
                self._running[module, frame.f_lineno].add(number)
            elif event == "call" and frame.f_code.co_qualname == "Annex.reading":
                self.probes[number].readings.add(frame.f_locals["name"])
            return trace

        sys.settrace(trace)
        try:
            self.probes[number].on(setting)
        finally:
            sys.settrace(None)

    def reaching(self, mutant: Mutant) -> list[Probe]:
        """The questions that run the mutated statement, in order: written, fixed, others."""
        if mutant.lines is None:
            return self.probes
        running = [self._running.get((mutant.module, line), ()) for line in mutant.lines]
        return [self.probes[number] for number in sorted(set().union(*running))]
