import math
import pickle
import tomllib
from pathlib import Path

import numpy as np
import pint
import pytest
from support import EXAMPLES, ROOT, STEEL, example

import chipheat

Quantity = pint.Quantity


def test_a_dict_a_file_and_its_text_give_the_same_case() -> None:
    assert chipheat.Case(dict(STEEL)) == STEEL == chipheat.Case.parse(STEEL.text())
    assert STEEL["cut.speed"] == "190 m/min"
    assert "cut.ambient" not in STEEL and "nonsense" not in STEEL


@pytest.mark.parametrize("file", sorted(EXAMPLES.glob("*.toml")), ids=lambda file: file.stem)
def test_the_nested_dict_of_a_file_gives_its_case(file: Path) -> None:
    assert chipheat.Case(tomllib.loads(file.read_text())) == chipheat.Case.read(file)


def test_nested_changes_keep_coatings_properties_and_spans_whole() -> None:
    text = """
        work.conductivity = [["20 degC", "50 W/(m K)"], ["800 degC", "30 W/(m K)"]]
        [[tool.coatings]]
        material = "tin"
        thickness = "3 um"
        rake_only = true
        [study.vary]
        cut.speed = {from = "1 m/s", to = "2 m/s", steps = 3}
        "tool.rake" = ["0 deg", "5 deg"]
    """
    changed = chipheat.Case() | tomllib.loads(text)
    assert changed == chipheat.Case.parse(text)
    assert changed | {"study.vary": None} == chipheat.Case(dict(changed))
    assert chipheat.simulate(STEEL, {"cut": {"speed": "1 m/s"}})["speed_m_min"] == pytest.approx(60)


def test_a_change_makes_a_new_case_in_which_rivals_give_way() -> None:
    by_force = STEEL | {"mechanics.cutting_force": "1500 N"}
    by_energy = by_force | {"mechanics.specific_energy": "2 J/mm3"}
    assert set(by_energy) - set(STEEL) == {"mechanics.specific_energy"}
    assert by_force["mechanics.cutting_force"] == "1500 N"
    assert by_force | {"mechanics.cutting_force": None} == STEEL


def test_a_case_keeps_its_study_through_pickle() -> None:
    sweep = example("speed_sweep")
    copy = pickle.loads(pickle.dumps(sweep))
    assert {sweep: "found"}[copy] == "found"
    assert copy != chipheat.Case(dict(sweep))


def test_a_pickle_carries_the_material_files_that_were_read(tmp_path: Path) -> None:
    (tmp_path / "film.toml").write_text('kind = "coating"\nconductivity = "5 W/mK"')
    (tmp_path / "grade.toml").write_text(
        'kind = "tool"\nconductivity = "50 W/mK"\ncoatings = [{material = "film.toml", thickness = "9 um"}]'
    )
    keys = {**STEEL, "tool.material": str(tmp_path / "grade.toml")}
    case = chipheat.Case(keys)
    kept = pickle.dumps(case)
    (tmp_path / "film.toml").write_text('kind = "coating"\nconductivity = "90 W/mK"')
    assert chipheat.Case(keys) != case
    for file in tmp_path.iterdir():
        file.unlink()
    assert pickle.loads(kept) == case
    peak = "interface_peak_degC"
    assert chipheat.simulate(pickle.loads(kept))[peak] == chipheat.simulate(case)[peak]


