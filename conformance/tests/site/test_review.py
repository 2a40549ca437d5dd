"""Marking, saving and loading reviews."""

import json

import pytest

from margin_conformance.errors import CannotRun
from margin_conformance.site.editions import Edition
from margin_conformance.site.reviews import Reviews, read_marks
from margin_conformance.suite.loader import load_suite

expect = pytest.importorskip("playwright.sync_api").expect


def sign(page, kind, button, comment):
    place = page.locator(f".review[data-item$={kind}]").first
    place.get_by_role("button", name="Agree or dispute").click()
    place.get_by_label("Your name").fill("Jiří")
    place.get_by_label("Comment").fill(comment)
    place.get_by_role("button", name=button, exact=True).click()
    return place


def test_marks_are_saved_merged_and_shown_when_their_words_change(
    visit, built, saved, upload, tmp_path
):
    page = visit("cba-margin/2-2.html")
    expect(sign(page, "summary", "Agree", "")).to_contain_text("Agreed by Jiří")
    expect(sign(page, "reading", "Dispute", built.markup)).to_contain_text(built.markup)
    (path := tmp_path / "reviews.json").write_text(saved(page, "Save marks"), encoding="utf-8")
    merged = Reviews([Edition(load_suite("cba-margin"))], read_marks(path))
    assert merged.that_are("agreed") == ["cba-margin/2(2) summary"]
    assert len(merged.that_are("disputed")) == 1

    sign(page, "example", "Dispute", "Not saved")
    older = json.loads(path.read_text(encoding="utf-8"))
    older["marks"][0] |= {"name": "Other", "text": older["marks"][0]["text"] + " Walnuts"}
    page = visit("review.html")
    for faulty in ("{", json.dumps(older | {"format": 2}), json.dumps(older | {"marks": [{}]})):
        upload(page, faulty)
        expect(page.locator(".notice")).to_contain_text("Your marks are as they were")
    upload(page, json.dumps(older))
    expect(page.locator("#your-marks .changed del")).to_have_text("Walnuts")
    expect(page.locator(".review-bar")).to_contain_text("1 of 4 marks not yet saved")

    page.get_by_role("button", name="Forget saved marks").click()
    expect(page.locator("#your-marks .verdict")).to_contain_text("Not saved")
    assert "Walnuts" in "".join(page.locator(".change[data-of] del").all_text_contents())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("{", "is not JSON"),
        ("[]", "is not a file of reviews"),
        ('{"kind": "marginspec-reviews", "format": 2}', "has format 2"),
        ('{"kind": "marginspec-reviews", "format": 1, "marks": [{}]}', r"marks\[0\].item"),
    ],
)
def test_a_faulty_file_is_refused(tmp_path, text, cause):
    (tmp_path / "reviews.json").write_text(text)
    with pytest.raises(CannotRun, match=cause):
        read_marks(tmp_path / "reviews.json")
