"""After any use, with late and lost answers, the numbers are those of the case that the controls show."""

import os
import random

import pytest
from live_page import IS_IDLE, control
from pages import Page, number, page_in_chromium, run

STEPS = 200
SEED = int(os.environ.get("CHIPHEAT_SEED", "1"))

TYPED = {
    "speed": ["60", "150 m/min", "400 sfm", "fast", "-5"],
    "feed": ["0.1 mm", "0.006 in", "0.2 mm", "3 N"],
    "depth": ["1 mm", "0.1 in", "0"],
    "rake": ["0", "12", "60", "200"],
    "wear": ["0", "0.1 mm", ""],
}
CHOSEN = {
    "work": ["aisi-1045", "aisi-304", "al-6061", "ti-6al-4v"],
    "tool": ["carbide-k20", "carbide-p25-cvd", "cermet"],
    "process": ["orthogonal", "turning", "orthogonal", "turning", "milling"],
    "units": ["si", "us"],
}

# By process: what its case has beside the controls, and the keys of its own sliders.
PROCESSES = {
    "orthogonal": ("", {"feed": "cut.uncut_thickness", "depth": "cut.width"}),
    "turning": ('tool.nose_radius = "0.8 mm"', {"feed": "turning.feed", "depth": "turning.depth"}),
    "milling": (
        'milling = {diameter = "12 mm", teeth = 4, helix = "35 deg"}',
        {"feed": "milling.feed_per_tooth", "depth": "milling.axial_depth",
         "stepover": "milling.radial_depth"},
    ),
}
KEYS = {"work": "work.material", "tool": "tool.material", "speed": "cut.speed", "rake": "tool.rake",
        "wear": "tool.flank_wear", "coolant": "cooling.preset"}


def take_step(page: Page, chance: random.Random) -> None:
    action = chance.choice([*2 * ["type", "drag", "choose"], "leave typed", "pin", "unpin"])
    name = chance.choice(list(TYPED))
    if action == "type":
        page.type_in(name, chance.choice(TYPED[name]))
    elif action == "leave typed":
        page.start_typing(name, chance.choice(TYPED[name]))
    elif action == "drag":
        page.drag(control(chance.choice([name, "coolant"]), "[type=range]"), chance.random(), chance.random())
    elif action == "choose":
        menu = chance.choice(list(CHOSEN))
        page.choose(menu, chance.choice(CHOSEN[menu]))
    else:
        page.tap(f"#{action}")


def expect_numbers_of_the_controls(page: Page) -> None:
    page.browser.evaluate("document.activeElement.blur()")
    page.wait_for(IS_IDLE)
    seen = page.seen()
    values = seen["values"]
    case, keys = PROCESSES[values["process"]]
    results = run(case, *(f"{key}={values[name]}" for name, key in (KEYS | keys).items()))
    is_us = values["units"] == "us"
    # A control shows four digits, and a result three.
    for name in ("interface_peak", "interface_mean"):
        celsius = results[f"{name}_degC"]
        assert number(seen, name) == pytest.approx(1.8 * celsius + 32 if is_us else celsius, abs=1), values
    force = "peak_force" if values["process"] == "milling" else "cutting_force"
    newtons = results[f"{force}_N"]
    assert number(seen, force) == pytest.approx(newtons / 4.4482216 if is_us else newtons, rel=0.006), values


def test_the_numbers_are_those_of_the_controls_throughout() -> None:
    chance = random.Random(SEED)
    with page_in_chromium() as page:
        page.start().is_patient = False
        for step in range(1, STEPS + 1):
            page.browser.evaluate(f"line.delay = () => {chance.choice([0, 0, 10, 40, 120])}")
            if step % 70 == 0:
                page.browser.evaluate("line.lose = 1")
            take_step(page, chance)
            if step % 20 == 0:
                expect_numbers_of_the_controls(page)
