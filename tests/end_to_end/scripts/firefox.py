"""Headless Firefox, driven through its Marionette protocol. It does what browse.Browser does in Chromium."""

import base64
import json
import socket
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

KEYS = {"Tab": "\ue004", "Enter": "\ue006", "Escape": "\ue00c", "ArrowRight": "\ue014"}  # of WebDriver

# Runs with the browser's own rights, and notes each request that a page or its worker makes.
WATCH_REQUESTS = """
window.requested = [];
Services.obs.addObserver((subject) => {
  const { URI, loadInfo } = subject.QueryInterface(Ci.nsIChannel);
  if (["file", "http"].includes(loadInfo.triggeringPrincipal.scheme)) window.requested.push(URI.spec);
}, "http-on-opening-request");
"""


class Firefox:
    def __init__(self, profile: Path) -> None:
        self.downloads = profile / "downloads"
        self.downloads.mkdir()
        settings = {
            "marionette.port": 0,
            "network.dns.disabled": True,  # No name resolves, so nothing leaves.
            "network.proxy.type": 0,
            "browser.download.folderList": 2,
            "browser.download.dir": str(self.downloads),
            "browser.download.alwaysOpenPanel": False,
        }
        lines = [f'user_pref("{name}", {json.dumps(value)});\n' for name, value in settings.items()]
        (profile / "user.js").write_text("".join(lines))
        self.process = subprocess.Popen(
            ["firefox-esr", "--headless", "--marionette", "--remote-allow-system-access", "--no-remote",
             "--profile", profile], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        port = profile / "MarionetteActivePort"
        while not (port.exists() and port.read_text()):
            if self.process.poll() is not None:
                raise RuntimeError("Firefox has ended")
            time.sleep(0.05)
        self.line = socket.create_connection(("127.0.0.1", int(port.read_text()))).makefile("rwb")
        self.receive()
        self.call("WebDriver:NewSession")
        self.with_full_rights(WATCH_REQUESTS)

    def receive(self) -> Any:
        length = b""
        while (letter := self.line.read(1)) not in b":":
            length += letter
        return json.loads(self.line.read(int(length)))

    def call(self, command: str, **parameters: Any) -> Any:
        message = json.dumps([0, 1, command, parameters]).encode()
        self.line.write(b"%d:%s" % (len(message), message))
        self.line.flush()
        _, _, error, result = self.receive()
        if error:
            raise RuntimeError(f"{command}: {error['message']}")
        return result.get("value") if isinstance(result, dict) else result

    def with_full_rights(self, script: str) -> Any:
        self.call("Marionette:SetContext", value="chrome")
        result = self.call("WebDriver:ExecuteScript", script=script, args=[])
        self.call("Marionette:SetContext", value="content")
        return result

    def evaluate(self, expression: str) -> Any:
        return self.call("WebDriver:ExecuteScript", script=f"return ({expression});", args=[])

    def navigate(self, url: str) -> None:
        self.call("WebDriver:Navigate", url=url)

    def resize(self, width: int, height: int) -> None:
        self.call("WebDriver:SetWindowRect", width=width, height=height)

    def act(self, device: str, actions: list[dict[str, Any]]) -> None:
        self.call("WebDriver:PerformActions", actions=[{"type": device, "id": device, "actions": actions}])

    def mouse(self, kind: str, point: dict[str, float]) -> None:
        move = {"type": "pointerMove", "x": int(point["x"]), "y": int(point["y"])}
        button = {"Pressed": ["pointerDown"], "Moved": [], "Released": ["pointerUp"]}[kind]
        self.act("pointer", [move, *({"type": action, "button": 0} for action in button)])

    def press(self, key: str) -> None:
        self.write(KEYS[key])

    def write(self, text: str) -> None:
        self.act("key", [{"type": kind, "value": key} for key in text for kind in ("keyDown", "keyUp")])

    def screenshot(self) -> bytes:
        return base64.b64decode(self.call("WebDriver:TakeScreenshot", full=False))

    def complaints(self) -> list[Any]:
        """The errors of pages, which include whatever a page's security policy has blocked."""
        return list(self.with_full_rights("""return Services.console.getMessageArray()
          .filter((each) => each.innerWindowID > 0 && each.flags === 0 && !each.isFromChromeContext)
          .map(({ errorMessage }) => errorMessage);"""))

    def requests(self) -> list[str]:
        return list(self.with_full_rights("return window.requested;"))


@contextmanager
def firefox() -> Iterator[Firefox]:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        browser = Firefox(Path(profile))
        try:
            yield browser
        finally:
            browser.process.terminate()
            browser.process.wait()
