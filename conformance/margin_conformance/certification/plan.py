"""Which cases a selection comes to."""

import hashlib
import os
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from ..adapters.export_ids import hashed
from ..errors import CannotRun
from ..generated.ahead import Ahead
from ..generated.fixed import fixed_cases, still_to_keep
from ..reports.model import Selection, with_their_fields
from ..suite.cases import FIXED, FRESH, Case
from ..suite.loader import (
    FEATURES,
    BrokenSuite,
    EditionSuite,
    edition_ids,
    folder_of,
    load_feature,
    load_suite,
)

if TYPE_CHECKING:
    from ..profiles.bounded import Bounded


def is_under(case_id: str, prefix: str) -> bool:
    """A story's id selects each of its questions, and an outline's each of its rows."""
    return f"{case_id}/".startswith(f"{prefix.rstrip('/')}/")


def in_clause(clause: str, wanted: str) -> bool:
    return clause == wanted or clause.startswith(f"{wanted}(")


def selects(selection: Selection, case: Case) -> bool:
    clauses, cases = selection.clauses, selection.cases
    return (not clauses or any(in_clause(case.clause, each) for each in clauses)) and (
        not cases or any(is_under(case.id, each) for each in cases)
    )


def content_digest(suite: EditionSuite) -> str:
    """Of what is asked and expected. No title, explanation or order of files is part of it."""
    return hashed(
        [
            [c.id, c.question, c.params, c.expected, c.reading, sorted(c.strained), c.open_point]
            for c in sorted(suite.cases, key=lambda case: case.id)
        ]
    )


def digest_of(editions: Mapping[str, str]) -> str:
    """From each edition's id and digest."""
    return hashlib.sha256("".join(f"{e} {d}\n" for e, d in editions.items()).encode()).hexdigest()


def _certifiable(edition: str, selection: Selection) -> EditionSuite:
    """The project's own editions are checked before each release, and so not on each run."""
    suite = load_suite(edition)
    if suite.folder.parent != FEATURES:
        from ..checking import examine

        # A filtered run certifies nothing, and is how an author tries an unfinished edition.
        if defects := examine(edition, suite.folder, only_errors=selection.filtered).defects:
            raise BrokenSuite(defects)
    return suite


def _briefly(edition: str, error: CannotRun) -> str:
    first, *rest = str(error).splitlines()
    more = f" (and {len(rest)} more)" if rest else ""
    return f"it does not pass `marginspec check --edition {edition}`: {first}{more}"


