"""How `marginspec call` scales: a book of 200,000 positions against one of 20,000.

Each book is valued by the installed command in a process of its own, from reading the files to
writing the terminal, JSON and HTML statements. The sizes take turns, and the quickest run of each
counts. Peak memory is the largest resident set of any run, so this needs Linux or macOS.
"""

import argparse
import csv
import os
import random
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

SIZES = (20_000, 200_000)
MOST_RATIO, MOST_MEGABYTES, MOST_OF_BASELINE = 12, 1_000, 1.2
INSTALLED = [sys.executable, "-m", "margin_conformance"]
RATES = {"EUR": "1", "USD": "0.9217", "GBP": "1.1734", "CZK": "0.040112", "JPY": "0.006148"}
SECURITIES = [f"XS{number:010}" for number in range(2_000)]
Row = dict[str, str]


def money(draw: random.Random, low: int = 10_000, high: int = 50_000_000) -> str:
    return f"{draw.randrange(low, high)}.{draw.randrange(100):02}"


def position(draw: random.Random, number: int) -> Row:
    """Half derivatives, three in ten repos, and the rest loans and deposits."""
    party, currency, share = draw.choice("AB"), draw.choice(list(RATES)), draw.random()
    row = {"id": f"T{number:07}"}
    if share < 0.5:
        value = draw.choice(["", "-"]) + money(draw)
        return row | {"type": "derivative", "currency": currency, "value": value}
    if share < 0.55:
        deposit = {"debtor": party, "currency": currency, "amount": money(draw)}
        return row | {"type": "deposit", **deposit}
    row |= {"security": draw.choice(SECURITIES), "quantity": str(draw.randrange(1, 50_000) * 1000)}
    ratio = {"margin_ratio": f"{draw.randrange(100, 110)}.{draw.randrange(10)}%"}
    if share < 0.7:
        return row | {"type": "securities_loan", "borrower": party, **ratio}
    row |= {"type": "repo", "seller": party, "currency": currency, "repurchase_price": money(draw)}
    opening = {"purchase_price": money(draw), "initial_market_value": money(draw)}
    return row | draw.choice([ratio, {"haircut": f"{draw.randrange(90, 100)}%"}, opening])


def item_of_margin(draw: random.Random, number: int) -> Row:
    group = draw.choice(["repos", "securities_loans", "derivatives"])
    row = {"id": f"M{number:07}", "held_by": draw.choice("AB"), "group": group}
    if draw.random() < 0.5:
        return row | {"security": draw.choice(SECURITIES[:200]), "quantity": money(draw)}
    cash = {"currency": draw.choice(list(RATES)), "amount": money(draw)}
    return row | cash | {"accrued_interest": money(draw, 0, 5_000)}


def agreement() -> Iterator[str]:
    yield 'edition = "ema-2020"\nbase_currency = "EUR"\ncalendars = ["TARGET"]'
    yield "exposure_threshold = { A = 1_000_000, B = 500_000 }"
    for currency in RATES:
        yield f'[[eligible_cash]]\ncurrency = "{currency}"\nvaluation_percentage = "95%"'
    for security in SECURITIES[:200]:
        yield f'[[eligible_securities]]\nsecurity = "{security}"\nvaluation_percentage = "97.5%"'


def write_book(folder: Path, size: int, scope: str) -> None:
    draw = random.Random(size)
    folder.mkdir()
    (folder / "agreement.toml").write_text("\n".join([f'scope = "{scope}"', *agreement()]))
    tables = {
        "positions": [position(draw, number) for number in range(size)],
        "margin": [item_of_margin(draw, number) for number in range(size // 20)],
        "prices": [
            {"security": each, "price": money(draw, 70, 130), "per": "100"}
            | {"currency": draw.choice(list(RATES))}
            for each in SECURITIES
        ],
        "rates": [{"currency": currency, "rate": rate} for currency, rate in RATES.items()],
    }
    for name, rows in tables.items():
        with (folder / f"{name}.csv").open("w", newline="") as file:
            writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
            writer.writeheader()
            writer.writerows(rows)


def measure(folder: Path, program: list[str]) -> tuple[float, float]:
    """The processor's seconds for one run, and its peak memory in megabytes."""
    command = [*program, "call", str(folder)]
    command += ["--date", "2026-03-02", "--json", f"{folder}.json", "--html", f"{folder}.html"]
    with tempfile.TemporaryFile("w+") as log:
        child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=log)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = usage.ru_utime + usage.ru_stime
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode:
            log.seek(0)
            sys.exit(f"marginspec call failed:\n{log.read()[-2000:]}")
    return seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=2, help="of each size")
    parser.add_argument("--scope", choices=["by_type", "all", "each"], default="by_type")
    parser.add_argument("--baseline", help="another release's command, to take turns with this")
    options = parser.parse_args()
    baseline: list[tuple[float, float]] = []
    results: dict[int, list[tuple[float, float]]] = {size: [] for size in SIZES}
    with tempfile.TemporaryDirectory() as scratch:
        # Written by a child, since a new process's peak memory starts from its parent's.
        with ProcessPoolExecutor(1) as writer:
            for size in SIZES:
                writer.submit(write_book, Path(scratch, str(size)), size, options.scope).result()
        for _ in range(max(options.runs, 1)):
            for size in SIZES:
                results[size].append(measure(Path(scratch, str(size)), INSTALLED))
            if options.baseline:
                program = shlex.split(options.baseline)
                baseline.append(measure(Path(scratch, str(SIZES[1])), program))

    seconds = {size: min(taken for taken, _ in found) for size, found in results.items()}
    memory = {size: max(peak for _, peak in found) for size, found in results.items()}
    for size in SIZES:
        print(f"{size:>7,} positions: {seconds[size]:5.1f} s, peak memory {memory[size]:,.0f} MB")
    ratio = seconds[SIZES[1]] / seconds[SIZES[0]]
    print(f"Ratio {ratio:.1f} (at most {MOST_RATIO}); memory at most {MOST_MEGABYTES:,} MB")
    share = seconds[SIZES[1]] / min(baseline)[0] if baseline else 0
    if baseline:
        print("Baseline: {:.1f} s, peak memory {:,.0f} MB".format(*min(baseline)))
        print(f"This takes {share:.2f} of its time (at most {MOST_OF_BASELINE})")
    return int(ratio > MOST_RATIO or memory[SIZES[1]] > MOST_MEGABYTES or share > MOST_OF_BASELINE)


if __name__ == "__main__":
    sys.exit(main())
