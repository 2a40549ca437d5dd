"""A variant's scenarios and listing, from its parent's and its own."""

from dataclasses import replace
from typing import TYPE_CHECKING

from . import format_1, variants
from .cases import Defect, Feature
from .manifest import Listing, Manifest, line_of
from .phrasebook.vocabulary import rules_of
from .variants import Variation, scenarios_of, tag_of

if TYPE_CHECKING:
    from .loader import EditionSuite


def inherit(
    edition: str,
    listing: Listing,
    own: list[Feature],
    parent: "EditionSuite",
    compiled: format_1.Compiler,
) -> tuple[Manifest, list[Feature], Variation, list[Defect]]:
    path, manifest, merger = listing
    assert merger
    variation, rules = Variation(parent.manifest, merger), rules_of(edition)
    clause_of = {tag_of(each): each.clause for each in parent.scenarios}
    defects = [
        Defect(path, line_of(path, tag), f"{parent.id} has no scenario {tag} to withdraw")
        for tag in manifest.withdrawn
        if tag not in clause_of and not (manifest.format == 1 and format_1.was_released(tag))
    ]
    replaced = {tag_of(each): "restated" for each in scenarios_of(own)}
    replaced |= dict.fromkeys(manifest.withdrawn, "withdrawn")
    for tag, how in replaced.items():
        if tag in clause_of:
            variation.changed.setdefault(clause_of[tag], f"the scenario {tag} is {how}")
    for clause, how in variants.changed_by_the_listing(manifest, parent.manifest):
        variation.changed.setdefault(clause, how)

    lost = dict(variants.lost_to_the_listing(parent.scenarios, merger))
    if rules and (above := rules_of(parent.id)):
        places = above.contents().elections
        dropped = places.keys() - rules.contents().elections.keys()
        for name in sorted(dropped):
            variation.changed.setdefault(places[name].clause, f"the election {name} is dropped")
        lost = dict(variants.lost_to_the_class(parent.cases, edition, rules, dropped)) | lost
    variation.lost = {tag: reason for tag, reason in lost.items() if tag not in replaced}

    gone = merger.withdrawn["limbs"]
    kept = [
        replace(each, edition=edition, limbs=tuple(n for n in each.limbs if n not in gone))
        for each in parent.scenarios
        if tag_of(each) not in replaced and tag_of(each) not in lost
    ]
    variation.stale = variation.unexplained(manifest)
    if manifest.format == 1:
        scenarios = parent.scenarios, kept, scenarios_of(own)
        manifest, kept = format_1.as_it_was_meant(manifest, variation, scenarios, rules, compiled)
    withdrawn = manifest.withdrawn | variation.lost | variation.left_out
    manifest = manifest.model_copy(update={"withdrawn": withdrawn})
    inherited = [each for each in variants.keeping(parent.features, kept) if each.scenarios]
    return manifest, inherited + own, variation, defects
