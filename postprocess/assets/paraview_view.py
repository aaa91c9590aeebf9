"""Opens the field beside this file in ParaView, coloured and framed, with outlines, isotherms and a scale.

Run `paraview --state=paraview_view.py`, or choose File > Load State.

Written by @PROGRAM@.
"""

import math
from pathlib import Path
from typing import Any

from paraview import simple

FIELD = Path(__file__).resolve().parent / "@FIELD@"
CENTRE_MM = float("@X@"), float("@Y@")
HEIGHT_MM = float("@HEIGHT@")
RANGE_DEGC = float("@LOW@"), float("@HIGH@")
ISOTHERM_STEP_K = float("@STEP@")
RULER_MM = float("@RULER@")

BODIES = {"work": (0, 0), "chip": (1, 1), "tool": (2, 2), "coatings": (3, 255)}  # by their range of `region`
WHITE, GREY = [1.0, 1.0, 1.0], [0.56, 0.64, 0.68]


def show_lines(source: Any, view: Any, colour: list[float], width: float) -> None:
    """Draws a source in one colour, just in front of the field."""
    display = simple.Show(source, view)
    display.ColorArrayName = ["POINTS", ""]
    display.AmbientColor = display.DiffuseColor = colour
    display.Ambient, display.Diffuse, display.LineWidth = 1, 0, width
    display.Position = [0, 0, HEIGHT_MM / 100]


def show_outlines(field: Any, view: Any) -> None:
    for name, (first, last) in BODIES.items():
        body = simple.Threshold(registrationName=name, Input=field, Scalars=["CELLS", "region"])
        body.LowerThreshold, body.UpperThreshold = first, last
        edges = simple.FeatureEdges(registrationName=f"{name} outline", Input=simple.ExtractSurface(body))
        edges.FeatureEdges = edges.NonManifoldEdges = False
        show_lines(edges, view, GREY, 1.5)


def show_isotherms(field: Any, view: Any) -> None:
    # One that runs through the cold work, within the grid's error of ambient, would show nothing.
    first, last = math.ceil(RANGE_DEGC[0] / ISOTHERM_STEP_K + 0.25), int(RANGE_DEGC[1] // ISOTHERM_STEP_K)
    isotherms = simple.Contour(registrationName="isotherms", Input=field)
    isotherms.ContourBy = ["POINTS", "temperature_degC"]
    isotherms.Isosurfaces = [n * ISOTHERM_STEP_K for n in range(first, last + 1)]
    show_lines(isotherms, view, WHITE, 1)


def show_scale(view: Any) -> None:
    """Lays a bar of a round length into the work, where it grows with the field as one zooms."""
    x, y = CENTRE_MM[0] - HEIGHT_MM / 2, CENTRE_MM[1] - 0.42 * HEIGHT_MM
    bar = simple.Line(registrationName="scale", Point1=[x, y, 0], Point2=[x + RULER_MM, y, 0])
    show_lines(bar, view, WHITE, 4)
    words = simple.a3DText(Text=f"{RULER_MM:g} mm; isotherms every {ISOTHERM_STEP_K:g} K")
    placed = simple.Transform(registrationName="scale's label", Input=words)
    placed.Transform.Scale = [HEIGHT_MM / 45] * 3
    placed.Transform.Translate = [x, y - HEIGHT_MM / 22, 0]
    show_lines(placed, view, WHITE, 1)


def show_field() -> None:
    field = simple.OpenDataFile(str(FIELD))
    simple.GetAnimationScene().UpdateAnimationUsingDataTimeSteps()
    view = simple.GetActiveViewOrCreate("RenderView")
    display = simple.Show(field, view)
    simple.ColorBy(display, ("POINTS", "temperature_degC"))
    display.Ambient, display.Diffuse = 1, 0
    display.SetScalarBarVisibility(view, True)

    colours = simple.GetColorTransferFunction("temperature_degC")
    colours.ApplyPreset("Inferno (matplotlib)", True)
    colours.AutomaticRescaleRangeMode = "Never"
    colours.RescaleTransferFunction(*RANGE_DEGC)
    bar = simple.GetScalarBar(colours, view)
    bar.Title, bar.RangeLabelFormat = "degC", "%.0f"
    bar.WindowLocation = "Upper Left Corner"

    show_outlines(field, view)
    show_isotherms(field, view)
    show_scale(view)
    simple.SetActiveSource(field)

    # The first render resets the camera.
    simple.Render(view)
    view.InteractionMode = "2D"
    view.CameraParallelProjection = True
    view.CameraFocalPoint = [*CENTRE_MM, 0]
    view.CameraPosition = [*CENTRE_MM, 10 * HEIGHT_MM]
    view.CameraViewUp = [0, 1, 0]
    view.CameraParallelScale = HEIGHT_MM / 2
    simple.Render(view)


show_field()
