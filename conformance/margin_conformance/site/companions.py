"""The optional files beside an `edition.toml`: `czech.toml` and `drafting.toml`.

An edition takes its parent's entries, except for a clause or reading that it words differently, of
which the parent's translation or draft would be false.
"""

import tomllib
from pathlib import Path
from typing import Literal, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError

from margin_reference.model.validation import problems_in

from ..errors import CannotRun
from ..suite.loader import FEATURES, EditionSuite, load_suite
from ..suite.manifest import Text

#: One sentence, or one for each value of an election that is a choice.
Wording = Text | dict[str, Text]


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Choice(_Entry):
    favours: Text
    wording: Wording
    #: For an election whose effect no scenario shows in money or days.
    example: Text | None = None
    #: What `{value}` is in a term for certain Transactions, which no declaration describes.
    value: Literal["text", "amount", "percentage", "date"] = "text"


class Drafting(_Entry):
    format: Literal[1] = 1
    #: How a sentence says a value that is one of a few, such as `up`.
    words: dict[str, Text] = {}
    elections: dict[str, Choice] = {}
    #: By the reading, and then by the option.
    readings: dict[str, dict[str, Choice]] = {}


class CzechClause(_Entry):
    title: Text
    summary: Text


class CzechElection(_Entry):
    title: Text
    silence: Text
    wording: Wording


class CzechOption(_Entry):
    meaning: Text
    wording: Text


class CzechReading(_Entry):
    question: Text
    options: dict[str, CzechOption]


class Czech(_Entry):
    format: Literal[1] = 1
    clauses: dict[str, CzechClause] = {}
    words: dict[str, Text] = {}
    elections: dict[str, CzechElection] = {}
    readings: dict[str, CzechReading] = {}


class OtherName(_Entry):
    """What a reader may search for, where the annexes say something else."""

    name: Text
    note: Text
    czech: bool = False
    #: The defined terms to which it leads.
    see: list[Text] = []


class OtherNames(_Entry):
    format: Literal[1] = 1
    names: list[OtherName] = []


File = TypeVar("File", Drafting, Czech, OtherNames)


def _read(model: type[File], path: Path) -> File:
    try:
        written = tomllib.loads(path.read_text(encoding="utf-8-sig"))
        return model.model_validate({"format": None} | written)
    except FileNotFoundError:
        return model()
    except ValidationError as error:
        raise CannotRun(f"{path}: {problems_in(error)[0]}") from None
    except (OSError, ValueError) as error:
        raise CannotRun(f"{path} is not TOML in UTF-8: {error}") from None


def _english(suite: EditionSuite) -> dict[str, dict[str, object]]:
    return {
        "clauses": {each.number: (each.title, each.summary) for each in suite.manifest.clauses},
        "readings": {
            each.id: (each.question, {option.id: option.meaning for option in each.options})
            for each in suite.manifest.readings
        },
    }


def _inherited(model: type[File], name: str, suite: EditionSuite) -> File:
    own, english = _read(model, suite.folder / name), _english(suite)
    parent = load_suite(suite.manifest.based_on) if suite.manifest.based_on else None
    base = _inherited(model, name, parent) if parent else _read(model, FEATURES / name)
    before = _english(parent) if parent else english
    merged = {}
    for part in model.model_fields.keys() - {"format"}:
        stated = getattr(own, part)
        if part in english and (unknown := sorted(stated.keys() - english[part].keys())):
            raise CannotRun(
                f"{suite.folder / name}: {part} has {unknown[0]}, and {suite.id} has not"
            )
        merged[part] = {
            key: entry
            for key, entry in getattr(base, part).items()
            if part not in english or english[part].get(key) == before[part].get(key)
        } | stated
    return own.model_copy(update=merged)


def czech_of(suite: EditionSuite) -> Czech:
    return _inherited(Czech, "czech.toml", suite)


def drafting_of(suite: EditionSuite) -> Drafting:
    return _inherited(Drafting, "drafting.toml", suite)


def other_names() -> list[OtherName]:
    return _read(OtherNames, FEATURES / "other-names.toml").names
