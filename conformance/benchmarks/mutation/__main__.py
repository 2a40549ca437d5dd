"""Mutate the reference, and judge each mutant by the written and fixed cases."""

import argparse
import gc
import sys
from collections import Counter, defaultdict
from concurrent.futures import ProcessPoolExecutor
from contextlib import chdir
from multiprocessing import get_context
from tempfile import TemporaryDirectory

from .explaining import Explainer
from .kinds import Kind
from .loading import SOURCES
from .mutants import Mutant, mutants
from .questions import Questions
from .table import TARGET, kill_rate, table
from .trial import Trial, passes_unmutated, trial

EDITIONS = ("ema-2020", "cba-margin", "cba-vm")
SEED, FRESH = 2020, 600
ALL = "Together"

# Filled before the workers are forked, so that they share it.
_questions: list[Questions] = []


def _trials(mutant: Mutant) -> dict[str, Trial]:
    return {q.edition: trial(mutant, q) for q in _questions if mutant.module in q.modules}


def measure(workers: int | None) -> list[tuple[Mutant, dict[str, Trial]]]:
    _questions[:] = [Questions(edition, SEED, FRESH) for edition in EDITIONS]
    for questions in _questions:
        if not passes_unmutated(questions):
            sys.exit(f"The unmutated reference does not pass {questions.edition}.")
    every = mutants(SOURCES)
    print(f"Judging {len(every):,} mutants", file=sys.stderr)
    gc.freeze()
    with ProcessPoolExecutor(workers, mp_context=get_context("fork")) as pool:
        return list(zip(every, pool.map(_trials, every, chunksize=10), strict=True))


def report(measured: list[tuple[Mutant, dict[str, Trial]]], listed: list[Kind]) -> bool:
    explainer = Explainer()
    columns: dict[str, Counter[Kind]] = {name: Counter() for name in (*EDITIONS, ALL)}
    crashes = 0
    for mutant, trials in measured:
        editions = defaultdict(list)
        for edition, each in trials.items():
            kind = explainer.kind(edition, mutant, each)
            columns[edition][kind] += 1
            seen = f" ({each.effect.name.lower()}: {each.witness})" if each.effect else ""
            editions[kind].append(edition + (seen if each.reached else " (never run)"))
        columns[ALL][next(kind for kind in Kind if kind in editions)] += 1
        crashes += {each.killed for each in trials.values()} - {""} == {"errored"}
        for kind in editions.keys() & listed:
            print(f"{kind}: {mutant.function}: {mutant.change}\n    {', '.join(editions[kind])}")

    print(table(columns))
    print(f"\nOf those killed, {crashes:,} crashed or hung on the first case that caught them.")
    faults = [f"survivors.toml explains what no longer survives: {u}" for u in explainer.unused()]
    for name, counts in columns.items():
        if counts[Kind.UNEXPLAINED]:
            faults.append(f"{name}: {counts[Kind.UNEXPLAINED]} survivor(s) are unexplained")
        if kill_rate(counts) < TARGET:
            faults.append(f"{name}: the kill rate is under {float(TARGET):.0%}")
    for fault in faults:
        print(fault, file=sys.stderr)
    return not faults


def main() -> None:
    parser = argparse.ArgumentParser("python -m conformance.benchmarks.mutation", None, __doc__)
    parser.add_argument(
        "--list",
        action="append",
        default=[],
        type=Kind,
        choices=list(Kind),
        metavar="KIND",
        help=f"also print each mutant of this kind: {', '.join(Kind)}",
    )
    parser.add_argument("--jobs", type=int, metavar="N", help="processes; one a core by default")
    arguments = parser.parse_args()
    if arguments.jobs is not None and arguments.jobs < 1:
        parser.error("--jobs must be at least 1")
    listed = [Kind.UNEXPLAINED, *arguments.list]
    with TemporaryDirectory() as folder, chdir(folder):
        measured = measure(arguments.jobs)
    sys.exit(0 if report(measured, listed) else 1)


if __name__ == "__main__":
    main()
