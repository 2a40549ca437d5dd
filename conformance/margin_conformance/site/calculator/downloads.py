"""Pinned files, fetched once by the user's own npm and pip and then kept in the user's cache."""

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

_PATIENCE = 300


class Unavailable(Exception):
    """Something that the calculator needs cannot be had. The message says what, and why."""


class NpmPackage(NamedTuple):
    name: str
    version: str
    sha256: str


PYODIDE = NpmPackage(
    "pyodide", "314.0.8", "9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb"
)
#: The Python inside that release of Pyodide.
_PYTHON, _PLATFORM = "3.14", "pyemscripten_2026_0_wasm32"


def cache_folder() -> Path:
    home = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "marginspec"
    try:
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
        (home / "calculator.d").mkdir(exist_ok=True)
    except OSError as error:
        raise Unavailable(f"the cache {home} cannot be written: {error.strerror}") from None
    return home / "calculator.d"


def run(what: str, command: list[str], folder: Path) -> None:
    """What the program prints is left out of the error, as it may name a private registry."""
    if not (program := shutil.which(command[0])):
        raise Unavailable(f"{what} needs {command[0]}, which is not installed")
    try:
        done = subprocess.run(
            [program, *command[1:]],
            cwd=folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_PATIENCE,
            check=False,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise Unavailable(f"{what} did not finish ({type(error).__name__})") from None
    if done.returncode:
        shown = " ".join([Path(command[0]).name, *command[1:]])
        raise Unavailable(f"{what} failed; to see why, run: {shown}")


def _fetched(name: str, command: list[str], sha256: str | None = None) -> Path:
    def sound(path: Path) -> bool:
        return path.is_file() and sha256 in (None, hashlib.sha256(path.read_bytes()).hexdigest())

    kept = cache_folder() / name
    if not sound(kept):
        with TemporaryDirectory(dir=kept.parent) as folder:
            run(f"fetching {name}", command, Path(folder))
            if not (found := next(filter(sound, Path(folder).iterdir()), None)):
                raise Unavailable(f"the {name} that was fetched is not the pinned one")
            found.replace(kept)
    return kept


def npm_archive(package: NpmPackage) -> Path:
    name, version, sha256 = package
    command = ["npm", "pack", "--ignore-scripts", "--fetch-retries=0", f"{name}@{version}"]
    return _fetched(f"{name}-{version}.tgz", command, sha256)


def browser_wheel(name: str, version: str) -> Path:
    """The build for Pyodide of a compiled package."""
    command = [sys.executable, "-m", "pip", "download", "--no-deps", "--only-binary=:all:"]
    command += ["--retries=1", f"--platform={_PLATFORM}", f"--python-version={_PYTHON}"]
    return _fetched(f"{name}-{version}-{_PLATFORM}.whl", [*command, f"{name}=={version}"])
