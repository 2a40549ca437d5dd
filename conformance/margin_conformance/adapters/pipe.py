"""A command as a system: a request on each line of its input, a reply on each of its output."""

import os
import shlex
import shutil
import sysconfig
import time
from collections.abc import Sequence
from copy import copy

from ..errors import CannotRun
from ..suite.cases import Json
from ..text import printable
from .child import Broken, Child
from .messages import request
from .replies import read_reply
from .system import Reply, System

#: The least extra time, in seconds, that a command is given to start.
START_ALLOWANCE = 5.0
#: How long a command has to exit once its input is closed.
EXIT_ALLOWANCE = 1.0
Question = tuple[str, Json | None]


def split_command(command: str, *, windows: bool = os.name == "nt") -> list[str]:
    """Words and quotes as a shell has them, but nothing is expanded or redirected."""
    lexer = shlex.shlex(command, posix=True)
    lexer.whitespace_split, lexer.commenters = True, ""
    if windows:
        lexer.escape, lexer.quotes = "", '"'
    try:
        words = list(lexer)
    except ValueError as error:
        raise CannotRun(f"cannot read the command after --adapter: {str(error).lower()}") from None
    if not words:
        raise CannotRun("--adapter needs a command")
    # So that "marginspec serve" is found in an environment that has not been activated.
    found = shutil.which(words[0]) or shutil.which(words[0], path=sysconfig.get_path("scripts"))
    return [found or words[0], *words[1:]]


def _line(request_id: int, question: Question) -> bytes:
    return request(request_id, *question).encode() + b"\n"


class Pipe(System):
    """After any fault the process is killed, and the next question starts another.

    A question that was foreseen goes out the moment the line before it is in, so that the system
    works on it while the harness reads that line. Only one is ever open.
    """

    def __init__(
        self, command: Sequence[str], reached_by: str, timeout: float, max_reply_bytes: int
    ) -> None:
        self.reached_by = reached_by
        self._command, self._timeout, self._limit = command, timeout, max_reply_bytes
        self._last_id, self._is_first, self._wait = 0, True, timeout
        self._allowance = max(START_ALLOWANCE, 2 * timeout)
        self._child: Child | None = None
        self._foreseen: Question | None = None
        self._already_sent: Question | None = None
        try:
            self._start()
        except Broken as error:
            raise CannotRun(str(error)) from None

    def ask(self, question: str, params: Json | None = None) -> Reply:
        return self.ask_patiently(question, params, 1)

    def ask_patiently(self, question: str, params: Json | None, timeouts: int) -> Reply:
        self._last_id += 1
        self._wait = self._timeout * timeouts
        try:
            if self._already_sent not in (None, (question, params)):
                self._kill()
            return self._ask((question, params))
        except Broken as error:
            return Reply(fault=str(error), stderr=self._kill())
        except BaseException:
            self._kill()
            raise

    def foresee(self, question: str, params: Json) -> None:
        self._foreseen = question, params

    def another(self) -> System:
        """It starts at its first question, with the whole allowance: many now start at once."""
        twin = copy(self)
        twin._child, twin._is_first = None, True
        twin._allowance = max(START_ALLOWANCE, 2 * self._timeout)
        return twin

    def close(self) -> None:
        self._kill(EXIT_ALLOWANCE)

    def _ask(self, question: Question) -> Reply:
        child, following, self._foreseen = self._child or self._start(), self._foreseen, None
        if self._already_sent is None:
            child.send(_line(self._last_id, question))
        next_line = _line(self._last_id + 1, following) if following else b""
        answer = self._reply(child)
        if following:
            child.send(next_line)
        self._already_sent = following
        reply = read_reply(answer, self._last_id)
        if reply.fault is not None:
            raise Broken(reply.fault)
        return reply

    def _start(self) -> Child:
        self._started: float | None = time.monotonic()
        try:
            self._child = Child(self._command, self._limit)
        except (OSError, ValueError) as error:
            cause = getattr(error, "strerror", None) or error
            raise Broken(printable(f"cannot start {self._command[0]}: {cause}")) from None
        return self._child

    def _reply(self, child: Child) -> bytes:
        started, self._started = self._started, None
        seconds = self._wait + (0 if started is None else self._allowance)
        is_first, self._is_first = self._is_first, False
        try:
            answer = child.reply(seconds)
        except TimeoutError:
            if is_first:
                self._allowance = 0  # more time did not help
            cause = f"timed out: no reply in {round(seconds, 2):g} s{child.why_silent()}"
            raise Broken(cause) from None
        if is_first and started is not None:
            # A restart is allowed for by what the first start took, so a hang stays cheap.
            self._allowance = min(self._allowance, 1 + 2 * (time.monotonic() - started))
        return answer

    def _kill(self, grace: float = 0) -> str:
        child, self._child, self._already_sent = self._child, None, None
        return child.kill(grace) if child else ""
