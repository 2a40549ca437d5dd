"""One edition's cases, in a run that a profile or an agreement bounds."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cached_property

from ..adapters.export_ids import question_id
from ..errors import CannotRun
from ..reports.model import Selection
from ..suite.cases import BEYOND_THE_CORE, CORE_QUESTIONS, FIXED, Case
from .bounds import Bounds
from .cases import as_written, fixed_within, written_cases
from .chosen import chosen_cases
from .claims import checked
from .drawing import accepted, fresh_cases, within_reach


class Bounded(Bounds):
    """Raises `CannotRun` where a verdict on the edition would claim what cannot be asked."""

    def __init__(self, selection: Selection, edition: str, takes: Collection[str] = ()) -> None:
        super().__init__(edition, checked(selection.profile or {}, "it"), selection.agreement)
        self._selection, self._takes = selection, frozenset(takes) - self.without
        if why := self.nothing_inside():
            raise CannotRun(why)
        if selection.short is None and not selection.filtered:
            self._check_reach()

    def _check_reach(self) -> None:
        if not any(within_reach(self, question) for question in self.questions):
            raise CannotRun(f"no case of {', '.join(self.questions)} lies inside the profile")
        if "margin_call" in self.questions:
            cases = fixed_within(self, self._takes) if within_reach(self, "margin_call") else []
            types = {row["type"] for case in cases for row in case.params.get("transactions", ())}
            if absent := [each for each in self.transaction_types if each not in types]:
                raise CannotRun(
                    f"the profile claims margin_call, but leaves no way to state a {absent[0]} in "
                    "one; shorten `without`, or narrow `transaction_types`"
                )

    def admits(self, case: Case) -> bool:
        """A system with only the core questions is sent no more than with no profile."""
        params = case.params
        if all(each in CORE_QUESTIONS for each in self.claim.questions or [""]):
            parts = [params, *params.get("margin", [])]
            parts += [params["agreement"]] if self.agreement is None else []
            if any(BEYOND_THE_CORE.intersection(part) for part in parts):
                return False
        return not self.outside(case.question, params)

    def written(self, loose: Sequence[Case] = ()) -> list[Case]:
        if loose:
            own = (as_written(self, case) for case in loose if case.edition == self.edition)
            return [case for case in own if case]
        if self._selection.short is not None:
            return [case for case in self._short if case.scenario]
        return written_cases(self)

    def fixed(self) -> list[Case]:
        if self._selection.short is not None:
            return [case for case in self._short if not case.scenario]
        return self._chosen + fixed_within(self, self._takes)

    def fresh(self) -> list[Case]:
        drawn = fresh_cases(self, self._selection.seed, self._selection.fresh, self._takes)
        return list(map(self.claimed, drawn))

    @cached_property
    def _chosen(self) -> list[Case]:
        if self.agreement is None or not self._selection.readings:
            return []
        return list(chosen_cases(self, self._selection.readings))

    @cached_property
    def _short(self) -> list[Case]:
        """A workbook's cases, by their numbers in it. One that is no longer fair is left out."""
        scenarios = {question_id(c.question, c.params): c for c in reversed(written_cases(self))}
        cases = []
        for number, keyed in enumerate(self._selection.short or (), 1):
            question, params = keyed.question, keyed.params
            name = f"{self.edition}/{FIXED}/short/case-{number}"
            if accepted(self, question, params) == params:
                cases.append(self.claimed(Case(name, self.edition, FIXED, question, params, {})))
            elif scenario := scenarios.get(question_id(question, params)):
                cases.append(replace(scenario, id=name))
        return cases
