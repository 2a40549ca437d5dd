"""The four types of Transaction."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from .declaring import declare
from .margin import distributions
from .values import (
    Amount,
    Currency,
    Day,
    Facts,
    Flag,
    Name,
    Party,
    Positive,
    Ratio,
    Signed,
)


class _Transaction(Facts):
    id: Name = Field(description="Unique among the Transactions.")
    group: Name | None = declare(
        "Belongs to", "Its group, where the scope is `named`.", "it belongs to {value:group}"
    )


class _Financing(_Transaction):
    security: Name = Field(description="The securities sold or lent.")
    quantity: Amount = Field(description="Their number or nominal amount.")
    margin_ratio: Ratio | None = declare(
        "Margin Ratio", "The agreed Margin Ratio.", "its Margin Ratio is {value:percentage}"
    )
    haircut: Ratio | None = Field(
        None,
        description="Under `ema-2020`, for a repo only: the share of the securities that counts "
        "(98%). Under `cba-margin`: the Margin Ratio (102%).",
    )
    initial_market_value: Positive | None = Field(
        None, description="The securities' Market Value on the trade date, for the default ratio."
    )
    unpaid_distributions: Amount = distributions("the Buyer or Borrower")

    @model_validator(mode="after")
    def _one_convention(self) -> Self:
        if self.haircut is not None and self.margin_ratio is not None:
            raise ValueError("give either haircut or margin_ratio, not both")
        return self


class Repo(_Financing):
    """A Repurchase Transaction."""

    type: Literal["repo"]
    seller: Party = Field(description="The Seller.")
    currency: Currency = Field(description="Of the cash leg and the initial Market Value.")
    repurchase_price: Amount = Field(description="Were the Valuation Date the Repurchase Date.")
    purchase_price: Positive | None = Field(None, description="For the default ratio.")

    @model_validator(mode="after")
    def _has_a_ratio(self) -> Self:
        agreed = self.haircut is not None or self.margin_ratio is not None
        if not agreed and (self.purchase_price is None or self.initial_market_value is None):
            raise ValueError(
                "give margin_ratio, or haircut, or both purchase_price and initial_market_value"
            )
        return self


class SecuritiesLoan(_Financing):
    """A Securities Loan."""

    type: Literal["securities_loan"]
    borrower: Party = Field(description="The Borrower.")
    initial_margin_value: Amount | None = Field(
        None,
        description="The opening Margin after its Valuation Percentage, for the default ratio.",
    )
    margin_excluded: Flag = declare(
        "Margin excluded",
        "Margin is excluded for the whole term.",
        "the parties have{no:not} excluded Margin for its whole term",
        default=False,
    )
    return_date: Day | None = declare(
        "Return Date",
        "The Return Date, with which an exclusion of Margin ends.",
        "its Return Date (is|was) {value:date}",
        if_listed=True,
    )

    @model_validator(mode="after")
    def _opening_margin(self) -> Self:
        if self.initial_margin_value is not None:
            if self.margin_excluded:
                raise ValueError("initial_margin_value contradicts margin_excluded")
            if self.initial_market_value is None:
                raise ValueError("initial_margin_value needs initial_market_value")
        return self


class Derivative(_Transaction):
    """A Derivative Transaction."""

    type: Literal["derivative"]
    currency: Currency = Field(description="Of the value or quotations.")
    value: Signed | None = Field(None, description="Close-out value; positive where B owes A.")
    bid: Signed | None = Field(None, description="With `offer`, in place of `value`. Czech only.")
    offer: Signed | None = Field(None, description="Signed like `value`.")
    affected: Flag = declare(
        "Affected Transaction",
        "False if not an Affected Transaction. `cba-vm` only.",
        "it is{no:not} an Affected Transaction",
        default=True,
    )

    @model_validator(mode="after")
    def _one_valuation(self) -> Self:
        quotations = (self.bid is not None) + (self.offer is not None)
        if quotations != (2 if self.value is None else 0):
            raise ValueError("give either value, or both bid and offer")
        return self


class Deposit(_Transaction):
    """A deposit or loan."""

    type: Literal["deposit"]
    debtor: Party = Field(description="The party that owes it.")
    currency: Currency = Field(description="Of the amount.")
    amount: Amount = Field(description="As the Annex for Deposits and Loans values it.")


Transaction = Annotated[Repo | SecuritiesLoan | Derivative | Deposit, Field(discriminator="type")]
