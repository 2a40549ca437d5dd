"""A Python callable as a system.

It runs in a process of its own, behind `python_host`. A thread could not be stopped when it hangs,
and would share our standard output.
"""

import json
import sys
from pathlib import Path

from ..errors import CannotRun
from ..text import printable
from .child import Broken, Child
from .pipe import Pipe, Question
from .system import Reply

#: Begins a line on which the host gives the cause of a fault in place of a reply.
FAULT = b"fault "
#: The host's first line, once it has the callable.
READY = b"ready"

_BOOT = f"""\
import json, sys
sys.path[:] = json.loads(sys.argv.pop())
from {__package__}.python_host import main
main(sys.argv.pop())
"""


class PythonCallable(Pipe):
    def __init__(self, name: str, timeout: float, max_reply_bytes: int) -> None:
        module, _, attribute = name.partition(":")
        if not module or not attribute:
            raise CannotRun(f"write --python MODULE:OBJECT, not {name!r}")
        # -P keeps a file such as json.py in the current folder from replacing the host's imports.
        path = json.dumps([str(Path(each).absolute()) for each in sys.path])
        command = [sys.executable, "-P", "-u", "-c", _BOOT, name, path]
        super().__init__(command, f"Python: {name}", timeout, max_reply_bytes)
        try:
            self._await_host()
        except Broken as error:
            said = "\n".join(filter(None, [f"cannot load {name}: {error}", self._kill()]))
            raise CannotRun(printable(said, lines=True)) from None
        except BaseException:
            self._kill()
            raise

    def _await_host(self) -> None:
        if self._reply(self._child or self._start()) != READY:
            raise Broken("Python wrote to standard output while it started")

    def _ask(self, question: Question) -> Reply:
        if self._child is None:
            self._await_host()
        return super()._ask(question)

    def _reply(self, child: Child) -> bytes:
        answer = super()._reply(child)
        if answer.startswith(FAULT):
            raise Broken(answer.removeprefix(FAULT).decode(errors="replace"))
        return answer
