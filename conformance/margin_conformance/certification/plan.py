"""Which cases a selection comes to."""

import hashlib
from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path

from ..errors import CannotRun
from ..generated.fixed import fixed_cases
from ..reports.model import Selection
from ..suite.cases import FIXED, FRESH, Case
from ..suite.loader import EditionSuite, edition_ids, folder_of, load_feature, load_suite


def is_under(case_id: str, prefix: str) -> bool:
    """A story's id selects each of its questions, and an outline's each of its rows."""
    return f"{case_id}/".startswith(f"{prefix.rstrip('/')}/")


def in_clause(clause: str, wanted: str) -> bool:
    return clause == wanted or clause.startswith(f"{wanted}(")


def digest_of(suites: Iterable[EditionSuite]) -> str:
    return hashlib.sha256("".join(f"{s.id} {s.digest}\n" for s in suites).encode()).hexdigest()


class Plan:
    """The cases for a system that lists the editions `offered`."""

    def __init__(self, selection: Selection, offered: Iterable[str]) -> None:
        self.selection = selection
        for edition in selection.editions:
            folder_of(edition)  # an unknown one is an error, not an empty run
        loose = [case for path in selection.features for case in load_feature(Path(path))]
        named = {case.edition for case in loose} or {c.partition("/")[0] for c in selection.cases}
        self.suites = [
            load_suite(edition)
            for edition in edition_ids()
            if edition in set(offered)
            and edition in (selection.editions or [edition])
            and edition in (named or [edition])
        ]
        ids = [suite.id for suite in self.suites]
        self.fresh_editions = [] if loose else [e for e in ids if self._wants_fresh(e)]
        self.fixed_editions = [] if loose else [e for e in ids if self._wants(e, FIXED)]
        judged = {*self.fresh_editions, *self.fixed_editions}
        pool = loose or [case for suite in self.suites for case in suite.cases]
        # A generated case is judged on the system's readings, so those must be found first.
        self.written = [
            case
            for case in pool
            if case.edition in ids
            and (self._selects(case) or (case.reading and case.edition in judged))
        ]

    def _selects(self, case: Case) -> bool:
        clauses, cases = self.selection.clauses, self.selection.cases
        return (not clauses or any(in_clause(case.clause, each) for each in clauses)) and (
            not cases or any(is_under(case.id, each) for each in cases)
        )

    def _wants_fresh(self, edition: str) -> bool:
        return self.selection.fresh > 0 and self._wants(edition, FRESH)

    def _wants(self, edition: str, clause: str) -> bool:
        selection, stem = self.selection, f"{edition}/{clause}"
        return clause in (selection.clauses or [clause]) and any(
            is_under(c, stem) or is_under(stem, c) for c in selection.cases or [stem]
        )

    @cached_property
    def fixed(self) -> list[Case]:
        made = (case for each in self.fixed_editions for case in fixed_cases(each))
        return [case for case in made if self._selects(case)]

    @cached_property
    def fresh(self) -> list[Case]:
        if not self.fresh_editions:
            return []
        from ..generated.questions import fresh_cases

        seed, count = self.selection.seed, self.selection.fresh
        drawn = (case for each in self.fresh_editions for case in fresh_cases(each, seed, count))
        return [case for case in drawn if self._selects(case)]

    def __iter__(self) -> Iterator[Case]:
        yield from self.written
        yield from self.fixed
        yield from self.fresh  # drawn only now, so that the first results come at once

    def __len__(self) -> int:
        if self.selection.cases:
            return len(self.written) + len(self.fixed) + len(self.fresh)
        return len(self.written) + len(self.fixed) + self.selection.fresh * len(self.fresh_editions)

    def check_filters(self) -> None:
        """A filter that matches nothing is a slip, which must not pass for a clean run."""
        for wanted in self.selection.cases:
            if not any(is_under(case.id, wanted) for case in self):
                raise CannotRun(f"no selected case of the system's editions has the id {wanted}")
        clauses = {case.clause for case in self.written + self.fixed} | (
            {FRESH} if self.fresh_editions else set()
        )
        for wanted in self.selection.clauses:
            if not any(in_clause(clause, wanted) for clause in clauses):
                known = dict.fromkeys(c.number for s in self.suites for c in s.manifest.clauses)
                raise CannotRun(
                    f"no selected case is in clause {wanted}; the clauses are {', '.join(known)}"
                )
