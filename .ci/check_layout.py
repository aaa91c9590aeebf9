"""Checks what each folder of the sources may know, as docs/architecture.md lays it down.

usage: check_layout.py [ROOT]
"""

import re
import sys
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

FLOORS = ("models", "solver", "postprocess", "cases", "app")  # from the lowest up

# The folders of models/, from the lowest layer up. Two folders of one layer do not include each other.
MODEL_LAYERS: tuple[str, ...] = ("base", "results", "materials", "setup", "mechanics estimates")
MODEL_LAYERS += ("heat", "section", "process", "wear")
LAYER_OF = {folder: layer for layer, folders in enumerate(MODEL_LAYERS) for folder in folders.split()}

# As in cmake/Core.cmake. The compiler finds these headers whether or not a target asks for them.
CORE: tuple[str, ...] = ("models/", "solver/", "postprocess/results/", "cases/")
CORE += ("postprocess/pictures/contours.",)
CORE += tuple(f"postprocess/files/{name}." for name in ("csv_writer", "profile_csv"))
OUTSIDE_CORE: tuple[str, ...] = ("cases/workflows/fit/", "cases/validation/", "cases/input/workbook/")
OUTSIDE_CORE += ("cases/workflows/optimise/",)
OUTSIDE_CORE += tuple(f"cases/workflows/study/{name}" for name in ("folder", "journal", "merge", "run_study"))
PROGRAM_LIBRARIES: tuple[str, ...] = ("CLI/", "cairo", "hdf5", "httplib", "nlohmann/", "nlopt", "png")
PROGRAM_LIBRARIES += ("pugixml", "vtk", "zip", "zlib")

KEY_TABLE = "cases/input/keys.cpp"
MAY_KNOW_KEYS = ("cases/input/", "cases/validation/", "cases/api/")
FILE_ENDINGS = (".csv", ".h5", ".html", ".json", ".md", ".png", ".pvd", ".py", ".svg", ".toml", ".vtu")

INCLUDE = re.compile(r'^#include ["<](.*)[">]', re.MULTILINE)

# The last four are matched only so that a quote within them starts no literal.
TOKEN = re.compile(
    r"""
      R"(?P<delimiter>\w*)\((?P<raw>.*?)\)(?P=delimiter)"
    | "(?P<plain>(?:\\.|[^"\\])*)"
    | //[^\n]* | /\*.*?\*/    # a comment
    | \#include[^\n]*
    | \b\d[\w']*              # a number, such as 1'000
    | '(?:\\.|[^'\\])*'       # a character
    """,
    re.VERBOSE | re.DOTALL,
)

Fault = tuple[int, str]  # an offset in the file, and what is wrong there


def literals(source: str) -> Iterator[tuple[int, str]]:
    """Each string literal with its offset. An escape such as \\n becomes a blank."""
    for token in TOKEN.finditer(source):
        if token["raw"] is not None:
            yield token.start(), token["raw"]
        elif token["plain"] is not None:
            yield token.start(), re.sub(r"\\.", " ", token["plain"])


def key_pattern(key_table: str) -> re.Pattern[str]:
    """Matches "table.name" for each table that has a key, and a "table." or "table.{}" that builds one."""
    keys = (text for _, text in literals(key_table) if re.fullmatch(r"[a-z]+(\.\w+)+", text))
    tables = "|".join(sorted({key.partition(".")[0] for key in keys}))
    if not tables:
        sys.exit(f"{KEY_TABLE}: no key is spelled here, so none can be looked for")
    return re.compile(rf"(?<![\w./])(?:{tables})(?:\.[a-z]\w*)+|^(?:{tables})\.(?:$|\{{\}})")


def include_faults(name: str, source: str) -> Iterator[Fault]:
    above = FLOORS[FLOORS.index(name.partition("/")[0]) + 1 :]
    in_core = name.startswith(CORE) and not name.startswith(OUTSIDE_CORE)
    for include in INCLUDE.finditer(source):
        header = include[1]
        if header.partition("/")[0] in above:
            yield include.start(), f"{header} is on a floor above this one"
        elif in_core and header.startswith(PROGRAM_LIBRARIES):
            yield include.start(), f"the core must build without {header}"


def layer_faults(name: str, source: str) -> Iterator[Fault]:
    floor, folder = name.split("/")[:2]
    if floor != "models":
        return
    if folder not in LAYER_OF:
        yield 0, f"models/{folder} is in no layer; add it to MODEL_LAYERS in {Path(__file__).name}"
        return
    for include in INCLUDE.finditer(source):
        other = include[1].removeprefix("models/").partition("/")[0]
        if other != folder and LAYER_OF.get(other, -1) >= LAYER_OF[folder]:
            yield include.start(), f"{include[1]} is not in a layer below models/{folder}"


def key_faults(name: str, source: str, pattern: re.Pattern[str]) -> Iterator[Fault]:
    if name.startswith(MAY_KNOW_KEYS):
        return
    for offset, text in literals(source):
        for key in pattern.findall(text):
            is_example_in_help = name.startswith("app/") and key != text.strip()
            if not is_example_in_help and not key.endswith(FILE_ENDINGS):
                yield offset, f'the case key "{key}" belongs in cases/input/'


def faults(root: Path) -> Iterator[str]:
    pattern = key_pattern((root / KEY_TABLE).read_text(encoding="utf-8"))
    for floor in FLOORS:
        for path in sorted((root / floor).rglob("*.[ch]pp")):
            name, source = path.relative_to(root).as_posix(), path.read_text(encoding="utf-8")
            includes = chain(include_faults(name, source), layer_faults(name, source))
            for offset, fault in chain(includes, key_faults(name, source, pattern)):
                line = source.count("\n", 0, offset) + 1
                yield f"{name}:{line}: {fault}"


if __name__ == "__main__":
    found = list(faults(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).resolve().parents[1]))
    sys.exit("\n".join(found) or None)
