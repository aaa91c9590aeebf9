"""build/chipheat.html, opened from the disk in Chromium and in Firefox."""

import json
import socket
from collections.abc import Iterator
from pathlib import Path

import pytest
from firefox import firefox
from live_page import SPEED
from pages import ONE_FILE, Page, example, number, page_in_chromium, run

FILE = Path(ONE_FILE or "")

# These results are differences of nearly equal numbers, or tell of the solver's own work.
NOT_PHYSICS = ("_error", "solve_seconds", "program_", "iterations", "imbalance")


@pytest.fixture(scope="module", params=["Chromium", "Firefox"])
def page(request: pytest.FixtureRequest) -> Iterator[Page]:
    if request.param == "Chromium":
        with page_in_chromium() as opened:
            yield opened
        return
    with firefox() as browser:
        opened = Page(browser)
        opened.address = FILE.as_uri()
        yield opened


def test_the_file_is_under_five_megabytes() -> None:
    assert FILE.stat().st_size < 5_000_000


@pytest.mark.parametrize("name", ["orthogonal", "worn_edge", "oxley", "hard_turning", "shaft", "milling"])
def test_every_result_is_the_programs_to_six_digits(page: Page, name: str) -> None:
    page.start().drop(example(name))
    ours, programs = json.loads(page.download("results", "summary.json")), run(page.case())
    compared = [key for key, value in programs.items()
                if isinstance(value, float) and not any(part in key for part in NOT_PHYSICS)]
    assert len(compared) > 50
    for key in compared:
        # The share of the heat that a tooth stores is next to nothing, and has no six digits of its own.
        assert ours[key] == pytest.approx(programs[key], rel=5e-7, abs=1e-8 * (key == "heat_stored")), key


def test_a_lesson_asks_nothing_of_a_network(page: Page) -> None:
    first = page.start().seen()
    page.type_in("speed", "60")
    page.drag("#pin", 0.5)
    page.drag(SPEED, 0.5, 0.9)
    page.drag("#lecture", 0.5)
    page.choose("process", "turning")
    seen = page.seen()
    assert len(seen["pictures"]) == 2
    assert number(seen, "interface_peak") > number(first, "interface_peak")
    assert page.of("#circle img", "naturalWidth") > 0
    assert page.download("picture", "temperature.png").startswith(b"\x89PNG")
    assert [url for url in page.browser.requests() if not url.startswith(("file:", "data:", "blob:"))] == []
    assert page.browser.complaints() == []


def test_firefox_would_see_a_request(tmp_path: Path) -> None:
    with socket.create_server(("127.0.0.1", 0)) as own, firefox() as browser:
        url = f"http://127.0.0.1:{own.getsockname()[1]}/"
        (tmp_path / "asks.html").write_text(f"<script>fetch('{url}')</script>")
        browser.navigate((tmp_path / "asks.html").as_uri())
        Page(browser).wait_until(lambda: url in browser.requests(), "the request was not seen")
