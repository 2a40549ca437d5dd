"""A report as one self-contained certificate."""

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from ..caveat import caveat
from ..text import printable
from . import wording
from .causes import causes_of
from .model import Report


def _finalize(value: object) -> object:
    plain = isinstance(value, str) and not isinstance(value, Markup)
    return printable(str(value), lines=True) if plain else value


def as_html(report: Report, *, details: bool = False) -> str:
    """Without `details`, only the example of each cause is shown in full."""
    templates = Environment(
        loader=PackageLoader("margin_conformance.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_finalize,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    causes = causes_of(report.editions)
    return templates.get_template("certificate.html").render(
        report=report,
        wording=wording,
        details=details,
        causes=causes,
        numbers={cause.smallest.id: number for number, cause in enumerate(causes, 1)},
        cases={case.id: case for case in report.cases},
        caveat=caveat(report.suite.version),
    )
