"""The parts of the site, without a full build."""

import html
import importlib.util
import re
from dataclasses import replace
from decimal import Decimal

import pytest

from margin_conformance.errors import CannotRun
from margin_conformance.site import build, facts
from margin_conformance.site.code import rules_of
from margin_conformance.site.comparisons import in_silence
from margin_conformance.site.editions import Edition
from margin_conformance.site.gaps import gap_between
from margin_conformance.site.habits import habits
from margin_conformance.site.linking import linked
from margin_conformance.site.links import Links
from margin_conformance.site.markdown import escaped, with_code
from margin_conformance.site.navigation import navigation
from margin_conformance.site.pictures import pictures_of
from margin_conformance.site.run import run_reference
from margin_conformance.site.working import working_of
from margin_conformance.suite.cases import Step
from margin_conformance.suite.loader import load_suite
from margin_conformance.suite.phrasebook import PHRASES
from margin_conformance.suite.phrasebook.phrases import recognise
from margin_reference import ask

markdown = pytest.importorskip("markdown")


@pytest.fixture(scope="module")
def editions():
    return [Edition(load_suite(each)) for each in ("ema-2020", "cba-margin", "cba-vm")]


def given(*texts):
    return [Step("Given", "Given", text, 0) for text in texts]


@pytest.mark.parametrize(
    "text",
    [
        "<script>alert(1)</script> &amp; <!-- x",
        "*a* __b__ `c` [d](e) ![f](g) \\* <http://h>",
        "# heading",
        "- item",
        "+ item",
        "1. item",
        "> quote",
        "a | b {: onclick=x }",
        "---",
        "~~~",
    ],
)
def test_text_stays_text(text):
    page = markdown.markdown(escaped(text), extensions=["extra"])
    inner = re.fullmatch("<p>([^<]*)</p>", page)
    assert html.unescape(inner[1]) == text


def test_only_backticks_are_markup_in_a_docstring():
    assert with_code("a `b` <i>") == "a <code>b</code> &#60;i&#62;"


def test_every_layout_belongs_to_a_phrase():
    assert facts._LAYOUTS.keys() <= {facts.action_of(phrase) for phrase in PHRASES["Given"]}


def test_no_value_of_any_phrase_is_lost_from_the_tables():
    for phrase in PHRASES["Given"]:
        if facts.action_of(phrase) != facts.NEW_DAY:
            [[row]] = facts.Facts().tables(given(phrase.example)).values()
            for value in recognise("Given", phrase.example)[1].values():
                assert value in f"{row.label} {row.value}", phrase.example


def test_facts_are_sorted_and_a_later_election_replaces_an_earlier_one():
    tables = facts.Facts().tables(
        given(
            "cash in USD is eligible at a Valuation Percentage of 90%",
            "Party A holds USD 5 in cash as Margin",
            "interest of USD 1 has accrued on it and is unpaid",
            "cash in USD is eligible",
        )
    )
    assert tables == {
        "Elections": [facts.Row("Cash in USD", "eligible")],
        "Margin": [
            facts.Row("Held by Party A", "USD 5 in cash", mark="M1"),
            facts.Row("Interest accrued and unpaid", "USD 1", detail=True),
        ],
    }


def test_items_are_marked_as_the_working_names_them(editions):
    for edition in editions:
        for example in edition.examples.values():
            marks = set()
            for stage in example.stages:
                marks |= {row.mark for rows in stage.facts.values() for row in rows}
                labels = " ".join(line.label for line in stage.outcomes[0].working)
                named = " ".join(step.text for step in example.scenario.steps)
                for mark in re.findall(r"\b[TM]\d+\b", labels):
                    assert mark in marks or f'"{mark}"' in named, example.scenario.id


def test_the_working_says_to_whom_each_amount_is_owed():
    params = {
        "agreement": {"edition": "ema-2020", "base_currency": "EUR", "scope": "all"},
        "valuation_date": "2026-03-02",
        "transactions": [{"id": "T1", "type": "derivative", "currency": "EUR", "value": "1000"}],
        "margin": [{"id": "M1", "held_by": "A", "currency": "EUR", "amount": "1300"}],
    }
    lines = working_of("margin_call", params, ask("margin_call", params).to_json())
    assert [(line.amount, line.side) for line in lines] == [
        ("1,000.00", "owed to A"),
        ("1,300.00", "owed to B"),
        ("300.00", "owed to B"),
        ("300.00", ""),
    ]


