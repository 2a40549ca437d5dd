"""A variant's `edition.toml` on top of its parent's, field by field."""

from collections import defaultdict
from typing import Any

from .cases import Json

#: The lists whose entries are merged, each with the field that names an entry.
KEYS = {"clauses": "number"} | dict.fromkeys(
    ("limbs", "readings", "options", "standing_terms", "open_points"), "id"
)
#: To state one of these takes back the other.
_OPPOSITES = {"words": "strained", "strained": "words", "rule": "untestable", "untestable": "rule"}
_BY_CLAUSE = ("readings", "standing_terms", "open_points", "defects", "reconstructions", "terms")


def named(holder: Json, kind: str) -> dict[str, Json]:
    """The entries of one list by name, leaving out any that are malformed."""
    entries = holder.get(kind)
    tables = (e for e in entries if isinstance(e, dict)) if isinstance(entries, list) else ()
    return {each[KEYS[kind]]: each for each in tables if isinstance(each.get(KEYS[kind]), str)}


class Merger:
    def __init__(self, stated: Json, parent: Json) -> None:
        self.stated = stated
        #: For each kind of entry, those that the variant withdraws, with the reason.
        self.withdrawn: dict[str, dict[str, str]] = defaultdict(dict)
        #: Each with the name under which it stands in the file.
        self.problems: list[tuple[str, str]] = []
        #: The standing terms and open points that it restates, withdraws or says are still true.
        self.looked_at = {*named(stated, "standing_terms"), *named(stated, "open_points")}
        self._points = {*named(parent, "standing_terms"), *named(parent, "open_points")}
        self._in_format_1 = stated.get("format") == 1
        own = {"withdrawn": {}, "about": ""}
        inherited = {k: v for k, v in parent.items() if k not in ("format", "title")} | own
        self.merged = self._entry(self._less_moved_limbs(inherited), stated)
        self._withdraw_with_clauses(parent)

    def _less_moved_limbs(self, parent: Json) -> Json:
        homes = {
            limb: number
            for number, clause in named(self.stated, "clauses").items()
            for limb in named(clause, "limbs")
        }
        for number, clause in named(parent, "clauses").items():
            clause["limbs"] = [e for e in clause["limbs"] if homes.get(e["id"], number) == number]
        return parent

    def _entry(self, inherited: Json, stated: Json) -> Json:
        undone = {_OPPOSITES[name] for name in stated if name in _OPPOSITES}
        if {"cite", "provides"} <= stated.keys():
            undone.add("untestable")  # a limb that is stated whole
        merged = {name: each for name, each in inherited.items() if name not in undone} | stated
        for kind in KEYS.keys() & stated.keys():
            if not (kind == "options" and self._in_format_1):
                merged[kind] = self._entries(kind, named(inherited, kind), stated[kind])
        return merged

    def _entries(self, kind: str, entries: dict[str, Json], stated: Any) -> Any:
        if not isinstance(stated, list):
            return stated
        malformed, order = [], []
        for each in stated:
            if not isinstance(each, dict) or not isinstance(name := each.get(KEYS[kind]), str):
                malformed.append(each)
            elif "withdrawn" in each:
                self._withdraw(kind, name, each["withdrawn"], entries)
            else:
                entries[name] = self._entry(entries.get(name, {}), each)
                order.append(name)
                if kind == "clauses":
                    self._confirm(name, entries[name].pop("still_true", []))
        if kind == "options" and set(order) == entries.keys():
            entries = {name: entries[name] for name in order}  # the first is the default
        return [*entries.values(), *malformed]

    def _withdraw(self, kind: str, name: str, reason: object, entries: dict[str, Json]) -> None:
        if not isinstance(reason, str) or not reason.strip():
            self.problems.append((name, f"`withdrawn` must give the reason for withdrawing {name}"))
        elif entries.pop(name, None) is None:
            self.problems.append((name, f"the parent has no {name} among its {kind} to withdraw"))
        else:
            self.withdrawn[kind][name] = reason

    def _confirm(self, clause: str, names: object) -> None:
        for name in names if isinstance(names, list) else [names]:
            if isinstance(name, str) and name in self._points:
                self.looked_at.add(name)
            else:
                self.problems.append((clause, f"the parent has no term or open point {name}"))

    def _withdraw_with_clauses(self, parent: Json) -> None:
        """All that the parent says under a clause goes with it."""
        for number, reason in self.withdrawn["clauses"].items():
            limbs = named(named(parent, "clauses")[number], "limbs")
            self.withdrawn["limbs"] |= dict.fromkeys(limbs, reason)
            for kind in _BY_CLAUSE:
                gone = [each for each in parent[kind] if each["clause"] == number]
                if isinstance(self.merged[kind], list):
                    self.merged[kind] = [each for each in self.merged[kind] if each not in gone]
                if kind in KEYS:
                    self.withdrawn[kind] |= {each["id"]: reason for each in gone}
