import subprocess
import sys
import threading
import warnings
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd
import pint
import pytest
from support import STEEL

import chipheat


def test_a_dict_gives_every_combination_with_the_last_key_fastest() -> None:
    table = chipheat.study(STEEL, {"work.material": ["C45", "copper"], "cut.speed": ("1 m/s", "2 m/s")})
    assert list(table["work.material"]) == ["aisi-1045", "aisi-1045", "copper", "copper"]
    assert list(table["cut.speed_m_min"]) == pytest.approx([60, 120, 60, 120])
    alone = chipheat.simulate(STEEL, {"work.material": "copper", "cut.speed": "1 m/s"})
    assert table["interface_peak_degC"][2] == alone["interface_peak_degC"]


@pytest.mark.parametrize(
    "vary",
    [
        {"cut.speed": pint.Quantity(np.linspace(1, 3, 3), "m/s")},
        {"cut.speed": (f"{speed} m/s" for speed in (1, 2, 3))},
        {"cut.speed": {"from": "1 m/s", "to": pint.Quantity(3, "m/s"), "steps": 3}},
        {"cut.speed [m/min]": np.linspace(60, 180, 3)},
        {"cut.speed (m/s)": {"from": 1, "to": "180 m/min", "steps": 3}},
        {"cut.speed_m_min": [60, 120, 180]},
        {"cut": {"speed": ["1 m/s", "2 m/s", "3 m/s"]}},
        pd.DataFrame({"Vc (m/s)": [1, 2, 3]}),
        pd.DataFrame({"Vc (m/s)": [1, 2, 3]}).set_index("Vc (m/s)"),
        pd.DataFrame({"Vc (m/s)": [1, 2, 3]}).set_index("Vc (m/s)", drop=False),
        pd.DataFrame({"cut.speed": ["1 m/s", "2 m/s", "180 m/min"]}),
    ],
)
def test_speeds_may_be_given_in_many_ways(vary: pd.DataFrame | dict[str, object]) -> None:
    assert list(chipheat.study(STEEL, vary)["speed_m_min"]) == pytest.approx([60, 120, 180])


def test_a_cell_of_a_table_may_be_a_quantity() -> None:
    cells = np.empty((1, 1), dtype=object)  # old releases of pandas strip the units from a list
    cells[0, 0] = pint.Quantity(7.2, "km/hour")
    assert chipheat.study(STEEL, pd.DataFrame(cells, columns=["cut.speed"]))["speed_m_min"][
        0
    ] == pytest.approx(120)


def test_one_value_beside_lists_holds_for_every_cut() -> None:
    table = chipheat.study(STEEL, {"work.conductivity_W_m_K": [30, 40], "cut.uncut_thickness_mm": 0.1})
    alone = chipheat.simulate(STEEL, {"work.conductivity": "40 W/(m K)", "cut.uncut_thickness": "0.1 mm"})
    assert list(table["work.conductivity_W_m_K"]) == [30, 40]
    assert table["interface_peak_degC"][1] == alone["interface_peak_degC"]


def test_named_levels_of_an_index_are_read_and_stay_in_the_index() -> None:
    cuts = pd.DataFrame(
        {"run": [7, 8], "work.material": ["copper", "aisi-304"], "cut.speed [m/min]": [90, 60]}
    )
    indexed = cuts.set_index(["run", "work.material"])
    table, plain = chipheat.study(STEEL, indexed), chipheat.study(STEEL, cuts)
    assert table.index.equals(indexed.index)
    assert list(table["interface_peak_degC"]) == list(plain["interface_peak_degC"])
    assert list(table.reset_index()) == list(plain)


def test_calibrate_reads_the_index_that_groupby_leaves() -> None:
    cuts = pd.DataFrame({"cut.speed [m/min]": [60, 60, 90, 90]})
    forces = chipheat.study(STEEL | {"mechanics.strength_factor": 1.2}, cuts)["cutting_force_N"]
    means = cuts.assign(cutting_force_N=forces).groupby("cut.speed [m/min]").mean()
    found = chipheat.calibrate(STEEL, means, fit="mechanics.strength_factor")
    assert float(found.case["mechanics.strength_factor"]) == pytest.approx(1.2, rel=0.005)
    assert found.residuals.index.equals(means.index)


