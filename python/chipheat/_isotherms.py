"""The isotherms of a field's picture, and their labels."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from numbers import Integral
from typing import TYPE_CHECKING

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import Normalize
from matplotlib.ticker import MaxNLocator
from numpy.typing import NDArray

from . import _core
from ._errors import BadInput

if TYPE_CHECKING:
    from ._cut import Field

Points = NDArray[np.float64]
Colour = tuple[float, float, float, float]


def chosen_levels(levels: int | Iterable[float], scale: Normalize) -> list[float]:
    """The temperatures that are listed, or else up to so many round ones on the colour scale."""
    if isinstance(levels, Integral) and int(levels) >= 0:
        ends = scale.inverse(np.array([0.0, 1.0]))
        found = MaxNLocator(int(levels), steps=[1, 2, 5, 10]).tick_values(*ends) if levels else []
        return [float(level) for level in found if 0 <= scale(level) <= 1]
    listed = np.asarray(list(levels) if isinstance(levels, Iterable) else None)
    if listed.ndim != 1 or listed.dtype.kind not in "iuf" or not np.isfinite(listed).all():
        raise BadInput(f"`levels` needs a count, or a list of temperatures in degC, but is {levels!r}")
    return sorted({float(level) for level in listed})


def _lines(field: Field, level: float) -> list[Points]:
    ends = _core.isotherm(field.points_mm, field.temperature_degC, field.cells, field.region, level)
    segments = ends.reshape(-1, 2, 2)
    breaks = np.flatnonzero((segments[1:, 0] != segments[:-1, 1]).any(axis=1)) + 1
    return [np.vstack([run[:, 0], run[-1:, 1]]) for run in np.split(segments, breaks) if len(run)]


def _label_place(own: Points, others: Points, taken: list[Points]) -> int | None:
    """Which of a line's points is farthest from the other lines. All are in shares of the view."""
    places = np.flatnonzero(((own > 0.06) & (own < 0.94)).all(axis=1))
    for label in taken:
        places = places[(np.abs(own[places] - label) > [0.09, 0.05]).any(axis=1)]
    if len(places) == 0:
        return None
    places = places[:: 1 + len(places) // 200]
    room = np.linalg.norm(own[places, None] - others[None], axis=2).min(axis=1, initial=1)
    return int(places[room.argmax()])


def draw_isotherms(
    ax: Axes,
    field: Field,
    levels: list[float],
    colour_at: Callable[[float], Colour],
    peak: Points,
    with_labels: bool,
) -> None:
    """The axes must have their limits. No label covers the mark of the `peak`."""
    celsius = field.temperature_degC
    # One that runs through the cold work, within the grid's error of ambient, shows nothing.
    coldest = celsius.min() + 0.01 * np.ptp(celsius)
    lines = {level: _lines(field, level) for level in levels if level > coldest}
    points = {level: np.vstack(parts) for level, parts in lines.items() if parts}
    shares = {level: ax.transLimits.transform(each) for level, each in points.items()}
    taken = [ax.transLimits.transform(peak)]
    for level in sorted(points, reverse=True):  # the hottest is the shortest, and so has the least choice
        ground = colour_at(level)
        ink = "black" if np.dot(ground[:3], [0.3, 0.59, 0.11]) > 0.5 else "white"
        ax.add_collection(LineCollection(lines[level], colors=ink, lw=0.5, alpha=0.8), autolim=False)
        others = np.vstack([np.empty((0, 2)), *(each for other, each in shares.items() if other != level)])
        place = _label_place(shares[level], others, taken) if with_labels else None
        if place is not None:
            taken.append(shares[level][place])
            x, y = points[level][place]
            box = {"facecolor": ground, "edgecolor": "none", "boxstyle": "round,pad=0.1"}
            ax.text(x, y, f"{level:g}", color=ink, size="x-small", ha="center", va="center", bbox=box,
                    clip_on=True)
