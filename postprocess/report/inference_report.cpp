#include "postprocess/report/inference_report.hpp"

#include <fmt/core.h>

#include "postprocess/results/likely.hpp"

namespace chipheat {
namespace {

constexpr const char* time_label = "Time on the logger's clock [s]";

/// Returns a point for each of the probe's readings, or for every few of a long log. `value` takes the
/// reading's index.
template <class Value>
std::vector<Point> at_readings(const FittedProbe& probe, Value value) {
  constexpr std::size_t most_points = 600;
  std::vector<Point> points;
  for (std::size_t k = 0; k < probe.fitted.size(); k += 1 + probe.fitted.size() / most_points)
    points.push_back({probe.measured.time[k], value(k)});
  return points;
}

Stroke stroke_of_readings(const FittedProbe& probe) {
  return probe.fitted.size() > 100 ? Stroke::line : Stroke::markers;
}

Plot fit_plot(const FittedProbe& probe) {
  const Result result = probe_result(probe.index);
  const auto trace = [&](const std::vector<double>& temperatures) {
    return at_readings(probe, [&](std::size_t k) { return result.unit().from_si(temperatures[k]); });
  };
  // A report draws the first series on top, where the noise of the readings cannot hide it.
  return {std::string(result.row().label),
          {time_label},
          {axis_label(result)},
          {{"Fitted", trace(probe.fitted), Stroke::line, 1},
           {"Measured", trace(probe.measured.temperature), stroke_of_readings(probe), 0}}};
}

Plot misfit_plot(const FittedProbe& probe) {
  const auto misfit = [&](std::size_t k) { return probe.measured.temperature[k] - probe.fitted[k]; };
  return {fmt::format("{}: measured less fitted", probe_result(probe.index).row().label),
          {time_label},
          {"Misfit [K]"},
          {{"", at_readings(probe, misfit), stroke_of_readings(probe)}}};
}

Plot history_plot(const Inference& inference, Result result, Inferred InferredMoment::*member) {
  Series value{.name = "Inferred", .colour = 0};
  Series low{"Likely range", {}, Stroke::dashed, 1}, high{"", {}, Stroke::dashed, 1};
  for (const InferredMoment& moment : inference.history) {
    const Inferred& inferred = moment.*member;
    value.points.push_back({moment.time, result.unit().from_si(inferred.value)});
    low.points.push_back({moment.time, result.unit().from_si(inferred.likely.low)});
    high.points.push_back({moment.time, result.unit().from_si(inferred.likely.high)});
  }
  return {std::string(result.row().label), {time_label}, {axis_label(result)}, {value, low, high}};
}

ReportTable table_of_passes(const Inference& inference) {
  ReportTable table{"At the end of each pass",
                    {"Pass", "Time on the logger's clock", "Heat into the tool", "Interface mean"}};
  for (const InferredMoment& moment : inference.ends_of_passes()) {
    const std::size_t pass = table.rows.size();
    Summary end;
    set_results(moment, end);
    const auto cell = [&](Result result) { return with_degree_sign(format_with_range(end, result)); };
    table.rows.push_back({std::to_string(pass + 1), format_pass(inference.passes.at(pass)), cell("tool_heat"),
                          cell("interface_mean")});
  }
  return table;
}

ReportSection fit_section(const Inference& inference) {
  ReportSection section{
      .heading = "The fit",
      .paragraphs = {fmt::format("While the tool cuts, the fit misses the readings by {} K, as a root mean "
                                 "square. Each pass is fitted, and the first seconds after it. The rest of "
                                 "the cooling is a prediction, and so a check of the holder.",
                                 format_number(inference.rms_misfit, 2))}};
  for (const FittedProbe& probe : inference.probes)
    section.plots.insert(section.plots.end(), {fit_plot(probe), misfit_plot(probe)});
  return section;
}

ReportSection history_section(const Inference& inference) {
  return {
      .heading = "Over time",
      .paragraphs = {"The likely range counts the noise, each probe's "
                     "position and calibration, the joints of the holder, the contact length and the "
                     "insert's conductivity. A cold tool takes more heat, so the heat falls during a steady "
                     "cut. Between the passes, the interface's mean is that of the bare rake face."},
      .plots = {history_plot(inference, "tool_heat", &InferredMoment::tool_heat),
                history_plot(inference, "interface_mean", &InferredMoment::interface_mean)},
      .tables = {table_of_passes(inference)}};
}

}  // namespace

Report inference_report(const Inference& inference) {
  std::vector<Headline> found = headlines(inference.summary, {"tool_heat", "interface_mean"});
  for (Headline& headline : found)
    headline.label += inference.passes.size() > 1 ? " at the end of the last pass" : " at the end of the cut";
  return {.title = inference.title,
          .subject = "Inference from thermocouples",
          .headlines = std::move(found),
          .warnings = inference.summary.warnings,
          .sections = {fit_section(inference), history_section(inference)},
          .cut = describe_cut(inference.inputs),
          .meaning_of_likely = "“Likely” is the range that should hold the true value nine times in ten."};
}

}  // namespace chipheat
