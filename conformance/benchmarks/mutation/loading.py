"""A second copy of the reference in memory, with one module replaced.

The harness keeps the first copy, so the judge is never mutated along with the system.
"""

import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import CodeType, ModuleType

import margin_conformance.reference_system
import margin_reference
from margin_reference import registry

SYSTEM = margin_conformance.reference_system.__name__
#: Tables of dates, and the checks on what an edition declares. They are no rules of an annex, and
#: both copies share the first two, whose caches are slow to fill.
NOT_MUTATED = tuple(
    f"margin_reference.rules.{name}"
    for name in ("calendars", "currencies", "contents", "completeness")
)
_SHARED = NOT_MUTATED[:2]


def _files() -> Iterator[tuple[str, Path]]:
    root = Path(margin_reference.__file__).parent
    for path in sorted(root.rglob("*.py")):
        parts = path.relative_to(root.parent).with_suffix("").parts
        if "model" not in parts:
            yield ".".join(part for part in parts if part != "__init__"), path
    yield SYSTEM, Path(margin_conformance.reference_system.__file__)


FILES = dict(_files())
SOURCES = {module: path.read_text(encoding="utf-8") for module, path in FILES.items()}


@lru_cache(maxsize=2 * len(FILES))
def _compiled(module: str, source: str) -> CodeType:
    return compile(source, FILES[module], "exec")


class _Importer(MetaPathFinder, Loader):
    def __init__(self, replaced: dict[str, str]) -> None:
        self.replaced = replaced

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name not in FILES:
            return None
        return ModuleSpec(name, self, is_package=FILES[name].stem == "__init__")

    def exec_module(self, module: ModuleType) -> None:
        name = module.__name__
        exec(_compiled(name, self.replaced.get(name, SOURCES[name])), vars(module))
        if name == registry.__name__:
            vars(module)["installed"] = registry.installed  # reading entry points is slow


@contextmanager
def second_copy(replaced: dict[str, str]) -> Iterator[None]:
    """Within this, importing the reference gives a new copy, with these modules' source."""
    renewed = [name for name in FILES if name not in _SHARED]
    first = {name: sys.modules.pop(name) for name in renewed if name in sys.modules}
    sys.meta_path.insert(0, _Importer(replaced))
    try:
        yield
    finally:
        del sys.meta_path[0]
        for name in renewed:
            sys.modules.pop(name, None)
        sys.modules.update(first)


def modules_of(edition: str) -> set[str]:
    """What the edition's class imports, directly or not."""
    with second_copy({}):
        import_module(registry.installed()[edition].module)
        return FILES.keys() & sys.modules.keys()
