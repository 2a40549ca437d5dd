"""Writes the package of a new edition: a variant that differs in nothing yet, or a skeleton."""

import json
import re
from importlib.metadata import version
from pathlib import Path
from string import Template

from margin_reference.registry import ENTRY_POINTS, installed

from .errors import CannotRun
from .suite.loader import folder_of

_SKELETONS = Path(__file__).with_name("skeletons")


def _skeleton(kind: str, package: str, edition: str) -> dict[str, Path]:
    """Each file of the package, with its template."""
    files = {path.stem: path for path in _SKELETONS.glob("*.txt")}
    for path in (_SKELETONS / kind).glob("*.txt"):
        within = package if path.stem.endswith(".py") else f"{package}/features/{edition}"
        files[f"{within}/{path.stem}"] = path
    return files


def write_package(edition: str, parent: str | None, folder: Path) -> None:
    if not re.fullmatch(r"[a-z][a-z0-9]*(-[a-z0-9]+)*", edition):
        raise CannotRun(
            f"{edition!r} cannot be an edition's id: begin with a letter, and use lower-case "
            "letters, digits and single hyphens"
        )
    if edition in installed():
        raise CannotRun(f"the edition {edition} is already installed")
    if parent is not None:
        folder_of(parent)
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise CannotRun(f"{folder} is already in use; name another folder with --dir")
    entry = installed()[parent] if parent else None
    home = entry.dist if entry else None
    needed = {"marginspec", home.name if home else "marginspec"}
    package = f"marginspec_{edition.replace('-', '_')}"
    fields = {
        "edition": edition,
        "parent": parent,
        "package": package,
        "what": f"A variant of the margin annex `{parent}`" if parent else "A margin annex",
        "compared": parent or next(iter(installed())),
        "module": entry and entry.module,
        "base": entry and entry.attr,
        "group": ENTRY_POINTS,
        "dependencies": json.dumps([f"{name}>={version(name)}" for name in sorted(needed)]),
    }
    try:
        for name, template in _skeleton("variant" if parent else "own", package, edition).items():
            text = Template(template.read_text(encoding="utf-8")).substitute(fields)
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text, encoding="utf-8")
    except OSError as error:
        raise CannotRun(f"cannot write {folder}: {error.strerror}") from None