def test_results_that_are_taken_as_inputs_are_warned_of() -> None:
    first = chipheat.study(STEEL, {"cut.speed": ["1 m/s", "2 m/s"]})
    with pytest.warns(UserWarning, match="taken as inputs.*chip_ratio.*cutting_force_N") as caught:
        chipheat.study(STEEL, first)
    assert "interface_peak" not in str(caught[-1].message)
    with pytest.warns(UserWarning, match="not predicted: cutting_force_N;"):
        chipheat.study(STEEL, first[["cut.speed_m_min", "cutting_force_N"]])
    with warnings.catch_warnings(action="error"):
        table = chipheat.study(STEEL, pd.DataFrame({"mechanics.cutting_force [N]": [1700]}))
    assert table["cutting_force_N"][0] == pytest.approx(1700)


def test_a_span_can_be_sampled() -> None:
    sampled = STEEL | {"study.sampling": "latin-hypercube", "study.samples": 4}
    table = chipheat.study(sampled, {"cut.speed": {"from": "100 m/min", "to": "200 m/min"}})
    assert sorted(table["speed_m_min"] // 25) == [4, 5, 6, 7]


def test_a_table_keeps_its_index_and_its_other_columns_although_a_row_is_left_out() -> None:
    cuts = pd.DataFrame(
        {
            "note": ['a "b",\nc', None, "d"],
            "cut.speed [m/min]": [100.125, np.nan, 200],
            "interface_mean_degC": [700, np.nan, 800],
        },
        index=["first", "empty", "last"],
    )
    table = chipheat.study(STEEL, cuts)
    assert table["cut.speed_m_min"].to_dict() == pytest.approx({"first": 100.125, "last": 200})
    assert list(table["note"]) == ['a "b",\nc', "d"]
    assert list(table["table_interface_mean_degC"]) == [700, 800]


def test_a_cut_that_fails_keeps_its_row_and_is_warned_of() -> None:
    with pytest.warns(UserWarning, match="1 of 2 cuts failed.*is a length"):
        table = chipheat.study(STEEL, pd.DataFrame({"cut.speed": ["2 mm", "2 m/s"]}))
    assert list(table["interface_peak_degC"].isna()) == list(table["life_ended_by"].isna()) == [True, False]
    assert table["status"][1] == "ok"


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: chipheat.study(STEEL), "varies nothing; give `vary`"),
        (lambda: chipheat.study(STEEL, {"cut.speed": [100, 200]}), "cut.speed needs a speed.*no unit"),
        (lambda: chipheat.study(STEEL, {"cut.speed": "1 m/s"}), "to vary cut.speed, give it a list"),
        (lambda: chipheat.study(STEEL, {"cut.speed": []}), "to vary cut.speed, give it a list"),
        (lambda: chipheat.study(STEEL, {"cut.speed": {"from": "1 m/s"}}), "^the span of cut.speed needs"),
        (lambda: chipheat.study(STEEL, pd.DataFrame({"cut.speed": [100]})), "cut.speed.* has no unit"),
        (lambda: chipheat.study(chipheat.Case(), {"cut.speed": ["1 m/s"]}), "lacks cut.uncut_thickness"),
        (lambda: chipheat.study(STEEL, {"Vc (m/s)": [1, 2]}), "full names.*a DataFrame takes"),
        (lambda: chipheat.study(STEEL, {"cut.sped [m/s]": [1, 2]}), "did you mean cut.speed"),
        (lambda: chipheat.study(STEEL, {"cut.speed [mm]": [1, 2]}), "needs a speed.*is a length"),
        (lambda: chipheat.study(STEEL, {"cut.speed_m_s": [1], "cut.speed": "1 m/s"}), "given twice"),
        (lambda: chipheat.life(STEEL, 100), "cut.speed needs a speed.*no unit"),
        (lambda: chipheat.life(STEEL, ["1 m/s"] * 101), "give fewer with `speeds`"),
        (lambda: chipheat.limit(STEEL, low=10), "`low`: cut.speed needs a speed"),
        (lambda: chipheat.limit(STEEL, keep="hot"), "`keep`: a bound needs a result"),
        (lambda: chipheat.limit(STEEL, vary="work.material"), "`vary`: work.material is no number"),
        (lambda: chipheat.calibrate(STEEL, pd.DataFrame({"Vc (m/s)": [1]})), "no measured result"),
    ],
)
def test_bad_input_is_named_in_pythons_words(call: Callable[[], object], message: str) -> None:
    with pytest.raises(chipheat.BadInput, match=message):
        call()


