"""Times `certify --jobs` on a system that takes 50 ms over each question."""

import hashlib
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

MARGINSPEC = [sys.executable, "-m", "margin_conformance"]


def _kept(folder: Path, request: bytes) -> Path:
    asked = json.loads(request)
    question = json.dumps([asked["method"], asked.get("params")], sort_keys=True)
    return folder / hashlib.sha256(question.encode()).hexdigest()


def be_slow(folder: Path) -> None:
    """It waits, as for a remote engine, and so does not compete with the harness for two cores."""
    for request in sys.stdin.buffer:
        time.sleep(0.05)
        reply = json.loads(_kept(folder, request).read_bytes()) | {"id": json.loads(request)["id"]}
        print(json.dumps(reply), flush=True)


def prepare(folder: Path) -> int:
    path = folder / "questions.jsonl"
    export = [*MARGINSPEC, "export", str(path), "--seed", "1", "--include", "all"]
    subprocess.run(export, check=True, capture_output=True)
    requests = path.read_bytes()
    replies = subprocess.check_output([*MARGINSPEC, "serve"], input=requests).splitlines()
    for request, reply in zip(requests.splitlines(), replies, strict=True):
        _kept(folder, request).write_bytes(reply)
    return len(replies)


def seconds(folder: Path, jobs: int) -> float:
    adapter = f'"{sys.executable}" "{__file__}" "{folder}"'
    command = [*MARGINSPEC, "certify", "--adapter", adapter, "--seed", "1", "--jobs", str(jobs)]
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        print(f"{prepare(Path(name)):,} distinct questions")
        one, eight = seconds(Path(name), 1), seconds(Path(name), 8)
    print(f"--jobs 1 {one:6.1f} s\n--jobs 8 {eight:6.1f} s\n{one / eight:.1f} times as fast")


if __name__ == "__main__":
    be_slow(Path(sys.argv[1])) if sys.argv[1:] else main()
