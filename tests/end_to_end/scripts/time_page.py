"""Opens the live page in Chromium, drags its speed slider, and prints the times that these take [ms] as JSON.

usage: time_page.py ADDRESS

A move's time runs from the mouse event's own stamp until the frame with the new field has been painted.
"""

import json
import random
import sys
import time

from browse import chromium
from live_page import SPEED, LivePage

MOVES = 40

# A task that is posted from a frame's callback runs once that frame has been laid out and painted.
STOPWATCH = """{
  let moved;
  addEventListener("mousemove", ({ timeStamp }) => (moved = timeStamp), true);
  const afterPaint = (job) => requestAnimationFrame(() => scheduler.postTask(job));
  window.watch = () => void (window.lap = new Promise((done) => new MutationObserver((_, observer) => {
    observer.disconnect();
    afterPaint(() => done(performance.now() - moved));
  }).observe(document.querySelector("path.outlines"), { attributes: true })));
}"""

# The time from the start of the navigation until the first field has been painted.
FIRST_PICTURE = """window.firstPicture = new Promise((done) => new MutationObserver((_, observer) => {
  if (!document.body?.classList.contains("ready")) return;
  observer.disconnect();
  requestAnimationFrame(() => scheduler.postTask(() => done(performance.now())));
}).observe(document, { subtree: true, attributeFilter: ["class"] }));"""


def time_drag(page: LivePage) -> list[float]:
    page.browser.evaluate(STOPWATCH)
    # Every move reaches another stop, and so a cut that has not been solved before.
    points = [page.point_on(SPEED, 0.05 + 0.9 * n / MOVES) for n in range(MOVES + 1)]
    page.browser.mouse("Pressed", points[0])
    time.sleep(0.5)
    laps = []
    for point in points[1:]:
        page.browser.evaluate("watch()")
        time.sleep(random.uniform(0, 1 / 30))  # a hand does not keep time with the screen
        page.browser.mouse("Moved", point)
        laps.append(page.browser.evaluate("lap"))
    page.browser.mouse("Released", points[-1])
    return laps


with chromium() as browser:
    live = LivePage(browser)
    browser.resize(1366, 768)
    time.sleep(2)  # until Chromium has done starting up
    browser.call("Page.enable")
    browser.call("Page.addScriptToEvaluateOnNewDocument", source=FIRST_PICTURE)
    live.open(sys.argv[1])
    print(json.dumps({"first_picture": browser.evaluate("firstPicture"), "moves": time_drag(live)}))
