"""A test module: one pytest-bdd test for each scenario of each installed edition."""

import re
from collections.abc import Callable, Iterator
from typing import Any

import pytest
from pytest_bdd import parsers, scenario, step

from ..adapters.connect import connect
from ..errors import CannotRun
from ..reference_system import parse_readings
from ..suite.cases import Scenario, Step, StepKind
from ..suite.loader import cases_of, edition_ids, load_suite, new_draft
from ..suite.phrasebook import Draft, StepError
from ..suite.phrasebook.phrases import recognise
from .trial import Trial, complaint


class Phrasebook(parsers.StepParser):
    """Shows pytest-bdd the phrases of one keyword."""

    def __init__(self, kind: StepKind) -> None:
        super().__init__(f"marginspec {kind}")
        self.kind: StepKind = kind

    def is_matching(self, name: str) -> bool:
        try:
            recognise(self.kind, name)
        except StepError:
            return False
        return True

    def parse_arguments(self, name: str) -> dict[str, Any]:
        return {"kind": self.kind, "text": name}


@step(Phrasebook("Given"), "given")
@step(Phrasebook("When"), "when")
@step(Phrasebook("Then"), "then")
def take(margin_draft: Draft, kind: StepKind, text: str, datatable: Any = ()) -> None:
    margin_draft.take(Step(kind, kind, text, 0, tuple(map(tuple, datatable))))


@pytest.fixture(scope="module")
def margin_trial(pytestconfig: pytest.Config) -> Iterator[Trial]:
    try:
        demanded = parse_readings(pytestconfig.getoption("marginspec_reading"))
        for edition in _editions(pytestconfig):
            load_suite(edition)
        with connect(python=pytestconfig.getoption("marginspec"), readings=demanded) as system:
            trial = Trial(system, demanded)
            if not set(trial.described.editions) & set(_editions(pytestconfig)):
                raise CannotRun("the system lists none of the selected editions")
            yield trial
    except CannotRun as error:
        pytest.exit(f"marginspec: {error}", 2)


def _editions(config: pytest.Config) -> list[str]:
    return list(config.getoption("marginspec_edition") or edition_ids())


@pytest.fixture
def margin_scenario(request: pytest.FixtureRequest, margin_trial: Trial) -> Scenario:
    rows: list[Scenario] = request.function.rows
    if rows[0].edition not in set(_editions(request.config)) & set(margin_trial.described.editions):
        pytest.skip(f"{rows[0].edition} is not selected")
    row = request.getfixturevalue("_pytest_bdd_example").get("case")
    return next(each for each in rows if row in (None, each.name.rpartition("/")[2]))


@pytest.fixture
def margin_draft(margin_scenario: Scenario) -> Draft:
    return new_draft(margin_scenario, load_suite(margin_scenario.edition).manifest)


def _test(rows: list[Scenario]) -> Callable[..., None]:
    @scenario(str(rows[0].path), rows[0].heading, encoding="utf-8-sig")
    def test(margin_scenario: Scenario, margin_draft: Draft, margin_trial: Trial) -> None:
        cases = cases_of(margin_scenario, margin_draft)
        outcomes = [margin_trial.outcome(case) for case in cases if margin_trial.answers(case)]
        for outcome in outcomes:
            if outcome.status in ("failed", "errored"):
                pytest.fail(complaint(outcome), pytrace=False)
        if sum(outcome.status == "passed" for outcome in outcomes) < len(cases):
            pytest.skip("the system does not answer this question")

    test.rows = rows  # type: ignore[attr-defined]
    return test


def _tests() -> dict[str, Callable[..., None]]:
    outlines: dict[tuple[str, str, str], list[Scenario]] = {}
    for edition in edition_ids():
        try:
            scenarios = load_suite(edition).scenarios
        except CannotRun:
            continue  # `margin_trial` stops the run with the cause, if the edition is selected
        for each in scenarios:
            outlines.setdefault((edition, each.clause, each.name.partition("/")[0]), []).append(
                each
            )
    return {
        re.sub(r"[^\w]+", "_", " ".join(("test", edition, clause))).rstrip("_")
        + f"__{name.replace('-', '_')}": _test(rows)
        for (edition, clause, name), rows in outlines.items()
    }


globals().update(_tests())
