"""The command that runs one failure again."""

import os
import re
import shlex
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import urlsplit

from ..grading import Outcome
from ..reports.model import Selection
from ..suite.cases import FRESH

WITHHELD = "WITHHELD"
_ONLY_A_VARIABLE = re.compile(r"[\w-]+: *((Bearer|Basic|Token) )?\$\{?[A-Za-z_]\w*\}?")


def naming_the_system(
    adapter: str | None,
    url: str | None,
    headers: Sequence[str],
    python: str | None,
    answers: Path | None,
    timeout: float,
    **files: Path | None,
) -> list[str]:
    """The options as they were given, less anything that could be a secret."""
    if url:
        parts = urlsplit(url)
        user, _, host = parts.netloc.rpartition("@")
        url = f"{parts.scheme}://{f'{WITHHELD}@' if user else ''}{host}{parts.path}"
        url += f"?{WITHHELD}" if parts.query else ""
    named = {"--adapter": adapter, "--url": url, "--python": python, "--answers": answers}
    named |= {f"--{name.replace('_', '-')}": path for name, path in files.items()}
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
        if case.clause == FRESH and "--answers" not in system_args:
            words += ["--seed", str(selection.seed), "--fresh", str(selection.fresh)]
    return command_line(words)


def command_line(words: Sequence[str], *, windows: bool = os.name == "nt") -> str:
    """As it is typed into a POSIX shell, or into the Command Prompt of Windows."""
    line = " ".join(map(_for_windows if windows else shlex.quote, words))
    remark = f"  {'& rem' if windows else '#'} put your own value back for {WITHHELD}"
    return line + (remark if WITHHELD in line else "")


def _for_windows(word: str) -> str:
    """Brackets are quoted too, for PowerShell. A doubled quote keeps `&` and `|` inside quotes."""
    if re.fullmatch(r"[\w./\\:=-]+", word):
        return word
    inner = re.sub(r'(\\+)(?="|%|$)', r"\1\1", word).replace('"', '""')
    return '"' + inner.replace("%", '"^%"') + '"'
