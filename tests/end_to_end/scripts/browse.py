"""Opens a report in headless Chromium, uses it, and prints what happened as JSON.

usage: browse.py REPORT.html [SCREENSHOT.png]
"""

import base64
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

WIDTH = 1200

KEY_CODES = {"Tab": 9, "Enter": 13, "Escape": 27, "ArrowRight": 39}

STATE = """({
  title: document.querySelector("h1").textContent,
  text: document.querySelector("main").innerText,
  charts: Object.values(Chart.instances).map((chart) => chart.data.datasets.map(({ data }) => data.length)),
  parity_plots: document.querySelectorAll("figure.parity").length,
  overflows: document.documentElement.scrollWidth > innerWidth,
})"""

# Clicks twice on the second heading of the last table that has headings, and reads that column each time.
SORTED = """[...document.querySelectorAll("table:has(th)")].slice(-1).flatMap((table) => [1, 2].map(() => {
  table.querySelectorAll("th button")[1].click();
  return [...table.tBodies[0].rows].map((row) => row.cells[1].textContent);
}))"""

# Where the point (x, y) of the cut, in mm, lies in the window.
ON_MAP = """((x, y) => {
  const report = JSON.parse(document.getElementById("report").textContent);
  const { map, zone } = report.sections[0].figures[0];
  const box = document.querySelector("img").getBoundingClientRect();
  return {
    x: box.left + box.width * (map[0] + (map[2] - map[0]) * (x - zone[0]) / (zone[2] - zone[0])),
    y: box.top + box.height * (map[3] - (map[3] - map[1]) * (y - zone[1]) / (zone[3] - zone[1])),
  };
})"""


class Browser:
    """One page of Chromium, driven through the DevTools protocol on a pipe."""

    def __init__(self, profile: str) -> None:
        # Chromium takes commands on descriptor 3 and answers on 4. No name resolves, so nothing leaves.
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec chromium "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh",
             "--headless", "--no-sandbox", "--disable-gpu", "--disable-dev-shm-usage",
             "--remote-debugging-pipe", "--disable-background-networking", "--no-proxy-server",
             "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--hide-scrollbars",
             f"--user-data-dir={profile}", f"--window-size={WIDTH},1200", "about:blank"],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0)
        self.unread = b""
        self.events: list[Any] = []
        self.session: dict[str, str] = {}
        self.downloads = Path(profile, "downloads")
        self.call("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(self.downloads))
        page = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **page)

    def receive(self) -> Any:
        assert self.process.stdout
        while b"\0" not in self.unread:
            more = os.read(self.process.stdout.fileno(), 1 << 20)
            if not more:
                raise RuntimeError("Chromium has ended")
            self.unread += more
        message, _, self.unread = self.unread.partition(b"\0")
        self.events.append(json.loads(message))
        return self.events[-1]

    def call(self, method: str, **params: Any) -> Any:
        assert self.process.stdin
        command = {"id": 1, "method": method, "params": params, **self.session}
        self.process.stdin.write(json.dumps(command).encode() + b"\0")
        while "id" not in (answer := self.receive()):
            pass
        return answer["result"]

    def seen(self, *methods: str) -> list[Any]:
        return [event["params"] for event in self.events if event.get("method") in methods]

    def evaluate(self, expression: str) -> Any:
        """The value of a JavaScript expression, or of the promise that it gives."""
        outcome = self.call("Runtime.evaluate", expression=expression, returnByValue=True, awaitPromise=True)
        return outcome["result"].get("value")

    def navigate(self, url: str) -> None:
        self.call("Page.navigate", url=url)

    def resize(self, width: int, height: int) -> None:
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=1,
                  mobile=False)

    def mouse(self, kind: str, point: dict[str, float]) -> None:
        """`kind` is Pressed, Moved or Released, of the left button."""
        self.call("Input.dispatchMouseEvent", type=f"mouse{kind}", button="left", clickCount=1, **point)

    def press(self, key: str) -> None:
        text = {"text": "\r"} if key == "Enter" else {}
        for kind in ("keyDown", "keyUp"):
            self.call("Input.dispatchKeyEvent", type=kind, key=key, windowsVirtualKeyCode=KEY_CODES[key],
                      **text)

    def write(self, text: str) -> None:
        self.call("Input.insertText", text=text)

    def screenshot(self) -> bytes:
        return base64.b64decode(self.call("Page.captureScreenshot")["data"])

    def complaints(self) -> list[Any]:
        """All that has reached the console."""
        return self.seen("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded")

    def requests(self) -> list[str]:
        return [params["request"]["url"] for params in self.seen("Network.requestWillBeSent")]

    def close(self) -> None:
        self.session = {}
        self.call("Browser.close")
        self.process.wait()


@contextmanager
def chromium(*domains: str) -> Iterator[Browser]:
    """A browser with a profile of its own, which reports the events of these domains."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        browser = Browser(profile)
        try:
            for domain in domains:
                browser.call(f"{domain}.enable")
            browser.events.clear()
            yield browser
        finally:
            browser.close()


def use_report(browser: Browser, url: str) -> dict[str, Any]:
    browser.navigate(url)
    while not browser.evaluate("location.protocol == 'file:' && document.readyState == 'complete'"):
        browser.receive()

    state = browser.evaluate(STATE) or {}
    if len(sys.argv) > 2:
        clip = {"x": 0, "y": 0, "width": WIDTH, "height": browser.evaluate("document.body.scrollHeight")}
        shot = browser.call("Page.captureScreenshot", captureBeyondViewport=True, clip={**clip, "scale": 1})
        Path(sys.argv[2]).write_bytes(base64.b64decode(shot["data"]))
    state["sorted"] = browser.evaluate(SORTED)
    if point := browser.evaluate(f"{ON_MAP}(0.2, 0.4)"):
        browser.call("Input.dispatchMouseEvent", type="mouseMoved", **point)
        state["readout"] = browser.evaluate("document.querySelector('output').textContent")
    state["console"] = browser.complaints()
    state["requests"] = [each for each in browser.requests() if each != url and not each.startswith("data:")]
    return state


def main() -> None:
    with chromium("Page", "Runtime", "Log", "Network") as browser:
        print(json.dumps(use_report(browser, Path(sys.argv[1]).resolve().as_uri())))


if __name__ == "__main__":
    main()
