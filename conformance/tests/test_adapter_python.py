"""`--python module:object`"""

from decimal import Decimal

import pytest

from margin_conformance.adapters.connect import connect
from margin_conformance.errors import CannotRun

VENDOR = """
import os, sys
from datetime import date
from decimal import Decimal
from margin_conformance.adapters import Refused

print("a banner")
not_callable = 1

class Engine:
    def __call__(self, question, params):
        print("chatter")
        os.write(1, b"chatter from C\\n")
        if question == "hang":
            while True:
                pass
        if question == "raise":
            raise eval(params["what"])
        return eval(params["what"])
"""


@pytest.fixture
def vendor(tmp_path, monkeypatch):
    (tmp_path / "vendor.py").write_text(VENDOR)
    (tmp_path / "broken.py").write_text("1 / 0")
    monkeypatch.chdir(tmp_path)


def test_results_follow_the_json_rules_and_prints_go_nowhere(vendor, capfd):
    with connect(python="vendor:Engine") as system:
        reply = system.ask("return", {"what": "[Decimal('1.10'), 0.1, date(2026, 3, 2), (1,)]"})
    assert reply.result == [Decimal("1.10"), Decimal("0.1"), "2026-03-02", [1]]
    assert capfd.readouterr() == ("", "")


def test_declining(vendor):
    with connect(python="vendor:Engine") as system:
        refused = system.ask("raise", {"what": "Refused('no price')"})
        unsupported = system.ask("raise", {"what": "NotImplementedError"})
    assert refused.error == {"code": 1, "message": "no price", "data": {"reason": "missing"}}
    assert unsupported.error["code"] == -32601


@pytest.mark.parametrize(
    ("question", "what", "cause"),
    [
        ("raise", "KeyError('rate')", "the system raised KeyError: 'rate'"),
        ("raise", "SystemExit(0)", "the system raised SystemExit: 0"),
        ("raise", r"ValueError('\ud800\nx')", r"ValueError: \ud800\nx"),
        ("return", "float('nan')", "NaN is not a JSON number"),
        ("return", "Decimal('NaN')", "NaN is not a JSON number"),
        ("return", "{1}", "type set cannot be written"),
        ("return", r"'\ud800'", "lone surrogate"),
        ("return", "os._exit(3)", "exited with status 3"),
        ("hang", "", "timed out"),
    ],
)
def test_a_fault_is_recorded_and_the_next_question_is_put(vendor, question, what, cause):
    with connect(python="vendor:Engine", timeout=0.5 if question == "hang" else 20) as system:
        reply = system.ask(question, {"what": what})
        assert cause in reply.fault
        assert "chatter from C" in reply.stderr
        assert ("vendor.py" in reply.stderr) == (question == "raise")
        assert system.ask("return", {"what": "1"}).result == 1


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("vendor", "MODULE:OBJECT"),
        ("absent:x", "No module named 'absent'"),
        ("vendor:absent", "no attribute 'absent'"),
        ("vendor:not_callable", "not_callable is not callable"),
        ("broken:x", "ZeroDivisionError"),
    ],
)
def test_what_cannot_be_loaded(vendor, name, cause):
    with pytest.raises(CannotRun, match=cause):
        connect(python=name)
