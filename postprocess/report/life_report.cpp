#include "postprocess/report/life_report.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "models/estimates/taylor.hpp"
#include "postprocess/files/file_units.hpp"

namespace chipheat {
namespace {

double minutes(double seconds) { return seconds / 60; }

std::string speed_of(const WearHistory& curve) { return Result("speed").format(curve.speed); }

Plot wear_plot(const std::vector<WearHistory>& curves, double limit) {
  Plot plot{"Flank wear", {"Cutting time [min]"}, {axis_label("flank_wear")}};
  double shortest = std::numeric_limits<double>::infinity(), longest = 0;
  for (const WearHistory& curve : curves) {
    Series& series = plot.series.emplace_back(Series{speed_of(curve)});
    for (const WearStage& stage : curve.stages)
      series.points.push_back({minutes(stage.time), file_length.from_si(stage.flank_wear)});
    shortest = std::min(shortest, series.points.back().x);
    longest = std::max(longest, series.points.back().x);
  }
  // Lives can differ by orders of magnitude, which would press the short ones against the axis.
  plot.x.logarithmic = longest > 30 * shortest;
  const double start = plot.x.logarithmic ? shortest / 30 : 0, level = file_length.from_si(limit);
  for (Series& series : plot.series)
    std::erase_if(series.points, [&](Point point) { return point.x < start; });
  plot.series.push_back({"Limit", {{start, level}, {longest, level}}, Stroke::dashed, palette.size() - 1});
  return plot;
}

Plot taylor_plot(const std::vector<WearHistory>& curves, const Taylor& law) {
  Series lives{.name = "Simulated", .stroke = Stroke::markers};
  Series line{fmt::format("V T^{:.3f} = {}", law.n, Result("taylor_c").format(law.c))};
  for (const WearHistory& curve : curves) {
    const double speed = file_speed.from_si(curve.speed);
    lives.points.push_back({minutes(curve.life()), speed});
    line.points.push_back({minutes(taylor_life(law, curve.speed)), speed});
  }
  std::ranges::sort(line.points, {}, &Point::x);
  return {"Taylor's line", {axis_label("tool_life"), true}, {axis_label("speed"), true}, {lives, line}};
}

Plot crater_plot(const std::vector<WearHistory>& curves) {
  Plot plot{"Crater at the end of each curve", {"Distance from the edge [mm]"}, {axis_label("crater_depth")}};
  for (const WearHistory& curve : curves) {
    Series& series = plot.series.emplace_back(Series{speed_of(curve)});
    for (const auto [x, y] : curve.crater)
      series.points.push_back({file_length.from_si(x), file_length.from_si(y)});
  }
  return plot;
}

}  // namespace

Report life_report(const ToolLife& life) {
  const Summary summary = summarise(life);
  ReportSection wear{.heading = "Wear", .plots = {wear_plot(life.curves, life.limit)}};
  if (summary.has("taylor_n") && summary.has("taylor_c")) {
    wear.plots.push_back(taylor_plot(life.curves, {summary.at("taylor_n"), summary.at("taylor_c")}));
  }
  wear.plots.push_back(crater_plot(life.curves));
  ReportTable& lives =
      wear.tables.emplace_back(ReportTable{"Lives", {"Cutting speed", "Tool life", "Ended by"}});
  for (const WearHistory& curve : life.curves) {
    lives.rows.push_back({speed_of(curve), Result("tool_life").format(curve.life()),
                          Result("life_ended_by").format(static_cast<double>(curve.ending))});
  }

  Report report{
      life.title,
      "Tool life",
      headlines(summary, {"speed", "tool_life", "life_ended_by", "taylor_n", "taylor_c", "crater_depth"}),
      summary.warnings,
      {wear}};
  report.cut = describe_cut(summary.inputs);
  if (life.taylor)
    report.answer.emplace_back("Taylor's n and C, of V T^n = C, are fitted to the simulated lives.");
  if (std::ranges::any_of(summary.inputs,
                          [](const Input& input) { return input.key.ends_with("taylor_c"); })) {
    report.answer.emplace_back(
        "The Taylor constants among the inputs are a handbook's or your own. They serve only for a "
        "hand estimate, and play no part in these lives.");
  }
  std::ranges::move(summary_sections(summary), std::back_inserter(report.sections));
  report.sections.back().paragraphs.emplace_back(
      "The forces and temperatures are those of the worn tool at the end of its life. Its wear land rubs, so "
      "they "
      "are higher than a new tool's.");
  return report;
}

}  // namespace chipheat