def test_a_gap_counts_both_sides_of_a_reversal_and_calendar_days():
    def paid(to, amount, day):
        return {"payments": [{"to": to, "amount": amount, "date": day}]}

    gap = gap_between(paid("A", "70", "2026-03-06"), paid("B", "50", "2026-03-09"), "EUR")
    assert (gap.amount, str(gap)) == (Decimal(120), "EUR 120 and 3 calendar days")


def test_a_reading_of_a_cut_off_is_weighed_in_days(editions):
    [weighed] = [each for each in editions[1].readings if each.reading.id == "eleven-sharp"]
    [stake] = weighed.stakes
    assert "calendar day" in stake.size
    assert stake.scenario.reading == "eleven-sharp"


def test_the_table_of_elections_follows_each_editions_declarations(editions):
    rows = in_silence(editions)
    assert set(rows["Exposure Threshold"]) == {"ema-2020", "cba-margin"}
    assert rows["Minimum Transfer Amount"]["cba-vm"] == ("Zero", "2(10)")


def test_each_clause_shows_the_code_that_its_own_edition_runs(editions):
    shown = {}
    for edition in editions:
        for clause in edition.manifest.clauses:
            rules = rules_of(edition.id, clause)
            assert {r.name for r in rules} == {n for limb in clause.limbs for n in limb.rule}
            shown[edition.id, clause.number] = "".join(each.source for each in rules)
    assert "eleven-sharp" in shown["cba-margin", "2(2)"]
    assert "eleven-sharp" not in shown["ema-2020", "2(2)"]


def test_only_this_annexs_clauses_are_linked_and_a_term_once(editions):
    text = (
        "Margin under 2(7)(a), more Margin <b>, and Section 2(6) of the Securities Lending Annex."
    )
    page = linked(text, editions[0], Links("ema-2020/4.md"))
    assert re.findall('href="(.*?)"', page) == [
        "../registers/glossary.html#term_margin",
        "2-7.html",
    ]
    assert html.unescape(re.sub("<.*?>", "", str(page))) == text


def test_each_habit_is_shown_going_wrong(editions):
    found = habits(editions)
    assert found
    assert [mistake.id for mistake, shown in found if not (shown and str(shown.gap))] == []


def test_pictures_follow_the_annexes():
    cut_off, chart, timetable = pictures_of("ema-2020")
    assert [(s.clock, s.due, s.on_the_stroke) for s in cut_off.spans] == [
        ("00:00", "Monday", "Monday"),
        ("12:00", "Tuesday", "Tuesday"),
    ]
    assert (chart.last_nil, chart.calls[0]) == (300_000, (300_001, 100_001))
    assert [f"{each.day:%a}" for each in timetable.days if each.lines] == ["Thu", "Fri", "Mon"]
    cut_off, chart = pictures_of("cba-vm")
    assert (cut_off.spans[1].due, cut_off.spans[1].on_the_stroke) == ("Wednesday", "Monday")
    assert (chart.threshold, chart.last_nil) == (0, 100_000)


def test_a_further_page_joins_the_menu():
    assert navigation([], ["index.md", "news.md"])[-1] == {"More": ["news.md"]}


def test_a_failing_scenario_fails_the_build(monkeypatch):
    suite = load_suite("ema-2020")
    case = next(c for c in suite.cases if c.question == "transfer_deadline" and not c.reading)
    wrong = replace(case, expected={"": {"due_date": "1999-01-01"}})
    monkeypatch.setattr(build, "load_suite", lambda _: replace(suite, cases=(wrong,)))
    with pytest.raises(CannotRun, match=f"{re.escape(case.id)}.*1999-01-01"), build.built_site():
        pass


def test_an_option_other_than_the_default_must_pass_too():
    case = next(c for c in load_suite("cba-margin").cases if c.reading == "eleven-sharp")
    wrong = replace(case, expected=case.expected | {"late": case.expected["in-time"]})
    with pytest.raises(CannotRun, match="on the option late"):
        run_reference([wrong])


def test_a_dead_link_or_anchor_fails_the_build(tmp_path):
    (tmp_path / "mkdocs.yml").write_bytes((build.SOURCES / "mkdocs.yml").read_bytes())
    (tmp_path / "docs").mkdir()
    (tmp_path / "docs/index.md").write_text("# Home\n\n[a](gone.md) [b](index.md#nowhere)\n")
    with pytest.raises(CannotRun, match=r"(?s)gone\.md.*#nowhere.*2 warnings"):
        build.run_mkdocs(tmp_path)


def test_without_the_extra_the_error_names_it(monkeypatch):
    monkeypatch.setattr(importlib.util, "find_spec", lambda name: None)
    with pytest.raises(CannotRun, match=r"marginspec\[docs\]"), build.built_site():
        pass
