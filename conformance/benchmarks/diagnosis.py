"""Measures what the written and fixed cases catch, and how well failures are diagnosed.

The tests put the same systems through `Bench`, with fewer of them where they are a sample.
"""

import random
import time
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal
from itertools import combinations
from typing import Any
from unittest.mock import patch

from tabulate import tabulate

from margin_conformance.adapters.system import REFUSED, Reply
from margin_conformance.certification.assessment import judged_by_reference
from margin_conformance.generated.capacities import is_large
from margin_conformance.generated.fixed import fixed_cases
from margin_conformance.generated.questions import fresh_cases
from margin_conformance.grading import Outcome, grade
from margin_conformance.mistakes.catalogue import MISTAKES, Mistake, faulty_system, mistakes_for
from margin_conformance.mistakes.diagnosis import diagnose
from margin_conformance.mistakes.mistake import LARGE_BOOK, Breach, having
from margin_conformance.mistakes.trials import Trials
from margin_conformance.suite.cases import Case, Json
from margin_conformance.suite.loader import load_suite

EDITIONS = ("ema-2020", "cba-margin", "cba-vm")
SEED, FRESH, PAIRS, RANDOM_SYSTEMS = 2020, 100, 100, 9
Graded = tuple[list[Outcome], dict[str, str]]


def _unlisted(name: str, field: str, change: Callable[[Any], Any]) -> Mistake:
    def misreading(params: Json) -> None:
        for part in having(params, field):
            part[field] = change(part[field])

    everywhere = dict.fromkeys(EDITIONS, Breach("", ""))
    return Mistake(name, "", "", everywhere, frozenset([field]), misreading=misreading)


def _times(factor: str) -> Callable[[str], str]:
    return lambda figure: f"{Decimal(figure) * Decimal(factor):.6f}"


def _each(change: Callable[[str], str]) -> Callable[[Json], Json]:
    return lambda figures: {key: change(figure) for key, figure in figures.items()}


def _days_later(days: int) -> Callable[[str], str]:
    return lambda text: f"{date.fromisoformat(text[:10]) + timedelta(days=days)}{text[10:]}"


#: Errors that the catalogue lacks, each beside some that it has.
UNLISTED = (
    _unlisted("minimum-tripled", "minimum_transfer_amount", _each(_times("3"))),
    _unlisted("threshold-halved", "exposure_threshold", _each(_times("0.5"))),
    _unlisted("rates-stale", "exchange_rates", _each(_times("1.01"))),
    _unlisted("prices-stale", "price", _times("0.99")),
    _unlisted("derivatives-scaled", "value", _times("1.1")),
    _unlisted("interest-doubled", "accrued_interest", _times("2")),
    _unlisted("distributions-taxed", "unpaid_distributions", _times("0.85")),
    _unlisted("one-percentage", "valuation_percentage", lambda _: "77%"),
    _unlisted("transactions-lost", "transactions", lambda items: items[:1]),
    replace(_unlisted("margin-lost", "margin", lambda _: []), where=frozenset(["margin_call"])),
    _unlisted("one-rate", "rate", lambda _: "2.345%"),
    _unlisted("notice-a-week-late", "received_at", _days_later(7)),
    _unlisted("notice-a-day-late", "received_at", _days_later(1)),
    _unlisted("delivered-late", "delivered_on", _days_later(3)),
    _unlisted("consent-presumed-refused", "consent", lambda _: False),
    _unlisted("discharge-unseen", "discharged", lambda _: []),
)


def scrambled(value: Any, dice: random.Random) -> Any:
    """A well-formed answer of the same shape, with every flag, date and figure drawn at random."""
    if isinstance(value, dict):
        names = ("group", "asset")
        return {k: each if k in names else scrambled(each, dice) for k, each in value.items()}
    if isinstance(value, list):
        return [scrambled(each, dice) for each in value]
    if isinstance(value, bool):
        return dice.random() < 0.5
    if isinstance(value, str) and value[4:5] == value[7:8] == "-":
        return _days_later(dice.randint(-3, 3))(value)
    if isinstance(value, str) and value[-1:].isdigit():
        return str(dice.randrange(100) * 10_000)
    return value


