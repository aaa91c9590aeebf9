#include "postprocess/pictures/merchant_drawing.hpp"

#include <fmt/core.h>

#include <cmath>

#include "models/base/cut.hpp"
#include "models/base/point.hpp"
#include "postprocess/version.hpp"

// The drawing's own coordinates have their origin at the cutting edge, with y upward. The work moves along
// +x.
namespace chipheat {
namespace {

using Text = std::string_view;

// Sizes in pixels.
constexpr double diameter = 400, shear_plane = 170, chip_length = 250, tool_size = 230;
constexpr double left = -450, right = 260, top = 330, bottom = -420, legend_width = 370;

constexpr Text black = "#222222", blue = "#0072b2", orange = "#d55e00", green = "#009e73";

Point towards(double angle) { return {std::cos(angle), std::sin(angle)}; }

class Drawing {
 public:
  explicit Drawing(UnitSystem system) : system_(system) {}

  void polygon(std::initializer_list<Point> corners, Text fill) {
    svg_ += "<polygon points=\"";
    for (const Point corner : corners) svg_ += at(corner) + " ";
    svg_ += fmt::format(R"(" fill="{}" stroke="#888888"/>)"
                        "\n",
                        fill);
  }

  void line(Point from, Point to, Text colour, double width, bool is_dashed) {
    svg_ += fmt::format(R"(<path d="M{} L{}" stroke="{}" stroke-width="{}" stroke-dasharray="{}"/>)"
                        "\n",
                        at(from), at(to), colour, width, is_dashed ? "7 5" : "none");
  }

  void circle(Point centre, double radius) {
    svg_ += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{:.1f}" fill="none" stroke="#666666"/>)"
                        "\n",
                        centre.x, -centre.y, radius);
  }

  void text(Point place, Text words, Text colour, Text anchor = "middle") {
    svg_ += fmt::format(R"(<text x="{:.1f}" y="{:.1f}" fill="{}" text-anchor="{}">{}</text>)"
                        "\n",
                        place.x, 5 - place.y, colour, anchor, words);
  }

  /// Adds a line to the list of values.
  void list(Text symbol, Text name, Result like, double value, Text colour) {
    values.push_back({std::string(symbol), std::string(name), with_degree_sign(like.format(value, system_)),
                      std::string(colour)});
  }

  /// Draws a force as an arrow, with its symbol on the side that faces away from `away_from`, and lists it.
  void force(Text symbol, Text name, Point from, Point to, Text colour, bool is_dashed, Point away_from) {
    const double size = length(to - from);
    list(symbol, name, "cutting_force", size / pixels_per_newton, colour);
    if (size < 1) return;
    const Point along = (1 / size) * (to - from), across{-along.y, along.x},
                middle = from + 0.6 * (to - from);
    line(from, to - 10 * along, colour, 2.5, is_dashed);
    svg_ += fmt::format(R"(<path d="M{} L{} L{}z" fill="{}"/>)"
                        "\n",
                        at(to), at(to - 15 * along + 5 * across), at(to - 15 * along - 5 * across), colour);
    text(middle + std::copysign(16, dot(across, middle - away_from)) * across, symbol, colour);
  }

  /// Draws the arc from the direction `first` [rad] through the angle `sweep`, anticlockwise if that is
  /// positive.
  void angle(Text symbol, Point corner, double first, double sweep, double radius, Text colour) {
    svg_ += fmt::format(R"(<path d="M{0} A{1} {1} 0 0 {2} {3}" fill="none" stroke="{4}" stroke-width="1.5"/>)"
                        "\n",
                        at(corner + radius * towards(first)), radius, sweep < 0 ? 1 : 0,
                        at(corner + radius * towards(first + sweep)), colour);
    text(corner + (radius + 22) * towards(first + sweep / 2), symbol, colour);
  }

  /// Returns the SVG file, as far as `reach` to the right.
  [[nodiscard]] std::string document(double reach, int font_size) const {
    return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by {0} -->
<svg xmlns="http://www.w3.org/2000/svg" viewBox="{1} {2} {3} {4}" width="{3}" height="{4}" font-family="sans-serif" font-size="{6}">
<title>Merchant's circle</title>
<rect x="{1}" y="{2}" width="{3}" height="{4}" fill="white"/>
{5}</svg>
)",
                       program_stamp(), left, -top, reach - left, top - bottom, svg_, font_size);
  }

  double pixels_per_newton = 0;
  std::vector<SketchedValue> values;

 private:
  static std::string at(Point point) { return fmt::format("{:.1f},{:.1f}", point.x, -point.y); }

  UnitSystem system_;
  std::string svg_;
};

