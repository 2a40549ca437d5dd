"""The step of a declaration that gives none, and the terms that follow from a type."""

import re
from datetime import date, datetime, time
from decimal import Decimal
from typing import Literal, get_args, get_origin

from margin_reference.model import values
from margin_reference.model.declaring import Says

from .parts import Declared, Type, type_of
from .terms import StepError, Term, choice

_MARKED = {
    "percentage": (values.Rate, values.Ratio, values.Share),
    "month": (values.Month,),
    "currency": (values.Currency,),
    "country": (values.Country,),
}
_PLAIN = {
    **{bool: "not", int: "count", str: "name", Decimal: "signed_number"},
    **{date: "date", time: "clock", datetime: "instant"},
}
_SEVERAL = {"party": "parties", "date": "dates", "name": "names", "currency": "currencies"}
#: A title whose noun, before any preposition, ends as a plural does.
_PLURAL = re.compile(r"(?:(?!(?:of|on|for|to|in) )\S+ )*\S*[^isu\s]s(?: (?:of|on|for|to|in) |$)")


def choice_of(found: Type, name: str) -> Term:
    """One of a `Literal`'s values, with spaces for its underscores."""
    if get_origin(found.bare) is not Literal:
        raise StepError(f"{name} is not a Literal, so its step cannot offer a choice")
    return choice({str(value).replace("_", " "): value for value in get_args(found.bare)})


def _term(found: Type, name: str) -> str:
    if found.container is list and (one := _term(found.inner, name)) in _SEVERAL:
        return _SEVERAL[one]
    if get_origin(found.bare) is Literal:
        return "party" if found.bare == values.Party else "choice"
    for term, kinds in _MARKED.items():
        if any(get_args(kind)[1] is mark for kind in kinds for mark in found.marks):
            return term
    if found.bare not in _PLAIN:
        raise StepError(f"no step follows from the type of {name}: give one in its declaration")
    return _PLAIN[found.bare]


def _fields(record: type[values.Facts]) -> str:
    """The required fields come first, so that a comma can stand before each of the others."""
    text = ""
    for name, field in sorted(record.model_fields.items(), key=lambda f: not f[1].is_required()):
        term, words = _term(type_of(field), name), name.replace("_", " ").strip()
        slot = f"{{{field.alias or name}:{term}}}"
        said = "," * bool(text) + (f"{slot} {words}" if term == "not" else f" {words} {slot}")
        text += said if field.is_required() else f"[{said}]"
    return text


def default_step(each: Declared) -> Says:
    title = re.sub(r"[\[\](){}|:]", "", each.declaration.title)
    if title[1:] == title[1:].lower():  # a defined term keeps its capitals
        title = title.lower()
    found = type_of(each.field)
    of = " of {security:name}" if each.on_security else ""
    about = f"its {title}" if each.on_item else f"the {title}{of}"
    if found.container is dict:
        about, found = f"{about} for {{key:{_term(found.key, each.name)}}}", found.inner
    elif found.bare is bool and each.path == ("agreement",):
        return Says(f"the parties have{{no:not}} elected {title}")
    if found.bare is bool:
        return Says(f"{about} (applies|does{{no:not}} apply)")
    singular, plural = ("includes", "include") if found.container else ("is", "are")
    verb = f"({plural}|{singular})" if _PLURAL.match(title) else f"({singular}|{plural})"
    if records := found.inner.records:
        return Says(f"{about} {verb}{_fields(records[0])}")
    return Says(f"{about} {verb} {{value:{_term(found.inner, each.name)}}}")
