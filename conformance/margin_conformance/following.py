"""An edition that is set to some options, and shows which readings an answer turned on."""

from collections.abc import Mapping
from functools import cache

from margin_reference.model.agreement import Agreement
from margin_reference.registry import load_edition
from margin_reference.rules.annex import Annex


class Following(Annex):
    """Takes the options that it is given, and notes each reading on which it had to choose."""

    def __init__(self, options: Mapping[str, str]) -> None:
        self.options = options
        self.consulted: dict[str, str] = {}

    def reading(self, agreement: Agreement, name: str) -> str:
        option = self.options.get(name)
        if name in agreement.readings or option not in self.readings[name]:
            option = super().reading(agreement, name)
        self.consulted[name] = option
        return option


@cache
def following(edition: str) -> type[Following]:
    rules = type(load_edition(edition))
    return type(rules.__name__, (Following, rules), {})
