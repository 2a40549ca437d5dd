"""Questions that start from figures already worked out: two agents, disputes and offset."""

from datetime import time
from decimal import Decimal

from margin_reference.model.values import PARTIES, other
from margin_reference.rules.money import owed_to

from . import market
from .days import Diary
from .sketch import Sketch
from .timing import instant_near


def two_agents(sketch: Sketch) -> None:
    sketch.limits()
    caller = sketch.party()
    agents = sketch.one_of([None, list(PARTIES), list(PARTIES), list(PARTIES), ["A"], ["B"]])
    sketch.agreement["valuation_agents"] = agents
    exposure = sketch.at_a_limit(caller) if sketch.chance(50) else sketch.any_sum(1, 4000)
    if sketch.chance(30):
        group = sketch.default_group()
        party, amount = sketch.party(), sketch.round_sum(1, 20) * 10
        sketch.facts["group"] = group
        sketch.agreement["independent_amounts"] = [
            {"in_favour_of": party, "amount": amount, "group": group}
        ]
        if not sketch.takes("independent"):
            exposure -= amount if party == caller else -amount
    # Each figure is off by the same amount; a large one gives them the same sign.
    gap = sketch.sign() * sketch.any_sum(1, 90) * sketch.one_of((0, 1, 1, 1, 40, 40))
    figures = {caller: exposure + gap, other(caller): gap - exposure}
    sketch.facts["own_figures"] = {party: figures[party] for party in PARTIES}


def dispute(sketch: Sketch) -> None:
    diary, facts = Diary(sketch), sketch.facts
    sketch.limits()
    caller = sketch.party()
    claimed = sketch.least_call(caller) + sketch.any_sum(200, 4000)
    conceded = sketch.one_of(
        [
            sketch.at_a_limit(caller),
            sketch.at_a_limit(caller),
            claimed - sketch.any_sum(1, 190),
            claimed - sketch.any_sum(1, 190),
            claimed + sketch.any_sum(1, 190),
            -sketch.any_sum(1, 900),
        ]
    )
    facts["agent_figure"] = owed_to(caller, claimed)
    facts["disputing_figure"] = owed_to(caller, conceded)
    if not sketch.takes("objected_on"):
        return

    eve = diary.business_day
    facts["due_date"] = due = diary.after(eve)
    facts["objected_on"] = sketch.one_of([due, due, due, eve, diary.after(due)])
    clock = sketch.agreed_clock("resolution_time", time(14))

    def outcome() -> Decimal:
        if sketch.chance(30):
            return sketch.near(conceded + sketch.limit("minimum_transfer_amount", caller))
        return claimed + sketch.sign() * sketch.any_sum(0, 300)

    if sketch.chance(35):
        at = instant_near(sketch, diary.after(due), clock, sketch.rules.zone, 0, 1, -1, -3000, 3000)
        facts["settlement"] = {"at": at, "figure": owed_to(caller, outcome())}
    facts["quotations"] = [owed_to(caller, outcome()) for _ in range(sketch.between(0, 4))]


def margin_offset(sketch: Sketch) -> None:
    diary, payer = Diary(sketch), sketch.party()
    sketch.agreement["margin_offset"] = True if sketch.chance(85) else None
    sketch.facts["notified_by"] = list(PARTIES) if sketch.chance(80) else sketch.parties()
    intended = sketch.facts["intended"] = []
    *assets, odd_one = market.asset_names(sketch)
    for asset in sketch.some_of(assets, sketch.between(1, 3)):
        due, amount = diary.business_day, sketch.round_sum(10, 300) * 10
        against = sketch.one_of([amount, amount + 1000, *[sketch.round_sum(10, 300) * 10] * 3])
        entries = [
            ("this", payer, due, asset, amount),
            (
                "other",
                other(payer) if sketch.chance(90) else payer,
                due if sketch.chance(88) else diary.after(due),
                asset if sketch.chance(88) else odd_one,
                against,
            ),
        ]
        if sketch.chance(20):
            entries.append(("other", payer, due, asset, sketch.round_sum(10, 100) * 10))
        fields = ("annex", "from", "due_date", "asset", "amount")
        intended += [dict(zip(fields, entry, strict=True)) for entry in entries]
