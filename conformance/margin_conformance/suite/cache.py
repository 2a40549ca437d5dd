"""Keeps a compiled suite between runs, as Python keeps bytecode. Losing it costs only time."""

import hashlib
import os
import pickle
import sys
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from copy import copy
from pathlib import Path

import pydantic

import margin_reference

CODE = (Path(__file__).parent, Path(margin_reference.__file__).parent)


def _hashed(parts: Iterable[bytes]) -> str:
    return hashlib.sha256(b"\0".join(parts)).hexdigest()[:32]


class Cache:
    """One entry for an edition's folder. It lapses if a file there, or the compiler, changes."""

    def __init__(
        self, folder: Path, suffix: str = "", code: Iterable[Path] = CODE, library: str = ""
    ) -> None:
        """A `suffix` names a further entry, which other `code` and a `library`'s version decide."""
        sources = (each.rglob("*.py") if each.is_dir() else [each] for each in code)
        files = sorted([*folder.glob("*.*"), *(path for each in sources for path in each)])
        versions = f"{sys.version} {pydantic.VERSION} {library}".encode()
        readable = (path for path in files if path.is_file() and os.access(path, os.R_OK))
        contents = (bytes(path) + b"\0" + path.read_bytes() for path in readable)
        self._key = _hashed([versions, *contents]).encode()
        self._name = folder.name + suffix

    def beside(self, name: str) -> "Cache":
        """A further entry that lapses with this one."""
        other = copy(self)
        other._name += f".{name}" if name else ""
        return other

    def _path(self) -> Path:
        home = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "marginspec"
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
        # Loading a pickle runs code, so nobody else may have been able to write it.
        status = home.stat()
        if hasattr(os, "getuid") and (status.st_uid != os.getuid() or status.st_mode & 0o022):
            raise PermissionError(home)
        return home / self._name

    def read(self) -> object:
        """`None` unless there is a sound entry."""
        with suppress(Exception):
            key, check, data = self._path().read_bytes().split(b"\n", 2)
            if key == self._key and check == _hashed([data]).encode():
                return pickle.loads(data)
        return None

    def write(self, value: object) -> None:
        data = pickle.dumps(value)
        with suppress(OSError, RuntimeError):
            path = self._path()
            with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as draft:
                draft.write(b"\n".join([self._key, _hashed([data]).encode(), data]))
            Path(draft.name).replace(path)
