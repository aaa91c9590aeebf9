#include "postprocess/pictures/plot.hpp"

#include <algorithm>

#include "models/base/units.hpp"
#include "postprocess/files/whole_file.hpp"
#include "postprocess/pictures/canvas.hpp"
#include "postprocess/pictures/ticks.hpp"
#include "postprocess/transformed.hpp"

namespace chipheat {
namespace {

constexpr double sheet_width = 560, plot_height = 330, legend_pitch = 20;

/// The values along one axis, or their logarithms.
struct AxisScale {
  bool logarithmic = false;
  double low = std::numeric_limits<double>::infinity();
  double high = -low;

  [[nodiscard]] double position(double value) const { return logarithmic ? std::log10(value) : value; }
  [[nodiscard]] double share(double value) const { return (position(value) - low) / (high - low); }

  void take_in(double value) {
    if (!std::isfinite(position(value))) return;
    low = std::min(low, position(value));
    high = std::max(high, position(value));
  }

  void add_margins() {
    if (low > high) low = high = 0;
    const double margin = high > low ? 0.06 * (high - low) : 1;
    low -= margin;
    high += margin;
  }

  [[nodiscard]] std::vector<double> ticks() const {
    if (!logarithmic) return round_values(low, high, 8);
    if (high - low < 0.8) return round_values(std::pow(10, low), std::pow(10, high), 6);
    std::vector<double> values;
    for (int power = static_cast<int>(std::floor(low)); power < high; ++power) {
      for (const double factor : {1, 2, 5}) {
        const double value = factor * std::pow(10, power);
        if ((factor == 1 || high - low < 3) && share(value) >= 0 && share(value) <= 1)
          values.push_back(value);
      }
    }
    return values;
  }
};

struct Axes {
  Box box;
  AxisScale x, y;

  Point operator()(Point p) const {
    return {box.low.x + x.share(p.x) * box.size().x, box.high.y - y.share(p.y) * box.size().y};
  }
};

Axes axes_of(const Plot& plot) {
  Axes axes{{{72, 40}, {sheet_width - 20, 40 + plot_height}}, {plot.x.logarithmic}, {plot.y.logarithmic}};
  for (const Series& series : plot.series) {
    for (const Point point : series.points) {
      axes.x.take_in(point.x);
      (plot.parity ? axes.x : axes.y).take_in(point.y);
    }
  }
  if (plot.parity) axes.y = axes.x;
  axes.x.add_margins();
  axes.y.add_margins();
  return axes;
}

void draw_axes(Canvas& canvas, const Plot& plot, const Axes& axes) {
  const Box& box = axes.box;
  for (const double tick : axes.x.ticks()) {
    const double x = axes({tick, 1}).x;
    canvas.line(std::array{Point{x, box.low.y}, Point{x, box.high.y}}, {.colour = pale_grey});
    canvas.text(format_number(tick, 6), {x, box.high.y + 13}, {.size = 12});
  }
  for (const double tick : axes.y.ticks()) {
    const double y = axes({1, tick}).y;
    canvas.line(std::array{Point{box.low.x, y}, Point{box.high.x, y}}, {.colour = pale_grey});
    canvas.text(format_number(tick, 6), {box.low.x - 6, y}, {.size = 12, .anchor = 1});
  }
  if (plot.parity) {
    canvas.line(std::array{Point{box.low.x, box.high.y}, Point{box.high.x, box.low.y}},
                {.colour = grey, .dashed = true});
  }
  canvas.frame(box, {.colour = grey});
  canvas.text(plot.x.label, {box.centre().x, box.high.y + 34}, {.size = 13});
  canvas.text(plot.y.label, {14, box.centre().y}, {.size = 13, .upright = true});
  Font title{.size = 15};
  title.size *= std::min(1.0, (sheet_width - 20) / canvas.text_box(plot.title, {}, title).size().x);
  canvas.text(plot.title, {sheet_width / 2, 20}, title);
}

std::size_t place_in_palette(const Plot& plot, std::size_t series) {
  return plot.series[series].colour.value_or(series);
}

/// Draws a series in its style. Once the palette's colours are used up, they come again with hollow markers.
void draw_series(Canvas& canvas, const Plot& plot, std::size_t series, std::span<const Point> line,
                 std::span<const Point> markers) {
  const Stroke stroke = plot.series[series].stroke;
  const Colour colour = series_colour(plot, series);
  if (stroke != Stroke::markers) {
    canvas.line(line, {.colour = colour, .width = 1.75, .dashed = stroke == Stroke::dashed});
  }
  if (stroke == Stroke::line || stroke == Stroke::dashed) return;
  for (const Point point : markers) {
    canvas.disc(point, 3.5, colour);
    if (place_in_palette(plot, series) >= palette.size()) canvas.disc(point, 2, white);
  }
}

}  // namespace

Colour series_colour(const Plot& plot, std::size_t series) {
  const auto takes_next_colour = [](const Series& each) { return !each.colour; };
  const auto count = std::ranges::count_if(plot.series, takes_next_colour);
  if (count < std::ssize(palette) || !takes_next_colour(plot.series[series]))
    return palette[place_in_palette(plot, series) % palette.size()];
  // The palette has too few colours. Many curves are usually steps of one quantity, so go dark to bright.
  const auto before = std::ranges::count_if(std::span(plot.series).first(series), takes_next_colour);
  return heat_colour(0.08 + 0.8 * static_cast<double>(before) / static_cast<double>(count - 1));
}

void write_plot(const std::filesystem::path& path, const Plot& plot) {
  const Axes axes = axes_of(plot);
  const auto named =
      std::ranges::count_if(plot.series, [](const Series& series) { return !series.name.empty(); });
  Point key{axes.box.low.x, axes.box.high.y + 60};
  Canvas canvas({sheet_width, key.y + static_cast<double>(named) * legend_pitch - 4}, Canvas::Format::svg);
  draw_axes(canvas, plot, axes);
  for (std::size_t n = 0; n < plot.series.size(); ++n) {
    const Series& series = plot.series[n];
    std::vector<Point> points = transformed(series.points, axes);
    std::erase_if(points, [](Point point) { return !std::isfinite(point.x + point.y); });
    draw_series(canvas, plot, n, points, points);
    if (series.name.empty()) continue;
    draw_series(canvas, plot, n, std::array{key, key + Point{26, 0}}, std::array{key + Point{13, 0}});
    canvas.text(series.name, key + Point{34, 0}, {.size = 12, .anchor = 0});
    key.y += legend_pitch;
  }
  write_file(path, canvas.finish());
}

}  // namespace chipheat