class Plan:
    """The cases for a system that lists the editions `offered`, and the optional names `takes`."""

    def __init__(
        self, selection: Selection, offered: Iterable[str], takes: Iterable[str] = ()
    ) -> None:
        self.selection, offered = selection, set(offered)
        # The bank's own elections count as listed.
        self.takes = frozenset(takes) | with_their_fields(selection.agreement or ())
        #: By edition, where a profile or an agreement bounds the run.
        self.bounds: dict[str, Bounded] = {}
        #: Other processes at work: on an edition's fixed cases, by its id, and under `FRESH`.
        self._ahead: dict[str, Ahead] = {}
        for edition in set(selection.editions) - set(edition_ids()):
            folder_of(edition)  # an unknown one is an error, not an empty run
        loose = [case for path in selection.features for case in load_feature(Path(path))]
        named = {case.edition for case in loose} or {c.partition("/")[0] for c in selection.cases}
        self.suites: list[EditionSuite] = []
        #: The editions that cannot be run, each with the reason.
        self.broken: dict[str, str] = {}
        for edition in edition_ids():
            if all(
                edition in each
                for each in (offered, selection.editions or offered, named or offered)
            ):
                try:
                    suite = _certifiable(edition, selection)
                except CannotRun as error:
                    self.broken[edition] = _briefly(edition, error)
                else:
                    self._add(suite)
        if self.broken and not self.suites:
            raise CannotRun("\n".join(f"{e} cannot be run, as {w}" for e, w in self.broken.items()))
        ids = [suite.id for suite in self.suites]
        self.fixed_editions = [] if loose else [e for e in ids if self._wants(e, FIXED)]
        self.fresh_editions = [
            e for e in ids if not loose and selection.fresh and self._wants(e, FRESH)
        ]
        judged = {*self.fresh_editions, *self.fixed_editions}
        self._pool = loose or [case for suite in self.suites for case in suite.cases]
        if selection.bounded:
            self._pool = [c for e in ids for c in self.bounds[e].written(loose)]
        # A generated case is judged on the system's readings, so those must be found first.
        self.written = [
            case
            for case in self._pool
            if case.edition in ids
            and self.admits(case)
            and (self.selects(case) or (case.reading and case.edition in judged))
        ]

    def _add(self, suite: EditionSuite) -> None:
        try:
            if self.selection.bounded:
                from ..profiles.bounded import Bounded

                self.bounds[suite.id] = Bounded(self.selection, suite.id, self.takes)
            self.suites.append(suite)
        except CannotRun as error:
            self.broken[suite.id] = str(error)

    def _fixed(self, edition: str) -> list[Case]:
        if ahead := self._ahead.pop(edition, None):
            ahead.wait()
        return self.bounds[edition].fixed() if self.bounds else fixed_cases(edition, self.takes)

    def admits(self, case: Case) -> bool:
        """Whether a whole run on this system has the case. The others are no part of its suite."""
        inside = not self.bounds or self.bounds[case.edition].admits(case)
        return case.needs <= self.takes and inside

    def selects(self, case: Case) -> bool:
        return selects(self.selection, case)

    def _wants(self, edition: str, clause: str) -> bool:
        selection, stem = self.selection, f"{edition}/{clause}"
        return clause in (selection.clauses or [clause]) and any(
            is_under(c, stem) or is_under(stem, c) for c in selection.cases or [stem]
        )

    @cached_property
    def fixed(self) -> list[Case]:
        made = (case for each in self.fixed_editions for case in self._fixed(each))
        return [case for case in made if self.admits(case) and self.selects(case)]

    def draw_ahead(self) -> None:
        """Let spare cores draw the fresh cases, and make the fixed ones on a first run."""
        selection = self.selection
        if (os.cpu_count() or 1) == 1 or self.bounds or selection.filtered:
            return
        with suppress(OSError):
            for edition in filter(still_to_keep, self.fixed_editions[1:]):
                self._ahead[edition] = Ahead([edition], self.takes)
            if self.fresh_editions:
                drawn = selection.seed, selection.fresh
                self._ahead[FRESH] = Ahead(self.fresh_editions, self.takes, *drawn)

    def _drawn(self) -> list[Case]:
        if (ahead := self._ahead.pop(FRESH, None)) and (ready := ahead.wait()):
            return ready
        from ..generated.questions import fresh_cases

        seed, count = self.selection.seed, self.selection.fresh
        return [
            case
            for each in self.fresh_editions
            for case in (
                self.bounds[each].fresh()
                if self.bounds
                else fresh_cases(each, seed, count, self.takes)
            )
        ]

    @cached_property
    def fresh(self) -> list[Case]:
        drawn = self._drawn() if self.fresh_editions else []
        return [case for case in drawn if self.admits(case) and self.selects(case)]

    def keep(self, wanted: Callable[[Case], bool]) -> None:
        self.written, self.fixed, self.fresh = (
            list(filter(wanted, cases)) for cases in (self.written, self.fixed, self.fresh)
        )

    def sizes(self, suite: EditionSuite) -> Counter[str]:
        """By clause, the cases of a whole run."""
        written = self.bounds[suite.id].written() if self.bounds else suite.cases
        cases = (*written, *self._fixed(suite.id))
        sizes = Counter(case.clause for case in cases if self.admits(case))
        return sizes + Counter({FRESH: self.selection.fresh})

    def __iter__(self) -> Iterator[Case]:
        yield from self.written
        yield from self.fixed
        yield from self.fresh  # drawn only now, so that the first results come at once

    def __len__(self) -> int:
        drawn = self.selection.cases or self.bounds or "fresh" in vars(self)
        fresh = len(self.fresh) if drawn else self.selection.fresh * len(self.fresh_editions)
        return len(self.written) + len(self.fixed) + fresh

    def check_filters(self) -> None:
        """A filter that matches nothing is a slip, which must not pass for a clean run."""
        for wanted in self.selection.cases:
            if not any(is_under(case.id, wanted) for case in self):
                self._explain_absence([c for c in self._pool if is_under(c.id, wanted)], wanted)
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
        if self.selection.features and not self.written:
            self._explain_absence(self._pool, self.selection.features[0])

    def _explain_absence(self, cases: list[Case], wanted: str) -> None:
        if names := sorted({name for case in cases for name in case.needs} - self.takes):
            raise CannotRun(
                f"{wanted} needs {', '.join(names)}, which the system does not list under "
                "`fields` or `elections` in `describe`"
            )
