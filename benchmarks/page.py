"""The time from an edit on the page to its first figures, against the time to its verdict. Needs Chromium.

python -m benchmarks.page [STRUCTURE...]
"""

import shutil
import statistics
import subprocess
import sys

from playwright.sync_api import Page, sync_playwright

from benchmarks.measuring import target
from checker.structures import structure_names

ROUNDS = 3
SEARCHING = 2.0  # seconds: a verdict that takes longer than this rests on searches
# The edit adds digits to a unit weight, or else to a force. It ends when the browser has drawn the answer.
EDIT = r"""async ([digits, toTheEnd]) => {
  const store = await import("./static/store.js");
  window.original ??= JSON.stringify(store.declaration());
  const key = original.includes('unit_weight":"') ? "unit_weight" : "force";
  const number = new RegExp(`(${key}":"\\d+)([.,]\\d+)?`);
  const edited = original.replace(number, (_, whole, decimals) => whole + (decimals ?? ".") + digits);
  const start = performance.now();
  if (edited === original) throw new Error("nothing to edit");
  store.change([], JSON.parse(edited));
  const shown = (isIt) => new Promise((done) => {
    const stop = store.subscribe(() => store.result() && isIt(store.result()) && (stop(), requestAnimationFrame(done)));
  }).then(() => (performance.now() - start) / 1000);
  const seconds = await Promise.all([shown(() => true), ...(toTheEnd ? [shown((view) => !view.pending)] : [])]);
  if (store.result().errors) throw new Error(store.result().errors[0].message);
  return seconds;
}"""


def timed(page: Page, structure: str) -> tuple[float, float, float]:
    """To the first figures; the same while the last edit's searches run; to the verdict."""
    page.evaluate(
        """async (structure) => {
          const [store, api] = await Promise.all([import("./static/store.js"), import("./static/api.js")]);
          window.original = null;
          store.open(await api.get(`example/${structure}`), structure);
        }""",
        structure,
    )
    page.wait_for_selector("#verdict-box:not(.busy)")
    calm, hurried = [], []
    for turn in range(ROUNDS):
        calm.append(page.evaluate(EDIT, [f"001{turn}", False])[0])
        page.wait_for_timeout(800)
        hurried.append(page.evaluate(EDIT, [f"002{turn}", True]))
    first, verdict = map(statistics.median, zip(*hurried, strict=True))
    return statistics.median(calm), first, verdict


def main() -> int:
    command = [sys.executable, "-m", "checker", "serve", "--port", "0", "--jobs", "2"]
    found = {}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server, sync_playwright() as playwright:
        assert server.stdout is not None
        try:
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            page = browser.new_page(viewport={"width": 1440, "height": 900})
            page.set_default_timeout(300_000)
            page.goto(server.stdout.readline().strip())
            for name in sys.argv[1:] or structure_names():
                calm, hurried, verdict = found[name] = timed(page, name)
                print(f"{name}: first figures {calm:.2f} s, {hurried:.2f} s amid searches; verdict {verdict:.2f} s")
        finally:
            server.terminate()
    searching = [seconds for seconds in found.values() if seconds[2] > SEARCHING] or list(found.values())
    calm, hurried, verdict = map(sum, zip(*searching, strict=True))
    met = [
        target("first figures against the verdict, where there are searches", calm / verdict, at_most=0.15),
        target("first figures amid the last edit's searches, against without", hurried / calm, at_most=1.5),
    ]
    return int(not all(met))


if __name__ == "__main__":
    raise SystemExit(main())
