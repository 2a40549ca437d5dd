"""An edition's manifest with what it inherits, where its scenarios are not wanted."""

from .loader import folder_of
from .manifest import Manifest, read_listing, read_toml


def lineage_of(edition: str, heirs: tuple[str, ...] = ()) -> dict[str, Manifest]:
    """The edition's manifest, and then that of each edition on which it is based."""
    path = folder_of(edition) / "edition.toml"
    stated = read_toml(path)
    based_on, heirs = stated.get("based_on"), (edition, *heirs)
    above = (
        lineage_of(based_on, heirs) if isinstance(based_on, str) and based_on not in heirs else {}
    )
    return {edition: read_listing(path, stated, next(iter(above.values()), None)).manifest} | above


def manifest_of(edition: str) -> Manifest:
    return lineage_of(edition)[edition]
