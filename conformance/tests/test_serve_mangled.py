"""Whatever `serve` is sent, it gives a result or a clear error, and never an internal one."""

import copy
import io
from decimal import Decimal
from functools import cache

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from margin_conformance.adapters.messages import loads, request
from margin_conformance.reference_system import Reference
from margin_conformance.server.stdio import serve_lines
from margin_conformance.suite.loader import edition_ids, load_suite

seeded = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=300,
    suppress_health_check=[HealthCheck.too_slow],
)
GONE = object()
ODD_VALUES = [
    *(GONE, None, True, 0, -1, 10**30, Decimal("0.5"), [], {}, [None], [[]], {"A": {}}, {"": ""}),
    *("", "0", "-1", "NaN", "1e9", "9" * 20, "0." + "0" * 19 + "1", "0%", "-100%", "9" * 20 + "%"),
    *("A", "B", "third_party", "all", "named", "each", "XAU", "JPY", "ZZ", "\x00", "ema-2020"),
    *("cba-margin", "cba-vm", "1900-01-01", "2199-12-31", "2026-02-30", "2199-12", "24:00"),
    *("2199-12-31T23:59:59-23:59", "1900-01-01T00:00:00+23:59", "2026-03-02T11:00:00"),
]


@cache
def cases_by_question():
    found = {}
    for edition in edition_ids():
        for case in load_suite(edition).cases:
            found.setdefault(case.question, []).append(case)
    return list(found.values())


CASES = st.deferred(lambda: st.sampled_from(cases_by_question()).flatmap(st.sampled_from))


def places(value):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from places(value[key])


def replies_to(data):
    """Each reply is checked, and so is that the next line is still answered."""
    output = io.BytesIO()
    lines = io.BytesIO(data + b"\n" + request("next", "describe", None).encode())
    serve_lines(Reference(), lines, output)
    *replies, last = map(loads, output.getvalue().splitlines())
    assert last["id"] == "next"
    for reply in replies:
        if "result" not in reply:
            assert reply["error"]["code"] in (1, -32700, -32600, -32601, -32602), reply
            assert reply["error"]["message"]
    return replies


@seeded
@given(CASES, st.data())
def test_a_line_with_bytes_spliced_in(case, data):
    line = request(1, case.question, case.params).encode()
    start = data.draw(st.integers(0, len(line)))
    end = start + data.draw(st.integers(0, 30))
    pieces = st.sampled_from([b'"', b"\\", b"{", b"]", b",", b"NaN", b"1e999999", rb"\ud800"])
    spliced = line[:start] + data.draw(pieces | st.binary(max_size=5)) + line[end:]
    assert len(replies_to(spliced)) <= spliced.count(b"\n") + 1


@seeded
@given(CASES, st.data())
def test_a_question_with_mangled_facts(case, data):
    params = copy.deepcopy(case.params)
    for _ in range(data.draw(st.integers(1, 2))):
        found = list(places(params))
        if not found:
            break
        holder, key = found[data.draw(st.integers(0, len(found) - 1))]
        value = data.draw(st.sampled_from(ODD_VALUES + [each[name] for each, name in found]))
        if value is GONE:
            del holder[key]
        else:
            holder[key] = copy.deepcopy(value)
    [reply] = replies_to(request(1, case.question, params).encode())
    assert reply["id"] == 1
