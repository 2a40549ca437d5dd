"""The command that runs one failure again."""

import re
import shlex
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import urlsplit

from ..grading import Outcome
from ..reports.model import Selection

WITHHELD = "WITHHELD"
_ONLY_A_VARIABLE = re.compile(r"[\w-]+: *((Bearer|Basic|Token) )?\$\{?[A-Za-z_]\w*\}?")


def naming_the_system(
    adapter: str | None,
    url: str | None,
    headers: Sequence[str],
    python: str | None,
    answers: Path | None,
    timeout: float,
) -> list[str]:
    """The options as they were given, less anything that could be a secret."""
    if url:
        parts = urlsplit(url)
        user, _, host = parts.netloc.rpartition("@")
        url = f"{parts.scheme}://{f'{WITHHELD}@' if user else ''}{host}{parts.path}"
        url += f"?{WITHHELD}" if parts.query else ""
    named = {"--adapter": adapter, "--url": url, "--python": python, "--answers": answers}
    words = [word for flag, value in named.items() if value for word in (flag, str(value))]
    for header in headers:
        safe = _ONLY_A_VARIABLE.fullmatch(header)
        words += ["--header", header if safe else f"{header.partition(':')[0]}: {WITHHELD}"]
    return words + (["--timeout", f"{timeout:g}"] if timeout != 10 else [])


def repeat_command(outcome: Outcome, selection: Selection, system_args: Sequence[str]) -> str:
    case = outcome.case
    words = ["marginspec", "certify", *system_args, "--case", case.id]
    for path in selection.features:
        words += ["--feature", path]
    if case.reading:
        # Alone, the case could not show a mix of options.
        words += ["--reading", f"{case.reading}={outcome.option}"]
    if not case.scenario:
        for name, option in selection.readings.items():
            words += ["--reading", f"{name}={option}"]
        if "--answers" not in system_args:
            words += ["--seed", str(selection.seed), "--fresh", str(selection.fresh)]
    secret = any(WITHHELD in word for word in system_args)
    return shlex.join(words) + (f"  # put your own value back for {WITHHELD}" if secret else "")
