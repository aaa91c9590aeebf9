#include "postprocess/pictures/temperature_picture.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "postprocess/files/file_units.hpp"
#include "postprocess/pictures/contours.hpp"
#include "postprocess/pictures/field_map.hpp"
#include "postprocess/pictures/map_labels.hpp"
#include "postprocess/pictures/map_sheet.hpp"
#include "postprocess/pictures/ticks.hpp"
#include "postprocess/results/likely.hpp"
#include "postprocess/version.hpp"

namespace chipheat {
namespace {

double share_of(const TemperaturePicture& picture, double celsius) {
  return (celsius - picture.coldest) / (picture.hottest - picture.coldest);
}

/// Returns the map's pixels. `unknown` is the part of the sheet that is work beyond the grid.
std::vector<Colour> map_pixels(const TemperaturePicture& picture, const Box& unknown) {
  const Raster& raster = picture.raster;
  const Point corner = Canvas::pixels_per_unit * (unknown.low - map_box.low);
  std::vector<Colour> colours;
  colours.reserve(raster.pixels.size());
  for (int row = 0; row < raster.height; ++row) {
    for (int column = 0; column < raster.width; ++column) {
      const Raster::Pixel pixel = raster.at(column, row);
      const Colour background = column + 1 > corner.x && row >= corner.y ? pale_grey : white;
      colours.push_back(pixel.is_empty() ? background : heat_colour(share_of(picture, pixel.value)));
    }
  }
  return colours;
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

std::string footnote(const Run& run, double spacing) {
  return fmt::format("{}; isotherms every {} K", moment_of_field(run), format_number(spacing));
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

std::string moment_of_field(const Run& run) {
  if (const auto angle = run.summary.get("hottest_angle"))
    return fmt::format("The hottest moment of a turn, at {:.0f}°", *angle / degree);
  const auto last_engaged =
      std::ranges::find(run.history.rbegin(), run.history.rend(), true, &Moment::engaged);
  return last_engaged == run.history.rend() ? "Steady state"
                                            : "After " + format_quantity(last_engaged->time, Dimension::time);
}

Box cutting_zone(const Summary& summary) {
  Box zone = heated_extent(summary);
  const double reach = std::max(zone.size().x, zone.size().y);
  zone = {zone.low - reach * Point{0.3, 0.28}, zone.high + reach * Point{0.45, 0.3}};
  const double scale = std::max(zone.size().x / map_box.size().x, zone.size().y / map_box.size().y);
  const Point spare = scale * map_box.size() - zone.size();
  // The tool has the most to show, so it gets most of what is spare.
  const Point low = zone.low - Point{0.25 * spare.x, 0.25 * spare.y};
  return {low, low + scale * map_box.size()};
}

TemperaturePicture draw_temperature(const Run& run) {
  const Projection project{cutting_zone(run.summary), map_box, Canvas::pixels_per_unit};
  std::vector<double> celsius = run.field.temperature;
  for (double& temperature : celsius) temperature = file_temperature.from_si(temperature);
  const auto [coldest, hottest] = std::ranges::minmax(celsius);
  FieldMap map = map_field(run, celsius, project);
  TemperaturePicture picture{.zone = project.zone,
                             .map = in_shares(map_box),
                             .raster = std::move(map.raster),
                             .coldest = coldest,
                             .hottest = std::max(hottest, coldest + 1e-3)};
  const std::vector<double> levels = round_values(picture.coldest, picture.hottest, most_isotherms);
  const bool is_cut_short = map.unknown.size().x > 0;

  Canvas png(sheet, Canvas::Format::png), svg(sheet, Canvas::Format::svg);
  MapLabels labels(png, map_box, picture.raster,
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
                                                        : smooth_contour(map.mesh, celsius, level));
    labels.name_contour(isotherms.back(), level, spacing);
  }

  const std::vector<Box> taken = labels.boxes();
  const std::vector<Colour> pixels = map_pixels(picture, map.unknown);
  const auto draw_on = [&](Canvas& canvas) {
    canvas.image(map_box, pixels, picture.raster.width);
    canvas.clip(map_box, taken);
    for (std::size_t n = 0; n < levels.size(); ++n) {
      canvas.lines(isotherms[n],
                   {.colour = legible_on(share_of(picture, levels[n])), .width = 0.6, .opacity = 0.7});
    }
    canvas.clip(map_box);
    canvas.lines(map.outlines, {.colour = 0x8fa3ad, .width = 0.8});
    canvas.line(std::array{map.gap.from, map.gap.to}, {.colour = white, .width = 2});
    canvas.unclip();
    labels.draw(canvas);

    canvas.frame(map_box, {.width = 0.75});
    draw_colour_bar(canvas, picture.coldest, picture.hottest, levels, "Temperature [°C]");
    draw_length_scale(canvas, project.scale());
    draw_heading(canvas, headline(run.summary), run.summary, caption(run.summary));
    canvas.text(footnote(run, spacing) + (is_cut_short ? "; grey is beyond the grid" : ""),
                map_box.high + Point{0, 20}, {.size = 13, .colour = grey, .anchor = 1});
    return canvas.finish();
  };
  picture.png = draw_on(png);
  picture.svg = draw_on(svg);
  picture.svg.insert(picture.svg.find("<svg"), fmt::format("<!-- Written by {} -->\n", program_stamp()));
  for (const Box& box : taken) picture.labels.push_back(in_shares(box));
  return picture;
}

}  // namespace chipheat
