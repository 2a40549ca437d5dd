"""Which of its parent's scenarios a variant keeps, and which clauses it changes."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

from margin_reference import Refusal, ask
from margin_reference.rules.annex import Annex

from .cases import REFUSAL, Case, Feature, Scenario
from .manifest import Manifest
from .merging import Merger


@dataclass
class Variation:
    parent: Manifest
    merger: Merger
    #: By clause: one way in which the variant changes it.
    changed: dict[str, str] = field(default_factory=dict)
    #: The inherited scenarios that do not apply though `[withdrawn]` does not name them, and why.
    lost: dict[str, str] = field(default_factory=dict)
    #: Likewise those that a variant in format 1 contradicts, and could not have known.
    left_out: dict[str, str] = field(default_factory=dict)
    #: The limbs and readings that such a variant leaves untested through no fault of its own.
    excused: set[str] = field(default_factory=set)
    #: The clauses that it changes, but for which it keeps the parent's summary.
    stale: list[str] = field(default_factory=list)

    def unexplained(self, manifest: Manifest) -> list[str]:
        inherited = {clause.number: clause.summary.split() for clause in self.parent.clauses}
        return [
            clause.number
            for clause in manifest.clauses
            if clause.number in self.changed
            and clause.summary.split() == inherited.get(clause.number)
        ]

    def unconfirmed(self, manifest: Manifest) -> dict[str, list[str]]:
        """By changed clause: the inherited terms and open points at which it has not looked."""
        found: dict[str, list[str]] = {}
        for point in (*manifest.standing_terms, *manifest.open_points):
            if point.clause in self.changed and point.id not in self.merger.looked_at:
                found.setdefault(point.clause, []).append(point.id)
        return found


def tag_of(scenario: Scenario) -> str:
    """All the rows of an outline stand or fall together."""
    return f"{scenario.clause}/{scenario.name.partition('/')[0]}"


def scenarios_of(features: Iterable[Feature]) -> list[Scenario]:
    return [scenario for feature in features for scenario in feature.scenarios]


def keeping(features: Iterable[Feature], scenarios: Iterable[Scenario]) -> list[Feature]:
    """The features with only these scenarios, which may have been altered."""
    kept = {(each.path, each.line): each for each in scenarios}
    return [
        replace(
            feature,
            scenarios=tuple(
                kept[at] for each in feature.scenarios if (at := (each.path, each.line)) in kept
            ),
        )
        for feature in features
    ]


def _no_place_for(case: Case, edition: str, rules: Annex, dropped: set[str]) -> str | None:
    """What the case needs, and the variant's class does not have."""
    if not rules.answers(case.question):
        return f"question {case.question}"
    agreement = case.params["agreement"]
    if elections := sorted(name for name in dropped & agreement.keys() if agreement[name]):
        return f"election {elections[0]}"
    with suppress(Exception):  # `check` says where a rule raises
        try:
            ask(case.question, case.params | {"agreement": agreement | {"edition": edition}}, rules)
        except Refusal as refusal:
            _, path, cause = refusal.problems[0]
            lacked = path[-1] in rules.lacks or REFUSAL not in case.expected.values()
            if refusal.reason == "not_in_edition" and lacked:
                return f"fact {path[-1]}" if path[-1] in rules.lacks else f"place for it: {cause}"
    return None


def lost_to_the_class(
    cases: Iterable[Case], edition: str, rules: Annex, dropped: set[str]
) -> Iterator[tuple[str, str]]:
    for case in cases:
        if case.scenario and (what := _no_place_for(case, edition, rules, dropped)):
            yield tag_of(case.scenario), f"{edition} has no {what}."


def lost_to_the_listing(scenarios: Iterable[Scenario], merger: Merger) -> Iterator[tuple[str, str]]:
    gone = merger.withdrawn
    for each in scenarios:
        reasons = [
            gone["clauses"].get(each.clause),
            gone["readings"].get(each.reading or ""),
            gone["open_points"].get(each.open_point or ""),
        ]
        if each.limbs and all(limb in gone["limbs"] for limb in each.limbs):
            reasons.append(gone["limbs"][each.limbs[0]])
        if reason := next(filter(None, reasons), None):
            yield tag_of(each), reason


def changed_by_the_listing(manifest: Manifest, parent: Manifest) -> Iterator[tuple[str, str]]:
    limbs = {limb.id: limb for clause in manifest.clauses for limb in clause.limbs}
    for clause in parent.clauses:
        for limb in clause.limbs:
            if limb.id not in limbs or (limbs[limb.id].untestable and not limb.untestable):
                yield clause.number, f"the limb {limb.id} is no longer tested"
    for reading in parent.readings:
        own = manifest.reading(reading.id)
        if own is None or own.option_ids[0] != reading.option_ids[0]:
            yield reading.clause, f"the reading {reading.id} is withdrawn or has another default"
