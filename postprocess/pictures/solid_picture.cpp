#include "postprocess/pictures/solid_picture.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "postprocess/files/file_units.hpp"
#include "postprocess/pictures/contours.hpp"
#include "postprocess/pictures/map_labels.hpp"
#include "postprocess/pictures/map_sheet.hpp"
#include "postprocess/pictures/temperature_picture.hpp"
#include "postprocess/pictures/ticks.hpp"
#include "postprocess/transformed.hpp"

namespace chipheat {
namespace {

constexpr Box axes_box{{62, map_box.low.y}, map_box.high};
constexpr Colour outline_colour = 0x8fa3ad;

/// The ends of the colour bar [degC].
struct Scale {
  double coldest = HUGE_VAL, hottest = -HUGE_VAL;

  [[nodiscard]] double share_of(double celsius) const { return (celsius - coldest) / (hottest - coldest); }
};

Scale scale_of(const Raster& raster) {
  Scale scale;
  for (const Raster::Pixel pixel : raster.pixels) {
    if (pixel.is_empty()) continue;
    scale = {std::min<double>(scale.coldest, pixel.value), std::max<double>(scale.hottest, pixel.value)};
  }
  if (scale.coldest > scale.hottest) return {0, 1};
  return {scale.coldest, std::max(scale.hottest, scale.coldest + 1)};
}

/// Returns what the picture shows, in the shape of its axes: the insert, and the probes near it [m].
Box zone_of(const Run& run, Viewpoint viewpoint) {
  Box zone = insert_extent(run.solid->mesh, viewpoint);
  const double reach = std::max({zone.size().x, zone.size().y, 1e-4});
  const Box near = zone.grown(reach);
  for (const ProbeRecord& probe : run.probes) {
    if (probe.at && near.contains(seen_from(viewpoint, *probe.at)))
      zone.take_in(seen_from(viewpoint, *probe.at));
  }
  zone = zone.grown(0.1 * reach);
  const Point shape = axes_box.size();
  const Point size = std::max(zone.size().x / shape.x, zone.size().y / shape.y) * shape;
  // From the side there is only air above the rake face, so most of the spare height goes to the shank.
  const double share_below = viewpoint == Viewpoint::beside ? 0.8 : 0.5;
  const Point spare = size - zone.size(), low = zone.low - Point{spare.x / 2, share_below * spare.y};
  return {low, low + size};
}

/// Whether two pixels show the same body, or both show none.
bool are_alike(const SolidView& view, int one, int other) {
  return view.raster.pixels[one].is_empty() == view.raster.pixels[other].is_empty() &&
         view.body[one] == view.body[other];
}

/// Paints the temperatures, with a line around each body.
void paint(Canvas& canvas, const SolidView& view, const Scale& scale) {
  const Raster& raster = view.raster;
  const Point corner = Canvas::pixels_per_unit * axes_box.low;
  constexpr int line = 2;  // The width of an outline, in pixels.
  for (int row = 0; row < raster.height; ++row) {
    const std::span<Colour> colours =
        canvas.pixel_row(static_cast<int>(corner.y) + row).subspan(static_cast<int>(corner.x));
    for (int column = 0; column < raster.width; ++column) {
      const int pixel = row * raster.width + column;
      if ((column >= line && !are_alike(view, pixel, pixel - line)) ||
          (row >= line && !are_alike(view, pixel, pixel - line * raster.width))) {
        colours[column] = outline_colour;
      } else if (!raster.pixels[pixel].is_empty()) {
        colours[column] = heat_colour(scale.share_of(raster.pixels[pixel].value));
      }
    }
  }
}

/// A coarse grid of a view's pixels, on the sheet, in which to trace isotherms.
struct Samples {
  Mesh mesh;  ///< It has only the cells that lie within one body, as the temperature jumps at a joint.
  std::vector<double> values;
};

Samples samples_of(const SolidView& view) {
  constexpr int stride = 4;
  const Raster& raster = view.raster;
  const int columns = raster.width / stride, rows = raster.height / stride;
  const auto pixel_of = [&](int point) {
    return stride * (point / columns * raster.width + point % columns);
  };
  Samples samples;
  for (int point = 0; point < columns * rows; ++point) {
    const int column = point % columns, row = point / columns;
    samples.mesh.points.push_back(axes_box.low + 1.0 / Canvas::pixels_per_unit *
                                                     Point{stride * column + 0.5, stride * row + 0.5});
    samples.values.push_back(raster.pixels[pixel_of(point)].value);
    if (column == 0 || row == 0 || std::isnan(samples.values.back())) continue;
    const std::array cell{point - columns - 1, point - columns, point, point - 1};
    if (std::ranges::all_of(cell,
                            [&](int other) { return are_alike(view, pixel_of(point), pixel_of(other)); }))
      samples.mesh.cells.push_back(cell);
  }
  return samples;
}

void draw_axes(Canvas& canvas, const Projection& project, Viewpoint viewpoint) {
  const bool is_above = viewpoint == Viewpoint::above;
  const auto ticks = [&](double Point::*axis) {
    return round_values(file_length.from_si(project.zone.low.*axis),
                        file_length.from_si(project.zone.high.*axis), 10);
  };
  for (const double tick : ticks(&Point::x)) {
    const Point at{project({file_length.to_si(tick), 0}).x, axes_box.high.y};
    canvas.line(std::array{at, at + Point{0, 4}}, {});
    canvas.text(format_number((is_above ? tick : -tick) + 0.0), at + Point{0, 13}, {.size = 13});
  }
  for (const double tick : ticks(&Point::y)) {
    const Point at{axes_box.low.x, project({0, file_length.to_si(tick)}).y};
    canvas.line(std::array{at, at - Point{4, 0}}, {});
    canvas.text(format_number(tick + 0.0), at - Point{7, 0}, {.size = 13, .anchor = 1});
  }
  canvas.frame(axes_box, {.width = 0.75});
  const std::string y_label = "y, from the main cutting edge [mm]";
  canvas.text(is_above ? "x, along the main cutting edge [mm]" : y_label, {axes_box.centre().x, sheet.y - 11},
              {});
  canvas.text(is_above ? y_label : "z, above the rake face [mm]", {18, axes_box.centre().y},
              {.upright = true});
}

void mark_probes(MapLabels& labels, const Run& run, Viewpoint viewpoint, const Projection& project) {
  for (const ProbeRecord& probe : run.probes) {
    if (!probe.at) continue;
    labels.mark(
        project(seen_from(viewpoint, *probe.at)),
        fmt::format("probe {}: {:.0f} °C", probe.index + 1, file_temperature.from_si(probe.temperature)));
  }
}

}  // namespace

std::string draw_solid(const Run& run, Viewpoint viewpoint) {
  const Projection project{zone_of(run, viewpoint), axes_box, Canvas::pixels_per_unit};
  const std::vector<double> celsius =
      transformed(run.solid->temperature, [](double kelvin) { return file_temperature.from_si(kelvin); });
  const SolidView view = view_solid(run.solid->mesh, celsius, viewpoint, project);
  const Scale scale = scale_of(view.raster);
  const std::vector<double> levels = round_values(scale.coldest, scale.hottest, most_isotherms);
  const double spacing = round_step((scale.hottest - scale.coldest) / most_isotherms);

  Canvas canvas(sheet, Canvas::Format::png);
  paint(canvas, view, scale);
  MapLabels labels(canvas, axes_box, view.raster,
                   [&](double value) { return legible_on(scale.share_of(value)); });
  mark_probes(labels, run, viewpoint, project);
  const bool has_marks = !labels.boxes().empty();
  const Samples samples = samples_of(view);
  std::vector<std::vector<Segment>> isotherms;
  for (const double level : levels)
    labels.name_contour(isotherms.emplace_back(smooth_contour(samples.mesh, samples.values, level)), level,
                        spacing);
  canvas.clip(axes_box, labels.boxes());
  for (std::size_t n = 0; n < levels.size(); ++n)
    canvas.lines(isotherms[n],
                 {.colour = legible_on(scale.share_of(levels[n])), .width = 0.6, .opacity = 0.7});
  canvas.unclip();
  labels.draw(canvas);

  draw_axes(canvas, project, viewpoint);
  draw_colour_bar(canvas, scale.coldest, scale.hottest, levels, "Temperature of the surface [°C]");
  draw_heading(canvas,
               fmt::format("{}: up to {:.0f} °C",
                           viewpoint == Viewpoint::above ? "The rake face from above"
                                                         : "The tool's side, seen along the edge",
                           scale.hottest),
               run.summary,
               fmt::format("{}. {}; isotherms every {} K{}", Result("speed").format(run.summary.at("speed")),
                           moment_of_field(run), format_number(spacing),
                           has_marks ? "; probes are seen through the metal" : ""));
  return canvas.finish();
}

}  // namespace chipheat
