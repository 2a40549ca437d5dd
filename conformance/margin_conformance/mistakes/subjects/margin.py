"""What Margin is worth."""

from dataclasses import replace
from decimal import Decimal

from margin_reference.model.margin import Asset, CashMargin, Margin, MarginSecurities
from margin_reference.model.questions import MarginCall, Valuation
from margin_reference.model.values import ONE, PARTIES, ZERO
from margin_reference.rules.edition import Edition
from margin_reference.rules.market import converted
from margin_reference.rules.money import total
from margin_reference.rules.scope import Group
from margin_reference.rules.working import Working

from ...suite.cases import Json
from ..mistake import Family, Subject, cba, czech, each, ema, having

SUBJECT = Subject()
DEFINITIONS = "1(4) 1(3) 1(3)"

SUBJECT.ignored(
    "percentage-ignored",
    "Counts Margin at its full Market Value",
    each(DEFINITIONS, "applies the Valuation Percentage"),
    "valuation_percentage",
)


@SUBJECT.rule(
    "haircut-twice",
    Family.HAIRCUT,
    "Takes the discount off Margin twice, so that 90% counts as 80%",
    each(DEFINITIONS, "applies the Valuation Percentage once"),
    "valuation_percentage",
)
class HaircutTwice(Edition):
    def valuation_percentage(self, facts: Valuation, asset: Asset) -> Decimal:
        return max(2 * super().valuation_percentage(facts, asset) - ONE, ZERO)


@SUBJECT.rule(
    "percentage-twice",
    Family.HAIRCUT,
    "Multiplies Margin by its Valuation Percentage twice, so that 90% counts as 81%",
    each(DEFINITIONS, "applies it once"),
    "valuation_percentage",
)
class PercentageTwice(Edition):
    def valuation_percentage(self, facts: Valuation, asset: Asset) -> Decimal:
        return super().valuation_percentage(facts, asset) ** 2


@SUBJECT.rule(
    "percentage-as-overcollateralisation",
    Family.HAIRCUT,
    "Divides Margin by 110% where its Valuation Percentage is 90%",
    each(DEFINITIONS, "multiplies by the Valuation Percentage"),
    "valuation_percentage",
)
class Overcollateralisation(Edition):
    def valuation_percentage(self, facts: Valuation, asset: Asset) -> Decimal:
        return ONE / (2 - super().valuation_percentage(facts, asset))


@SUBJECT.misreading(
    "base-cash-at-par",
    Family.HAIRCUT,
    "Counts cash in the Base Currency at 100% whatever is agreed",
    each(DEFINITIONS, "applies any agreed Valuation Percentage"),
    "eligible_cash",
)
def base_cash_at_par(params: Json) -> None:
    agreement = params["agreement"]
    for entry in agreement.get("eligible_cash", []):
        if entry["currency"] == agreement["base_currency"]:
            entry.pop("valuation_percentage", None)


@SUBJECT.rule(
    "margin-on-wrong-side",
    Family.SIDES,
    "Adds the Margin that a party holds to its exposure",
    each(DEFINITIONS, "takes it off"),
    "margin",
)
class WrongSide(Edition):
    def count_margin(self, facts: Valuation, item: Margin, working: Working) -> None:
        scratch = Working()
        super().count_margin(facts, item, scratch)
        working.add(self.clauses["margin"], f"Margin {item.id}", -scratch.so_far())


@SUBJECT.rule(
    "margin-held-by-b-ignored",
    Family.SIDES,
    "Counts only the Margin that Party A holds",
    each(DEFINITIONS, "counts what each party holds"),
    "margin",
)
class HeldByBIgnored(Edition):
    def count_margin(self, facts: Valuation, item: Margin, working: Working) -> None:
        if item.held_by == "A":
            super().count_margin(facts, item, working)


SUBJECT.ignored(
    "accrued-interest-ignored",
    "Ignores unpaid interest on Cash Margin",
    each(DEFINITIONS, "counts it with the Margin"),
    "accrued_interest",
)


@SUBJECT.rule(
    "accrued-interest-signed-from-a",
    Family.SIDES,
    "Counts unpaid interest on cash that Party B holds in B's favour",
    each(DEFINITIONS, "counts it against whichever party holds the cash"),
    "accrued_interest",
)
class InterestSignedFromA(Edition):
    def accrued_interest(self, facts: Valuation, cash: CashMargin) -> Decimal:
        interest = super().accrued_interest(facts, cash)
        return interest if cash.held_by == "A" else -interest


