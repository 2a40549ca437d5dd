"""Pyodide and the reference as scripts, since a page opened from a folder may fetch nothing."""

import base64
import gzip
import hashlib
import json
import shutil
import tarfile
import zipfile
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from .downloads import PYODIDE, Unavailable, cache_folder, npm_archive, run
from .packages import Files, python_files

_PRECOMPILE = Path(__file__).with_name("precompile.mjs")
_PARTS = (
    "pyodide.js pyodide.mjs pyodide.asm.mjs pyodide.asm.wasm python_stdlib.zip pyodide-lock.json"
)
_NOTICE = (
    f"Pyodide {PYODIDE.version}, unmodified, is under the Mozilla Public License 2.0, and Python "
    "under the PSF License. Their source is published by those projects. The standard library "
    "here is partly compiled to bytecode. The licences of the Python packages follow.\n"
)


def _pyodide() -> Files:
    with tarfile.open(npm_archive(PYODIDE)) as archive:
        found = {name: archive.extractfile(f"package/{name}") for name in _PARTS.split()}
        return {name: file.read() for name, file in found.items() if file}


def _precompiled(pyodide: Files, packages: Files) -> tuple[Files, Files]:
    with TemporaryDirectory(prefix="marginspec-runtime-") as name:
        folder = Path(name)
        for part, files in (("pyodide", pyodide), ("packages", packages)):
            for path, data in files.items():
                (folder / part / path).parent.mkdir(parents=True, exist_ok=True)
                (folder / part / path).write_bytes(data)
        shutil.copy(_PRECOMPILE, folder)
        run("compiling the reference", ["node", _PRECOMPILE.name], folder)
        top = folder / "packages"
        paths = sorted(path for path in top.rglob("*") if path.is_file())
        return (
            pyodide | {"python_stdlib.zip": (folder / "pyodide/compiled.zip").read_bytes()},
            {path.relative_to(top).as_posix(): path.read_bytes() for path in paths},
        )


def _script(name: str, files: Files) -> str:
    """The files end to end, compressed, with the size of each. `runtime.js` takes them apart."""
    data = base64.b64encode(gzip.compress(b"".join(files.values()), 6, mtime=0)).decode()
    sizes = [[path, len(each)] for path, each in files.items()]
    return f"marginspec.packed[{json.dumps(name)}] = {json.dumps({'sizes': sizes, 'data': data})};"


def _scripts(pyodide: Files, packages: Files) -> dict[str, str | bytes]:
    licences = [
        f"\n\n===== {path} =====\n\n{data.decode(errors='replace')}"
        for path, data in packages.items()
        if "licences/" in path or "licenses/" in path
    ]
    wanted = ("pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")
    return {
        "pyodide.js": pyodide["pyodide.js"],
        "python.js": _script("python", {name: pyodide[name] for name in wanted}),
        "packages.js": _script("packages", packages),
        "licences.txt": "".join([_NOTICE, *licences]),
    }


def write_runtime(folder: Path, editions: Iterable[str]) -> bool:
    """Says whether it is precompiled, or raises `Unavailable`.

    The result is cached until the reference or a library changes.
    """
    pyodide, packages = _pyodide(), python_files(editions)
    digest = hashlib.sha256(PYODIDE.sha256.encode())
    for data in (_PRECOMPILE.read_bytes(), Path(__file__).read_bytes(), *packages.values()):
        digest.update(hashlib.sha256(data).digest())
    kept = cache_folder() / "runtime.zip"
    with suppress(OSError, zipfile.BadZipFile), zipfile.ZipFile(kept) as archive:
        if archive.comment == digest.hexdigest().encode():
            archive.extractall(folder)
            return True
    # An old Node.js cannot run Pyodide. The calculator then works all the same, but starts slowly.
    with suppress(Unavailable):
        pyodide, packages = _precompiled(pyodide, packages)
    with TemporaryDirectory(dir=kept.parent) as scratch:
        with zipfile.ZipFile(draft := Path(scratch) / kept.name, "w") as archive:
            for name, script in _scripts(pyodide, packages).items():
                archive.writestr(name, script)
            if any(path.endswith(".pyc") for path in packages):
                archive.comment = digest.hexdigest().encode()
            archive.extractall(folder)
        draft.replace(kept)
    return bool(archive.comment)
