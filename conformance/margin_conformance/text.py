"""Other people's text, made safe to show."""

import re

# Control characters, direction overrides, lone surrogates and what XML forbids.
_UNSAFE = "\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff"
_IN_LINES = re.compile(f"[{_UNSAFE}]")
_IN_A_LINE = re.compile(f"[\n\t{_UNSAFE}]")


def printable(text: str, *, lines: bool = False) -> str:
    """Spell out whatever a terminal would obey. With `lines`, line breaks and tabs stay."""
    if text.isprintable():
        return text
    unsafe = _IN_LINES if lines else _IN_A_LINE
    return unsafe.sub(lambda found: found[0].encode("unicode_escape").decode(), text)
