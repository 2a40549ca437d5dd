"""An edition's manifest with what it inherits, where its scenarios are not wanted."""

from .loader import BrokenSuite, folder_of
from .manifest import Manifest, read_manifest


def lineage_of(edition: str) -> dict[str, Manifest]:
    """The edition's own manifest, and then that of each edition on which it is based."""
    lineage: dict[str, Manifest] = {}
    name: str | None = edition
    while name and name not in lineage:
        manifest = read_manifest(folder_of(name) / "edition.toml")
        if isinstance(manifest, list):
            raise BrokenSuite(manifest)
        lineage[name], name = manifest, manifest.based_on
    return lineage


def manifest_of(edition: str) -> Manifest:
    *heirs, manifest = lineage_of(edition).values()
    for heir in reversed(heirs):
        manifest = heir.on_top_of(manifest)
    return manifest
