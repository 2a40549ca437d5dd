"""The JSON values in a file, each with its line, however an editor or a shell saved them."""

import codecs
import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ..errors import CannotRun
from .messages import MAX_DEPTH, MIB, size

MAX_FILE_BYTES = 256 * MIB

# An array of objects, or an indented object: either way, a line is not a value.
_SPREAD = re.compile(rb'\s*(\[\s*[{\]]|\{[ \t]*\n\s*")')
_BETWEEN = re.compile(r"[\s,\[\]]*")
# Only finds where a value ends. The strict reading comes later, value by value.
_LENIENT = json.JSONDecoder(parse_int=str, parse_float=str, strict=False)


class Entry(NamedTuple):
    line: int
    #: UTF-8, if the file was sound at that place.
    data: bytes


def read_entries(path: Path, code_page: str | None = None) -> Iterator[Entry]:
    """`code_page` is the encoding to take where the file is in none of Unicode's."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise CannotRun(f"cannot read {path}: {error.strerror}") from None
    if len(data) > MAX_FILE_BYTES:
        raise CannotRun(f"{path} is larger than the limit of {size(MAX_FILE_BYTES)}")
    # Joining files on Windows leaves a Ctrl-Z at the end, and a byte-order mark at each seam.
    data = (
        _as_utf8(data, path, code_page)
        .rstrip(b"\x1a")
        .replace(b"\r\n", b"\n")
        .replace(b"\r", b"\n")
    )
    data = data.removeprefix(codecs.BOM_UTF8).replace(b"\n" + codecs.BOM_UTF8, b"\n")
    if _SPREAD.match(data):
        yield from _values(data.decode(errors="surrogateescape"), path)
    else:
        lines = enumerate(data.split(b"\n"), 1)
        yield from (Entry(number, line) for number, line in lines if line.strip())


def _as_utf8(data: bytes, path: Path, code_page: str | None) -> bytes:
    encoding = json.detect_encoding(data)
    if encoding.startswith("utf-8"):
        if not code_page or data.isascii():
            return data
        # One damaged character does not make a file of another encoding.
        text = data.decode(errors="surrogateescape")
        unsound = len(re.findall("[\udc80-\udcff]", text))
        if 2 * unsound > len(re.findall("[^\0-\x7f]", text)):
            return data.decode(code_page, "surrogateescape").encode(errors="surrogateescape")
        return data
    try:
        # Not final, so that a file cut off in mid-character loses only its last line.
        text = codecs.getincrementaldecoder(encoding)("surrogatepass").decode(data)
    except UnicodeError:
        raise CannotRun(f"{path} is not text in UTF-8 or UTF-16") from None
    return text.encode(errors="surrogatepass")


def _values(text: str, path: Path) -> Iterator[Entry]:
    line, start, end = 1, 0, 0
    while (gap := _BETWEEN.match(text, end)) and gap.end() < len(text):
        line += text.count("\n", start, gap.end())
        start = gap.end()
        try:
            _, end = _LENIENT.raw_decode(text, start)
        except json.JSONDecodeError as error:
            cause = error.msg.removesuffix(" at")
            raise CannotRun(f"{path}, line {error.lineno}: not JSON ({cause})") from None
        except RecursionError:
            raise CannotRun(f"{path}, line {line}: nested more than {MAX_DEPTH} deep") from None
        yield Entry(line, text[start:end].encode(errors="surrogateescape"))
