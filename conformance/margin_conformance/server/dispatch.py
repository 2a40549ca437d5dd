"""One JSON-RPC message in, one out, whatever the message holds."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from margin_reference import Refusal, Unsupported
from margin_reference.model.protocol import QUESTIONS

from ..adapters.messages import MIB, dumps, loads, size
from ..reference_system import error_for
from ..suite.cases import Json

Answerer = Callable[[str, Any], Json]

MAX_REQUEST_BYTES = 256 * MIB
PARSE_ERROR = -32700
INVALID_REQUEST = -32600
INVALID_PARAMS = -32602
INTERNAL_ERROR = -32603


def respond(answer: Answerer, data: bytes) -> bytes | None:
    """The reply, or `None` to a notification, which JSON-RPC leaves unanswered."""
    try:
        request = loads(data)
    except ValueError as error:
        return failure(PARSE_ERROR, f"the request is unreadable: {error}")
    if isinstance(request, list):
        return failure(INVALID_REQUEST, "batches are not accepted: send one request at a time")
    if not isinstance(request, dict):
        return failure(INVALID_REQUEST, "a request must be a JSON object")
    request_id, question = request.get("id"), request.get("method")
    if request_id is not None and type(request_id) not in (str, int, Decimal):
        return failure(INVALID_REQUEST, "id must be a string or a number")
    if request.get("jsonrpc") != "2.0":
        return failure(INVALID_REQUEST, 'jsonrpc must be "2.0"', request_id)
    if not isinstance(question, str):
        return failure(INVALID_REQUEST, "method must be the name of a question", request_id)
    if "id" not in request:
        return None
    params = request.get("params")
    if question in QUESTIONS and not isinstance(params, dict):
        return failure(INVALID_PARAMS, f"{question} needs params, as an object", request_id)
    try:
        return _reply(request_id, result=answer(question, params))
    except (Refusal, Unsupported) as declined:
        return _reply(request_id, error=error_for(declined))
    except Exception as error:
        cause = f"the reference failed with {type(error).__name__}: {error}"
        return failure(INTERNAL_ERROR, cause, request_id)


def too_large(limit: int) -> bytes:
    return failure(INVALID_REQUEST, f"the request is larger than the limit of {size(limit)}")


def failure(code: int, message: str, request_id: object = None) -> bytes:
    return _reply(request_id, error={"code": code, "message": message})


def _reply(request_id: object, **outcome: Json) -> bytes:
    return dumps({"jsonrpc": "2.0", "id": request_id, **outcome}).encode()
