"""The JSON that every transport shares."""

import json
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from margin_conformance.adapters.messages import MAX_DEPTH, dumps, loads
from margin_conformance.adapters.replies import read_reply

VALUES = st.recursive(
    st.none()
    | st.booleans()
    | st.integers()
    | st.decimals(-(10**30), 10**30, places=25)
    | st.text('[]{}"\\aé😀'),
    lambda inner: st.lists(inner) | st.dictionaries(st.text('[]{}"\\a'), inner),
    max_leaves=10,
)


def depth(value):
    if isinstance(value, dict):
        value = list(value.values())
    return 1 + max(map(depth, value), default=0) if isinstance(value, list) else 0


def test_numbers_are_exact():
    numbers = loads(b"[0.1, 12345678901234567890.123456789012345678901, 7, 1E+3]")
    assert [type(each) for each in numbers] == [Decimal, Decimal, int, Decimal]
    assert dumps(numbers) == "[0.1,12345678901234567890.123456789012345678901,7,1E+3]"


@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(VALUES)
def test_the_depth_limit_is_exact_whatever_the_strings_hold(value):
    while depth(value) < MAX_DEPTH:
        value = [{}, value] if depth(value) else [value]
    assert loads(dumps(value)) == value
    with pytest.raises(ValueError, match="nested more than 64 deep"):
        loads(dumps([[], value]))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"-Infinity", "-Infinity is not a JSON number"),
        (b'{"a": {"b": 1, "b": 1}}', "'b' is repeated"),
        (b'"\xed\xa0\x80"', "not UTF-8 at byte 2"),
        (rb'{"\uDC00": 1}', "lone surrogate"),
        ('"\ud800"', "lone surrogate"),
        (b"9" * 1001, "more than 1,000 digits"),
        (b"1e99999999999999999999999", "more than 1,000 digits"),
        (b"[" * 100_000, "nested"),
        (b"{} {}", "Extra data"),
        (b"", "not JSON"),
    ],
    ids=lambda each: ascii(each)[:30],
)
def test_what_is_refused(data, cause):
    with pytest.raises(ValueError, match=cause):
        loads(data)


def test_a_surrogate_pair_and_an_escaped_backslash_are_sound():
    assert loads(rb'["\ud83d\ude00", "\\ud800"]') == ["😀", r"\ud800"]


def test_python_values_are_written_as_the_protocol_has_them():
    value = {"a": (date(2026, 3, 2), datetime(2026, 3, 2, 11, tzinfo=UTC)), "b": 0.1}
    assert json.loads(dumps(value)) == {"a": ["2026-03-02", "2026-03-02T11:00:00+00:00"], "b": 0.1}


@pytest.mark.parametrize("value", [float("nan"), Decimal("sNaN"), Decimal("-Inf"), {1}, {(): 1}])
def test_what_cannot_be_written(value):
    with pytest.raises(ValueError, match="JSON"):
        dumps([value])


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b'{"id": true, "result": 1}', "wrong id"),
        (b'{"id": "1", "result": 1}', "wrong id"),
        (b'{"id": null, "error": {"code": -32700, "message": "too long"}}', "too long"),
        (b'{"result": 1}', "no id"),
        (b'[{"id": 1, "result": 1}]', "not a JSON object"),
        (b'{"id": 1, "error": {"code": true}}', "integer code"),
        (b'{"id": 1, "error": null}', "integer code"),
    ],
)
def test_a_bad_envelope_is_a_fault(data, cause):
    assert cause in read_reply(data, 1).fault
