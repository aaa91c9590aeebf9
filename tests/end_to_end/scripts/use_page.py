"""Uses the page of `chipheat serve` in Chromium as a person would, and prints what it showed as JSON.

usage: use_page.py ADDRESS SCENE SCREENSHOT.png
"""

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from browse import chromium
from live_page import SPEED, LivePage, control

# Whether both the picture and the focused control can be seen.
IN_SIGHT = """[document.querySelector(".map"), document.activeElement].every((each) => {
  const { x, y, width, height } = each.getBoundingClientRect();
  return each.contains(document.elementFromPoint(x + width / 2, y + height / 2));
})"""

# Each scene yields a name whenever the page is to be looked at.
Scene = Iterator[str]


def drag(page: LivePage, notes: dict[str, Any]) -> Scene:
    page.drag("#pin", 0.5)
    yield "pinned"
    page.drag(SPEED, 0.6, 0.7, 0.8, 0.9, 1)
    yield "faster"
    page.open(page.browser.evaluate("location.href"))
    yield "reopened"
    page.drag("#unpin", 0.5)
    page.choose("work", "ti-6al-4v")
    yield "titanium"
    page.choose("process", "milling")
    page.drag(control("stepover", "[type=range]"), 0.9, 1)
    yield "slot"
    page.choose("process", "turning")
    yield "turning"


def mistakes(page: LivePage, notes: dict[str, Any]) -> Scene:
    page.type_in("feed", "<b>3</b> N")
    yield "mistyped"
    page.type_in("feed", "0.004 in")
    yield "mended"
    page.open(f"{sys.argv[1]}?speed=90&rake=200")
    yield "bad address"
    page.open(f"{sys.argv[1]}?process=milling&stepover=20")
    yield "too wide"


def tools(page: LivePage, notes: dict[str, Any]) -> Scene:
    page.choose("tool", "hss")
    yield "untouched"
    page.type_in("speed", "123")
    page.choose("tool", "cbn")
    yield "set"
    page.open(sys.argv[1])
    page.drag("#pin", 0.5)
    page.choose("tool", "cbn")
    yield "pinned"


def unlike(page: LivePage, notes: dict[str, Any]) -> Scene:
    page.open(f"{sys.argv[1]}?work=ti-6al-4v&process=milling&speed=60+m/min&stepover=50%25"
              "&coolant=high-pressure&units=us&pin.work=aisi-1045")
    yield "wide"
    page.browser.resize(390, 844)
    yield "narrow"


def keyboard(page: LivePage, notes: dict[str, Any]) -> Scene:
    page.browser.resize(360, 640)
    notes["stops"], notes["in sight"] = [], []
    while "Pin this cut" not in notes["stops"] and len(notes["stops"]) < 40:
        page.press("Tab")
        notes["stops"].append(page.of(":focus", "labels?.[0]?.textContent ?? null")
                              or page.of(":focus", "ariaLabel") or page.of(":focus", "textContent"))
        notes["in sight"].append(page.browser.evaluate(IN_SIGHT))
        if page.browser.evaluate(f"document.activeElement.matches('{SPEED}')"):
            page.press("ArrowRight")
    page.press("Enter")
    yield "by keyboard"


def main() -> None:
    address, scene, screenshot = sys.argv[1:]
    with chromium("Runtime", "Log", "Network") as browser:
        page = LivePage(browser)
        browser.resize(1366, 768)
        page.open(address)
        notes = {"opened": page.seen()}
        scenes = {each.__name__: each for each in (drag, mistakes, tools, unlike, keyboard)}
        for name in scenes[scene](page, notes):
            notes[name] = page.seen()
        Path(screenshot).write_bytes(browser.screenshot())
        # Chromium also logs each refusal of bad input.
        notes["console"] = [each for each in browser.complaints() if "status of 400" not in str(each)]
        notes["elsewhere"] = [url for url in browser.requests() if not url.startswith((address, "data:"))]
        print(json.dumps(notes))


main()
