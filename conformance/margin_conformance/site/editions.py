"""All that the pages say about one edition."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import count

from ..errors import CannotRun
from ..suite.cases import Case, Feature, Scenario
from ..suite.loader import EditionSuite
from ..suite.manifest import Clause, Point, Reading
from .annex_text import Passage, passages
from .companions import czech_of, drafting_of
from .elections import Election, elections_of
from .examples import Example, Stage, example_of
from .pictures import pictures_of
from .run import Answered, run_reference
from .stakes import Weighed, weighed


class Edition:
    """Making one runs the reference on its suite, and fails if any case does."""

    def __init__(self, suite: EditionSuite) -> None:
        self.id, self.manifest, self.digest = suite.id, suite.manifest, suite.digest
        places = {clause.number: place for place, clause in enumerate(self.manifest.clauses)}
        cited = {s.clause for s in suite.scenarios} | {r.clause for r in self.manifest.readings}
        cited |= {p.clause for p in (*self.manifest.standing_terms, *self.manifest.open_points)}
        self._places = places
        if unlisted := sorted(cited - places.keys()):
            raise CannotRun(f"the edition.toml of {self.id} has no clause {', '.join(unlisted)}")
        self.czech, self.drafting = czech_of(suite), drafting_of(suite)
        #: By clause, from the reader's own copy of the annex; none if no copy was given.
        self.words: dict[str, Passage] | None = None
        self.run = run_reference(suite.cases)
        readings = sorted(self.manifest.readings, key=lambda reading: places[reading.clause])
        self.readings = [weighed(reading, self.run) for reading in readings]
        self.elections = elections_of(self.id, self.manifest, self.run)
        self.pictures = pictures_of(self.id)

        by_scenario: dict[Scenario | None, list[Answered]] = defaultdict(list)
        for answered in self.run:
            by_scenario[answered.case.scenario].append(answered)
        numbers: dict[str, count[int]] = defaultdict(lambda: count(1))
        #: By the scenario's id.
        self.examples = {
            each.id: example_of(next(numbers[each.clause]), by_scenario[each], self.manifest)
            for each in suite.scenarios
        }
        self._features = [feature for feature in suite.features if feature.scenarios]

    def take_words_from(self, copy: str) -> None:
        titles = {clause.number: [clause.title] for clause in self.manifest.clauses}
        for number, translated in self.czech.clauses.items():
            titles[number].append(translated.title)
        self.words = passages(copy, titles)

    def parts(self, clause: str) -> list[tuple[Feature, list[Example]]]:
        return [
            (feature, [self.examples[each.id] for each in feature.scenarios])
            for feature in self._features
            if feature.clause == clause
        ]

    def examples_in(self, clause: str) -> list[Example]:
        return [each for each in self.examples.values() if each.scenario.clause == clause]

    def stage_of(self, case: Case) -> Stage:
        assert case.scenario
        return next(each for each in self.examples[case.scenario.id].stages if each.case is case)

    def elections_in(self, clause: str | None) -> list[Election]:
        return [each for each in self.elections if self.clause_of(each.clause) == clause]

    def amendments_in(self, example: Example) -> list[Election]:
        stated = {name for stage in example.stages for name in stage.case.params["agreement"]}
        return [each for each in self.elections if each.optional and each.name in stated]

    def points_to_settle(self) -> Iterator[tuple[Clause | None, list[Election], list[Weighed]]]:
        """By clause, after any elections that belong to none."""
        for clause in (None, *self.manifest.clauses):
            number = clause.number if clause else None
            readings = [each for each in self.readings if each.reading.clause == number]
            if (elections := self.elections_in(number)) or readings:
                yield clause, elections, readings

    def leading_example(self, clause: str) -> Example | None:
        """The first that is graded and asks one question, and that the text decides if any does."""
        plain = [e for e in self.examples_in(clause) if len(e.stages) == 1 and not e.open_point]
        return min(plain, key=lambda each: each.reading is not None, default=None)

    def readings_behind(self, clause: str) -> list[Reading]:
        """Those of the clause, and those of another that cite it."""
        cited = re.compile(rf"(?:^|, | and | against | with ){re.escape(clause)}(?!\d|\(\d)")
        return [r for r in self.manifest.readings if r.clause == clause or cited.search(r.cite)]

    def in_order(self, points: Iterable[Point]) -> list[Point]:
        return sorted(points, key=lambda point: self._places[point.clause])

    def testing(self, limb: str) -> list[Example]:
        return [each for each in self.examples.values() if limb in each.scenario.limbs]

    def clause_of(self, cite: str) -> str | None:
        """The clause in which a citation such as "2(3)(b)" falls."""
        numbers = [clause.number for clause in self.manifest.clauses]
        within = [n for n in numbers if cite == n or cite.startswith((f"{n}(", f"{n} "))]
        return max(within, key=len, default=None)
