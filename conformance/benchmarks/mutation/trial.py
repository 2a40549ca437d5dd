"""One mutant under one edition: the written and fixed cases judge it, and others examine it."""

import signal
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from enum import IntEnum
from importlib import import_module
from typing import Any, NoReturn

from margin_conformance.adapters.in_process import InProcess
from margin_conformance.adapters.system import Reply
from margin_conformance.compare import differences, read_result
from margin_conformance.grading import grade, judge
from margin_conformance.suite.cases import FIXED, Case, Json
from margin_reference import Answer
from margin_reference.model.answers import Result
from margin_reference.model.questions import Question

from .kinds import Kind
from .loading import SYSTEM, second_copy
from .mutants import Mutant
from .questions import DEFAULTS, Probe, Questions, Setting, result_of

#: Seconds of processor time for one question. The slowest takes a few hundredths.
PATIENCE = 1
#: The most fresh questions that examine a change which is inside a label or a message.
SAMPLE = 30
#: On each setting, the options that the mutant follows in place of those that it was set to.
Switches = dict[Setting, dict[str, str]]


class Effect(IntEnum):
    """The most that a survivor was seen to change."""

    NONE = 0
    WITHIN_TOLERANCE = 1
    UNSETTLED_ANSWER = 2
    SETTLED_ANSWER = 3


@dataclass(frozen=True)
class Trial:
    #: How the first case that caught it ended, `failed` or `errored`; empty if it survived.
    killed: str = ""
    by_fixed: bool = False
    #: Whether any question runs the mutated statement.
    reached: bool = True
    switched: bool = False
    effect: Effect = Effect.NONE
    #: A question that shows the effect.
    witness: str = ""


class _Killed(Exception):
    def __init__(self, ending: str, *, by_fixed: bool = False) -> None:
        self.ending, self.by_fixed = ending, by_fixed


def _give_up(*signalled: object) -> NoReturn:
    raise TimeoutError("an endless loop")


@contextmanager
def _patience() -> Iterator[None]:
    signal.setitimer(signal.ITIMER_VIRTUAL, PATIENCE)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def _as_json(result: Result) -> Json:
    return Answer(result, [], "").to_json(working=False)


def _effect(probe: Probe, expected: Result | None, actual: Result | None) -> Effect:
    if actual == expected:
        return Effect.NONE
    if expected is not None and actual is not None:
        case, wanted, given = probe.case, _as_json(expected), _as_json(actual)
        found = differences(wanted, read_result(case.question, given), case.currency)
        if not found and wanted.keys() == given.keys():
            return Effect.WITHIN_TOLERANCE
    return Effect.SETTLED_ANSWER if probe.settled else Effect.UNSETTLED_ANSWER


def _fails(case: Case, expected: Result | None, actual: Result | None) -> bool:
    """On a generated case, where the optional fields of an answer are not graded."""
    if expected is None or actual is None:
        return True
    return judge(case, Reply(_as_json(actual)), _as_json(expected)).status != "passed"


