"""From the installed editions to a folder of HTML, by way of a temporary MkDocs project."""

import importlib.util
import json
import os
import shutil
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from ..errors import CannotRun
from ..suite.loader import FEATURES, edition_ids, load_suite
from .editions import Edition
from .navigation import navigation
from .pages import generated_pages, home_page

# docs/ and mkdocs.yml stand beside features/, in a checkout and in the wheel alike.
SOURCES = FEATURES.parent


def _require_mkdocs() -> None:
    if not all(map(importlib.util.find_spec, ("mkdocs", "material"))):
        raise CannotRun('the site needs the docs extra: pip install "marginspec[docs]"')


def write_project(project: Path, editions: Sequence[Edition]) -> None:
    docs = shutil.copytree(SOURCES / "docs", project / "docs", copy_function=shutil.copyfile)
    written = [path.relative_to(docs).as_posix() for path in docs.rglob("*.md")]
    pages = generated_pages(editions, (docs / "standing-terms.md").read_text(encoding="utf-8"))
    pages["index.md"] = home_page((docs / "index.md").read_text(encoding="utf-8"), editions)
    for path, text in pages.items():
        (docs / path).parent.mkdir(exist_ok=True)
        (docs / path).write_text(text, encoding="utf-8")
    settings = (SOURCES / "mkdocs.yml").read_text(encoding="utf-8")
    menu = json.dumps(navigation(editions, written), ensure_ascii=False)
    (project / "mkdocs.yml").write_text(f"{settings}\nnav: {menu}\n", encoding="utf-8")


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


@contextmanager
def built_site() -> Iterator[tuple[Path, int]]:
    """A temporary folder that holds the site, and the number of cases that passed for it."""
    _require_mkdocs()
    editions = [Edition(load_suite(each)) for each in edition_ids()]
    with TemporaryDirectory(prefix="marginspec-site-") as folder:
        write_project(Path(folder), editions)
        yield run_mkdocs(Path(folder)), sum(len(edition.run) for edition in editions)
