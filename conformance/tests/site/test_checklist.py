"""The checklist of Special Provisions, and the data behind it."""

import json
import re
import subprocess
import sys
import tomllib
from dataclasses import replace

import pytest

from margin_conformance.book.agreement import read_agreement
from margin_conformance.book.intake import Intake
from margin_conformance.errors import CannotRun
from margin_conformance.site.checklist import checklist_data
from margin_conformance.site.companions import czech_of, drafting_of
from margin_conformance.site.editions import Edition
from margin_conformance.suite.loader import load_suite
from margin_reference.model.agreement import Agreement
from margin_reference.model.declaring import declarations

expect = pytest.importorskip("playwright.sync_api").expect


@pytest.fixture(scope="module", params=["ema-2020", "cba-margin", "cba-vm"])
def edition(request):
    return Edition(load_suite(request.param))


def test_every_point_has_wording_and_an_example(edition):
    for each in edition.elections:
        drafted = edition.drafting.elections[each.name]
        assert drafted.example or (each.effect and str(each.effect.gap)), each.name
    for each in edition.readings:
        assert set(edition.drafting.readings[each.reading.id]) == set(each.reading.option_ids)
        assert each.case, each.reading.id


def test_the_wording_states_all_that_the_file_does(edition):
    for point in (each for each in checklist_data(edition)["points"] if "field" in each):
        field = point["field"]
        parts = set(field.get("item", field).get("fields", ["value"]))
        for wording in point["wording"].values():
            if isinstance(wording, dict):
                values = [value for value, _ in field.get("options", ())] or ["true", "false"]
                assert set(wording) == set(values), point["name"]
            else:
                slots = set(re.findall(r"\{(\w+)\}", wording)) - {
                    "base_currency",
                    "limits_currency",
                }
                assert slots == ({"party", "value"} if "A" in parts else parts), point["name"]


def test_all_of_cba_margin_is_in_czech():
    edition = Edition(load_suite("cba-margin"))
    czech, manifest = edition.czech, edition.manifest
    assert set(czech.clauses) == {each.number for each in manifest.clauses}
    assert set(czech.elections) == {each.name for each in edition.elections}
    options = {each.id: set(each.option_ids) for each in manifest.readings}
    assert {name: set(each.options) for name, each in czech.readings.items()} == options


def test_a_variant_inherits_only_what_it_has_not_reworded(tmp_path):
    parent = load_suite("cba-margin")
    first, *rest = parent.manifest.clauses
    changes = {
        "based_on": "cba-margin",
        "clauses": [first.model_copy(update={"summary": "New"}), *rest],
    }
    variant = replace(parent, folder=tmp_path, manifest=parent.manifest.model_copy(update=changes))
    assert set(czech_of(variant).clauses) == {each.number for each in rest}
    assert drafting_of(variant) == drafting_of(parent)

    for text, cause in [
        ("format = 2", "format"),
        ("[words]", "format"),
        ('format = 1\nclauses.9 = { title = "a", summary = "b" }', "clauses has 9"),
    ]:
        (tmp_path / "czech.toml").write_text(text)
        with pytest.raises(CannotRun, match=cause):
            czech_of(variant)


def test_each_election_reaches_the_file_and_the_draft(visit, edition, upload, tmp_path):
    page = visit(f"{edition.id}/special-provisions.html")
    page.wait_for_selector(".draft")
    stand_ins = {"<group>": "all", "<currency>": "USD", "<security>": "B", "<day>": "2026-03-02"}
    for election in (each for each in edition.elections if each.declared):
        text = json.dumps(declarations(Agreement)[election.name].examples[-1])
        value = json.loads(re.sub("<[a-z]+>", lambda found: stand_ins[found[0]], text))
        agreement = {"edition": edition.id, "base_currency": "EUR", election.name: value}
        upload(
            page, json.dumps({"kind": "marginspec-calculator", "format": 1, "agreement": agreement})
        )
        expect(page.locator("#checklist-file")).to_contain_text(f"\n{election.name} = ")
        (path := tmp_path / "agreement.toml").write_text(page.inner_text("#checklist-file"))
        assert read_agreement(path, Intake()).terms == Agreement.model_validate(agreement)
        for draft in page.locator(".draft ol").all_inner_texts():
            assert len(draft.splitlines()) > 1 and not re.search(r"[{\[]|undefined", draft)


