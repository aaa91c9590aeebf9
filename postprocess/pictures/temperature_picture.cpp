#include "postprocess/pictures/temperature_picture.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "postprocess/files/file_units.hpp"
#include "postprocess/pictures/contours.hpp"
#include "postprocess/pictures/map_labels.hpp"
#include "postprocess/pictures/map_sheet.hpp"
#include "postprocess/pictures/ticks.hpp"
#include "postprocess/results/likely.hpp"

namespace chipheat {
namespace {

constexpr int most_isotherms = 13;

Point rake_direction(const Summary& summary) {
  return {std::sin(summary.at("rake_angle")), std::cos(summary.at("rake_angle"))};
}

/// The field of a milling tooth is that of its hottest moment, when the chip need not be at its thickest.
double in_field(const Summary& summary, Result usual, Result when_hottest) {
  return summary.get(when_hottest).value_or(summary.at(usual));
}

/// Where the shear plane meets the uncut surface [m].
Point free_surface_corner(const Summary& summary) {
  const double uncut = in_field(summary, "uncut_thickness", "hottest_uncut_thickness");
  const Point along = rake_direction(summary);
  return {(uncut * along.x - in_field(summary, "chip_thickness", "hottest_chip_thickness")) / along.y, uncut};
}

/// From the cut's metres to the sheet.
struct Projection {
  Box zone;

