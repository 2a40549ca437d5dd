"""The JSON report. Every other form is drawn from it."""

import hashlib
import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Literal

from pydantic import Field, PrivateAttr, ValidationError

from margin_reference.model.validation import problems_in

from ..errors import CannotRun
from ..generated import MAX_FRESH
from ..grading import Status
from ..suite.cases import FRESH
from .editions import ClauseRecord as ClauseRecord
from .editions import DiagnosisRecord as DiagnosisRecord
from .editions import EditionRecord as EditionRecord
from .editions import Part
from .editions import ReadingRecord as ReadingRecord
from .editions import Summary as Summary
from .editions import UntestableLimb as UntestableLimb
from .editions import Verdict as Verdict

FORMAT = "marginspec-report"
FORMAT_VERSION = 2
#: The fields of a selection that an export carries, so that its answers are graded within them.
BOUNDS = {"profile", "profile_from", "agreement", "agreement_name", "readings"}
MAX_BYTES = 200_000_000
_SERVED_BY = {"limits_currency": "limits_rate", "group_limits": "for_group"}


def with_their_fields(names: Iterable[str]) -> frozenset[str]:
    """Whoever lists an election takes the fields that exist only to serve it."""
    listed = frozenset(names)
    return listed | {field for election, field in _SERVED_BY.items() if election in listed}


class SystemRecord(Part):
    """As the system described itself."""

    name: str
    version: str
    editions: list[str]
    questions: list[str]
    fields: list[str] = []
    elections: list[str] = []
    profile: dict[str, Any] | None = None
    reached_by: str

    @property
    def takes(self) -> frozenset[str]:
        """The names beyond the first release's protocol on which it may be asked."""
        return with_their_fields(self.fields + self.elections)


class SuiteRecord(Part):
    version: str
    digest: str = Field(description="SHA-256 over the selected editions' digests.")
    generator: str = Field(description="What drew the generated cases.")


class KeyedQuestion(Part):
    question: str
    params: dict[str, Any]


class Selection(Part):
    """What the run was asked to do. An empty list selects everything."""

    editions: list[str] = []
    clauses: list[str] = []
    cases: list[str] = []
    features: list[str] = []
    readings: dict[str, str] = Field(default={}, description="The options demanded.")
    seed: int = 0
    fresh: int = Field(
        default=0, ge=0, le=MAX_FRESH, description="Generated cases for each edition."
    )
    seed_on_trust: bool = Field(
        default=False, description="The seed and count were taken from an answer file, unchecked."
    )
    profile: dict[str, Any] | None = Field(
        default=None, description="The profile that bounds the run, with its `questions`."
    )
    profile_from: Literal["system", "bank"] | None = None
    agreement: dict[str, Any] | None = Field(
        default=None, description="The one on which all is asked. Its readings are demanded."
    )
    agreement_name: str = ""
    short: list[KeyedQuestion] | None = Field(
        default=None, description="A workbook's questions, which stand in place of the suite."
    )

    @property
    def bounded(self) -> bool:
        return self.profile is not None or self.agreement is not None

    @property
    def filtered(self) -> bool:
        return bool(self.clauses or self.cases or self.features)


class ExportRecord(Part):
    """How the export that an answer file answers compares with the suite that graded it."""

    release: str = Field(description="The release that exported the questions.")
    includes: list[str] = Field(
        default=[], description="The optional fields and elections that it had."
    )
    questions_kept: bool = Field(default=False, description="They were given with `--questions`.")
    not_asked: int = Field(
        default=0, description="Cases of this suite for which no answer was graded."
    )
    set_aside: int = Field(default=0, description="Answers to questions that could not be graded.")
    corrected: list[str] = Field(
        default=[],
        description="Cases left ungraded, as what they expect has changed since the export.",
    )


class DifferenceRecord(Part):
    field: str
    expected: str
    actual: str


class WorkingLine(Part):
    kind: Literal["item", "total", "note"]
    clause: str
    label: str
    amount: str | None
    group: str | None


class Explanation(Part):
    """What a person needs in order to see why a case did not pass."""

    title: str
    location: str | None = Field(description="File and line; null for a generated case.")
    scenario: str = Field(description="Gherkin. For a generated case, a whole feature file.")
    shrunk: bool = Field(description="The scenario is a smaller question that fails too.")
    differences: list[DifferenceRecord]
    working: list[WorkingLine] = Field(description="The reference's, for the question as asked.")
    repeat: str = Field(description="The command that runs this case again.")


class ReplyRecord(Part):
    """The protocol's fields of the result, or the error, or why neither arrived."""

    result: dict[str, Any] | None = None
    error: dict[str, Any] | None = None
    fault: str | None = None
    stderr: str = ""


