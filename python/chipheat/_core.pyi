"""The compiled module, from python/bindings/."""

from collections.abc import Sequence
from os import PathLike
from typing import Any, TypedDict, type_check_only

import numpy as np
from numpy.typing import NDArray

version: str

# A mesh as flat arrays: coordinates, temperatures, the corners of the cells, and their regions or bodies.
_Arrays = tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.int32], NDArray[np.int32]]

class Case:
    @staticmethod
    def of(settings: Sequence[tuple[str, str | None]], /) -> Case: ...
    @staticmethod
    def read(file: str | PathLike[str], /) -> Case: ...
    @staticmethod
    def parse(text: str, /) -> Case: ...
    @staticmethod
    def restore(text: str, material_files: dict[str, str], /) -> Case: ...
    def material_files(self) -> dict[str, str]: ...
    def changed(self, settings: Sequence[tuple[str, str | None]], /) -> Case: ...
    def varied(self, axes: Sequence[tuple[str, str | list[str]]], /) -> Case: ...
    def values(self) -> dict[str, str]: ...
    def text(self) -> str: ...

class Summary:
    subject: str
    warnings: list[str]
    not_determined: list[str]
    def values(self) -> dict[str, Any]: ...
    def inputs(self) -> list[tuple[str, str, str, str]]: ...
    def headline(self) -> dict[str, str]: ...

class SolvedCut:
    summary: Summary
    def summary_with_inputs(self) -> Summary: ...
    def field(self) -> _Arrays: ...
    def solid(self) -> _Arrays | None: ...
    def frames(self) -> list[tuple[float, _Arrays, NDArray[np.float64] | None]]: ...
    def probes(self) -> str | None: ...
    def profiles(self) -> dict[str, str]: ...
    def history(self) -> str | None: ...
    def turn(self) -> str | None: ...

@type_check_only
class Study(TypedDict):
    columns: dict[str, Any]
    positions: list[int]  # of each cut in the table, if there is one
    passed_through: dict[str, str]  # a column's header in the table, by its name in the study
    warnings: list[str]

@type_check_only
class Life(TypedDict):
    summary: Summary
    speeds: list[Summary]
    wear: str
    crater: str

@type_check_only
class Limit(TypedDict):
    summary: Summary
    case: Case
    key: str
    value: float
    unit: str
    limited_by: str

@type_check_only
class Optimum(TypedDict):
    summary: Summary
    case: Case
    goal: str
    values: dict[str, float | str]
    easing: list[tuple[str, str, float]]
    by_life: list[tuple[str, float, dict[str, float | str]]]
    by_choice: list[tuple[str, float, dict[str, float | str]]]

@type_check_only
class Found(TypedDict):
    summary: Summary
    case: Case
    key: str
    value: float
    unit: str

@type_check_only
class Calibration(TypedDict):
    case: Case
    fitted: list[tuple[str, float, float, float, str]]
    measured: list[tuple[int, str, float, float]]
    material: str | None
    warnings: list[str]

@type_check_only
class Inference(TypedDict):
    summary: Summary
    history: str
    fit: str
    starts: list[float]
    ends: list[float]
    rms_misfit: float

def key_name(name: str, /) -> str: ...
def result_row(name: str, /) -> tuple[str, str, str, str]: ...
def isotherm(
    points: NDArray[np.float64],
    temperatures: NDArray[np.float64],
    cells: NDArray[np.int32],
    regions: NDArray[np.int32],
    level: float,
    /,
) -> NDArray[np.float64]: ...
def library() -> list[tuple[str, str, str, str]]: ...
def provenance(material: str, /) -> list[tuple[str, str, bool, str]]: ...
def simulate(case: Case, /) -> SolvedCut: ...
def mechanics(case: Case, /) -> Summary: ...
def study(case: Case, csv: str | None) -> Study: ...
def life(case: Case, speeds: Sequence[str], /) -> Life: ...
def limit(case: Case, vary: str, keep: Sequence[str], low: str, high: str, /) -> Limit: ...
def optimise(case: Case, least: str, most: str, vary: Sequence[str], keep: Sequence[str], /) -> Optimum: ...
def find(case: Case, key: str, given: str, /) -> Found: ...
def calibrate(case: Case, csv: str, fit: Sequence[str], /) -> Calibration: ...
def infer(case: Case, csv: str, /) -> Inference: ...
