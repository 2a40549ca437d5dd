"""JSON as the protocol has it: strict, exact, and bounded in size and nesting."""

import codecs
import json
import re
from collections import Counter
from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import Any, NoReturn

MIB = 1024 * 1024
MAX_REPLY_BYTES = 16 * MIB
MAX_DEPTH = 64
#: Bounds both the length of a number as written and its power of ten.
MAX_DIGITS = 1000

_SURROGATE = re.compile(rb"\\u[dD][89a-fA-F]")
_SQUARED = bytes.maketrans(b"{}", b"[]")
_NOT_STRUCTURE = bytes(set(range(256)) - set(b'"[]{}'))
_TOO_DEEP = f"nested more than {MAX_DEPTH} deep"
_LONE_SURROGATE = "a string holds a lone surrogate, which is not a character"


def size(count: int) -> str:
    return f"{count // MIB} MiB" if count % MIB == 0 else f"{count:,} bytes"


def loads(data: bytes | str) -> Any:
    """One JSON value, with each number an `int` or a `Decimal`. `ValueError` gives the cause."""
    try:
        raw = (data.encode() if isinstance(data, str) else data).removeprefix(codecs.BOM_UTF8)
        text = raw.decode()
        if _is_too_deep(raw):
            raise ValueError(_TOO_DEEP)
        value = _DECODER.decode(text)
        if _SURROGATE.search(raw):
            json.dumps(value, default=str, ensure_ascii=False).encode()
    except UnicodeEncodeError:
        raise ValueError(_LONE_SURROGATE) from None
    except UnicodeDecodeError as error:
        raise ValueError(f"not UTF-8 at byte {error.start + 1}") from None
    except json.JSONDecodeError as error:
        cause = error.msg.removesuffix(" at")
        raise ValueError(f"not JSON ({cause} at character {error.pos + 1})") from None
    except RecursionError:
        raise ValueError(_TOO_DEEP) from None
    return value


def _is_too_deep(raw: bytes) -> bool:
    """Measured before parsing, because the parser recurses."""
    if raw.count(b"[") + raw.count(b"{") <= MAX_DEPTH:
        return False
    marks = raw.replace(b"\\\\", b"").replace(b'\\"', b"").translate(_SQUARED, _NOT_STRUCTURE)
    brackets = b"".join(marks.replace(b'""', b"").split(b'"')[::2])
    if b"[" * (MAX_DEPTH + 1) in brackets:
        return True
    for _ in range(MAX_DEPTH):
        brackets = brackets.replace(b"[]", b"")  # strips the innermost level
    return b"[]" in brackets


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = dict(pairs)
    if len(fields) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        # Whole or not at all: a secret that was cut short could no longer be scrubbed.
        raise ValueError(f"the key {key!r} is repeated" if len(key) <= 60 else "a key is repeated")
    return fields


def _too_long() -> NoReturn:
    raise ValueError(f"a number runs to more than {MAX_DIGITS:,} digits")


def _integer(text: str) -> int:
    return int(text) if len(text) <= MAX_DIGITS else _too_long()


def _decimal(text: str) -> Decimal:
    exponent = text.lower().partition("e")[2]
    if len(text) > MAX_DIGITS or abs(int(exponent or 0)) > MAX_DIGITS:
        _too_long()
    return Decimal(text)


def _constant(name: str) -> NoReturn:
    raise ValueError(f"{name} is not a JSON number")


_DECODER = json.JSONDecoder(
    object_pairs_hook=_object, parse_int=_integer, parse_float=_decimal, parse_constant=_constant
)
_PLAIN = json.JSONEncoder(separators=(",", ":"), allow_nan=False, check_circular=False).encode


def dumps(value: Any) -> str:
    """One line of ASCII. A `Decimal` is written exactly, as a number, and a date as ISO 8601."""
    try:
        try:
            return _PLAIN(value)
        except (TypeError, ValueError):
            return _written(value)  # slower, but it knows more types and names the cause
    except RecursionError:
        raise ValueError(_TOO_DEEP) from None


def _written(value: Any) -> str:
    if isinstance(value, Mapping):
        fields = (f"{_key(key)}:{_written(each)}" for key, each in value.items())
        return "{" + ",".join(fields) + "}"
    if isinstance(value, list | tuple):
        return "[" + ",".join([_written(each) for each in value]) + "]"
    if isinstance(value, Decimal | float) and not Decimal(value).is_finite():
        _constant(str(Decimal(value)))
    if isinstance(value, Decimal):
        return str(value)
    if isinstance(value, date):
        return _PLAIN(value.isoformat())
    if value is None or isinstance(value, str | int | float):
        return _PLAIN(value)
    raise ValueError(f"a value of type {type(value).__name__} cannot be written as JSON")


def _key(key: Any) -> str:
    if key is not None and not isinstance(key, str | int | float):
        raise ValueError(f"a key of type {type(key).__name__} cannot be written as JSON")
    return _PLAIN(key if isinstance(key, str) else _PLAIN(key))


def request(request_id: int | str, question: str, params: Any) -> str:
    message = {"jsonrpc": "2.0", "id": request_id, "method": question}
    return dumps(message if params is None else message | {"params": params})
