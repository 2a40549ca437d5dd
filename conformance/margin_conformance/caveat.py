"""The warning on everything that can be forwarded or printed."""

from importlib.metadata import version


def caveat(release: str | None = None) -> str:
    """`release` is that of a stored document, where it is not the one installed."""
    return (
        f"Made with marginspec {release or version('marginspec')}. A model wrote its restatement "
        "of the annexes, and no lawyer has reviewed it. It is not legal advice, and the "
        "publishers of the annexes have not endorsed it. The signed agreement governs."
    )
