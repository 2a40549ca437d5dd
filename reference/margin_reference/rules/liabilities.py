"""What each Transaction adds to the exposure."""

from decimal import Decimal

from ..model.questions import Valuation
from ..model.transactions import Deposit, Derivative, Repo, SecuritiesLoan, Transaction
from ..model.values import ONE, ZERO, Party, other
from .annex import Annex
from .market import converted, distributions_value, securities_value
from .money import owed_by
from .working import Working, percent


class LiabilityRules(Annex):
    def agreed_ratio(self, transaction: Repo | SecuritiesLoan) -> Decimal | None:
        return transaction.margin_ratio

    def repo_ratio(self, repo: Repo) -> Decimal:
        """The Margin Ratio: as agreed, or else the cover with which the repo began."""
        if (agreed := self.agreed_ratio(repo)) is not None:
            return agreed
        assert repo.initial_market_value and repo.purchase_price  # the model requires them
        return repo.initial_market_value / repo.purchase_price

    def loan_ratio(self, loan: SecuritiesLoan) -> Decimal:
        """The Margin Ratio: as agreed, or the opening cover, or 100%, or zero if excluded."""
        if (agreed := self.agreed_ratio(loan)) is not None:
            return agreed
        if loan.initial_margin_value and loan.initial_market_value:
            return loan.initial_margin_value / loan.initial_market_value
        return ZERO if loan.margin_excluded else ONE

    def repo_factors(self, facts: Valuation, repo: Repo) -> tuple[Decimal, Decimal]:
        """What multiplies the Repurchase Price, and what multiplies the securities."""
        return self.repo_ratio(repo), ONE

    def close_out_value(self, derivative: Derivative) -> Decimal:
        """Its one value, or the mean of bid and offer in an edition that admits them."""
        if derivative.value is not None:
            return derivative.value
        assert derivative.bid is not None and derivative.offer is not None
        return (derivative.bid + derivative.offer) / 2

    def count_transaction(self, facts: Valuation, item: Transaction, working: Working) -> None:
        match item:
            case Repo():
                self.count_repo(facts, item, working)
            case SecuritiesLoan():
                self.count_loan(facts, item, working)
            case Derivative():
                value = converted(facts, self.close_out_value(item), item.currency)
                working.add(self.clauses["derivative"], f"Derivative {item.id}", value)
            case Deposit():
                owed = owed_by(item.debtor, converted(facts, item.amount, item.currency))
                label = f"Deposit or loan {item.id}, owed by {item.debtor}"
                working.add(self.clauses["deposit"], label, owed)

    def count_repo(self, facts: Valuation, repo: Repo, working: Working) -> None:
        clause, seller, buyer = self.clauses["repo"], repo.seller, other(repo.seller)
        on_price, on_securities = self.repo_factors(facts, repo)
        price = converted(facts, repo.repurchase_price, repo.currency)
        label = f"Repo {repo.id}: Repurchase Price owed by {seller}, at {percent(on_price)}"
        working.add(clause, label, owed_by(seller, price * on_price))
        securities = securities_value(facts, repo.security, repo.quantity)
        label = f"Repo {repo.id}: {repo.security} owed by {buyer}, at {percent(on_securities)}"
        working.add(clause, label, owed_by(buyer, securities * on_securities))
        self.count_distributions(facts, repo, buyer, working)

    def count_loan(self, facts: Valuation, loan: SecuritiesLoan, working: Working) -> None:
        if loan.return_date is not None and loan.return_date < facts.valuation_date:
            loan = loan.model_copy(update={"margin_excluded": False})  # it ends on that date
        ratio = self.loan_ratio(loan)
        securities = securities_value(facts, loan.security, loan.quantity)
        label = f"Loan {loan.id}: {loan.security} owed by {loan.borrower}, at {percent(ratio)}"
        working.add(self.clauses[loan.type], label, owed_by(loan.borrower, securities * ratio))
        self.count_distributions(facts, loan, loan.borrower, working)

    def count_distributions(
        self, facts: Valuation, item: Repo | SecuritiesLoan, debtor: Party, working: Working
    ) -> None:
        if unpaid := distributions_value(facts, item.security, item.unpaid_distributions):
            label = f"Distributions on {item.id}, owed by {debtor}"
            working.add(self.clauses[item.type], label, owed_by(debtor, unpaid))
