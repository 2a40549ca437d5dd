"""Finds each edition's folder, and compiles its scenarios to cases."""

import hashlib
import sys
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from margin_reference import Refusal
from margin_reference.registry import installed, load_edition

from ..errors import CannotRun
from .cache import CODE, Cache
from .cases import BrokenSuite as BrokenSuite
from .cases import Case, Defect, Feature, Scenario
from .inheriting import inherit
from .manifest import Manifest, line_of, read_listing, read_toml
from .parsing import parse_feature
from .phrasebook import Draft, StepError
from .phrasebook.vocabulary import extensions_of, rules_of
from .variants import Variation, scenarios_of

_PACKAGE = Path(__file__).resolve().parents[1]
# The wheel carries the features inside the package; a checkout has them at its top.
FEATURES = (
    _PACKAGE / "features" if (_PACKAGE / "features").is_dir() else _PACKAGE.parents[1] / "features"
)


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
    #: How it departs from the edition that it is based on.
    variation: Variation | None = None

    @property
    def scenarios(self) -> list[Scenario]:
        return scenarios_of(self.features)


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
    # In format 1, a scenario could state what the edition lacks in order to show it refused.
    return Draft(scenario.edition, manifest.default_scope, options, strict=manifest.format > 1)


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


def _compile(scenarios: Iterable[Scenario], manifest: Manifest) -> tuple[list[Case], list[Defect]]:
    cases, defects = [], []
    for scenario in scenarios:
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


def _compiled(scenario: Scenario, manifest: Manifest) -> list[Case] | None:
    return _compile([scenario], manifest)[0] or None


def _parent(edition: str, listing: Path, based_on: str, heirs: tuple[str, ...]) -> EditionSuite:
    line = line_of(listing, based_on)
    if based_on in (edition, *heirs):
        raise BrokenSuite([Defect(listing, line, "is based on itself")])
    try:
        folder = folder_of(based_on)
    except CannotRun as error:
        raise BrokenSuite([Defect(listing, line, f"cannot be based on it: {error}")]) from None
    if folder.parent == FEATURES:
        with suppress(BrokenSuite):
            return load_suite(based_on)  # which may have been kept
    return read_edition(based_on, folder, (edition, *heirs))


def read_edition(edition: str, folder: Path, heirs: tuple[str, ...] = ()) -> EditionSuite:
    """All that can be compiled, with the defects of the rest."""
    listing, paths = folder / "edition.toml", sorted(folder.glob("*.feature"))
    stated = read_toml(listing)
    based_on = stated.get("based_on")
    parent = _parent(edition, listing, based_on, heirs) if isinstance(based_on, str) else None
    listed = read_listing(listing, stated, parent.manifest if parent else None)
    parsed = [parse_feature(path, edition) for path in paths]
    features = [feature for feature, _ in parsed if feature]
    defects = [defect for _, found in parsed for defect in found]
    manifest, variation, digest = listed.manifest, None, hashlib.sha256()

    if parent:
        manifest, features, variation, stray = inherit(edition, listed, features, parent, _compiled)
        defects += [*parent.defects, *stray]
        digest.update(parent.digest.encode())

    for path in (listing, *paths):
        digest.update(
            path.name.encode() + b"\0" + path.read_bytes().replace(b"\r\n", b"\n") + b"\0"
        )
    order = {clause.number: place for place, clause in enumerate(manifest.clauses)}
    features.sort(key=lambda feature: order.get(feature.clause, len(order)))
    cases, unknown = _compile(scenarios_of(features), manifest)
    return EditionSuite(
        edition, folder, manifest, tuple(features), tuple(cases), digest.hexdigest(),
        tuple(defects + unknown), variation,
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
        for case in suite.cases:
            _ = case.needs  # so that it is kept too
        kept.write(suite)
    return suite


def load_feature(path: Path) -> list[Case]:
    """The cases of one loose file, such as a generated scenario that was saved."""
    feature, defects = parse_feature(path)
    cases: list[Case] = []
    if feature and feature.scenarios:
        cases, unknown = _compile(
            feature.scenarios, load_suite(feature.scenarios[0].edition).manifest
        )
        defects += unknown
    if defects or not cases:
        raise BrokenSuite(defects or [Defect(path, 1, "has no scenario")])
    return cases
