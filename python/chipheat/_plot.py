"""The pictures. Only this module imports Matplotlib, and only when one is asked for."""

from __future__ import annotations

import io
import math
import textwrap
from collections.abc import Callable, Iterable
from numbers import Real
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import LineCollection
from matplotlib.colors import Colormap, Normalize
from matplotlib.figure import Figure
from matplotlib.tri import Triangulation
from numpy.typing import NDArray

from ._errors import BadInput
from ._isotherms import chosen_levels, draw_isotherms
from ._results import result_row

if TYPE_CHECKING:
    from ._cut import Field, Simulation
    from ._workflows import Life

Points = NDArray[np.float64]

SHADES = 100
WORK, CHIP = 0, 1  # of Field.region; the tool and its coatings follow


def or_new_axes(ax: Axes | None) -> Axes:
    if ax is not None:
        return ax
    from matplotlib import pyplot

    return pyplot.figure(layout="compressed").add_subplot()


def picture(plot: Callable[[Axes], Axes], warnings: list[str]) -> bytes:
    """A PNG for a notebook, with the warnings below it. It leaves pyplot's figures alone."""
    figure = Figure(layout="compressed")
    plot(figure.add_subplot())
    if warnings:
        note = "\n".join(textwrap.fill(f"Warning: {warning}", 105) for warning in warnings)
        figure.text(0.01, 0, note, size="small", va="top", color="firebrick", parse_math=False)
    png = io.BytesIO()
    figure.savefig(png, format="png", bbox_inches="tight")
    return png.getvalue()


def _axis_label(name: str) -> str:
    row = result_row(name)
    return f"{row.label} [{row.unit}]"


class Shape:
    """Where the parts of a cut lie [mm].

    It is read from the field, which in milling may be of a thinner chip than the results speak of.
    """

    def __init__(self, cut: Simulation) -> None:
        rake = np.radians(cut["rake_angle_deg"])
        self.along_rake: Points = np.array([np.sin(rake), np.cos(rake)])
        self.contact_length: float = cut.profiles["rake"].dropna()["distance_mm"].max()
        self.work = np.unique(cut.field.cells[cut.field.region == WORK])
        points = cut.field.points_mm[self.work]
        surface = points[np.isclose(points[:, 1], points[:, 1].max())]
        self.shoulder: Points = surface.max(axis=0)  # where the shear plane meets the uncut surface

        # The view holds the shear plane, the contact, the chip beside it and the wear land, with a margin.
        contact_end = self.contact_length * self.along_rake
        chip_back = contact_end + self.shoulder - (self.shoulder @ self.along_rake) * self.along_rake
        shown = np.array([self.shoulder, contact_end, chip_back, [cut.get("flank_wear_mm", 0), 0]])
        margin = 0.3 * np.ptp(shown, axis=0).max()
        low, high = shown.min(axis=0) - margin, shown.max(axis=0) + margin
        high[0] = max(high[0], low[0] + 1.15 * (high[1] - low[1]))  # the tool has the most to show
        self.view: tuple[Points, Points] = low, high


def _triangulated(field: Field) -> tuple[Triangulation, Points]:
    """With the temperature by point. Each cell gets four triangles, since two make the shades zigzag."""
    values = np.column_stack([field.points_mm, field.temperature_degC])
    x, y, celsius = np.concatenate([values, values[field.cells].mean(axis=1)]).T
    centres = np.repeat(len(values) + np.arange(len(field.cells)), 4)
    triangles = np.column_stack([field.cells.ravel(), np.roll(field.cells, -1, axis=1).ravel(), centres])
    return Triangulation(x, y, triangles), celsius


def _outline(field: Field, cells: NDArray[np.int32]) -> Points:
    """The sides that belong to only one of the cells, each by its two ends."""
    sides = np.sort(np.stack([cells, np.roll(cells, 1, axis=1)], axis=2).reshape(-1, 2))
    distinct, counts = np.unique(sides, axis=0, return_counts=True)
    return np.asarray(field.points_mm[distinct[counts == 1]])


class Colours(NamedTuple):
    """How temperatures become colours."""

    scale: Normalize
    cmap: Colormap

    def at(self, celsius: float) -> tuple[float, float, float, float]:
        return self.cmap(float(self.scale(celsius)))


def _paint_beyond_grid(ax: Axes, field: Field, shape: Shape, colours: Colours) -> None:
    """Ahead of the grid and below it, the work is as it enters. Behind it nothing is known, which is grey."""
    (low, high), shoulder, work = shape.view, shape.shoulder, shape.work
    inflow = work[field.points_mm[work].sum(axis=1).argmin()]
    end = field.points_mm[work, 0].max()
    corners = np.array([low, [low[0], shoulder[1]], shoulder, [0, 0], [end, 0], [end, low[1]]])
    ax.fill(*corners.T, color=colours.at(field.temperature_degC[inflow]), linewidth=0, zorder=0)
    if end < high[0]:
        ax.fill_between([end, high[0]], low[1], 0, color="0.9", linewidth=0, zorder=0)


