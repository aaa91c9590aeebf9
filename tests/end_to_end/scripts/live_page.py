"""The live page in a browser, worked with mouse and keyboard."""

import json
import time
from collections.abc import Callable
from typing import Any

from browse import Browser
from firefox import Firefox

PATIENCE = 120  # [s]; only a broken page runs it out

IS_IDLE = "document.querySelector('main')?.getAttribute('aria-busy') === 'false'"

# It waits a little, since the page writes its address only after a pause.
SEEN = """new Promise((done) => setTimeout(done, 260)).then(() => {
  const all = (selector, read) => [...document.querySelectorAll(selector)].map(read);
  const byControl = (read) => Object.fromEntries(all(".control", (each) => [each.dataset.name, read(each)]));
  const hash = (canvas) => [...canvas.toDataURL()].reduce((sum, c) => (31 * sum + c.charCodeAt()) | 0, 0);
  return {
    title: document.getElementById("title").textContent,
    values: byControl((each) => each.querySelector("input, select").value),
    faults: byControl((each) => each.querySelector(".fault").textContent),
    cutter: document.getElementById("cutter").textContent,
    clipped: all("figcaption, [type=text], #headlines dd", (each) => each)
      .filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.value ?? each.textContent),
    problem: document.getElementById("problem").textContent,
    results: Object.fromEntries(all("#headlines div, #details tbody tr", (each) =>
      [each.id, [...each.children].map(({ textContent }) => textContent)])),
    warnings: all("#warnings li", ({ textContent }) => textContent).join("; "),
    pictures: all(".map canvas", hash),
    lines: all("#profile polyline", (line) => line.getAttribute("points")),
    address: location.search,
    is_faded: getComputedStyle(document.getElementById("headlines")).opacity < 1,
    markup: document.querySelectorAll("b").length,
    overflows: document.documentElement.scrollWidth > innerWidth,
  };
})"""


def control(name: str, part: str) -> str:
    """The selector of a part of a menu or slider."""
    return f'[data-name="{name}"] {part}'


SPEED = control("speed", "[type=range]")


class LivePage:
    def __init__(self, browser: Browser | Firefox) -> None:
        self.browser = browser
        self.is_patient = True  # whether each action waits for its answer

    def open(self, url: str) -> None:
        self.browser.evaluate("window.isOld = true")
        self.browser.navigate(url)
        self.wait_for(f"!window.isOld && {IS_IDLE}")

    def wait_until(self, holds: Callable[[], object], what: str) -> None:
        deadline = time.monotonic() + PATIENCE
        while not holds():
            if time.monotonic() > deadline:
                raise TimeoutError(f"{what}\n{self.browser.complaints()}")
            time.sleep(0.01)

    def wait_for(self, condition: str) -> None:
        self.wait_until(lambda: self.browser.evaluate(f"Boolean({condition})"), condition)

    def after_action(self) -> None:
        if self.is_patient:
            self.wait_for(IS_IDLE)

    def seen(self) -> Any:
        return self.browser.evaluate(SEEN)

    def of(self, selector: str, member: str) -> Any:
        return self.browser.evaluate(f"document.querySelector('{selector}').{member}")

    def point_on(self, selector: str, across: float = 0.5, down: float = 0.5) -> dict[str, float]:
        self.of(selector, "scrollIntoView({block: 'nearest'})")
        box = self.of(selector, "getBoundingClientRect().toJSON()")
        return {"x": box["x"] + across * box["width"], "y": box["y"] + down * box["height"]}

    def drag(self, selector: str, *shares: float) -> None:
        """Presses at the first share of an element's width, and moves through the others."""
        points = [self.point_on(selector, share) for share in shares]
        self.browser.mouse("Pressed", points[0])
        for point in points[1:]:
            self.browser.mouse("Moved", point)
        self.browser.mouse("Released", points[-1])
        self.after_action()

    def tap(self, selector: str) -> None:
        """Clicks without moving the focus, as a tap on a tablet does."""
        self.of(selector, "click()")
        self.after_action()

    def press(self, key: str) -> None:
        self.browser.press(key)
        self.after_action()

    def start_typing(self, name: str, text: str) -> None:
        for action in ("focus()", "select()"):
            self.of(control(name, "[type=text]"), action)
        self.browser.write(text)

    def type_in(self, name: str, text: str) -> None:
        self.start_typing(name, text)
        self.press("Enter")

    def choose(self, name: str, value: str) -> None:
        self.of(control(name, "select"), f"value = '{value}'")
        self.of(control(name, "select"), "dispatchEvent(new Event('change'))")
        self.after_action()

    def drop(self, files: dict[str, str]) -> None:
        """Drops files on the page, each given by its name and its text."""
        self.browser.evaluate(f"""(() => {{
          const dataTransfer = new DataTransfer();
          for (const [name, text] of {json.dumps(list(files.items()))})
            dataTransfer.items.add(new File([text], name));
          const main = document.querySelector("main");
          const isTaken = new Promise((done) => new MutationObserver(() => done(true))
            .observe(main, {{ attributeFilter: ["aria-busy"] }}));
          main.dispatchEvent(new DragEvent("drop", {{ dataTransfer, bubbles: true, cancelable: true }}));
          return isTaken;
        }})()""")
        self.after_action()

    def download(self, label: str, name: str) -> bytes:
        """Clicks the link with this label, and returns the file of this name that the browser then saves."""
        labels = self.of("#downloads", "innerText.split('\\n')")
        self.drag(f"#downloads :nth-child({labels.index(label) + 1})", 0.5)
        file = self.browser.downloads / name
        self.wait_until(lambda: file.exists() and file.stat().st_size > 0, f"no {name} is saved")
        contents = file.read_bytes()
        file.unlink()
        return contents
