"""Writing a file so that a reader never sees half of it."""

import os
import secrets
from collections.abc import Iterable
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


def write_atomically(path: Path, text: str | bytes | Iterable[str]) -> None:
    """A long text may come in pieces, so that it is never all in memory."""

    def write(to: Path) -> None:
        if isinstance(text, bytes):
            to.write_bytes(text)
            return
        with to.open("w", encoding="utf-8", errors="backslashreplace", newline="") as file:
            file.writelines([text] if isinstance(text, str) else text)

    try:
        if path.exists() and not path.is_file():
            write(path)  # a device or a pipe, which must not be replaced
            return
        target = path.resolve()
        draft = target.with_name(f".{target.name}.{secrets.token_hex(4)}")
        try:
            write(draft)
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