  [[nodiscard]] double scale() const { return map_box.size().x / zone.size().x; }
  Point operator()(Point p) const {
    return map_box.low + scale() * Point{p.x - zone.low.x, zone.high.y - p.y};
  }
};

/// The cells that reach into the map, with their points on the sheet.
Mesh visible_part(const Mesh& mesh, const Projection& project) {
  Mesh part;
  part.points.reserve(mesh.points.size());
  for (const Point point : mesh.points) part.points.push_back(project(point));
  for (std::size_t n = 0; n < mesh.cells.size(); ++n) {
    Box bounds{part.points[mesh.cells[n][0]], part.points[mesh.cells[n][0]]};
    for (const std::int32_t corner : mesh.cells[n]) bounds.take_in(part.points[corner]);
    if (!bounds.overlaps(map_box.grown(2))) continue;
    part.cells.push_back(mesh.cells[n]);
    part.region.push_back(mesh.region[n]);
  }
  return part;
}

/// Ahead of the grid and below it the work is still as it enters, so those pixels take that temperature.
/// Returns the part of the map that is work past the grid's end, of which nothing is known.
Box continue_work(Raster& raster, const Run& run, const Projection& project) {
  const std::vector<Point>& points = run.mesh.points;
  const auto inflow = std::ranges::min_element(points, {}, [](Point p) { return p.y < 0 ? p.x + p.y : 0; });
  const auto ambient =
      static_cast<float>(file_temperature.from_si(run.field.temperature[inflow - points.begin()]));
  Point end;
  for (const Point point : points) end.x = std::max(end.x, point.y < 0 ? point.x : 0);

  const auto on_raster = [&](Point p) { return Canvas::pixels_per_unit * (project(p) - map_box.low); };
  const Point shoulder = on_raster(free_surface_corner(run.summary)), last = on_raster(end);
  for (int row = 0; row < raster.height; ++row) {
    const double reach = row >= last.y ? last.x : row >= shoulder.y ? shoulder.x : 0;
    for (int column = 0; column < raster.width && column < reach; ++column) {
      Raster::Pixel& pixel = raster.pixels[row * raster.width + column];
      if (pixel.is_empty()) pixel = {ambient, Region::work};
    }
  }
  return {project(end), map_box.high};
}

/// Without the ends of the grid that lie inside the work.
std::vector<Segment> visible_outlines(const Mesh& mesh, const Raster& raster) {
  const auto is_work = [&](Point point) {
    const Point at = Canvas::pixels_per_unit * (point - map_box.low);
    const Raster::Pixel pixel = raster.at(static_cast<int>(std::clamp(at.x, 0.0, raster.width - 1.0)),
                                          static_cast<int>(std::clamp(at.y, 0.0, raster.height - 1.0)));
    return !pixel.is_empty() && pixel.region == Region::work;
  };
  std::vector<Segment> segments = outlines(mesh);
  std::erase_if(segments, [&](const Segment& segment) {
    const Point middle = 0.5 * (segment.from + segment.to), along = segment.to - segment.from;
    const Point aside = (1 / (length(along) + 1e-12)) * Point{-along.y, along.x};
    return is_work(middle + aside) && is_work(middle - aside);
  });
  return segments;
}

/// Past the contact the chip is drawn straight, but does not touch the tool.
void draw_gap(Canvas& canvas, const Summary& summary, const Projection& project) {
  const Point along = rake_direction(summary),
              start = in_field(summary, "contact_length", "hottest_contact_length") * along;
  canvas.line(std::array{project(start), project(start + length(project.zone.size()) * along)},
              {.colour = white, .width = 2});
}

double share_of(const TemperaturePicture& picture, double celsius) {
  return (celsius - picture.coldest) / (picture.hottest - picture.coldest);
}

/// Dark on the bright end of the colour map, and light elsewhere.
Colour legible_on(double share) { return share > 0.62 ? ink : white; }

void paint_map(Canvas& canvas, const TemperaturePicture& picture) {
  const Raster& raster = picture.raster;
  const Point corner = Canvas::pixels_per_unit * map_box.low;
  for (int row = 0; row < raster.height; ++row) {
    Colour* colour = &canvas.pixel_row(static_cast<int>(corner.y) + row)[static_cast<int>(corner.x)];
    for (const Raster::Pixel pixel : std::span(raster.pixels).subspan(row * raster.width, raster.width)) {
      if (!pixel.is_empty()) *colour = heat_colour(share_of(picture, pixel.value));
      ++colour;
    }
  }
}

/// "Peak 970 °C, likely 820 to 1130; mean 800 °C, likely 680 to 940"
std::string headline(const Summary& summary) {
  const auto of = [&](Result result) {
    const std::string likely = format_likely(summary, result);
    return fmt::format("{:.0f} °C{}{}", file_temperature.from_si(summary.at(result)),
                       likely.empty() ? "" : ", ", likely);
  };
  return fmt::format("Peak {}; mean {}", of("interface_peak"), of("interface_mean"));
}

std::string caption(const Summary& summary) {
  std::string text = fmt::format(
      "{}, {} {}, rake {}°", Result("speed").format(summary.at("speed")),
      summary.has("edge_length") ? "hottest section" : "uncut",
      Result("uncut_thickness").format(in_field(summary, "uncut_thickness", "hottest_uncut_thickness")),
      format_number(summary.at("rake_angle") / degree, 3));
  if (const double land = summary.get("flank_wear").value_or(0); land > 0) {
    text += ", wear land " + Result("flank_wear").format(land);
  }
  return text;
}

std::string moment_of(const Run& run) {
  if (const auto angle = run.summary.get("hottest_angle"))
    return fmt::format("The hottest moment of a turn, at {:.0f}°", *angle / degree);
  const auto last_engaged =
      std::ranges::find(run.history.rbegin(), run.history.rend(), true, &Moment::engaged);
  return last_engaged == run.history.rend() ? "Steady state"
                                            : "After " + format_quantity(last_engaged->time, Dimension::time);
}

std::string footnote(const Run& run, double spacing) {
  return fmt::format("{}; isotherms every {} K", moment_of(run), format_number(spacing));
}

/// The interface's peak, and the field's own if that is elsewhere and clearly hotter, as on a wear land.
void mark_peaks(MapLabels& labels, const Run& run, const Projection& project,
                const TemperaturePicture& picture) {
  const double peak = file_temperature.from_si(run.summary.at("interface_peak"));
  labels.mark(project(run.summary.at("peak_position") * rake_direction(run.summary)),
              fmt::format("interface peak {:.0f} °C", peak));
  if (share_of(picture, peak) > 0.98) return;
  const auto hottest = std::ranges::max_element(run.field.temperature) - run.field.temperature.begin();
  labels.mark(project(run.mesh.points[hottest]), fmt::format("hottest {:.0f} °C", picture.hottest));
}

Box in_shares(const Box& box) {
  return {{box.low.x / sheet.x, box.low.y / sheet.y}, {box.high.x / sheet.x, box.high.y / sheet.y}};
}

}  // namespace

Box cutting_zone(const Summary& summary) {
  const Point along = rake_direction(summary), outward{-along.y, along.x};
  const Point contact_end = summary.at("contact_length") * along;
  Box zone;
  for (const Point point :
       {free_surface_corner(summary), contact_end, contact_end + summary.at("chip_thickness") * outward,
        Point{summary.get("flank_wear").value_or(0), 0}}) {
    zone.take_in(point);
  }
  const double reach = std::max(zone.size().x, zone.size().y);
  zone = {zone.low - reach * Point{0.3, 0.28}, zone.high + reach * Point{0.45, 0.3}};
  const double scale = std::max(zone.size().x / map_box.size().x, zone.size().y / map_box.size().y);
  const Point spare = scale * map_box.size() - zone.size();
  // The tool has the most to show, so it gets most of what is spare.
  const Point low = zone.low - Point{0.25 * spare.x, 0.25 * spare.y};
  return {low, low + scale * map_box.size()};
}

TemperaturePicture draw_temperature(const Run& run) {
  const Projection project{cutting_zone(run.summary)};
  const Mesh mesh = visible_part(run.mesh, project);
  std::vector<double> celsius = run.field.temperature;
  for (double& temperature : celsius) temperature = file_temperature.from_si(temperature);
  const auto [coldest, hottest] = std::ranges::minmax(celsius);
  const Point pixels = Canvas::pixels_per_unit * map_box.size();
  TemperaturePicture picture{.zone = project.zone,
                             .map = in_shares(map_box),
                             .raster = rasterise(mesh, celsius, map_box.low, double{Canvas::pixels_per_unit},
                                                 static_cast<int>(pixels.x), static_cast<int>(pixels.y)),
                             .coldest = coldest,
                             .hottest = std::max(hottest, coldest + 1e-3)};
  const std::vector<double> levels = round_values(picture.coldest, picture.hottest, most_isotherms);

  const Box unknown = continue_work(picture.raster, run, project);
  const bool is_cut_short = unknown.size().x > 0;

  Canvas canvas(sheet, Canvas::Format::png);
  if (is_cut_short) canvas.fill(unknown, pale_grey);
  paint_map(canvas, picture);
  MapLabels labels(canvas, map_box, picture.raster,
                   [&](double value) { return legible_on(share_of(picture, value)); });
  mark_peaks(labels, run, project, picture);
  labels.name_region(Region::work, "work");
  labels.name_region(Region::chip, "chip");
  labels.name_region(Region::tool, "tool");
  labels.name_region(Region::coating, "coating");
  const double spacing = round_step((picture.hottest - picture.coldest) / most_isotherms);
  std::vector<std::vector<Segment>> isotherms;
  for (const double level : levels) {
    // One that runs through the cold work, within the grid's error of ambient, shows nothing.
    isotherms.push_back(share_of(picture, level) < 0.01 ? std::vector<Segment>{}
                                                        : contour(mesh, celsius, level));
    labels.name_contour(isotherms.back(), level, spacing);
  }

  const std::vector<Box> taken = labels.boxes();
  canvas.clip(map_box, taken);
  for (std::size_t n = 0; n < levels.size(); ++n) {
    canvas.lines(isotherms[n],
                 {.colour = legible_on(share_of(picture, levels[n])), .width = 0.6, .opacity = 0.7});
  }
  canvas.clip(map_box);
  canvas.lines(visible_outlines(mesh, picture.raster), {.colour = 0x8fa3ad, .width = 0.8});
  draw_gap(canvas, run.summary, project);
  canvas.unclip();
  labels.draw();

  canvas.frame(map_box, {.width = 0.75});
  draw_colour_bar(canvas, picture.coldest, picture.hottest, levels, "Temperature [°C]");
  draw_length_scale(canvas, project.scale());
  draw_heading(canvas, headline(run.summary), run.summary, caption(run.summary));
  canvas.text(footnote(run, spacing) + (is_cut_short ? "; grey is beyond the grid" : ""),
              map_box.high + Point{0, 20}, {.size = 13, .colour = grey, .anchor = 1});
  picture.png = canvas.finish();
  for (const Box& box : taken) picture.labels.push_back(in_shares(box));
  return picture;
}

}  // namespace chipheat
