"""Drags the speed slider of `chipheat serve` in Chromium, and prints the time of each move [ms] as JSON.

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


def time_drag(page: LivePage) -> list[float]:
    page.browser.evaluate(STOPWATCH)
    # Every move reaches another stop, and so a cut that has not been solved before.
    points = [page.point_on(SPEED, 0.05 + 0.9 * n / MOVES) for n in range(MOVES + 1)]
    page.mouse("Pressed", points[0])
    time.sleep(0.5)
    laps = []
    for point in points[1:]:
        page.browser.evaluate("watch()")
        time.sleep(random.uniform(0, 1 / 30))  # a hand does not keep time with the screen
        page.mouse("Moved", point)
        laps.append(page.browser.evaluate("lap"))
    page.mouse("Released", points[-1])
    return laps


with chromium() as browser:
    live = LivePage(browser)
    live.resize(1366, 768)
    live.open(sys.argv[1])
    time.sleep(2)  # until Chromium has done starting up
    print(json.dumps(time_drag(live)))