class Bench:
    """One edition's cases, put to one faulty system after another.

    The large books are slow, so only a system whose fault needs one is asked them.
    """

    def __init__(self, edition: str, fresh: int = 0, *, fixed: bool = True) -> None:
        self.edition = edition
        written = [case for case in load_suite(edition).cases if not case.open_point]
        cases = [*written, *fixed_cases(edition) * fixed, *fresh_cases(edition, SEED, fresh)]
        self.cases = [case for case in cases if not is_large(case.params)]
        self.large = [case for case in cases if is_large(case.params)]
        self._passed: dict[tuple[str, str], Outcome] = {}
        self.mistakes, self.trials = mistakes_for(edition), Trials(edition)
        system = faulty_system([])
        self._right = {case.id: system.ask(case.question, case.params) for case in self.cases}

    def _judged(self, case: Case, reply: Reply, held_to: dict[str, str]) -> Outcome:
        if reply != self._right.get(case.id):
            return judged_by_reference(case, reply, held_to)
        key = case.id, str(held_to)
        if key not in self._passed:
            self._passed[key] = judged_by_reference(case, reply, held_to)
        return self._passed[key]

    def graded(self, replies: Iterable[Reply]) -> Graded:
        """There is a reply to each of `cases`, and there may be one to each of `large`."""
        answered = list(zip(self.cases + self.large, replies, strict=False))
        outcomes, findings = grade([each for each in answered if each[0].scenario])
        held_to = {name: finding.held_to for (_, name), finding in findings.items()}
        generated = answered[len(outcomes) :]
        return outcomes + [self._judged(*each, held_to) for each in generated], held_to

    def run(self, mistakes: Iterable[Mistake], readings: Mapping[str, str] | None = None) -> Graded:
        made = list(mistakes)
        system = faulty_system(made, readings)

        def reply(case: Case) -> Reply:
            # A variant is the reference outside its `where`, so those replies are known.
            touched = readings or any(each.where & self.trials.words(case) for each in made)
            right = None if touched else self._right.get(case.id)
            return right or system.ask(case.question, case.params)

        needs_size = any(LARGE_BOOK in each.where for each in made)
        return self.graded(map(reply, self.cases + self.large * needs_size))

    def named(self, graded: Graded) -> set[str]:
        return {each.mistake for each in diagnose(self.edition, *graded, self.trials)}

    def named_without(self, mistake: Mistake, graded: Graded) -> set[str]:
        """What a mistake would be taken for, if the catalogue lacked it."""
        rest = [each for each in self.mistakes if each is not mistake]
        with patch("margin_conformance.mistakes.diagnosis.candidates", return_value=rest):
            return self.named(graded)

    def pairs(self, count: int, among: Iterable[Mistake] = ()) -> list[tuple[Mistake, Mistake]]:
        return random.Random(SEED).sample(list(combinations(among or self.mistakes, 2)), count)

    def some_readings(self, seed: str) -> dict[str, str]:
        dice = random.Random(seed)
        return {name: dice.choice(options) for name, options in self.trials.readings.items()}

    def at_random(self, seed: int) -> Graded:
        dice = random.Random(seed)
        return self.graded(
            replace(each, result=scrambled(each.result, dice)) for each in self._right.values()
        )

    def refusing(self) -> Graded:
        return self.graded(Reply(error={"code": REFUSED, "message": "no"}) for _ in self.cases)


def fails(graded: Graded) -> bool:
    return any(outcome.status == "failed" for outcome in graded[0])


def share(results: Iterable[bool]) -> str:
    counted = list(results)
    return f"{sum(counted)} of {len(counted)}"


def seconds(bench: Bench, graded: Graded) -> str:
    """Processor time for one diagnosis, with nothing remembered from the others."""
    start = time.process_time()
    diagnose(bench.edition, *graded)
    return f"{time.process_time() - start:.1f}"


def diagnoses(bench: Bench) -> dict[str, object]:
    singles = [(each, bench.run([each])) for each in bench.mistakes]
    elsewhere = [(each, bench.run([each], bench.some_readings(each.id))) for each in bench.mistakes]
    pairs = [({a.id, b.id}, bench.named(bench.run([a, b]))) for a, b in bench.pairs(PAIRS)]
    unlisted = [graded for each in UNLISTED if fails(graded := bench.run([each]))]
    noise = [*(bench.at_random(seed) for seed in range(RANDOM_SYSTEMS)), bench.refusing()]
    return {
        "Cases": len(bench.cases),
        "Mistakes caught": share(fails(graded) for _, graded in singles),
        "One mistake: it alone is named": share(
            bench.named(graded) == {each.id} for each, graded in singles
        ),
        "The same, on random readings": share(
            bench.named(graded) == {each.id} for each, graded in elsewhere
        ),
        "Two mistakes: both are named, and no other": share(made == named for made, named in pairs),
        "Two mistakes: a wrong one is named": share(bool(named - made) for made, named in pairs),
        "Unlisted error: nothing is named": share(not bench.named(each) for each in unlisted),
        "Entry withheld: nothing is named": share(
            not bench.named_without(*single) for single in singles
        ),
        "Random or refusing: nothing is named": share(not bench.named(each) for each in noise),
        "Seconds, one mistake": seconds(bench, bench.run(bench.mistakes[:1])),
        "Seconds, ten mistakes": seconds(
            bench, bench.run(random.Random(SEED).sample(bench.mistakes, 10))
        ),
        "Seconds, random answers": seconds(bench, noise[0]),
    }


if __name__ == "__main__":
    print(f"{len(MISTAKES)} known mistakes; seed {SEED}")
    for title, fresh in (("Written and fixed cases", 0), ("With fresh cases too", FRESH)):
        columns = [diagnoses(Bench(edition, fresh)) for edition in EDITIONS]
        rows = [[label, *(column[label] for column in columns)] for label in columns[0]]
        print(f"\n{tabulate(rows, [title, *EDITIONS], 'github', disable_numparse=True)}")
