"""The options that name a system, for each command that passes them to `connect`."""

from pathlib import Path
from typing import Annotated

import typer

from .options import file

Adapter = Annotated[
    str | None,
    typer.Option(
        "--adapter",
        metavar="COMMAND",
        help="A command that speaks the protocol on standard input and output.",
    ),
]
Url = Annotated[
    str | None, typer.Option("--url", metavar="URL", help="A URL to POST each question to.")
]
Headers = Annotated[
    list[str] | None,
    typer.Option(
        "--header",
        metavar="'NAME: VALUE'",
        help="A header for --url. ${VARIABLE} is taken from the environment, and the value is "
        "never shown. May be repeated.",
    ),
]
ClientCert = Annotated[
    Path | None, file("--client-cert", "A certificate in PEM format, to show to an https:// URL.")
]
ClientKey = Annotated[
    Path | None,
    file(
        "--client-key",
        "Its private key, if that is in another file. A password is taken from "
        "MARGINSPEC_KEY_PASSWORD.",
    ),
]
Python = Annotated[
    str | None,
    typer.Option(
        "--python",
        metavar="MODULE:OBJECT",
        help="A Python callable that takes a question and its parameters.",
    ),
]
Timeout = Annotated[
    float, typer.Option("--timeout", metavar="SECONDS", help="How long to wait for each answer.")
]
