"""A vendor's list of the cases that it knows to fail."""

from pathlib import Path

from margin_reference.model.protocol import QUESTIONS

from ..errors import CannotRun
from ..generated.fixed import fixed_cases
from ..reference_system import optional_names
from ..reports.model import CaseRecord, KnownFailures
from ..suite.cases import FIXED, FRESH, Case
from ..suite.loader import edition_ids, load_suite
from .plan import is_under


def read_known_failures(path: Path) -> list[str]:
    """One id on each line. A `#` begins a comment."""
    try:
        data = path.read_bytes()
        wide = data[:2] in (b"\xff\xfe", b"\xfe\xff")
        # Ids are ASCII, so a comment in another code page does no harm.
        text = data.decode("utf-16" if wide else "utf-8-sig", "replace")
    except OSError as error:
        raise CannotRun(f"cannot read {path}: {error.strerror}") from None
    ids = (line.partition("#")[0].strip() for line in text.splitlines())
    return list(dict.fromkeys(each for each in ids if each))


def _every_fixed_case(edition: str) -> list[Case]:
    return fixed_cases(edition, set.union(*optional_names()))


def _is_generated(case_id: str) -> bool:
    """Generated cases differ on each run, so they are listed by edition or by question.

    Fixed cases may be listed by edition or by family, as well as one by one.
    """
    edition, *rest = case_id.split("/")
    if edition not in edition_ids():
        return False
    if rest[:1] == [FIXED] and len(rest) < 3:
        return any(is_under(case.id, case_id) for case in _every_fixed_case(edition))
    return rest in ([FRESH], *([FRESH, q] for q in QUESTIONS))


def _is_written(case_id: str) -> bool:
    edition = case_id.partition("/")[0]
    return edition in edition_ids() and any(
        case.id == case_id for case in [*load_suite(edition).cases, *_every_fixed_case(edition)]
    )


def mark_known(cases: list[CaseRecord], listed: list[str]) -> KnownFailures:
    stems = [each for each in listed if _is_generated(each)]
    asked = {case.id for case in cases}
    for case in cases:
        case.known_failure = case.wrong and (
            case.id in listed or any(is_under(case.id, stem) for stem in stems)
        )
    return KnownFailures(
        listed=len(listed),
        unexpected_passes=[c.id for c in cases if c.status == "passed" and c.id in listed],
        unknown_ids=[
            each for each in listed if each not in {*stems, *asked} and not _is_written(each)
        ],
    )
