"""Reading, searching and printing the site, from a folder and with no network."""

import re
import shutil
import tarfile

import pytest

from margin_conformance.site.calculator.downloads import NpmPackage, Unavailable, npm_archive

expect = pytest.importorskip("playwright.sync_api").expect
AXE = NpmPackage(
    "axe-core", "4.14.1", "e6b0ce02b84d892e2e33e403485e7f3d6c29e2be6df65daf44d89ba564139745"
)


def test_a_clause_folds_most_examples_and_a_link_unfolds_them(visit):
    page = visit("index.html")
    page.locator("article").get_by_role("link", name="ema-2020").first.click()
    page.locator("article").get_by_role("link", name="Exposure Threshold and Minimum").first.click()
    page.wait_for_url("**/2-6.html")
    assert 1 <= page.locator(".example:visible").count() <= 5 < page.locator(".example").count()

    working = page.locator("details.working").first
    expect(working.locator("table")).to_be_hidden()
    working.locator("summary").click()
    expect(working.get_by_text("owed to").first).to_be_visible()

    last = page.locator(".example").last.get_attribute("id")
    expect(visit(f"ema-2020/2-6.html#{last}").locator(".example").last).to_be_in_viewport()
    page.locator("a.defined", has_text="Minimum Transfer Amount").first.click()
    expect(page.locator("h2:target")).to_contain_text("Minimum Transfer Amount")


def test_search_knows_czech_and_the_names_used_elsewhere(visit):
    page = visit("index.html")
    for words, target in {
        "Práh angažovanosti": "#term_exposure-threshold",
        "prah angazovanosti": "#term_exposure-threshold",
        "collateral": "#other_collateral",
        "MTA": "#other_mta",
        "CSA": "#other_csa",
        "EMIR": "#other_emir",
        "lhůta": "cba-margin/2-2.html",
    }.items():
        box = page.get_by_role("textbox", name="Search")
        box.fill("")
        box.press_sequentially(words)
        found = page.locator(f".md-search-result a[href*='{target}']").first
        expect(found).to_be_attached(timeout=60_000)


@pytest.mark.parametrize("edition", ["ema-2020", "cba-margin", "cba-vm"])
def test_the_short_edition_stands_alone_in_thirty_pages(built, browser, tmp_path, edition):
    alone = shutil.copy(built.site / edition / "short.html", tmp_path / "short.html")
    assert not re.search(r'src="|href="[^#]', alone.read_text(encoding="utf-8"))
    page = browser.new_page()
    page.goto(alone.as_uri())
    assert 5 < len(re.findall(rb"/Type /Page\b", page.pdf(format="A4"))) <= 30


@pytest.mark.parametrize(
    "path",
    [
        "index.html",
        "calculator.html",
        "review.html",
        "cba-margin/special-provisions.html",
        "cba-margin/2-2.html",
        "ema-2020/1-1.html",
        "ema-2020/short.html",
        "compared/side-by-side.html",
    ],
)
def test_axe_finds_nothing_and_a_phone_need_not_scroll_sideways(visit, path):
    try:
        with tarfile.open(npm_archive(AXE)) as archive:
            axe = archive.extractfile("package/axe.min.js").read().decode()
    except Unavailable as error:
        pytest.skip(str(error))
    page = visit(path)
    if progress := page.query_selector("#calculator-progress"):
        progress.wait_for_element_state("hidden")
    page.evaluate(axe)
    found = page.evaluate("axe.run({preload: false, resultTypes: ['violations']})")["violations"]
    assert {each["id"]: each["nodes"][0]["html"] for each in found} == {}
    page.set_viewport_size({"width": 375, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
