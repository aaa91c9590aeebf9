from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._case import Case
from ._results import Results
from ._text import frame_of_csv

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes
    from matplotlib.colors import Colormap


@dataclass(frozen=True, eq=False)
class Field:
    """Work, chip and tool as one mesh of parallelograms, as in field.vtu.

    The cutting edge is at the origin. The work moves toward +x, and its machined surface is y = 0.

    Attributes:
        points_mm: x and y of each point.
        temperature_degC: By point.
        cells: The four points of each cell, anticlockwise.
        region: By cell: 0 work, 1 chip, 2 tool, and from 3 the coatings, outermost first.
    """

    points_mm: NDArray[np.float64]
    temperature_degC: NDArray[np.float64]
    cells: NDArray[np.int32]
    region: NDArray[np.int32]


@dataclass(frozen=True, eq=False)
class Solid:
    """Insert, shim and shank as one mesh of hexahedra, as in solid.vtu.

    x runs along the main cutting edge from the tool's corner, and y along the rake face away from that edge.
    z points up from the rake face, so it is negative in the tool.

    Attributes:
        points_mm: x, y and z of each point.
        temperature_degC: By point.
        cells: The eight points of each cell: four at its bottom, anticlockwise, and the four above them.
        body: By cell: 0 insert, 1 shim, 2 shank, and from 3 the insert's thick layers, outermost first.
    """

    points_mm: NDArray[np.float64]
    temperature_degC: NDArray[np.float64]
    cells: NDArray[np.int32]
    body: NDArray[np.int32]


@dataclass(frozen=True, eq=False)
class Frame:
    """The temperatures of a cut in time at one moment.

    Attributes:
        time_s: The moment, on the clock of the cut's `history`.
        field: Work, chip and tool in the plane of the cut.
        solid: The solid tool, or None if the case has none.
    """

    time_s: float
    field: Field
    solid: Solid | None


def _field_of(arrays: _core._Arrays) -> Field:
    points, temperatures, corners, regions = arrays
    return Field(points.reshape(-1, 2), temperatures, corners.reshape(-1, 4), regions)


class Simulation(Results):
    """A solved cut: its results by name, and its temperatures. A notebook shows it as a picture."""

    def __init__(self, case: Case, solved: _core.SolvedCut) -> None:
        super().__init__(case, solved.summary)
        self._solved = solved

    @cached_property
    def field(self) -> Field:
        """The temperatures: of a cut in time as it last cuts, and of a milling tooth at its hottest."""
        return _field_of(self._solved.field())

    @cached_property
    def solid(self) -> Solid | None:
        """The solid tool at the same moment as `field`. None without `[holder]` or a probe in the tool."""
        arrays = self._solved.solid()
        if arrays is None:
            return None
        points, temperatures, corners, bodies = arrays
        return Solid(points.reshape(-1, 3), temperatures, corners.reshape(-1, 8), bodies)

    @cached_property
    def frames(self) -> list[Frame]:
        """The fields of a cut in time or of a milling tooth, in order of time. A steady cut has none."""
        frames = []
        for time, field, in_solid in self._solved.frames():
            solid = None
            if self.solid is not None and in_solid is not None:
                solid = replace(self.solid, temperature_degC=in_solid)
            frames.append(Frame(time, _field_of(field), solid))
        return frames

    @cached_property
    def probes(self) -> pd.DataFrame | None:
        """The probes' temperatures over time, as in probes.csv. None if no probe has a history."""
        text = self._solved.probes()
        return None if text is None else frame_of_csv(text)

    @cached_property
    def profiles(self) -> dict[str, pd.DataFrame]:
        """Temperatures along lines, with the columns of the CSV files of these names.

        They are "rake", "flank", "subsurface" and, for an insert with a nose, "edge".
        """
        return {name: frame_of_csv(text) for name, text in self._solved.profiles().items()}

    @cached_property
    def history(self) -> pd.DataFrame | None:
        """Of a cut in time, its temperatures after each step, as in history.csv. None for a steady cut."""
        text = self._solved.history()
        return None if text is None else frame_of_csv(text)

    @cached_property
    def turn(self) -> pd.DataFrame | None:
        """In milling, the loads on the cutter by its angle, as in turn.csv. None for any other cut."""
        text = self._solved.turn()
        return None if text is None else frame_of_csv(text)

    def plot(
        self,
        ax: Axes | None = None,
        *,
        vmin: float | None = None,
        vmax: float | None = None,
        cmap: str | Colormap = "inferno",
        levels: int | Iterable[float] = 12,
        labels: bool = True,
    ) -> Axes:
        """Draws the field around the edge on Matplotlib axes, new ones by default, and returns them.

        `vmin` and `vmax` are the ends of the colour scale in degC, by default those of the field. `cmap` is a
        colour map of Matplotlib or its name. `levels` lists the isotherms in degC, or says how many round
        ones to draw at most. `labels` says whether each isotherm shows its temperature.
        """
        from . import _plot

        colours = _plot.Colours(_plot.colour_scale(self.field, vmin, vmax), _plot.colour_map(cmap))
        return _plot.draw_field(ax, self, colours, levels, labels)

    def _repr_png_(self) -> bytes:
        from . import _plot

        return _plot.picture(self.plot, self.warnings)

    def _summary_with_inputs(self) -> _core.Summary:
        return self._solved.summary_with_inputs()

    @cached_property
    def _subject(self) -> str:
        return self._summary_with_inputs().subject


def simulate(case: Case, changes: Mapping[str, object] | None = None) -> Simulation:
    """Solves one cut, `case | changes`, as `chipheat run` does. Threads may call it at once.

    Raises:
        BadInput: A key is wrong or missing.
        NoAnswer: A model or the solver finds no answer.
    """
    case = Case(case) if changes is None else Case(case) | changes
    return Simulation(case, _core.simulate(case._given))


def mechanics(case: Case, changes: Mapping[str, object] | None = None) -> Results:
    """The forces, the power and the hand formulas of `case | changes`, as `chipheat mechanics` gives them.

    The case may be incomplete, as a textbook's problem is. What it leaves open is absent from the results,
    which say what to give for it when they are printed.
    """
    case = Case(case) if changes is None else Case(case) | changes
    return Results(case, _core.mechanics(case._given))
