"""What the controls show is what the numbers belong to, and nothing that the user sets is lost."""

from collections.abc import Iterator

import pytest
from live_page import IS_IDLE, SPEED, control
from pages import ROOT, Page, example, number, page_in_chromium


@pytest.fixture(scope="module")
def page() -> Iterator[Page]:
    with page_in_chromium() as opened:
        yield opened


@pytest.mark.parametrize("process", ["orthogonal", "milling"])
def test_pin_takes_a_speed_that_is_still_being_typed_or_solved(page: Page, process: str) -> None:
    page.start(f"process={process}").browser.evaluate("line.delay = () => 100")
    page.start_typing("speed", "60")
    page.tap("#pin")
    seen = page.seen()
    assert "pin.speed=60+m%2Fmin" in seen["address"]
    assert seen["results"]["interface_peak"][3] == "pinned " + seen["results"]["interface_peak"][1]


def test_refused_values_leave_their_controls_and_each_keeps_its_message(page: Page) -> None:
    page.start().drop(example("measured"))
    before = page.seen()
    for name in ("feed", "depth"):
        page.drag(control(name, "[type=range]"), 0.8)
    after = page.seen()
    assert (after["values"], after["results"]) == (before["values"], before["results"])
    assert after["faults"]["feed"].startswith("the feed cannot change")
    assert after["faults"]["depth"].startswith("the depth cannot change")


def test_another_process_ends_the_refusals_and_the_way_back_stays_open(page: Page) -> None:
    page.start().drop(example("measured"))
    page.type_in("feed", "0.3")
    page.choose("process", "turning")
    assert not any(page.seen()["faults"].values())
    page.type_in("feed", "0.3")
    for process in ("milling", "orthogonal"):
        page.choose("process", process)
        assert page.values()["process"] == process


def test_a_message_that_goes_does_not_move_a_button_from_under_the_mouse(page: Page) -> None:
    page.start().type_in("feed", "thick")
    page.start_typing("feed", "0.3")
    page.drag("#pin", 0.5)
    assert "pin.feed=0.3+mm" in page.seen()["address"]


def test_a_speed_that_was_kept_beside_a_pinned_cut_is_let_go_without_it(page: Page) -> None:
    page.start().tap("#pin")
    page.choose("tool", "alumina")
    page.tap("#unpin")
    page.choose("tool", "hss")
    assert float(page.values()["speed"].split()[0]) < 50


def test_a_refused_choice_leaves_its_menu(page: Page) -> None:
    page.start().type_in("rake", "60")
    page.choose("process", "turning")
    seen = page.seen()
    assert seen["values"]["process"] == "orthogonal"
    assert "rake" in seen["faults"]["process"]


def test_a_message_goes_with_a_move_of_its_own_slider_or_with_escape(page: Page) -> None:
    first = page.start().values()
    page.type_in("speed", "fast")
    page.type_in("feed", "-1")
    page.drag(SPEED, 0.3)
    faults = page.seen()["faults"]
    assert faults["speed"] == ""
    assert faults["feed"].startswith("the feed must be")
    page.start_typing("feed", "0.4")
    page.press("Escape")
    page.tap("#pin")
    seen = page.seen()
    assert (seen["faults"]["feed"], seen["values"]["feed"]) == ("", first["feed"])


def test_a_lost_answer_fades_the_numbers_and_is_asked_for_again(page: Page) -> None:
    before = page.start().seen()
    page.browser.resize(390, 844)
    page.browser.evaluate("line.lose = Infinity")
    page.is_patient = False
    page.type_in("speed", "100")
    page.wait_for("document.getElementById('problem').textContent")
    lost = page.seen()
    assert lost["is_faded"]
    assert "answer" in lost["problem"]
    assert 0 < page.of("#problem", "getBoundingClientRect().bottom") <= 844
    page.browser.evaluate("line.lose = 0")
    assert 'speed = "100 m/min"' in page.case()
    page.wait_for(IS_IDLE)
    after = page.seen()
    assert (after["is_faded"], after["problem"]) == (False, "")
    assert number(after, "interface_peak") < number(before, "interface_peak")


def test_the_address_holds_only_what_the_user_chose(page: Page) -> None:
    assert page.start().seen()["address"] == ""
    page.type_in("feed", "0.1")
    assert page.seen()["address"] == "?feed=0.1+mm"


