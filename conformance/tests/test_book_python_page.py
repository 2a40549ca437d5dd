"""The examples on the page about the Python interface."""

import os
import re
import sys
from pathlib import Path

from margin_conformance import api

PAGE = (Path(__file__).parents[2] / "docs/python.md").read_text(encoding="utf-8")


def test_the_examples_hold(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    names = {}
    exec("\n".join(re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)), names)
    assert names["stale"].file.endswith("rates.csv")


def test_every_public_name_is_on_the_page():
    assert [name for name in api.__all__ if not re.search(rf"\b{name}\b", PAGE)] == []
