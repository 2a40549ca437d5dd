"""Numbers and dates as people write them."""

from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from margin_conformance.book.dates import read_date
from margin_conformance.book.numbers import Ambiguous, from_binary, read_number


@pytest.mark.parametrize(
    ("written", "number", "mark"),
    [
        ("1234", "1234", None),
        ("1 234 567", "1234567", None),
        ("1\u202f234,5", "1234.5", "comma"),
        ("1'234.50", "1234.50", "point"),
        ("1,234,567", "1234567", "point"),
        ("1.234.567", "1234567", "comma"),
        ("1.234,567", "1234.567", "comma"),
        ("0,123", "0.123", "comma"),
        ("1234,567", "1234.567", "comma"),
        ("(1,234.00)", "-1234.00", "point"),
        ("−5,5", "-5.5", "comma"),
        ("400-", "-400", None),
        ("+.5", "0.5", "point"),
        ("1.0025E+02", "100.25", None),
        ("6e-05", "0.00006", None),
    ],
)
def test_numbers(written, number, mark):
    assert read_number(written) == (number, mark)


@pytest.mark.parametrize(
    "written",
    ["1,23,456", "12 34", "1.2.3", "--1", "(-1)", "1,", "NaN", "inf", "$5", "５", "1.23E+11", "-"],
)
def test_what_is_not_a_number(written):
    with pytest.raises(ValueError, match=r"not a number|lost digits"):
        read_number(written)


@settings(derandomize=True, database=None, max_examples=300, deadline=None)
@given(
    st.integers(-(10**9), 10**9),
    st.integers(0, 4),
    st.sampled_from([(",", "."), (".", ","), (" ", ","), (" ", "."), ("", ","), ("", ".")]),
)
def test_no_number_is_misread_in_any_convention(digits, places, marks):
    number = Decimal(digits).scaleb(-places)
    written = f"{number:,f}".translate(str.maketrans({",": marks[0], ".": marks[1]}))
    own = "point" if marks[1] == "." else "comma"
    try:
        read, proved = read_number(written)
    except Ambiguous as doubt:
        read, proved = doubt.meanings[own], None
    assert (Decimal(read), proved or own) == (number, own)


@pytest.mark.parametrize(
    ("binary", "shortest"),
    [(0.1, "0.1"), (1.005, "1.005"), (1e22, "1" + "0" * 22), (7.0, "7"), (1e-25, "0")],
)
def test_binary_numbers(binary, shortest):
    assert f"{from_binary(binary):f}" == shortest


@pytest.mark.parametrize(
    "written",
    [
        *("2026-03-02", "2026/3/2", "20260302", "2026-03-02 00:00:00", "2026Mar02"),
        *("2026-03-02 9:00", "2026-03-02T17:30:00+01:00", "2 mars 2026", "2. března 2026"),
        *("2. 3. 2026", "02.03.2026", "2 March 2026", "02-Mar-2026", "March 2, 2026"),
    ],
)
def test_dates(written):
    assert read_date(written) == ("2026-03-02", None)


def test_the_order_of_day_and_month():
    assert read_date("13/03/2026") == ("2026-03-13", "day-first")
    assert read_date("3/13/2026") == ("2026-03-13", "month-first")
    assert read_date("03/03/2026") == ("2026-03-03", None)
    with pytest.raises(Ambiguous):
        read_date("03/04/2026")


@pytest.mark.parametrize("written", ["2.3.26", "30.2.2026", "3.13.2026", "46083", "Monday"])
def test_what_is_not_a_date(written):
    with pytest.raises(ValueError, match="not a date"):
        read_date(written)
