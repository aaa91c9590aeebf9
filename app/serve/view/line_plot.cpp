#include "app/serve/view/line_plot.hpp"

#include <fmt/format.h>

#include "postprocess/pictures/ticks.hpp"

namespace chipheat::serve {
namespace {

double share_along(const LinePlot::Side& side, double value) {
  return (value - side.least) / (side.most - side.least);
}

Json side_json(const LinePlot::Side& side, int most_ticks, UnitSystem units) {
  const std::string_view symbol = usual_unit(side.dimension, units);
  const Unit unit = find_unit(symbol, side.dimension).value();
  Json ticks = Json::list();
  for (const double value : round_values(unit.from_si(side.least), unit.from_si(side.most), most_ticks))
    ticks.push(Json().set("at", share_along(side, unit.to_si(value))).set("text", format_number(value, 6)));
  return Json()
      .set("label", with_degree_sign(fmt::format("{} [{}]", side.label, symbol)))
      .set("ticks", std::move(ticks));
}

}  // namespace

Json LinePlot::series(std::string_view name, std::string_view kind, std::span<const Point> points) const {
  std::string shares;
  for (const auto [x, y] : points)
    fmt::format_to(std::back_inserter(shares), "{:.4f},{:.4f} ", share_along(x_, x), share_along(y_, y));
  return Json().set("name", name).set("kind", kind).set("points", shares);
}

void LinePlot::add_line(std::string_view name, std::string_view kind, std::span<const Point> points) {
  if (!points.empty()) lines_.push(series(name, kind, points));
}

void LinePlot::add_dots(std::string_view name, std::string_view kind, std::span<const Point> points) {
  if (!points.empty()) dots_.push(series(name, kind, points));
}

Json LinePlot::json() const {
  return Json()
      .set("x", side_json(x_, 6, units_))
      .set("y", side_json(y_, 9, units_))
      .set("lines", lines_)
      .set("dots", dots_);
}

}  // namespace chipheat::serve
