"""Times the page in Chromium, and prints its tables for docs/speed.md. Linux only. Usage: python benchmarks/page.py"""

import re
import shutil
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page, sync_playwright
from speed import table

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from serving import Server

# Types each value, and gives the milliseconds until the frame after the view shows it.
EDITS = """async ([key, texts, view]) => {
    const [input, shown, times] = [document.querySelector(`[data-key="${key}"]`), document.getElementById(view), []];
    const option = key.split(".")[0];
    for (const text of texts) {
        const start = performance.now();
        await new Promise((done) => {
            const watcher = new MutationObserver(() => {
                if (Number(JSON.parse(shown.dataset.shows)[option]) !== Number(text)) return;
                watcher.disconnect();
                requestAnimationFrame(done);
            });
            watcher.observe(shown, { attributeFilter: ["data-shows"] });
            input.value = text;
            input.dispatchEvent(new Event("input"));
        });
        times.push(performance.now() - start);
        if (key === "teeth" && !document.getElementById("title").textContent.includes(` ${text} `)) throw Error(text);
    }
    return times;
}"""


def opened(browser: Browser, server: Server, chain: str, teeth: int, view: str = "outline") -> Page:
    page = browser.new_page(viewport={"width": 1366, "height": 768}, locale="en")
    page.goto(f"{server.address}#view={view}&sprocket.chain={chain}&sprocket.teeth={teeth}&sprocket.bore=20")
    page.wait_for_selector(f"#{view}[data-shows]")
    return page


def edits(browser: Browser, server: Server) -> None:
    rows = []
    for chain, teeth in (("08B", 19), ("48B", 114)):
        row = [f"{chain} z{teeth}"]
        for view in ("outline", "solid"):
            page = opened(browser, server, chain, teeth, view)
            times = page.evaluate(EDITS, ["bore.size", [str(21 + step) for step in range(15)], view])
            row.append(f"{median(times):.0f} ({max(times):.0f})")
            page.close()
        rows.append(row)
    table(("Wheel", "Edit to outline, ms", "Edit to 3D, ms"), *rows)


def download(browser: Browser, server: Server) -> None:
    page, times = opened(browser, server, "08B", 19), []
    for _ in range(7):
        start = time.perf_counter()
        with page.expect_download():
            page.click("#downloads .main")
        times.append(time.perf_counter() - start)
    table(("08B z19, four files, s",), (f"{median(times):.2f} ({max(times):.2f})",))


def many_tabs(browser: Browser, server: Server) -> None:
    pages = [opened(browser, server, "08B", 19) for _ in range(20)]
    for number, page in enumerate(pages):
        texts = [str(20 + 10 * number + step) for step in range(10)]
        page.evaluate(f"given => {{ window.finished = ({EDITS})(given); }}", ["teeth", texts, "outline"])
    answered = sum(len(page.evaluate("window.finished")) for page in pages)  # a wrong title throws
    table(("Tabs", "Edits answered with their own wheel"), (len(pages), answered))
    for page in pages:
        page.close()


def memory(browser: Browser, server: Server) -> None:
    page, rows = opened(browser, server, "08B", 19), []
    tools = page.context.new_cdp_session(page)
    for done in range(250, 1001, 250):
        page.evaluate(EDITS, ["bore.size", [f"{20 + (done + step) / 100:.2f}" for step in range(250)], "outline"])
        tools.send("HeapProfiler.collectGarbage")
        status = Path(f"/proc/{server.process.pid}/status").read_text()
        own, heap = int(re.findall(r"VmRSS:\s*(\d+)", status)[0]), tools.send("Runtime.getHeapUsage")["usedSize"]
        rows.append((done, f"{own / 1024:.1f}", f"{heap / 2**20:.1f}"))
    table(("Edits", "Server, MB", "Page's heap, MB"), *rows)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        running = Server(scratch)
        try:
            flags = ["--enable-unsafe-swiftshader"]
            chromium = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=flags)
            for _ in range(2):  # waits for the workers to be warm
                running.ask("/files", "sprocket", {"chain": "40", "teeth": "20"}, formats=["step"])
            for measure in (edits, download, many_tabs, memory):
                measure(chromium, running)
        finally:
            running.stop()
