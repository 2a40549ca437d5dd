"""The ids in a file of questions. They are all that comes back with the answers."""

import hashlib
import json
import re
import zlib
from base64 import urlsafe_b64decode, urlsafe_b64encode
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Self
from urllib.parse import quote, unquote

from ..suite.cases import Json

DESCRIBE = "describe:"
#: What `call --export` writes for the digest.
OWN_BOOK = "own-book"
#: A hash of the question and, in format 2, a mark that changes if its right answer does.
QUESTION_ID = re.compile("(q[0-9a-f]{20})(?:-[0-9a-f]{6})?")

_MOST_UNPACKED = 20_000_000
_NAMES = r"([\w.~%,-]*)"
_FIRST = rf"(-?[0-9]{{1,100}}):([0-9]{{1,9}}):{_NAMES}:([\w.~%-]*)"
_EXPORT = re.compile(
    rf"{DESCRIBE}(?:v1:{_FIRST}|v2:{_FIRST}:([\w.~%-]+):([0-9]{{1,9}}):{_NAMES})", re.ASCII
)


def hashed(content: object) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True, default=str).encode()).hexdigest()


def question_id(question: str, params: Json | None) -> str:
    return "q" + hashed([question, params])[:20]


def unmarked(name: str) -> str:
    found = QUESTION_ID.fullmatch(name)
    return found[1] if found else name


def packed(content: Json) -> str:
    return urlsafe_b64encode(zlib.compress(json.dumps(content).encode(), 9)).decode().rstrip("=")


def unpacked(text: str) -> Json:
    """Raises `ValueError` if it was altered."""
    try:
        data = zlib.decompressobj().decompress(urlsafe_b64decode(text + "=="), _MOST_UNPACKED)
        return dict(json.loads(data))
    except (zlib.error, TypeError, RecursionError) as error:
        raise ValueError(error) from None


def _joined(names: Iterable[str]) -> str:
    return ",".join(quote(each, safe="") for each in names)


def _split(names: str) -> tuple[str, ...]:
    return tuple(unquote(each) for each in names.split(",") if each)


@dataclass(frozen=True)
class Export:
    """What the id of `describe` says."""

    seed: int
    fresh: int
    editions: tuple[str, ...]
    #: In format 1 that of the suite's files, and in format 2 that of the questions' ids.
    digest: str
    #: The rest is in format 2 only.
    release: str | None = None
    questions: int = 0
    includes: tuple[str, ...] = ()
    #: The profile and the agreement, as `packed` gives them. An export that has any is of format 3.
    bounds: str = ""

    @property
    def id(self) -> str:
        first = f"{self.seed}:{self.fresh}:{_joined(self.editions)}:{_joined([self.digest])}"
        if self.release is None:
            return f"{DESCRIBE}v1:{first}"
        rest = f"{_joined([self.release])}:{self.questions}:{_joined(self.includes)}"
        if self.bounds:
            return f"{DESCRIBE}v3:{first}:{rest}:{self.bounds}"
        return f"{DESCRIBE}v2:{first}:{rest}"

    @classmethod
    def read(cls, name: str) -> Self | None:
        if name.startswith(f"{DESCRIBE}v3:"):
            head, _, bounds = name.rpartition(":")
            export = cls.read(head.replace(":v3:", ":v2:", 1))
            return export and replace(export, bounds=bounds)
        if not (found := _EXPORT.fullmatch(name)):
            return None
        seed, fresh, editions, digest, *rest = (g for g in found.groups() if g is not None)
        first = (int(seed), int(fresh), _split(editions), unquote(digest))
        return cls(*first, unquote(rest[0]), int(rest[1]), _split(rest[2])) if rest else cls(*first)
