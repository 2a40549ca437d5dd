"""Every edition's defined terms in one alphabet."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..suite.manifest import Term
from .editions import Edition
from .wording import unaccented


@dataclass
class Entry:
    english: str
    #: Each edition that has the term, with its definition.
    uses: list[tuple[str, Term]] = field(default_factory=list)

    @property
    def czech(self) -> str:
        return ", ".join(dict.fromkeys(term.czech for _, term in self.uses if term.czech))

    @property
    def unaccented(self) -> str:
        """For a reader who searches without a Czech keyboard."""
        return "" if self.czech.isascii() else unaccented(self.czech)


def glossary(editions: Sequence[Edition]) -> list[Entry]:
    entries: dict[str, Entry] = {}
    for edition in editions:
        for term in edition.manifest.terms:
            entry = entries.setdefault(term.english.casefold(), Entry(term.english))
            entry.uses.append((edition.id, term))
    return [entries[name] for name in sorted(entries)]
