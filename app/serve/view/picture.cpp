#include "app/serve/view/picture.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "postprocess/pictures/colours.hpp"
#include "postprocess/pictures/contours.hpp"
#include "postprocess/pictures/field_map.hpp"
#include "postprocess/pictures/ticks.hpp"
#include "postprocess/results/likely.hpp"

namespace chipheat::serve {
namespace {

std::string encode(const Raster& raster, const Scales& scales) {
  const auto coldest = static_cast<float>(scales.coldest);
  const auto per_degree = static_cast<float>(shades / (scales.hottest - scales.coldest));
  std::string bytes(raster.pixels.size(), 0);
  std::ranges::transform(raster.pixels, bytes.begin(), [=](Raster::Pixel pixel) {
    if (pixel.is_empty()) return '\0';
    return static_cast<char>(
        static_cast<int>(std::clamp(1 + (pixel.value - coldest) * per_degree, 1.0F, 1.0F * shades)));
  });
  return bytes;
}

void add_lines(std::string& path, std::span<const Segment> segments) {
  for (std::size_t n = 0; n < segments.size(); ++n) {
    const auto& [from, to] = segments[n];
    if (n == 0 || !segments[n].continues(segments[n - 1]))
      fmt::format_to(std::back_inserter(path), "M{:.1f} {:.1f}", from.x, from.y);
    fmt::format_to(std::back_inserter(path), "L{:.1f} {:.1f}", to.x, to.y);
  }
}

void add_polygon(std::string& path, std::initializer_list<Point> corners) {
  for (const Point& corner : corners)
    fmt::format_to(std::back_inserter(path), "{}{:.1f} {:.1f}", &corner == corners.begin() ? 'M' : 'L',
                   corner.x, corner.y);
}

/// Where chip and work go on, for whatever of them the grid does not cover.
std::string metal_path(const Summary& summary, const FieldMap& map, const Projection& project) {
  const Point corner = free_surface_corner(summary),
              far = length(project.zone.size()) * rake_direction(summary);
  const auto [low, high] = map.unknown;
  std::string path;
  add_polygon(path, {project({}), project(corner), project(corner + far), project(far)});
  if (low.x < high.x) add_polygon(path, {low, {high.x, low.y}, high, {low.x, high.y}});
  return path;
}

Json paths_json(const Run& run, const FieldMap& map, std::span<const double> values, const Scales& scales,
                const Projection& project) {
  std::string outlines, gap, on_dark, on_bright;
  add_lines(outlines, map.outlines);
  add_lines(gap, {&map.gap, 1});
  for (const double level : scales.isotherms)
    add_lines(legible_on(scales.share_of(level)) == ink ? on_bright : on_dark,
              smooth_contour(map.mesh, values, level));
  return Json()
      .set("beyond", metal_path(run.summary, map, project))
      .set("on-dark", on_dark)
      .set("on-bright", on_bright)
      .set("outlines", outlines)
      .set("gap", gap);
}

class Labels {
 public:
  Labels(const Raster& raster, const Scales& scales) : raster_(raster), scales_(scales) {}

  /// `kind` is a class of the page's style sheet.
  void add(std::string_view kind, const std::string& text, Point at) {
    const Raster::Pixel pixel = raster_.at(static_cast<int>(at.x), static_cast<int>(at.y));
    const bool is_bright = pixel.is_empty() || legible_on(scales_.share_of(pixel.value)) == ink;
    list.push(
        Json().set("kind", kind).set("text", text).set("x", at.x).set("y", at.y).set("bright", is_bright));
  }

  /// Names the isotherms that a line crosses on its way from `start` into the tool, as far as there is room.
  void add_isotherms(Point start) {
    const int room = raster_.width / 12, row = static_cast<int>(start.y);
    for (auto column = static_cast<int>(start.x) + room / 2; column < raster_.width - room / 2; ++column) {
      const float before = raster_.at(column, row).value, after = raster_.at(column + 1, row).value;
      const auto level = std::ranges::find_if(scales_.isotherms,
                                              [&](double each) { return after < each && each <= before; });
      if (level == scales_.isotherms.end()) continue;
      add("isotherm", format_number(*level, 6), {1.0 * column, start.y});
      column += room;
    }
  }

  Json list = Json::list();

 private:
  const Raster& raster_;
  const Scales& scales_;
};

Json labels_json(const Summary& summary, const Raster& raster, const Scales& scales,
                 const Projection& project) {
  const Point along = rake_direction(summary), size = project.map.size();
  const Point peak = project(summary.at("peak_position") * along);
  Labels labels(raster, scales);
  labels.add("region", "work", {0.09 * size.x, 0.88 * size.y});
  if (project.scale() * in_field(summary, "chip_thickness", "hottest_chip_thickness") > size.x / 12)
    labels.add("region", "chip",
               project(0.6 * free_surface_corner(summary) + 0.75 * contact_in_field(summary) * along));
  labels.add("region", "tool", {0.92 * size.x, 0.08 * size.y});
  labels.add_isotherms(peak);
  labels.add("peak", "", peak);
  return std::move(labels.list);
}

Json ruler_json(const Scales& scales) {
  const double width = scales.zone.size().x;
  const double metres = scales.length.to_si(round_step(scales.length.from_si(width / 10)));
  return Json()
      .set("share", metres / width)
      .set("text", format_quantity(metres, Dimension::length, scales.units));
}

}  // namespace

Picture draw_picture(const Run& run, const Scales& scales, int width) {
  const Projection project{scales.zone, {{}, {1.0 * width, std::round(width / picture_shape)}}};
  std::vector<double> values = run.field.temperature;
  for (double& temperature : values) temperature = scales.temperature.from_si(temperature);
  const FieldMap map = map_field(run, values, project);
  return {Json()
              .set("width", map.raster.width)
              .set("height", map.raster.height)
              .set("paths", paths_json(run, map, values, scales, project))
              .set("labels", labels_json(run.summary, map.raster, scales, project))
              .set("ruler", ruler_json(scales))
              .set("peak", with_degree_sign("interface peak " +
                                            format_roughly("interface_peak", run.summary.at("interface_peak"),
                                                           scales.units))),
          encode(map.raster, scales)};
}

}  // namespace chipheat::serve
