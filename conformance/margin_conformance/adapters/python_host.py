"""The far end of `--python`: it imports the callable and speaks the pipe protocol for it."""

import importlib
import json
import os
import sys
import traceback
from collections.abc import Callable
from functools import reduce
from pathlib import Path
from typing import Any

from ..suite.cases import Json
from .messages import dumps, loads
from .python_callable import FAULT, READY
from .replies import excerpt
from .system import NOT_ANSWERED, REFUSED, Refused

Answerer = Callable[[str, Any], Any]
_OURS = (__name__, "importlib")


def main(name: str) -> None:
    # The protocol moves to descriptors of its own, so that no print, even from C, can spoil it.
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)

    def send(line: bytes) -> None:
        replies.write(line + b"\n")
        replies.flush()

    try:
        answer = _load(name)
    except BaseException as error:
        return send(_fault(_described(error), error))
    send(READY)
    for line in requests:
        send(_reply(answer, loads(line)))
    return None


def _load(name: str) -> Answerer:
    sys.path.insert(0, str(Path.cwd()))
    module, _, attribute = name.partition(":")
    found: Any = reduce(getattr, attribute.split("."), importlib.import_module(module))
    answer: Answerer = found() if isinstance(found, type) else found
    if not callable(answer):
        raise TypeError(f"{attribute} is not callable")
    return answer


def _reply(answer: Answerer, request: Json) -> bytes:
    reply = {"jsonrpc": "2.0", "id": request["id"]}
    try:
        reply["result"] = answer(request["method"], request.get("params"))
    except BaseException as error:
        if not (declined := _declined(error)):
            return _fault(f"the system raised {_described(error)}", error)
        return json.dumps(reply | {"error": declined}).encode()
    try:
        return dumps(reply).encode()
    except ValueError as error:
        return _fault(f"the result is not JSON: {error}")


def _declined(error: BaseException) -> Json | None:
    if isinstance(error, NotImplementedError):
        return {"code": NOT_ANSWERED, "message": str(error) or "not implemented"}
    if isinstance(error, Refused):
        return {"code": REFUSED, "message": str(error), "data": {"reason": error.reason}}
    if "margin_reference" in sys.modules:  # slow to import, and otherwise it raised nothing
        from margin_reference import Refusal, Unsupported

        from ..reference_system import error_for

        if isinstance(error, Refusal | Unsupported):
            return error_for(error)
    return None


def _described(error: BaseException) -> str:
    return f"{type(error).__name__}: {error}".removesuffix(": ")


def _fault(cause: str, error: BaseException | None = None) -> bytes:
    """Also log the part of the traceback that lies in the callable's own code."""
    frames = error.__traceback__ if error else None
    while frames and frames.tb_frame.f_globals.get("__name__", "").startswith(_OURS):
        frames = frames.tb_next
    if error and (frames or isinstance(error, SyntaxError)):
        traceback.print_exception(type(error), error, frames)
    return FAULT + excerpt(cause).encode()
