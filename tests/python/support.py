from pathlib import Path

import chipheat

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "cases/examples"


def example(name: str) -> chipheat.Case:
    return chipheat.Case.read(EXAMPLES / f"{name}.toml")


STEEL = example("starter")
