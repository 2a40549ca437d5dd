"""A cached suite is used only while it is exactly what its files would compile to."""

import sys

import pytest

from margin_conformance.suite.cache import Cache
from margin_conformance.suite.loader import folder_of, load_suite, read_edition


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    (tmp_path / "edition").mkdir()
    (tmp_path / "edition/1.feature").write_text("one")
    Cache(tmp_path / "edition").write("kept")
    assert Cache(tmp_path / "edition").read() == "kept"
    return tmp_path / "edition"


@pytest.mark.parametrize("name", ["1.feature", "2.feature", "edition.toml"])
def test_a_changed_or_added_file_ends_it(folder, name):
    (folder / name).write_text("two")
    assert Cache(folder).read() is None
    assert Cache(folder).has_room()


def test_there_is_no_room_beside_a_current_entry_or_without_a_folder(folder, monkeypatch):
    assert not Cache(folder).has_room()
    assert Cache(folder).beside("more").has_room()
    monkeypatch.setenv("XDG_CACHE_HOME", str(folder / "1.feature"))
    assert not Cache(folder).beside("more").has_room()


def test_a_damaged_entry_is_passed_over(folder):
    (entry,) = (folder.parent / "cache/marginspec").iterdir()
    entry.write_bytes(entry.read_bytes().replace(b"kept", b"lost"))
    assert Cache(folder).read() is None


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX modes")
def test_a_folder_that_others_can_write_is_not_trusted(folder):
    (folder.parent / "cache/marginspec").chmod(0o777)
    assert Cache(folder).read() is None


def test_the_suite_is_the_same_with_it_and_without(folder, monkeypatch):
    compiled = read_edition("cba-vm", folder_of("cba-vm"))
    load_suite.__wrapped__("cba-vm")
    assert Cache(folder_of("cba-vm")).read() == compiled
    monkeypatch.setenv("XDG_CACHE_HOME", str(folder / "1.feature"))  # no folder can be made there
    assert load_suite.__wrapped__("cba-vm") == compiled
