"""Which readings an answer turns on, and in which groups."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from copy import copy
from typing import Any

from margin_reference.model.agreement import Agreement
from margin_reference.rules.annex import Annex


class Watch:
    """It lets another reading of a large book be tried on the few groups that it can change."""

    def __init__(self) -> None:
        #: For each reading, the groups in which it was consulted. None is outside any group.
        self.consulted: dict[str, set[str | None]] = defaultdict(set)
        self.group: str | None = None

    def on(self, edition: Annex, only: Collection[str | None] = (None,)) -> Annex:
        """A copy of the edition that reports here, and that may pass over the other groups."""
        rules: Any = copy(edition)
        reading, groups, watch = rules.reading, getattr(rules, "groups", None), self

        class Groups(dict[str, Any]):
            def items(self) -> Iterator[tuple[str, Any]]:  # type: ignore[override]
                for name, group in super().items():
                    if None in only or name in only:
                        watch.group = name
                        yield name, group
                watch.group = None

        def noted(agreement: Agreement, name: str) -> str:
            self.consulted[name].add(self.group)
            return str(reading(agreement, name))

        vars(rules)["reading"], self.group = noted, None
        if groups:
            vars(rules)["groups"] = lambda facts: (
                groups(facts) if self.group else Groups(groups(facts))
            )
        watched: Annex = rules
        return watched
