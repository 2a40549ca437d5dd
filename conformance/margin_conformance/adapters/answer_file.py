"""A system that nobody may connect to: questions go out in one file, answers return in another."""

import hashlib
import json
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from urllib.parse import quote, unquote

from ..errors import CannotRun
from ..files import write_atomically
from ..suite.cases import Json
from .json_lines import Entry, read_entries
from .messages import MAX_REPLY_BYTES, dumps, loads, request
from .replies import excerpt, read_reply, too_large
from .system import Reply, System

FORMAT = 1
DIGEST_PREFIX = 24

_DESCRIBE = "describe:"
_EXPORT = re.compile(
    rf"{_DESCRIBE}v{FORMAT}:(-?[0-9]{{1,100}}):([0-9]{{1,9}}):([\w.~%,-]*):([\w.~%-]*)", re.ASCII
)
# Finds one of our ids in a line that cannot be parsed, so that its question gets the true cause.
_OUR_ID = re.compile(rb'"id"\s*:\s*"(q[0-9a-f]{20}|describe:[\w.~%,:-]{1,2000})"')


def question_id(question: str, params: Json | None) -> str:
    content = json.dumps([question, params], sort_keys=True, default=str)
    return "q" + hashlib.sha256(content.encode()).hexdigest()[:20]


def write_questions(
    path: Path,
    questions: Sequence[tuple[str, Json | None]],
    seed: int,
    fresh: int,
    editions: Sequence[str],
    digest: str,
) -> int:
    """Write `describe` and then each distinct question. Returns the number of lines."""
    names = ",".join(quote(each, safe="") for each in editions)
    export = f"{_DESCRIBE}v{FORMAT}:{seed}:{fresh}:{names}:{quote(digest[:DIGEST_PREFIX], safe='')}"
    distinct: dict[str, tuple[str, Json | None]] = {}
    for each in questions:
        distinct.setdefault(question_id(*each), each)
    lines = [request(export, "describe", None)]
    lines += [request(name, *each) for name, each in distinct.items() if each[0] != "describe"]
    write_atomically(path, "".join(f"{line}\n" for line in lines))
    return len(lines)


class AnswerFile(System):
    """`seed`, `fresh`, `editions` and `digest`, a prefix, are those of the export it answers."""

    is_live = False

    def __init__(self, path: Path) -> None:
        path = Path(path)
        self.reached_by = f"answers file: {path.name}"
        self._answers: dict[str, list[Entry]] = {}
        self._unusable: list[tuple[int, str]] = []
        for entry in read_entries(path):
            self._file(entry)
        self._export = self._find_export(path)
        found = _EXPORT.fullmatch(self._export)
        if not found:
            raise CannotRun(
                f"{path}, line {self._answers[self._export][0].line}: the id "
                f"{excerpt(self._export)} was altered, or is not of format {FORMAT}"
            )
        self.seed, self.fresh = int(found[1]), int(found[2])
        self.editions = tuple(unquote(each) for each in found[3].split(",") if each)
        self.digest = unquote(found[4])

    def ask(self, question: str, params: Json | None = None) -> Reply:
        name = self._export if question == "describe" else question_id(question, params)
        entries = self._answers.get(name, [])
        if not entries:
            return Reply(fault=f"the file has no answer with the id {name}")
        if len(entries) > 1:
            return Reply(fault=f"the answer with the id {name} is repeated, on {_lines(entries)}")
        [(line, data)] = entries
        if len(data) > MAX_REPLY_BYTES:
            reply = Reply(fault=too_large(MAX_REPLY_BYTES))
        else:
            reply = read_reply(data, name)
        return Reply(fault=f"line {line}, id {name}: {reply.fault}") if reply.fault else reply

    def strays(self, exported: Iterable[tuple[str, Json | None]]) -> list[str]:
        """Each unreadable line, and each answer to a question that was not exported."""
        asked = {self._export, *(question_id(*each) for each in exported)}
        foreign = [
            (entry.line, _foreign(name))
            for name, entries in self._answers.items()
            if name not in asked
            for entry in entries
        ]
        return [f"line {line}: {what}" for line, what in sorted(self._unusable + foreign)]

    def _file(self, entry: Entry) -> None:
        try:
            if len(entry.data) > MAX_REPLY_BYTES:
                raise ValueError(too_large(MAX_REPLY_BYTES))
            message = loads(entry.data)
        except ValueError as error:
            self._unusable.append((entry.line, f"unreadable: {error}: {excerpt(entry.data)}"))
            if found := _OUR_ID.search(entry.data):
                self._answers.setdefault(found[1].decode(), []).append(entry)
            return
        if not isinstance(message, dict) or "id" not in message:
            self._unusable.append((entry.line, f"not a reply with an id: {excerpt(entry.data)}"))
        elif "method" in message and not {"result", "error"} & message.keys():
            self._unusable.append((entry.line, "a question, not an answer"))
        elif isinstance(message["id"], str):
            self._answers.setdefault(message["id"], []).append(entry)
        else:
            self._unusable.append((entry.line, _foreign(message["id"])))

    def _find_export(self, path: Path) -> str:
        exports = [name for name in self._answers if name.startswith(_DESCRIBE)]
        if len(exports) > 1:
            where = _lines([self._answers[name][0] for name in exports])
            raise CannotRun(f"{path} mixes the answers to different exports: see {where}")
        if not exports:
            clue = "".join(f"; line {line} is {what}" for line, what in self._unusable[:1])
            raise CannotRun(
                f"{path} has no answer to the first question, describe, whose id says which "
                f"questions were exported{clue}"
            )
        return exports[0]


def _foreign(name: object) -> str:
    return f"a foreign answer, whose id {excerpt(dumps(name))} was not exported"


def _lines(entries: Sequence[Entry]) -> str:
    numbers = [str(entry.line) for entry in entries[:10]]
    last = f"{len(entries) - 10:,} more" if len(entries) > 10 else numbers.pop()
    return f"lines {', '.join(numbers)} and {last}"