void draw_bodies(Drawing& drawing, double rake, double shear) {
  constexpr double drawn_clearance = 8 * degree;
  const Point rake_face = towards(pi / 2 - rake), flank = towards(drawn_clearance),
              surface = shear_plane * towards(pi - shear);
  const Point up_chip = chip_length * rake_face, up_tool = tool_size * rake_face;
  drawing.polygon({{left, surface.y}, surface, {}, {right, 0}, {right, bottom}, {left, bottom}}, "#eef1f4");
  const Point chip_end = up_chip + surface - dot(surface, rake_face) * rake_face;
  drawing.polygon({{}, surface, chip_end, up_chip}, "#fbe9d5");
  drawing.polygon({{}, up_tool, {right, up_tool.y}, {right, right * flank.y / flank.x}}, "#d9d9d9");
  drawing.text({right - 90, bottom + 50}, "work", black);
  drawing.text(0.5 * (chip_end + up_chip) - 30 * rake_face, "chip", black);
  drawing.text({right - 40, 0.6 * up_tool.y}, "tool", black);

  drawing.line({}, {0, chip_length}, black, 1, true);
  drawing.line({}, {left, 0}, "#888888", 1, true);
  drawing.angle("α", {}, pi / 2, -rake, 170, black);
  drawing.angle("φ", {}, pi, -shear, 90, orange);
  drawing.list("α", "Rake angle", "rake_angle", rake, black);
  drawing.list("φ", "Shear angle", "shear_angle", shear, orange);
}

/// Draws the forces of the tool on the chip. The resultant is the circle's diameter, and each pair of forces
/// meets at a right angle on the circle.
void draw_forces(Drawing& drawing, double rake, double shear, double friction, double resultant) {
  drawing.pixels_per_newton = diameter / resultant;
  const Point tip = diameter * towards(pi + friction - rake), centre = 0.5 * tip;
  drawing.circle(centre, diameter / 2);
  drawing.angle("β − α", {}, pi, friction - rake, 120, blue);
  drawing.angle("β", tip, friction - rake, -friction, 70, green);
  drawing.list("β", "Friction angle", "friction_angle", friction, green);
  drawing.force("R", "Resultant", {}, tip, black, false, {0, 1000});
  const auto pair = [&](Text first, Text first_name, Text second, Text second_name, Point direction,
                        Text colour) {
    const Point corner = dot(tip, direction) * direction;
    drawing.force(first, first_name, {}, corner, colour, false, centre);
    drawing.force(second, second_name, corner, tip, colour, true, centre);
  };
  pair("Fc", "Cutting force", "Ft", "Thrust force", {-1, 0}, blue);
  pair("Fs", "Shear force", "Fn", "Normal to the shear plane", towards(pi - shear), orange);
  pair("F", "Friction force", "N", "Normal to the rake face", towards(-pi / 2 - rake), green);
}

Drawing drawing_of(const Summary& summary, UnitSystem system) {
  const double rake = summary.at("rake_angle"), shear = summary.at("shear_angle");
  Drawing drawing(system);
  draw_bodies(drawing, rake, shear);
  if (summary.has("normal_force")) {
    const double friction = summary.at("friction_force"), normal = summary.at("normal_force");
    draw_forces(drawing, rake, shear, std::atan2(friction, normal), std::hypot(friction, normal));
  }
  for (const auto& [symbol, result] :
       {std::pair{"t1", Result("uncut_thickness")}, {"t2", Result("chip_thickness")}}) {
    if (summary.has(result)) drawing.list(symbol, result.row().label, result, summary.at(result), black);
  }
  return drawing;
}

Text remark_on(const Summary& summary) {
  return summary.has("edge_cutting_force") || summary.has("flank_cutting_force")
             ? "Forces on the chip: no ploughing or flank wear."
             : "";
}

}  // namespace

std::optional<std::string> merchant_drawing(const Summary& summary, UnitSystem system) {
  if (!summary.has("rake_angle") || !summary.has("shear_angle")) return std::nullopt;
  Drawing drawing = drawing_of(summary, system);
  double y = top - 20;
  for (const auto& [symbol, name, text, colour] : drawing.values) {
    y -= 30;
    drawing.text({right + 25, y}, symbol, colour, "start");
    drawing.text({right + 55, y}, name, black, "start");
    drawing.text({right + legend_width - 15, y}, text, black, "end");
  }
  if (const Text remark = remark_on(summary); !remark.empty())
    drawing.text({right + 25, bottom + 30}, remark, black, "start");
  return drawing.document(right + legend_width, 16);
}

MerchantSketch merchant_sketch(const Summary& summary, UnitSystem system) {
  const Drawing drawing = drawing_of(summary, system);
  return {drawing.document(right, 24), drawing.values, remark_on(summary)};
}

}  // namespace chipheat
