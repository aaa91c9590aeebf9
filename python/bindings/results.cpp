// One cut, and the results of anything.
#include "cases/cut/summarise.hpp"
#include "postprocess/files/file_units.hpp"
#include "postprocess/files/profile_csv.hpp"
#include "postprocess/files/solid_arrays.hpp"
#include "postprocess/pictures/contours.hpp"
#include "postprocess/results/likely.hpp"
#include "postprocess/transformed.hpp"
#include "python/bindings/bindings.hpp"
#include "python/bindings/threads.hpp"

namespace chipheat::python {
namespace {

/// A solved cut. Most callers read a few results and no more, so the rest is recorded when first asked for.
class SolvedCut {
 public:
  explicit SolvedCut(const Case& given)
      : given_(given), simulation_(simulate(given)), summary_(summarise(simulation_)) {}

  [[nodiscard]] const Summary& summary() const { return summary_; }

  /// Needs the GIL, which keeps two threads from recording at once.
  const Run& run() {
    if (!run_) run_ = record_run(given_, std::move(simulation_));
    return *run_;
  }

 private:
  Case given_;
  Simulation simulation_;
  Summary summary_;
  std::optional<Run> run_;
};

nb::dict values_of(const Summary& summary) {
  nb::dict values;
  for (const Result result : summary.results()) {
    values[result.name().c_str()] = result.is_word() ? nb::cast(result.format(summary.at(result)))
                                                     : nb::cast(summary.in_named_unit(result));
  }
  return values;
}

nb::list inputs_of(const Summary& summary) {
  nb::list rows;
  for (const Input& input : summary.inputs)
    rows.append(nb::make_tuple(input.key, input.value, to_string(input.origin), input.source));
  return rows;
}

nb::dict headline_of(const Summary& summary) {
  nb::dict lines;
  for (const Ranged& ranged : ranged_results) {
    if (summary.has(ranged.value))
      lines[ranged.value.name().c_str()] = format_with_range(summary, ranged.value);
  }
  return lines;
}

nb::tuple result_row(std::string_view name) {
  const Result result = result_named(name);
  return nb::make_tuple(result.name(), result.symbol(), result.row().label, result.row().meaning);
}

nb::object celsius_array(const std::vector<double>& temperatures) {
  return to_array(transformed(temperatures, [](double kelvin) { return file_temperature.from_si(kelvin); }));
}

nb::tuple field_of(const Mesh& mesh, const Field& field) {
  std::vector<double> points;
  std::vector<std::int32_t> corners, regions;
  for (const Point point : mesh.points)
    points.insert(points.end(), {file_length.from_si(point.x), file_length.from_si(point.y)});
  for (const auto& cell : mesh.cells) corners.insert(corners.end(), cell.begin(), cell.end());
  for (const Region region : mesh.region) regions.push_back(static_cast<std::int32_t>(region));
  return nb::make_tuple(to_array(std::move(points)), celsius_array(field.temperature),
                        to_array(std::move(corners)), to_array(std::move(regions)));
}

nb::object solid_of(const Run& run) {
  if (!run.solid) return nb::none();
  const SolidMesh& mesh = run.solid->mesh;
  return nb::make_tuple(to_array(upright_coordinates(mesh.points)), celsius_array(run.solid->temperature),
                        to_array(upright_corners(mesh)),
                        to_array(std::vector<std::int32_t>(mesh.body.begin(), mesh.body.end())));
}

/// Returns for each frame its time, its field, and the temperatures of the solid tool or None.
nb::list frames_of(const Run& run) {
  nb::list frames;
  for (std::size_t n = 0; n < run.frames.size(); ++n) {
    const Frame& frame = run.frames[n];
    frames.append(nb::make_tuple(frame.time, field_of(frame.mesh ? *frame.mesh : run.mesh, frame.field),
                                 run.solid ? celsius_array(run.solid->frames.at(n)) : nb::none()));
  }
  return frames;
}

/// As the CSV files of a run, so that both always have the same columns.
std::map<std::string, std::string> profiles_of(const Run& run) {
  std::map<std::string, std::string> tables{{"rake", rake_csv(run.profiles)},
                                            {"flank", profile_csv(run.profiles.flank, "distance")},
                                            {"subsurface", profile_csv(run.profiles.subsurface, "depth")}};
  if (!run.edge.empty()) tables["edge"] = edge_csv(run.edge);
  return tables;
}

std::optional<std::string> history_of(const Run& run) {
  return run.history.empty() ? std::nullopt : std::optional(history_csv(run));
}

std::optional<std::string> turn_of(const Run& run) {
  return run.turn.empty() ? std::nullopt : std::optional(turn_csv(run.turn));
}

template <class Number>
using Array = nb::ndarray<const Number, nb::c_contig>;

/// Returns the segments of a smooth isotherm of a field from `field_of`, as four coordinates each.
nb::object isotherm(const Array<double>& points, const Array<double>& temperatures,
                    const Array<std::int32_t>& cells, const Array<std::int32_t>& regions, double level) {
  Mesh mesh;
  for (std::size_t n = 0; n < temperatures.size(); ++n)
    mesh.points.push_back({points.data()[2 * n], points.data()[2 * n + 1]});
  for (std::size_t n = 0; n < regions.size(); ++n) {
    std::copy_n(cells.data() + 4 * n, 4, mesh.cells.emplace_back().begin());
    mesh.region.push_back(static_cast<Region>(regions.data()[n]));
  }
  std::vector<double> ends;
  for (const auto& [from, to] : smooth_contour(mesh, {temperatures.data(), temperatures.size()}, level))
    ends.insert(ends.end(), {from.x, from.y, to.x, to.y});
  return to_array(std::move(ends));
}

}  // namespace

void bind_results(nb::module_& module) {
  nb::class_<Summary>(module, "Summary")
      .def("values", values_of)
      .def("inputs", inputs_of)
      .def("headline", headline_of)
      .def_ro("subject", &Summary::subject)
      .def_prop_ro("warnings", [](const Summary& of) { return texts_of(of.warnings, python_wording()); })
      .def_prop_ro("not_determined", [](const Summary& of) { return texts_of(of.not_determined); });
  nb::class_<SolvedCut>(module, "SolvedCut")
      .def_prop_ro("summary", &SolvedCut::summary)
      .def("summary_with_inputs", [](SolvedCut& cut) { return cut.run().summary; })
      .def("field", [](SolvedCut& cut) { return field_of(cut.run().mesh, cut.run().field); })
      .def("solid", [](SolvedCut& cut) { return solid_of(cut.run()); })
      .def("frames", [](SolvedCut& cut) { return frames_of(cut.run()); })
      .def("probes", [](SolvedCut& cut) { return probes_csv(cut.run().probes); })
      .def("profiles", [](SolvedCut& cut) { return profiles_of(cut.run()); })
      .def("history", [](SolvedCut& cut) { return history_of(cut.run()); })
      .def("turn", [](SolvedCut& cut) { return turn_of(cut.run()); });
  module.def(
      "simulate", [](const Case& given) { return SolvedCut(given); }, nb::call_guard<WithoutGil>());
  module.def(
      "mechanics", [](const Case& given) { return analyse_mechanics(given); }, nb::call_guard<WithoutGil>());
  module.def("isotherm", isotherm);
  module.def("result_row", result_row);
}

}  // namespace chipheat::python
