"""Putting a built site into a folder, and serving it."""

import threading
import urllib.request

import pytest

from margin_conformance.errors import CannotRun
from margin_conformance.site.folder import check_replaceable, replace_contents
from margin_conformance.site.preview import Preview


def small_site(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(name)
    return folder


def test_a_build_replaces_an_earlier_one(tmp_path):
    target = tmp_path / "new" / "site"
    replace_contents(target, small_site(tmp_path / "one", "index.html", "old/page.html"))
    replace_contents(target, small_site(tmp_path / "two", "index.html", "new/page.html"))
    assert sorted(p.name for p in target.iterdir()) == [
        ".marginspec-site.json",
        "index.html",
        "new",
    ]


@pytest.mark.parametrize("built_before", [False, True])
@pytest.mark.parametrize("name", ["notes.txt", ".hidden", "old/notes.txt"])
def test_a_folder_that_holds_anything_else_is_left_alone(tmp_path, built_before, name):
    site, target = small_site(tmp_path / "site", "old/page.html"), tmp_path / "target"
    if built_before:
        replace_contents(target, site)
    before = sorted(small_site(target, name).rglob("*"))
    with pytest.raises(CannotRun, match="not from an earlier build"):
        replace_contents(target, site)
    assert sorted(target.rglob("*")) == before


def test_a_link_within_an_earlier_build_is_not_followed(tmp_path):
    site, target = small_site(tmp_path / "site", "index.html"), tmp_path / "target"
    replace_contents(target, site)
    (target / "index.html").unlink()
    (target / "index.html").symlink_to(site / "index.html")
    with pytest.raises(CannotRun, match=r"holds index\.html"):
        replace_contents(target, site)


def test_a_file_is_no_place_for_the_site(tmp_path):
    for path in (small_site(tmp_path, "file") / "file", tmp_path / "file" / "below"):
        with pytest.raises(CannotRun, match="file is not a folder"):
            check_replaceable(path)


def test_the_preview_serves_the_site_and_reports_a_port_in_use(tmp_path):
    with Preview(0) as preview:
        with pytest.raises(CannotRun, match="cannot listen on port"):
            Preview(preview.server_port)
        site = small_site(tmp_path, "index.html")
        threading.Thread(target=preview.show, args=[site], daemon=True).start()
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(preview.address) as reply:
            assert reply.read() == b"index.html"
        preview.shutdown()
