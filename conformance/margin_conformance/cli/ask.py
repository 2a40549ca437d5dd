"""`marginspec ask`"""

from pathlib import Path
from typing import Annotated

import typer


def ask(
    file: Annotated[
        Path,
        typer.Argument(
            metavar="FILE", help="JSON with a method and params, or several; - is standard input."
        ),
    ],
    json: Annotated[
        bool, typer.Option("--json", help="Print each answer as a JSON-RPC reply.")
    ] = False,
) -> None:
    """Answer any question of the protocol, with the working."""
    import shutil
    import sys
    import tempfile

    from ..statements.single_question import answer_file

    if str(file) != "-":
        print(answer_file(file, str(file), as_json=json))
        return
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "input")
        with copy.open("wb") as written:
            shutil.copyfileobj(sys.stdin.buffer, written)
        print(answer_file(copy, "standard input", as_json=json))
