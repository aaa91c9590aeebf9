import re
import runpy
from pathlib import Path

import pytest
from support import ROOT

import chipheat


@pytest.mark.usefixtures("figures")
def test_the_code_of_the_manual_and_of_the_readme_runs() -> None:
    Path("cases").symlink_to(ROOT / "cases")
    for page in ("README.md", "docs/python.md"):
        names: dict[str, object] = {}  # the blocks of a page are one script
        for block in re.findall(r"(?ms)^```python\n(.*?)^```", (ROOT / page).read_text()):
            exec(compile(block, page, "exec"), names)
    assert isinstance(names["calibration"], chipheat.Calibration)


def test_every_public_name_has_a_docstring_and_is_in_the_manual() -> None:
    manual = (ROOT / "docs/python.md").read_text()
    for name in chipheat.__all__:
        assert getattr(chipheat, name).__doc__ and re.search(rf"`(chipheat\.)?{name}\b", manual), name


@pytest.mark.usefixtures("figures")
def test_the_script_reproduces_the_lecture_and_triggers_curve() -> None:
    script = runpy.run_path(str(ROOT / "python/examples/lecture.py"))
    examples, cuts = script["worked_examples"](), script["triggers_cuts"]()
    # The bounds are those of docs/validation.md.
    assert len(examples) == 7
    assert list(examples["ours"]) == pytest.approx(list(examples["printed"]), rel=0.005)
    assert ((cuts["simulated"] - cuts["measured"]).abs() / (cuts["measured"] - 20)).mean() < 0.06
    laws = script["triggers_law"](cuts)
    assert len(laws) == 4
    for hardness, source, k, m in laws.itertuples(index=False):
        steel = cuts[cuts["work.hardness_HB"] == hardness]
        assert list(k * steel["speed_m_min"] ** m) == pytest.approx(list(steel[source]), rel=0.06)

    script["main"]("lecture.png")
    assert Path("lecture.png").read_bytes().startswith(b"\x89PNG")