def colour_scale(field: Field, vmin: object, vmax: object) -> Normalize:
    def end(name: str, given: object, default: float) -> float:
        if given is None:
            return float(default)
        if isinstance(given, Real) and math.isfinite(given):
            return float(given)
        raise BadInput(f"`{name}` needs a plain number in degC, but is {given!r}")

    low, high = (
        end("vmin", vmin, field.temperature_degC.min()),
        end("vmax", vmax, field.temperature_degC.max()),
    )
    if low >= high:
        raise BadInput(f"`vmin` must be below `vmax`, but the scale is from {low:.4g} to {high:.4g} degC")
    return Normalize(low, high)


def colour_map(cmap: str | Colormap) -> Colormap:
    if isinstance(cmap, Colormap):
        return cmap
    if isinstance(cmap, str) and cmap in colormaps:
        return colormaps[cmap]
    raise BadInput(f'`cmap` needs a colour map of Matplotlib, such as "viridis", but is {cmap!r}')


def _draw_colour_bar(ax: Axes, celsius: Points, colours: Colours, marks: list[float]) -> None:
    """As an inset it is as tall as the axes, whose aspect is fixed. A point marks an end that is exceeded."""
    if ax.figure.figure.get_layout_engine() is None:  # nothing else makes room for it
        box = ax.get_position(original=True)
        ax.set_position(box.shrunk(0.72, 1))
        ax.set_in_layout(True)  # for a later tight_layout()
    # The cold work may lie below ambient by the grid's error.
    below, above = bool(colours.scale(celsius.min()) < -0.01), bool(colours.scale(celsius.max()) > 1)
    extend = [["neither", "max"], ["min", "both"]][below][above]
    bar = ax.inset_axes((1.03, 0, 0.04, 1))
    ax.figure.colorbar(
        ScalarMappable(*colours), cax=bar, ticks=marks or None, extend=extend, label="Temperature [°C]"
    )


def _moment(cut: Simulation) -> str:
    """Which the field is of, unless it is steady."""
    if cut.turn is not None:
        return "Of a tooth at its hottest"
    if cut.history is not None:
        return f"After {cut.history['time_s'][cut.history['engaged'] == 1].iloc[-1]:.4g} s"
    return ""


def _set_title(ax: Axes, lines: list[str]) -> None:
    """Layouts make no room for a title's width, so it is wrapped to the axes' share of the figure."""
    points = ax.get_position(original=True).width * ax.figure.bbox.width / ax.figure.dpi * 72
    title = ax.set_title("", loc="left", size="medium", parse_math=False)
    letters = max(20, int(points / (0.55 * float(title.get_fontsize()))))  # a letter is about 0.55 em wide
    title.set_text("\n".join(textwrap.fill(line, letters) for line in lines if line))


def draw_field(
    ax: Axes | None, cut: Simulation, colours: Colours, levels: int | Iterable[float], with_labels: bool
) -> Axes:
    scale, cmap = colours
    marks = chosen_levels(levels, scale)
    ax = or_new_axes(ax)
    field, shape = cut.field, Shape(cut)
    (low, high), along = shape.view, shape.along_rake
    mesh, celsius = _triangulated(field)

    _paint_beyond_grid(ax, field, shape, colours)
    # Gouraud shading would leave streaks, since many cells are thinner than a pixel.
    shades = scale.inverse(np.linspace(0, 1, SHADES))
    ax.tricontourf(mesh, celsius, shades, cmap=cmap, norm=scale, extend="both")
    for part in (field.region == CHIP, field.region > CHIP):
        ax.add_collection(LineCollection(list(_outline(field, field.cells[part])), colors="0.7", lw=0.6))
    # Past the contact the chip is drawn straight, but does not touch the tool.
    gap = np.outer([shape.contact_length, np.linalg.norm(high - low)], along)
    ax.plot(*gap.T, color="white", linewidth=1.5, solid_capstyle="butt")
    hottest = cut["peak_position_mm"] * along
    ax.plot(*hottest, "o", color="white", markeredgecolor="black", markersize=5)

    peak = cut._headline["interface_peak_degC"].replace("degC", "°C")
    conditions = f"{cut['speed_m_min']:.4g} m/min, uncut {shape.shoulder[1]:.3g} mm"
    ax.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]), aspect="equal", xlabel="x [mm]", ylabel="y [mm]")
    draw_isotherms(ax, field, marks, colours.at, hottest, with_labels)
    _draw_colour_bar(ax, celsius, colours, marks)
    _set_title(ax, [f"Interface peak {peak}", cut._subject, conditions, _moment(cut)])
    return ax


def draw_wear(ax: Axes, life: Life) -> Axes:
    for speed, curve in life.wear.groupby("speed_m_min"):
        ax.plot(curve["time_min"], curve["flank_wear_mm"], "-o", markevery=[-1], label=f"{speed:.4g} m/min")
    lasts = life._headline["tool_life_min"]
    ax.set_title(f"At {life['speed_m_min']:.4g} m/min the tool lasts {lasts}", loc="left", size="medium")
    ax.set(xlim=0, ylim=0, xlabel="Time in the cut [min]", ylabel=_axis_label("flank_wear_mm"))
    ax.legend(loc="lower right")
    return ax
