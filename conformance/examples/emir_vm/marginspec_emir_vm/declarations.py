"""The elections and facts that the Regulation needs and the annexes do not have."""

from typing import Annotated, Literal

from pydantic import Field

from margin_reference.model.agreement import Agreement
from margin_reference.model.declaring import Says, declare
from margin_reference.model.margin import Price
from margin_reference.model.questions import Dispute
from margin_reference.model.transactions import Derivative
from margin_reference.model.values import Currency, Flag, Instant, Party, Positive, Signed, Zone

AssetClass = Literal["government_bond", "main_index_equity", "other_equity"]
CreditQualityStep = Annotated[int, Field(strict=True, ge=1, le=6)]


class Procedures(Agreement):
    time_zones: dict[Party, Zone] = declare(
        "Each party's time zone",
        "Where each party is located. It decides which new contracts count.",
        "{key:party} is located in the time zone {value:name}",
        default={},
        silent="Both parties are on Brussels time",
        examples=({"A": "Europe/Paris", "B": "America/New_York"},),
    )
    two_business_days: Flag | None = declare(
        "Two business days to provide margin",
        "True if the netting set meets the conditions of Article 12(2).",
        "the conditions for two business days are{no:not} met",
        silent="Margin is due on the calculation date",
        examples=(True,),
        questions=("transfer_deadline",),
    )
    agreed_currencies: list[Currency] = declare(
        "Agreed currencies",
        "Securities in these, or in the Base Currency, take no haircut for currency.",
        "the agreed currencies include {value:currencies}",
        default=[],
        silent="The Base Currency alone",
        examples=(["USD"], ["USD", "GBP", "CZK"]),
        questions=("margin_call",),
    )
    pegged_currencies: list[Currency] = declare(
        "Currencies whose risk is disregarded",
        "A binding agreement between governments ties each of them to an agreed currency.",
        "the parties disregard the exchange risk on {value:currencies}",
        default=[],
        silent="None",
        examples=(["<currency>"],),
        questions=("margin_call",),
    )


class Contract(Derivative):
    entry_value: Signed | None = declare(
        "Value on entry",
        "Its net value when it was entered into, in the Base Currency; positive in favour of A.",
        "its net value on entry was {value:exposure}",
        silent="Zero",
        examples=("25000", "-140000", "3000.50"),
        questions=("margin_call",),
    )
    entered_at: Instant | None = declare(
        "Time of entry",
        "When it was entered into. Only a new contract needs it.",
        "it was entered into at {value:instant}",
        silent="Early enough to count",
    )


class Security(Price):
    asset_class: AssetClass | None = declare(
        "Asset class",
        "Required of a security that is held as margin.",
        Says("{security:name} is a government bond", "government_bond"),
        Says("{security:name} is an equity in a main index", "main_index_equity"),
        Says("{security:name} is an equity outside the main indices", "other_equity"),
        silent="The security cannot be valued",
        examples=("government_bond", "government_bond", "main_index_equity", "other_equity"),
        questions=("margin_call",),
    )
    credit_quality_step: CreditQualityStep | None = declare(
        "Credit quality step",
        "From 1, the best, to 6. Required of a government bond.",
        "{security:name} is of credit quality step {value:count}",
        silent="A bond cannot be valued",
        examples=(1, 2, 3, 4, 5),
        questions=("margin_call",),
    )
    short_term_assessment: Flag = declare(
        "Short-term assessment",
        "The step comes from a short-term credit assessment, so Table 2 applies.",
        "the assessment of {security:name} is{no:not} a short-term one",
        default=False,
        silent="The assessment is a long-term one",
        examples=(False, False, True),
        questions=("margin_call",),
    )
    years_to_maturity: Positive | None = declare(
        "Residual maturity",
        "In years. Required of a government bond with a long-term assessment.",
        "{security:name} has {value:number} year[s] to run",
        silent="A bond with a long-term assessment cannot be valued",
        examples=("0.5", "1", "1.25", "5", "5.5", "12"),
        questions=("margin_call",),
    )
    tied_to: Party | None = declare(
        "Tie to a party",
        "That party or its group issued it, or it bears significant wrong way risk on that party.",
        "{security:name} is tied to {value:party}",
        silent="None",
        examples=("A", "B"),
        questions=("margin_call",),
    )


class DisputedAmount(Dispute):
    euro_rate: Positive | None = declare(
        "Rate for the cap",
        "Base Currency for one euro. Required where there is a minimum in another currency.",
        "the cap is converted at {value:base} for one euro",
        silent="A minimum that is not in euros cannot be held against the cap",
    )
