"""Whether an edition's suite is whole: every limb covered, every id unique, every step known."""

from collections.abc import Iterator
from pathlib import Path

from margin_reference import Refusal
from margin_reference.asking import read_facts
from margin_reference.registry import installed, load_edition

from .cases import REFUSAL, Defect, Json, Scenario
from .loader import BrokenSuite, EditionSuite, read_edition
from .manifest import line_of


def check_edition(edition: str, folder: Path) -> tuple[EditionSuite | None, list[Defect]]:
    try:
        suite = read_edition(edition, folder)
    except BrokenSuite as broken:
        return None, broken.defects
    found = [*suite.defects, *_scenarios(suite), *_cases(suite), *_limbs(suite), *_listing(suite)]
    return suite, sorted(set(found))


def _at(scenario: Scenario, message: str) -> Defect:
    return Defect(scenario.path, scenario.line, message)


def _listed(suite: EditionSuite, message: str, *values: str) -> Defect:
    path = suite.folder / "edition.toml"
    return Defect(path, line_of(path, *values), message)


def _scenarios(suite: EditionSuite) -> Iterator[Defect]:
    clauses = {clause.number for clause in suite.manifest.clauses}
    limbs = {limb.id: limb for clause in suite.manifest.clauses for limb in clause.limbs}
    ids: dict[str, Scenario] = {}
    headings: dict[tuple[Path, str], Scenario] = {}
    for each in suite.scenarios:
        if (first := ids.setdefault(each.id, each)) is not each:
            yield _at(each, f"the id {each.id} is repeated; it is first at {first.location}")
        first = headings.setdefault((each.path, each.heading), each)
        if first.name.partition("/")[0] != each.name.partition("/")[0]:
            yield _at(each, f"the title is repeated; it is first at line {first.line}")
        if each.clause not in clauses:
            yield _at(each, f"edition.toml has no clause {each.clause}")
        if not each.explanation:
            yield _at(each, "the scenario has no sentence of explanation")
        if each.open_point and each.open_point not in {p.id for p in suite.manifest.open_points}:
            yield _at(each, f"edition.toml has no open point {each.open_point}")
        if each.open_point and each.reading:
            yield _at(each, "a scenario on an open point is not graded, so it can show no reading")
        if not each.limbs:
            yield _at(each, "the scenario has no @limb: tag")
        for limb in each.limbs:
            if limb not in limbs:
                yield _at(each, f"edition.toml has no limb {limb}")
            elif limbs[limb].untestable:
                yield _at(each, f"edition.toml says that the limb {limb} cannot be tested")


def _cases(suite: EditionSuite) -> Iterator[Defect]:
    for case in suite.cases:
        assert case.scenario
        if "readings" in case.params["agreement"]:
            yield _at(case.scenario, "a published scenario may not choose a reading")
        try:
            read_facts(case.question, case.params)
        except Refusal as refusal:
            if REFUSAL not in case.expected.values():
                yield _at(case.scenario, f"the facts are not a whole question: {refusal}")
        if case.reading and not _differ(list(case.expected.values())):
            yield _at(case.scenario, f"every option of {case.reading} gives the same outcome")


def _differ(results: list[Json]) -> bool:
    return any(result != results[0] for result in results)


def _limbs(suite: EditionSuite) -> Iterator[Defect]:
    tested = {limb for each in suite.scenarios if not each.open_point for limb in each.limbs}
    seen = set()
    for clause in suite.manifest.clauses:
        for limb in clause.limbs:
            if limb.id in seen:
                yield _listed(suite, f"the limb {limb.id} is repeated", clause.number, limb.id)
            elif limb.id not in tested and not limb.untestable:
                message = (
                    f"the limb {limb.id} has no scenario, and no reason why it cannot be tested"
                )
                yield _listed(suite, message, clause.number, limb.id)
            seen.add(limb.id)


def _listing(suite: EditionSuite) -> Iterator[Defect]:
    manifest = suite.manifest
    clauses = {clause.number for clause in manifest.clauses}
    if not suite.cases:
        yield _listed(suite, "the edition has no cases")
    for entries in (
        *(manifest.readings, manifest.standing_terms, manifest.open_points),
        *(manifest.defects, manifest.reconstructions, manifest.terms),
    ):
        for entry in entries:
            if entry.clause not in clauses:
                yield _listed(suite, f"there is no clause {entry.clause}", entry.clause)
    for reading in manifest.readings:
        if reading.options[0].strained:
            yield _listed(suite, f"the default of the reading {reading.id} is strained", reading.id)
        for option in reading.options:
            # Format 1 had no place for either.
            if manifest.format > 1 and bool(option.words) == bool(option.strained):
                message = (
                    f"the option {reading.id}={option.id} needs either the `words` that bear it, "
                    "or the reason why it is `strained`"
                )
                yield _listed(suite, message, reading.id, option.id)
        cases = [case for case in suite.cases if case.reading == reading.id]
        for place, one in enumerate(reading.option_ids):
            for another in reading.option_ids[place + 1 :]:
                if all(case.expected[one] == case.expected[another] for case in cases):
                    message = f"no scenario tells {one} from {another} in the reading {reading.id}"
                    yield _listed(suite, message, reading.id)
    if suite.id in installed():
        listed = {reading.id: reading.option_ids for reading in manifest.readings}
        implemented = load_edition(suite.id).readings
        for name in listed.keys() | implemented.keys():
            if listed.get(name) != implemented.get(name):
                message = (
                    f"the reading {name} has the options {listed.get(name, ())} here "
                    f"and {implemented.get(name, ())} in the edition's module"
                )
                yield _listed(suite, message, name)
