"""A document as one printable page, which loads nothing else."""

from collections.abc import Iterator

from jinja2 import Environment, PackageLoader, StrictUndefined

from ..text import printable
from .document import Document, Table


def as_html(document: Document) -> Iterator[str]:
    environment = Environment(
        loader=PackageLoader(__package__, "."),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    environment.tests["table"] = lambda block: isinstance(block, Table)
    return environment.get_template("statement.html").generate(document=document)
