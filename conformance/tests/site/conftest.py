"""One full build for all the tests here, with three outside editions, a copy and reviews."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from filelock import FileLock

MARKUP = "</title><img src=x> *not* [a link](nowhere.md) | {{ 1 + 1 }} {: .x }"


def mark(item, verdict, name, text, day=1):
    about = {"item": item, "verdict": verdict, "name": name, "comment": MARKUP, "text": text}
    return about | {"date": f"2026-03-0{day}T12:00:00Z"}


def reviews(*marks):
    return json.dumps({"kind": "marginspec-reviews", "format": 1, "marks": marks})


FILES = {
    "house-1.dist-info/METADATA": "Metadata-Version: 2.1\nName: house\nVersion: 1\n",
    "house-1.dist-info/entry_points.txt": "[marginspec.editions]\nhouse = house:House\n"
    "broken = house:Absent\nemir-vm = marginspec_emir_vm:EmirVm\n",
    "house/__init__.py": "from margin_reference.editions.ema_2020 import Ema2020 as House\n",
    "house/features/house/edition.toml": f"""
        format = 1
        title = "{MARKUP}"
        defects = [{{ clause = "7", text = "{MARKUP}" }}]
        terms = [{{ english = "{MARKUP}", clause = "7", meaning = "{MARKUP}" }}]
        [[clauses]]
        number = "7"
        title = "{MARKUP}"
        summary = "{MARKUP}"
        limbs = [{{ id = "call", cite = "7", provides = "{MARKUP}" }}]
    """,
    "house/features/house/7.feature": f"""
        @clause:7
        Feature: {MARKUP}
          @id:call @limb:call
          Scenario: {MARKUP}
            {MARKUP}

            Given an agreement in EUR
            And a derivative "{MARKUP}" worth EUR 5 to Party A
            When margin is calculated
            Then Party B must transfer EUR 5 to Party A
    """,
    "copy.txt": f"(1) General Principles. Quinces {MARKUP}\n\n(2) Scope of Annex. Medlars.",
    "one.json": reviews(
        mark("house/7 summary", "disputed", "First", f"{MARKUP} {MARKUP}"),
        mark("ema-2020/3 summary", "agreed", MARKUP, "Substitution Walnuts may be swapped."),
    ),
    "two.json": reviews(
        mark("house/7 summary", "agreed", "First", f"{MARKUP} {MARKUP}", day=2),
        mark("ema-2020/3/withdrawn example", "disputed", "Second", "Gone."),
    ),
}


def build(folder):
    shutil.copytree(Path(__file__).parents[2] / "examples/emir_vm", folder, dirs_exist_ok=True)
    for name, text in FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    words = (
        "docs build --site-dir out --annex ema-2020=copy.txt --reviews two.json --reviews one.json"
    )
    done = subprocess.run(
        [sys.executable, "-m", "margin_conformance", *words.split()],
        cwd=folder,
        env=os.environ | {"PYTHONPATH": str(folder)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    pytest.importorskip("material")
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    folder = shared / "built-site"
    with FileLock(shared / "built-site.lock"):
        if not (folder / "printed.txt").exists():
            printed = build(folder)
            (folder / "printed.txt").write_text(printed)
    printed = (folder / "printed.txt").read_text()
    return SimpleNamespace(site=folder / "out", printed=printed, markup=MARKUP)


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium")):
        pytest.skip("needs chromium on PATH")
    api = pytest.importorskip("playwright.sync_api")
    api.expect.set_options(timeout=60_000)
    with api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def visit(built, browser):
    """Opens a page from the folder. A script's error, or any use of the network, fails the test."""
    context, problems = browser.new_context(viewport={"width": 1300, "height": 900}), []
    context.set_default_timeout(60_000)
    context.route(
        lambda url: url.startswith(("http", "ws")),
        lambda route: (problems.append(route.request.url), route.abort()),
    )

    def visit(path):
        page = context.new_page()
        page.on("pageerror", lambda error: problems.append(error))
        page.goto(f"{built.site.as_uri()}/{path}")
        return page

    yield visit
    context.close()
    assert problems == []


@pytest.fixture
def saved():
    """The text of the file that a button saves."""

    def saved(page, button):
        with page.expect_download() as download:
            page.get_by_role("button", name=button).click()
        return Path(download.value.path()).read_text(encoding="utf-8")

    return saved


@pytest.fixture
def upload():
    def upload(page, text):
        file = {"name": "given.json", "mimeType": "application/json", "buffer": text.encode()}
        page.locator("input[type=file]").set_input_files(file)

    return upload


@pytest.fixture
def runtime(built):
    if not (built.site / "assets/runtime/python.js").exists():
        pytest.skip(built.printed)
