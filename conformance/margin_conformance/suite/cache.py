"""Keeps a compiled suite between runs, as Python keeps bytecode. Losing it costs only time."""

import hashlib
import os
import pickle
import sys
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from copy import copy
from functools import cache
from pathlib import Path

import pydantic

import margin_reference

CODE = (Path(__file__).parent, Path(margin_reference.__file__).parent)


def _hashed(parts: Iterable[bytes]) -> str:
    return hashlib.sha256(b"\0".join(parts)).hexdigest()[:32]


def _contents(files: Iterable[Path]) -> bytes:
    readable = (path for path in sorted(files) if path.is_file() and os.access(path, os.R_OK))
    return _hashed(bytes(path) + b"\0" + path.read_bytes() for path in readable).encode()


@cache
def _package(folder: Path) -> bytes:
    """Read once, as a process goes on with the code that it has imported."""
    return _contents(folder.rglob("*.py"))


class Cache:
    """One entry for an edition's folder. It lapses if a file there, or the compiler, changes."""

    def __init__(
        self, folder: Path, suffix: str = "", code: Iterable[Path] = CODE, library: str = ""
    ) -> None:
        """A `suffix` names a further entry, which other `code` and a `library`'s version decide."""
        sources = (_package(each) if each.is_dir() else _contents([each]) for each in sorted(code))
        versions = f"{sys.version} {pydantic.VERSION} {library}".encode()
        self._key = _hashed([versions, _contents(folder.glob("*.*")), *sources]).encode()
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

    def has_room(self) -> bool:
        """Whether an entry could be written, and there is no current one."""
        with suppress(OSError, RuntimeError):
            if not (path := self._path()).exists():
                return os.access(path.parent, os.W_OK)
            with path.open("rb") as file:
                return file.read(len(self._key)) != self._key
        return False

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
