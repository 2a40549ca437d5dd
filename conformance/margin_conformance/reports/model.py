"""The JSON report. Every other form is drawn from it."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from margin_reference.model.validation import problems_in

from ..errors import CannotRun
from ..generated import MAX_FRESH
from ..grading import Status

FORMAT = "marginspec-report"
FORMAT_VERSION = 1
MAX_BYTES = 200_000_000

Verdict = Literal["conformant", "not_conformant", "partial", "incomplete", "not_run"]


class _Part(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class Summary(_Part):
    """Counts of cases."""

    passed: int
    failed: int
    errored: int
    unsupported: int

    @classmethod
    def of(cls, statuses: Iterable[Status]) -> Self:
        found = list(statuses)
        return cls(**{name: found.count(name) for name in cls.model_fields})  # type: ignore[arg-type]

    @property
    def wrong(self) -> int:
        return self.failed + self.errored

    @property
    def total(self) -> int:
        return self.passed + self.wrong + self.unsupported


class SystemRecord(_Part):
    """As the system described itself."""

    name: str
    version: str
    editions: list[str]
    questions: list[str]
    reached_by: str


class SuiteRecord(_Part):
    version: str
    digest: str = Field(description="SHA-256 over the selected editions' digests.")
    generator: str = Field(description="What drew the generated cases.")


class Selection(_Part):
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

    @property
    def filtered(self) -> bool:
        return bool(self.clauses or self.cases or self.features)


class ClauseRecord(_Part):
    number: str
    title: str
    verdict: Verdict
    summary: Summary
    not_run: int = Field(description="Cases that were not selected, or not reached.")


class ReadingRecord(_Part):
    id: str
    clause: str
    question: str
    fits: list[str] = Field(description="The options that fit every answer given.")
    followed: str | None = Field(description="Null unless exactly one option fits every answer.")
    meaning: str = Field(description="Of the option followed, or why there is none.")
    default: str
    demanded: str | None


class UntestableLimb(_Part):
    cite: str
    provides: str
    reason: str


class DiagnosisRecord(_Part):
    mistake: str
    clause: str
    text: str
    cases: list[str] = Field(description="The failures that it explains.")


class EditionRecord(_Part):
    id: str
    title: str
    digest: str
    verdict: Verdict
    summary: Summary
    clauses: list[ClauseRecord]
    readings: list[ReadingRecord]
    untestable: list[UntestableLimb]
    diagnoses: list[DiagnosisRecord] = []


class DifferenceRecord(_Part):
    field: str
    expected: str
    actual: str


class WorkingLine(_Part):
    kind: Literal["item", "total", "note"]
    clause: str
    label: str
    amount: str | None
    group: str | None


class Explanation(_Part):
    """What a person needs in order to see why a case did not pass."""

    title: str
    location: str | None = Field(description="File and line; null for a generated case.")
    scenario: str = Field(description="Gherkin. For a generated case, a whole feature file.")
    shrunk: bool = Field(description="The scenario is a smaller question that fails too.")
    differences: list[DifferenceRecord]
    working: list[WorkingLine] = Field(description="The reference's, for the question as asked.")
    repeat: str = Field(description="The command that runs this case again.")


class ReplyRecord(_Part):
    """The protocol's fields of the result, or the error, or why neither arrived."""

    result: dict[str, Any] | None = None
    error: dict[str, Any] | None = None
    fault: str | None = None
    stderr: str = ""


class CaseRecord(_Part):
    id: str
    edition: str
    clause: str
    question: str
    status: Status
    cause: str = ""
    params: dict[str, Any] | None = Field(None, description="Kept if generated or not passed.")
    reply: ReplyRecord
    known_failure: bool = False
    explanation: Explanation | None = None

    @property
    def wrong(self) -> bool:
        return self.status in ("failed", "errored")


class KnownFailures(_Part):
    """How the run compares with a vendor's list. It changes the exit status, never the verdict."""

    listed: int
    unexpected_passes: list[str]
    unknown_ids: list[str]


class Report(_Part):
    """The record of one certification."""

    format: Literal["marginspec-report"]
    format_version: Literal[1]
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
    known_failures: KnownFailures | None = None
    cases: list[CaseRecord]

    @property
    def run_is_faulty(self) -> bool:
        """Something fails the run that is no one case's failure."""
        known = self.known_failures
        out_of_date = known and (known.unexpected_passes or known.unknown_ids)
        return bool(self.stopped or self.strays or out_of_date)

    def to_json(self) -> str:
        """One line for each case, so that two reports can be compared as text."""
        head = json.dumps(self.model_dump(exclude={"cases"}), indent=2)
        cases = ",\n".join(
            "    " + json.dumps(case.model_dump(exclude_defaults=True)) for case in self.cases
        )
        return f'{head[:-2]},\n  "cases": [\n{cases}\n  ]\n}}\n'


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
    if stored.get("format_version") != FORMAT_VERSION:
        raise CannotRun(
            f"{path} has format version {stored.get('format_version')!r}, "
            f"and this release reads version {FORMAT_VERSION}; upgrade marginspec"
        )
    try:
        return Report.model_validate(stored)
    except ValidationError as error:
        causes = "; ".join(map(str, problems_in(error)[:5]))
        raise CannotRun(f"{path} is damaged: {causes}") from None
