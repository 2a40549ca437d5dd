"""From a file's bytes to its text."""

import codecs
import re
import unicodedata
from pathlib import Path
from typing import NamedTuple

from .faults import BadFiles, Place
from .intake import Intake
from .limits import MEGABYTE

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The accented letters of the languages that each code page was made for.
_ALPHABETS = {
    "windows-1250": (
        "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ", "äöüß",
    ),
    "windows-1252": (
        "àâæçéèêëîïôœùûüÿ", "àèéìòù", "áéíñóúü", "áâãàçéêíóôõú", "åæøé", "åäöé", "äöüß",
        "£¥",
    ),
}  # fmt: skip
_WORD = re.compile(r"[^\s,;|\"'=\[\]{}]+")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060")) | {0xA0: " ", 0x202F: " "}


class Text(NamedTuple):
    text: str
    #: Characters that the other code page would read otherwise, where nothing settles which.
    doubtful: frozenset[str] = frozenset()


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise BadFiles([Place(str(path)).fault(f"cannot be read: {error.strerror}")]) from None
    if len(data) > limit:
        cause = f"is larger than {limit // MEGABYTE} MB, which is the limit"
        raise BadFiles([Place(str(path)).fault(cause)])
    return data


def tidy(text: str) -> str:
    """One spelling for text that looks the same, so that names match from file to file."""
    return text if text.isascii() else unicodedata.normalize("NFC", text.translate(_INVISIBLE))


def accented_words(text: str) -> set[str]:
    if text.isascii():
        return set()
    return {found[0] for found in _WORD.finditer(text) if not found[0].isascii()}


def evident_encoding(data: bytes) -> str | None:
    """The form of Unicode that the bytes are in, if they are in one."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    if start.count(0) > len(start) // 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        data.decode()
    except UnicodeDecodeError:
        return None
    return "utf-8"


def decode(data: bytes, file: str, table: str, intake: Intake) -> Text:
    own, general = intake.options.chosen("encoding", table)
    encoding = own or evident_encoding(data) or general
    if encoding is None and re.search(rb"[\xc3-\xc5][\x80-\xbf]", data) and _mostly_utf8(data):
        encoding = "utf-8"  # so that the stray byte is reported, and the rest is not garbled
    try:
        decoded = Text(data.decode(encoding)) if encoding else _code_page(data, intake.words)
    except UnicodeDecodeError as error:
        row = data[: error.start].decode(encoding or "latin-1", "replace").count("\n") + 1
        cause = (
            f"is not text in {encoding or 'UTF-8, UTF-16, Windows-1250 or Windows-1252'}; "
            f"save it as UTF-8, or name its code page with --encoding {table}=NAME"
        )
        raise BadFiles([Place(file, row).fault(cause)]) from None
    if "\0" in decoded.text.rstrip("\0"):
        raise BadFiles([Place(file).fault("is not a text file")])
    return decoded._replace(text=tidy(decoded.text).rstrip("\0\x1a"))


def _mostly_utf8(data: bytes) -> bool:
    accented = re.sub("[\0-\x7f]+", "", data.decode(errors="replace"))
    return accented.count("\ufffd") * 2 <= len(accented)


def _code_page(data: bytes, known: set[str]) -> Text:
    try:
        western = data.decode("windows-1252")
    except UnicodeDecodeError:
        return Text(data.decode("windows-1250"))
    try:
        central = data.decode("windows-1250")
    except UnicodeDecodeError:
        return Text(western)
    if central == western:
        return Text(central)

    texts = {"windows-1250": central, "windows-1252": western}
    words = {page: accented_words(text) for page, text in texts.items()}
    shared = set.intersection(*words.values())
    for fitting in (
        [page for page in texts if (words[page] - shared) & known],
        [page for page in texts if all(_spelt_in(page, word) for word in words[page] - shared)],
    ):
        if len(fitting) == 1:
            return Text(texts[fitting[0]])
    return Text(central, frozenset(central) - frozenset(western))


def _spelt_in(page: str, word: str) -> bool:
    if word.lower().endswith("ŕ"):  # no Slovak word does, but many end in à
        return False
    letters = {letter for letter in word.lower() if not letter.isascii()}
    return any(letters <= set(alphabet) for alphabet in _ALPHABETS[page])
