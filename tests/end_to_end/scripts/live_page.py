"""The page of `chipheat serve` in Chromium, worked with mouse and keyboard."""

import base64
import time
from pathlib import Path
from typing import Any

from browse import Browser

PATIENCE = 120  # [s]; only a broken page runs it out

IS_IDLE = "document.querySelector('main')?.getAttribute('aria-busy') === 'false'"

KEY_CODES = {"Tab": 9, "Enter": 13, "End": 35, "ArrowRight": 39, "ArrowDown": 40}


def control(name: str, part: str) -> str:
    """The selector of a part of a menu or slider."""
    return f'[data-name="{name}"] {part}'


SPEED = control("speed", "[type=range]")


class LivePage:
    def __init__(self, browser: Browser) -> None:
        self.browser = browser

    def resize(self, width: int, height: int, scale: float = 1) -> None:
        self.browser.call("Emulation.setDeviceMetricsOverride", width=width, height=height,
                          deviceScaleFactor=scale, mobile=False)

    def open(self, url: str) -> None:
        self.browser.evaluate("window.isOld = true")
        self.browser.call("Page.navigate", url=url)
        self.wait_for(f"!window.isOld && {IS_IDLE}")

    def wait_for(self, condition: str) -> None:
        deadline = time.monotonic() + PATIENCE
        while not self.browser.evaluate(f"Boolean({condition})"):
            if time.monotonic() > deadline:
                raise TimeoutError(f"{condition}\n{self.browser.complaints()}")
            time.sleep(0.01)

    def of(self, selector: str, member: str) -> Any:
        return self.browser.evaluate(f"document.querySelector('{selector}').{member}")

    def point_on(self, selector: str, across: float = 0.5, down: float = 0.5) -> dict[str, float]:
        self.of(selector, "scrollIntoView({block: 'nearest'})")
        box = self.of(selector, "getBoundingClientRect().toJSON()")
        return {"x": box["x"] + across * box["width"], "y": box["y"] + down * box["height"]}

    def mouse(self, kind: str, point: dict[str, float]) -> None:
        """`kind` is Pressed, Moved or Released, of the left button."""
        self.browser.call("Input.dispatchMouseEvent", type=f"mouse{kind}", button="left", clickCount=1,
                          **point)

    def drag(self, selector: str, *shares: float) -> None:
        """Presses at the first share of an element's width, and moves through the others."""
        points = [self.point_on(selector, share) for share in shares]
        self.mouse("Pressed", points[0])
        for point in points[1:]:
            self.mouse("Moved", point)
        self.mouse("Released", points[-1])
        self.wait_for(IS_IDLE)

    def press(self, key: str) -> None:
        text = {"text": "\r"} if key == "Enter" else {}
        for kind in ("keyDown", "keyUp"):
            self.browser.call("Input.dispatchKeyEvent", type=kind, key=key,
                              windowsVirtualKeyCode=KEY_CODES[key], **text)
        self.wait_for(IS_IDLE)

    def type_in(self, name: str, text: str) -> None:
        for action in ("focus()", "select()"):
            self.of(control(name, "[type=text]"), action)
        self.browser.call("Input.insertText", text=text)
        self.press("Enter")

    def choose(self, name: str, value: str) -> None:
        self.of(control(name, "select"), f"value = '{value}'")
        self.of(control(name, "select"), "dispatchEvent(new Event('change'))")
        self.wait_for(IS_IDLE)

    def photograph(self, file: Path) -> None:
        file.write_bytes(base64.b64decode(self.browser.call("Page.captureScreenshot")["data"]))