@SUBJECT.rule(
    "percentage-on-interest",
    Family.EDITION,
    "Applies the Valuation Percentage to unpaid interest, as the Czech annexes do",
    ema("1(4)", "adds the interest in full"),
    "accrued_interest",
)
class PercentageOnInterest(Edition):
    def accrued_interest(self, facts: Valuation, cash: CashMargin) -> Decimal:
        return super().accrued_interest(facts, cash) * self.valuation_percentage(facts, cash)


@SUBJECT.rule(
    "no-percentage-on-interest",
    Family.EDITION,
    "Adds unpaid interest without the Valuation Percentage, as ema-2020 does",
    cba("1(3)", "applies it to the cash and its interest together"),
    "accrued_interest",
)
class NoPercentageOnInterest(Edition):
    def accrued_interest(self, facts: Valuation, cash: CashMargin) -> Decimal:
        return cash.accrued_interest


@SUBJECT.misreading(
    "negative-accrual-dropped",
    Family.EDITION,
    "Counts negative unpaid interest as zero, as ema-2020 does by default",
    czech("1(3)", "takes it off the cash"),
    "accrued_interest",
)
def negative_accrual_dropped(params: Json) -> None:
    for cash in having(params, "accrued_interest"):
        if Decimal(cash["accrued_interest"]) < ZERO:
            del cash["accrued_interest"]


@SUBJECT.rule(
    "negative-accrual-unelected",
    Family.EDITION,
    "Counts negative unpaid interest without the election, as the Czech annexes do",
    ema("2(4)", "makes it zero unless Negative Interest is elected"),
    "accrued_interest",
)
class NegativeAccrualUnelected(Edition):
    def accrued_interest(self, facts: Valuation, cash: CashMargin) -> Decimal:
        if cash.accrued_interest < ZERO and not facts.agreement.negative_interest:
            return cash.accrued_interest
        return super().accrued_interest(facts, cash)


@SUBJECT.misreading(
    "margin-distributions-ignored",
    Family.IGNORED,
    "Ignores unpaid Distributions on Margin Securities",
    each(DEFINITIONS, "counts them with the Margin"),
    "unpaid_distributions",
)
def distributions_ignored(params: Json) -> None:
    for item in params.get("margin", []):
        item.pop("unpaid_distributions", None)


def with_distributions_at_percentage(rules: Edition, facts: Valuation, item: Margin) -> Margin:
    if not isinstance(item, MarginSecurities):
        return item
    unpaid = item.unpaid_distributions * rules.valuation_percentage(facts, item)
    return item.model_copy(update={"unpaid_distributions": unpaid})


@SUBJECT.rule(
    "percentage-on-distributions",
    Family.HAIRCUT,
    "Applies the Valuation Percentage to unpaid Distributions",
    each("1(4) 1(3) -", "counts them in full"),
    "unpaid_distributions",
)
class PercentageOnDistributions(Edition):
    def count_margin(self, facts: Valuation, item: Margin, working: Working) -> None:
        super().count_margin(facts, with_distributions_at_percentage(self, facts, item), working)


@SUBJECT.misreading(
    "negative-accrual-floored-by-lot",
    Family.MISREAD,
    "Counts negative unpaid interest as zero lot by lot, before netting it with other lots",
    ema("2(4)", "puts the floor on the interest for all the cash that a party holds"),
    "accrued_interest",
)
def floored_by_lot(params: Json) -> None:
    if not params["agreement"].get("negative_interest"):
        negative_accrual_dropped(params)


@SUBJECT.rule(
    "negative-accrual-netted-across-currencies",
    Family.MISREAD,
    "Sets negative unpaid interest in one currency against positive interest in another",
    ema("2(4)", "puts the floor on the interest in each currency"),
    "accrued_interest",
)
class NettedAcrossCurrencies(Edition):
    def exposures(
        self, facts: MarginCall, group: Group, working: Working
    ) -> tuple[Decimal, Decimal]:
        lots = [item for item in group.margin if isinstance(item, CashMargin)]
        margin = list(group.margin)
        for holder in () if facts.agreement.negative_interest else PARTIES:
            own = [lot for lot in lots if lot.held_by == holder and lot.accrued_interest]
            if len({lot.currency for lot in own}) > 1:
                net = total(converted(facts, lot.accrued_interest, lot.currency) for lot in own)
                base = {"currency": facts.agreement.base_currency, "amount": ZERO}
                margin = [
                    item.model_copy(update={"accrued_interest": ZERO}) if item in own else item
                    for item in margin
                ] + [own[0].model_copy(update={**base, "accrued_interest": net})]
        return super().exposures(facts, replace(group, margin=margin), working)
