from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

from . import _core
from ._errors import BadInput, NotThere
from ._text import frame_of_rows, is_list, texts, value_text

if TYPE_CHECKING:
    import pandas as pd


_AXES = "study.vary"


def is_key(name: str) -> bool:
    try:
        _core.key_name(name)
    except BadInput:
        return False
    return True


def flattened(keys: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, object]]:
    """With dotted names for nested tables. A key's own dict, a span and the table of axes stay whole."""
    if not isinstance(keys, Mapping):
        raise TypeError(
            f"a case takes a dict of keys and values, not a {type(keys).__name__}; Case.read() reads a file"
        )
    for key, value in keys.items():
        name = f"{prefix}{key}"
        if isinstance(value, Mapping) and not (name == _AXES or "from" in value or is_key(name)):
            yield from flattened(value, f"{name}.")
        else:
            yield name, value


def axis(key: str, values: object) -> tuple[str, str | list[str]]:
    if isinstance(values, Mapping):
        return key, value_text(key, values)
    if is_list(values) and (listed := texts(key, values)):
        return key, listed
    raise BadInput(f'to vary {key}, give it a list of values, or a dict of "from", "to" and "steps"')


def expect_distinct(names: Iterable[str]) -> None:
    seen = set()
    for name in map(_core.key_name, names):
        if name in seen:
            raise BadInput(f"{name} is given twice; keep one of the two")
        seen.add(name)


def _made(
    make: Callable[[list[tuple[str, str | None]]], _core.Case], keys: Mapping[str, object]
) -> _core.Case:
    entries = list(flattened(keys))
    settings = [
        (key, None if value is None else value_text(key, value)) for key, value in entries if key != _AXES
    ]
    expect_distinct(key for key, _ in settings)
    given = make(settings)
    tables = [value for key, value in entries if key == _AXES]
    if not tables:
        return given
    axes = []
    for table in tables:
        if isinstance(table, Mapping):
            axes += [axis(key, values) for key, values in flattened(table)]
        elif table is not None:
            raise BadInput(f"{_AXES} needs a dict of keys, each with a list of values or a span")
    expect_distinct(key for key, _ in axes)
    return given.varied(axes)


class Case(Mapping[str, str]):
    """What is given of a cut: the keys of a case file, each with its table. Six are enough:

        Case({"cut.speed": "190 m/min", "cut.uncut_thickness": "0.35 mm", "cut.width": "2.5 mm",
              "work.material": "aisi-1045", "tool.material": "carbide-p25-cvd", "tool.rake": "5 deg"})

    A value is text with its unit, a Pint quantity, or a plain number or bool where no unit applies. Lists and
    dicts stand for those of a case file, as in "tool.coatings". Each is checked at once, and BadInput says
    what is wrong with it. docs/case-file.md lists every key. Tables may be nested, as tomllib gives them.

    A case never changes. `case | {"cut.speed": "150 m/min"}` is a new one, in which each value replaces the
    old one and its rivals, as with `--set`, and None takes a key out. Read as a mapping, a case has the keys
    that were given, as text in the usual SI units.
    """

    def __init__(self, keys: Mapping[str, object] | None = None) -> None:
        self._given: _core.Case = (
            keys._given if isinstance(keys, Case) else _made(_core.Case.of, {} if keys is None else keys)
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
        return self._of(_made(self._given.changed, changes))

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
        return self._stored() == other._stored() if isinstance(other, Case) else super().__eq__(other)

    def __hash__(self) -> int:
        return hash(self.text())

    def _stored(self) -> tuple[str, dict[str, str]]:
        """The case's text, and that of the material files as it read them: they may have changed since."""
        return self.text(), self._given.material_files()

    @classmethod
    def _restore(cls, text: str, material_files: dict[str, str]) -> Case:
        return cls._of(_core.Case.restore(text, material_files))

    def __reduce__(self) -> tuple[Callable[..., Case], tuple[Any, ...]]:
        return Case._restore, self._stored()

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
