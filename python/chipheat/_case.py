from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

from . import _core
from ._errors import BadInput, NotThere
from ._text import frame_of_rows, value_text

if TYPE_CHECKING:
    import pandas as pd


def _settings(keys: Mapping[str, object]) -> list[tuple[str, str | None]]:
    if not isinstance(keys, Mapping):
        raise TypeError(
            f"a case takes a dict of keys and values, not a {type(keys).__name__}; Case.read() reads a file"
        )
    return [(str(key), None if value is None else value_text(key, value)) for key, value in keys.items()]


class Case(Mapping[str, str]):
    """What is given of a cut: the keys of a case file, each with its table. Six are enough:

        Case({"cut.speed": "190 m/min", "cut.uncut_thickness": "0.35 mm", "cut.width": "2.5 mm",
              "work.material": "aisi-1045", "tool.material": "carbide-p25-cvd", "tool.rake": "5 deg"})

    A value is text with its unit, a Pint quantity, or a plain number or bool where no unit applies. Lists and
    dicts stand for those of a case file, as in "tool.coatings". Each is checked at once, and BadInput says
    what is wrong with it. docs/case-file.md lists every key.

    A case never changes. `case | {"cut.speed": "150 m/min"}` is a new one, in which each value replaces the
    old one and its rivals, as with `--set`, and None takes a key out. Read as a mapping, a case has the keys
    that were given, as text in the usual SI units.
    """

    def __init__(self, keys: Mapping[str, object] | None = None) -> None:
        self._given: _core.Case = (
            keys._given if isinstance(keys, Case) else _core.Case.of([] if keys is None else _settings(keys))
        )

    @classmethod
    def _of(cls, given: _core.Case) -> Case:
        case = cls.__new__(cls)
        case._given = given
        return case

    @classmethod
    def read(cls, file: str | os.PathLike[str]) -> Case:
        """The case of a TOML file, with its `[study]` if it has one."""
        return cls._of(_core.Case.read(file))

    @classmethod
    def parse(cls, text: str) -> Case:
        """The case of a TOML file's text."""
        return cls._of(_core.Case.parse(text))

    def text(self) -> str:
        """As a case file, which the command line reads too."""
        return self._given.text()

    def __or__(self, changes: Mapping[str, object]) -> Case:
        return self._of(self._given.changed(_settings(changes)))

    @cached_property
    def _values(self) -> dict[str, str]:
        return self._given.values()

    def __getitem__(self, key: str) -> str:
        try:
            return self._values[_core.key_name(str(key))]
        except BadInput as error:
            raise NotThere(str(error)) from None
        except KeyError:
            raise NotThere(f"the case does not give {key}; a result's `inputs` has what stood in") from None

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __eq__(self, other: object) -> bool:
        return self.text() == other.text() if isinstance(other, Case) else super().__eq__(other)

    def __hash__(self) -> int:
        return hash(self.text())

    def __reduce__(self) -> tuple[Callable[[str], Case], tuple[Any, ...]]:
        return Case.parse, (self.text(),)

    def __repr__(self) -> str:
        return f"Case({self._values})"


def materials(name: str | os.PathLike[str] | None = None) -> pd.DataFrame:
    """The library of materials, by name: the `kind` of each, its `description` and its `other_names`.

    Given any name of an entry, or the path of a material file, it is that material instead, by key: each
    `value`, whether it is an `estimate`, and its `source`.
    """
    if name is None:
        return frame_of_rows(_core.library(), "name", "kind", "description", "other_names")
    return frame_of_rows(_core.provenance(os.fspath(name)), "key", "value", "estimate", "source")
