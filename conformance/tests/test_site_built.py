"""One full build, with a house edition installed, read as files and in a browser.

It is one test, because each xdist worker that took a part would build the site again.
"""

import html
import os
import re
import shutil
import subprocess
import sys

import pytest

from margin_conformance.site.links import edition_page, example_anchor
from margin_conformance.suite.loader import edition_ids, load_suite

pytest.importorskip("material")

MARKUP = "</title><img src=x> *not* [a link](nowhere.md) | {{ 1 + 1 }} {: .x }"
HOUSE = {
    "house-1.dist-info/METADATA": "Metadata-Version: 2.1\nName: house\nVersion: 1\n",
    "house-1.dist-info/entry_points.txt": "[marginspec.editions]\nhouse = house:House\n",
    "house/__init__.py": "from margin_reference.editions.ema_2020 import Ema2020 as House\n",
    "house/features/house/edition.toml": f"""
        format = 1
        title = "{MARKUP}"
        defects = [{{ clause = "7", text = "{MARKUP}" }}]
        terms = [{{ english = "{MARKUP}", clause = "7", meaning = "{MARKUP}" }}]
        [[clauses]]
        number = "7"
        title = "{MARKUP}"
        summary = "{MARKUP}"
        limbs = [{{ id = "call", cite = "7", provides = "{MARKUP}" }}]
    """,
    "house/features/house/7.feature": f"""
        @clause:7
        Feature: {MARKUP}
          @id:call @limb:call
          Scenario: {MARKUP}
            {MARKUP}

            Given an agreement in EUR
            And a derivative "{MARKUP}" worth EUR 5 to Party A
            When margin is calculated
            Then Party B must transfer EUR 5 to Party A
    """,
}


def build(folder):
    for name, text in HOUSE.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    done = subprocess.run(
        [sys.executable, "-m", "margin_conformance", "docs", "build", "--site-dir", "out"],
        cwd=folder,
        env=os.environ | {"PYTHONPATH": str(folder)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    return folder / "out"


def check_files(site):
    pages = {
        path.relative_to(site).with_suffix(".md").as_posix(): path.read_text(encoding="utf-8")
        for path in site.rglob("*.html")
    }
    for edition in edition_ids():
        for scenario in load_suite(edition).scenarios:
            anchor = f'id="{example_anchor(scenario)}"'
            assert pages[edition_page(edition, scenario.clause)].count(anchor) == 1
            assert scenario.id in pages[edition_page(edition, "print")]

    with_notice = {name for name, page in pages.items() if "No lawyer has reviewed" in page}
    assert with_notice == {"index.md", *(f"{e}/print.md" for e in [*edition_ids(), "house"])}

    assert MARKUP in html.unescape(pages["house/7.md"])
    for name, page in pages.items():
        assert "<img src=x>" not in page and 'href="nowhere' not in page, name
        assert not re.search(r'<(script|link|img)[^>]*(src|href)="(https?:)?//', page), name
        assert not re.search(r"\{#\w|\]\(\.\./|\|---", page), f"Markdown is showing in {name}"


def check_in_browser(site, browser):
    from playwright.sync_api import expect

    page, problems = browser.new_page(viewport={"width": 1300, "height": 900}), []
    page.on("pageerror", lambda error: problems.append(error))
    page.route(
        lambda url: not url.startswith("file:"),
        lambda route: (problems.append(route.request.url), route.abort()),
    )
    page.goto((site / "index.html").as_uri())
    page.locator("article").get_by_role("link", name="ema-2020").click()
    page.locator("article").get_by_role("link", name="Exposure Threshold and Minimum").click()
    expect(page.locator("h1")).to_contain_text("2(6)")

    working = page.locator("details.working").first
    expect(working.locator("table")).to_be_hidden()
    working.locator("summary").click()
    expect(working.get_by_text("owed to").first).to_be_visible()

    for words in ("Práh angažovanosti", "threshold", "prah angazovanosti"):
        page.reload()
        page.get_by_role("textbox", name="Search").press_sequentially(words)
        found = page.locator(".md-search-result a[href*='#term_exposure-threshold']")
        expect(found).to_be_visible(timeout=60_000)
    found.click()
    expect(page.locator("h2:target")).to_contain_text("Práh angažovanosti")

    page.set_viewport_size({"width": 375, "height": 700})
    page.goto((site / "compared/side-by-side.html").as_uri())
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    assert problems == []


def test_the_built_site(tmp_path):
    site = build(tmp_path)
    check_files(site)
    if not (chromium := shutil.which("chromium")):
        pytest.skip("the files are sound, but the browser's part needs chromium on PATH")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        check_in_browser(site, playwright.chromium.launch(executable_path=chromium))
