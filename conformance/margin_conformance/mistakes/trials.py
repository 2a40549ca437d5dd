"""What the variants answer to each case, worked out at most once."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from margin_reference import Refusal, ask
from margin_reference.asking import read_facts
from margin_reference.model.protocol import OPTIONAL_ANSWERS
from margin_reference.registry import load_edition

from ..compare import differences, only_transfers, read_result, with_month_end_unmoved
from ..reference_system import without_readings
from ..suite.cases import BY_THE_TEXT, REFUSAL, Case, Json
from .mistake import Mistake
from .variants import faulty_rules, in_order, misread, words_in

Options = Mapping[str, str]


def checked(result: Any, expected: Any) -> Any:
    """The part of a result that a case checks. A system is free in the rest."""
    if isinstance(result, dict) and isinstance(expected, dict):
        # An optional field is left out of a result where it is null.
        return {field: checked(result.get(field), each) for field, each in expected.items()}
    if isinstance(result, list) and isinstance(expected, list):
        groups = {each["group"]: each for each in expected if _is_group(each)}
        return [
            checked(each, groups.get(each["group"])) if _is_group(each) else each for each in result
        ]
    return result


def _is_group(entry: Any) -> bool:
    return isinstance(entry, dict) and "group" in entry and "ground" not in entry


@dataclass(eq=False)
class Prediction:
    """One answer to one case: a result, `REFUSAL`, or None where the variant broke down."""

    case: Case
    option: str
    result: Json | None

    @cached_property
    def typed(self) -> Json | None:
        if self.result is None or self.result is REFUSAL:
            return self.result
        return read_result(self.case.question, self.result, self.case.transfers_only)

    def matches(self, actual: Json | None) -> bool:
        """Whether an answer from `read_result` would pass, were this the right one."""
        if self.result is None or actual is None or self.result is REFUSAL or actual is REFUSAL:
            return self.result is actual
        expected = self.case.expected.get(self.option)  # a generated case has none, and checks all
        if expected is None:
            expected = dict.fromkeys(self.result.keys() - OPTIONAL_ANSWERS)
        wanted = self.result if expected == REFUSAL else checked(self.result, expected)
        wanted = only_transfers(wanted) if self.case.transfers_only else wanted
        actual = with_month_end_unmoved(self.case.params, wanted, actual)
        return not differences(wanted, actual, self.case.currency)

    def differs(self, other: "Prediction") -> bool:
        return other is not self and not self.matches(other.typed)


class Trial(NamedTuple):
    prediction: Prediction
    #: The readings on which the answer may depend, each with the option taken.
    consulted: Options

    def differs(self, other: "Trial") -> bool:
        return self.prediction.differs(other.prediction)


class _Docket:
    """One case, with its facts validated once, and the trials made of it so far."""

    def __init__(self, case: Case) -> None:
        # A generated case may carry the options that the system was thought to take.
        self.params = without_readings(case.params)
        self.words = words_in(case.question, self.params)
        self.trials: dict[tuple[Mistake, ...], list[Trial]] = {}
        self.predictions: list[Prediction] = []
        try:
            self.facts: object = read_facts(case.question, self.params)
        except Refusal:
            self.facts = self.params


class Trials:
    """Cases are known by their ids, so one of these serves one set of cases."""

    def __init__(self, edition: str) -> None:
        self._edition, self.readings = edition, load_edition(edition).readings
        self._dockets: dict[str, _Docket] = {}

    def _docket(self, case: Case) -> _Docket:
        if case.id not in self._dockets:
            self._dockets[case.id] = _Docket(case)
        return self._dockets[case.id]

    def words(self, case: Case) -> frozenset[str]:
        return self._docket(case).words

    def answer(self, case: Case, mistakes: tuple[Mistake, ...], options: Options) -> Trial:
        docket = self._docket(case)
        made = tuple(each for each in mistakes if not each.where.isdisjoint(docket.words))
        made = in_order(made) if len(made) > 1 else made
        trials = docket.trials.setdefault(made, [])
        for trial in trials:
            consulted = trial.consulted.items()
            if all(options.get(name, self.readings[name][0]) == o for name, o in consulted):
                return trial
        trials.append(self._try(case, docket, made, options))
        return trials[-1]

    def _try(
        self, case: Case, docket: _Docket, made: tuple[Mistake, ...], options: Options
    ) -> Trial:
        rules = faulty_rules(self._edition, made)(options)
        result: Json | None
        try:
            taken = misread(docket.params, made)
            if taken == docket.params and made and not any(each.mixin for each in made):
                return self.answer(case, (), options)
            facts = docket.facts if taken == docket.params else taken
            result = ask(case.question, facts, rules).to_json(working=False)
        except Refusal:
            result = REFUSAL
        except Exception:  # a mixin may not suit a house edition, which must not cost the report
            result = None
        option = BY_THE_TEXT
        if case.reading:
            option = options.get(case.reading, self.readings[case.reading][0])
            rules.consulted[case.reading] = option
        for known in docket.predictions:
            if known.option == option and known.result == result:
                return Trial(known, rules.consulted)
        docket.predictions.append(Prediction(case, option, result))
        return Trial(docket.predictions[-1], rules.consulted)
