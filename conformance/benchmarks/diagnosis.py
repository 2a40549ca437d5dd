"""Measures what the written and fixed cases catch, and how well failures are diagnosed.

Each system that is not diagnosed as it should be is listed on standard error.
The tests put the same systems through `Bench`, with fewer of them where they are a sample.
"""

import random
import sys
import time
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal
from functools import cache
from itertools import combinations
from typing import Any
from unittest.mock import patch

from tabulate import tabulate

from margin_conformance.adapters.system import REFUSED, Reply
from margin_conformance.certification.assessment import judged_by_reference
from margin_conformance.generated import FRESH_BY_DEFAULT
from margin_conformance.generated.capacities import is_large
from margin_conformance.generated.fixed import fixed_cases
from margin_conformance.generated.questions import fresh_cases
from margin_conformance.grading import Outcome, grade
from margin_conformance.mistakes.catalogue import MISTAKES, Mistake, mistakes_for
from margin_conformance.mistakes.diagnosis import diagnose
from margin_conformance.mistakes.mistake import LARGE_BOOK, Breach, having
from margin_conformance.mistakes.trials import Prediction, Trials
from margin_conformance.reference_system import optional_names
from margin_conformance.suite.cases import REFUSAL, Case, Json
from margin_conformance.suite.loader import load_suite

EDITIONS = ("ema-2020", "cba-margin", "cba-vm")
SEED, SAMPLE, PAIRS, RANDOM_SYSTEMS = 2020, 40, 50, 4
REFUSES = Reply(error={"code": REFUSED, "message": "no"})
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


#: What each variant answers is worked out once, for the faulty systems and the diagnosis alike.
_trials = cache(Trials)


@cache
def _reply(prediction: Prediction) -> Reply:
    if prediction.result is None:
        return Reply(fault="the variant broke down")
    return REFUSES if prediction.result is REFUSAL else Reply(prediction.result)


