"""A statement's contents, with the forms in which they can be given."""

from collections.abc import Iterator
from dataclasses import dataclass

from .html import as_html
from .layout import document
from .model import CallContents, Contents, Detail, InterestContents
from .stored import as_json
from .terminal import as_text


@dataclass(kw_only=True)
class Statement(Contents):
    def to_text(self, working: Detail = "short") -> str:
        """For a terminal. `short` shows the start of a long column of working, and its totals."""
        return as_text(document(self, working))

    def to_html(self) -> str:
        """One page that needs no other file, with the whole working."""
        return "".join(self.html_pieces())

    def to_json(self) -> str:
        return "".join(self.json_pieces())

    def html_pieces(self) -> Iterator[str]:
        """The same a little at a time, for writing a large book's statement to a file."""
        return as_html(document(self, "full"))

    def json_pieces(self) -> Iterator[str]:
        return as_json(self)


@dataclass(kw_only=True)
class CallStatement(CallContents, Statement):
    """The statement of Section 2(1)."""


@dataclass(kw_only=True)
class InterestStatement(InterestContents, Statement):
    """One month's interest on the cash that one party holds in one currency."""
