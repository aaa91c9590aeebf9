"""The lecture's views and starting cuts."""

from collections.abc import Iterator
from itertools import pairwise

import pytest
from live_page import SPEED, control
from pages import Page, number, page_in_chromium, run


@pytest.fixture(scope="module")
def page() -> Iterator[Page]:
    with page_in_chromium() as opened:
        yield opened


def listed(page: Page, symbol: str) -> float:
    """A value beside Merchant's circle."""
    rows = [line.split("\t") for line in page.of("#circle table", "innerText").splitlines()]
    return float(next(row[2] for row in rows if row[0] == symbol).split()[0].rstrip("°"))


def test_the_views_come_on_request_and_mark_the_present_cut(page: Page) -> None:
    assert not page.start().of("#circle", "checkVisibility()")
    assert page.of(control("work", "select"), "selectedOptions[0].label").startswith("AISI 1045")
    page.tap("#lecture")
    page.wait_for("document.querySelector('#circle img').naturalWidth > 0")
    legend = page.of("#against-speed .legend", "innerText").splitlines()
    assert legend == ["Trigger's fit", "chipheat", "Cook", "This cut"]
    shares = page.of("#heat ul", "innerText").splitlines()[1::2]
    assert sum(float(share.split()[0]) for share in shares) == pytest.approx(100, abs=0.5)

    points = page.of("#against-speed polyline.live", "getAttribute('points')").split()
    curve = [[float(share) for share in point.split(",")] for point in points]
    x, y = (float(page.of("i.present", f"style.{side}")[:-1]) / 100 for side in ("left", "bottom"))
    (x0, y0), (x1, y1) = next(pair for pair in pairwise(curve) if pair[1][0] >= x)
    assert y == pytest.approx(y0 + (y1 - y0) * (x - x0) / (x1 - x0), abs=0.01)


def test_the_three_examples_give_the_lectures_answers(page: Page) -> None:
    page.start("lecture=on&feed=0.5").choose("start", "example-1")
    assert (listed(page, "φ"), listed(page, "γ")) == pytest.approx((20.9, 2.907), rel=0.005)
    page.choose("start", "example-2")
    assert (listed(page, "P"), listed(page, "Pg")) == pytest.approx((17_500, 19_440), rel=0.005)
    page.choose("start", "example-3")
    assert number(page.seen(), "cook") == pytest.approx(964, rel=0.005)


def test_the_speed_stops_at_each_of_triggers_cuts(page: Page) -> None:
    page.start("lecture=on").choose("start", "trigger-1")
    page.drag(SPEED, 0.5, 1)
    assert page.values()["speed"] == "219.3 m/min"
    assert "949 °C" in page.of(control("speed", ".remark"), "textContent")
    assert page.of("#against-speed .dots", "querySelectorAll('.measured').length") == 17
    page.type_in("feed", "0.1")
    assert page.of("#against-speed .dots", "querySelectorAll('.measured').length") == 0


def test_measured_forces_and_a_chip_take_the_place_of_predicted_ones(page: Page) -> None:
    predicted = page.start("lecture=on").seen()
    for name, text in {"force": "1000", "thrust": "500 N", "chip": "0.6"}.items():
        page.type_in(name, text)
    seen = page.seen()
    for result, typed in {"cutting_force": 1000, "thrust_force": 500, "chip_thickness": 0.6}.items():
        assert number(seen, result) == typed
    assert number(seen, "interface_peak") == round(run(page.case())["interface_peak_degC"])
    page.choose("tool", "hss")
    assert page.values()["speed"] == predicted["values"]["speed"]
    page.choose("tool", predicted["values"]["tool"])
    page.type_in("hardness", "45 HRC")
    assert "is fixed, so the hardness" in page.seen()["warnings"]
    page.type_in("hardness", predicted["values"]["hardness"])
    for name in ("force", "thrust", "chip"):
        page.type_in(name, " ")
    assert page.seen()["results"] == predicted["results"]


def test_a_harder_work_cuts_hotter_at_the_same_speed(page: Page) -> None:
    soft = page.start("lecture=on").seen()
    page.drag(control("hardness", "[type=range]"), 0.6)
    hard = page.seen()
    assert hard["values"]["speed"] == soft["values"]["speed"]
    assert number(hard, "interface_peak") > number(soft, "interface_peak")
