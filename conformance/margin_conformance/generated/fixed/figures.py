"""For every figure of every question, a case in which its last digits matter, and one its zero.

Nothing is taken on trust: a question is kept only if the reference answers it otherwise once the
figure has been misread.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from decimal import Decimal
from zlib import crc32

from margin_reference import Refusal, ask

from ...compare import differences, read_result
from ...suite.cases import Json
from ..questions import first_settled, settled
from ..strategies import RECIPES, books
from ..strategies.repertoire import OutOfReach, Repertoire
from . import fields
from .fields import Field, Misreading, Place

_DRAWS = 70
#: How often a field is tried in vain before it is taken to have no bearing on the question.
_PATIENCE = 14
_CENT, _HUGE = Decimal("0.01"), Decimal(10**11)
#: Whichever place it is rounded to, some is lost.
_TAIL = Decimal("0.0043434343")
#: A yen has no cents, and a forint's are worth too little to show.
_CURRENCIES = ("EUR", "CZK", "USD", "GBP", "CHF", "PLN")


def _answer(question: str, params: Json) -> Json | None:
    try:
        return ask(question, params).to_json(working=False)
    except Refusal:
        return None


def fails(question: str, params: Json, answer: Json, misread: Json) -> bool:
    """Whether a system that answers the misread question fails the real one."""
    if misread == params or (wrong := _answer(question, misread)) == answer:
        return False
    currency = params.get("currency") or params["agreement"]["base_currency"]
    return wrong is None or bool(differences(answer, read_result(question, wrong), currency))


def _with_cents(figure: Decimal) -> Decimal:
    """A hundred times as much, so that a rate's late places show. Equal sums stay equal."""
    cents = _CENT * (31 + crc32(str(abs(figure.normalize())).encode()) % 17)
    return figure and int(figure * 100) + cents.copy_sign(figure)


def _refined(params: Json, found: dict[Field, list[Place]]) -> Json:
    for field, places in found.items():
        if field.kind == "sum":
            params = fields.changed(params, places, _with_cents)
        elif field.kind == "rate" and str(fields.at(params, places[0])).endswith("%"):
            params = fields.changed(
                params, places, lambda f: round(f, 2) - _CENT + _TAIL if f else f
            )
        elif field.kind == "rate":
            params = fields.changed(
                params, places, lambda f: round(f + _TAIL / 100, 10) if f else f
            )
    return params


class _Search:
    def __init__(self, question: str) -> None:
        self.question = question
        self.shown: set[tuple[Field, str]] = set()
        self.tries: Counter[tuple[Field, str]] = Counter()

    def wanted(self, field: Field, ways: dict[str, Misreading]) -> dict[str, Misreading]:
        return {
            name: way
            for name, way in ways.items()
            if (field, name) not in self.shown and self.tries[field, name] < _PATIENCE
        }

    def showing(
        self, params: Json, sought: dict[Field, dict[str, Misreading]]
    ) -> set[tuple[Field, str]]:
        if (answer := _answer(self.question, params)) is None:
            return set()
        return {
            (field, name)
            for field, ways in sought.items()
            for name, way in ways.items()
            if (field, name) not in self.shown and fails(self.question, params, answer, way(params))
        }

    def keeps(self, params: Json, sought: dict[Field, dict[str, Misreading]]) -> bool:
        if (new := self.showing(params, sought)) and settled(self.question, params):
            self.shown |= new
            return True
        return False

    def bears(self, params: Json, answer: Json, field: Field, places: list[Place]) -> bool:
        extremes = (1, _HUGE) if field.kind == "sum" else (0, 20)
        return any(
            _answer(self.question, fields.set_to(params, places, e)) != answer for e in extremes
        )

    def at_the_edge(self, params: Json, place: Place) -> Iterator[Json]:
        """The cents of a limit matter only just beside a point at which the answer turns."""

        def with_cents(cents: int) -> Json:
            return fields.set_to(params, [place], cents * _CENT)

        def last_turn_below(high: int) -> int | None:
            low, beyond = 0, _answer(self.question, with_cents(high))
            if beyond is None or beyond == _answer(self.question, with_cents(low)):
                return None
            while high - low > 1:
                middle = (low + high) // 2
                is_beyond = _answer(self.question, with_cents(middle)) == beyond
                low, high = (low, middle) if is_beyond else (middle, high)
            return low

        if (low := last_turn_below(int(_HUGE / _CENT))) is not None:
            yield from (with_cents(low + 3), beside := with_cents(low - 2))
            # A limit can bear on two transfers, of which only one is settled.
            if not settled(self.question, beside) and (low := last_turn_below(max(low - 2, 0))):
                yield from (with_cents(low + 3), with_cents(low - 2))

    def digits(self, params: Json, found: dict[Field, list[Place]]) -> Iterator[Json]:
        sought = {f: self.wanted(f, fields.imprecisely(f, places)) for f, places in found.items()}
        if self.keeps(params, sought):
            yield params
        for field, places in found.items():
            for place in places[:2] if field.kind == "sum" else ():
                if self.wanted(field, sought[field]):
                    edges = self.at_the_edge(params, place)
                    yield from (aimed for aimed in edges if self.keeps(aimed, sought))

    def zeros(self, params: Json, found: dict[Field, list[Place]]) -> Iterator[Json]:
        """As many zeros go into one question as leave each other their effect."""
        sought: dict[Field, dict[str, Misreading]] = {}
        gained: set[tuple[Field, str]] = set()
        for field, places in found.items():
            if not (ways := self.wanted(field, fields.zero_mistaken(field, places))):
                continue
            place = places[self.tries[field, min(ways)] % len(places)]
            trial = fields.set_to(params, [place], 0)
            if field.zero_if_absent and place[-1] in ("A", "B"):
                trial = fields.with_other_party(trial, place, str(_HUGE // 10))
            new = self.showing(trial, {field: ways})
            if new and self.showing(trial, sought) >= gained and settled(self.question, trial):
                params, gained, sought[field] = trial, gained | new, ways
        if gained:
            self.shown |= gained
            yield params


def telling(
    question: str, drawn: Iterable[Json], only: Callable[[Field], bool] = bool
) -> Iterator[tuple[str, Json]]:
    search, made = _Search(question), Counter[str]()
    for plain in drawn:
        found = fields.fields_in(question, plain)
        ways = {
            field: search.wanted(
                field, fields.imprecisely(field, at) | fields.zero_mistaken(field, at)
            )
            for field, at in found.items()
            if only(field)
        }
        params = _refined(plain, found)
        if not any(ways.values()) or (answer := _answer(question, params)) is None:
            continue
        live = {f: found[f] for f in ways if ways[f] and search.bears(params, answer, f, found[f])}
        for name, cases in (("digits", search.digits), ("zeros", search.zeros)):
            for case in cases(params, live):
                made[name] += 1
                yield f"{question.replace('_', '-')}-{name}-{made[name]}", case
        search.tries.update((field, name) for field in ways for name in ways[field])


def drawn_for(question: str, repertoire: Repertoire) -> Iterator[Json]:
    """The recipes with long lists come first, as one such question shows many fields."""
    within = repertoire.only(base_currencies=repertoire.base_currencies[:1])
    with suppress(OutOfReach):
        within = within.only(currencies=_CURRENCIES)
    usual, *long = RECIPES[question]
    long += [books.excess_on_quotations] * (question == "margin_return")
    for number, recipe in enumerate([*long * 4, *[usual] * _DRAWS]):
        if params := first_settled(question, recipe, within, f"figures/{number}", (), 3):
            yield params
