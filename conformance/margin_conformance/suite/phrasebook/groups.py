"""Lets a scenario with one group leave the group unsaid."""

from ..cases import Json
from .terms import StepError

_BY_TYPE = {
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


def _of_transactions(params: Json, scope: str) -> list[str]:
    names = []
    for each in params.get("transactions", []):
        name = {"by_type": _BY_TYPE[each["type"]], "each": each["id"]}.get(scope, each.get("group"))
        if name is None:
            raise StepError("say to which group each Transaction belongs")
        names.append(name)
    return list(dict.fromkeys(names))


def with_groups(params: Json, scope: str) -> None:
    if scope == "all":
        return
    names = _of_transactions(params, scope) or (["derivatives"] if scope == "by_type" else [])
    for member in _members(params):
        if "group" not in member:
            if len(names) != 1:
                raise StepError("say for which group each item of Margin, call or amount is")
            member["group"] = names[0]


def group_names(params: Json, scope: str) -> list[str]:
    """The groups that an answer must have."""
    if scope == "all":
        return ["all"] if params.get("transactions") or _members(params) else []
    named = [member["group"] for member in _members(params)]
    return list(dict.fromkeys(_of_transactions(params, scope) + named))
