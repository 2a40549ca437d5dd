"""`marginspec docs build` and `marginspec docs serve`"""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from ..text import printable

app = typer.Typer(
    help="Build or serve the documentation site.", no_args_is_help=True, rich_markup_mode=None
)


@app.command()
def build(
    site_dir: Annotated[
        Path,
        typer.Option(metavar="DIR", help="A new or empty folder, or one with an earlier build."),
    ] = Path("site"),
) -> None:
    """Run the reference on every scenario, and write the site to a folder."""
    from ..site.build import built_site
    from ..site.folder import check_replaceable, replace_contents

    check_replaceable(site_dir)
    with built_site() as (site, cases):
        replace_contents(site_dir, site)
    print(f"The reference passed all {cases:,} cases.")
    print(printable(f"The site is at {site_dir / 'index.html'}"))


@app.command()
def serve(
    port: Annotated[
        int, typer.Option(min=0, max=65535, metavar="NUMBER", help="0 takes any free port.")
    ] = 8000,
) -> None:
    """Build the site, and show it to this machine until interrupted."""
    from ..site.build import built_site
    from ..site.preview import Preview

    with Preview(port) as preview, built_site() as (site, _), suppress(KeyboardInterrupt):
        print(f"The site is at {preview.address} until you press Ctrl+C.", flush=True)
        preview.show(site)
