"""Writing a file so that a reader never sees half of it."""

import os
import secrets
from pathlib import Path

from .errors import CannotRun


def check_writable(path: Path) -> None:
    """Fail before a long run, not after it."""
    if path.is_dir():
        raise CannotRun(f"cannot write {path}: it is a folder")
    if not path.parent.is_dir():
        raise CannotRun(f"cannot write {path}: there is no folder {path.parent}")
    if not os.access(path if path.exists() else path.parent, os.W_OK):
        raise CannotRun(f"cannot write {path}: permission denied")


def write_atomically(path: Path, text: str) -> None:
    data = text.encode("utf-8", "backslashreplace")
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # a device or a pipe, which must not be replaced
            return
        target = path.resolve()
        draft = target.with_name(f".{target.name}.{secrets.token_hex(4)}")
        try:
            draft.write_bytes(data)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise CannotRun(f"cannot write {path}: {error.strerror}") from None


def check_distinct(*paths: Path | None) -> None:
    """One output must not overwrite another, or an input."""
    seen = set()
    for path in filter(None, paths):
        if path.resolve() in seen:
            raise CannotRun(f"{path} is named for two purposes; give each its own file")
        seen.add(path.resolve())
