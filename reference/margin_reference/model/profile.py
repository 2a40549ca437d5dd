"""The range that a system claims."""

from typing import Annotated, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field

from .agreement import Scope
from .values import Currency, Flag, Name

_T = TypeVar("_T")
Some = Annotated[list[_T], Field(min_length=1, max_length=300)]
TransactionType = Literal["repo", "securities_loan", "derivative", "deposit"]


class Profile(BaseModel):
    """The part of an annex that a system does. A key that is absent sets no bound."""

    # A misspelt key would claim more than was meant, so it is not ignored.
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    transaction_types: Some[TransactionType] | None = Field(
        default=None, description="The types of Transaction that it takes."
    )
    margin_types: Some[Literal["cash", "securities"]] | None = Field(
        default=None, description="The kinds of Margin that it takes."
    )
    scopes: Some[Scope] | None = Field(
        default=None, description="The ways in which it can group Transactions."
    )
    currencies: Some[Currency] | None = Field(
        default=None, description="Every currency that it takes, as Base Currency or otherwise."
    )
    calendars: Some[Name] | None = Field(default=None, description="The calendars that it has.")
    without: list[Name] = Field(
        default=[], max_length=300, description="The protocol's fields for which it has no place."
    )
    transfers_only: Flag = Field(
        default=False, description="It gives no exposures, and may leave out a group with no call."
    )
