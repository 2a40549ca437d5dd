"""Finding the clauses in a reader's copy of an annex. The inputs here are invented."""

from pathlib import Path

import pytest

from margin_conformance.errors import CannotRun
from margin_conformance.site.annex_text import passages, read_copy
from margin_conformance.site.companions import czech_of
from margin_conformance.suite.loader import load_suite

ANNEXES = Path(__file__).parents[4] / "shared/annexes"
TITLES = {
    "1(1)": ["General principles", "Obecné zásady"],
    "1(2)": ["Calculation"],
    "2(1)": ["Notification"],
    "2(2)": ["Transfer"],
    "2(3)": ["Return of Margin", "Vrácení kolaterálu"],
    "3": ["Substitution"],
}
DAMAGED = """A preamble.

1. Exposure

(D Obecne zdsady. Apples are counted, as in Section
2(2) of another paper, and
(2) lower case goes on.

?2) Calculation. Pears are weighed.

## 2. Notification and Transfer

(@) **Notification.** Plums are announced.
2 Transfer. Figs are sent.

Vrdceni kolateralu.

Quinces come back.

3. Substitution

Dates are swapped.
"""


def test_damaged_numbers_and_headings_are_found():
    found = passages(DAMAGED, TITLES)
    assert {number: each.text.split()[-1] for number, each in found.items()} == {
        "1(1)": "on.",
        "1(2)": "weighed.",
        "2(1)": "announced.",
        "2(2)": "sent.",
        "2(3)": "back.",
        "3": "swapped.",
    }
    assert found["2(1)"].text == "(@) Notification. Plums are announced."
    assert not any(each.doubts for each in found.values())


def test_a_lost_clause_is_not_guessed_and_the_one_before_says_so():
    found = passages(DAMAGED.replace("2 Transfer. Figs", "and figs"), TITLES)
    assert "2(2)" not in found
    assert found["2(1)"].doubts == ["It may run on into 2(2), which was not found."]


def test_a_clause_under_another_heading_or_number_is_flagged():
    copy = DAMAGED.replace("?2) Calculation", "(2) Weights").replace("2 Transfer", "(7) Transfer")
    found = passages(copy, TITLES)
    assert "number alone" in found["1(2)"].doubts[0]
    assert "numbered (7)" in found["2(2)"].doubts[0]


@pytest.mark.parametrize("copy", ["", "(1) Rent. It is due.\n(2) Pets. None.\n\n3. Keys\n\nTwo."])
def test_another_document_gives_nothing(copy):
    assert passages(copy, TITLES) == {}


def test_an_article_ends_at_one_that_the_edition_does_not_cover():
    copy = "# Article 9 - Frequency\n\n1. Daily.\n\n# Article 11 - Other\n\nNot ours."
    assert passages(copy, {"9": ["How often"]}) == {"9": ("Article 9 - Frequency\n\n1. Daily.", [])}


@pytest.mark.parametrize(
    ("data", "cause"), [(b"%PDF-1.7", "is a PDF"), ("lhůta".encode("cp1250"), "not in UTF-8")]
)
def test_a_file_that_is_not_text_is_refused(tmp_path, data, cause):
    (tmp_path / "copy").write_bytes(data)
    with pytest.raises(CannotRun, match=cause):
        read_copy(tmp_path / "copy")


@pytest.mark.parametrize("edition", ["ema-2020", "cba-margin", "cba-vm"])
def test_every_clause_is_found_in_the_real_text(edition):
    if not ANNEXES.is_dir():
        pytest.skip("the annexes are not part of the project")
    suite = load_suite(edition)
    titles = {each.number: [each.title] for each in suite.manifest.clauses}
    for number, each in czech_of(suite).clauses.items():
        titles[number].append(each.title)
    found = passages(read_copy(ANNEXES / f"{edition}.txt"), titles)
    assert {n: each.doubts for n, each in found.items()} == {number: [] for number in titles}
