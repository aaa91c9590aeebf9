#include <fmt/core.h>

#include <cmath>

#include "cases/validation/topics.hpp"
#include "cases/workflows/fit/laws.hpp"
#include "cases/workflows/life/life.hpp"
#include "cases/workflows/search/calibrate.hpp"

namespace chipheat {
namespace {

/// The positions of the two speeds that Usui's constants are fitted to.
using TwoSpeeds = std::pair<std::size_t, std::size_t>;

ToolLife calibrated_on(const Case& given, const SpeedSeries& lives, TwoSpeeds pair) {
  const CsvTable table(
      fmt::format("cut.speed [m/s],tool_life [s]\n{},{}\n{},{}\n", lives.speeds[pair.first],
                  lives.values[pair.first], lives.speeds[pair.second], lives.values[pair.second]),
      "lecture_wear.csv");
  const Calibration calibration = calibrate(given, table, read_case_columns(table, Prefer::results),
                                            {&key_named("wear.usui_a"), &key_named("wear.usui_b")});
  return predict_life(calibration.calibrated, lives.speeds);
}

Plot wear_plot(const WearCurves& measured, const ToolLife& predicted) {
  Plot plot{"Measured wear, and ours up to the limit", {"Time [min]"}, {"Flank wear [mm]"}};
  const auto point = [](const auto& at) {
    return Point{from_si(at.time, "min"), from_si(at.flank_wear, "mm")};
  };
  for (std::size_t i = 0; i < measured.curves.size(); ++i) {
    Series readings{format_quantity(measured.curves[i].speed, Dimension::speed), {}, Stroke::markers, i};
    Series ours{"", {}, Stroke::line, i};
    for (const WearPoint& reading : measured.curves[i].points) readings.points.push_back(point(reading));
    for (const WearStage& stage : predicted.curves[i].stages) ours.points.push_back(point(stage));
    plot.series.insert(plot.series.end(), {readings, ours});
  }
  return plot;
}

}  // namespace

void compare_tool_life(const Bench& bench, Topic& topic) {
  const Case given = with(validation_case("lecture_life.toml"), bench.settings);
  const WearCurves measured = read_wear_curves(validation_table("lecture_wear.csv"));
  const SpeedSeries lives = lives_at(measured, 0.4e-3);
  const auto speed = [&](std::size_t i) { return from_si(lives.speeds[i], "m/min"); };

  constexpr TwoSpeeds outermost{0, 3};
  for (const TwoSpeeds& pair : {outermost, TwoSpeeds{0, 1}, TwoSpeeds{1, 2}}) {
    std::optional<ToolLife> predicted;
    try {
      predicted = calibrated_on(given, lives, pair);
    } catch (const NoSolution& error) {
      topic.paragraphs.emplace_back(error.what());
    }
    for (std::size_t i = 0; i < lives.speeds.size(); ++i) {
      if (i == pair.first || i == pair.second) continue;
      const double life = from_si(lives.values[i], "min");
      topic.comparisons.push_back(
          {fmt::format("fitted at {:.0f} and {:.0f} m/min", speed(pair.first), speed(pair.second)),
           fmt::format("Life at {:.0f} m/min [min]", speed(i)), life,
           predicted ? from_si(predicted->curves[i].life(), "min") : std::nan(""), within_percent(30, life)});
    }
    if (predicted && pair == outermost) topic.plots = {wear_plot(measured, *predicted)};
  }
}

}  // namespace chipheat
