"""Lets a scenario with one group leave the group unsaid."""

from collections.abc import Mapping
from typing import NamedTuple

from ..cases import Json
from .terms import StepError

#: For scenarios whose edition is not installed.
BY_TYPE = {
    "repo": "repos",
    "securities_loan": "securities_loans",
    "derivative": "derivatives",
    "deposit": "deposits_and_loans",
}


def _members(params: Json) -> list[Json]:
    """Whatever has to name its own group."""
    return [
        *params.get("margin", []),
        *params.get("pending_calls", []),
        *params["agreement"].get("independent_amounts", []),
        *(
            [params]
            if "own_figures" in params and "independent_amounts" in params["agreement"]
            else []
        ),
    ]


class Grouping(NamedTuple):
    scope: str
    by_type: Mapping[str, str]

    def _of_transactions(self, params: Json) -> list[str]:
        names = []
        for each in params.get("transactions", []):
            if self.scope == "by_type" and each["type"] not in self.by_type:
                raise StepError(f"this edition does not cover a {each['type'].replace('_', ' ')}")
            own = {"by_type": self.by_type.get(each["type"]), "each": each["id"]}
            if (name := own.get(self.scope, each.get("group"))) is None:
                raise StepError("say to which group each Transaction belongs")
            names.append(name)
        return list(dict.fromkeys(names))

    def complete(self, params: Json) -> None:
        if self.scope == "all":
            return
        names = self._of_transactions(params)
        if not names and self.scope == "by_type":
            usual = self.by_type.get("derivative")
            names = [usual] if usual else list(dict.fromkeys(self.by_type.values()))
        for member in _members(params):
            if "group" not in member:
                if len(names) != 1:
                    raise StepError("say for which group each item of Margin, call or amount is")
                member["group"] = names[0]

    def names(self, params: Json) -> list[str]:
        """The groups that an answer must have."""
        if self.scope == "all":
            return ["all"] if params.get("transactions") or _members(params) else []
        named = [member["group"] for member in _members(params)]
        return list(dict.fromkeys(self._of_transactions(params) + named))
