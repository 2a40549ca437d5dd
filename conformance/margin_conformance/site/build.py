"""From the installed editions to a folder of HTML, by way of a temporary MkDocs project."""

import importlib.util
import json
import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from ..caveat import caveat
from ..errors import CannotRun
from ..suite.loader import FEATURES, edition_ids, folder_of, load_suite
from .annex_text import read_copy
from .calculator.downloads import Unavailable
from .calculator.runtime import write_runtime
from .editions import Edition
from .navigation import navigation
from .pages import Contents, generated_pages, home_page, rehearse, standing_terms_page
from .reviews import Reviews, read_marks

# docs/ and mkdocs.yml stand beside features/, in a checkout and in the wheel alike.
SOURCES = FEATURES.parent


def _require_mkdocs() -> None:
    if not all(map(importlib.util.find_spec, ("mkdocs", "material"))):
        raise CannotRun('the site needs the docs extra: pip install "marginspec[docs]"')


def write_project(project: Path, site: Contents) -> None:
    docs = shutil.copytree(
        SOURCES / "docs", project / "docs", copy_function=shutil.copyfile, dirs_exist_ok=True
    )
    written = [path.relative_to(docs).as_posix() for path in docs.rglob("*.md")]
    pages = generated_pages(site)
    for path, complete in (("index.md", home_page), ("standing-terms.md", standing_terms_page)):
        pages[path] = complete((docs / path).read_text(encoding="utf-8"), site)
    for path, text in pages.items():
        (docs / path).parent.mkdir(exist_ok=True)
        (docs / path).write_text(text, encoding="utf-8")
    settings = (SOURCES / "mkdocs.yml").read_text(encoding="utf-8")
    menu = navigation(site.editions, written, [path for path in pages if "--" in path])
    for name, value in (("nav", menu), ("copyright", caveat())):
        settings += f"\n{name}: {json.dumps(value, ensure_ascii=False)}\n"
    (project / "mkdocs.yml").write_text(settings, encoding="utf-8")


def run_mkdocs(project: Path) -> Path:
    """Build strictly, so that a dead link or anchor is an error. Returns the site's folder."""
    done = subprocess.run(
        [sys.executable, "-m", "mkdocs", "build", "--strict", "--site-dir", "site"],
        cwd=project,
        env=os.environ | {"NO_MKDOCS_2_WARNING": "1", "NO_COLOR": "1", "PYTHONUTF8": "1"},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if done.returncode:
        lines = [each for each in done.stdout.splitlines() if each and not each.startswith("INFO")]
        raise CannotRun("\n  ".join(["the site is not built, because MkDocs reports:", *lines]))
    return project / "site"


def _editions() -> tuple[list[Edition], dict[str, str]]:
    """Those that can be shown, and why not the rest. One of this project's own must be sound."""
    editions, left_out = [], {}
    for name in edition_ids():
        is_own = (FEATURES / name).is_dir()
        try:
            edition = Edition(load_suite(name))
            if not is_own:
                rehearse(edition)
            editions.append(edition)
        except Exception as error:  # another package's code, which must not take the rest down
            if is_own:
                raise
            known = isinstance(error, CannotRun)
            left_out[name] = str(error) if known else f"{type(error).__name__}: {error}"
    return editions, left_out


def _annex_notes(edition: Edition) -> Iterator[str]:
    numbers, words = [clause.number for clause in edition.manifest.clauses], edition.words or {}
    yield f"{edition.id}: found {len(words)} of {len(numbers)} clauses in your copy."
    if absent := [each for each in numbers if each not in words]:
        advice = "" if words else " Is it a copy of this annex?"
        yield f"{edition.id}: could not find {', '.join(absent)}.{advice}"
    for number, passage in words.items():
        yield from (f"{edition.id} {number}: {doubt}" for doubt in passage.doubts)


def _review_note(reviews: Reviews) -> str:
    agreed, disputed, changed, gone = (
        len(reviews.that_are(state)) for state in ("agreed", "disputed", "changed", "gone")
    )
    return (
        f"Reviews: {agreed} agreed, {disputed} disputed, {changed} changed since they were "
        f"reviewed, and {gone} no longer on the site."
    )


@contextmanager
def built_site(
    annexes: Mapping[str, Path] | None = None,
    reviews: Iterable[Path] = (),
    note: Callable[[str], None] = lambda _: None,
) -> Iterator[tuple[Path, int]]:
    """A temporary folder that holds the site, and the number of cases that passed for it."""
    _require_mkdocs()
    for name in annexes or {}:
        folder_of(name)
    copies = {name: read_copy(path) for name, path in (annexes or {}).items()}
    marks = [mark for path in reviews for mark in read_marks(path)]
    editions, left_out = _editions()
    for name, reason in left_out.items():
        note(f"{name} is left out of the site: {reason}")
    for edition in (each for each in editions if each.id in copies):
        edition.take_words_from(copies[edition.id])
        for line in _annex_notes(edition):
            note(line)
    if any(edition.words for edition in editions):
        note("This site now holds the annex's own words, which belong to its publisher.")
    reviewed, unavailable = Reviews(editions, marks), ""
    if marks:
        note(_review_note(reviewed))
    with TemporaryDirectory(prefix="marginspec-site-") as name:
        project = Path(name)
        try:
            if not write_runtime(project / "docs/assets/runtime", [each.id for each in editions]):
                note("Node.js could not precompile the calculator, so it will be slow to start.")
        except Unavailable as error:
            unavailable = str(error)
            note(f"The site's calculator will not work: {error}")
        write_project(project, Contents(editions, reviewed, unavailable, left_out))
        yield run_mkdocs(project), sum(len(edition.run) for edition in editions)
