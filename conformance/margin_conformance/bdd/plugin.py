"""The pytest options. Every pytest run loads this module, so it imports nothing heavy."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import pytest

FEATURES = str(Path(__file__).with_name("features.py"))
_binding_ours = False


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("marginspec")
    group.addoption(
        "--marginspec",
        metavar="MODULE:OBJECT",
        help="also run the margin annexes' features on this Python callable",
    )
    group.addoption(
        "--marginspec-edition", metavar="ID", action="append", default=[], help="only this edition"
    )
    group.addoption(
        "--marginspec-reading",
        metavar="ID=OPTION",
        action="append",
        default=[],
        help="demand this option of a reading",
    )


def pytest_configure(config: pytest.Config) -> None:
    if config.getoption("marginspec") and FEATURES not in config.args:
        config.args.append(FEATURES)


@contextmanager
def binding_our_features() -> Iterator[None]:
    """The hook below is not told whose feature a tag is in."""
    global _binding_ours
    _binding_ours = True
    try:
        yield
    finally:
        _binding_ours = False


@pytest.hookimpl(tryfirst=True, optionalhook=True)
def pytest_bdd_apply_tag(tag: str) -> bool | None:
    """Our tags are data. As marks they would be unknown, which --strict-markers forbids."""
    return _binding_ours or None
