"""One mutant under one edition: the written cases judge it, and other questions examine it."""

import signal
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from enum import IntEnum
from importlib import import_module
from typing import Any, NoReturn

from margin_conformance.adapters.in_process import InProcess
from margin_conformance.adapters.system import Reply
from margin_conformance.grading import grade, judge
from margin_conformance.suite.cases import Case
from margin_reference import Answer
from margin_reference.model.answers import Result
from margin_reference.model.questions import Question

from .loading import SYSTEM, second_copy
from .mutants import Mutant
from .questions import DEFAULTS, Probe, Questions, Setting, result_of

#: Seconds of processor time for one question. The slowest takes a few hundredths.
PATIENCE = 3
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
    #: Whether any question runs the mutated statement.
    reached: bool = True
    switched: bool = False
    effect: Effect = Effect.NONE
    #: A question that shows the effect.
    witness: str = ""


class _Killed(Exception):
    pass


def _give_up(*signalled: object) -> NoReturn:
    raise TimeoutError("an endless loop")


@contextmanager
def _patience() -> Iterator[None]:
    signal.setitimer(signal.ITIMER_VIRTUAL, PATIENCE)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def _effect(probe: Probe, expected: Result | None, actual: Result | None) -> Effect:
    if actual == expected:
        return Effect.NONE
    if expected is not None and actual is not None:
        wanted, given = (Answer(each, [], "").to_json(working=False) for each in (expected, actual))
        if judge(probe.case, Reply(given), wanted).status == "passed":
            return Effect.WITHIN_TOLERANCE
    return Effect.SETTLED_ANSWER if probe.settled else Effect.UNSETTLED_ANSWER


class _Mutated:
    """The second copy of the reference, watched for the readings that it consults."""

    def __init__(self, questions: Questions) -> None:
        self.questions = questions
        self.switches: Switches = {}
        self._consulted: set[str] = set()
        try:
            self._system = import_module(SYSTEM)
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

    def _grade(self, cases: list[Case], setting: Setting) -> None:
        chosen = dict(setting)
        system = InProcess(self._system.Reference(chosen))
        with _patience():
            answered = [(case, system.ask(case.question, case.params)) for case in cases]
        outcomes, findings = grade(answered)
        if wrong := [each.status for each in outcomes if each.status != "passed"]:
            raise _Killed("failed" if wrong[0] == "failed" else "errored")
        for (_, name), finding in findings.items():
            # Such a mutant fails if its option is demanded, but it may be a correct system.
            if chosen.get(name, self.questions.options[name][0]) not in finding.fits:
                self.switches.setdefault(setting, {})[name] = finding.held_to

    def certify(self, probes: list[Probe]) -> None:
        """Grade the written cases as `certify` would, until one is not passed."""
        graded = set()
        for probe in probes:
            case, cases = probe.case, [probe.case]
            if not case.scenario or case.reading in graded:
                continue
            if case.reading:
                # A reading's cases go together, since a system must keep to one option.
                cases = [each for each in self.questions.written if each.reading == case.reading]
                graded.add(case.reading)
            for setting in self._settings(probe):
                self._grade(cases, setting)

    def examine(self, probes: list[Probe]) -> tuple[Effect, str]:
        """Compare whole answers with the reference's, on the options that the mutant follows."""
        asking: Any = import_module("margin_reference.asking")
        asking.read_facts = lambda question, facts: facts  # checked already, by unmutated code
        worst, witness = Effect.NONE, ""
        for probe in probes:
            question = probe.case.question
            for setting in self._settings(probe):
                facts, expected = self._switched(probe, setting)
                try:
                    with _patience():
                        effect = _effect(probe, expected, result_of(asking.ask, question, facts))
                except Exception:
                    effect = Effect.SETTLED_ANSWER if probe.settled else Effect.UNSETTLED_ANSWER
                if effect > worst:
                    worst, witness = effect, " ".join([probe.case.id, *map("=".join, setting)])
            if worst == Effect.SETTLED_ANSWER:
                break
        return worst, witness

    def _switched(self, probe: Probe, setting: Setting) -> tuple[Question, Result | None]:
        if not self.switches:
            return probe.on(setting)
        case, chosen = probe.case, dict(setting)
        followed = self.switches.get(DEFAULTS, {}) | chosen | self.switches.get(setting, {})
        # An option that the mutant no longer lists is not passed on to it.
        passed_on = self._system.with_readings(case.params, chosen)["agreement"].get("readings", {})
        _, expected = probe.on(
            tuple(each for each in followed.items() if each[0] in probe.readings)
        )
        return probe.on(tuple(passed_on.items()))[0], expected


def trial(mutant: Mutant, questions: Questions) -> Trial:
    if not (probes := questions.reaching(mutant)):
        return Trial(reached=False)
    signal.signal(signal.SIGVTALRM, _give_up)
    with second_copy({mutant.module: mutant.source}):
        try:
            mutated = _Mutated(questions)
            mutated.certify(probes)
        except _Killed as killed:
            return Trial(killed=str(killed))
        effect, witness = mutated.examine(probes)
    return Trial(switched=bool(mutated.switches), effect=effect, witness=witness)
