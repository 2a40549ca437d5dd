"""Rules that are each right alone, and fail where three facts meet."""

from ...suite.cases import Json
from ..mistake import Family, Subject, czech, each

SUBJECT = Subject()


def _parties(entries: list[Json], field: str) -> set[str]:
    return {entry[field] for entry in entries}


@SUBJECT.misreading(
    "threshold-lost-in-combination",
    Family.MISREAD,
    "Drops the threshold where there is also an Independent Amount and both parties hold Margin",
    each("2(6) 2(6) -", "always applies it"),
    "exposure_threshold",
)
def threshold_lost(params: Json) -> None:
    agreement = params["agreement"]
    if (
        "independent_amounts" in agreement
        and len(_parties(params.get("margin", []), "held_by")) > 1
    ):
        agreement.pop("exposure_threshold", None)


@SUBJECT.misreading(
    "minimum-lost-in-combination",
    Family.MISREAD,
    "Drops the minimum where a party with an unmet call also holds Margin",
    each("2(6) 2(6) 2(10)", "always applies it"),
    "pending_calls",
)
def minimum_lost(params: Json) -> None:
    callers = _parties(params.get("pending_calls", []), "called_by")
    if callers & _parties(params.get("margin", []), "held_by"):
        params["agreement"].pop("minimum_transfer_amount", None)


@SUBJECT.misreading(
    "unmet-call-lost-in-combination",
    Family.MISREAD,
    "Drops an unmet call where there is a minimum and an Independent Amount for the other party",
    czech("1(3)", "always deducts it"),
    "pending_calls",
)
def unmet_call_lost(params: Json) -> None:
    agreement = params["agreement"]
    favoured = _parties(agreement.get("independent_amounts", []), "in_favour_of")
    if "minimum_transfer_amount" in agreement:
        calls = params.get("pending_calls", [])
        calls[:] = [each for each in calls if not favoured - {each["called_by"]}]
