"""Python and the command line give the same numbers under the same names."""

import json
import os
import subprocess
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd
import pytest
from support import EXAMPLES, ROOT, example

import chipheat

PROGRAM = os.environ.get("CHIPHEAT_PROGRAM", ROOT / "build/chipheat")
DIGITS = 1e-9  # the program's files have ten


def program(command: str, name: str, *options: str | Path) -> Any:
    out = [] if command == "mechanics" else ["--out", "."]
    words = [PROGRAM, command, EXAMPLES / f"{name}.toml", *options, *out, "--json"]
    return json.loads(subprocess.run(words, check=True, stdout=subprocess.PIPE).stdout)


def close_to(values: dict[str, Any]) -> dict[str, Any]:
    return {k: v if isinstance(v, str) else pytest.approx(v, rel=DIGITS, abs=0) for k, v in values.items()}


def expect_same_results(ours: Mapping[str, Any], theirs: dict[str, Any]) -> None:
    numbers = {name for name, value in theirs.items() if type(value) in (int, float)}
    assert numbers - {"value"} <= set(ours)
    expected = {name: theirs[name] for name in ours if name != "solve_seconds"}
    assert {name: ours[name] for name in expected} == close_to(expected)


def expect_same_table(ours: pd.DataFrame | None, file: str) -> None:
    assert ours is not None
    pd.testing.assert_frame_equal(ours, pd.read_csv(file), rtol=DIGITS)


@pytest.mark.parametrize("name", ["starter", "turning_us", "stainless_insert", "heat_up", "milling"])
def test_simulate(name: str) -> None:
    theirs = program("run", name, "--set", "cut.ambient=35 degC")
    ours = chipheat.simulate(example(name), {"cut.ambient": "35 degC"})
    expect_same_results(ours, theirs)
    assert ours.warnings == theirs["warnings"]
    assert ours.inputs["value"].to_dict() == {key: row["value"] for key, row in theirs["inputs"].items()}
    tables = {**ours.profiles, "history": ours.history, "turn": ours.turn}
    stems = {file.stem for file in Path().glob("*.csv")}
    assert {stem for stem, table in tables.items() if table is not None} == stems
    for stem in stems:
        expect_same_table(tables[stem], f"{stem}.csv")


def test_mechanics() -> None:
    expect_same_results(chipheat.mechanics(example("measured")), program("mechanics", "measured"))


def test_study() -> None:
    program("study", "speed_sweep")
    ours = chipheat.study(example("speed_sweep")).drop(columns="solve_seconds")
    theirs = pd.read_csv("results.csv").drop(columns=["cut", "solve_seconds"]).fillna({"warnings": ""})
    pd.testing.assert_frame_equal(ours, theirs, rtol=DIGITS, check_dtype=False)


def test_life() -> None:
    speeds = ["150 m/min", "200 m/min"]
    theirs = program("life", "starter", "--speeds", *speeds)
    ours = chipheat.life(example("starter"), speeds)
    expect_same_results(ours, theirs)
    assert list(ours.speeds["tool_life_min"]) == pytest.approx(
        [curve["tool_life_min"] for curve in theirs["curves"]], rel=DIGITS
    )
    expect_same_table(ours.wear, "wear.csv")
    expect_same_table(ours.crater, "crater.csv")


def test_limit() -> None:
    bound = "interface_peak <= 1000 degC"
    theirs = program("limit", "starter", "--vary", "cut.uncut_thickness", "--keep", bound, "--to", "0.5 mm")
    ours = chipheat.limit(example("starter"), vary="cut.uncut_thickness", keep=bound, high="0.5 mm")
    expect_same_results(ours, theirs)
    assert (ours.key, ours.unit, ours.limited_by) == (theirs["key"], theirs["unit"], theirs["limited_by"])
    assert ours.value == pytest.approx(theirs["value"], rel=DIGITS)
    assert ours.case == chipheat.Case.read("limit.toml")


def test_calibrate() -> None:
    keys, table = ["wear.usui_a", "wear.usui_b"], EXAMPLES / "tool_life.csv"
    theirs = program("calibrate", "tool_life", "--table", table, "--fit", *keys)
    ours = chipheat.calibrate(example("tool_life"), pd.read_csv(table, comment="#"), fit=keys)
    for key in keys:
        assert ours.fitted.loc[key].to_dict() == close_to(theirs["fitted"][key])
    assert ours.case == chipheat.Case.read("calibrated.toml")
    pd.testing.assert_frame_equal(
        ours.residuals, pd.read_csv("residuals.csv")[ours.residuals.columns], rtol=DIGITS, check_dtype=False
    )
