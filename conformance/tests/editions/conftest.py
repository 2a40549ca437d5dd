"""Editions that are installed for one test alone."""

import re
import sys
from importlib.metadata import EntryPoint
from itertools import count
from textwrap import dedent

import pytest
from typer.testing import CliRunner

from margin_conformance.cli import app
from margin_reference.registry import ENTRY_POINTS, installed

_numbers = count(1)
PARENT = "from margin_reference.editions.ema_2020 import Ema2020\n"


@pytest.fixture
def run():
    def run(*words):
        done = CliRunner().invoke(app, list(words), catch_exceptions=False)
        return done.exit_code, done.output

    return run


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Each has a name of its own, so that nothing that is remembered of it meets another test."""
    modules = []

    def install(code, files):
        name = f"trial{next(_numbers)}"
        features = tmp_path / name / "features" / name
        features.mkdir(parents=True)
        (tmp_path / name / "__init__.py").write_text(dedent(code))
        for file, text in files.items():
            (features / file).write_text(dedent(text))
        monkeypatch.syspath_prepend(tmp_path)
        entry = EntryPoint(name, f"{name}:HouseEdition", ENTRY_POINTS)
        monkeypatch.setitem(installed(), name, entry)
        modules.append(name)
        return name

    yield install
    for name in modules:
        sys.modules.pop(name, None)


@pytest.fixture
def variant(install):
    """Of ema-2020, from the body of its class and the rest of its edition.toml."""

    def variant(body="pass", listing="", format=2, **features):
        code = f"{PARENT}class HouseEdition(Ema2020):\n" + re.sub("(?m)^", "    ", dedent(body))
        head = f'format = {format}\ntitle = "House"\nbased_on = "ema-2020"\n'
        files = {f"{name}.feature": text for name, text in features.items()}
        return install(code, {"edition.toml": head + dedent(listing), **files})

    return variant


@pytest.fixture
def skeleton(install, run, tmp_path):
    """What `new-edition` writes for a text of its own, with each old text replaced by the new."""

    def skeleton(*changes):
        folder = tmp_path / f"written{next(_numbers)}"
        assert run("new-edition", "own", "--dir", str(folder))[0] == 0
        files = {p.name: p.read_text() for p in (folder / "marginspec_own").rglob("*.*")}
        for old, new in changes:
            assert any(old in text for text in files.values()), old
            files = {name: text.replace(old, new) for name, text in files.items()}
        return install(files.pop("__init__.py"), files)

    return skeleton


@pytest.fixture
def check(run):
    """The exit status, and each line without its file."""

    def check(edition):
        status, output = run("check", "--edition", edition)
        return status, [re.sub(r"^\S+:\d+: ", "", line) for line in output.splitlines()]

    return check
