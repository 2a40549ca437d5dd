"""A system that nobody may connect to: questions go out in one file, answers return in another."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path

from ..errors import CannotRun
from ..files import write_atomically
from ..suite.cases import Json
from .export_ids import DESCRIBE, QUESTION_ID, Export, unmarked
from .export_ids import question_id as question_id
from .json_lines import Entry, read_entries
from .messages import MAX_REPLY_BYTES, dumps, loads, request
from .replies import excerpt, read_reply, too_large
from .system import Reply, System

DIGEST_PREFIX = 24

# Finds one of our ids in a line that cannot be parsed, so that its question gets the true cause.
_OUR_ID = re.compile(rb'"id"\s*:\s*"(q[0-9a-f]{20}(?:-[0-9a-f]{6})?|describe:[\w.~%,:-]{1,4000})"')


def write_questions(
    path: Path,
    questions: Sequence[tuple[str, Json | None]],
    seed: int,
    fresh: int,
    editions: Sequence[str],
    digest: str,
) -> int:
    """Write `describe` and each distinct question, in format 1. Returns the number of lines."""
    distinct: dict[str, tuple[str, Json | None]] = {}
    for each in questions:
        distinct.setdefault(question_id(*each), each)
    export = Export(seed, fresh, tuple(editions), digest[:DIGEST_PREFIX])
    return write_export(path, export, distinct)


def write_export(
    path: Path, export: Export, questions: Mapping[str, tuple[str, Json | None]]
) -> int:
    lines = [request(export.id, "describe", None)]
    lines += [request(name, *each) for name, each in questions.items() if each[0] != "describe"]
    write_atomically(path, "".join(f"{line}\n" for line in lines))
    return len(lines)


class AnswerFile(System):
    """`seed`, `fresh`, `editions` and `digest`, a prefix, are those of the export it answers."""

    is_live = False

    def __init__(self, path: Path) -> None:
        path = Path(path)
        self.reached_by = f"answers file: {path.name}"
        self._answers: dict[str, list[Entry]] = {}
        self._ids: dict[str, str] = {}
        self._unusable: list[tuple[int, str]] = []
        for entry in read_entries(path, "cp1250"):
            self._file(entry)
        self._export = self._find_export(path)
        if not (export := Export.read(self._export)):
            raise CannotRun(
                f"{path}, line {self._answers[self._export][0].line}: the id "
                f"{excerpt(self._export)} was altered, or is not of format 1, 2 or 3"
            )
        self.export = export
        self.seed, self.fresh = export.seed, export.fresh
        self.editions, self.digest = export.editions, export.digest

    @property
    def answered(self) -> list[str]:
        """The id of each answer that could be to a question of ours, as it was written."""
        names = (self._ids.get(name, name) for name in self._answers)
        return [name for name in names if QUESTION_ID.fullmatch(name)]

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
            reply = read_reply(data, self._ids[name])
        return Reply(fault=f"line {line}, id {name}: {reply.fault}") if reply.fault else reply

    def strays(self, exported: Iterable[tuple[str, Json | None]]) -> list[str]:
        """Each unreadable line, and each answer to a question that was not exported."""
        return self.strays_among({question_id(*each) for each in exported})

    def strays_among(self, asked: Collection[str]) -> list[str]:
        foreign = [
            (entry.line, _foreign(name))
            for name, entries in self._answers.items()
            if name not in asked and name != self._export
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
                self._keep(found[1].decode(), entry)
            return
        if not isinstance(message, dict) or "id" not in message:
            self._unusable.append((entry.line, f"not a reply with an id: {excerpt(entry.data)}"))
        elif "method" in message and not {"result", "error"} & message.keys():
            self._unusable.append((entry.line, "a question, not an answer"))
        elif isinstance(message["id"], str):
            self._keep(message["id"], entry)
        else:
            self._unusable.append((entry.line, _foreign(message["id"])))

    def _keep(self, name: str, entry: Entry) -> None:
        self._ids[unmarked(name)] = name
        self._answers.setdefault(unmarked(name), []).append(entry)

    def _find_export(self, path: Path) -> str:
        exports = [name for name in self._answers if name.startswith(DESCRIBE)]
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
