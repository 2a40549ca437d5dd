"""A house variant of ema-2020: calls are in time until 12:15, and the minimum is inclusive."""

from datetime import time
from decimal import Decimal

from margin_reference.editions.ema_2020 import Ema2020


class HouseEdition(Ema2020):
    cut_off = time(12, 15)

    def exceeds_minimum(self, amount: Decimal, minimum: Decimal) -> bool:
        return amount >= minimum
