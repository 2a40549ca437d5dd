"""House editions that were written against release 0.1.0, and conformed under it."""

import json
import os
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest

ARCHIVE = Path(__file__).parents[1] / "stored/0.1.0/editions.tar.xz"
#: The released example; a copy of cba-margin as a text of its own; one that sets `lacks`; and four
#: that between them override each name in the released guide.
EDITIONS = ("example", "text", "lacks", "annex", "book", "limits", "days")


@pytest.fixture(scope="module")
def marginspec(tmp_path_factory):
    folder = tmp_path_factory.mktemp("format-1")
    with tarfile.open(ARCHIVE) as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            (folder / member.name).parent.mkdir(parents=True, exist_ok=True)
            (folder / member.name).write_bytes(archive.extractfile(member).read())

    def marginspec(*words):
        command = [sys.executable, "-m", "margin_conformance", *words]
        environment = os.environ | {"PYTHONPATH": str(folder)}
        return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)

    return marginspec


@pytest.mark.parametrize("name", EDITIONS)
def test_it_still_certifies_and_so_passes_check(marginspec, name):
    done = marginspec("certify", "--edition", f"old-{name}", "--seed", "1")
    assert done.stdout.splitlines()[-1:] == [f"Conformant to old-{name}"], done.stderr


def test_what_it_could_not_know_is_a_warning_and_is_on_the_certificate(marginspec, tmp_path):
    done = marginspec("check", "--edition", "old-limits")
    assert done.returncode == 0
    assert "warning: the clause 2(6) needs a new `summary`" in done.stdout
    [left_out] = [line for line in done.stdout.splitlines() if "are left out" in line]
    assert "2(6)/cents-equal-minimum-for-b" in left_out
    report = tmp_path / "report.json"
    marginspec("certify", "--edition", "old-limits", "--clause", "2(6)", "--json", str(report))
    [edition] = json.loads(report.read_text())["editions"]
    assert (
        "since this variant was written" in edition["withdrawn"]["2(6)/cents-equal-minimum-for-b"]
    )


def test_the_reader_is_told_that_an_inherited_summary_is_the_parents(variant):
    from margin_conformance.suite.loader import load_suite

    edition = variant(listing='[withdrawn]\n"2(6)/equal-to-minimum-for-b" = "No."', format=1)
    manifest = load_suite(edition).manifest
    marked = [c.number for c in manifest.clauses if "describes ema-2020" in c.summary]
    assert marked == ["2(6)"]
    assert {p.clause for p in manifest.standing_terms if "describes ema-2020" in p.text} == {"2(6)"}
