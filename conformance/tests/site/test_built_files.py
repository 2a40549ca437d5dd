"""The built site, read as files."""

import html
import re

import pytest

from margin_conformance.caveat import caveat
from margin_conformance.site.links import edition_page, example_anchor
from margin_conformance.suite.loader import load_suite

OWN = ("ema-2020", "cba-margin", "cba-vm")


@pytest.fixture(scope="module")
def pages(built):
    return {
        path.relative_to(built.site).with_suffix(".md").as_posix(): path.read_text(encoding="utf-8")
        for path in built.site.rglob("*.html")
    }


def test_every_example_is_on_its_clause_and_in_the_full_edition(pages):
    for edition in OWN:
        for scenario in load_suite(edition).scenarios:
            anchor = f'id="{example_anchor(scenario)}"'
            assert pages[edition_page(edition, scenario.clause)].count(anchor) == 1
            assert scenario.id in pages[edition_page(edition, "print")]


def test_every_page_has_the_caveat(pages):
    assert [name for name, page in pages.items() if caveat() not in html.unescape(page)] == []


def test_text_stays_text_and_nothing_comes_from_the_network(built, pages):
    for name in ("house/7.md", "house/short.md", "ema-2020/1-1.md", "review.md"):
        assert built.markup in html.unescape(pages[name])
    for name, page in pages.items():
        assert "<img src=x>" not in page and 'href="nowhere' not in page, name
        assert not re.search(r'<(script|link|img)[^>]*(src|href)="(https?:)?//', page), name
        assert not re.search(r"\{#\w|\]\(\.\./|\|---", page), f"Markdown is showing in {name}"


def test_the_links_that_mkdocs_does_not_check_are_live(built, pages):
    anchors = {name: {"", *re.findall(r' id="([^"]+)"', page)} for name, page in pages.items()}
    for name, page in pages.items():
        for path, anchor in set(re.findall(r'<a [^>]*href="([^"#:/][^"#:]*)?#?([^"=]*)"', page)):
            if (path or anchor) and ":" not in anchor and not anchor.startswith("/"):
                target = (
                    ((built.site / name).parent / path).resolve() if path else built.site / name
                )
                found = target.relative_to(built.site.resolve()).with_suffix(".md").as_posix()
                assert anchor in anchors[found], (name, path, anchor)


def test_each_standing_term_and_open_point_is_on_its_clause(pages):
    def words(page):
        return " ".join(html.unescape(re.sub("<[^>]+>", "", page)).split())

    for edition in OWN:
        manifest = load_suite(edition).manifest
        for point in (*manifest.standing_terms, *manifest.open_points):
            for name in (edition_page(edition, point.clause), "standing-terms.md"):
                assert " ".join(point.text.split()) in words(pages[name])


def test_the_readers_copy_is_shown_and_what_it_lacks_is_named(built, pages):
    assert "Medlars" in pages["ema-2020/1-2.md"]
    assert "was not found in the copy" in pages["ema-2020/2-6.md"]
    assert "ema-2020: could not find 1(3), 1(4), 2(1)" in built.printed
    assert "Medlars" not in pages["ema-2020/short.md"]
    assert "copy of the annex" not in pages["cba-vm/2-6.md"]


def test_reviews_are_merged_whatever_their_order(built, pages):
    assert "1 agreed, 0 disputed, 1 changed since they were reviewed, and 1 no" in built.printed
    assert 'class="verdict agreed"' in pages["house/7.md"]
    assert 'class="verdict changed"' in pages["ema-2020/3.md"]
    assert "ema-2020/3/withdrawn" in pages["review.md"]


def test_a_broken_edition_is_named_and_stops_no_other(built, pages):
    assert "broken is left out of the site" in built.printed
    assert "The edition broken is installed, but has no pages" in pages["index.md"]


def test_every_installed_edition_is_compared(pages):
    assert "days later under cba-vm" in pages["compared/ema-2020--cba-vm.md"]
    assert "later under cba-vm" in pages["compared/cba-vm--emir-vm.md"]
    assert "cba-vm--house.html" in pages["compared/side-by-side.md"]


def test_an_outside_edition_has_its_own_elections_and_code(pages):
    assert 'data-election="time_zones"' in html.unescape(pages["emir-vm/special-provisions.md"])
    assert "in_netting_set" in pages["emir-vm/9.md"]


def test_czech_is_marked_and_credited(pages):
    for clause in load_suite("cba-margin").manifest.clauses:
        page = pages[edition_page("cba-margin", clause.number)]
        assert re.search(r'(?s)lang="cs">.{,200}napsal model', page)