class Bench:
    """One edition's cases, put to one faulty system after another.

    The large books are slow, so only a system whose fault needs one is asked them.
    """

    def __init__(self, edition: str, fresh: int = 0, *, fixed: bool = True) -> None:
        self.edition = edition
        written = [case for case in load_suite(edition).cases if not case.open_point]
        takes = set[str]().union(*optional_names())
        generated = fixed_cases(edition, takes) if fixed else []
        generated += fresh_cases(edition, SEED, fresh, takes)
        self.cases = [case for case in written + generated if not is_large(case.params)]
        self.large = [case for case in generated if is_large(case.params)]
        self.mistakes, self.trials = mistakes_for(edition), _trials(edition)
        # An outcome keeps its reply alive, so the reply's identity can stand for it.
        self._outcomes: dict[tuple[object, int], Outcome] = {}

    def _judged(self, case: Case, reply: Reply, held_to: dict[str, str]) -> Outcome:
        right = case.id if case.scenario else self.trials.answer(case, (), held_to).prediction
        if (right, id(reply)) not in self._outcomes:
            self._outcomes[right, id(reply)] = (
                grade([(case, reply)])[0][0]
                if case.scenario
                else judged_by_reference(case, reply, held_to)
            )
        return self._outcomes[right, id(reply)]

    def graded(self, replies: Iterable[Reply]) -> Graded:
        """There is a reply to each of `cases`, and there may be one to each of `large`."""
        answered = list(zip(self.cases + self.large, replies, strict=False))
        on_readings, findings = grade([each for each in answered if each[0].reading])
        held_to = {name: finding.held_to for (_, name), finding in findings.items()}
        in_turn = iter(on_readings)
        return [
            next(in_turn) if case.reading else self._judged(case, reply, held_to)
            for case, reply in answered
        ], held_to

    def run(self, mistakes: Iterable[Mistake], readings: Mapping[str, str] | None = None) -> Graded:
        made = tuple(mistakes)
        cases = self.cases + self.large * any(LARGE_BOOK in each.where for each in made)
        trials = (self.trials.answer(case, made, readings or {}) for case in cases)
        return self.graded(_reply(each.prediction) for each in trials)

    def named(self, graded: Graded) -> set[str]:
        return {each.mistake for each in diagnose(self.edition, *graded, self.trials)}

    def named_without(self, mistake: Mistake, graded: Graded) -> set[str]:
        """What a mistake would be taken for, if the catalogue lacked it."""
        rest = [each for each in self.mistakes if each is not mistake]
        with patch("margin_conformance.mistakes.diagnosis.candidates", return_value=rest):
            return self.named(graded)

    def pairs(self, count: int, among: Iterable[Mistake] = ()) -> list[tuple[Mistake, Mistake]]:
        every = [(a, b) for a, b in combinations(among or self.mistakes, 2)]
        return random.Random(SEED).sample(every, count)

    def some_readings(self, seed: str) -> dict[str, str]:
        """A fair option of each reading."""
        dice, readings = random.Random(seed), load_suite(self.edition).manifest.readings
        return {each.id: dice.choice(each.fair_option_ids) for each in readings}

    def at_random(self, seed: int) -> Graded:
        dice, right = random.Random(seed), (each.reply for each in self.run([])[0])
        return self.graded(replace(each, result=scrambled(each.result, dice)) for each in right)

    def refusing(self) -> Graded:
        return self.graded(REFUSES for _ in self.cases)

    def sample(self, count: int, purpose: str) -> list[Mistake]:
        return random.Random(f"{SEED}/{purpose}").sample(self.mistakes, count)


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
    def exceptions(wrong: Mapping[str, object], out_of: int, label: str) -> str:
        for name, named in wrong.items():
            print(f"{bench.edition}: {label}: {name} -> {named}", file=sys.stderr, flush=True)
        return f"{out_of - len(wrong)} of {out_of}"

    def named_exactly(label: str, named: Mapping[tuple[Mistake, ...], set[str]]) -> str:
        wrong = {
            " + ".join(each.id for each in made): sorted(found)
            for made, found in named.items()
            if found != {each.id for each in made}
        }
        return exceptions(wrong, len(named), label)

    def unnamed(label: str, named: Mapping[str, set[str]]) -> str:
        return exceptions({k: sorted(each) for k, each in named.items() if each}, len(named), label)

    singles = {each: bench.run([each]) for each in bench.mistakes}
    elsewhere = {
        each: bench.run([each], bench.some_readings(each.id))
        for each in bench.sample(SAMPLE, "readings")
    }
    pairs: dict[tuple[Mistake, ...], set[str]] = {
        pair: bench.named(bench.run(pair)) for pair in bench.pairs(PAIRS)
    }
    unlisted = {each.id: graded for each in UNLISTED if fails(graded := bench.run([each]))}
    noise = [*(bench.at_random(seed) for seed in range(RANDOM_SYSTEMS)), bench.refusing()]
    withheld = bench.sample(SAMPLE, "withheld")
    return {
        "Cases, apart from the large books": len(bench.cases),
        "One mistake: it fails a case": share(map(fails, singles.values())),
        "One mistake: it fails a scenario": share(
            fails(([each for each in outcomes if each.case.scenario], {}))
            for outcomes, _ in singles.values()
        ),
        "One mistake: it alone is named": named_exactly(
            "alone", {(each,): bench.named(graded) for each, graded in singles.items()}
        ),
        "On random readings: it alone is named": named_exactly(
            "readings", {(each,): bench.named(graded) for each, graded in elsewhere.items()}
        ),
        "Entry withheld: nothing is named": unnamed(
            "withheld", {each.id: bench.named_without(each, singles[each]) for each in withheld}
        ),
        "Two mistakes: both are named, and no other": named_exactly("pair", pairs),
        "Two mistakes: a wrong one is named": share(
            bool(named - {each.id for each in made}) for made, named in pairs.items()
        ),
        "Unlisted error: nothing is named": unnamed(
            "unlisted", {name: bench.named(graded) for name, graded in unlisted.items()}
        ),
        "Random or refusing: nothing is named": share(not bench.named(each) for each in noise),
        "Seconds, ten mistakes": seconds(bench, bench.run(bench.sample(10, "seconds"))),
        "Seconds, random answers": seconds(bench, noise[0]),
    }


if __name__ == "__main__":
    print(f"{len(MISTAKES)} known mistakes; seed {SEED}")
    columns = [diagnoses(Bench(edition, FRESH_BY_DEFAULT)) for edition in EDITIONS]
    rows = [[label, *(column[label] for column in columns)] for label in columns[0]]
    print(tabulate(rows, ["", *EDITIONS], "github", disable_numparse=True))
    print(f"{time.process_time():.0f} seconds of processor time")
