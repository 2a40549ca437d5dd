"""Runs each `console` block of the README and the guides, and compares what it prints."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
BLOCK = re.compile(r"^( *)```console\n(.*?)^\1```", re.MULTILINE | re.DOTALL)
PAGES = [
    page
    for page in [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
    if BLOCK.search(page.read_text(encoding="utf-8"))
]


def transcript(page):
    for indent, block in BLOCK.findall(page.read_text(encoding="utf-8")):
        text = "\n".join(line.removeprefix(indent) for line in block.splitlines())
        for entry in re.split(r"^\$ ", text.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
            command, _, shown = entry.partition("\n")
            yield command, shown.strip("\n")


def matches(shown, printed):
    """`...` alone stands for any lines, and within a line for any text."""
    pattern = "".join(
        r"(?:.*\n)*?"
        if line.strip() == "..."
        else ".*".join(map(re.escape, line.split("..."))) + "\n"
        for line in map(str.rstrip, shown.splitlines())
    )
    lines = "".join(f"{line.rstrip()}\n" for line in printed.strip("\n").splitlines())
    return re.fullmatch(pattern, lines) is not None


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_commands_print_what_the_page_shows(page, tmp_path):
    (tmp_path / "conformance").mkdir()
    (tmp_path / "conformance/examples").symlink_to(ROOT / "conformance/examples")
    packages = tmp_path / ".packages"
    environment = {k: v for k, v in os.environ.items() if not k.startswith("PYTEST_")} | {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "PYTHONPATH": str(packages),
        # `pip install` goes to a folder of this test's own, and needs no network.
        "PIP_TARGET": str(packages),
        "PIP_UPGRADE": "1",
        "PIP_NO_DEPS": "1",
        "PIP_NO_INDEX": "1",
        "PIP_NO_BUILD_ISOLATION": "0",
    }
    for command, shown in transcript(page):
        installs = command.startswith("pip ")
        done = subprocess.run(
            ["bash", "-c", command],
            cwd=tmp_path,
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE if installs else subprocess.STDOUT,
            text=True,
            timeout=300,
        )
        printed = re.sub(r"(?m)^\d+ of \d+ cases asked\n", "", done.stdout)
        assert matches(shown, printed), f"$ {command}\n{printed[:2000]}\n[...]\n{printed[-2000:]}"
        assert shown or done.returncode == 0, f"$ {command}\n{done.stderr}"


def test_other_output_does_not_match():
    assert matches("a ... c\n...\nz", "a b c\nx\ny\nz\n")
    assert not matches("...\nConformant", "1 failed\nNot conformant\n")
    assert not matches("a", "a\nb\n")


def test_ci_calls_the_test_command_of_the_readme():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    (command,) = [line for line in readme.splitlines() if "[dev]" in line and "pytest" in line]
    assert command in (ROOT / ".ci/run").read_text().splitlines()
