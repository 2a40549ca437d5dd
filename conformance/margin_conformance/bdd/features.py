"""A test module: one pytest-bdd test for each scenario of each installed edition."""

import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

import pytest
from pytest_bdd import parsers, scenario, step

from ..adapters.connect import connect
from ..errors import CannotRun
from ..reference_system import parse_readings
from ..suite.cases import Case, Scenario, StepKind
from ..suite.loader import edition_ids, load_suite
from ..suite.phrasebook import StepError
from ..suite.phrasebook.phrases import recognise
from .plugin import binding_our_features
from .trial import Trial, complaint

#: A step's text and table.
Taken = tuple[str, tuple[tuple[str, ...], ...]]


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
        return {"text": name}


@step(Phrasebook("Given"), "given")
@step(Phrasebook("When"), "when")
@step(Phrasebook("Then"), "then")
def take(margin_steps: list[Taken], text: str, datatable: Any = ()) -> None:
    margin_steps.append((text, tuple(map(tuple, datatable))))


@pytest.fixture(scope="module")
def margin_trial(pytestconfig: pytest.Config) -> Iterator[Trial]:
    try:
        demanded = parse_readings(pytestconfig.getoption("marginspec_reading"))
        for edition in pytestconfig.getoption("marginspec_edition"):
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
def margin_steps(request: pytest.FixtureRequest, margin_trial: Trial) -> list[Taken]:
    """The steps that pytest-bdd has taken, which show the row of an outline that it is on."""
    rows: list[Scenario] = request.function.rows
    if rows[0].edition not in set(_editions(request.config)) & set(margin_trial.described.editions):
        pytest.skip(f"{rows[0].edition} is not selected")
    return []


@cache
def _cases(trial: Trial, edition: str) -> dict[str, list[Case]]:
    by_scenario: dict[str, list[Case]] = {}
    for case in trial.cases(edition):
        assert case.scenario
        by_scenario.setdefault(case.scenario.id, []).append(case)
    return by_scenario


def _test(rows: list[Scenario]) -> Callable[..., None]:
    @scenario(str(rows[0].path), rows[0].heading, encoding="utf-8-sig")
    def test(margin_steps: list[Taken], margin_trial: Trial) -> None:
        taken = [row for row in rows if [(s.text, s.table) for s in row.steps] == margin_steps]
        assert taken, "pytest-bdd and marginspec read this scenario differently"
        try:
            own = _cases(margin_trial, rows[0].edition)
        except CannotRun as error:  # its profile leaves nothing of this edition
            pytest.skip(str(error))
        if not (cases := [case for row in taken for case in own.get(row.id, ())]):
            pytest.skip("this needs a field, an election or a range that the system does not claim")
        outcomes = [margin_trial.outcome(case) for case in cases if margin_trial.answers(case)]
        for outcome in outcomes:
            if outcome.status in ("failed", "errored"):
                pytest.fail(complaint(outcome), pytrace=False)
        if sum(outcome.status == "passed" for outcome in outcomes) < len(cases):
            pytest.skip("the system does not answer this question")

    test.rows = rows  # type: ignore[attr-defined]
    return test


def _broken(edition: str, cause: str) -> Callable[..., None]:
    """A broken edition is one failing test, and the other editions still run."""

    def test(pytestconfig: pytest.Config, margin_trial: Trial) -> None:
        if edition not in set(_editions(pytestconfig)) & set(margin_trial.described.editions):
            pytest.skip(f"{edition} is not selected")
        pytest.fail(cause, pytrace=False)

    return test


def _tests() -> dict[str, Callable[..., None]]:
    outlines: dict[tuple[str, str, str], list[Scenario]] = {}
    broken = {}
    for edition in edition_ids():
        try:
            scenarios = load_suite(edition).scenarios
        except CannotRun as error:
            broken[f"test_{edition.replace('-', '_')}_can_be_read"] = _broken(edition, str(error))
            continue
        for each in scenarios:
            outlines.setdefault((edition, each.clause, each.name.partition("/")[0]), []).append(
                each
            )
    return broken | {
        re.sub(r"[^\w]+", "_", " ".join(("test", edition, clause))).rstrip("_")
        + f"__{name.replace('-', '_')}": _test(rows)
        for (edition, clause, name), rows in outlines.items()
    }


with binding_our_features():
    globals().update(_tests())
