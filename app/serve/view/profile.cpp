#include "app/serve/view/profile.hpp"

#include "app/serve/view/line_plot.hpp"
#include "postprocess/pictures/cubic.hpp"
#include "postprocess/pictures/field_map.hpp"

namespace chipheat::serve {
namespace {

/// Returns a smooth curve through the nodes of the rake face, which lie far apart beyond the contact.
std::vector<Point> rake_face_of(const Run& run) {
  constexpr int steps = 4;
  const Profile& rake = run.profiles.rake;
  const auto node = [&](std::ptrdiff_t n) {
    return n >= 0 && n < std::ssize(rake.distance)
               ? std::optional(Point{rake.distance[n], rake.temperature[n]})
               : std::nullopt;
  };
  std::vector<Point> points{*node(0)};
  for (std::ptrdiff_t n = 1; node(n); ++n) {
    const MonotoneCubic piece(node(n - 2), *node(n - 1), *node(n), node(n + 1));
    for (int step = 1; step <= steps; ++step) points.push_back(piece.at(1.0 * step / steps));
  }
  return points;
}

}  // namespace

Json profile_json(Shown cuts, const Scales& scales) {
  const Summary& live = cuts.front()->run.summary;
  // The contact is shorter than the picture is high. A curve needs room above the colour bar's top.
  double top = std::max(scales.temperature.to_si(1.25 * scales.hottest), 1.04 * live.get("cook").value_or(0));
  for (const auto& cut : cuts) top = std::max(top, 1.04 * cut->run.summary.at("interface_peak"));
  LinePlot plot(
      {"Distance from the edge", Dimension::length, 0, 1.1 * scales.zone.size().y},
      {"Temperature", Dimension::temperature, scales.temperature.to_si(std::min(scales.coldest, 0.0)), top},
      scales.units);
  const auto add_over_contact = [&](std::string_view name, std::string_view kind, Result result) {
    if (const auto level = live.get(result))
      plot.add_line(name, kind, std::array{Point{0, *level}, Point{contact_in_field(live), *level}});
  };
  plot.add_line("Rake face", "live", rake_face_of(cuts.front()->run));
  add_over_contact("Mean", "mean", "interface_mean");
  add_over_contact("Cook", "estimate", "cook");
  if (cuts.size() > 1) plot.add_line("Pinned", "pinned", rake_face_of(cuts.back()->run));
  return plot.json();
}

}  // namespace chipheat::serve