class CaseRecord(Part):
    id: str
    edition: str
    clause: str
    question: str
    status: Status
    cause: str = ""
    generated: bool = Field(
        default=False, description="It has no scenario, and the reference judged it."
    )
    params: dict[str, Any] | None = Field(
        default=None,
        description="The question. Format 1 left out that of a written case that passed.",
    )
    expected: dict[str, dict[str, Any]] = Field(
        default={},
        description="What the answer must hold, by option of `reading`, or else under ''.",
    )
    reading: str | None = None
    strained: dict[str, str] = Field(
        default={}, description="Options that fail unless demanded, and why."
    )
    open_point: str | None = Field(
        default=None, description="Any answer passes, so a pass shows nothing."
    )
    reply: ReplyRecord
    known_failure: bool = False
    causes: list[str] = Field(default=[], description="The ids of its causes, among its edition's.")
    explanation: Explanation | None = None

    @property
    def wrong(self) -> bool:
        return self.status in ("failed", "errored")


class KnownFailures(Part):
    """How the run compares with a vendor's list. It changes the exit status, never the verdict."""

    listed: int
    unexpected_passes: list[str]
    unknown_ids: list[str]


class Report(Part):
    """The record of one certification."""

    format: Literal["marginspec-report"]
    format_version: Literal[1, 2]
    created_at: str
    verdict: Verdict
    summary: Summary
    stopped: str | None = Field(description="Why the run is incomplete, if it is.")
    strays: list[str] = Field(description="Lines of an answer file that answer no question.")
    system: SystemRecord
    suite: SuiteRecord
    selection: Selection
    editions: list[EditionRecord]
    not_selected: list[str] = Field(description="Installed editions that were not run.")
    broken: dict[str, str] = Field(
        default={}, description="Editions that could not be run, and why."
    )
    full_count: int = Field(
        default=1, description="The generated cases that an edition's whole run needs."
    )
    capacities: list[str] = Field(
        default=[], description="The sizes and precisions that a whole run asks."
    )
    export: ExportRecord | None = None
    known_failures: KnownFailures | None = None
    checksum: str | None = Field(
        default=None, description="SHA-256 of all but `suite` and itself. It is no signature."
    )
    cases: list[CaseRecord]
    _altered: bool = PrivateAttr(False)

    @property
    def takes(self) -> frozenset[str]:
        """The optional fields and elections on which the system could be asked."""
        return self.system.takes & set(self.export.includes) if self.export else self.system.takes

    @property
    def altered(self) -> bool:
        """The file from which it was read does not match its checksum."""
        return self._altered

    @property
    def run_is_faulty(self) -> bool:
        """Something fails the run that is no one case's failure."""
        known = self.known_failures
        out_of_date = known and (known.unexpected_passes or known.unknown_ids)
        return bool(self.stopped or self.strays or out_of_date)

    def to_json(self) -> str:
        """One line for each case, so that two reports can be compared as text."""
        head = self.model_dump(exclude={"cases", "checksum"})
        cases = [case.model_dump(exclude_defaults=True) for case in self.cases]
        head["checksum"] = _checksum(head | {"cases": cases})
        lines = ",\n".join("    " + json.dumps(case) for case in cases)
        return f'{json.dumps(head, indent=2)[:-2]},\n  "cases": [\n{lines}\n  ]\n}}\n'


def _checksum(stored: dict[str, Any]) -> str:
    """Of the JSON as stored, so that a release with more fields finds the same."""
    covered = {name: each for name, each in stored.items() if name not in ("checksum", "suite")}
    return hashlib.sha256(json.dumps(covered, sort_keys=True).encode()).hexdigest()


def read_report(path: Path) -> Report:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
        if len(data) > MAX_BYTES:
            raise CannotRun(f"{path} is larger than the {MAX_BYTES:,} bytes that a report may be")
        stored = json.loads(data)
    except OSError as error:
        raise CannotRun(f"cannot read {path}: {error.strerror}") from None
    except (ValueError, RecursionError) as error:
        raise CannotRun(f"{path} is not JSON: {error}") from None
    if not isinstance(stored, dict) or stored.get("format") != FORMAT:
        raise CannotRun(f"{path} is not a report written by `marginspec certify --json`")
    if stored.get("format_version") not in range(1, FORMAT_VERSION + 1):
        raise CannotRun(
            f"{path} has format version {stored.get('format_version')!r}, "
            f"and this release reads up to version {FORMAT_VERSION}; upgrade marginspec"
        )
    try:
        report = Report.model_validate(stored)
    except ValidationError as error:
        causes = "; ".join(map(str, problems_in(error)[:5]))
        raise CannotRun(f"{path} is damaged: {causes}") from None
    if report.format_version == 1:
        for case in report.cases:
            case.generated = case.clause == FRESH and not report.selection.features
    else:
        report._altered = report.checksum != _checksum(stored)
    return report
