"""Writes the workbooks that workbook_test.cpp reads, into the current folder."""

import datetime

import openpyxl

book = openpyxl.Workbook()
book.active.title = "Empty"
runs = book.create_sheet("Runs")
runs["B1"] = "Turning tests, March"
rows: list[list[object]] = [
    ["Workpiece material", "Vc (m/min)", "Feed Rate\n(mm/rev)", "machine.efficiency", "Date", "Note"],
    ["C45", 100, 0.125, 0.8, datetime.date(2024, 3, 1), 'worn, "a bit"'],
    [None, 150.5, 0.1 + 0.2, 0.85],
    ["Average", 125.25, 0.2125],
]
for number, row in enumerate(rows, start=3):
    for column, value in enumerate(row, start=2):
        runs.cell(number, column, value)
runs.merge_cells("B4:B5")
runs["E4"].number_format = runs["E5"].number_format = "0%"

lives = book.create_sheet("Lives")
for cells in (["Speed (m/min)", "Tool life (min)"], [100, 81], [150, 16], [300, 1]):
    lives.append(cells)

slips = book.create_sheet("Slips")
for slip in (["Speed (m/min)", "Depth (in)"], [100, 0.1], [100, datetime.date(2024, 1, 8)], ["=A2*2", 0.1]):
    slips.append(slip)
book.save("tests.xlsx")
