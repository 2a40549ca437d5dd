"""A report as one self-contained certificate."""

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from ..text import printable
from . import wording
from .model import Report


def _finalize(value: object) -> object:
    plain = isinstance(value, str) and not isinstance(value, Markup)
    return printable(str(value), lines=True) if plain else value


def as_html(report: Report) -> str:
    templates = Environment(
        loader=PackageLoader("margin_conformance.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_finalize,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return templates.get_template("certificate.html").render(report=report, wording=wording)
