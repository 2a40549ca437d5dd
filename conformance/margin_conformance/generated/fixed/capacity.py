"""Data like a bank's, under each question that can hold it."""

from collections.abc import Collection, Iterator, Sequence
from datetime import date

from ..capacities import DOZENS
from ..strategies import RECIPES, Recipe, bank, dozens, lists
from ..strategies.days import Diary, plus
from ..strategies.sketch import Sketch, Trait
from .plan import Planned

_ATTEMPTS = 60
_LONG = [(question, recipe) for question, (_, *long) in RECIPES.items() for recipe in long]


def _drawn(
    recipes: list[tuple[str, Recipe]], count: int, *traits: Trait, bases: Collection[str] = ()
) -> Iterator[Planned]:
    for question, recipe in recipes:
        name = recipe.__name__.replace("_", "-")
        for number in range(1, count * (2 if question == "margin_call" else 1) + 1):
            only = {"base_currencies": [[*bases][number % len(bases)]]} if bases else {}
            if bases and question == "interest":
                only["currencies"] = only["base_currencies"]
            yield Planned(f"{name}-{number}", question, recipe, only, traits, attempts=_ATTEMPTS)


def _valuation_dates(place: int, others: Sequence[int] = (14, -7, 7, 14)) -> Recipe:
    def recipe(sketch: Sketch) -> None:
        sketch.needs("valuation_dates")
        diary = Diary(sketch, date(2026, 6, 10))
        day, sketch.in_order = diary.business_day, True
        agreed = [diary.open_from(plus(day, each)) for each in others]
        sketch.agreement["valuation_dates"] = [*agreed[:place], day, *agreed[place:]]
        sketch.facts |= {"date": day, "exposure_in_favour_of": sketch.party()}

    return recipe


def long_lists() -> Iterator[Planned]:
    beyond_the_core: list[tuple[str, Recipe]] = [
        ("interest", lists.agreed_interest_dates),
        ("check_transfer", lists.bonds_of_each_country),
    ]
    yield from _drawn(_LONG + beyond_the_core, 3)
    for place in (0, 2, 4):
        yield Planned(f"valuation-dates-{place + 1}", "valuation_duties", _valuation_dates(place))


def longest_lists() -> Iterator[Planned]:
    for question, recipes in dozens.RECIPES.items():
        for recipe in recipes:
            name = recipe.__name__.replace("_", "-")
            yield Planned(name, question, recipe, traits=["names"], attempts=10)
    for place in (0, DOZENS - 1):
        recipe_of_day = _valuation_dates(place, [7 * week for week in range(1, DOZENS)])
        yield Planned(f"valuation-dates-{place + 1}", "valuation_duties", recipe_of_day)


def real_names() -> Iterator[Planned]:
    unnamed = ("interest", "two_agents", "dispute")
    yield from _drawn([each for each in _LONG if each[0] not in unnamed], 1, "names")
    for scope in ("named", "each"):
        for number in (1, 2):
            name, only = f"scope-{scope}-{number}", {"scopes": [scope]}
            yield Planned(name, "margin_call", bank.small_book, only, ["names"], attempts=_ATTEMPTS)


def many_places() -> Iterator[Planned]:
    yield from _drawn(_LONG, 2, "fine")


def zeros() -> Iterator[Planned]:
    yield from _drawn([("margin_call", bank.book_with_zeros)], 2)
    yield from _drawn(_LONG, 2, "zeros")


def books() -> Iterator[Planned]:
    """The large books come last, so that a system that breaks on one has answered all else."""
    core = [each for each in _LONG if each[0] in ("margin_call", "interest")]
    yield from _drawn(core, 3, "fine", bases=["JPY", "HUF", "HUF"])
    only, recipe = {"scopes": ["each"]}, bank.book_by_transaction
    yield Planned("each-transaction", "margin_call", recipe, only, ["names"], attempts=10)
    yield Planned("large-book", "margin_call", bank.large_book, attempts=10)
    only = {"base_currencies": ["HUF"]}
    yield Planned("large-book-in-forints", "margin_call", bank.lopsided_book, only, attempts=10)
