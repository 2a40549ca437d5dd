"""Why each survivor survives: from its place in the code, or else from survivors.toml."""

import tomllib
from pathlib import Path
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from .kinds import KILLS, Kind
from .mutants import Mutant
from .trial import Effect, Trial

#: The most that a survivor of a kind may be seen to change. Any other kind may change nothing.
_ALLOWED = {
    Kind.GAP: Effect.SETTLED_ANSWER,
    Kind.OPEN_POINT: Effect.UNSETTLED_ANSWER,
    Kind.OPTIONAL_REFUSAL: Effect.UNSETTLED_ANSWER,
    # Whether anything is due can turn on less than one minor unit, and then it is not settled.
    Kind.TOLERANCE: Effect.UNSETTLED_ANSWER,
}


class Explanation(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    kind: Kind
    why: str = Field(min_length=1)
    #: Every edition, if none is named.
    editions: tuple[str, ...] = ()
    #: The changes in each function.
    changes: dict[str, tuple[str, ...]] = {}
    #: For `unreachable`: functions, of which it covers just the statements that no question runs.
    functions: tuple[str, ...] = ()

    @model_validator(mode="after")
    def _fits_its_kind(self) -> Self:
        if self.kind in (*KILLS, Kind.UNEXPLAINED, Kind.OTHER_OPTION):
            raise ValueError(f"{self.kind} is measured, and cannot be claimed")
        if bool(self.functions) != (self.kind == Kind.UNREACHABLE):
            raise ValueError("give functions for unreachable code, and changes for anything else")
        return self

    def covers(self, edition: str, mutant: Mutant, trial: Trial) -> bool:
        if self.editions and edition not in self.editions:
            return False
        if mutant.function in self.functions:
            return not trial.reached
        return mutant.change in self.changes.get(mutant.function, ())


class _File(BaseModel):
    model_config = ConfigDict(extra="forbid")

    format: Literal[1]
    survivors: list[Explanation]


class Explainer:
    def __init__(self) -> None:
        text = Path(__file__).with_name("survivors.toml").read_text(encoding="utf-8")
        self.explanations = _File.model_validate(tomllib.loads(text)).survivors
        self._used: set[tuple[int, str, str]] = set()

    def kind(self, edition: str, mutant: Mutant, trial: Trial) -> Kind:
        """No explanation stands against a question that shows more than it admits."""
        if trial.killed:
            return Kind.KILLED_BY_FIXED if trial.by_fixed else Kind.KILLED
        if trial.switched and not trial.effect:
            return Kind.OTHER_OPTION
        claimed = None
        for number, explanation in enumerate(self.explanations):
            if explanation.covers(edition, mutant, trial):
                change = "" if explanation.functions else mutant.change
                self._used.add((number, mutant.function, change))
                claimed = explanation.kind
                break
        # A label that is never written could hide a crash, so its place proves nothing.
        if claimed is None and (trial.reached or mutant.by_place != Kind.WORKING):
            claimed = mutant.by_place
        if claimed is None or trial.effect > _ALLOWED.get(claimed, Effect.NONE):
            return Kind.UNEXPLAINED
        return claimed

    def unused(self) -> list[str]:
        return [
            f"{function} {change}".strip()
            for number, each in enumerate(self.explanations)
            for function, changes in (dict.fromkeys(each.functions, ("",)) | each.changes).items()
            for change in changes
            if (number, function, change) not in self._used
        ]
