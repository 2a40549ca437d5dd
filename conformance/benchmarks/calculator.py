"""How long the calculator takes to start and to follow a change: `python calculator.py SITE`."""

import shutil
import sys
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, sync_playwright

_RUNS, _CHANGES = 3, 20
_STARTED = "marginspec.calculator.ready.then(() => performance.now())"
_CHANGED = """(count) => {
    const box = document.querySelector("[data-name=value] input");
    const start = performance.now();
    for (let step = 0; step < count; step++) {
        box.value = 1600000 + step;
        box.dispatchEvent(new Event("input", { bubbles: true }));
        document.body.offsetHeight;  // the page is laid out again
    }
    return performance.now() - start;
}"""


def _measured(browser: Browser, site: Path) -> dict[str, float]:
    """In milliseconds. The page's own thread suffers less than the clock on a busy machine."""
    page = browser.new_page()
    tools = page.context.new_cdp_session(page)
    tools.send("Performance.enable")

    def thread_time() -> float:
        metrics = tools.send("Performance.getMetrics")["metrics"]
        return 1000 * float(next(m["value"] for m in metrics if m["name"] == "ThreadTime"))

    page.goto((site.resolve() / "calculator.html").as_uri())
    page.wait_for_function("marginspec.calculator")
    started, to_start = page.evaluate(_STARTED), thread_time()
    changed = page.evaluate(_CHANGED, _CHANGES)
    return {
        "First answer, by the clock": started,
        "First answer, on the page's thread": to_start,
        "A change, by the clock": changed / _CHANGES,
        "A change, on the page's thread": (thread_time() - to_start) / _CHANGES,
    }


def main(site: Path) -> None:
    runs = []
    with sync_playwright() as playwright:
        for _ in range(_RUNS):  # a new browser each time, so that nothing is cached
            with playwright.chromium.launch(executable_path=shutil.which("chromium")) as browser:
                runs.append(_measured(browser, site))
    for name in runs[0]:
        print(f"{name}: {median(run[name] for run in runs):,.0f} ms")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
