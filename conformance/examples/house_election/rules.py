"""A house variant of ema-2020, under which the parties may agree a cap on any one call."""

from decimal import Decimal

from margin_reference.editions.ema_2020 import Ema2020
from margin_reference.model.agreement import Agreement
from margin_reference.model.declaring import declare
from margin_reference.model.values import Positive
from margin_reference.rules.contents import amends
from margin_reference.rules.working import Working


class HouseAgreement(Agreement):
    call_cap: Positive | None = declare(
        "Cap on a call",
        "The most that one call may be for, in the Base Currency.",
        "no call may be for more than {value:base}",
        silent="A call is for the whole amount",
        examples=("250000", "2000000"),
        questions=("margin_call",),
    )


class HouseEdition(Ema2020):
    extends = (HouseAgreement,)
    elections = Ema2020.elections | {"call_cap": amends("2(6)")}

    def callable_amount(self, agreement: Agreement, exposure: Decimal, working: Working) -> Decimal:
        amount = super().callable_amount(agreement, exposure, working)
        cap = agreement.call_cap if isinstance(agreement, HouseAgreement) else None
        if cap is None or abs(amount) <= cap:
            return amount
        working.note("2(6)", "The call is cut to the agreed cap", cap)
        return cap.copy_sign(amount)
