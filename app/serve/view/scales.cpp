#include "app/serve/view/scales.hpp"

#include <algorithm>
#include <cmath>

#include "postprocess/pictures/colours.hpp"
#include "postprocess/pictures/field_map.hpp"
#include "postprocess/pictures/ticks.hpp"

namespace chipheat::serve {
namespace {

/// Where the cutting edge stays, in shares of the picture from its bottom left.
constexpr Point edge{0.42, 0.2};

/// The least width of a picture that holds the cut with a margin [m].
double width_needed(const Summary& summary) {
  constexpr double margin = 0.06;
  const Box extent = heated_extent(summary);
  return std::max({-extent.low.x / (edge.x - margin), extent.high.x / (1 - edge.x - 3 * margin),
                   picture_shape * extent.high.y / (1 - edge.y - margin)});
}

/// That of the start, with room for a slower cut's thicker chip. It gives way only where the cut would leave
/// the picture, or get lost in it.
double width_shown(const ChosenCut& cut) {
  const double needed = width_needed(cut.run.summary);
  return std::clamp(1.25 * width_needed(cut.start->summary), needed, 1.6 * needed);
}

/// A little above the start's peak, but not past melting [K]. The peak lies in a very thin layer, so more
/// room would only dim the rest, and a faster cut that passes the top loses little.
double hottest_expected(const Start& start) {
  const double ambient = *start.given.number(&Conditions::ambient), peak = start.summary.at("interface_peak");
  const double expected = ambient + 1.1 * (peak - ambient);
  return std::max(peak, std::min(expected, start.melting_point.value_or(expected)));
}

}  // namespace

Scales make_scales(Shown cuts, UnitSystem units) {
  double width = 0, coldest = INFINITY, hottest = 0;
  for (const auto& cut : cuts) {
    width = std::max(width, width_shown(*cut));
    coldest = std::min(coldest, *cut->given.number(&Conditions::ambient));
    hottest = std::max(hottest, hottest_expected(*cut->start));
  }
  const Point size{width, width / picture_shape}, low{-edge.x * size.x, -edge.y * size.y};
  Scales scales{.units = units,
                .temperature = Result("interface_peak").unit(units),
                .length = Result("contact_length").unit(units),
                .zone = {low, low + size}};

  constexpr int most_isotherms = 16;
  constexpr double least_span = 20;  // for a cut that hardly warms
  scales.coldest = scales.temperature.from_si(coldest);
  const double span = std::max(scales.temperature.from_si(hottest) - scales.coldest, least_span);
  const double step = round_step(span / most_isotherms), last = std::ceil((scales.coldest + span) / step);
  scales.hottest = step * last;
  // One that runs through the cold work, within the grid's error of ambient, would show nothing.
  for (auto n = static_cast<int>(std::ceil(scales.coldest / step + 0.25)); n <= last; ++n)
    scales.isotherms.push_back(step * n);
  return scales;
}

Json colours_json(const Scales& scales) {
  std::vector<Colour> colours;
  for (int n = 0; n < shades; ++n) colours.push_back(heat_colour((n + 0.5) / shades));
  return Json()
      .set("coldest", scales.coldest)
      .set("hottest", scales.hottest)
      .set("ticks", scales.isotherms)
      .set("unit", with_degree_sign(std::string(usual_unit(Dimension::temperature, scales.units))))
      .set("shades", colours);
}

}  // namespace chipheat::serve
