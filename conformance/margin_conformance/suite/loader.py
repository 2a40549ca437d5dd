"""Finds each edition's folder, and compiles its scenarios to cases."""

import hashlib
import sys
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from margin_reference import Refusal
from margin_reference.registry import installed, load_edition

from ..errors import CannotRun
from .cache import CODE, Cache
from .cases import Case, Defect, Feature, Scenario
from .manifest import Manifest, line_of, read_manifest
from .parsing import parse_feature
from .phrasebook import Draft, StepError
from .phrasebook.vocabulary import extensions_of, rules_of

_PACKAGE = Path(__file__).resolve().parents[1]
# The wheel carries the features inside the package; a checkout has them at its top.
FEATURES = (
    _PACKAGE / "features" if (_PACKAGE / "features").is_dir() else _PACKAGE.parents[1] / "features"
)


class BrokenSuite(CannotRun):
    def __init__(self, defects: Iterable[Defect]) -> None:
        self.defects = sorted(set(defects))
        super().__init__("\n".join(map(str, self.defects)))


@dataclass(frozen=True)
class EditionSuite:
    id: str
    folder: Path
    manifest: Manifest
    #: In the order of the annex.
    features: tuple[Feature, ...]
    cases: tuple[Case, ...]
    #: Of the files' text, so it does not depend on where they are or on their line endings.
    digest: str
    defects: tuple[Defect, ...]

    @property
    def scenarios(self) -> list[Scenario]:
        return [scenario for feature in self.features for scenario in feature.scenarios]


def edition_ids() -> list[str]:
    return list(installed())


def folder_of(edition: str) -> Path:
    """`features/<id>`, in this project or beside the module that the entry point names."""
    if edition not in installed():
        raise CannotRun(f"there is no edition {edition!r}; there are {', '.join(installed())}")
    if (FEATURES / edition).is_dir():
        return FEATURES / edition
    try:
        load_edition(edition)
    except Refusal as broken:
        raise CannotRun(broken.problems[0].cause) from None
    return (
        Path(str(sys.modules[installed()[edition].module].__file__)).parent / "features" / edition
    )


def new_draft(scenario: Scenario, manifest: Manifest) -> Draft:
    reading = manifest.reading(scenario.reading) if scenario.reading else None
    if scenario.reading and reading is None:
        raise StepError(f"edition.toml has no reading {scenario.reading}")
    options = reading.option_ids if reading else ()
    return Draft(scenario.edition, manifest.default_scope, options, strict=True)


def cases_of(scenario: Scenario, draft: Draft, manifest: Manifest | None = None) -> list[Case]:
    """Each question of a story is a case, numbered after the scenario's id."""
    questions = draft.finish()
    reading = manifest.reading(scenario.reading) if manifest and scenario.reading else None
    strained = {o.id: o.strained for o in reading.options if o.strained} if reading else {}
    return [
        Case(
            id=scenario.id if len(questions) == 1 else f"{scenario.id}/{number}",
            edition=scenario.edition,
            clause=scenario.clause,
            question=asked.question,
            params=asked.params,
            expected=asked.expected,
            reading=scenario.reading if asked.options_named else None,
            scenario=scenario,
            steps=tuple(asked.steps),
            strained=strained if asked.options_named else {},
        )
        for number, asked in enumerate(questions, 1)
    ]


def _compile(features: Iterable[Feature], manifest: Manifest) -> tuple[list[Case], list[Defect]]:
    cases, defects = [], []
    for scenario in (each for feature in features for each in feature.scenarios):
        line = scenario.line
        try:
            draft = new_draft(scenario, manifest)
            for step in scenario.steps:
                line = step.line
                draft.take(step)
            line = scenario.line
            cases += cases_of(scenario, draft, manifest)
        except StepError as error:
            defects.append(Defect(scenario.path, line, str(error)))
    return cases, defects


def _tag_of(scenario: Scenario) -> str:
    return f"{scenario.clause}/{scenario.name.partition('/')[0]}"


