"""`marginspec check` holds an edition's class against its listing and its scenarios."""

import inspect
import re

import pytest

from margin_conformance.suite.answering import contradiction
from margin_conformance.suite.lineage import manifest_of
from margin_conformance.suite.loader import load_suite
from margin_reference.registry import load_edition
from margin_reference.rules.annex import Annex

OURS = ("ema-2020", "cba-margin", "cba-vm")
MINIMUM = 'rule = ["exceeds_minimum"]'
ELECTIONS = '"minimum_transfer_amount": offered("3")'


@pytest.mark.parametrize("edition", OURS)
def test_an_editions_file_runs_down_its_annex(edition):
    source = inspect.getsource(type(load_edition(edition)))
    numbers = [clause.number for clause in manifest_of(edition).clauses]
    assert re.findall(r"(?m)^\n    # (\d+(?:\(\d+\))?) [A-Z].*\n$", source) == numbers


@pytest.mark.parametrize("edition", OURS)
def test_an_editions_file_names_every_rule_that_its_cases_run(edition):
    rules, used = type(load_edition(edition)), set()

    class Watched(rules):
        def __getattribute__(self, name):
            used.add(name)
            return super().__getattribute__(name)

    for case in load_suite(edition).cases:
        assert contradiction(case, Watched()) is None
    run = {name for name in used if inspect.isfunction(getattr(rules, name, None))}
    assert len(run) > 50
    assert run - vars(rules).keys() - vars(Annex).keys() == set()


def test_the_skeleton_passes_and_certifies_as_it_stands(skeleton, check, run):
    edition = skeleton()
    summary = f"{edition}: 6 cases, 4 limbs tested, 0 that cannot be, 0 readings"
    assert check(edition) == (0, [summary])
    _, output = run("certify", "--edition", edition, "--seed", "1")
    assert output.splitlines()[-1] == f"Conformant to {edition}"


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        (MINIMUM, "", "the limb minimum needs a `rule`"),
        (MINIMUM, 'rule = ["zone"]', "the limb minimum needs a `rule`"),
        (MINIMUM, 'rule = ["exceeds"]', "names the rule exceeds, which HouseEdition lacks"),
        (MINIMUM, 'rule = ["due_date"]', "no scenario of the limb minimum runs its rule due_date"),
        (ELECTIONS, f'{ELECTIONS}, "holidays": offered("2")', "depends on the election holidays"),
        (ELECTIONS, f'{ELECTIONS}, "colour": offered("2")', "lists colour, which is not declared"),
        ('offered("3")', 'offered("9")', "is in a clause 9, but there is none"),
        ('offered("3")', '"3"', "`elections` must be a dict from each name to `offered"),
        ('"transfer_deadline")', '"transfer_deadline", "interest")', "asks the question interest"),
        ("received <= self", "received < self", "it expects 2026-03-03, and they give 2026-03-04"),
        ("received <= self", "received <= self.self", "a rule raises AttributeError"),
        ("import date, time", "import date, tim", "because of ImportError: cannot import name"),
        ("import date, time", "import date, time; raise SystemExit(3)", "because of SystemExit"),
        ("(Edition):", ":", "must name a subclass of `Edition`"),
        ("readings = {}", 'readings = {"x": ("a", "b")}', "the reading x has the options ()"),
        ('    default_scope = "all"', "", "`default_scope` is by_type"),
    ],
)
def test_a_fault_is_named(skeleton, check, old, new, complaint):
    status, lines = check(skeleton((old, new)))
    assert status == 1
    assert sum(complaint in line for line in lines) == 1, lines


def test_an_election_that_is_stated_but_changes_nothing_is_found(skeleton, check):
    stated = "    And Business Days follow the TARGET calendar\n"
    edition = skeleton(
        (ELECTIONS, f'{ELECTIONS}, "holidays": offered("2")'),
        (stated, f"{stated}    And the parties also treat 20 March 2026 as a holiday\n"),
    )
    assert check(edition)[1][0] == "no scenario's answer depends on the election holidays"


def test_a_rule_that_raises_is_one_line_at_the_authors_own_code(skeleton, run):
    edition = skeleton(("return received <= self.cut_off", "return 1 / 0"))
    line, summary = run("check", "--edition", edition)[1].splitlines()
    assert re.search(r"__init__.py:47: a rule raises ZeroDivisionError.*exactly and 1 more", line)
    assert summary == f"{edition}: 1 to mend"


def test_all_that_a_bare_class_lacks_is_said_at_once(install, check):
    code = """
        from margin_reference.rules.edition import Edition
        class HouseEdition(Edition):
            questions = ("margin_call", "transfer_deadline", "dispute", "haggling")
        """
    status, lines = check(install(code, {"edition.toml": 'format = 2\ntitle = "Bare"'}))
    assert status == 1
    for lacking in (
        *("`zone`", "`groups_by_type`", "`cut_off`", "`meets_cut_off`", "`due_date`", "'deadline'"),
        *("dispute, and so needs a method", "haggling", "`elections`", "`facts`", "has no cases"),
    ):
        assert sum(lacking in line for line in lines) == 1, lacking


def test_a_broken_edition_stops_no_other(install, skeleton, run):
    broken, sound = install("class (", {"edition.toml": "format ="}), skeleton()
    status, output = run("check", "--edition", broken, "--edition", sound)
    assert status == 1
    assert re.search(r"__init__.py:1: .*SyntaxError", output)
    assert "edition.toml:1: is not TOML" in output
    assert f"{sound}: 6 cases" in output
    assert run("compare", sound, sound)[0] == 0


def test_a_rule_that_raises_stops_no_command_for_another_edition(skeleton, run, tmp_path):
    broken = skeleton(("exceeds_minimum = limits.exceeds_minimum", "minimum = lambda self: 0"))
    editions = ("--edition", broken, "--edition", "cba-vm")
    status, output = run("certify", *editions, "--clause", "3")
    assert f"{broken} was not run" in output
    assert " passed, 0 failed" in output
    book = tmp_path / "book"
    book.mkdir()
    (book / "agreement.toml").write_text('format = 1\nedition = "cba-vm"\nbase_currency = "EUR"')
    (book / "positions.csv").write_text("id,type,currency,value\nT,derivative,EUR,500\n")
    (book / "margin.csv").write_text("id,held_by,currency,amount\n")
    status, output = run("call", str(book), "--date", "2026-03-02", "--what-if")
    assert (status, "One of its rules raises TypeError" in output) == (0, True), output
