"""What a subject needs in order to print its steps."""

from collections.abc import Callable, Iterator
from typing import Any

from margin_reference.registry import load_edition

from ..cases import Json
from .declared import stated
from .draft import local_currency
from .phrases import say
from .terms import Money, Setting


class Writer:
    """Prints the steps of one question, through the patterns that read them."""

    def __init__(self, params: Json) -> None:
        agreement = params["agreement"]
        rules, base = load_edition(agreement["edition"]), agreement["base_currency"]
        self.params, self._extends = params, tuple(rules.extends)
        self.setting = Setting(rules.zone, base, agreement.get("limits_currency") or base)

    def say(self, action: Callable[..., None], /, **arguments: Any) -> str:
        return say(action, self.setting, **arguments)

    def base(self, amount: str) -> Money:
        return Money(self.setting.base, amount)

    def moves(self, transfer: Json) -> Json:
        """The arguments for a transfer in an answer."""
        money = Money(self.params.get("currency") or self.setting.base, transfer["amount"])
        return {"payer": transfer["from"], "money": money, "payee": transfer["to"]}

    def declared(self, holder: Json, *path: str, **about: str) -> Iterator[str]:
        """The steps for the declared fields of the object at this path."""
        setting = self.setting._replace(local=local_currency(self.params, holder))
        return stated(holder, path, setting, self._extends, **about)
