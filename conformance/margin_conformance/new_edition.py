"""Writes the package of a house edition that differs in nothing yet."""

import json
import re
from importlib.metadata import version
from pathlib import Path

from margin_reference.registry import ENTRY_POINTS, installed

from .errors import CannotRun
from .suite.loader import folder_of

_PYPROJECT = """\
[build-system]
requires = ["hatchling"]
build-backend = "hatchling.build"

[project]
name = "{distribution}"
version = "0.1.0"
requires-python = ">=3.11"
dependencies = {dependencies}

[project.entry-points."{group}"]
{edition} = "{package}:HouseEdition"

[tool.hatch.build.targets.wheel]
packages = ["{package}"]
"""
_MODULE = '''\
"""The edition {edition}: {parent}, except as stated here."""

from {module} import {base} as Parent


class HouseEdition(Parent):
    """Override each attribute or method in which the annex differs."""
'''
_MANIFEST = """\
format = 1
title = "House variant of {parent}"
based_on = "{parent}"

# All of {parent}'s clauses, readings and scenarios apply, except these:
# - A scenario in this folder replaces the inherited one with the same clause and @id.
# - A [[clauses]] or [[readings]] entry here replaces the one with the same number or id.
# - An inherited scenario that no longer applies is withdrawn below, with the reason.

[withdrawn]
# "2(2)/the-scenario-id" = "The house cut-off is earlier."
"""
_README = """\
# {edition}

A variant of the margin annex `{parent}` for marginspec.

```sh
pip install -e .
marginspec check --edition {edition}
marginspec certify --edition {edition}
```

The rules are in `{package}/__init__.py`. The scenarios that differ go in
`{package}/features/{edition}/`.
"""


def write_package(edition: str, parent: str, folder: Path) -> None:
    if not re.fullmatch(r"[a-z][a-z0-9]*(-[a-z0-9]+)*", edition):
        raise CannotRun(
            f"{edition!r} cannot be an edition's id: begin with a letter, and use lower-case "
            "letters, digits and single hyphens"
        )
    if edition in installed():
        raise CannotRun(f"the edition {edition} is already installed")
    folder_of(parent)
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise CannotRun(f"{folder} is already in use; name another folder with --dir")
    home = installed()[parent].dist
    needed = {"marginspec", home.name if home else "marginspec"}
    package = f"marginspec_{edition.replace('-', '_')}"
    fields = {
        "edition": edition,
        "parent": parent,
        "package": package,
        "distribution": f"marginspec-{edition}",
        "module": installed()[parent].module,
        "base": installed()[parent].attr,
        "group": ENTRY_POINTS,
        "dependencies": json.dumps([f"{name}>={version(name)}" for name in sorted(needed)]),
    }
    files = {
        "pyproject.toml": _PYPROJECT,
        "README.md": _README,
        f"{package}/__init__.py": _MODULE,
        f"{package}/features/{edition}/edition.toml": _MANIFEST,
    }
    try:
        for name, text in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text.format(**fields), encoding="utf-8")
    except OSError as error:
        raise CannotRun(f"cannot write {folder}: {error.strerror}") from None
