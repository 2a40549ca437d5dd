"""The substitution and the return of Margin, and Margin Offset."""

from datetime import date
from decimal import Decimal

from margin_reference.editions.cba_vm import CbaVm
from margin_reference.model.answers import Exchange, Returns
from margin_reference.model.questions import MarginOffset, MarginReturn, Substitution
from margin_reference.model.values import ZERO, Party
from margin_reference.rules.edition import Edition
from margin_reference.rules.scope import Group
from margin_reference.rules.substitution import securities_for_securities
from margin_reference.rules.working import Working

from ...suite.cases import Json
from ..mistake import Family, Subject, cba, czech, each, ema, having, vm

SUBJECT = Subject()
RETURN = "2(7) 2(7) 2(11)"


@SUBJECT.rule(
    "consent-waived",
    Family.EDITION,
    "Lets securities replace securities without consent, as the Czech annexes do",
    ema("3", "requires the holder's consent"),
    "substitution",
)
class ConsentWaived(Edition):
    def free_of_consent(self, facts: Substitution) -> bool:
        return securities_for_securities(facts)


@SUBJECT.rule(
    "consent-always-needed",
    Family.EDITION,
    "Requires consent for securities to replace securities, as ema-2020 does",
    czech("3", "frees that exchange from consent"),
    "substitution",
)
class ConsentAlwaysNeeded(Edition):
    def free_of_consent(self, facts: Substitution) -> bool:
        return False


@SUBJECT.rule(
    "consent-never-needed",
    Family.MISREAD,
    "Lets cash be exchanged without the holder's consent",
    czech("3", "frees only an exchange of securities for securities"),
    "substitution",
)
class ConsentNeverNeeded(Edition):
    def free_of_consent(self, facts: Substitution) -> bool:
        return not securities_for_securities(facts) or super().free_of_consent(facts)


@SUBJECT.misreading(
    "substitute-at-market-value",
    Family.HAIRCUT,
    "Compares a substitute with what it replaces before Valuation Percentages",
    ema("3", "compares their Margin Values"),
    "substitution",
)
def substitute_at_market_value(params: Json) -> None:
    for entry in having(params, "valuation_percentage"):
        del entry["valuation_percentage"]


@SUBJECT.rule(
    "special-event-needs-no-request",
    Family.MISREAD,
    "Requires a substitution after a special event although nobody has asked",
    each("4 3 3", "requires it on either party's request"),
    "special_event",
)
class NeedsNoRequest(Edition):
    def substitution(self, facts: Substitution, working: Working) -> Exchange:
        asking = facts.requested_by or (facts.item.held_by if facts.special_event else None)
        return super().substitution(facts.model_copy(update={"requested_by": asking}), working)


SUBJECT.ignored(
    "special-event-ignored",
    "Treats a substitution after a special event as an ordinary one",
    each("4 3 3", "compels it on either party's request"),
    "special_event",
)


@SUBJECT.rule(
    "minimum-on-final-return",
    Family.BOUNDARY,
    "Holds back a return on discharge that does not exceed the Minimum Transfer Amount",
    each("2(6) 2(6) 2(10)", "exempts that return"),
    "discharged",
)
class MinimumOnFinalReturn(Edition):
    def margin_return(self, facts: MarginReturn, working: Working) -> Returns:
        return Returns(
            returns=[
                due
                for due in super().margin_return(facts, working).returns
                if due.ground != "discharge"
                or self.exceeds_minimum(due.amount, self.minimum(facts.agreement, due.to))
            ]
        )


@SUBJECT.rule(
    "ineligible-margin-not-returned",
    Family.MISREAD,
    "Returns only eligible Margin on discharge",
    each(RETURN, "returns all that was transferred"),
    "discharged",
)
class IneligibleNotReturned(Edition):
    def margin_return(self, facts: MarginReturn, working: Working) -> Returns:
        counted = [item for item in facts.margin if self.eligible(facts, item, item.held_by)]
        return super().margin_return(facts.model_copy(update={"margin": counted}), working)


@SUBJECT.misreading(
    "independent-amount-not-returned",
    Family.MISREAD,
    "Leaves the Independent Amount with its holder on discharge",
    vm("2(11)", "returns it with the rest"),
    "discharged",
)
def independent_amount_kept(params: Json) -> None:
    params["margin"] = [item for item in params.get("margin", []) if not item.get("independent")]


@SUBJECT.rule(
    "no-return-of-excess",
    Family.EDITION,
    "Knows no separate right to excess Margin, as the other annexes do not",
    cba("2(7)", "gives one for derivatives"),
    "margin_return",
)
class NoReturnOfExcess(Edition):
    def excess_margin(
        self, facts: MarginReturn, name: str, group: Group, giver: Party, working: Working
    ) -> Decimal:
        return ZERO


@SUBJECT.misreading(
    "offset-unelected",
    Family.IGNORED,
    "Offsets Margin against another annex without the election",
    vm("2(9)", "applies only if the parties specify it"),
    "margin_offset",
)
def offset_unelected(params: Json) -> None:
    params["agreement"]["margin_offset"] = True


@SUBJECT.misreading(
    "offset-on-one-notice",
    Family.SIDES,
    "Offsets Margin once one party has said what it will deliver",
    vm("2(9)", "needs notice from both"),
    "notified_by",
)
def offset_on_one_notice(params: Json) -> None:
    params["notified_by"] = params["notified_by"] and ["A", "B"]


@SUBJECT.rule(
    "offset-ignored",
    Family.IGNORED,
    "Moves Margin in full under both annexes although Margin Offset is elected",
    vm("2(9)", "moves only the excess of fungible Margin"),
    "intended",
)
class OffsetIgnored(CbaVm):
    def offset_applies(self, facts: MarginOffset, day: date) -> bool:
        return False
