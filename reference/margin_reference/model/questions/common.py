"""What several questions share."""

from typing import Any, Self

from pydantic import Field, model_validator

from ..agreement import Agreement
from ..declaring import declare
from ..margin import Issue, Price
from ..values import (
    ONE,
    Currency,
    Day,
    Facts,
    Name,
    Positive,
)


def group_concerned() -> Any:
    description = "The group concerned, which matters only where it has limits of its own."
    return declare("Group", description, "the call is for {value:group}", if_listed=True)


class Question(Facts):
    """What every question states."""

    agreement: Agreement = Field(description="The edition and the elections.")


class Valuation(Question):
    """A question that puts a value on cash or securities."""

    valuation_date: Day = Field(description="The day that the question is about.")
    exchange_rates: dict[Currency, Positive] = Field({}, description="Base Currency for one unit.")
    prices: dict[Name, Price] = Field({}, description="By security.")
    securities: dict[Name, Issue] = Field(
        {}, description="By security. Only `cba-margin` 2(5)(b) uses it."
    )

    @model_validator(mode="after")
    def _base_is_par(self) -> Self:
        base = self.agreement.base_currency
        if self.exchange_rates.get(base, ONE) != ONE:
            raise ValueError(f"exchange_rates.{base} must be 1, as {base} is the Base Currency")
        return self


class OnFigures(Question):
    """A question that starts from figures in the Base Currency, and so has no exchange rates."""

    limits_rate: Positive | None = declare(
        "Rate for the limits",
        "Base Currency for one unit of `limits_currency`.",
        "one unit of the currency of the limits is worth {value:base}",
        if_listed=True,
    )