def _inherited(parent: EditionSuite, edition: str, dropped: set[str]) -> list[Feature]:
    return [
        replace(
            feature,
            scenarios=tuple(
                replace(each, edition=edition)
                for each in feature.scenarios
                if _tag_of(each) not in dropped
            ),
        )
        for feature in parent.features
    ]


def read_edition(edition: str, folder: Path, heirs: tuple[str, ...] = ()) -> EditionSuite:
    """All that can be compiled, with the defects of the rest."""
    listing, paths = folder / "edition.toml", sorted(folder.glob("*.feature"))
    manifest = read_manifest(listing)
    if isinstance(manifest, list):
        raise BrokenSuite(manifest)
    parsed = [parse_feature(path, edition) for path in paths]
    features = [feature for feature, _ in parsed if feature]
    defects = [defect for _, found in parsed for defect in found]
    digest = hashlib.sha256()

    if based_on := manifest.based_on:
        if based_on in (edition, *heirs):
            raise BrokenSuite([Defect(listing, line_of(listing, based_on), "is based on itself")])
        parent = read_edition(based_on, folder_of(based_on), (edition, *heirs))
        defects += parent.defects
        known = {_tag_of(each) for each in parent.scenarios}
        defects += [
            Defect(listing, line_of(listing, tag), f"{based_on} has no scenario {tag} to withdraw")
            for tag in manifest.withdrawn
            if tag not in known
        ]
        restated = {_tag_of(each) for feature in features for each in feature.scenarios}
        features = _inherited(parent, edition, restated | set(manifest.withdrawn)) + features
        manifest = manifest.on_top_of(parent.manifest)
        digest.update(parent.digest.encode())

    for path in (listing, *paths):
        digest.update(
            path.name.encode() + b"\0" + path.read_bytes().replace(b"\r\n", b"\n") + b"\0"
        )
    order = {clause.number: place for place, clause in enumerate(manifest.clauses)}
    features.sort(key=lambda feature: order.get(feature.clause, len(order)))
    cases, unknown = _compile(features, manifest)
    return EditionSuite(
        edition, folder, manifest, tuple(features), tuple(cases), digest.hexdigest(),
        tuple(defects + unknown),
    )  # fmt: skip


def _own_code(edition: str) -> list[Path]:
    """The modules of an outside edition, whose declarations decide how its steps are read."""
    if installed()[edition].module.startswith("margin_reference."):
        return []
    rules = rules_of(edition)
    classes = [*type(rules).__mro__, *(b for each in extensions_of(edition) for b in each.__mro__)]
    packages = {each.__module__.partition(".")[0] for each in classes} - {"pydantic"}
    modules = [m for name, m in list(sys.modules.items()) if name.partition(".")[0] in packages]
    files = (getattr(each, "__file__", None) for each in modules)
    return [Path(each) for each in files if each and not Path(each).is_relative_to(CODE[1])]


@cache
def load_suite(edition: str) -> EditionSuite:
    """An installed edition's suite, which must compile whole."""
    folder = folder_of(edition)
    kept = Cache(folder, code=[*CODE, *_own_code(edition)])
    if isinstance(suite := kept.read(), EditionSuite):
        return suite
    suite = read_edition(edition, folder)
    if suite.defects:
        raise BrokenSuite(suite.defects)
    if not suite.manifest.based_on:  # or a change in the parent would go unnoticed
        kept.write(suite)
    return suite


def load_feature(path: Path) -> list[Case]:
    """The cases of one loose file, such as a generated scenario that was saved."""
    feature, defects = parse_feature(path)
    cases: list[Case] = []
    if feature and feature.scenarios:
        cases, unknown = _compile([feature], load_suite(feature.scenarios[0].edition).manifest)
        defects += unknown
    if defects or not cases:
        raise BrokenSuite(defects or [Defect(path, 1, "has no scenario")])
    return cases
