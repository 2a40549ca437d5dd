"""Whether an edition's files are whole: every limb covered, every id unique, every step known."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from margin_reference import Refusal
from margin_reference.asking import read_facts

from .cases import REFUSAL, Defect, Json, Scenario
from .loader import BrokenSuite, EditionSuite, read_edition
from .manifest import line_of


class Caution(NamedTuple):
    """What `check` says and lets pass, as an edition may have been written before it could know."""

    defect: Defect


Finding = Defect | Caution


def check_edition(edition: str, folder: Path) -> tuple[EditionSuite | None, list[Defect]]:
    """The files alone. `checking.examine` also holds them against the edition's class."""
    try:
        suite = read_edition(edition, folder)
    except BrokenSuite as broken:
        return None, broken.defects
    return suite, sorted({each for each in in_the_files(suite) if isinstance(each, Defect)})


def in_the_files(suite: EditionSuite) -> list[Finding]:
    found = [*suite.defects, *_scenarios(suite), *_cases(suite), *_limbs(suite)]
    return [*found, *_listing(suite), *_readings(suite), *_variant(suite)]


def at(scenario: Scenario, message: str) -> Defect:
    return Defect(scenario.path, scenario.line, message)


def listed(suite: EditionSuite, message: str, *values: str) -> Defect:
    path = suite.folder / "edition.toml"
    return Defect(path, line_of(path, *values), message)


def from_format_2(suite: EditionSuite, defect: Defect) -> Finding:
    return defect if suite.manifest.format > 1 else Caution(defect)


def _unless_excused(suite: EditionSuite, name: str, defect: Defect) -> Finding:
    return Caution(defect) if suite.variation and name in suite.variation.excused else defect


def _scenarios(suite: EditionSuite) -> Iterator[Defect]:
    clauses = {clause.number for clause in suite.manifest.clauses}
    limbs = {limb.id: limb for clause in suite.manifest.clauses for limb in clause.limbs}
    ids: dict[str, Scenario] = {}
    headings: dict[tuple[Path, str], Scenario] = {}
    for each in suite.scenarios:
        if (first := ids.setdefault(each.id, each)) is not each:
            yield at(each, f"the id {each.id} is repeated; it is first at {first.location}")
        first = headings.setdefault((each.path, each.heading), each)
        if first.name.partition("/")[0] != each.name.partition("/")[0]:
            yield at(each, f"the title is repeated; it is first at line {first.line}")
        if each.clause not in clauses:
            yield at(each, f"edition.toml has no clause {each.clause}")
        if not each.explanation:
            yield at(each, "the scenario has no sentence of explanation")
        if each.open_point and each.open_point not in {p.id for p in suite.manifest.open_points}:
            yield at(each, f"edition.toml has no open point {each.open_point}")
        if each.open_point and each.reading:
            yield at(each, "a scenario on an open point is not graded, so it can show no reading")
        if not each.limbs:
            yield at(each, "the scenario has no @limb: tag")
        for limb in each.limbs:
            if limb not in limbs:
                yield at(each, f"edition.toml has no limb {limb}")
            elif limbs[limb].untestable:
                yield at(each, f"edition.toml says that the limb {limb} cannot be tested")


def _cases(suite: EditionSuite) -> Iterator[Defect]:
    for case in suite.cases:
        assert case.scenario
        if "readings" in case.params["agreement"]:
            yield at(case.scenario, "a published scenario may not choose a reading")
        try:
            read_facts(case.question, case.params)
        except Refusal as refusal:
            if REFUSAL not in case.expected.values():
                yield at(case.scenario, f"the facts are not a whole question: {refusal}")
        if case.reading and not _differ(list(case.expected.values())):
            yield at(case.scenario, f"every option of {case.reading} gives the same outcome")


def _differ(results: list[Json]) -> bool:
    return any(result != results[0] for result in results)


def _limbs(suite: EditionSuite) -> Iterator[Finding]:
    tested = {limb for each in suite.scenarios if not each.open_point for limb in each.limbs}
    seen = set()
    for clause in suite.manifest.clauses:
        for limb in clause.limbs:
            if limb.id in seen:
                yield listed(suite, f"the limb {limb.id} is repeated", clause.number, limb.id)
            elif limb.id not in tested and not limb.untestable:
                message = (
                    f"the limb {limb.id} has no scenario, and no reason why it cannot be tested"
                )
                if suite.variation and suite.manifest.format > 1:
                    message += "; give it one, or say why it is `withdrawn`"
                yield _unless_excused(
                    suite, limb.id, listed(suite, message, clause.number, limb.id)
                )
            seen.add(limb.id)


def _listing(suite: EditionSuite) -> Iterator[Defect]:
    manifest = suite.manifest
    clauses = {clause.number for clause in manifest.clauses}
    if not suite.cases:
        yield listed(suite, "the edition has no cases")
    for entries in (
        *(manifest.readings, manifest.standing_terms, manifest.open_points),
        *(manifest.defects, manifest.reconstructions, manifest.terms),
    ):
        for entry in entries:
            if entry.clause not in clauses:
                yield listed(suite, f"there is no clause {entry.clause}", entry.clause)


def _readings(suite: EditionSuite) -> Iterator[Finding]:
    manifest, inherited = suite.manifest, suite.variation.parent.readings if suite.variation else []
    for reading in manifest.readings:
        if reading.options[0].strained:
            yield listed(suite, f"the default of the reading {reading.id} is strained", reading.id)
        for option in reading.options:
            # Format 1 had no place for either.
            unsaid = bool(option.words) == bool(option.strained)
            if manifest.format > 1 and unsaid and reading not in inherited:
                message = (
                    f"the option {reading.id}={option.id} needs either the `words` that bear it, "
                    "or the reason why it is `strained`"
                )
                yield listed(suite, message, reading.id, option.id)
        cases = [case for case in suite.cases if case.reading == reading.id]
        for place, one in enumerate(reading.option_ids):
            for another in reading.option_ids[place + 1 :]:
                if all(case.expected[one] == case.expected[another] for case in cases):
                    message = f"no scenario tells {one} from {another} in the reading {reading.id}"
                    yield _unless_excused(suite, reading.id, listed(suite, message, reading.id))


def _variant(suite: EditionSuite) -> Iterator[Finding]:
    if not (variation := suite.variation):
        return
    parent = suite.manifest.based_on
    for clause in variation.stale:
        message = f"the clause {clause} needs a new `summary`, as {variation.changed[clause]}"
        yield from_format_2(suite, listed(suite, message, clause))
    terms = {term.id for term in suite.manifest.standing_terms}
    for clause, points in variation.unconfirmed(suite.manifest).items():
        message = (
            f"the clause {clause} is changed, so restate or withdraw each standing term and open "
            f"point that it inherits, or list it under `still_true`: {', '.join(points)}"
        )
        defect = listed(suite, message, clause)
        # An open point fails no system, and a later release may add one to the parent.
        yield from_format_2(suite, defect) if terms.intersection(points) else Caution(defect)
    if variation.left_out:
        message = (
            f"these scenarios are new in {parent} since format 1, and are left out because they "
            f"contradict this edition's rules or limbs: {', '.join(variation.left_out)}"
        )
        yield Caution(listed(suite, message, str(parent)))
