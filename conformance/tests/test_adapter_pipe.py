"""Real child processes that misbehave."""

import os
import shlex
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from margin_conformance.adapters import child, pipe
from margin_conformance.adapters.connect import connect
from margin_conformance.errors import CannotRun
from margin_conformance.grading import judge
from margin_conformance.suite.cases import Case

MISBEHAVING = Path(__file__).parent / "systems" / "misbehaving.py"
FACTS = {"agreement": {"edition": "ema-2020", "base_currency": "EUR"}}
CALM = {"agreement": {"edition": "calm"}}
CASE = Case("case", "ema-2020", "1(1)", "margin_call", FACTS, {})
EXPECTED = {"groups": [{"group": "derivatives", "net_exposure": "100"}]}
posix = pytest.mark.skipif(os.name != "posix", reason="needs signals")


@pytest.fixture(params=sorted({child.POLLS, False}))
def either_wait(request, monkeypatch):
    """A thread does the waiting on Windows, which is tried everywhere."""
    monkeypatch.setattr(child, "POLLS", request.param)


def command(how):
    return f'"{sys.executable}" -S "{MISBEHAVING}" "{how}"'


def is_running(pid):
    try:
        os.kill(pid, 0)
        stat = Path(f"/proc/{pid}/stat")
        return not Path("/proc/self").exists() or ") Z " not in stat.read_text()
    except OSError:
        return False


def all_end(pids):
    deadline = time.monotonic() + 10
    while any(map(is_running, pids)) and time.monotonic() < deadline:
        time.sleep(0.01)
    return not any(map(is_running, pids))


@pytest.mark.parametrize(
    ("how", "cause"),
    [
        ("hang", "timed out: no reply in 0.4 s"),
        ("endless flood", "timed out"),
        ("endless blank lines", "timed out"),
        ("no line end", "wrote this with no line end"),
        ("crash", "exited with status 1"),
        ("exit", "exited with status 0"),
        pytest.param("killed", "killed by signal SIGKILL", marks=posix),
        ("closes output", "closed its standard output"),
        ("banner", r"not JSON (Expecting value at character 1): \x1b[2JAcme 4.2 ready"),
        ("invalid bytes", r"not UTF-8 at byte 1: \xff\xfe\x80"),
        ("endless line", "larger than the limit of 16 MiB"),
        ("wrong id", "wrong id (the request's was 2)"),
        ("nan", "NaN is not a JSON number"),
        ("repeated key", "the key 'result' is repeated"),
        ("surrogate", "lone surrogate"),
        ("deep", "nested more than 64 deep"),
        ("both", "both a result and an error"),
        ("neither", "neither a result nor an error"),
        ("no code", "without an integer code"),
    ],
)
def test_a_fault_is_recorded_and_the_process_restarted(how, cause, either_wait):
    timeout = 0.4 if cause.startswith(("timed out", "wrote")) else 20
    with connect(adapter=command(how), timeout=timeout) as system:
        before = system.ask("describe").result["pids"]
        reply = system.ask("margin_call", FACTS)
        outcome = judge(CASE, reply, EXPECTED)
        assert outcome.status == "errored"
        assert cause in outcome.cause
        assert "last words" in reply.stderr or how == "endless flood"
        assert 0 < len(reply.stderr) <= 4096
        assert system.ask("describe").result["pids"] != before
        assert judge(CASE, system.ask("margin_call", CALM), EXPECTED).status == "passed"


@pytest.mark.parametrize(
    ("how", "status"),
    [
        ("sound", "passed"),
        ("windows", "passed"),
        ("flood", "passed"),
        ("numbers", "passed"),
        ("numbers just too far", "failed"),
        ("missing group", "failed"),
        ("extra group", "failed"),
        ("refuses", "failed"),
        ("null result", "errored"),
        ("empty result", "errored"),
        ("nan as text", "errored"),
        ("fails", "errored"),
        ("true id", "errored"),
        ("unsupported", "unsupported"),
    ],
)
def test_the_outcome(how, status):
    with connect(adapter=command(how)) as system:
        assert judge(CASE, system.ask("margin_call", FACTS), EXPECTED).status == status


def test_the_timeout_covers_a_blocked_write(either_wait):
    with connect(adapter=command("deaf"), timeout=0.3) as system:
        system.ask("describe")
        reply = system.ask("margin_call", FACTS | {"padding": "x" * 2_000_000})
    assert "did not read the question" in reply.fault


