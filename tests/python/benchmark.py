"""What Python adds to a cut, how a study compares with the program's, and how soon Ctrl-C is obeyed.

usage: benchmark.py PROGRAM
"""

import signal
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import pandas as pd

import chipheat

EXAMPLES = Path(__file__).resolve().parents[2] / "cases/examples"
STARTER = chipheat.Case.read(EXAMPLES / "starter.toml")


def report(what: str, value: float, unit: str, at_most: float | None = None) -> None:
    verdict = "" if at_most is None else f"{'meets' if value <= at_most else 'MISSES'} at most {at_most}"
    print(f"  {what:<58}{value:>9.4g} {unit:<6}{verdict}", flush=True)


def seconds_of(job: Callable[[], object]) -> float:
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def one_cut() -> None:
    """The core times the solve. The rest is the call: a changed key, a result read, memory freed."""
    solves, extras = [], []
    for speed in range(100, 400):
        start = time.perf_counter()
        solve = chipheat.simulate(STARTER, {"cut.speed": f"{speed} m/min"})["solve_seconds"]
        extras.append(time.perf_counter() - start - solve)
        solves.append(solve)
    report("the solve of a cut, median", 1e3 * statistics.median(solves), "ms")
    report("what a call from Python adds, median", 1e3 * statistics.median(extras), "ms", at_most=0.2)


def study(program: str) -> None:
    sweep = '[study.vary]\n"cut.speed" = {from = "60 m/min", to = "300 m/min", steps = 1000}'
    case = chipheat.Case.parse(STARTER.text() + sweep)
    ours, theirs, cores = [], [], []
    for _ in range(3):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "sweep.toml").write_text(case.text())
            command = [str(Path(program).resolve()), "study", "sweep.toml", "--quiet"]
            start = time.perf_counter()
            subprocess.run(command, cwd=folder, check=True, capture_output=True)
            theirs.append(time.perf_counter() - start)
        busy = time.process_time()
        ours.append(seconds_of(lambda: chipheat.study(case)))
        cores.append((time.process_time() - busy) / ours[-1])
    report("a study of 1,000 cuts", min(ours), "s")
    report("the same by the program, which also writes files", min(theirs), "s")
    report("cores kept busy", max(cores), "")


def ctrl_c() -> None:
    delay = 0.05
    speeds = [f"{speed} m/min" for speed in range(100, 200)]
    measured = pd.DataFrame({"cut.speed": speeds, "interface_mean_degC": 800})
    jobs: dict[str, Callable[[], object]] = {
        "study": lambda: chipheat.study(STARTER, {"cut.speed": speeds * 100}),
        "life": lambda: chipheat.life(STARTER, speeds),
        "limit": lambda: chipheat.limit(STARTER | {"solver.tolerance": "0.1 %"}),
        "calibrate": lambda: chipheat.calibrate(STARTER, measured),
    }
    signal.signal(signal.SIGALRM, signal.default_int_handler)
    for name, job in jobs.items():
        start = time.perf_counter()
        signal.setitimer(signal.ITIMER_REAL, delay)
        try:
            job()
        except KeyboardInterrupt:
            report(f"from Ctrl-C to the end of {name}", 1e3 * (time.perf_counter() - start - delay), "ms")
        else:
            sys.exit(f"{name} was over before it could be stopped")


if __name__ == "__main__":
    print("python")
    one_cut()
    study(sys.argv[1])
    ctrl_c()
