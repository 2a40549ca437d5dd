"""A house variant lives in a package of its own, and states only what differs."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

EXAMPLE = Path(__file__).parents[1] / "examples/house_edition"


def run(folder, *words, module="margin_conformance"):
    environment = os.environ | {"PYTHONPATH": str(folder / "installed")}
    command = [sys.executable, "-m", module, *words]
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)


def install(folder):
    offline = ("--no-deps", "--no-index", "--no-build-isolation", "--upgrade")
    done = run(folder, "install", *offline, "--target", "installed", "./house", module="pip")
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("parent", ["cba-margin", "cba-vm"])
def test_the_package_installs_and_certifies_as_it_stands(tmp_path, parent):
    assert run(tmp_path, "new-edition", "house", "--from", parent).returncode == 0
    install(tmp_path)
    assert run(tmp_path, "check", "--edition", "house").returncode == 0
    done = run(tmp_path, "certify", "--edition", "house", "--seed", "1")
    assert done.stdout.splitlines()[-1] == "Conformant to house"


def test_another_cut_off_and_an_inclusive_minimum_take_under_40_lines(tmp_path):
    run(tmp_path, "new-edition", "house", "--from", "ema-2020")
    package = tmp_path / "house/marginspec_house"
    shutil.copy(EXAMPLE / "rules.py", package / "__init__.py")
    for path in [EXAMPLE / "edition.toml", *EXAMPLE.glob("*.feature")]:
        shutil.copy(path, package / "features/house")
    assert sum(len(p.read_text().splitlines()) for p in package.parent.rglob("*.py")) <= 40
    install(tmp_path)
    assert run(tmp_path, "check", "--edition", "house").returncode == 0
    over_a_pipe = ("--adapter", f'"{sys.executable}" -m margin_conformance serve')
    done = run(tmp_path, "certify", "--edition", "house", "--seed", "1", *over_a_pipe)
    assert done.stdout.splitlines()[-1] == "Conformant to house"

    # A system that passes the parent's rules off as the variant fails where the two differ.
    (tmp_path / "plain.py").write_text(
        "from margin_conformance.reference_system import Reference\n"
        "def system(question, params):\n"
        "    if params:\n"
        "        params['agreement']['edition'] = 'ema-2020'\n"
        "    return Reference()(question, params)\n"
    )
    words = ("--edition", "house", "--fresh", "0", "--python", "plain:system", "--json", "r.json")
    assert run(tmp_path, "certify", *words).returncode == 1
    cases = json.loads((tmp_path / "r.json").read_text())["cases"]
    assert {case["clause"] for case in cases if case["status"] != "passed"} == {
        "2(2)",
        "2(6)",
        "fixed",
    }


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        (("House Rules", "--from", "ema-2020"), "cannot be an edition's id"),
        (("cba-vm", "--from", "ema-2020"), "already installed"),
        (("house", "--from", "ema-2004"), "there is no edition 'ema-2004'"),
        (("house", "--from", "ema-2020", "--dir", "."), "already in use"),
    ],
)
def test_a_slip_is_named_and_nothing_is_overwritten(tmp_path, words, complaint):
    (tmp_path / "pyproject.toml").write_text("mine")
    done = run(tmp_path, "new-edition", *words)
    assert (done.returncode, complaint in done.stderr) == (2, True)
    assert [(p.name, p.read_text()) for p in tmp_path.iterdir()] == [("pyproject.toml", "mine")]


def test_a_broken_package_stops_only_its_own_edition(tmp_path):
    run(tmp_path, "new-edition", "house", "--from", "ema-2020")
    (tmp_path / "house/marginspec_house/__init__.py").write_text("class (")
    install(tmp_path)
    done = run(tmp_path, "certify", "--edition", "house")
    assert (done.returncode, "house cannot be loaded: SyntaxError" in done.stderr) == (2, True)
    words = ("--edition", "ema-2020", "--clause", "1(4)", "--reading", "ratio-reach=both")
    assert run(tmp_path, "certify", *words).returncode == 0
    run(tmp_path, "init", "ema-2020", "book")
    done = run(tmp_path, "call", "book", "--date", "2026-03-02", "--what-if")
    assert (done.returncode, "house cannot apply" in done.stdout) == (0, True)


def test_a_variant_of_a_variant_needs_its_parent_whole(tmp_path):
    run(tmp_path, "new-edition", "house", "--from", "cba-vm")
    (tmp_path / "house/marginspec_house/features/house/1.feature").write_text("stray")
    install(tmp_path)
    assert run(tmp_path, "new-edition", "branch", "--from", "house").returncode == 0
    assert "marginspec-house>=" in (tmp_path / "branch/pyproject.toml").read_text()
    done = run(tmp_path, "check", "branch/marginspec_branch/features/branch")
    assert (done.returncode, "house/1.feature:1: is not Gherkin" in done.stdout) == (1, True)
