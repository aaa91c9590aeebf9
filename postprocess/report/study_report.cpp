#include "postprocess/report/study_report.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "models/base/fits.hpp"
#include "postprocess/report/process_map.hpp"
#include "postprocess/report/study_lead.hpp"
#include "postprocess/results/by_process.hpp"
#include "postprocess/results/probe_results.hpp"

namespace chipheat {
namespace {

constexpr std::size_t most_curves = 6, most_scatters = 6, most_bars = 40;

/// Cuts that differ in one key only, in rising order of it.
struct Curve {
  std::string name;
  std::vector<const StudyRow*> rows;
};

bool any_has(const ShownCuts& cuts, Result result) {
  return std::ranges::any_of(cuts.rows, [&](const StudyRow& row) { return !std::isnan(row[result]); });
}

/// Returns `results`, followed by the temperatures of the study's probes.
std::vector<Result> with_probes(std::vector<Result> results, const StudyHead& head) {
  std::ranges::copy(probes_among(head.results), std::back_inserter(results));
  return results;
}

std::vector<Curve> curves_over(const StudyHead& head, const ShownCuts& cuts, std::size_t x) {
  std::vector<std::size_t> others = cuts.varied;
  std::erase(others, x);
  std::vector<Curve> curves;
  for (const StudyRow& row : cuts.rows) {
    if (!row.is_solved() || std::isnan(row.number(x))) continue;
    const std::string name = describe_cells(head, row, others);
    const auto curve = std::ranges::find(curves, name, &Curve::name);
    (curve == curves.end() ? curves.emplace_back(Curve{name}) : *curve).rows.push_back(&row);
  }
  for (Curve& curve : curves)
    std::ranges::sort(curve.rows, {}, [x](const StudyRow* row) { return row->number(x); });
  return curves;
}

Series series_of(const Curve& curve, std::size_t x, Result result, Stroke stroke, std::size_t colour) {
  Series series{curve.name, {}, stroke, colour};
  for (const StudyRow* row : curve.rows) series.points.push_back({row->number(x), (*row)[result]});
  return series;
}

Plot curve_plot(const std::vector<Curve>& curves, std::size_t x, const std::string& x_label, Result result) {
  Plot plot{std::string(result.row().label), {x_label}, {axis_label(result), result == Result("tool_life")}};
  for (std::size_t n = 0; n < curves.size(); ++n) {
    const Stroke stroke = curves[n].rows.size() > 40 ? Stroke::line : Stroke::line_and_markers;
    plot.series.push_back(series_of(curves[n], x, result, stroke, n));
    if (result != Result("interface_mean")) continue;
    plot.title = "Interface mean, with Cook's line dashed";
    plot.series.emplace_back(series_of(curves[n], x, "cook", Stroke::dashed, n)).name.clear();
  }
  return plot;
}

Plot trigger_plot(const std::vector<Curve>& curves) {
  Plot plot{
      "Trigger's fit, in °C and m/min", {axis_label("speed"), true}, {axis_label("interface_mean"), true}};
  for (std::size_t n = 0; n < curves.size(); ++n) {
    std::vector<double> speeds, temperatures;
    Series cuts{.stroke = Stroke::markers, .colour = n}, line{.colour = n};
    for (const StudyRow* row : curves[n].rows) {
      cuts.points.push_back(
          {speeds.emplace_back((*row)["speed"]), temperatures.emplace_back((*row)["interface_mean"])});
    }
    const auto fit = fit_power_law(speeds, temperatures);
    if (!fit) continue;
    const double k = fit->coefficient.value, m = fit->exponent.value;
    line.name = fmt::format("T = {} V^{:.3f}, R² {:.4f}", format_number(k), m, fit->r_squared);
    for (const double speed : {speeds.front(), speeds.back()})
      line.points.push_back({speed, k * std::pow(speed, m)});
    plot.series.insert(plot.series.end(), {cuts, line});
  }
  return plot;
}

ReportSection curves_section(const StudyHead& head, const ShownCuts& cuts, std::size_t x) {
  ReportSection section{"Curves"};
  std::vector<Curve> curves = curves_over(head, cuts, x);
  if (const std::size_t all = curves.size(); all > most_curves) {
    section.paragraphs.push_back(fmt::format("{} of the {} curves are drawn.", most_curves, all));
    for (std::size_t n = 1; n < most_curves; ++n) curves[n] = curves[n * (all - 1) / (most_curves - 1)];
    curves.resize(most_curves);
  }
  for (const Result result :
       with_probes({"interface_mean", "interface_peak", "tool_life", headline_force(head.process)}, head)) {
    if (any_has(cuts, result))
      section.plots.push_back(curve_plot(curves, x, column_label(head.columns[x]), result));
  }
  if (head.columns[x].role != StudyColumn::Role::other) {
    if (Plot plot = trigger_plot(curves); !plot.series.empty()) {
      section.plots.insert(section.plots.begin() + 1, std::move(plot));
    }
  }
  return section;
}

ReportSection scatter_section(const StudyHead& head, const ShownCuts& cuts,
                              const std::vector<std::size_t>& keys) {
  ReportSection section{"Interface mean over each key"};
  for (const std::size_t x : std::span(keys).first(std::min(keys.size(), most_scatters))) {
    Series ours{.name = "Simulated", .stroke = Stroke::markers},
        cook{.name = "Cook", .stroke = Stroke::markers};
    for (const StudyRow& row : cuts.rows) {
      ours.points.push_back({row.number(x), row["interface_mean"]});
      ours.labels.push_back(fmt::format("cut {}", row.cut + 1));
      cook.points.push_back({row.number(x), row["cook"]});
    }
    section.plots.push_back(
        {head.columns[x].key, {column_label(head.columns[x])}, {axis_label("interface_mean")}, {ours, cook}});
  }
  return section;
}

ReportSection bars_section(const StudyHead& head, const ShownCuts& cuts) {
  ReportSection section{"Comparison"};
  for (const Result result : with_probes({"interface_peak", "tool_life"}, head)) {
    std::vector<Bar> bars;
    for (const StudyRow& row : cuts.rows) {
      if (!std::isnan(row[result])) bars.push_back({describe_cells(head, row, cuts.varied), row[result]});
    }
    if (!bars.empty())
      section.figures.push_back(bar_figure(std::string(result.row().label), axis_label(result), bars));
  }
  return section;
}

ReportSection cuts_section(const StudyHead& head, const ShownCuts& cuts) {
  std::vector<Result> results =
      with_probes({"interface_peak", "tool_life", "interface_mean", "removal_rate", "service_margin", "cook",
                   "cutting_force", "thrust_force", "peak_force", "heat_to_tool"},
                  head);
  std::erase_if(results, [&](Result result) { return !any_has(cuts, result); });
  ReportTable table{.headings = {"Cut"}};
  // The results come after two varied inputs at most, so that they show without scrolling.
  std::vector<std::size_t> before = cuts.varied, after;
  before.resize(std::min<std::size_t>(before.size(), 2));
  for (std::size_t column = 0; column < head.columns.size(); ++column) {
    if (std::ranges::count(before, column) == 0) after.push_back(column);
  }
  for (const std::size_t column : before) table.headings.push_back(column_label(head.columns[column]));
  for (const Result result : results) table.headings.push_back(axis_label(result));
  for (const std::size_t column : after) table.headings.push_back(column_label(head.columns[column]));
  table.headings.emplace_back("Status");
  for (const StudyRow& row : cuts.rows) {
    if (!row.is_solved()) table.flagged.push_back(table.rows.size());
    auto& cells = table.rows.emplace_back(1, std::to_string(row.cut + 1));
    for (const std::size_t column : before) cells.push_back(cell_text(row.cells[column]));
    for (const Result result : results)
      cells.push_back(std::isnan(row[result]) ? "" : format_number(row[result]));
    for (const std::size_t column : after) cells.push_back(cell_text(row.cells[column]));
    cells.push_back(row.status.si);
  }
  ReportSection section{.heading = "Cuts", .tables = {std::move(table)}};
  section.paragraphs.emplace_back("Click a heading to sort. results.csv has every cut, with every result.");
  return section;
}

}  // namespace

Report study_report(const StudyHead& head, const std::function<StudyRow(std::size_t)>& row_of,
                    const Findings& findings, const std::vector<ReportTable>& tables) {
  const ShownCuts cuts = choose_cuts(head, row_of);
  Report report = study_lead(head, cuts, findings);

  std::vector<std::size_t> keys = cuts.varied;
  std::erase_if(keys, [&](std::size_t column) { return !head.columns[column].numeric; });
  std::stable_partition(keys.begin(), keys.end(), [&](std::size_t column) {
    return head.columns[column].role == StudyColumn::Role::cutting_speed;
  });
  if (keys.empty()) {
    if (!cuts.varied.empty() && cuts.rows.size() <= most_bars)
      report.sections.push_back(bars_section(head, cuts));
  } else if (head.sampling == Sampling::grid || cuts.varied.size() == 1) {
    report.sections.push_back(curves_section(head, cuts, keys.front()));
  } else {
    report.sections.push_back(scatter_section(head, cuts, keys));
  }
  if (auto map = keys.size() > 1 ? process_map(head, cuts, findings, keys[0], keys[1]) : std::nullopt) {
    report.sections.insert(report.sections.begin(), std::move(*map));
  }
  if (!tables.empty()) {
    const auto place =
        head.sampling == Sampling::latin_hypercube ? report.sections.begin() : report.sections.end();
    report.sections.insert(place, {.heading = "Findings", .tables = tables});
  }
  ReportTable fixed{.headings = {"Key", "Value"}};
  for (const Input& input : fixed_inputs(head)) fixed.rows.push_back({input.key, input.value});
  if (!fixed.rows.empty())
    report.sections.push_back({.heading = "Inputs that are the same in every cut", .tables = {fixed}});
  report.sections.push_back(cuts_section(head, cuts));
  return report;
}

}  // namespace chipheat
