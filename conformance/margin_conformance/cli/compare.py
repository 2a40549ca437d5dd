"""`marginspec compare`"""

from typing import Annotated

import typer


def compare(
    old: Annotated[str, typer.Argument(metavar="OLD", help="An edition's id.")],
    new: Annotated[str, typer.Argument(metavar="NEW", help="The edition to compare it with.")],
) -> None:
    """Put each edition's cases to the other, and show by clause what differs."""
    from ..comparing import compare_editions
    from ..comparing.terminal import as_text

    print(as_text(compare_editions(old, new)))
