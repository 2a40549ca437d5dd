"""`marginspec new-edition`"""

from pathlib import Path
from typing import Annotated

import typer


def new_edition(
    edition: Annotated[str, typer.Argument(metavar="ID", help="The new edition's id.")],
    parent: Annotated[
        str | None,
        typer.Option(
            "--from",
            metavar="EDITION",
            help="The edition that it varies. Without one, a skeleton for a text of its own.",
        ),
    ] = None,
    folder: Annotated[
        Path | None, typer.Option("--dir", help="Where to write it; ./ID by default.")
    ] = None,
) -> None:
    """Write a package for a new edition, which installs and certifies as it stands."""
    import shlex

    from ..new_edition import write_package

    folder = folder or Path(edition)
    write_package(edition, parent, folder)
    # Without a folder in front, pip would take the name for a package to download.
    where = shlex.quote(str(folder) if folder.is_absolute() else f"./{folder}")
    print(f"Wrote {folder}. Next:\n  pip install -e {where}")
    for command in ("check", "certify"):
        print(f"  marginspec {command} --edition {edition}")
