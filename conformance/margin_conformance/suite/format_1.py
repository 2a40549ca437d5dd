"""A variant in format 1 was written against the scenarios of release 0.1.0, and no later ones."""

import hashlib
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from margin_reference.rules.annex import Annex

from .answering import contradiction
from .cases import Case, Scenario
from .manifest import Manifest
from .merging import named
from .variants import Variation, tag_of

_RECORD = Path(__file__).parents[1] / "released/0.1.0-scenarios.txt"
#: A scenario's cases, or None if it cannot be read under the variant.
Compiler = Callable[[Scenario, Manifest], list[Case] | None]


class _Then(NamedTuple):
    digest: str
    limbs: list[str]


def digest(scenario: Scenario) -> str:
    return hashlib.sha256("\n".join(step.text for step in scenario.steps).encode()).hexdigest()[:8]


@cache
def _record() -> dict[str, dict[str, _Then]]:
    editions: dict[str, dict[str, _Then]] = {}
    for line in _RECORD.read_text(encoding="utf-8").splitlines()[1:]:
        name, steps, *limbs = line.split()
        edition, _, name = name.partition("/")
        editions.setdefault(edition, {})[name] = _Then(steps, limbs)
    return editions


def _then(scenario: Scenario) -> _Then:
    """What the author saw of it. A scenario of another house's is taken as it stands."""
    if (released := _record().get(scenario.path.parent.name)) is None:
        return _Then(digest(scenario), list(scenario.limbs))
    return released.get(f"{scenario.clause}/{scenario.name}", _Then("", []))


def _is_new(scenario: Scenario) -> bool:
    return _then(scenario).digest != digest(scenario)


def _limbs_then(scenarios: Iterable[Scenario]) -> set[str]:
    return {limb for each in scenarios for limb in _then(each).limbs}


def was_released(tag: str) -> bool:
    return any(f"{name}/".startswith(f"{tag}/") for each in _record().values() for name in each)


def _less_omitted_limbs(
    manifest: Manifest, variation: Variation, known: set[str], tested: set[str]
) -> Manifest:
    """A whole clause then replaced the parent's, so a limb was withdrawn by leaving it out."""
    stated, clauses = named(variation.merger.stated, "clauses"), []
    for clause in manifest.clauses:
        if {"title", "summary"} <= stated.get(clause.number, {}).keys():
            listed = named(stated[clause.number], "limbs")
            omitted = {limb.id for limb in clause.limbs if limb.id in known or not listed}
            if not (omitted := omitted - listed.keys()) & tested:
                limbs = [limb for limb in clause.limbs if limb.id not in omitted]
                clause = clause.model_copy(update={"limbs": limbs})
        clauses.append(clause)
    return manifest.model_copy(update={"clauses": clauses})


def _is_contradicted(cases: list[Case] | None, rules: Annex | None) -> bool:
    try:
        return cases is None or bool(rules and any(contradiction(each, rules) for each in cases))
    except Exception:  # its rules were not written for these facts
        return True


def _marked(manifest: Manifest, variation: Variation) -> Manifest:
    """It cannot be made to restate what it inherits, so the reader is warned."""
    warning = f"This variant changes the clause, and the following describes {manifest.based_on}. "
    stale = variation.stale
    points = {name for names in variation.unconfirmed(manifest).values() for name in names}
    update: dict[str, object] = {
        "clauses": [
            c.model_copy(update={"summary": warning + c.summary}) if c.number in stale else c
            for c in manifest.clauses
        ]
    }
    for kind in ("standing_terms", "open_points"):
        update[kind] = [
            p.model_copy(update={"text": warning + p.text}) if p.id in points else p
            for p in getattr(manifest, kind)
        ]
    return manifest.model_copy(update=update)


def as_it_was_meant(
    manifest: Manifest,
    variation: Variation,
    scenarios: tuple[list[Scenario], list[Scenario], list[Scenario]],
    rules: Annex | None,
    compiled: Compiler,
) -> tuple[Manifest, list[Scenario]]:
    """From the parent's scenarios, those inherited and its own: the listing, and what it keeps."""
    parents, inherited, own = scenarios
    known, tested = _limbs_then(parents), _limbs_then([*inherited, *own])
    manifest = _less_omitted_limbs(manifest, variation, known, tested)
    old_readings = {each.reading for each in parents if not _is_new(each)}
    new_readings = {each.id for each in variation.parent.readings} - old_readings
    unknown = new_readings - rules.readings.keys() if rules else set()
    readings = [each for each in manifest.readings if each.id not in unknown]
    manifest = manifest.model_copy(update={"readings": readings})

    testable = {limb.id for c in manifest.clauses for limb in c.limbs if not limb.untestable}
    inherited = [
        replace(e, limbs=tuple(n for n in e.limbs if n in testable or n in _then(e).limbs))
        for e in inherited
    ]
    for each in filter(_is_new, inherited):
        if not each.limbs or _is_contradicted(compiled(each, manifest), rules):
            variation.left_out[tag_of(each)] = (
                f"{manifest.based_on} has gained or changed it since this variant was written, "
                "and it does not fit the variant's rules or limbs."
            )
    left_out = [each for each in inherited if tag_of(each) in variation.left_out]
    for each in left_out:
        if not _is_new(each) and _is_contradicted(compiled(each, manifest), rules):
            variation.left_out.pop(tag_of(each), None)  # its author knew this row

    limbs = {limb.id for clause in variation.parent.clauses for limb in clause.limbs}
    variation.excused = (limbs - known) | tested | new_readings
    variation.excused |= {each.reading for each in left_out if each.reading}
    kept = [each for each in inherited if tag_of(each) not in variation.left_out]
    return _marked(manifest, variation), kept
