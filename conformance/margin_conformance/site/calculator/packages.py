"""The Python files that the browser needs, copied from those installed here."""

import ast
import zipfile
from collections.abc import Iterable, Iterator
from importlib.metadata import distribution, version
from importlib.util import find_spec
from pathlib import Path, PurePosixPath

from margin_reference.registry import ENTRY_POINTS, installed

from .downloads import browser_wheel

Files = dict[str, bytes]

#: What the reference imports, by distribution. The licence of each goes with it.
_LIBRARIES = {
    "pydantic": "pydantic",
    "annotated-types": "annotated_types",
    "typing-extensions": "typing_extensions",
    "typing-inspection": "typing_inspection",
    "holidays": "holidays",
    "python-dateutil": "dateutil",
    "iso4217": "iso4217",
    "tzdata": "tzdata",
}
_UNUSED = {"__pycache__", "locale", "v1", "features"}


def _module(name: str) -> Iterator[tuple[str, bytes]]:
    spec = find_spec(name)
    if spec and spec.origin and not spec.submodule_search_locations:
        yield Path(spec.origin).name, Path(spec.origin).read_bytes()
    for folder in (spec and spec.submodule_search_locations) or ():
        for path in sorted(Path(folder).rglob("*")):
            within = path.relative_to(folder)
            if path.is_file() and path.suffix != ".pyi" and not _UNUSED.intersection(within.parts):
                yield f"{name}/{within.as_posix()}", path.read_bytes()


def _metadata(name: str) -> tuple[str, bytes]:
    text = f"Metadata-Version: 2.1\nName: {name}\nVersion: {version(name)}\n"
    return f"{name.replace('-', '_')}.dist-info/METADATA", text.encode()


def _library(name: str, module: str) -> Files:
    listed = distribution(name).files or []
    licences = [each for each in listed if each.name.upper().startswith(("LICEN", "COPYING"))]
    notices = {f"licences/{name}/{each.name}": each.read_binary() for each in licences}
    return dict([*_module(module), _metadata(name)]) | notices


def _editions(editions: Iterable[str]) -> Files:
    """Of an outside package only the Python is taken, since the site may be published."""
    points = [installed()[each] for each in editions]
    lines = [f"[{ENTRY_POINTS}]", *(f"{each.name} = {each.value}" for each in points)]
    files = {"marginspec.dist-info/entry_points.txt": "\n".join(lines).encode()}
    for package in {"margin_reference", *(each.module.partition(".")[0] for each in points)}:
        files |= {path: data for path, data in _module(package) if path.endswith(".py")}
    return files | dict([_metadata("marginspec")])


def _add_harness(module: Path, files: Files) -> None:
    """The module, and each one of the harness that it imports at its top."""
    name = PurePosixPath(module.relative_to(Path(__file__).parents[3]).as_posix())
    if str(name) in files:
        return
    # A package's own __init__.py would import the rest of the harness.
    files |= {f"{each}/__init__.py": b"" for each in name.parents[:-1]}
    files[str(name)] = module.read_bytes()
    for node in ast.parse(files[str(name)]).body:
        if isinstance(node, ast.ImportFrom) and node.level and node.module:
            imported = module.parents[node.level - 1].joinpath(*node.module.split("."))
            _add_harness(imported.with_suffix(".py"), files)


def python_files(editions: Iterable[str]) -> Files:
    with zipfile.ZipFile(browser_wheel("pydantic-core", version("pydantic-core"))) as wheel:
        files = {name: wheel.read(name) for name in wheel.namelist() if not name.endswith("/")}
    for name, module in _LIBRARIES.items():
        files |= _library(name, module)
    if any(each.startswith("six") for each in distribution("python-dateutil").requires or ()):
        files |= _library("six", "six")
    _add_harness(Path(__file__).with_name("engine.py"), files)
    return dict(sorted((files | _editions(editions)).items()))
