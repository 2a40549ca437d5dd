"""Pydantic's findings, restated as problems that name the field and the cause."""

from pydantic import ValidationError

from .errors import Problem

# Pydantic puts the branch of a union into the path, where a reader would not look for it.
_BRANCHES = {"repo", "securities_loan", "derivative", "deposit", "<cash>", "<securities>"}
_CAUSES = {
    "missing": "is required",
    "extra_forbidden": "is not a known field",
    "model_type": "must be an object",
    "model_attributes_type": "must be an object",
    "dict_type": "must be an object",
    "union_tag_not_found": "needs a type: repo, securities_loan, derivative or deposit",
}


def problems_in(error: ValidationError) -> list[Problem]:
    problems = []
    for found in error.errors(include_url=False, include_input=False, include_context=False):
        location = found["loc"]
        path = tuple(
            part
            for before, part in zip((None, *location), location, strict=False)
            if part != "[key]"
            and not (part in _BRANCHES and (isinstance(before, int) or before == "item"))
        )
        cause = _CAUSES.get(found["type"]) or found["msg"].removeprefix("Value error, ")
        cause = cause.replace("Input should", "must", 1)
        problems.append(
            Problem("missing" if found["type"] == "missing" else "invalid", path, cause)
        )
    return problems
