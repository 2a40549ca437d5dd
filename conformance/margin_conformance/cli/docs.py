"""`marginspec docs build` and `marginspec docs serve`"""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from ..errors import CannotRun
from ..text import printable

app = typer.Typer(
    help="Build or serve the documentation site.", no_args_is_help=True, rich_markup_mode=None
)

Annexes = Annotated[
    list[str] | None,
    typer.Option(
        "--annex",
        metavar="EDITION=FILE",
        help="Your own copy of an annex, as plain text, to show beside each clause. Repeatable.",
    ),
]
ReviewFiles = Annotated[
    list[Path] | None,
    typer.Option(
        "--reviews", metavar="FILE", help="Marks that were saved from the site. Repeatable."
    ),
]


def _copies(annexes: list[str] | None) -> dict[str, Path]:
    copies = {}
    for each in annexes or ():
        edition, _, file = each.partition("=")
        if not (edition and file):
            raise CannotRun(f"write --annex EDITION=FILE, as in ema-2020=annex.txt, not {each}")
        if edition in copies:
            raise CannotRun(f"--annex gives two copies of {edition}")
        copies[edition] = Path(file).expanduser()
    return copies


def _note(text: str) -> None:
    print(printable(text, lines=True), flush=True)


@app.command()
def build(
    site_dir: Annotated[
        Path,
        typer.Option(metavar="DIR", help="A new or empty folder, or one with an earlier build."),
    ] = Path("site"),
    annexes: Annexes = None,
    reviews: ReviewFiles = None,
) -> None:
    """Run the reference on every scenario, and write the site to a folder."""
    from ..site.build import built_site
    from ..site.folder import check_replaceable, replace_contents

    check_replaceable(site_dir)
    with built_site(_copies(annexes), reviews or (), _note) as (site, cases):
        replace_contents(site_dir, site)
    print(f"The reference passed all {cases:,} cases.")
    print(printable(f"The site is at {site_dir / 'index.html'}"))


@app.command()
def serve(
    port: Annotated[
        int, typer.Option(min=0, max=65535, metavar="NUMBER", help="0 takes any free port.")
    ] = 8000,
    annexes: Annexes = None,
    reviews: ReviewFiles = None,
) -> None:
    """Build the site, and show it to this machine until interrupted."""
    from ..site.build import built_site
    from ..site.preview import Preview

    building = built_site(_copies(annexes), reviews or (), _note)
    with Preview(port) as preview, building as (site, _), suppress(KeyboardInterrupt):
        print(f"The site is at {preview.address} until you press Ctrl+C.", flush=True)
        preview.show(site)
