"""What each Transaction adds to the exposure."""

from decimal import Decimal
from typing import TYPE_CHECKING

from ..model.questions import Valuation
from ..model.transactions import Deposit, Derivative, Repo, SecuritiesLoan, Transaction
from ..model.values import ONE, ZERO, Party, other
from .market import converted, distributions_value, securities_value
from .money import owed_by
from .working import Working, percent

if TYPE_CHECKING:
    from .edition import Edition


def agreed_ratio(edition: "Edition", transaction: Repo | SecuritiesLoan) -> Decimal | None:
    return transaction.margin_ratio


def repo_ratio(edition: "Edition", repo: Repo) -> Decimal:
    """The Margin Ratio: as agreed, or else the cover with which the repo began."""
    if (agreed := edition.agreed_ratio(repo)) is not None:
        return agreed
    assert repo.initial_market_value and repo.purchase_price  # the model requires them
    return repo.initial_market_value / repo.purchase_price


def loan_ratio(edition: "Edition", loan: SecuritiesLoan) -> Decimal:
    """The Margin Ratio: as agreed, or the opening cover, or 100%, or zero if excluded."""
    if (agreed := edition.agreed_ratio(loan)) is not None:
        return agreed
    if loan.initial_margin_value and loan.initial_market_value:
        return loan.initial_margin_value / loan.initial_market_value
    return ZERO if loan.margin_excluded else ONE


def repo_factors(edition: "Edition", facts: Valuation, repo: Repo) -> tuple[Decimal, Decimal]:
    """What multiplies the Repurchase Price, and what multiplies the securities."""
    return edition.repo_ratio(repo), ONE


def close_out_value(edition: "Edition", derivative: Derivative) -> Decimal:
    """Its one value, or the mean of bid and offer in an edition that admits them."""
    if derivative.value is not None:
        return derivative.value
    assert derivative.bid is not None and derivative.offer is not None
    return (derivative.bid + derivative.offer) / 2


def count_transaction(
    edition: "Edition", facts: Valuation, item: Transaction, working: Working
) -> None:
    match item:
        case Repo():
            edition.count_repo(facts, item, working)
        case SecuritiesLoan():
            edition.count_loan(facts, item, working)
        case Derivative():
            value = converted(facts, edition.close_out_value(item), item.currency)
            working.add(edition.cite("derivative"), f"Derivative {item.id}", value)
        case Deposit():
            owed = owed_by(item.debtor, converted(facts, item.amount, item.currency))
            label = f"Deposit or loan {item.id}, owed by {item.debtor}"
            working.add(edition.cite("deposit"), label, owed)


def count_repo(edition: "Edition", facts: Valuation, repo: Repo, working: Working) -> None:
    clause, seller, buyer = edition.cite("repo"), repo.seller, other(repo.seller)
    on_price, on_securities = edition.repo_factors(facts, repo)
    price = converted(facts, repo.repurchase_price, repo.currency)
    label = f"Repo {repo.id}: Repurchase Price owed by {seller}, at {percent(on_price)}"
    working.add(clause, label, owed_by(seller, price * on_price))
    securities = securities_value(facts, repo.security, repo.quantity)
    label = f"Repo {repo.id}: {repo.security} owed by {buyer}, at {percent(on_securities)}"
    working.add(clause, label, owed_by(buyer, securities * on_securities))
    edition.count_distributions(facts, repo, buyer, working)


def count_loan(
    edition: "Edition", facts: Valuation, loan: SecuritiesLoan, working: Working
) -> None:
    if loan.return_date is not None and loan.return_date < facts.valuation_date:
        loan = loan.model_copy(update={"margin_excluded": False})  # it ends on that date
    ratio = edition.loan_ratio(loan)
    securities = securities_value(facts, loan.security, loan.quantity)
    label = f"Loan {loan.id}: {loan.security} owed by {loan.borrower}, at {percent(ratio)}"
    working.add(edition.cite(loan.type), label, owed_by(loan.borrower, securities * ratio))
    edition.count_distributions(facts, loan, loan.borrower, working)


def count_distributions(
    edition: "Edition",
    facts: Valuation,
    item: Repo | SecuritiesLoan,
    debtor: Party,
    working: Working,
) -> None:
    if unpaid := distributions_value(facts, item.security, item.unpaid_distributions):
        label = f"Distributions on {item.id}, owed by {debtor}"
        working.add(edition.cite(item.type), label, owed_by(debtor, unpaid))
