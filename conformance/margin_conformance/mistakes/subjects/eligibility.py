"""What is eligible, and whether a delivery meets a call."""

from collections.abc import Iterator

from margin_reference.editions.cba_margin import CbaMargin
from margin_reference.model.answers import TransferCheck
from margin_reference.model.margin import Asset, Issue, Securities
from margin_reference.model.questions import CheckTransfer, Valuation
from margin_reference.model.values import ZERO, Party, other
from margin_reference.rules.delivery import by_kind
from margin_reference.rules.edition import Edition
from margin_reference.rules.working import Working

from ...suite.cases import Json
from ..mistake import Family, Subject, cba, each, having, vm

SUBJECT = Subject()


@SUBJECT.misreading(
    "any-currency-eligible",
    Family.IGNORED,
    "Accepts cash in any currency as Margin",
    each("2(4) - 2(4)", "accepts only the Base Currency and those specified"),
    "exchange_rates",
)
def any_currency(params: Json) -> None:
    listed = params["agreement"].setdefault("eligible_cash", [])
    unlisted = set(params["exchange_rates"]) - {entry["currency"] for entry in listed}
    listed += [{"currency": currency} for currency in sorted(unlisted)]


@SUBJECT.rule(
    "any-security-eligible",
    Family.IGNORED,
    "Accepts any security that has a price as Margin",
    each("2(5) 2(5) 2(5)", "accepts only those that are eligible"),
    "prices",
)
class AnySecurity(Edition):
    def securities_acceptable(self, facts: Valuation, asset: Securities, holder: Party) -> bool:
        priced = asset.security in facts.prices and asset.legally_eligible
        return priced or super().securities_acceptable(facts, asset, holder)


SUBJECT.ignored(
    "government-bonds-refused",
    "Accepts only the securities specified, as the other annexes do",
    cba("2(5)", "also accepts short bonds of the Recipient's central government"),
    "securities",
    Family.EDITION,
)


@SUBJECT.misreading(
    "remaining-maturity",
    Family.ISDA,
    "Tests a government bond's remaining maturity against five years",
    cba("2(5)", "tests its original maturity"),
    "securities",
)
def remaining_maturity(params: Json) -> None:
    for issue in having(params, "issue_date"):
        issue["issue_date"] = min(params["valuation_date"], issue["maturity_date"])


@SUBJECT.rule(
    "five-years-exclusive",
    Family.BOUNDARY,
    "Refuses a government bond issued for exactly five years",
    cba("2(5)", "refuses only a longer one"),
    "securities",
)
class FiveYearsExclusive(CbaMargin):
    def short_dated(self, issue: Issue) -> bool:
        start, end = issue.issue_date, issue.maturity_date
        exactly = (end.year, end.month, end.day) == (start.year + 5, start.month, start.day)
        return super().short_dated(issue) and not exactly


@SUBJECT.misreading(
    "government-of-provider",
    Family.SIDES,
    "Accepts bonds of the Provider's government",
    cba("2(5)", "accepts those of the Recipient's"),
    "countries",
)
def government_of_provider(params: Json) -> None:
    stated = params["agreement"]["countries"]
    params["agreement"]["countries"] = {party: stated.get(other(party), []) for party in ("A", "B")}


@SUBJECT.misreading(
    "any-issuer-as-government",
    Family.IGNORED,
    "Accepts a short bond of any issuer in the Recipient's country",
    cba("2(5)", "accepts only the central government's"),
    "securities",
)
def any_issuer(params: Json) -> None:
    for issue in having(params, "issuer"):
        issue["issuer"] = "central_government"


SUBJECT.ignored(
    "legal-eligibility-ignored",
    "Accepts specified securities that the Recipient's law bars",
    vm("2(5)", "requires them to be lawful at transfer too"),
    "legally_eligible",
)


@SUBJECT.rule(
    "earlier-margin-kept",
    Family.IGNORED,
    "Accepts new Margin from a party that still holds the caller's",
    each("2(3) 2(3) 2(3)", "has the earlier Margin returned first"),
    "check_transfer",
)
class EarlierMarginKept(Edition):
    def check_transfer(self, facts: CheckTransfer, working: Working) -> TransferCheck:
        check = super().check_transfer(facts, working)
        good = check.eligible and check.exceeds_minimum and not check.shortfall
        return check.model_copy(update={"returns_earlier_margin_first": True, "acceptable": good})


@SUBJECT.rule(
    "minimum-on-margin-value",
    Family.HAIRCUT,
    "Tests a delivery against the Minimum Transfer Amount after Valuation Percentages",
    each("2(6) 2(6) 2(10)", "tests its Market Value"),
    "check_transfer",
)
class MinimumOnMarginValue(Edition):
    def check_transfer(self, facts: CheckTransfer, working: Working) -> TransferCheck:
        check = super().check_transfer(facts, working)
        minimum = self.minimum(facts.agreement, facts.called_by)
        passes = self.exceeds_minimum(check.margin_value, minimum)
        good = check.acceptable and passes
        return check.model_copy(update={"exceeds_minimum": passes, "acceptable": good})


@SUBJECT.rule(
    "return-spoilt-by-new-margin",
    Family.MISREAD,
    "Counts securities that are given back as nil where more of them, not eligible, come too",
    each("2(3) 2(3) 2(3)", "has the caller's own Margin returned first, and that part counts"),
    "check_transfer",
)
class ReturnSpoilt(Edition):
    def parts_delivered(self, facts: CheckTransfer) -> Iterator[tuple[Asset, Party]]:
        earlier, offered = by_kind(self.earlier_margin(facts)), by_kind(facts.delivery)
        if any(ZERO < earlier[each] < offered[each] for each in offered):
            return ((asset, facts.called_by) for asset in facts.delivery)
        return super().parts_delivered(facts)