def test_calibrate_finds_the_factor_that_made_the_measurements_and_puts_it_in_a_material() -> None:
    cuts = pd.DataFrame({"cut.speed [m/min]": [100, 150, 200]}, index=list("abc"))
    forces = chipheat.study(STEEL | {"mechanics.strength_factor": 1.2}, cuts)["cutting_force_N"]
    measured = cuts.assign(cutting_force_N=forces.drop("b"))
    found = chipheat.calibrate(STEEL, measured, fit="mechanics.strength_factor")
    close = 0.005  # the grid's tolerance
    assert float(found.case["mechanics.strength_factor"]) == pytest.approx(1.2, rel=close)
    assert list(found.residuals.index) == ["a", "c"]
    assert found.material is not None
    Path("ours.toml").write_text(found.material)
    again = chipheat.simulate(STEEL, {"work.material": Path("ours.toml"), "cut.speed": "150 m/min"})
    assert again["cutting_force_N"] == pytest.approx(forces["b"], rel=close)


@pytest.mark.parametrize(
    "solve", [chipheat.simulate, lambda cut: chipheat.study(cut, {"tool.rake": ["0 deg"]})]
)
def test_another_thread_runs_during_a_solve(solve: Callable[[chipheat.Case], object]) -> None:
    solve(STEEL)  # an import would release the GIL too
    slow, done = STEEL | {"solver.refine": 3}, []
    worker = threading.Thread(target=lambda: done.append(solve(slow)))
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1000)  # so that a thread keeps the GIL until it gives it up
    try:
        worker.start()
        assert not done
    finally:
        worker.join()
        sys.setswitchinterval(usual)
    assert done


def run_script(script: str) -> str:
    """In a process of its own, with several threads on any machine. It fails if it hangs."""
    command = ["env", "OMP_NUM_THREADS=2", sys.executable, "-c", f"from chipheat import *\ncut = {STEEL!r}\n"]
    command[-1] += script
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, timeout=60).stdout


# Left alone, all but the limit would take many minutes. A limit has too few trials for that.
@pytest.mark.parametrize(
    "call",
    [
        'study(fine, {"cut.speed": speeds, "tool.rake": {"from": "0 deg", "to": "9 deg", "steps": 1000}})',
        'calibrate(fine, pandas.DataFrame({"cut.speed": speeds * 10, "interface_mean_degC": 800}))',
        "life(fine, speeds)",
        "limit(fine)",
    ],
    ids=lambda call: call.partition("(")[0],
)
def test_ctrl_c_stops_it_and_the_next_call_works(call: str) -> None:
    printed = run_script(f"""
import os, pandas, signal, threading
signal.signal(signal.SIGINT, signal.default_int_handler)  # a job in the background ignores it
fine, speeds = cut | {{"solver.refine": 4}}, [f"{{speed}} m/min" for speed in range(100, 200)]
try:
    threading.Timer(0.1, os.kill, (os.getpid(), signal.SIGINT)).start()
    {call}
except KeyboardInterrupt:
    print(*study(cut, {{"cut.speed": speeds[:2]}})["status"])
""")
    assert printed == "ok ok\n"


def test_a_forked_process_solves_after_its_parent_has_used_threads() -> None:
    printed = run_script("""
import multiprocessing
large = cut | {"solver.refine": 5, "mechanics.cutting_force": "1600 N"}
ours = simulate(large)
with multiprocessing.get_context("fork").Pool(1) as pool:
    theirs = pool.apply(simulate, (large,))
print(ours["nodes"] > 30_000, theirs["interface_peak_degC"] == ours["interface_peak_degC"])
""")
    assert printed == "True True\n"  # the solver shares no smaller grid among threads


def test_python_ends_cleanly_while_daemon_threads_solve() -> None:
    printed = run_script("""
import pandas, threading, time
def for_ever(job, *arguments):
    while True:
        job(*arguments)
rakes = {"tool.rake": {"from": "0 deg", "to": "9 deg", "steps": 100_000}}
for arguments in ((simulate, cut), (study, cut, rakes), (life, cut)):
    threading.Thread(target=for_ever, args=arguments, daemon=True).start()
time.sleep(0.2)
print(threading.active_count())
""")
    assert printed == "4\n"
