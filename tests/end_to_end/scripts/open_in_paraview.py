"""Runs a paraview_view.py or paraview_solid.py in ParaView, and prints what ParaView then shows as JSON.

usage: open_in_paraview.py SCRIPT SCREENSHOT.png
"""

import json
import runpy
import sys

from paraview import simple

runpy.run_path(sys.argv[1])
field = simple.GetActiveSource()
view = simple.GetActiveView()
times = list(field.TimestepValues) if "TimestepValues" in field.ListProperties() else []
simple.GetAnimationScene().GoToLast()
simple.SaveScreenshot(sys.argv[2], view, ImageResolution=[800, 600])

cell_arrays = sorted(field.CellData.keys())

# The number of cells of everything else that is drawn, by its name.
drawn = {name: source.GetDataInformation().GetNumberOfCells()
         for (name, _), source in simple.GetSources().items()}

print(json.dumps({
    "drawn": drawn,
    "points": field.GetDataInformation().GetNumberOfPoints(),
    "cell_arrays": " ".join(cell_arrays),
    "regions": field.CellData["body" if "body" in cell_arrays else "region"].GetRange(),
    "top": field.GetDataInformation().GetBounds()[5],
    "peak": field.PointData["temperature_degC"].GetRange()[1],
    "coloured_by": simple.GetDisplayProperties(field, view).ColorArrayName[1],
    "view_height": 2 * view.CameraParallelScale,
    "times": times,
}))
