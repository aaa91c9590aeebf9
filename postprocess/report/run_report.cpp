#include "postprocess/report/run_report.hpp"

#include <algorithm>
#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/transform_width.hpp>

#include "postprocess/files/file_units.hpp"
#include "postprocess/pictures/merchant_drawing.hpp"
#include "postprocess/report/time_sections.hpp"
#include "postprocess/results/by_process.hpp"
#include "postprocess/results/likely.hpp"
#include "postprocess/transformed.hpp"

namespace chipheat {
namespace {

std::string base64(const std::string& bytes) {
  namespace it = boost::archive::iterators;
  using Letters = it::base64_from_binary<it::transform_width<const char*, 6, 8>>;
  std::string text(Letters(bytes.data()), Letters(bytes.data() + bytes.size()));
  return text.append((3 - bytes.size() % 3) % 3, '=');
}

Json picture_figure(const std::string& png, const char* description) {
  return Json().set("kind", "picture").set("png", base64(png)).set("alt", description);
}

Json corners(const Box& box, const Unit& unit = {}) {
  std::vector values{box.low.x, box.low.y, box.high.x, box.high.y};
  for (double& value : values) value = rounded(unit.from_si(value));
  return values;
}

/// For the read-out under the pointer, every third pixel of the map in two bytes: its region in the top two
/// bits, and in the rest its place on the colour bar counted from 1. Zero is no material.
Json temperature_figure(const TemperaturePicture& picture) {
  constexpr int stride = 3, steps = (1 << 14) - 2;
  const Raster& raster = picture.raster;
  const int columns = raster.width / stride, rows = raster.height / stride;
  std::string bytes;
  for (int n = 0; n < columns * rows; ++n) {
    const auto pixel = raster.at((2 * (n % columns) + 1) * raster.width / (2 * columns),
                                 (2 * (n / columns) + 1) * raster.height / (2 * rows));
    const double share = (pixel.value - picture.coldest) / (picture.hottest - picture.coldest);
    const int region = static_cast<int>(std::min(pixel.region, Region::coating));
    const long code =
        pixel.is_empty() ? 0 : region << 14 | (1 + std::lround(std::clamp(share, 0.0, 1.0) * steps));
    bytes += {static_cast<char>(code >> 8), static_cast<char>(code)};
  }
  return Json()
      .set("kind", "temperature")
      .set("png", base64(picture.png))
      .set("map", corners(picture.map))
      .set("zone", corners(picture.zone, file_length))
      .set("coldest", picture.coldest)
      .set("step", (picture.hottest - picture.coldest) / steps)
      .set("columns", columns)
      .set("rows", rows)
      .set("pixels", base64(bytes));
}

/// As far as `reach` [m], and one point more.
Series profile_series(const std::string& name, const Profile& profile, double reach) {
  Series series{name};
  for (std::size_t i = 0; i < profile.distance.size() && (i == 0 || profile.distance[i - 1] < reach); ++i) {
    series.points.push_back(
        {file_length.from_si(profile.distance[i]), file_temperature.from_si(profile.temperature[i])});
  }
  return series;
}

/// Chip and tool differ only across a contact resistance.
std::vector<Series> rake_series(const Profiles& profiles, double reach) {
  const std::vector<double>& chip = profiles.chip.temperature;
  if (std::ranges::mismatch(chip, profiles.rake.temperature).in1 == chip.end()) {
    return {profile_series("", profiles.rake, reach)};
  }
  return {profile_series("Tool", profiles.rake, reach),
          profile_series("Chip's underside", profiles.chip, reach)};
}

ReportSection edge_section(const Run& run, const std::string& png) {
  Series peak{"Interface peak"}, mean{"Interface mean"}, thickness;
  double along = 0;
  for (const HeatedSlice& slice : run.edge) {
    const double x = file_length.from_si(along + slice.length / 2);
    peak.points.push_back({x, file_temperature.from_si(slice.interface_peak)});
    mean.points.push_back({x, file_temperature.from_si(slice.interface_mean)});
    thickness.points.push_back({x, file_length.from_si(slice.thickness)});
    along += slice.length;
  }
  const PlotAxis x{"Along the edge, from the machined surface [mm]"};
  return {
      .heading = "Along the edge",
      .paragraphs = {std::string("All other temperatures in this report are those of the hottest section") +
                     (run.solid || !run.probes.empty() ? ", except those of a solid tool and of probes."
                                                       : ".")},
      .figures = {picture_figure(png, "Cross-section of the chip")},
      .plots = {{"Temperature", x, {"Temperature [°C]"}, {mean, peak}},
                {"Uncut thickness", x, {axis_label("uncut_thickness")}, {thickness}}}};
}

ReportSection solid_section(const RunPictures& pictures) {
  return {
      .heading = "The solid tool",
      .paragraphs = {"The pictures show the surface of insert, shim and shank, without chip and work. Each "
                     "has its own colour scale."},
      .figures = {picture_figure(pictures.rake_face, "The rake face from above"),
                  picture_figure(pictures.side_face, "The tool's side, seen along the cutting edge")}};
}

ReportSection profiles_section(const Run& run) {
  const double reach =
      2.5 * std::max(run.summary.at("contact_length"), run.summary.get("flank_wear").value_or(0));
  const double depth = 2 * run.summary.get("heated_depth").value_or(reach);
  const PlotAxis from_edge{"Distance from the edge [mm]"}, temperature{"Temperature [°C]"};
  std::vector<std::string> remarks;
  if (run.summary.has("hottest_angle")) {
    remarks.emplace_back(
        "These profiles are of the moment when the interface is hottest. The flank can be hottest at "
        "another moment, so its peak among the results may lie above this curve.");
  }
  return {.heading = "Profiles",
          .paragraphs = remarks,
          .plots = {{"Rake face", from_edge, temperature, rake_series(run.profiles, reach)},
                    {"Flank", from_edge, temperature, {profile_series("", run.profiles.flank, reach)}},
                    {"Highest temperature below the machined surface",
                     {"Depth [mm]"},
                     temperature,
                     {profile_series("", run.profiles.subsurface, depth)}}}};
}

Json heat_figure(const Summary& summary) {
  std::vector<Bar> bars;
  for (const Result result : std::to_array<Result>(
           {"heat_to_chip", "heat_to_work", "heat_to_tool", "heat_to_coolant", "heat_stored"})) {
    constexpr double least_shown = 0.0005;
    if (std::abs(summary.get(result).value_or(0)) >= least_shown)
      bars.push_back({std::string(result.row().label), 100 * summary.at(result), 1});
  }
  return bar_figure(
      summary.has("hottest_angle") ? "Where the heat goes, at the hottest moment" : "Where the heat goes",
      "Share of the heat generated [%]", bars);
}

Json estimates_figure(const Summary& summary) {
  std::vector<Bar> bars;
  for (const Result result : std::to_array<Result>(
           {"interface_mean", "cook", "loewen_shaw", "oxley_interface", "interface_peak", "boothroyd",
            "shear_zone_exit", "loewen_shaw_shear_plane", "boothroyd_shear_plane"})) {
    const auto value = summary.in_named_unit(result);
    const bool simulated = result.row().group == ResultGroup::field;
    if (value) bars.push_back({std::string(result.row().label), *value, simulated ? 0 : palette.size() - 1});
  }
  return bar_figure("chipheat's results (blue) beside the classical estimates", "Temperature [°C]", bars);
}

Json circle_figure(const Summary& summary) {
  const MerchantSketch sketch = merchant_sketch(summary, UnitSystem::si);
  const auto cells = [](const SketchedValue& value) {
    return std::vector{value.symbol, value.name, value.text, value.colour};
  };
  return Json()
      .set("kind", "circle")
      .set("title", "Merchant's circle: the forces on the chip")
      .set("svg", sketch.svg)
      .set("remark", sketch.remark)
      .set("values", transformed(sketch.values, cells));
}

std::string on_the_two_forces(const Summary& summary) {
  const Result force = "cutting_force";
  return "The peak force is the most that the whole cutter bears in a turn. The cutting force of " +
         format_roughly(force, summary.at(force)) +
         ", further down, is that of one straight tooth at its thickest chip. A helix spreads that load over "
         "the turn, and "
         "teeth that cut at once add up.";
}

}  // namespace

Report run_report(const Run& run, const RunPictures& pictures) {
  const Summary& summary = run.summary;
  Report report{
      run.title, "Temperature field of one cut",
      headlines(summary, {"interface_peak", "interface_mean", headline_force(summary.process), "cycle_swing",
                          "tool_life", "life_ended_by", "cutting_power", "roughness_ra", "cost_per_part"}),
      summary.warnings};
  report.cut = describe_cut(summary.inputs);
  if (summary.has("peak_force")) report.answer.push_back(on_the_two_forces(summary));
  if (pictures.temperature)
    report.sections.push_back(
        {.heading = "Temperature", .figures = {temperature_figure(*pictures.temperature)}});
  if (!run.edge.empty()) report.sections.push_back(edge_section(run, pictures.edge));
  if (!pictures.rake_face.empty()) report.sections.push_back(solid_section(pictures));
  if (ReportSection probes = probes_section(run); !probes.plots.empty())
    report.sections.push_back(std::move(probes));
  if (!run.history.empty())
    report.sections.push_back(summary.process == Milling::name ? turn_section(run) : history_section(run));
  report.sections.push_back(profiles_section(run));
  report.sections.push_back(
      {.heading = "Heat and forces",
       .figures = {estimates_figure(summary), heat_figure(summary), circle_figure(summary)}});
  std::ranges::move(summary_sections(summary), std::back_inserter(report.sections));
  return report;
}

}  // namespace chipheat
