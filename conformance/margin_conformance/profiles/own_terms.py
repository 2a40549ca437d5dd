"""Fixed cases at each limit, cut-off, holiday and kind of Margin that the bounds have."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from functools import partial
from itertools import product

from margin_reference.model.values import PARTIES, Party, other
from margin_reference.rules.calendars import SATURDAY
from margin_reference.rules.money import owed_to, rounded

from ..generated.fixed import days as on_a_day
from ..generated.settled.facts import CALENDARS
from ..generated.strategies import RECIPES, books, keyed, market
from ..generated.strategies.days import Diary, plus
from ..generated.strategies.deliveries import size_field
from ..generated.strategies.repertoire import OutOfReach
from ..generated.strategies.sketch import TRAITS
from ..suite.cases import FIXED, Case, Json
from . import recipes
from .bounds import Bounds
from .drawing import OWN_RECIPES, Recipe, first_fair, within_reach
from .fairness import is_fair_at_a_limit, regular_holidays
from .sketches import InProfile, OnAgreement, agreed_days, eligible, repertoire_within

#: A case's name, its question and its recipe.
_Planned = tuple[str, str, Recipe]
_SIDES = {"below": -1, "at": 0, "above": 1}
#: Wednesdays on winter time, on summer time, and when only America has changed its clocks.
_SEASONS = {"winter": date(2027, 2, 3), "summer": date(2027, 6, 9), "march": date(2027, 3, 17)}
_ATTEMPTS, _DRAWN = 12, 40


def _open(sketch: InProfile, place: int) -> tuple[str, books.Name, str]:
    scope = books.open_book(sketch)
    kinds = list(recipes.kinds_by_group(sketch, scope).items())
    sketch.group, kind = kinds[place % len(kinds)]
    return scope, sketch.group, kind


def _at_limit(place: int, caller: Party, limit: str, side: int, held: str, s: InProfile) -> None:
    scope, group, kind = _open(s, place)
    threshold, least = s.limit("exposure_threshold", caller), s.least_call(caller)
    point = {"threshold": threshold, "minimum": least, "beyond": least + s.any_sum(1, 900)}[limit]
    if (limit == "threshold" and not threshold) or (limit == "minimum" and least == threshold):
        raise OutOfReach("there is no such limit")
    if held != "first":
        holder = caller if held == "further" else other(caller)
        market.hold(s, holder, recipes.plain_asset(s), group)
    recipes.steer(s, scope, group, kind, owed_to(caller, point + side * s.unit))


def _reversed(caller: Party, sketch: InProfile) -> None:
    """The return and the new delivery pass the minimum together, but neither does alone."""
    scope, group, kind = _open(sketch, 0)
    minimum, asset = sketch.limit("minimum_transfer_amount", caller), recipes.plain_asset(sketch)
    size = size_field(asset)
    asset[size] = Decimal(int(asset[size] * minimum * 3 / 4 / market.market_value(sketch, asset)))
    if not asset[size]:
        raise OutOfReach("there is no such limit")
    market.hold(sketch, other(caller), asset, group)
    beyond = sketch.least_call(caller) + rounded(minimum / 4, sketch.base)
    recipes.steer(sketch, scope, group, kind, owed_to(caller, beyond))


def _limits(bounds: Bounds) -> Iterator[_Planned]:
    count = len(bounds.transaction_types)
    if bounds.agreement is not None:
        sketch = OnAgreement(keyed(""), bounds, repertoire_within(bounds), ())
        scope = bounds.scope_of(bounds.agreement)
        count = len(recipes.kinds_by_group(sketch, scope))
    points = [*product(("minimum", "threshold"), _SIDES), ("beyond", "at")]
    for held, place, (limit, side), caller in product(
        ("first", "further", "return"), range(count), points, PARTIES
    ):
        name = f"limit/group-{place + 1}-{held}-call-by-{caller.lower()}-{side}-{limit}"
        yield name, "margin_call", partial(_at_limit, place, caller, limit, _SIDES[side], held)
    for caller in PARTIES if bounds.agreement else ():
        yield f"limit/reversal-to-{caller.lower()}", "margin_call", partial(_reversed, caller)
    for number in range(24 if (bounds.agreement or {}).get("rounding") else 0):
        yield f"limit/rounding-{number + 1}", "margin_call", partial(_rounded, number)


def _rounded(number: int, sketch: InProfile) -> None:
    scope, group, kind = _open(sketch, number)
    caller = PARTIES[number % 2]
    if number % 4 > 1:
        market.hold(sketch, other(caller), recipes.plain_asset(sketch), group)
    recipes.steer(
        sketch, scope, group, kind, owed_to(caller, recipes.point_of_change(sketch, caller))
    )


def _asset(sketch: InProfile, key: str, name: str) -> Json:
    if key == "currency":
        return market.specify(sketch, market.cash(sketch, name))
    return market.holding(sketch, *next(s for s in sketch.securities() if s.name == name))


def _held(key: str, name: str, holder: Party, sketch: InProfile) -> None:
    scope, group, kind = _open(sketch, sketch.between(0, 9))
    market.hold(sketch, holder, _asset(sketch, key, name), group)
    beyond = sketch.least_call(holder) + sketch.round_sum(100, 900)
    recipes.steer(sketch, scope, group, kind, owed_to(holder, beyond))


def _delivered(key: str, name: str, caller: Party, sketch: InProfile) -> None:
    asset = _asset(sketch, key, name)
    called = rounded(market.market_value(sketch, asset), sketch.base) + sketch.round_sum(1, 9)
    sketch.facts |= {"valuation_date": Diary(sketch).business_day, "called_by": caller}
    sketch.facts |= {"delivery": [asset], "amount_called": called}


def _delivery_at_minimum(caller: Party, side: int, sketch: InProfile) -> None:
    amount = sketch.limit("minimum_transfer_amount", caller) + side * sketch.unit
    sketch.facts |= {"valuation_date": Diary(sketch).business_day, "called_by": caller}
    sketch.facts |= {"delivery": [{"currency": sketch.base, "amount": amount}]}
    sketch.facts["amount_called"] = amount


def _worth_the_minimum(key: str, name: str, caller: Party, sketch: InProfile) -> None:
    """Its Market Value just passes the minimum, which its Margin Value may not."""
    _delivered(key, name, caller, sketch)
    [asset], minimum = sketch.facts["delivery"], sketch.limit("minimum_transfer_amount", caller)
    size = size_field(asset)
    share = minimum * Decimal("1.002") / market.market_value(sketch, asset)
    asset[size] = Decimal(int(asset[size] * share) + 1)
    sketch.facts["amount_called"] = minimum + sketch.round_sum(1, 9)


def _interest_in(currency: str, rate: str, sketch: InProfile) -> None:
    on_a_day.interest_before(Diary(sketch).day)(sketch)
    sketch.facts["currency"] = _asset(sketch, "currency", currency)["currency"]
    sketch.facts["reference_rates"][0]["rate"] = rate
    sketch.facts["balances"][0]["amount"] = Decimal(sketch.round_sum(1000, 9000, currency))


def _assets(bounds: Bounds) -> Iterator[_Planned]:
    agreement = bounds.agreement
    cash = eligible(agreement, "currency") if agreement else bounds.claim.currencies or []
    assets = [("currency", each, each.lower()) for each in cash]
    for number, each in enumerate(eligible(agreement, "security") if agreement else (), 1):
        assets.append(("security", each, f"security-{number}"))
    for (key, name, label), party in product(assets, PARTIES):
        stem = f"eligible/{label}-to-{party.lower()}"
        yield f"{stem}-held", "margin_call", partial(_held, key, name, party)
        yield f"{stem}-delivered", "check_transfer", partial(_delivered, key, name, party)
    for key, name, label in dict.fromkeys(assets[1:3] + assets[-2:]) if agreement else ():
        recipe = partial(_worth_the_minimum, key, name, "A")
        yield f"eligible/{label}-worth-the-minimum", "check_transfer", recipe
    for currency, (sign, rate) in product(cash, {"positive": "3%", "negative": "-1.5%"}.items()):
        recipe = partial(_interest_in, currency, rate)
        yield f"eligible/{currency.lower()}-{sign}-interest", "interest", recipe
    for party, side in product(PARTIES if agreement else (), _SIDES):
        name = f"limit/delivery-to-{party.lower()}-{side}-minimum"
        yield name, "check_transfer", partial(_delivery_at_minimum, party, _SIDES[side])


def _call(day: date, seconds: int, step: str, sketch: InProfile) -> None:
    diary = Diary(sketch, day)
    day = {"open": diary.business_day, "on": day, "eve": diary.before(day)}[step]
    recipes.call_received(sketch, day, seconds)


def _days(bounds: Bounds) -> Iterator[_Planned]:
    for season, (side, seconds) in product(_SEASONS, _SIDES.items()):
        recipe = partial(_call, _SEASONS[season], seconds, "open")
        yield f"cut-off/{season}-{side}", "transfer_deadline", recipe
    agreement, calendars = bounds.agreement or {}, repertoire_within(bounds).calendars
    closed = set(agreed_days(agreement, "holidays"))
    for calendar in set(calendars).difference(CALENDARS):
        closed |= regular_holidays(calendar, 2026) | regular_holidays(calendar, 2029)
    for day in sorted(each for each in closed if each.weekday() < SATURDAY):
        yield f"closed/on-{day}", "transfer_deadline", partial(_call, day, on_a_day.EARLY, "on")
        yield f"closed/over-{day}", "transfer_deadline", partial(_call, day, on_a_day.LATE, "eve")
        yield f"closed/duties-{day}", "valuation_duties", on_a_day.duties(day)
    for day in agreed_days(agreement, "valuation_dates")[:120]:
        yield f"agreed/valuation-{day}", "valuation_duties", on_a_day.duties(day)
        yield f"agreed/after-{day}", "valuation_duties", on_a_day.duties(plus(day, 1))
    for day in agreed_days(agreement, "interest_dates")[:120]:
        yield f"agreed/interest-{day}", "interest", on_a_day.interest_before(day)


def own_cases(bounds: Bounds) -> Iterator[Case]:
    def made(plan: _Planned, *traits: str, attempts: int = _ATTEMPTS) -> Iterator[Case]:
        name, question, recipe = plan
        wanted = [each for each in TRAITS if each in traits]
        if question not in bounds.questions:
            return
        draw = partial(first_fair, bounds, question, recipe, name, attempts, wanted)
        params = draw()
        if not params and bounds.agreement and name.endswith(("-at-minimum", "-at-threshold")):
            params = draw(fair=is_fair_at_a_limit)
        if params:
            name = f"{bounds.edition}/{FIXED}/{name}"
            yield Case(name, bounds.edition, FIXED, question, params, {})

    reached = [each for each in bounds.questions if within_reach(bounds, each)]
    for family in (_limits, _days, _assets):
        for plan in family(bounds):
            yield from made(plan)
    for question, (usual, *long) in RECIPES.items():
        # Few scenarios may lie inside, and a run has only a few fresh cases of most questions.
        for number in range(1, _DRAWN + 1) if question in reached else ():
            name = f"drawn/{question.replace('_', '-')}-{number}"
            yield from made((name, question, OWN_RECIPES.get(question, usual)))
        for recipe, trait, number in product(long, TRAITS, (1, 2)):
            name = f"data/{recipe.__name__.replace('_', '-')}-{trait}-{number}"
            yield from made((name, question, recipe), trait)
    yield from made(("data/large-book", "margin_call", recipes.large_book))
