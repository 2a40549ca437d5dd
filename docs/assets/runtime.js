// Starts Python in the page, from scripts that the build packed. Nothing is fetched.
marginspec.packed = {};

marginspec.startReference = async (progress) => {
  const { script } = marginspec;
  const step = (share, words) => {
    progress(share, words);
    return new Promise((resolve) => setTimeout(resolve));
  };

  async function unpacked(name) {
    await script(`assets/runtime/${name}.js`);
    const { sizes, data } = marginspec.packed[name];
    delete marginspec.packed[name];
    const bytes = Uint8Array.fromBase64?.(data) ?? Uint8Array.from(atob(data), (c) => c.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    const whole = new Uint8Array(await new Response(stream).arrayBuffer());
    let at = 0;
    return new Map(sizes.map(([path, size]) => [path, whole.subarray(at, (at += size))]));
  }

  async function started(files) {
    const module = new Blob([files.get("pyodide.asm.mjs")], { type: "text/javascript" });
    const createPyodideModule = (await import(URL.createObjectURL(module))).default;
    // Pyodide insists on fetching its parts, so it is answered from memory while it starts.
    const indexURL = new URL("assets/runtime/", marginspec.root).href;
    const fetchFile = window.fetch;
    const headers = { "Content-Type": "application/wasm" };
    window.fetch = async (url, ...rest) =>
      String(url).startsWith(indexURL)
        ? new Response(files.get(String(url).slice(indexURL.length)), { headers })
        : fetchFile(url, ...rest);
    try {
      return await loadPyodide({ indexURL, createPyodideModule, env: { PYTHONDONTWRITEBYTECODE: "1", PYDANTIC_DISABLE_PLUGINS: "1" } });
    } finally {
      window.fetch = fetchFile;
    }
  }

  progress(0.05, "Unpacking Python");
  const [loader, python, later] = [script("assets/runtime/pyodide.js"), unpacked("python"), unpacked("packages")];
  const starting = python.then((files) => (progress(0.25, "Starting Python"), started(files)));
  const [pyodide, packages] = await Promise.all([starting, later, loader]);
  await step(0.6, "Loading the reference");
  for (const [path, bytes] of packages) {
    pyodide.FS.mkdirTree(`/packages/${path}`.replace(/\/[^/]*$/, ""));
    pyodide.FS.writeFile(`/packages/${path}`, bytes, { canOwn: true });
  }
  const call = pyodide.runPython(`
import gc, sys
sys.path.append("/packages")
gc.disable()
from margin_conformance.site.calculator.engine import call
gc.freeze()
gc.enable()
call`);
  await step(0.85, "Working out the answers");
  return (name, ...values) => JSON.parse(call(name, JSON.stringify(values)));
};
