"""The templates, and the escaping that keeps every value plain text."""

import json
import re
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from ..text import printable
from . import wording
from .links import Links, html

# A character reference means the same in Markdown and in HTML, so one escape serves both.
_SYNTAX = re.compile(r"""[&<>"\\`*_\[\]{}|#~]|^[-+=:!?/]|(?<=\d)[.)](?= |$)""")
_LIST_NUMBER = re.compile(r"\d+[.)]")


def escaped(value: object) -> Markup:
    """The value as one line, in which nothing is markup."""
    if isinstance(value, Markup):
        return value
    text = printable(" ".join(str(value).split()))

    def reference(found: re.Match[str]) -> str:
        harmless = found[0] in ".)" and not _LIST_NUMBER.fullmatch(text, 0, found.end())
        return found[0] if harmless else f"&#{ord(found[0])};"

    return Markup(_SYNTAX.sub(reference, text))


def paragraphs(text: str) -> Markup:
    return Markup("\n\n").join(escaped(each) for each in re.split(r"\n\s*\n", text.strip()))


def unbroken(text: str) -> Markup:
    """No line ends between a currency and its amount, or within "Party A"."""
    return Markup(
        re.sub(r"\b([A-Z]{3}(?= -?\d)|Party(?= [AB]\b)) ", r"\1&nbsp;", str(escaped(text)))
    )


def with_blanks(wording: str) -> Markup:
    """A sentence of draft wording before the parties have filled it in."""
    return escaped(re.sub(r"\[( ?)", r"\1[", re.sub(r"\{\w+\}( \{\w+\})?", "●", wording)))


def code(text: str) -> Markup:
    return Markup("<code>{}</code>").format(escaped(text))


def with_code(text: str) -> Markup:
    """A docstring, in which only backticks are markup."""
    return Markup(re.sub("&#96;(.*?)&#96;", r"<code>\1</code>", str(escaped(text))))


def json_block(message: object) -> Markup:
    # No line of JSON can begin with a backtick, so nothing in it can close the fence.
    return Markup(f"```json\n{json.dumps(message, indent=2)}\n```")


def python_block(source: str) -> Markup:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", source))])
    return Markup(f"{fence}python\n{source.rstrip()}\n{fence}")


@cache
def _templates() -> Environment:
    templates = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        finalize=escaped,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        # Markdown needs "{#" for its anchors.
        comment_start_string="<#",
        comment_end_string="#>",
    )
    templates.filters.update(
        paragraphs=paragraphs,
        unbroken=unbroken,
        with_blanks=with_blanks,
        code=code,
        with_code=with_code,
        json_block=json_block,
        python_block=python_block,
        counted=wording.counted,
        unaccented=wording.unaccented,
        html=html,
    )
    return templates


def render(template: str, links: Links, **context: object) -> str:
    """A name without an ending is that of a Markdown page."""
    name = template if "." in template else f"{template}.md"
    return _templates().get_template(f"{name}.jinja").render(links=links, **context)