def test_other_units_show_the_same_cut(page: Page) -> None:
    celsius = number(page.start().seen(), "interface_peak")
    page.choose("units", "us")
    assert number(page.seen(), "interface_peak") == pytest.approx(1.8 * celsius + 32, abs=1.4)


def test_a_stray_or_spoilt_part_of_the_address_costs_only_itself(page: Page) -> None:
    seen = page.start("speed=90&utm_source=mail&pin.speed=150&pin.feed=thick").seen()
    assert seen["values"]["speed"] == "90 m/min"
    assert "pin.speed=150" in seen["address"]
    assert "utm_source" in seen["problem"]
    assert "in the pinned cut, the feed" in seen["problem"]


def test_what_is_typed_outlasts_every_tool_and_process(page: Page) -> None:
    typed = {"speed": page.start().values()["speed"], "feed": "0.12 mm", "depth": "1.1 mm"}
    for name, text in typed.items():
        page.type_in(name, text)
    for menu, value in [("tool", "cermet"), ("tool", "cbn"), ("process", "turning"), ("process", "milling")]:
        page.choose(menu, value)
    assert typed.items() <= page.values().items()
    page.type_in("stepover", "slot")
    assert page.values()["stepover"] == "12 mm"


def test_dry_is_dry_on_every_face(page: Page) -> None:
    page.start().drop(example("coolant"))
    assert "cooling.flank.preset" in page.of(control("coolant", ".remark"), "textContent")
    page.type_in("coolant", "dry")
    assert "cooling.flank.preset" in page.seen()["warnings"]
    assert "high-pressure" not in page.case()


def test_another_tool_keeps_the_speed_of_measured_forces_and_warns(page: Page) -> None:
    page.start().drop(example("measured"))
    page.choose("tool", "cermet")
    seen = page.seen()
    assert seen["values"]["speed"] == "250 m/min"
    assert "another tool would change them" in seen["warnings"]


def test_another_tool_starts_at_a_speed_for_the_hardness(page: Page) -> None:
    def speed_of_alumina() -> float:
        page.choose("tool", "alumina")
        return float(page.values()["speed"].split()[0])

    page.start("work=aisi-52100")
    soft = speed_of_alumina()
    page.start("work=aisi-52100&hardness=60+HRC")
    assert speed_of_alumina() < soft / 2
    page.start().drop(example("hard_turning"))
    assert speed_of_alumina() < soft / 2


def test_a_dropped_case_comes_back_as_it_was_typed(page: Page) -> None:
    case = """cut = {speed = "500 sfm", uncut_thickness = "0.008 in", width = "0.1 in"}
              work = {material = "alloys/mine.toml", hardness = "35 HRC"}"""
    page.start("units=us").drop({"cut.toml": case})
    assert "cut.toml:2: alloys/mine.toml is not among the files" in page.seen()["problem"]
    page.drop({"cut.toml": case, "mine.toml": (ROOT / "models/materials/aisi-4140.toml").read_text()})
    page.type_in("feed", "0.01")
    shown = page.seen()
    page.browser.evaluate("window.isOld = true, location.reload()")
    page.wait_for(f"!window.isOld && {IS_IDLE}")
    assert page.seen() == shown
    saved = page.case()
    for text in ("500 sfm", "0.01 in", "35 HRC", "alloys/mine.toml"):
        assert f'"{text}"' in saved


def test_the_picture_and_the_profiles_can_be_downloaded(page: Page) -> None:
    assert page.start().download("picture", "temperature.png").startswith(b"\x89PNG")
    rows = [line.split(",") for line in page.download("profiles", "profiles.csv").decode().splitlines()]
    assert {row[0] for row in rows} == {"profile", "rake", "flank", "subsurface"}
    peak = max(float(row[2]) for row in rows if row[0] == "rake")
    assert peak == pytest.approx(number(page.seen(), "interface_peak"), abs=5)


def test_a_pinned_cut_keeps_its_curve_its_warnings_and_its_column(page: Page) -> None:
    seen = page.start("speed=30&pin.speed=600&pin.process=turning&lecture=on").seen()
    assert "Now: the cut is cool enough" in seen["warnings"]
    assert "Pinned: " in seen["warnings"]
    assert max(float(point.split(",")[1]) for line in seen["lines"] for point in line.split()) < 1
    for width in (390, 900, 1000, 1100):
        page.browser.resize(width, 800)
        assert not page.seen()["overflows"], width
