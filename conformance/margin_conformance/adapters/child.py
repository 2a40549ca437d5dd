"""One run of an adapter's process: a line in, a line out, and the tail of standard error."""

import contextlib
import os
import select
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Sequence

from .process_group import ProcessGroup
from .replies import excerpt, too_large
from .worker import SLICE, Worker

STDERR_TAIL_BYTES = 4096
_CHUNK = 65536
#: Windows cannot poll a pipe, so there a thread does the waiting. That costs time on each question.
POLLS = sys.platform != "win32"
#: Seconds. To wake a sleeping core can take as long as a quick system takes to answer.
_STAY_AWAKE = 0.001


class Broken(Exception):
    """No line came back. The message says why."""


class Child:
    def __init__(self, command: Sequence[str], max_line_bytes: int) -> None:
        self._group = ProcessGroup(command)
        self._process = process = self._group.leader
        assert process.stdin and process.stdout and process.stderr
        self._input, self._output, self._errors = process.stdin, process.stdout, process.stderr
        self._limit = max_line_bytes
        self._unread = bytearray()
        self._tail = b""
        self._unsent, self._seen_dead = memoryview(b""), False
        self._deadline = 0.0
        if POLLS:
            os.set_blocking(self._input.fileno(), False)
        self._worker = Worker(lambda _: self._exchange(), self._close_pipes)
        self._drainer = threading.Thread(target=self._drain_errors, daemon=True)
        self._drainer.start()

    def send(self, line: bytes) -> None:
        """It does not wait. What the pipe cannot take at once is written by `reply`."""
        self._unsent = memoryview(line)
        if POLLS:
            self._write()

    def reply(self, seconds: float) -> bytes:
        """Raises `Broken` or `TimeoutError`, after which the child is good only for `kill`."""
        self._deadline = time.monotonic() + seconds
        try:
            if POLLS:
                return self._exchange()
            return self._worker.call(b"", seconds, self._check_alive)
        except EOFError:
            raise Broken(self._how_it_ended()) from None

    def why_silent(self) -> str:
        """What can be added to the news of a timeout."""
        if self._unsent:
            return "; it did not read the question"
        if self._unread.strip():
            return f"; it wrote this with no line end: {excerpt(bytes(self._unread))}"
        return ""

    def kill(self, grace: float = 0) -> str:
        """End the whole group, and return the tail of its standard error.

        With `grace`, its input is closed first, and it has that long to exit by itself.
        """
        self._worker.stop()
        try:
            with contextlib.suppress(subprocess.TimeoutExpired):
                self._process.wait(grace)
        finally:
            self._group.kill()
        self._drainer.join(0.5)
        return self._tail.decode(errors="replace").replace("\r\n", "\n").strip()

    def _write(self) -> None:
        try:
            self._unsent = self._unsent[os.write(self._input.fileno(), self._unsent) :]
        except BlockingIOError:
            pass
        except OSError:  # it has gone, and its output may say why
            self._unsent = memoryview(b"")

    def _exchange(self) -> bytes:
        while self._unsent:
            self._await(self._input.fileno(), writing=True)
            self._write()
        while not (reply := self._read_line()).strip():
            pass
        return reply

    def _read_line(self) -> bytes:
        searched = 0
        while (end := self._unread.find(b"\n", searched)) < 0:
            searched = len(self._unread)
            if searched > self._limit:
                raise Broken(too_large(self._limit))
            self._await(self._output.fileno())
            chunk = os.read(self._output.fileno(), _CHUNK)
            if not chunk and not self._unread:
                raise EOFError
            self._unread += chunk or b"\n"
        if end > self._limit:
            raise Broken(too_large(self._limit))
        line = bytes(self._unread[:end])
        del self._unread[: end + 1]
        return line

    def _await(self, pipe: int, writing: bool = False) -> None:
        if sys.platform == "win32" or not POLLS:
            return
        poll = select.poll()
        poll.register(pipe, select.POLLOUT if writing else select.POLLIN)
        sleeps_at = min(time.monotonic() + _STAY_AWAKE, self._deadline)
        while time.monotonic() < sleeps_at:
            if poll.poll(0):
                return
            os.sched_yield()
        while (left := self._deadline - time.monotonic()) > 0:
            if poll.poll(1000 * min(left, SLICE)):
                return
            self._check_alive()
        raise TimeoutError

    def _check_alive(self) -> None:
        """A grandchild can hold the output open after the child has died."""
        if self._seen_dead:
            raise EOFError
        self._seen_dead = self._process.poll() is not None

    def _how_it_ended(self) -> str:
        try:
            status = self._process.wait(0.5)
        except subprocess.TimeoutExpired:
            return "the system closed its standard output without replying"
        if status < 0:
            name = {each.value: each.name for each in signal.Signals}.get(-status, -status)
            return f"the system was killed by signal {name} before it replied"
        return f"the system exited with status {status} before it replied"

    def _drain_errors(self) -> None:
        with self._errors:
            while chunk := self._errors.read(_CHUNK):
                self._tail = (self._tail + chunk)[-STDERR_TAIL_BYTES:]

    def _close_pipes(self) -> None:
        self._input.close()
        # Last words are read, so that writing them does not kill it in the middle of tidying up.
        with self._output:
            while self._output.read(_CHUNK):
                pass
