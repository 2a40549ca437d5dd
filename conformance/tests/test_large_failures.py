"""A large book that fails is cut down to its cause, and what is printed runs."""

from dataclasses import replace

import pytest

from margin_conformance.adapters.in_process import reference
from margin_conformance.certification.run import certify
from margin_conformance.generated.fixed import fixed_cases
from margin_conformance.generated.gherkin import as_feature
from margin_conformance.generated.shrinking import shrink
from margin_conformance.mistakes.catalogue import BY_ID, ask_variant, faulty_system
from margin_conformance.reports.model import Selection
from margin_conformance.reports.terminal import as_text
from margin_reference import ask


def large_book(edition):
    return next(c for c in fixed_cases(edition) if c.id.endswith("/bank/large-book"))


def statuses(system, path):
    return [case.status for case in certify(system, Selection(features=[str(path)])).cases]


@pytest.mark.parametrize(
    ("edition", "mistake", "transactions", "margin"),
    [
        ("cba-vm", "book-truncated", 1001, 0),
        ("ema-2020", "margin-truncated", 1, 101),
        ("cba-margin", "groups-truncated", 51, 0),
        ("ema-2020", "ids-case-folded", 2, 0),
        ("cba-vm", "equal-margin-merged", 1, 2),
        ("cba-margin", "rates-rounded", 1, 0),
    ],
)
def test_it_shrinks_to_what_the_fault_needs(edition, mistake, transactions, margin, tmp_path):
    case, asked = large_book(edition), []

    def fails(params):
        asked.append(len(params.get("transactions", [])))
        wrong = ask_variant([BY_ID[mistake]], "margin_call", params).result
        return wrong != ask("margin_call", params).result

    small = shrink(case, fails)
    assert len(small.get("transactions", [])) <= transactions
    assert len(small.get("margin", [])) == margin
    assert sum(size > 100 for size in asked) <= 40

    path = tmp_path / "small.feature"
    path.write_text(text := as_feature(replace(case, params=small), {}), encoding="utf-8")
    assert len(text.splitlines()) < 20 + 3 * min(transactions, 51)
    assert statuses(faulty_system([BY_ID[mistake]]), path) == ["failed"]
    assert statuses(reference(), path) == ["passed"]


def test_the_report_says_how_large_the_book_must_be_and_stays_short():
    selection = Selection(cases=[large_book("cba-vm").id])
    text = as_text(certify(faulty_system([BY_ID["book-truncated"]]), selection))
    assert "The book has 1,001 Transactions." in text
    assert "there are 1,000 more like it" in text
    assert "Reads only the first 1,000 Transactions" in text
    assert len(text.splitlines()) < 100


def test_a_book_that_was_not_cut_down_is_described_and_not_printed():
    lines = as_feature(large_book("ema-2020"), {}).splitlines()
    assert len(lines) == 2
    assert "2,000 Transactions and 120 items of Margin" in lines[0]
