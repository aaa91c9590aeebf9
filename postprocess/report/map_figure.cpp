#include "postprocess/report/map_figure.hpp"

#include <algorithm>

#include "postprocess/pictures/contours.hpp"

namespace chipheat {
namespace {

/// The segments are sorted from the bottom up, so that the page can put the label part of the way along.
Json line_json(MapLine line) {
  std::ranges::sort(line.segments, {}, [](const Segment& segment) {
    return std::pair(rounded(segment.from.y + segment.to.y), segment.from.x);
  });
  Json ends = Json::list();
  for (const auto& [from, to] : line.segments)
    ends.push(std::vector{rounded(from.x), rounded(from.y), rounded(to.x), rounded(to.y)});
  return Json()
      .set("label", line.label)
      .set("dashed", line.is_dashed)
      .set("bound", line.is_bound)
      .set("segments", std::move(ends));
}

}  // namespace

std::vector<Segment> zero_line(std::span<const double> across, std::span<const double> up,
                               std::span<const double> values) {
  const auto width = static_cast<std::int32_t>(across.size());
  Mesh mesh;
  for (const double y : up) {
    for (const double x : across) {
      const auto here = static_cast<std::int32_t>(mesh.points.size());
      mesh.points.push_back({x, y});
      if (here % width > 0 && here >= width)
        mesh.cells.push_back({here - width - 1, here - width, here, here - 1});
    }
  }
  return contour(mesh, values, 0);
}

Json map_figure(const CutMap& map) {
  Json points = Json::list(), lines = Json::list(), colours = Json::list();
  for (const auto& [at, value, remark, is_barred] : map.cuts)
    points.push(Json(std::vector{rounded(at.x), rounded(at.y), rounded(value)}).push(remark).push(is_barred));
  for (const MapLine& line : map.lines) {
    if (!line.segments.empty()) lines.push(line_json(line));
  }
  constexpr int shades = 128;
  for (int n = 0; n < shades; ++n) colours.push(heat_colour((n + 0.5) / shades));
  return Json()
      .set("kind", "map")
      .set("title", axis_label(map.result))
      .set("unit", with_degree_sign(std::string(map.result.symbol())))
      .set("x", Json().set("label", map.x_label))
      .set("y", Json().set("label", map.y_label))
      .set("grid", map.is_grid)
      .set("points", std::move(points))
      .set("lines", std::move(lines))
      .set("best", map.best ? Json(std::vector{map.best->x, map.best->y}) : nullptr)
      .set("colours", std::move(colours));
}

}  // namespace chipheat
