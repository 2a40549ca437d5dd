"""Taking secrets out of whatever a server says, without spoiling a right answer."""

import html
import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import cache
from typing import Any

from ..suite.cases import Json
from .system import Reply

HIDDEN = "[hidden]"
# A shorter value, such as "1" or "uat", is hidden only where it stands as a word.
_SHORT = 6
_FIGURE_OR_TIME = re.compile(r"[-+]?[0-9][-+0-9.:eETtZz ]*")
_GROUPS = ("all", "repos", "securities_loans", "derivatives", "deposits_and_loans")


class Scrubber:
    def __init__(self, secrets: Iterable[str]) -> None:
        patterns = [_pattern(each) for each in sorted(secrets, key=len, reverse=True)]
        self._secret = re.compile("|".join(patterns)) if patterns else None

    def text(self, text: str) -> str:
        return self._secret.sub(HIDDEN, text) if self._secret else text

    def reply(self, reply: Reply, question: str, params: Json | None) -> Reply:
        """A header may hold "A", "EUR" or "100", and so may a right answer, by coincidence.

        So a graded field keeps a figure, a time, or a word of the question or the protocol.
        """
        if not self._secret or reply.fault is not None:
            return reply
        if reply.error is not None:
            error = {
                name if name in ("message", "data") else self.text(name): self._all(each)
                for name, each in reply.error.items()
            }
            return Reply(error=error | {"code": reply.error["code"]})
        if self._all(reply.result) == reply.result:
            return reply
        fields, words = _vocabulary(question)
        return Reply(result=self._graded(reply.result, fields, words | set(_strings(params))))

    def _all(self, value: Any) -> Any:
        if isinstance(value, dict):
            return {self.text(name): self._all(each) for name, each in value.items()}
        if isinstance(value, list):
            return [self._all(each) for each in value]
        if type(value) in (str, int, Decimal) and (clean := self.text(str(value))) != str(value):
            return clean
        return value

    def _graded(self, value: Any, fields: set[str], words: set[str]) -> Any:
        if isinstance(value, list):
            return [self._graded(each, fields, words) for each in value]
        if not isinstance(value, dict):
            innocent = value in words or _FIGURE_OR_TIME.fullmatch(str(value))
            return value if innocent else self._all(value)
        kept = {}
        for name, each in value.items():
            if name in ("name", "version"):
                kept[name] = self._all(each)
            elif name in fields:
                kept[name] = self._graded(each, fields, words)
            else:
                kept[self.text(name)] = self._all(each)
        return kept


def _pattern(secret: str) -> str:
    """The secret as it is, or with any character escaped as in JSON, a URL or HTML."""
    spelled = "".join(map(_spellings, secret))
    if len(secret) >= _SHORT:
        return spelled
    return rf"(?<!\w)(?<!\w[-.]){spelled}(?![-.]?\w)"


def _spellings(character: str) -> str:
    plain, code = re.escape(character), ord(character)
    if character.isascii() and character.isalnum():
        return plain
    quoted = "".join(f"%{byte:02x}" for byte in character.encode())
    named = re.escape(html.escape(character)) + (r"|\+" if character == " " else "")
    return rf"(?i:\\u{code:04x}|{quoted}|&#0*{code};|&#x0*{code:x};|{named}|\\?{plain})"


@cache
def _vocabulary(question: str) -> tuple[set[str], set[str]]:
    """The fields of a question's result, and the words that the protocol lets them hold."""
    from margin_reference.model.answers import Description
    from margin_reference.model.protocol import QUESTIONS
    from margin_reference.registry import installed

    result = QUESTIONS[question].result if question in QUESTIONS else Description
    schema = result.model_json_schema()
    shapes = [schema, *schema.get("$defs", {}).values()]
    fields = {name for shape in shapes for name in shape.get("properties", ())}
    return fields | {"A", "B"}, {*_strings(schema), *_GROUPS, *QUESTIONS, *installed()}


def _strings(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for each in [*value, *value.values()] if isinstance(value, dict) else value:
            yield from _strings(each)
