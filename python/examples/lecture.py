"""The worked examples of the lecture, and Trigger's curve of temperature over speed.

usage: lecture.py [PICTURE]

The lecture is N. Sinha's TA202A, Introduction to Manufacturing Processes, at IIT Kanpur. Without a file for
the picture, it opens in a window.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib import pyplot as plt
from matplotlib.axes import Axes

import chipheat

MEASURED = Path(__file__).resolve().parents[2] / "cases/validation/data/measured/4140_trigger.csv"

CHIP = {
    "tool.rake": "5 deg",
    "cut.uncut_thickness": "0.010 in",
    "mechanics.chip_thickness": "0.027 in",
    "cut.width": "0.250 in",
}
POWER = {
    "cut.speed": "200 m/min",
    "turning.feed": "0.25 mm",
    "turning.depth": "7.5 mm",
    "mechanics.specific_energy": "2.8 J/mm3",
    "machine.efficiency": "90 %",
}
COOK = {
    "cut.speed": "3.0 m/s",
    "turning.feed": "0.25 mm",
    "turning.depth": "4.0 mm",
    "cut.ambient": "20 degC",
    "mechanics.specific_energy": "2.2 J/mm3",
    "work.density": "7.87 g/cm3",
    "work.specific_heat": "0.460 J/(g K)",
    "work.conductivity": "0.046 W/(mm K)",
}

# What each example gives, and the answers that it prints.
EXAMPLES: list[tuple[dict[str, str], dict[str, float]]] = [
    (CHIP, {"shear_angle_deg": 20.9, "shear_strain": 2.907}),
    (POWER, {"removal_rate_mm3_s": 6250, "cutting_power_W": 17500, "gross_power_W": 19440}),
    (COOK, {"cook_rise_K": 944.4, "cook_degC": 964}),
]


def worked_examples() -> pd.DataFrame:
    """Each printed answer beside ours. The examples give too little for a field, and need none."""
    rows = []
    for number, (given, answers) in enumerate(EXAMPLES, start=1):
        ours = chipheat.mechanics(chipheat.Case(given))
        rows += [(number, name, printed, ours[name]) for name, printed in answers.items()]
    return pd.DataFrame(rows, columns=["example", "result", "printed", "ours"])


def triggers_cuts() -> pd.DataFrame:
    """Trigger's cuts of 1949 in a soft and a hard steel, each solved from its conditions alone."""
    cuts = pd.read_csv(MEASURED, comment="#").rename(columns={"measured.interface_mean_degC": "measured"})
    cuts = cuts[(cuts["cut.width [mm]"] == 2.54) & cuts["work.hardness"].isin(["183 HB", "401 HB"])]
    solved = chipheat.study(chipheat.Case(), cuts.drop(columns="measured"))
    return solved.assign(measured=cuts["measured"]).rename(columns={"interface_mean_degC": "simulated"})


def triggers_law(cuts: pd.DataFrame) -> pd.DataFrame:
    """K and m of T = K V^m, for degC and m/min, through the measured and the simulated temperatures."""
    rows = []
    for hardness, steel in cuts.groupby("work.hardness_HB"):
        for source in ("measured", "simulated"):
            m, log_k = np.polyfit(np.log(steel["speed_m_min"]), np.log(steel[source]), 1)
            rows.append((hardness, source, np.exp(log_k), m))
    return pd.DataFrame(rows, columns=["hardness_HB", "temperatures", "K", "m"])


def draw_curves(ax: Axes, cuts: pd.DataFrame) -> None:
    for number, (hardness, steel) in enumerate(cuts.sort_values("speed_m_min").groupby("work.hardness_HB")):
        for column, style, name in (
            ("measured", "o", "Trigger's measurements"),
            ("simulated", "-", "the field"),
            ("cook_degC", ":", "Cook's formula"),
        ):
            label = f"{hardness:g} HB, {name}"
            ax.plot(steel["speed_m_min"], steel[column], f"C{number}{style}", label=label)
    ax.set(xlabel="Cutting speed [m/min]", ylabel="Mean temperature of the interface [°C]")
    ax.legend(fontsize="small")


def main(picture: str | None = None) -> None:
    print(worked_examples().round(3).to_string(index=False), end="\n\n")
    cuts = triggers_cuts()
    print(triggers_law(cuts).round(3).to_string(index=False))

    figure, (left, right) = plt.subplots(1, 2, figsize=(12, 4.8), layout="constrained")
    draw_curves(left, cuts)
    # With a material and a tool, the cut of example 3 has a field as well as Cook's one number.
    tool = {"work.material": "aisi-1045", "tool.material": "carbide-p20", "tool.rake": "5 deg"}
    chipheat.simulate(chipheat.Case(COOK), tool).plot(right)
    if picture is None:
        plt.show()
    else:
        figure.savefig(picture)


if __name__ == "__main__":
    main(*sys.argv[1:])
