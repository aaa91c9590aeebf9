#include "postprocess/report/optimum_report.hpp"

#include <algorithm>
#include <cmath>

#include "postprocess/optimum/optimum_output.hpp"
#include "postprocess/report/map_figure.hpp"
#include "postprocess/transformed.hpp"

namespace chipheat {
namespace {

/// An axis of the surroundings, in the usual unit of its key.
struct ShownAxis {
  explicit ShownAxis(const Surroundings::Axis& axis) : label(axis.best.key) {
    const std::string symbol(usual_unit(axis.best.dimension));
    const Unit unit = find_unit(symbol, axis.best.dimension).value_or(Unit{});
    if (!symbol.empty()) label += " [" + symbol + "]";
    values = transformed(axis.values, [&](double value) { return unit.from_si(value); });
    best = unit.from_si(std::get<double>(axis.best.value));
    allowed = {unit.from_si(axis.allowed.low), unit.from_si(axis.allowed.high)};
  }

  [[nodiscard]] bool allows(std::size_t line) const {
    return values[line] >= allowed.low && values[line] <= allowed.high;
  }

  std::string label;
  std::vector<double> values;
  double best = 0;
  Range allowed;
};

bool breaks_a_bound(const Surroundings& around, std::size_t cut) {
  return std::ranges::any_of(around.margins,
                             [&](const std::vector<double>& margins) { return margins[cut] < 0; });
}

Plot curve_of(const Optimum& optimum) {
  const Surroundings& around = optimum.surroundings;
  const ShownAxis axis(around.axes.front());
  const Result goal = optimum.goal.result;
  Series all{.stroke = Stroke::line}, barred{.name = "Breaks a bound", .stroke = Stroke::markers};
  for (std::size_t cut = 0; cut < around.goal.size(); ++cut) {
    all.points.push_back({axis.values[cut], goal.unit().from_si(around.goal[cut])});
    if (breaks_a_bound(around, cut) || !axis.allows(cut)) barred.points.push_back(all.points.back());
  }
  if (barred.points.empty()) barred.name.clear();
  const Series best{"The best cut", {{axis.best, *optimum.summary.in_named_unit(goal)}}, Stroke::markers};
  return {"", {axis.label}, {axis_label(goal)}, {all, barred, best}};
}

Json map_of(const Optimum& optimum) {
  const Surroundings& around = optimum.surroundings;
  const ShownAxis x(around.axes.front()), y(around.axes.back());
  CutMap map{
      .result = optimum.goal.result, .x_label = x.label, .y_label = y.label, .best = Point{x.best, y.best}};
  for (std::size_t cut = 0; cut < around.goal.size(); ++cut) {
    const std::size_t i = cut % x.values.size(), j = cut / x.values.size();
    if (std::isnan(around.goal[cut])) continue;
    map.cuts.push_back({.at = {x.values[i], y.values[j]},
                        .value = map.result.unit().from_si(around.goal[cut]),
                        .is_barred = breaks_a_bound(around, cut) || !x.allows(i) || !y.allows(j)});
  }
  for (std::size_t n = 0; n < optimum.bounds.size(); ++n)
    map.lines.push_back({in_plain_words(format_bound(optimum.bounds[n])), false,
                         zero_line(x.values, y.values, around.margins[n]), true});
  // The ends of the ranges, where the map reaches them.
  const Point low{x.values.front(), y.values.front()}, high{x.values.back(), y.values.back()};
  for (const double end : {x.allowed.low, x.allowed.high}) {
    if (end > low.x && end < high.x)
      map.lines.push_back({"end of the range", true, {{{end, low.y}, {end, high.y}}}});
  }
  for (const double end : {y.allowed.low, y.allowed.high}) {
    if (end > low.y && end < high.y)
      map.lines.push_back({"end of the range", true, {{{low.x, end}, {high.x, end}}}});
  }
  return map_figure(map);
}

ReportSection surroundings_of(const Optimum& optimum) {
  ReportSection section{"Around the best cut"};
  const std::size_t axes = optimum.surroundings.axes.size();
  if (axes == 1) {
    section.plots.push_back(curve_of(optimum));
  } else {
    section.paragraphs.emplace_back(
        "The ring marks the best cut. Pale cuts break a bound, and the red lines are the bounds.");
    section.figures.push_back(map_of(optimum));
  }
  if (optimum.settings.size() > axes)
    section.paragraphs.emplace_back("The other varied keys are held as in the best cut.");
  return section;
}

}  // namespace

Report optimum_report(const Optimum& optimum) {
  Report report{optimum.title, "The best cut", headlines(optimum.summary, {optimum.goal.result}),
                optimum.summary.warnings};
  report.headlines.front().label += optimum.goal.is_most ? ", at its most" : ", at its least";
  for (const Setting& setting : optimum.settings)
    report.headlines.push_back({setting.key, value_of(setting).text()});
  if (optimum.goal.result != Result("tool_life"))
    std::ranges::move(headlines(optimum.summary, {"tool_life"}), std::back_inserter(report.headlines));

  report.cut = describe_cut(optimum.summary.inputs);
  ReportSection& why = report.sections.emplace_back(ReportSection{"Why this cut"});
  if (optimum.restraints.empty()) why.paragraphs.emplace_back("No bound holds it back.");
  for (const auto& [title, rows] : explanations(optimum))
    why.tables.push_back({title, rows.front(), {rows.begin() + 1, rows.end()}});
  if (!optimum.surroundings.axes.empty()) report.sections.push_back(surroundings_of(optimum));
  std::ranges::move(summary_sections(optimum.summary), std::back_inserter(report.sections));
  return report;
}

}  // namespace chipheat
