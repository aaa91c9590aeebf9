#include "app/serve/view/lecture_views.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/serve/view/line_plot.hpp"
#include "models/base/fits.hpp"
#include "postprocess/pictures/box.hpp"
#include "postprocess/pictures/merchant_drawing.hpp"
#include "postprocess/transformed.hpp"

namespace chipheat::serve {
namespace {

Json circle_json(const Summary& summary, UnitSystem units) {
  MerchantSketch sketch = merchant_sketch(summary, units);
  for (const auto& [symbol, result] : {std::pair{"γ", Result("shear_strain")},
                                       {"U", Result("specific_energy")},
                                       {"P", Result("cutting_power")},
                                       {"Pg", Result("gross_power")}}) {
    if (summary.has(result))
      sketch.values.push_back(
          {symbol, std::string(result.row().label), result.format(summary.at(result), units)});
  }
  const auto value_json = [](const SketchedValue& value) {
    return Json()
        .set("symbol", value.symbol)
        .set("name", value.name)
        .set("text", value.text)
        .set("colour", value.colour);
  };
  return Json()
      .set("svg", sketch.svg)
      .set("values", transformed(sketch.values, value_json))
      .set("remark", sketch.remark);
}

Json heat_json(const Summary& summary, UnitSystem units) {
  Json shares = Json::list();
  for (const Result result : std::to_array<Result>(
           {"heat_to_chip", "heat_to_work", "heat_to_tool", "heat_to_coolant", "heat_stored"})) {
    constexpr double least_shown = 0.0005;
    if (const auto share = summary.get(result); std::abs(share.value_or(0)) >= least_shown)
      shares.push(Json()
                      .set("label", result.row().label)
                      .set("share", *share)
                      .set("text", fmt::format("{:.1f} %", 100 * *share)));
  }
  const Result generated = "heat_generated";
  return Json()
      .set("shares", std::move(shares))
      .set("remark",
           summary.has("hottest_angle")
               ? "At the tooth's hottest moment."
               : fmt::format("The cut makes {} of heat.", generated.format(summary.at(generated), units)));
}

/// Adds Trigger's law T = K V^m, fitted to `points` in the units that are shown. Returns the law as text.
std::string add_triggers_fit(LinePlot& plot, const std::vector<Point>& points, UnitSystem units) {
  const Result speed = "speed", temperature = "interface_mean";
  const auto speeds = transformed(points, [&](Point point) { return speed.unit(units).from_si(point.x); });
  const auto fit = fit_power_law(
      speeds, transformed(points, [&](Point point) { return temperature.unit(units).from_si(point.y); }));
  if (!fit) return "";
  const double k = fit->coefficient.value, m = fit->exponent.value;
  plot.add_line(
      "Trigger's fit", "fit", transformed(speeds, [&](double shown) {
        return Point{speed.unit(units).to_si(shown), temperature.unit(units).to_si(k * std::pow(shown, m))};
      }));
  return with_degree_sign(fmt::format("T = {} V^{:.2f}, in {} and {}", format_number(k, 3), m,
                                      temperature.symbol(units), speed.symbol(units)));
}

Json speed_json(const ChosenCut& cut, const SpeedCurves& curves, UnitSystem units) {
  const Summary& summary = cut.run.summary;
  const auto steady = summary.get("steady_interface_mean");
  const Point present{summary.at("speed"), steady.value_or(summary.at("interface_mean"))};
  const std::vector<Point> measured =
      cut.is_on_measured_curve ? cut.start->opening().measured : std::vector<Point>{};
  Box extent{present, present};
  for (const auto* points : {&curves.field, &curves.cook, &measured}) {
    for (const Point point : *points) extent.take_in(point);
  }
  const double margin = 0.08 * extent.size().y + 10;  // [K]
  LinePlot plot({"Cutting speed", Dimension::speed, 0, 1.05 * extent.high.x},
                {"Interface mean", Dimension::temperature, extent.low.y - margin, extent.high.y + margin},
                units);
  const std::string law = add_triggers_fit(plot, measured.empty() ? curves.field : measured, units);
  plot.add_line("chipheat", "live", curves.field);
  plot.add_line("Cook", "estimate", curves.cook);
  plot.add_dots("Measured", "measured", measured);
  plot.add_dots("This cut", "present", {&present, 1});

  std::string remark = law.empty()
                           ? "A measured power holds at one speed only."
                           : fmt::format("Trigger's law, fitted to {}: {}.",
                                         measured.empty() ? "chipheat's curve" : "the measurements", law);
  if (steady) remark += " The curves are of a tooth that never leaves the cut.";
  return plot.json().set("remark", remark);
}

}  // namespace

Json lecture_json(const ChosenCut& cut, const SpeedCurves& curves, UnitSystem units) {
  return Json()
      .set("circle", circle_json(cut.run.summary, units))
      .set("heat", heat_json(cut.run.summary, units))
      .set("speed", speed_json(cut, curves, units));
}

}  // namespace chipheat::serve