class _Mutated:
    """The second copy of the reference, watched for the readings that it consults."""

    def __init__(self, questions: Questions) -> None:
        signal.signal(signal.SIGVTALRM, _give_up)
        self.questions = questions
        self.switches: Switches = {}
        self._consulted: set[str] = set()
        self._graded: set[tuple[str, Setting]] = set()
        try:
            self._system = import_module(SYSTEM)
            self._ask = import_module("margin_reference.asking").ask
            annex = import_module("margin_reference.rules.annex").Annex
        except Exception:
            raise _Killed("errored") from None
        reading = annex.reading

        def watched(rules: object, agreement: object, name: str) -> Any:
            self._consulted.add(name)
            return reading(rules, agreement, name)

        annex.reading = watched

    def _settings(self, probe: Probe) -> Iterator[Setting]:
        """The defaults, then the other options of whatever either copy consulted on them."""
        self._consulted = set(probe.readings)
        yield DEFAULTS
        yield from self.questions.settings(self._consulted)

    def _result(self, probe: Probe, facts: Question) -> Result | None:
        with _patience():
            return result_of(self._answer, probe.case.question, facts)

    def _answer(self, question: str, facts: Question) -> Answer:
        answer: Answer = self._ask(question, facts)
        answer.working_as_json()  # a certification is sent it, so it must not crash
        return answer

    def _agrees(self, probe: Probe, setting: Setting) -> bool:
        facts, expected = probe.on(setting)
        try:
            return self._result(probe, facts) == expected
        except Exception:
            return False

    def _grade(self, case: Case, setting: Setting) -> None:
        cases, chosen = [case], dict(setting)
        if case.reading:
            # A reading's cases go together, since a system must keep to one option.
            cases = [each for each in self.questions.written if each.reading == case.reading]
        if (cases[0].id, setting) in self._graded:
            return
        self._graded.add((cases[0].id, setting))
        system = InProcess(self._system.Reference(chosen))
        with _patience():
            answered = [(case, system.ask(case.question, case.params)) for case in cases]
        # A system is certified on a strained option only where that option is demanded.
        demanded = dict(each for each in setting if each in self.questions.strained)
        outcomes, findings = grade(answered, demanded)
        if wrong := [each.status for each in outcomes if each.status != "passed"]:
            raise _Killed("failed" if wrong[0] == "failed" else "errored")
        for (_, name), finding in findings.items():
            # Such a mutant fails if its option is demanded, but it may be a correct system.
            if chosen.get(name, self.questions.options[name][0]) not in finding.fits:
                self.switches.setdefault(setting, {})[name] = finding.held_to

    def certify(self, probes: list[Probe], *, every: bool = False) -> list[Probe]:
        """Grade the written cases as `certify` would, until one is not passed.

        The reference passes them, so only the answers that are not its own need grading. Those
        probes are returned. A scenario on an open point kills nothing, even by a crash.
        """
        differing = []
        for probe in (each for each in probes if each.case.scenario):
            for setting in self._settings(probe):
                if not self._agrees(probe, setting) or every:
                    differing.append(probe)
                    if not probe.case.open_point:
                        self._grade(probe.case, setting)
        return list(dict.fromkeys(differing))

    def examine(self, probes: list[Probe]) -> tuple[Effect, str]:
        """Compare whole answers with the reference's, on the options that the mutant follows."""
        worst, witness = Effect.NONE, ""
        for probe in probes:
            is_fixed = probe.case.clause == FIXED
            if worst == Effect.SETTLED_ANSWER and not is_fixed:
                continue
            for setting in self._settings(probe):
                facts, expected = self._switched(probe, setting)
                try:
                    actual = self._result(probe, facts)
                    effect, ending = _effect(probe, expected, actual), "failed"
                except Exception:
                    actual, ending = None, "errored"
                    effect = Effect.SETTLED_ANSWER if probe.settled else Effect.UNSETTLED_ANSWER
                if is_fixed and effect and _fails(probe.case, expected, actual):
                    raise _Killed(ending, by_fixed=True)
                if effect > worst:
                    worst, witness = effect, " ".join([probe.case.id, *map("=".join, setting)])
        return worst, witness

    def _switched(self, probe: Probe, setting: Setting) -> tuple[Question, Result | None]:
        facts, expected = probe.on(setting)
        if self.switches:
            on_defaults = self.switches.get(DEFAULTS, {})
            followed = on_defaults | dict(setting) | self.switches.get(setting, {})
            _, expected = probe.on(tuple(followed.items()))
        return facts, expected


def _worth_asking(mutant: Mutant, probes: list[Probe]) -> list[Probe]:
    """The fixed cases, then the others: a sample of them where only a text is changed."""
    fixed = [each for each in probes if each.case.clause == FIXED]
    others = [each for each in probes if not each.case.scenario and each.case.clause != FIXED]
    if mutant.by_place in (Kind.WORKING, Kind.WORDING):
        others = others[:: len(others) // SAMPLE + 1]
    return fixed + others


def trial(mutant: Mutant, questions: Questions) -> Trial:
    if not (probes := questions.reaching(mutant)):
        return Trial(reached=False)
    with second_copy({mutant.module: mutant.source}):
        try:
            mutated = _Mutated(questions)
            written = mutated.certify(probes)
            if mutated.switches:
                written = [each for each in probes if each.case.scenario]
            effect, witness = mutated.examine(written + _worth_asking(mutant, probes))
        except _Killed as killed:
            return Trial(killed=killed.ending, by_fixed=killed.by_fixed)
    return Trial(switched=bool(mutated.switches), effect=effect, witness=witness)


def passes_unmutated(questions: Questions) -> bool:
    """On each option, which is what lets a trial skip the answers that are the reference's."""
    with second_copy({}):
        try:
            mutated = _Mutated(questions)
            mutated.certify(questions.probes, every=True)
            # On one reading's option, the cases of another can fit its other option as well.
            mutated.switches.clear()
            return not mutated.examine(questions.probes)[0]
        except _Killed:
            return False
