// Run by Node.js in a scratch folder. It starts the calculator once, and saves as bytecode each
// module that this imported, which spares every browser the compiling.
import { loadPyodide } from "./pyodide/pyodide.mjs";

const pyodide = await loadPyodide({ env: { PYTHONDONTWRITEBYTECODE: "1" } });
pyodide.mountNodeFS("/packages", "packages");
pyodide.mountNodeFS("/runtime", "pyodide");
pyodide.runPython(`
import sys
sys.path.append("/packages")
from margin_conformance.site.calculator import engine
engine.warm_up()
used = {getattr(module, "__file__", None) or "" for module in list(sys.modules.values())}

import importlib.util, marshal, pathlib, zipfile

def bytecode(source, name):
    unchecked = importlib.util.MAGIC_NUMBER + b"\\x01" + bytes(11)
    return unchecked + marshal.dumps(compile(source, name, "exec", dont_inherit=True))

for name in used:
    if name.startswith("/packages/") and name.endswith(".py"):
        path = pathlib.Path(name)
        path.with_suffix(".pyc").write_bytes(bytecode(path.read_bytes(), name))
        path.unlink()

used = {name.partition(".zip/")[2] for name in used}
with (
    zipfile.ZipFile("/runtime/python_stdlib.zip") as old,
    zipfile.ZipFile("/runtime/compiled.zip", "w") as new,
):
    for name in old.namelist():
        if name in used and name.endswith(".py"):
            new.writestr(name + "c", bytecode(old.read(name), name))
        else:
            new.writestr(name, old.read(name), zipfile.ZIP_DEFLATED)
`);
