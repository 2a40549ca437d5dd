"""A house edition's certificate tells the truth, and a broken edition stops no other."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

EXAMPLE = Path(__file__).parents[1] / "examples/house_edition"
PARENTS_RULES = """
from margin_conformance.reference_system import Reference

def system(question, params):
    if params:
        params["agreement"]["edition"] = "ema-2020"
    return Reference()(question, params)

def on_two(question, params):
    return Reference()(question, params) | {"editions": ["cba-vm", "house"]}
"""


@pytest.fixture
def house(tmp_path):
    features = tmp_path / "house_rules/features/house"
    shutil.copytree(EXAMPLE, features, ignore=shutil.ignore_patterns("*.py", "__pycache__"))
    shutil.copy(EXAMPLE / "rules.py", tmp_path / "house_rules/__init__.py")
    about = tmp_path / "house-1.dist-info"
    about.mkdir()
    (about / "METADATA").write_text("Name: house\nVersion: 1\n")
    (about / "entry_points.txt").write_text("[marginspec.editions]\nhouse=house_rules:HouseEdition")
    (tmp_path / "vendor.py").write_text(PARENTS_RULES)
    return features


def run(house, *words):
    folder = house.parents[2]
    return subprocess.run(
        [sys.executable, "-m", "margin_conformance", *words],
        cwd=folder,
        env=os.environ | {"PYTHONPATH": str(folder)},
        capture_output=True,
        text=True,
    )


def test_a_system_that_follows_the_parent_is_told_so(house, tmp_path):
    words = ("--edition", "house", "--seed", "1", "--json", "r.json", "--html", "r.html")
    done = run(house, "certify", "--python", "vendor:system", *words)
    assert "Follows the parent edition, ema-2020" in done.stdout, done.stderr
    [edition] = json.loads((tmp_path / "r.json").read_text())["editions"]
    assert [each["id"] for each in edition["causes"]] == ["follows-the-parent-edition"]
    assert "It shows an exclusive minimum." in (tmp_path / "r.html").read_text()
    assert run(house, "verify", "r.json").returncode == 0
    shutil.rmtree(tmp_path / "house-1.dist-info")
    assert run(house, "verify", "r.json").returncode == 3


def test_an_edition_that_fails_its_check_is_not_certified_and_stops_no_other(house):
    path = house / "2-6-minimum.feature"
    path.write_text(path.read_text().replace("@limb:", "@limb:no-such-", 1))
    alone = run(house, "certify", "--edition", "house")
    assert (alone.returncode, "does not pass `marginspec check" in alone.stderr) == (2, True)
    done = run(house, "certify", "--python", "vendor:on_two")
    assert done.stdout.splitlines()[-1] == "Conformant to cba-vm"
    assert "house was not run, as it does not pass" in done.stdout
    assert run(house, "certify", "--edition", "house", "--clause", "2(6)").returncode == 0
