#include "postprocess/pictures/map_sheet.hpp"

#include <algorithm>
#include <array>

#include "postprocess/pictures/ticks.hpp"

namespace chipheat {
namespace {

constexpr Box bar_box{{708, 60}, {728, 580}};

}  // namespace

void draw_heading(Canvas& canvas, const std::string& headline, const Summary& summary,
                  const std::string& conditions) {
  canvas.text(headline, {map_box.low.x, 20}, {.size = 16, .anchor = 0});
  const std::string caption = summary.subject + (summary.subject.empty() ? "" : "; ") + conditions;
  Font font{.size = 13, .colour = grey, .anchor = 0};
  font.size *= std::min(1.0, (sheet.x - 2 * map_box.low.x) / canvas.text_box(caption, {}, font).size().x);
  canvas.text(caption, {map_box.low.x, 43}, font);
}

void draw_colour_bar(Canvas& canvas, double coldest, double hottest, std::span<const double> levels,
                     const std::string& label) {
  const int steps = static_cast<int>(bar_box.size().y);
  std::vector<Colour> colours;
  for (int n = steps; n > 0; --n) colours.push_back(heat_colour((n - 0.5) / steps));
  canvas.image(bar_box, colours, 1);
  for (const double level : levels) {
    const double y = bar_box.high.y - (level - coldest) / (hottest - coldest) * bar_box.size().y;
    canvas.line(std::array{Point{bar_box.high.x, y}, Point{bar_box.high.x + 4, y}}, {});
    canvas.text(format_number(level, 6), {bar_box.high.x + 7, y}, {.size = 13, .anchor = 0});
  }
  canvas.frame(bar_box, {.width = 0.75});
  canvas.text(label, {sheet.x - 16, bar_box.centre().y}, {.size = 15, .upright = true});
}

void draw_length_scale(Canvas& canvas, double scale) {
  const double metres = round_step(map_box.size().x / scale / 10);
  const Point from{map_box.low.x, map_box.high.y + 20}, to = from + Point{metres * scale, 0};
  const Point tick{0, 4};
  canvas.lines(std::array<Segment, 3>{{{from, to}, {from - tick, from + tick}, {to - tick, to + tick}}},
               {.width = 1.5});
  canvas.text(format_quantity(metres, Dimension::length), to + Point{8, 0}, {.anchor = 0});
}

}  // namespace chipheat
