"""Cash and securities, whether offered or already held, and their market data."""

from typing import Annotated, Any, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator

from .agreement import GROUP
from .declaring import declare
from .values import (
    ONE,
    ZERO,
    Amount,
    Country,
    Currency,
    Day,
    Facts,
    Flag,
    Name,
    Party,
    Positive,
    Signed,
)


def distributions(owed_by: str) -> Any:
    description = f"Owed by {owed_by}, in the currency of the price."
    step = "a Distribution of {value:local} on it has not been passed on"
    return declare("Distribution not passed on", description, step, default=ZERO)


class Price(Facts):
    """Market Value is quantity × price ÷ per."""

    price: Amount = Field(description="Accrued coupon included.")
    currency: Currency = Field(description="Of the price, and of Distributions.")
    per: Positive = Field(ONE, description="1 if absent; 100 for a bond.")


class Issue(Facts):
    """Who issued a security, and for how long."""

    issuer: Literal["central_government", "other"] = Field(description="The kind of issuer.")
    country: Country = Field(description="The issuer's country.")
    issue_date: Day = Field(description="The start of the original maturity.")
    maturity_date: Day = Field(description="Its end.")

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.maturity_date < self.issue_date:
            raise ValueError("maturity_date is before issue_date")
        return self


class _Asset(Facts):
    ineligible_from: Day | None = declare(
        "Validly notified as ineligible from",
        "A validly notified date from which it is ineligible. Not `cba-margin`.",
        "it has been validly notified as ineligible from {value:date}",
    )


class Cash(_Asset):
    """A sum of money."""

    currency: Currency = Field(description="Its currency.")
    amount: Amount = Field(description="Its nominal amount.")


class Securities(_Asset):
    """A holding of one security."""

    security: Name = Field(description="The security's name, as in `prices`.")
    quantity: Amount = Field(description="Its number or nominal amount.")
    legally_eligible: Flag = declare(
        "Legal eligibility",
        "False if the Recipient's law bars it at transfer. `cba-vm` only.",
        "it (was|is){no:not} legally eligible at transfer",
        default=True,
    )


class _Held(Facts):
    id: Name = Field(description="Unique among the items of Margin.")
    held_by: Party = Field(description="The party that received it.")
    group: Name | None = Field(None, description=GROUP)
    independent: Flag = Field(False, description="Held as an Independent Amount. `cba-vm` only.")


class CashMargin(Cash, _Held):
    """Cash transferred and not repaid."""

    accrued_interest: Signed = declare(
        "Interest accrued and unpaid",
        "Not yet paid, and not floored. Positive if the holder must pay.",
        "interest of {value:signed_local} has accrued on it and is unpaid",
        default=ZERO,
    )


class MarginSecurities(Securities, _Held):
    """Securities transferred and not returned."""

    unpaid_distributions: Amount = distributions("the holder")


class PendingCall(Facts):
    """A call that has been made and not yet met."""

    group: Name | None = Field(None, description=GROUP)
    called_by: Party = Field(description="The party that made it.")
    amount: Amount = Field(description="The exposure on which it was made, in the Base Currency.")


def _kind(item: Any) -> str:
    fields = item if isinstance(item, dict) else getattr(item, "__dict__", ())
    return "<securities>" if "security" in fields or "quantity" in fields else "<cash>"


Asset = Annotated[
    Annotated[Cash, Tag("<cash>")] | Annotated[Securities, Tag("<securities>")],
    Discriminator(_kind),
]
Margin = Annotated[
    Annotated[CashMargin, Tag("<cash>")] | Annotated[MarginSecurities, Tag("<securities>")],
    Discriminator(_kind),
]