@pytest.mark.parametrize("how", ["sound", "crash", "banner", "wrong id"])
def test_a_question_that_was_foreseen_keeps_its_own_reply(how, either_wait):
    with connect(adapter=command(how)) as system:
        system.foresee("margin_call", FACTS)
        assert judge(CASE, system.ask("margin_call", CALM), EXPECTED).status == "passed"
        system.foresee("margin_call", CALM)
        assert (system.ask("margin_call", FACTS).fault is None) == (how == "sound")
        assert judge(CASE, system.ask("margin_call", CALM), EXPECTED).status == "passed"


def test_a_question_that_was_foreseen_and_never_put_answers_no_other():
    with connect(adapter=command("sound")) as system:
        system.foresee("margin_call", FACTS)
        system.ask("margin_call", CALM)
        assert "pids" in system.ask("describe").result


def test_a_slow_start_is_allowed_for_and_so_is_the_restart():
    with connect(adapter=command("slow start"), timeout=0.3) as system:
        assert system.ask("describe").fault is None
        assert system.ask("margin_call", FACTS).fault
        assert system.ask("describe").fault is None


def test_a_system_that_never_starts_is_allowed_for_only_once(monkeypatch):
    monkeypatch.setattr(pipe, "START_ALLOWANCE", 0.3)
    with connect(adapter=command("hang"), timeout=0.1) as system:
        faults = [system.ask("margin_call", FACTS).fault for _ in range(2)]
    assert "in 0.4 s" in faults[0]
    assert "in 0.1 s" in faults[1]


def test_an_exit_before_any_question_keeps_standard_error():
    with connect(adapter=f'"{sys.executable}" -c "raise SystemExit(\'no licence\')"') as system:
        reply = system.ask("describe")
    assert reply.fault == "the system exited with status 1 before it replied"
    assert reply.stderr == "no licence"


def test_the_size_limit_is_adjustable():
    with connect(adapter=command("sound"), max_reply_bytes=100) as system:
        assert "limit of 100 bytes" in system.ask("margin_call", FACTS).fault


@posix
@pytest.mark.parametrize(
    ("how", "timeout", "cause"),
    [("hang with a grandchild", 0.5, "timed out"), ("exit with a grandchild", 30, "status 4")],
)
def test_a_fault_leaves_no_process(how, timeout, cause, either_wait):
    with connect(adapter=command(how), timeout=timeout) as system:
        system.ask("describe")
        reply = system.ask("margin_call", FACTS)
        assert cause in reply.fault
        assert all_end([int(pid) for pid in reply.stderr.split()[-2:]])


@posix
def test_closing_leaves_no_process(monkeypatch):
    monkeypatch.setattr(pipe, "EXIT_ALLOWANCE", 0.05)
    with connect(adapter=command("will not leave")) as system:
        pids = system.ask("describe").result["pids"]
        assert all(map(is_running, pids))
    assert all_end(pids)


@posix
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_the_death_of_the_harness_leaves_no_process(name):
    harness = f"""
import signal
from margin_conformance.adapters.connect import connect
signal.signal(signal.SIGINT, signal.default_int_handler)
system = connect(adapter={command("will not leave")!r}, timeout=60)
print(*system.ask("describe").result["pids"], flush=True)
system.ask("margin_call", {FACTS})
"""
    with subprocess.Popen(
        [sys.executable, "-c", harness], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    ) as process:
        pids = [int(pid) for pid in process.stdout.readline().split()]
        assert len(pids) == 2
        process.send_signal(getattr(signal, name))
    assert all_end(pids)


def test_a_pipe_does_not_wait_for_heavy_imports():
    script = f"""
import sys
from margin_conformance.adapters.connect import connect
connect(adapter={command("sound")!r}).close()
print([name for name in ("pydantic", "margin_reference", "httpx") if name in sys.modules])
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"


def test_a_command_is_split_without_a_shell():
    words = ["no-such-program", "a b", "$HOME", "#1", "*", "|", "x"]
    assert pipe.split_command("no-such-program 'a b' $HOME #1 * | x", windows=False) == words
    assert pipe.split_command(shlex.join(words), windows=False) == words
    on_windows = pipe.split_command(r'"C:\Program Files\x.exe" C:\O' "'Neill", windows=True)
    assert on_windows == [r"C:\Program Files\x.exe", r"C:\O'Neill"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"adapter": "no-such-program"}, "cannot start no-such-program"),
        ({"adapter": " "}, "needs a command"),
        ({"adapter": 'a "b'}, "no closing quotation"),
        ({"adapter": "a", "python": "b:c"}, "not --adapter and --python"),
        ({"headers": ["A: b"]}, "--header needs --url"),
        ({"timeout": 0}, "positive"),
        ({"timeout": float("nan")}, "positive"),
    ],
)
def test_what_cannot_be_connected(options, cause):
    with pytest.raises(CannotRun, match=cause):
        connect(**options)
