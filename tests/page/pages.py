"""The page under test: the file that CHIPHEAT_PAGE names, or else that of `chipheat serve`."""

import json
import os
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from browse import chromium
from live_page import LivePage

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ["CHIPHEAT_PROGRAM"]
ONE_FILE = os.environ.get("CHIPHEAT_PAGE")

# Stands between the page and whatever solves for it. Each question waits `line.delay()` ms, and the next
# `line.lose` of them get no answer.
BAD_LINE = """{
  window.line = { delay: () => 0, lose: 0 };
  const wait = () => new Promise((done) => setTimeout(done, line.delay()));
  const [ask, post] = [fetch, Worker.prototype.postMessage];
  const check = () => {
    if (line.lose > 0 && line.lose--) throw new TypeError("lost");
  };
  window.fetch = (...request) => wait().then(check).then(() => ask(...request));
  Worker.prototype.postMessage = function (question) {
    check();
    wait().then(() => post.call(this, question));
  };
}"""


def example(name: str) -> dict[str, str]:
    """An example's case file, to be dropped on the page."""
    return {f"{name}.toml": (ROOT / f"cases/examples/{name}.toml").read_text(encoding="utf-8")}


def run(case: bytes | str, *settings: str) -> dict[str, Any]:
    """The results of `chipheat run` on the text of a case."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "cut.toml").write_bytes(case.encode() if isinstance(case, str) else case)
        command = [PROGRAM, "run", "cut.toml", "--json", "--no-fields", *(f"--set={s}" for s in settings)]
        return dict(json.loads(subprocess.run(command, cwd=folder, capture_output=True, check=True).stdout))


def number(seen: dict[str, Any], result: str) -> float:
    return float(seen["results"][result][1].split()[0])


@contextmanager
def address_of_page() -> Iterator[str]:
    if ONE_FILE:
        yield Path(ONE_FILE).as_uri()
        return
    command = [PROGRAM, "serve", "--port", "0", "--quiet"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            yield server.stdout.readline().strip()
        finally:
            server.terminate()


class Page(LivePage):
    address: str

    def start(self, query: str = "") -> "Page":
        self.is_patient = True
        self.browser.resize(1366, 1000)
        self.open(f"{self.address}?{query}")
        return self

    def values(self) -> Any:
        return self.seen()["values"]

    def case(self) -> str:
        return self.download("case", "cut.toml").decode()


@contextmanager
def page_in_chromium() -> Iterator[Page]:
    """At its end, it checks that the page has thrown nothing and asked for nothing elsewhere."""
    with address_of_page() as address, chromium("Page", "Runtime", "Log", "Network") as browser:
        browser.call("Page.addScriptToEvaluateOnNewDocument", source=BAD_LINE)
        page = Page(browser)
        page.address = address
        yield page
        # Chromium also logs each refusal of bad input.
        assert [each for each in browser.complaints() if "status of 4" not in str(each)] == []
        assert [url for url in browser.requests() if not url.startswith((address, "data:", "blob:"))] == []
