"""`edition.toml`: an edition's clauses and limbs, its readings and the notes for its reader."""

import tomllib
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from margin_reference.model.errors import Problem, dotted
from margin_reference.model.validation import problems_in

from .cases import BrokenSuite, Defect, Json
from .merging import KEYS, Merger

Text = Annotated[str, Field(pattern=r"\S")]
Slug = Annotated[str, Field(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$")]


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Limb(_Entry):
    """One duty, condition, default or term of a formula."""

    id: Slug
    cite: Text
    provides: Text
    untestable: Text | None = None
    #: The rules and constants in the edition's class that carry it out.
    rule: list[Text] = []


class Election(_Entry):
    what: Text
    default: Text


class Clause(_Entry):
    number: Text
    title: Text
    summary: Text
    elections: list[Election] = []
    limbs: list[Limb] = []


class Option(_Entry):
    id: Slug
    meaning: Text
    argument: Text
    #: The few words of the annex that bear it.
    words: Text | None = None
    #: Why the text does not bear it. A system that follows it fails, unless it was demanded.
    strained: Text | None = None


class Reading(_Entry):
    """Words that can be understood in several ways, listed with the default first."""

    id: Slug
    clause: Text
    cite: Text
    question: Text
    options: list[Option] = Field(min_length=2)
    reason_for_default: Text

    @property
    def option_ids(self) -> tuple[str, ...]:
        return tuple(option.id for option in self.options)

    @property
    def fair_option_ids(self) -> tuple[str, ...]:
        return tuple(option.id for option in self.options if not option.strained)


class Point(_Entry):
    """A standing term, or a point on which no system is failed."""

    id: Slug
    clause: Text
    text: Text
    #: Why no party would argue over it, or why it is left open.
    reason: Text


class Note(_Entry):
    clause: Text
    text: Text


class Reconstruction(_Entry):
    """Words that had to be restored in a damaged scan."""

    clause: Text
    scan: Text
    read_as: Text
    basis: Text


class Term(_Entry):
    english: Text
    czech: Text | None = None
    clause: Text
    meaning: Text


class Document(_Entry):
    """A text on which the annex relies, and which is not specified here."""

    name: Text
    supplies: Text


class Manifest(_Entry):
    format: Literal[1, 2]
    title: Text
    about: str = ""
    #: The edition whose clauses, readings and scenarios this one takes, where it states none.
    based_on: Text | None = None
    #: Inherited scenarios that do not apply, as `clause/id`, each with the reason.
    withdrawn: dict[str, Text] = {}
    default_scope: Literal["by_type", "all"] = "by_type"
    clauses: list[Clause] = []
    readings: list[Reading] = []
    standing_terms: list[Point] = []
    open_points: list[Point] = []
    defects: list[Note] = []
    reconstructions: list[Reconstruction] = []
    terms: list[Term] = []
    relies_on: list[Document] = []

    def reading(self, name: str) -> Reading | None:
        return next((each for each in self.readings if each.id == name), None)


class Listing(NamedTuple):
    path: Path
    #: A variant's holds what it inherits too.
    manifest: Manifest
    merger: Merger | None


def line_of(path: Path, *values: str) -> int:
    """The line on which the last of these values stands, each looked for after the one before."""
    text, at = path.read_text(encoding="utf-8-sig"), 0
    for value in values:
        at = max(text.find(f'"{value}"', at), at)
    return text.count("\n", 0, at) + 1


def read_toml(path: Path) -> Json:
    try:
        return tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise BrokenSuite([Defect(path, 1, f"cannot be read: {error.strerror}")]) from None
    except (tomllib.TOMLDecodeError, UnicodeDecodeError) as error:
        line = str(error).partition("at line ")[2].partition(",")[0]
        defect = Defect(path, int(line) if line.isdigit() else 1, f"is not TOML in UTF-8: {error}")
        raise BrokenSuite([defect]) from None


def _located(path: Path, written: Any, problem: Problem) -> Defect:
    """An entry goes by its id, as a variant's place in a merged list is not that in its file."""
    steps, names = list(problem.path), []
    for place, step in enumerate(problem.path[:-1]):
        with suppress(LookupError, TypeError):
            written = written[step]
            if isinstance(step, int) and isinstance(
                name := written[KEYS[str(steps[place - 1])]], str
            ):
                names.append(name)
                steps[place] = name
    return Defect(path, line_of(path, *names), f"{dotted(tuple(steps))}: {problem.cause}")


def read_listing(path: Path, stated: Json, parent: Manifest | None) -> Listing:
    merger = Merger(stated, parent.model_dump(exclude_none=True)) if parent else None
    written = merger.merged if merger else stated
    problems = merger.problems if merger else []
    defects = [Defect(path, line_of(path, name), message) for name, message in problems]
    try:
        manifest = Manifest.model_validate(written)
    except ValidationError as error:
        defects += [_located(path, written, problem) for problem in problems_in(error)]
    if defects:
        raise BrokenSuite(defects)
    return Listing(path, manifest, merger)
