"""Two shapes of option that many commands have."""

import typer


def file(name: str, text: str) -> object:
    return typer.Option(name, metavar="FILE", help=text)


def several(name: str, metavar: str, text: str) -> object:
    return typer.Option(name, metavar=metavar, help=f"{text} May be repeated.")
