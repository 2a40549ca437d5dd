"""Repos and securities loans."""

from decimal import Decimal

from margin_reference.model.questions import Valuation
from margin_reference.model.transactions import Repo, SecuritiesLoan
from margin_reference.model.values import ONE, Party, other
from margin_reference.rules.edition import Edition
from margin_reference.rules.working import Working

from ...suite.cases import Json
from ..mistake import Family, Subject, cba, each, ema, having

SUBJECT = Subject()
DEFINITIONS = "1(4) 1(3) -"


@SUBJECT.misreading(
    "haircut-as-ratio",
    Family.EDITION,
    "Applies a repo's Haircut to the Repurchase Price, as cba-margin does",
    ema("1(4)", "applies it to the securities"),
    "haircut",
)
def haircut_as_ratio(params: Json) -> None:
    for repo in having(params, "haircut"):
        repo["margin_ratio"] = repo.pop("haircut")


@SUBJECT.rule(
    "haircut-on-securities",
    Family.EDITION,
    "Applies a repo's Haircut to the securities, as ema-2020 does",
    cba("1(3)", "uses the word for the Margin Ratio"),
    "haircut",
)
class HaircutOnSecurities(Edition):
    def repo_factors(self, facts: Valuation, repo: Repo) -> tuple[Decimal, Decimal]:
        return super().repo_factors(facts, repo) if repo.haircut is None else (ONE, repo.haircut)


@SUBJECT.rule(
    "haircut-as-discount",
    Family.HAIRCUT,
    "Reads a Haircut of 98% as a discount of 98%",
    ema("1(4)", "states it as one less the discount"),
    "haircut",
)
class HaircutAsDiscount(Edition):
    def repo_factors(self, facts: Valuation, repo: Repo) -> tuple[Decimal, Decimal]:
        on_price, on_securities = super().repo_factors(facts, repo)
        return on_price, on_securities if repo.haircut is None else ONE - on_securities


@SUBJECT.rule(
    "ratio-divides-securities",
    Family.HAIRCUT,
    "Divides a repo's securities by the Margin Ratio and leaves the Repurchase Price alone",
    each(DEFINITIONS, "multiplies the Repurchase Price by it"),
    "repo",
)
class RatioDivides(Edition):
    def repo_factors(self, facts: Valuation, repo: Repo) -> tuple[Decimal, Decimal]:
        on_price, _ = factors = super().repo_factors(facts, repo)
        return factors if on_price in (0, 1) else (ONE, ONE / on_price)


@SUBJECT.rule(
    "repo-ratio-ignored",
    Family.IGNORED,
    "Values both legs of every repo at 100%",
    each(DEFINITIONS, "applies the Margin Ratio or Haircut"),
    "repo",
)
class RepoRatioIgnored(Edition):
    def repo_factors(self, facts: Valuation, repo: Repo) -> tuple[Decimal, Decimal]:
        return ONE, ONE


@SUBJECT.misreading(
    "repo-default-ratio-par",
    Family.HAIRCUT,
    "Takes 100% for a repo with no agreed Margin Ratio",
    each(DEFINITIONS, "takes the cover with which it began"),
    "purchase_price",
)
def repo_default_par(params: Json) -> None:
    for repo in having(params, "purchase_price"):
        repo["initial_market_value"] = repo["purchase_price"]


@SUBJECT.rule(
    "repo-default-ratio-inverted",
    Family.HAIRCUT,
    "Divides the Purchase Price by the securities for a repo's default Margin Ratio",
    each(DEFINITIONS, "divides the securities by the Purchase Price"),
    "purchase_price",
)
class DefaultRatioInverted(Edition):
    def repo_ratio(self, repo: Repo) -> Decimal:
        ratio = super().repo_ratio(repo)
        return ONE / ratio if ratio and self.agreed_ratio(repo) is None else ratio


@SUBJECT.misreading(
    "purchase-price-owed",
    Family.MISREAD,
    "Has the Seller owe the Purchase Price, without what has accrued since",
    each(DEFINITIONS, "counts the Repurchase Price"),
    "purchase_price",
)
def purchase_price_owed(params: Json) -> None:
    for repo in having(params, "purchase_price"):
        repo["repurchase_price"] = repo["purchase_price"]


@SUBJECT.misreading(
    "seller-and-buyer-swapped",
    Family.SIDES,
    "Swaps the Seller and the Buyer of a repo",
    each(DEFINITIONS, "has the Seller owe the cash and the Buyer the securities"),
    "repo",
)
def seller_swapped(params: Json) -> None:
    for repo in having(params, "seller"):
        repo["seller"] = other(repo["seller"])


@SUBJECT.misreading(
    "borrower-always-b",
    Family.SIDES,
    "Treats Party B as the Borrower of every securities loan",
    each(DEFINITIONS, "counts the securities against whichever party received them"),
    "securities_loan",
)
def borrower_always_b(params: Json) -> None:
    for loan in having(params, "borrower"):
        loan["borrower"] = "B"


@SUBJECT.rule(
    "loan-ratio-ignored",
    Family.IGNORED,
    "Ignores the agreed Margin Ratio of a securities loan",
    each(DEFINITIONS, "multiplies the Loaned Securities by it"),
    "securities_loan",
)
class LoanRatioIgnored(Edition):
    def loan_ratio(self, loan: SecuritiesLoan) -> Decimal:
        return super().loan_ratio(loan.model_copy(update={"margin_ratio": None, "haircut": None}))


SUBJECT.ignored(
    "opening-margin-ignored",
    "Takes 100% for a securities loan that began with Margin",
    each(DEFINITIONS, "takes the cover with which it began, unless a ratio is agreed"),
    "initial_margin_value",
)
SUBJECT.ignored(
    "exclusion-ignored",
    "Margins a securities loan for which the parties excluded Margin",
    each(DEFINITIONS, "gives it a Margin Ratio of zero"),
    "margin_excluded",
)


@SUBJECT.misreading(
    "transaction-distributions-ignored",
    Family.IGNORED,
    "Ignores unpaid Distributions on repos and securities loans",
    each(DEFINITIONS, "counts them among the Liabilities"),
    "unpaid_distributions",
)
def distributions_ignored(params: Json) -> None:
    for item in params.get("transactions", []):
        item.pop("unpaid_distributions", None)


@SUBJECT.rule(
    "ratio-on-distributions",
    Family.HAIRCUT,
    "Multiplies a securities loan's unpaid Distributions by the Margin Ratio",
    each(DEFINITIONS, "adds them at face value"),
    "unpaid_distributions",
)
class RatioOnDistributions(Edition):
    def count_distributions(
        self, facts: Valuation, item: Repo | SecuritiesLoan, debtor: Party, working: Working
    ) -> None:
        if isinstance(item, SecuritiesLoan):
            unpaid = item.unpaid_distributions * self.loan_ratio(item)
            item = item.model_copy(update={"unpaid_distributions": unpaid})
        super().count_distributions(facts, item, debtor, working)
