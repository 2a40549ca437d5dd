"""A feature file to scenarios, through the official Gherkin parser."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from .cases import Defect, Feature, Json, Scenario, Step, StepKind

_KINDS: dict[str, StepKind] = {"Context": "Given", "Action": "When", "Outcome": "Then"}
_SLUG = re.compile(r"[a-z0-9]+(-[a-z0-9]+)*")


class _Malformed(Exception):
    def __init__(self, node: Json, message: str) -> None:
        super().__init__(message)
        self.line: int = node["location"]["line"]


def _tags(node: Json, prefix: str) -> list[str]:
    start = f"@{prefix}:"
    return [t["name"].removeprefix(start) for t in node["tags"] if t["name"].startswith(start)]


def _tag(node: Json, prefix: str) -> str:
    found = _tags(node, prefix)
    if len(found) != 1:
        raise _Malformed(node, f"needs exactly one @{prefix}: tag")
    return found[0]


def _prose(text: str) -> str:
    return "\n".join(line.strip() for line in text.strip().splitlines())


def _cells(row: Json) -> tuple[str, ...]:
    return tuple(cell["value"] for cell in row["cells"])


def _filled(text: str, row: dict[str, str]) -> str:
    for name, value in row.items():
        text = text.replace(f"<{name}>", value)
    return text


def _steps(nodes: list[Json], row: dict[str, str]) -> Iterator[Step]:
    kind: StepKind = "Given"
    for node in nodes:
        if "docString" in node:
            raise _Malformed(node, "no step takes a doc string")
        kind = _KINDS.get(node["keywordType"], kind)
        rows = node.get("dataTable", {}).get("rows", [])
        table = tuple(tuple(_filled(cell, row) for cell in _cells(each)) for each in rows)
        text = _filled(node["text"], row)
        yield Step(kind, node["keyword"].strip(), text, node["location"]["line"], table)


def _rows(node: Json) -> Iterator[tuple[Json, dict[str, str]]]:
    """The scenario itself, or each row of its Examples."""
    if not node["examples"]:
        yield node, {}
    for examples in node["examples"]:
        if not examples["tableBody"] or "case" not in _cells(examples["tableHeader"]):
            raise _Malformed(examples, "Examples need rows, and a column `case` that names each")
        for row in examples["tableBody"]:
            yield row, dict(zip(_cells(examples["tableHeader"]), _cells(row), strict=True))


def _scenarios(node: Json, background: list[Json], **about: Any) -> Iterator[Scenario]:
    tag, readings = _tag(node, "id"), _tags(node, "reading")
    if len(readings) > 1:
        raise _Malformed(node, "a scenario may turn on one reading only")
    for source, row in _rows(node):
        names = [tag, row["case"]] if row else [tag]
        if not all(map(_SLUG.fullmatch, names)):
            raise _Malformed(source, "an id is written in lower-case letters, digits and hyphens")
        yield Scenario(
            name="/".join(names),
            title=_filled(node["name"], row),
            explanation=_filled(_prose(node["description"]), row),
            limbs=tuple(_tags(node, "limb")),
            reading=readings[0] if readings else None,
            open_point=next(iter(_tags(node, "open")), None),
            steps=tuple(_steps(background + node["steps"], row)),
            line=source["location"]["line"],
            heading=node["name"],
            **about,
        )


def _document(path: Path) -> Json | list[Defect]:
    from gherkin.errors import CompositeParserException
    from gherkin.parser import Parser

    try:
        document: Any = Parser().parse(path.read_text(encoding="utf-8-sig") + "\n")
    except OSError as error:
        return [Defect(path, 1, f"cannot be read: {error.strerror}")]
    except UnicodeDecodeError as error:
        return [Defect(path, 1, f"cannot be read as UTF-8 text: {error}")]
    except CompositeParserException as error:
        first = error.errors[0]
        return [Defect(path, first.location["line"], f"is not Gherkin: {first}")]
    return document.get("feature") or [Defect(path, 1, "has no Feature")]


def parse_feature(path: Path, edition: str | None = None) -> tuple[Feature | None, list[Defect]]:
    """A file outside an edition's folder names its edition in an `@edition:` tag."""
    feature = _document(path)
    if isinstance(feature, list):
        return None, feature
    try:
        clause, edition = _tag(feature, "clause"), edition or _tag(feature, "edition")
    except _Malformed as error:
        return None, [Defect(path, error.line, f"the Feature {error}")]

    scenarios: list[Scenario] = []
    background: list[Json] = []
    defects = []
    for child in feature["children"]:
        try:
            if "rule" in child:
                raise _Malformed(child["rule"], "use a feature file of its own in place of a Rule")
            if "background" in child:
                background = child["background"]["steps"]
            else:
                about = {"edition": edition, "clause": clause, "path": path}
                scenarios += _scenarios(child["scenario"], background, **about)
        except _Malformed as error:
            defects.append(Defect(path, error.line, str(error)))
    description = _prose(feature["description"])
    return Feature(clause, feature["name"], description, path, tuple(scenarios)), defects
