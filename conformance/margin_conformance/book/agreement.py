"""The agreement file: the protocol's `agreement` in TOML, with the parties' names."""

import re
import tomllib
from collections.abc import Sequence
from dataclasses import dataclass, field
from operator import eq
from pathlib import Path

from pydantic import ValidationError

from margin_reference import Problem, Refusal
from margin_reference.model import errors
from margin_reference.model.agreement import Agreement
from margin_reference.model.validation import problems_in
from margin_reference.registry import load_edition

from ..suite.cases import Json
from . import limits
from .cells import CellReader
from .decoding import Text, accented_words, decode, read_bytes
from .elections import TypedFloat, agreement_model, election_names, restated
from .faults import BadFiles, Place, suggestion
from .intake import FileOptions, Intake

FORMAT = 1


@dataclass
class AgreementFile:
    file: str
    lines: list[str] = field(default_factory=list)
    #: The protocol's `agreement`, less whatever has been reported as faulty.
    params: Json = field(default_factory=dict)
    #: None where not even the edition and the Base Currency are known.
    terms: Agreement | None = None

    def place(self, path: errors.Path) -> Place:
        """TOML parsers keep no positions, so each key is sought after the one that holds it."""
        line, found, key = 0, None, ""
        for part in path:
            if isinstance(part, str):
                key = re.escape(part)
                hits = self._find(rf"(^|[\[{{,.])\s*[\"']?{key}[\"']?\s*[=\].]", line)
            else:
                hits = (self._find(rf"\[\[\s*{key}\s*\]\]", line) or self._find("{", line))[part:]
            if not hits:
                break
            line, found = hits[0], hits[0] + 1
        numbered = "".join(f" {p + 1}" if isinstance(p, int) else f".{p}" for p in path)
        return Place(self.file, found, numbered.lstrip(".") or None)

    def _find(self, pattern: str, start: int) -> list[int]:
        lines = enumerate(self.lines[start:], start)
        return [number for number, line in lines if re.search(pattern, line.partition("#")[0])]


def agreement_in(path: Path, confirm: Sequence[str] = ()) -> Json:
    """A file's elections as the protocol's `agreement`, or `BadFiles` with every fault."""
    found = read_agreement(path, intake := Intake(FileOptions(confirm=confirm)))
    intake.stop_on_faults()
    return found.params


def read_agreement(path: Path, intake: Intake) -> AgreementFile:
    found = AgreementFile(str(path))
    try:
        if path.suffix.lower() in (".csv", ".xlsx", ".xls", ".docx", ".pdf"):
            cause = "the agreement comes first, and is a TOML file; marginspec init writes one"
            raise BadFiles([Place(found.file).fault(cause)])
        decoded = decode(read_bytes(path, limits.AGREEMENT_BYTES), found.file, "agreement", intake)
        found.lines = re.split(r"\r\n|\r|\n", decoded.text)
        written = _parse(found)
    except BadFiles as error:
        intake.faults += error.faults
        return found
    if not decoded.doubtful:
        intake.words |= accented_words(decoded.text)
    if (version := str(written.pop("format", FORMAT))) != str(FORMAT):
        cause = f"is {version}, and this release of marginspec reads format {FORMAT}"
        intake.faults.append(found.place(("format",)).fault(cause))
        return found
    _read_parties(written.pop("parties", {}), found, decoded, intake)
    reader = CellReader("agreement", intake, doubtful=decoded.doubtful)
    found.params, faulty = restated(written, found.place, reader, intake)
    _validate(found, faulty, intake)
    return found


def _parse(found: AgreementFile) -> Json:
    try:
        return tomllib.loads("\n".join(found.lines), parse_float=TypedFloat)
    except (ValueError, RecursionError) as error:
        cause, _, where = str(error).partition(" (at ")
        line = int(at[1]) if (at := re.match(r"line (\d+)", where)) else len(found.lines)
        text = found.lines[line - 1]
        if re.search("[“”„‘’]", text):
            cause += '; use straight quotation marks (")'
        elif re.search(r"=\s*[^\s\"'\[{]", text):
            cause += '; put the value in quotation marks, as in "98%" or "1,000,000"'
        raise BadFiles([Place(found.file, line).fault(f"is not valid TOML: {cause}")]) from None


def _read_parties(names: object, found: AgreementFile, decoded: Text, intake: Intake) -> None:
    if not isinstance(names, dict):
        intake.faults.append(found.place(("parties",)).fault('write [parties], then A = "name"'))
        return
    read = CellReader("agreement", intake, doubtful=decoded.doubtful).reader("text")
    for party, name in names.items():
        try:
            if party not in ("A", "B"):
                raise ValueError(f"the parties are A and B{_misplaced(party)}")
            if not isinstance(name, str) or not name.strip():
                raise ValueError("must be a name in quotation marks")
            taken = [*intake.parties.values(), "B" if party == "A" else "A"]
            if name.strip().casefold() in map(str.casefold, taken):
                raise ValueError("must differ from the other party's name")
            intake.parties[party] = str(read(name.strip()))
        except ValueError as error:
            intake.faults.append(found.place(("parties", party)).fault(str(error)))


def _misplaced(key: object) -> str:
    """In TOML, a key belongs to the last [heading] above it."""
    return "; move this line above the first [heading]" if key in Agreement.model_fields else ""


def _validate(found: AgreementFile, reported: set[errors.Path], intake: Intake) -> None:
    """Faulty elections are reported and set aside, so that the book can still be checked."""
    while found.terms is None:
        try:
            terms = agreement_model(found.params.get("edition")).model_validate(found.params)
            load_edition(terms.edition)
            found.terms = terms
            return
        except ValidationError as error:
            problems = problems_in(error)
        except Refusal as refusal:
            problems = [each._replace(path=each.path[1:]) for each in refusal.problems]
        for problem in problems:
            # A fault in a value is also one in the table that holds it, and in what it holds.
            if not any(all(map(eq, path, problem.path)) for path in reported):
                intake.faults.append(
                    found.place(problem.path).fault(
                        _reworded(problem, str(found.params.get("edition")))
                    )
                )
        faulty = {problem.path[0] if problem.path else "edition" for problem in problems}
        found.params = {key: each for key, each in found.params.items() if key not in faulty}
        if faulty & {"edition", "base_currency"}:
            return


def _reworded(problem: Problem, edition: str) -> str:
    key = problem.path[-1] if problem.path else ""
    if problem.path[1:] and _misplaced(key):
        return f"does not belong here{_misplaced(key)}"
    if problem.cause == "is not a known field":
        return (
            "is not a known"
            f" election{suggestion(str(key), [*election_names(edition), 'parties', 'format'])}"
        )
    return problem.cause.replace("an object", "a table").replace("a valid list", "a list in [ ]")
