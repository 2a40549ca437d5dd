"""What a system sent, read as a `Reply`. Every way of reaching a system ends here."""

from collections.abc import Callable
from typing import Any

from ..text import printable
from .messages import dumps, loads, size
from .system import Reply

#: Takes the secrets out of a system's text.
Hide = Callable[[str], str]


def excerpt(text: bytes | str, hide: Hide = str) -> str:
    """The start of a system's text. Secrets go first, so that none is cut in half and missed."""
    start = text[:65536]
    whole = hide(start if isinstance(start, str) else start.decode(errors="backslashreplace"))
    whole = whole.strip()
    return printable(whole[:200]) + ("..." if len(whole) > 200 else "")


def too_large(limit: int) -> str:
    return f"the reply is larger than the limit of {size(limit)}"


def read_reply(data: bytes, request_id: int | str, hide: Hide = str) -> Reply:
    if not data.strip():
        return Reply(fault="the reply is empty")
    try:
        message = loads(data)
    except ValueError as error:
        return Reply(fault=f"the reply is unreadable: {hide(str(error))}: {excerpt(data, hide)}")
    if problem := _problem(message, request_id):
        return Reply(fault=f"the reply {problem}: {excerpt(data, hide)}")
    return Reply(result=message.get("result"), error=message.get("error"))


def _problem(message: Any, request_id: int | str) -> str | None:
    if not isinstance(message, dict):
        return "is not a JSON object"
    if "id" not in message:
        return "has no id"
    if isinstance(message["id"], bool) or message["id"] != request_id:
        return f"has the wrong id (the request's was {dumps(request_id)})"
    if "result" in message:
        return "has both a result and an error" if "error" in message else None
    if "error" not in message:
        return "has neither a result nor an error"
    if not isinstance(message["error"], dict) or type(message["error"].get("code")) is not int:
        return "has an error without an integer code"
    return None
