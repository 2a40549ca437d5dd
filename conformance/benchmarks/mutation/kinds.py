"""What can become of a mutant under one edition."""

from enum import StrEnum


class Kind(StrEnum):
    """Over all editions together, a mutant is of the first of these that it is under any."""

    KILLED = "killed"
    KILLED_BY_FIXED = "killed-by-fixed"
    UNEXPLAINED = "unexplained"
    GAP = "gap"
    OTHER_OPTION = "other-option"
    OPEN_POINT = "open-point"
    TOLERANCE = "tolerance"
    OPTIONAL_REFUSAL = "optional-refusal"
    WORKING = "working"
    WORDING = "wording"
    EQUIVALENT = "equivalent"
    UNREACHABLE = "unreachable"


KILLS = (Kind.KILLED, Kind.KILLED_BY_FIXED)
#: A case could catch these, and none does.
MISSED = (Kind.UNEXPLAINED, Kind.GAP)
#: These change an answer, but only where no system may be failed for it.
NOT_GRADED = (Kind.OPEN_POINT, Kind.TOLERANCE, Kind.OPTIONAL_REFUSAL)
