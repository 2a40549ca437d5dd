"""The calculator, in a browser with no network."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from margin_conformance.reference_system import with_readings
from margin_conformance.site.answers import in_words
from margin_conformance.site.calculator import downloads, engine, packages
from margin_conformance.site.calculator.runtime import write_runtime
from margin_conformance.site.links import Links
from margin_conformance.site.markdown import render
from margin_conformance.site.run import run_reference
from margin_conformance.suite.loader import load_suite
from margin_reference import ask

expect = pytest.importorskip("playwright.sync_api").expect
CASES = [case for each in ("ema-2020", "cba-margin", "cba-vm") for case in load_suite(each).cases]
SWAP = {"id": "T1", "type": "derivative", "currency": "EUR", "value": "1000000"}


@pytest.fixture
def page(visit, runtime):
    page = visit("calculator.html")
    page.locator("[data-question]").first.wait_for()
    return page


def answer(page, question, edition):
    return page.locator(f"[data-question={question}] [data-edition={edition}]")


def field(page, *names):
    return page.locator(
        " ".join(f"[data-name={name}]" for name in names) + " :is(input, select)"
    ).first


def test_every_written_case_is_answered_as_the_reference_answers_it(page):
    """`run_reference` holds each of its replies to what the scenario expects."""
    asked, replies = [], []
    for answered in run_reference(CASES):
        case = answered.case
        for option, reply in answered.replies.items():
            readings = {case.reading: option} if case.reading else {}
            asked.append([case.question, with_readings(case.params, readings)])
            replies.append(reply.result)
    script = (
        "all => JSON.stringify(JSON.parse(all).map(each => marginspec.calculator.ask(...each)))"
    )
    found = json.loads(page.evaluate(script, json.dumps(asked)))
    assert len(found) > 1000
    for question, one, other in zip(asked, found, replies, strict=True):
        assert one.get("result") == other, question


def test_every_example_goes_through_the_form_unchanged(visit):
    cases = [case for case in CASES if case.question in engine.ASKED]
    page = visit("calculator.html")
    page.wait_for_selector("#calculator-form fieldset")
    script = """ids => JSON.stringify(ids.map(id => {
        const { agreement, ...facts } = marginspec.calculatorData.examples[id].params;
        marginspec.calculator.fill({ agreement, facts });
        return [marginspec.calculator.inputs(), document.querySelector(".stray")?.textContent];
    }))"""
    found = json.loads(page.evaluate(script, [case.id for case in cases]))
    for case, (inputs, stray) in zip(cases, found, strict=True):
        assert {"agreement": inputs["agreement"], **inputs["facts"]} == case.params, case.id
        assert stray is None, case.id


def test_a_lawyers_own_figures(page, saved, upload):
    # 1,500,000 less 600,000 held, less the threshold of 200,000 that cba-vm does not have.
    expect(answer(page, "margin_call", "ema-2020")).to_contain_text("B must transfer EUR 700,000")
    expect(answer(page, "margin_call", "cba-vm")).to_contain_text("EUR 900,000")
    expect(answer(page, "margin_call", "cba-vm")).to_contain_text("Left out")

    page.get_by_label("Your annex").select_option("cba-margin")
    field(page, "margin", "amount").fill("2 000 000")
    # 2,000,000 held against cover of 1,500,000 less 200,000. Taken net, no cover is needed.
    expect(answer(page, "margin_return", "cba-margin")).to_contain_text("A must return EUR 700,000")
    expect(page.locator("[data-question=margin_return] .readings")).to_contain_text("EUR 2,000,000")

    # Summer time: 11:30 in Prague is late, though it is 09:30 in UTC.
    field(page, "received_at").fill("2026-07-02T11:30")
    expect(answer(page, "transfer_deadline", "cba-margin")).to_contain_text("Monday 6 July")
    expect(answer(page, "transfer_deadline", "ema-2020")).to_contain_text("Thursday 2 July")

    file = saved(page, "Save to a file")
    field(page, "margin", "amount").fill("1,5")
    expect(answer(page, "margin_call", "cba-margin")).to_contain_text("is not a decimal number")
    for faulty in (
        "[",
        file.replace('"format": 1', '"format": 2'),
        file.replace("2026-03-02", "x"),
    ):
        upload(page, faulty)
        expect(page.locator("#calculator-notice")).to_contain_text("The form is as it was")
        expect(field(page, "margin", "amount")).to_have_value("1,5")
    upload(page, file)
    expect(answer(page, "margin_return", "cba-margin")).to_contain_text("EUR 700,000")

    page.get_by_role("button", name="Make a link").click()
    link = page.get_by_label("The link").input_value()
    page.get_by_role("button", name="Clear the positions").click()
    expect(page.locator("[data-question]")).to_have_count(0)
    page.goto(link)
    expect(answer(page, "margin_return", "cba-margin")).to_contain_text("EUR 700,000")


def test_a_figure_that_could_be_read_two_ways_is_never_taken_in_silence(page):
    call, value = answer(page, "margin_call", "ema-2020"), field(page, "transactions", "value")
    for typed in ("1 500 00", "1 5", "1,500 000", "1.500.000"):
        value.fill(typed)
        expect(call).to_contain_text(f"'{typed}' is not a decimal number")
    value.fill("900.000")
    expect(page.locator("[data-name=transactions]")).to_contain_text("For thousands, write 900,000")
    value.fill("1\xa0000\xa0000")
    expect(page.locator("[data-name=transactions]")).not_to_contain_text("For thousands")

    field(page, "transactions", "currency").fill("USD")
    page.locator("[data-name=exchange_rates]").get_by_role("button", name="+ Add").click()
    field(page, "exchange_rates", "key").fill("USD")
    field(page, "exchange_rates", "value").fill("1,125")
    expect(call).to_contain_text("'1,125' is not a decimal number")
    # 1,000,000 at 1.125, less 600,000 held and the threshold of 200,000.
    field(page, "exchange_rates", "value").fill("1.125")
    expect(call).to_contain_text("EUR 325,000")


def test_another_annex_is_spoken_of_by_name(page):
    # At 11:00 sharp a reading moves the deadline of cba-margin, whose answer stands alongside.
    expect(page.locator("[data-question=transfer_deadline]")).to_contain_text(
        "changes the answer under ema-2020"
    )
    page.get_by_label("Your annex").select_option("cba-vm")
    expect(page.locator(".stray")).to_contain_text("Exposure Threshold (A: 200,000, B: 200,000)")
    page.locator(".stray").get_by_role("button", name="Remove").click()
    expect(answer(page, "margin_call", "cba-vm")).to_contain_text("EUR 900,000")


def test_an_outside_editions_example_opens_with_one_click(visit, built, runtime):
    page = visit("house/7.html")
    page.get_by_role("link", name="Open in the calculator").click()
    page.locator("[data-question]").first.wait_for()
    expect(answer(page, "margin_call", "house")).to_contain_text("B must transfer EUR 5 to")
    expect(page.locator("details[open]")).to_contain_text(built.markup)


def test_an_edition_with_facts_of_its_own_is_calculated(page):
    script = """() => Object.entries(marginspec.calculatorData.examples)
        .filter(([id]) => id.startsWith("emir-vm/"))
        .map(([id, { params }]) => {
            const { agreement, ...facts } = params;
            marginspec.calculator.fill({ agreement, facts });
            const read = marginspec.calculator.inputs();
            const shown = document.querySelector("[data-edition=emir-vm]").textContent;
            return [params, { agreement: read.agreement, ...read.facts }, shown];
        })"""
    found = page.evaluate(script)
    assert [given for given, read, _ in found if given != read] == []
    assert any("must transfer" in shown for given, _, shown in found if "asset_class" in str(given))
    assert page.locator(".stray, [data-name=balances]").count() == 0


def test_an_annex_without_groups_is_compared_on_one_group():
    held = {"id": "M1", "held_by": "A", "currency": "EUR", "amount": "400000"}
    facts = {"valuation_date": "2026-03-02", "transactions": [SWAP], "margin": [held]}
    inputs = {"agreement": {"edition": "cba-vm", "base_currency": "EUR"}, "facts": facts}
    other = engine.answers(inputs)["margin_call"]["ema-2020"]
    assert other["text"] == "Party B must transfer EUR 600,000 to Party A."


def test_another_annex_says_what_it_takes_differently():
    repo = {"id": "T1", "type": "repo", "seller": "B", "currency": "EUR", "haircut": "98%"}
    repo |= {"security": "S", "quantity": "100", "repurchase_price": "100"}
    prices = {"S": {"price": "1", "currency": "EUR"}}
    facts = {"valuation_date": "2026-03-02", "transactions": [repo], "prices": prices}
    inputs = {"agreement": {"edition": "ema-2020", "base_currency": "EUR"}, "facts": facts}
    found = engine.answers(inputs)["margin_call"]
    assert "Haircut" in found["cba-margin"]["notes"][0]
    assert found["cba-vm"] == {"unsupported": "This annex does not cover a repo."}


def test_each_reading_that_changes_a_written_case_is_shown():
    for case in (each for each in CASES if each.reading and each.question in engine.ASKED):
        facts = {name: each for name, each in case.params.items() if name != "agreement"}
        found = engine.readings({"agreement": case.params["agreement"], "facts": facts})
        shown = {
            f["option"]
            for f in found
            if (f["question"], f["reading"]) == (case.question, case.reading)
        }
        answers = {
            o: ask(case.question, with_readings(case.params, {case.reading: o}))
            for o in case.expected
        }
        texts = {
            option: in_words(each.to_json(), case.currency) for option, each in answers.items()
        }
        default = next(iter(texts.values()))
        assert shown == {option for option, text in texts.items() if text != default}, case.id


def test_the_engine_needs_no_more_of_the_harness_than_is_packed(tmp_path):
    files = {}
    packages._add_harness(Path(engine.__file__), files)
    for name, data in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(data)
    script = f"import sys, {engine.__name__} as e; e.warm_up(); print(e.__file__, *sys.modules)"
    printed = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, text=True)
    path, *loaded = printed.split()
    assert Path(path).is_relative_to(tmp_path.resolve())
    assert not {"gherkin", "jinja2", "hypothesis", "typer"} & set(loaded)


def test_without_npm_the_page_says_how_to_add_the_runtime(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setenv("PATH", "")
    with pytest.raises(downloads.Unavailable, match="needs npm") as raised:
        write_runtime(tmp_path / "runtime", ["ema-2020"])
    page = render("calculator", Links("calculator.md"), unavailable=str(raised.value))
    assert "needs npm" in page and "install Node.js" in page and "<progress" not in page


def test_a_download_that_is_not_the_pinned_one_is_not_kept(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setattr(downloads, "run", lambda _, __, folder: (folder / "x.tgz").write_text("x"))
    with pytest.raises(downloads.Unavailable, match="not the pinned one"):
        downloads.npm_archive(downloads.PYODIDE)
    assert list(downloads.cache_folder().iterdir()) == []