def test_what_was_negotiated_is_what_is_certified(visit, saved, built, runtime, tmp_path):
    page = visit("cba-margin/special-provisions.html")
    page.locator("#checklist-basics").get_by_label("Party A").fill(f'Banka "Á" {built.markup}')
    threshold = page.locator("[data-election=exposure_threshold]").get_by_label("Party A")
    threshold.fill("-5")
    page.locator("input[data-reading=excess-basis][value=net]").check()
    page.get_by_role("button", name="Save agreement.toml").click()
    expect(page.locator("#checklist-notice")).to_contain_text(
        "must not be negative", timeout=90_000
    )

    threshold.fill("1,000,000")
    page.locator("[data-election=cash_interest]").get_by_label("Spread").fill("-0.125")
    english, czech = page.locator(".draft").all_inner_texts()
    assert f"{built.markup} is CZK 1,000,000 for each group" in english
    assert "after counting the Margin" in english and "not legal advice" in english
    assert "1\xa0000\xa0000 CZK" in czech and "-0,125" in czech

    text = saved(page, "Save agreement.toml")
    assert tomllib.loads(text)["readings"] == {"excess-basis": "net"}
    (tmp_path / "agreement.toml").write_text(text, encoding="utf-8")
    terms = read_agreement(tmp_path / "agreement.toml", Intake()).terms
    assert (terms.exposure_threshold, float(terms.cash_interest.spread)) == ({"A": 10**6}, -0.00125)
    words = "-m margin_conformance certify --agreement agreement.toml --seed 1"
    done = subprocess.run(
        [sys.executable, *words.split()], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr

    page.reload()
    expect(threshold).to_have_value("1,000,000")
    page.get_by_role("link", name="Try these terms in the calculator").click()
    expect(page.locator("[data-name=exposure_threshold] input").first).to_have_value("1,000,000")


def test_a_term_for_certain_transactions_is_drafted_and_kept(visit, edition, saved, upload):
    page = visit(f"{edition.id}/special-provisions.html")
    page.wait_for_selector(".draft")
    file = page.inner_text("#checklist-file")
    names = [each.name for each in edition.elections if not each.declared]
    assert names
    for name in names:
        place = page.locator(f"[data-election={name}]")
        place.get_by_role("button", name="+ Add").click()
        place.get_by_label("Transactions", exact=True).fill(f"<b>{name}</b>")
        for value in place.locator("[data-name=value] input").all():
            value.fill("2026-03-02" if value.get_attribute("type") == "date" else "102")
    drafts = page.locator(".draft ol").all_inner_texts()
    for draft in drafts:
        assert all(f": <b>{name}</b>." in draft for name in names)
        assert re.search(r"102\s?%|2 March 2026", draft) and "●" not in draft
    assert page.inner_text("#checklist-file") == file

    choices = saved(page, "Save your choices")
    page.on("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Start again").click()
    expect(page.locator(".draft").first).not_to_contain_text(names[0])
    upload(page, choices)
    expect(page.locator(".draft").first).to_contain_text(names[0])
    page.reload()
    page.wait_for_selector(".draft")
    assert page.locator(".draft ol").all_inner_texts() == drafts


def test_a_draft_that_would_mislead_says_so(visit, runtime):
    page = visit("ema-2020/special-provisions.html")
    threshold = page.locator("[data-election=exposure_threshold]")
    threshold.get_by_label("Party A").fill("250.000")
    expect(threshold).to_contain_text("For thousands, write 250,000")
    expect(page.locator(".draft")).to_contain_text("is EUR 250.00 for")

    interest = page.locator("[data-election=cash_interest]")
    interest.get_by_label("Rate", exact=True).fill("2,5")
    expect(page.locator(".draft")).to_contain_text("at 2,5% ● a year")
    interest.get_by_label("Rate", exact=True).fill("2")
    interest.get_by_label("Spread").fill("-0.1")
    page.get_by_role("button", name="Copy the draft").click()
    notice = page.locator("#checklist-notice")
    expect(notice).to_contain_text(re.compile("Do not use this.*either rate or spread"))
    expect(notice).to_be_in_viewport()


def test_the_example_edition_has_wording_for_every_point(visit):
    page = visit("emir-vm/special-provisions.html")
    page.wait_for_selector(".draft")
    points = page.evaluate("marginspec.checklistData['emir-vm'].points")
    assert points and all(each.get("options") or each["wording"] for each in points)
    assert "●" not in json.dumps(points, ensure_ascii=False)
    page.locator("[data-election=time_zones]").get_by_label("Party B").fill("America/New_York")
    expect(page.locator(".draft")).to_contain_text("Party B is located in the time zone America/")
