"""Putting a built site into the user's folder, without harm to anything else."""

import json
import os
import shutil
from pathlib import Path

from ..errors import CannotRun
from ..files import write_atomically

#: Lists what a build wrote, which is all that a later build may remove.
RECORD = ".marginspec-site.json"


def _contents(folder: Path) -> list[str]:
    """Files and folders, each folder before what it holds."""
    found = (path.relative_to(folder).as_posix() for path in folder.rglob("*"))
    return sorted(name for name in found if name != RECORD)


def _recorded(folder: Path) -> set[str] | None:
    try:
        record = json.loads((folder / RECORD).read_text(encoding="utf-8"))
        return set(record["paths"]) if record["format"] == 1 else None
    except (OSError, ValueError, KeyError, TypeError):
        return None


def _record(folder: Path, paths: list[str]) -> None:
    write_atomically(folder / RECORD, json.dumps({"format": 1, "paths": paths}, indent=0))


def _stranger(folder: Path) -> str | None:
    """The first thing in the folder that no build put there."""
    recorded = None if (folder / RECORD).is_symlink() else _recorded(folder)
    for path in folder.rglob("*"):
        name = path.relative_to(folder).as_posix()
        if recorded is None or path.is_symlink() or (name != RECORD and name not in recorded):
            return name
    return None


def check_replaceable(folder: Path) -> None:
    nearest = next(each for each in (folder, *folder.absolute().parents) if os.path.lexists(each))
    if not os.path.isdir(nearest):  # noqa: PTH112 (Path.is_dir may raise)
        raise CannotRun(f"cannot build the site in {folder}: {nearest} is not a folder")
    if not os.access(nearest, os.R_OK | os.W_OK | os.X_OK):
        raise CannotRun(f"cannot build the site in {folder}: permission denied")
    if nearest == folder and (stranger := _stranger(folder)):
        raise CannotRun(
            f"{folder} holds {stranger}, which is not from an earlier build; "
            "nothing was changed, so name a new or empty folder"
        )


def replace_contents(folder: Path, site: Path) -> None:
    check_replaceable(folder)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        old, new = _contents(folder), _contents(site)
        # If this is interrupted, the next build must still know every file for its own.
        _record(folder, sorted({*old, *new}))
        for path in (folder / name for name in reversed(old)):
            if path.is_dir():
                path.rmdir()
            else:
                path.unlink()
        for name in new:
            if (site / name).is_dir():
                (folder / name).mkdir()
            else:
                shutil.copyfile(site / name, folder / name)
        _record(folder, new)
    except OSError as error:
        raise CannotRun(f"cannot write the site to {folder}: {error.strerror}") from None