@pytest.mark.parametrize(
    ("key", "value", "text"),
    [
        ("heat.fraction", 0.9, "0.9"),
        ("heat.fraction", np.float32(0.5), "0.5"),
        ("heat.fraction", np.array(0.5), "0.5"),
        ("time.frames", np.int64(4), "4"),
        ("tool.coatings", [{"material": "tin", "thickness": "3 um", "rake_only": False}], "tin 3 um"),
        ("tool.coatings", [], "none"),
        ("cut.speed", Quantity(12, "km/hour"), "200 m/min"),
        ("cut.width", Quantity(0.25, "inch"), "6.35 mm"),
        ("cut.ambient", Quantity(212, "degF"), "100 degC"),
        ("tool.rake", Quantity(-6, "degree"), "-6 deg"),
        ("turning.spindle_speed", Quantity(600, "rpm"), "600 rpm"),
        ("turning.spindle_speed", Quantity(10, "Hz"), "600 rpm"),
        ("turning.feed", Quantity(0.2, "mm/revolution"), "0.2 mm"),
        ("turning.spindle_speed", Quantity(20 * math.pi, "rad/s"), "600 rpm"),
        ("turning.feed", Quantity(120, "mm/min") / Quantity(600, "rpm"), "0.2 mm"),
        ("turning.feed_rate", Quantity(0.2, "mm/revolution") * Quantity(600, "rpm"), "0.12 m/min"),
        ("cut.speed", (Quantity(300, "rad/s") * Quantity(6, "mm")).to("m/min"), "108 m/min"),
        ("work.density", Quantity(7.87, "g/cm**3"), "7870 kg/m3"),
        ("work.specific_heat", Quantity(0.1, "cal/(g*K)"), "418.4 J/(kg K)"),  # not the core's calorie
        ("mechanics.specific_energy", Quantity(2, "J/mm**3"), "2 J/mm3"),
        (
            "work.conductivity",
            [(Quantity(20, "degC"), Quantity(50, "W/(m*K)")), ("800 degC", "30 W/(m K)")],
            '[["20 degC", "50 W/(m K)"], ["800 degC", "30 W/(m K)"]]',
        ),
    ],
)
def test_a_value_of_python_or_pint_means_what_its_text_does(key: str, value: object, text: str) -> None:
    assert chipheat.Case({key: value})[key] == text


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"cut.speed": 200}, "cut.speed needs a speed, but .200. has no unit"),
        ({"tool.rake": Quantity(5, "")}, "tool.rake needs an angle, but .* has no unit"),
        ({"cut.speed": Quantity(3, "mm")}, "cut.speed needs a speed, but .* is a length"),
        ({"cut.speed": Quantity(300, "rad/s") * Quantity(6, "mm")}, r"cut.speed is ambiguous.*\.to\("),
        ({"cut.speed": Quantity(600, "rpm") * Quantity(0.1, "m")}, "cut.speed is ambiguous"),
        ({"turning.diameter": Quantity(2, "m/s") / Quantity(600, "rpm")}, "diameter is ambiguous"),
        ({"cut.speed": ["1 m/s", "2 m/s"]}, r"to try several values, use chipheat\.study\(\)$"),
        ({"cut": {"sped": "1 m/s"}}, "did you mean cut.speed"),
        ({"cut": {"speed": "1 m/s"}, "cut.speed": "2 m/s"}, "cut.speed is given twice"),
        ({"study": {"vary": ["cut.speed"]}}, "study.vary needs a dict"),
        ({"heat.fraction": float("nan")}, "heat.fraction needs a finite number"),
        ({"cut.width": "-1 mm"}, "cut.width must be from"),
        ({"cut.width": 1j}, "cut.width needs text, .* but its type is complex"),
        ({"cut.sped": "1 m/s"}, "did you mean cut.speed"),
        ({"work.material": "cheese"}, r"chipheat\.materials\(\) lists the library"),
        ({"mechanics.chip_ratio": 0.4, "mechanics.chip_thickness": "1 mm"}, "both set"),
    ],
)
def test_bad_input_is_a_value_error_that_says_why(keys: dict[str, object], message: str) -> None:
    for make in (chipheat.Case, STEEL.__or__):
        with pytest.raises(chipheat.BadInput, match=message) as raised:
            make(keys)
        assert isinstance(raised.value, ValueError)


def test_an_error_in_a_file_names_its_line() -> None:
    Path("bad.toml").write_text('[cut]\nspeed = "60 mm"\n')
    with pytest.raises(chipheat.BadInput, match="bad.toml:2: cut.speed needs a speed"):
        chipheat.Case.read("bad.toml")
    with pytest.raises(chipheat.BadInput, match="absent.toml: cannot be read"):
        chipheat.Case.read("absent.toml")


def test_a_file_name_in_place_of_a_case_is_told_of_read() -> None:
    with pytest.raises(TypeError, match=r"Case\.read"):
        chipheat.simulate("steel.toml")  # type: ignore[arg-type]


def test_materials_lists_every_file_of_the_library_and_knows_their_other_names() -> None:
    library = chipheat.materials()
    assert set(library.index) == {file.stem for file in (ROOT / "models/materials").glob("*.toml")}
    assert set(library["kind"]) == {"work", "tool", "coating"}
    assert chipheat.materials("C45").equals(chipheat.materials(ROOT / "models/materials/aisi-1045.toml"))
