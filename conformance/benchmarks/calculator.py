"""How long the calculator takes to start and to follow a change: `python calculator.py SITE`."""

import shutil
import sys
from pathlib import Path
from statistics import median

from playwright.sync_api import sync_playwright

_RUNS = 5
_STARTED = "marginspec.calculator.ready.then(() => performance.now())"
_CHANGES = """[...Array(21).keys()].map((step) => {
    const box = document.querySelector("[data-name=value] input");
    const start = performance.now();
    box.value = 1600000 + step;
    box.dispatchEvent(new Event("input", { bubbles: true }));
    document.body.offsetHeight;  // the page is laid out again
    return performance.now() - start;
})"""


def main(site: Path) -> None:
    starts, changes = [], []
    with sync_playwright() as playwright:
        for _ in range(_RUNS):  # a new browser each time, so that nothing is cached
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            page = browser.new_page()
            page.goto((site.resolve() / "calculator.html").as_uri())
            page.wait_for_function("marginspec.calculator")
            starts.append(page.evaluate(_STARTED) / 1000)
            changes += page.evaluate(_CHANGES)
            browser.close()
    print(f"To the first answer: median {median(starts):.1f} s, best {min(starts):.1f} s")
    print(f"For a change: median {median(changes):.0f} ms, best {min(changes):.0f} ms")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
