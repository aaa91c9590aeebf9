import ast
import io
import pickle
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from matplotlib import pyplot
from matplotlib.image import imread
from matplotlib.text import Text
from support import STEEL, example

import chipheat


def test_a_result_answers_to_its_name_with_or_without_the_unit() -> None:
    result = chipheat.simulate(STEEL)
    assert result["interface_peak"] == result["interface_peak_degC"]
    assert isinstance(result["life_ended_by"], str)
    assert result.to_frame().loc["cutting_force_N", "unit"] == "N"
    assert f"{result['interface_peak_degC']:.0f} degC, likely" in repr(result)


def test_a_missing_result_says_why_and_is_absent_from_the_mapping() -> None:
    result = chipheat.mechanics(chipheat.Case({"cut.speed": "1 m/s"}), {"tool.rake": "5 deg"})
    assert "cutting_force_N" not in result and result.get("nonsense") is None
    with pytest.raises(chipheat.BadInput, match="(?s)no cutting_force_N.*not determined: .*give"):
        result["cutting_force_N"]
    with pytest.raises(KeyError, match="did you mean interface_peak"):
        result["interface_peek"]


def test_a_cut_without_an_answer_is_no_bad_input() -> None:
    with pytest.raises(chipheat.NoAnswer, match="Raise it with `high`") as raised:
        chipheat.limit(STEEL, high="20 m/min")
    assert not isinstance(raised.value, ValueError)
    assert pickle.loads(pickle.dumps(raised.value)).args == raised.value.args


def test_the_field_outlives_its_result_and_has_the_peak_where_the_results_say() -> None:
    result = chipheat.simulate(STEEL)
    field, peak, position = result.field, result["interface_peak_degC"], result["peak_position_mm"]
    del result
    chip = np.unique(field.cells[field.region == 1])
    hottest = chip[field.temperature_degC[chip].argmax()]
    assert field.temperature_degC[hottest] == pytest.approx(peak, rel=0.005)  # the grid's tolerance
    assert np.hypot(*field.points_mm[hottest]) == pytest.approx(position, rel=0.1)  # about one cell
    along, up = (field.points_mm[field.cells[:, k]] - field.points_mm[field.cells[:, 0]] for k in (1, 3))
    assert (along[:, 0] * up[:, 1] > along[:, 1] * up[:, 0]).all()


def test_only_a_cut_in_time_has_a_history() -> None:
    assert chipheat.simulate(STEEL).history is None
    history = chipheat.simulate(example("heat_up")).history
    assert history is not None and history["time_s"].iloc[-1] == 1
    assert history["substrate_peak_degC"].is_monotonic_increasing


def test_results_survive_pickle_with_all_that_they_read_on_demand() -> None:
    result = chipheat.simulate(STEEL)
    copy = pickle.loads(pickle.dumps(chipheat.simulate(STEEL)))
    assert np.array_equal(copy.field.temperature_degC, result.field.temperature_degC)
    assert copy.inputs.equals(result.inputs) and copy._repr_png_() == result._repr_png_()
    for found in (chipheat.life(STEEL), chipheat.limit(STEEL), chipheat.mechanics(STEEL)):
        copy = pickle.loads(pickle.dumps(found))
        assert copy == found and repr(copy) == repr(found) and "cut.speed" in copy.inputs.index


@pytest.mark.usefixtures("figures")
@pytest.mark.parametrize(
    ("name", "scale"),
    [
        ("starter", {}),
        ("hard_turning", {}),
        ("starter", {"vmin": 0, "vmax": 2000}),
        ("starter", {"vmax": 500}),
    ],
)
def test_plot_paints_the_tool_in_the_colour_of_its_temperature(name: str, scale: dict[str, float]) -> None:
    result = chipheat.simulate(example(name))
    figure, ax = pyplot.subplots()
    assert result.plot(ax, vmin=scale.get("vmin"), vmax=scale.get("vmax")) is ax
    png = io.BytesIO()
    figure.savefig(png, format="png")
    pixels = imread(io.BytesIO(png.getvalue()))

    field, celsius = result.field, result.field.temperature_degC
    cells = field.cells[field.region == 2]
    centres = field.points_mm[cells].mean(axis=1)
    seen = np.array([ax.viewLim.contains(*centre) for centre in centres])
    columns, rows = ax.transData.transform(centres[seen]).astype(int).T
    low, high = scale.get("vmin", celsius.min()), scale.get("vmax", celsius.max())
    shares = (celsius[cells[seen]].mean(axis=1) - low) / (high - low)
    misses = np.abs(pixels[-1 - rows, columns] - pyplot.get_cmap("inferno")(shares)).max(axis=1)
    assert np.percentile(misses, 25) < 0.02  # many cells lie under the tool's outline or an isotherm


