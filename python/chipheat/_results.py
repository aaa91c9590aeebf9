from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from . import _core
from ._case import Case
from ._errors import BadInput, NotThere
from ._text import frame_of_rows

if TYPE_CHECKING:
    import pandas as pd

_MOST_PRINTED = 30  # results; of more, only those with a likely range are printed


class ResultRow(NamedTuple):
    """What the core's table says of a result."""

    name: str
    unit: str
    label: str
    meaning: str


def result_row(name: str) -> ResultRow:
    return ResultRow(*_core.result_row(name))


class Results(Mapping[str, Any]):
    """Results by name, as in `results["cutting_force_N"]`. docs/results.md lists them all.

    Each is a float in the unit that ends its name, or text, such as "life_ended_by". The unit may be left off
    the name. A result that does not apply to the cut is absent, and asking for it raises an error that is
    both a BadInput and a KeyError.

    Attributes:
        case: The case that they belong to.
        warnings: Where the cut lies outside the model, or something else calls for care.
    """

    def __init__(self, case: Case, summary: _core.Summary) -> None:
        self.case = case
        self.warnings: list[str] = summary.warnings
        self._summary = summary
        self._values = summary.values()

    @cached_property
    def inputs(self) -> pd.DataFrame:
        """By key, each `value` that had a say, its `origin` (given, default or modelled) and its `source`."""
        return frame_of_rows(self._summary_with_inputs().inputs(), "key", "value", "origin", "source")

    def to_frame(self) -> pd.DataFrame:
        """By name, each `value` with its `unit`, a `label` for a table or an axis, and its `meaning`."""
        rows = [(name, value, *result_row(name)[1:]) for name, value in self._values.items()]
        return frame_of_rows(rows, "name", "value", "unit", "label", "meaning")

    def _summary_with_inputs(self) -> _core.Summary:
        return self._summary

    @cached_property
    def _headline(self) -> dict[str, str]:
        return self._summary.headline()

    @cached_property
    def _not_determined(self) -> list[str]:
        return self._summary.not_determined

    def __getitem__(self, name: str) -> Any:
        if name in self._values:
            return self._values[name]
        try:
            return self._values[result_row(str(name)).name]
        except BadInput as error:
            raise NotThere(str(error)) from None
        except KeyError:
            gaps = "".join(f"\n  not determined: {gap}" for gap in self._not_determined)
            raise NotThere(f"this cut has no {name} ({result_row(name).meaning}){gaps}") from None

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __getstate__(self) -> dict[str, Any]:
        """The core's objects cannot be pickled, so all that is read from them on demand is read now."""
        for name in dir(type(self)):
            if isinstance(getattr(type(self), name, None), cached_property):
                getattr(self, name)
        of_core = (_core.Summary, _core.SolvedCut)
        return {name: value for name, value in vars(self).items() if not isinstance(value, of_core)}

    def _heading(self) -> str:
        return f"{type(self).__name__} ({len(self)} results)"

    def __repr__(self) -> str:
        texts = {
            name: value if isinstance(value, str) else f"{value:.5g} {result_row(name).unit}".rstrip()
            for name, value in self.items()
        }
        shown = (texts if len(self) <= _MOST_PRINTED else {}) | self._headline
        width = max(map(len, shown), default=0)
        lines = [f"{name:<{width}}  {text}" for name, text in shown.items()]
        lines += [f"not determined: {gap}" for gap in self._not_determined]
        lines += [f"warning: {warning}" for warning in self.warnings]
        return "\n  ".join([self._heading(), *lines])