def test_a_colour_scale_must_rise_between_numbers() -> None:
    result = chipheat.simulate(STEEL)
    with pytest.raises(chipheat.BadInput, match="`vmin` must be below `vmax`"):
        result.plot(vmin=5000)
    with pytest.raises(chipheat.BadInput, match="`vmax` needs a plain number"):
        result.plot(vmax=float("nan"))


@pytest.mark.usefixtures("figures")
def test_a_plot_takes_a_colour_map_and_labels_its_levels() -> None:
    result = chipheat.simulate(STEEL)
    ax = result.plot(cmap="viridis", levels=[300, 500, 650.5, 5000])
    assert sorted(text.get_text() for text in ax.texts) == ["300", "500", "650.5"]
    assert ax.collections[0].get_cmap().name == "viridis"
    field = result.field
    for text in ax.texts:
        nearest = np.linalg.norm(field.points_mm - text.get_position(), axis=1).argmin()
        assert field.temperature_degC[nearest] == pytest.approx(float(text.get_text()), abs=60)
    assert len(result.plot().texts) > 5
    assert not result.plot(labels=False).texts
    assert not result.plot(levels=0).texts
    with pytest.raises(chipheat.BadInput, match="`cmap` needs"):
        result.plot(cmap="hottest")
    with pytest.raises(chipheat.BadInput, match="`levels` needs"):
        result.plot(levels=[float("nan")])


@pytest.mark.usefixtures("figures")
def test_plots_side_by_side_name_their_moments_above_bars_as_tall_as_the_axes() -> None:
    figure, axes = pyplot.subplots(1, 2, figsize=(10, 4), layout="constrained")
    moments = {"interrupted": "After 6.33 s", "milling": "a tooth at its hottest"}
    for ax, name in zip(axes, moments, strict=True):
        chipheat.simulate(example(name)).plot(ax, vmin=0, vmax=1200)
    figure.draw_without_rendering()
    for ax, moment in zip(axes, moments.values(), strict=True):
        (bar,) = ax.child_axes
        (title,) = (text for text in ax.findobj(Text) if text.get_text().startswith("Interface peak"))
        assert moment in title.get_text().replace("\n", " ")
        assert bar.get_ylim() == (0, 1200)
        assert bar.bbox.intervaly == pytest.approx(ax.bbox.intervaly)
        assert title.get_window_extent().y0 >= bar.bbox.y1
        assert title.get_window_extent().x1 < bar.get_tightbbox().x1 <= figure.bbox.x1


def test_every_printed_result_has_its_unit() -> None:
    life = chipheat.life(STEEL)
    rows = dict(line.split(maxsplit=1) for line in repr(life).splitlines()[1:])
    assert rows["speed_m_min"] == "190 m/min"
    assert all(unit in rows[str(name)] for name, unit in life.to_frame()["unit"].items())


@pytest.mark.usefixtures("figures")
def test_a_life_plots_a_curve_to_each_life() -> None:
    life = chipheat.life(STEEL)
    ends = [np.asarray(line.get_xdata())[-1] for line in life.plot().get_lines()]
    assert ends == pytest.approx(list(life.speeds["tool_life_min"]))


def test_a_notebook_gets_a_picture_with_the_warnings_and_no_second_figure() -> None:
    calm, warned = chipheat.simulate(STEEL), chipheat.simulate(STEEL)
    warned.warnings.append(r"of a $\title$")
    pictures = [imread(io.BytesIO(shown._repr_png_())) for shown in (calm, warned, chipheat.life(STEEL))]
    assert len(pictures[1]) > len(pictures[0])
    assert pyplot.get_fignums() == []


def test_one_cut_imports_neither_pandas_nor_matplotlib_nor_pint() -> None:
    script = f"import chipheat, sys; chipheat.simulate(chipheat.{STEEL!r}).field; print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", script], check=True, capture_output=True).stdout.split()
    assert b"numpy" in modules and not {b"pandas", b"matplotlib", b"pint"} & set(modules)


def test_the_stub_names_all_that_the_compiled_module_has() -> None:
    def declared(body: list[ast.stmt]) -> dict[str, ast.stmt]:
        names: dict[str, ast.stmt] = {}
        for node in body:
            if isinstance(node, ast.AnnAssign):
                names[ast.unparse(node.target)] = node
            elif isinstance(node, ast.FunctionDef) or (isinstance(node, ast.ClassDef) and not node.bases):
                names[node.name] = node
        return names

    def expect_same(body: list[ast.stmt], compiled: object) -> None:
        assert set(declared(body)) == {name for name in dir(compiled) if not name.startswith("_")}
        for name, node in declared(body).items():
            if isinstance(node, ast.ClassDef):
                expect_same(node.body, getattr(compiled, name))

    package = Path(chipheat.__file__).parent
    assert (package / "py.typed").exists()
    expect_same(ast.parse((package / "_core.pyi").read_text()).body, chipheat._core)
