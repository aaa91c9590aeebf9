#include "postprocess/pictures/map_labels.hpp"

#include <algorithm>

#include "models/base/units.hpp"
#include "postprocess/transformed.hpp"

namespace chipheat {
namespace {

Box moved(const Box& box, Point by) { return {box.low + by, box.high + by}; }

Point nearest_on(const Box& box, Point p) {
  return {std::clamp(p.x, box.low.x, box.high.x), std::clamp(p.y, box.low.y, box.high.y)};
}

}  // namespace

Raster::Pixel MapLabels::pixel(Point point) const {
  if (!map_.contains(point)) return {};
  const Point at = Canvas::pixels_per_unit * (point - map_.low);
  return raster_.at(static_cast<int>(at.x), static_cast<int>(at.y));
}

bool MapLabels::is_free(const Box& box) const {
  const Box room = box.grown(3);
  return map_.contains(room.low) && map_.contains(room.high) &&
         std::ranges::none_of(labels_, [&](const Label& label) { return label.box.overlaps(room); }) &&
         std::ranges::none_of(leaders_, [&](const Box& leader) { return leader.overlaps(room); });
}

std::optional<double> MapLabels::spread(const Box& box, Region region) const {
  double low = std::numeric_limits<double>::infinity(), high = -low;
  for (const double x : {box.low.x, box.centre().x, box.high.x}) {
    for (const double y : {box.low.y, box.centre().y, box.high.y}) {
      const Raster::Pixel sample = pixel({x, y});
      if (sample.is_empty() || sample.region != region) return std::nullopt;
      low = std::min<double>(low, sample.value);
      high = std::max<double>(high, sample.value);
    }
  }
  return high - low;
}

void MapLabels::mark(Point point, const std::string& words) {
  if (!map_.contains(point)) return;
  constexpr Font font{.size = 14};
  const Box shape = canvas_.text_box(words, {}, font).grown(5);
  const double aside = shape.high.x;
  for (const Point offset : {Point{aside + 90, -55}, Point{aside + 50, -55}, Point{aside + 50, 55},
                             Point{-aside - 50, -55}, Point{0, -70}, Point{0, 70}}) {
    const Box box = moved(shape, point + offset);
    if (!is_free(box)) continue;
    labels_.push_back({words, point + offset, font, box, point});
    constexpr int links = 20;
    for (int n = 0; n < links; ++n) {
      const Point link = point + (1.0 * n / links) * (nearest_on(box, point) - point);
      leaders_.push_back(Box{link, link}.grown(n == 0 ? 6 : 2));
    }
    return;
  }
}

void MapLabels::name_region(Region region, const std::string& name) {
  Font font{.size = 18};
  const Box shape = canvas_.text_box(name, {}, font).grown(3);
  constexpr int spacing = 10;
  for (const double room : {24, 12, 6, 0}) {
    // The coolest place hides the least, and of those alike the first is nearest the top left.
    std::optional<Point> best;
    double coolest = std::numeric_limits<double>::infinity();
    for (int y = 0; y < map_.size().y; y += spacing) {
      for (int x = 0; x < map_.size().x; x += spacing) {
        const Point at = map_.low + Point{1.0 * x, 1.0 * y};
        const Box box = moved(shape, at).grown(room);
        if (!(pixel(at).value < coolest - 1) || !spread(box, region) || !is_free(box)) continue;
        best = at;
        coolest = pixel(at).value;
      }
    }
    if (!best) continue;
    font.colour = legible_on_(coolest);
    labels_.push_back({name, *best, font, moved(shape, *best)});
    return;
  }
}

void MapLabels::name_contour(std::span<const Segment> contour, double level, double spacing) {
  const std::string words = format_number(level, 6);
  const Font font{.size = 11, .colour = legible_on_(level)};
  const Box shape = canvas_.text_box(words, {}, font).grown(1);
  for (const Region region : {Region::tool, Region::chip}) {
    std::optional<Point> best;
    double least = 1.5 * spacing;
    for (const Segment& segment : contour) {
      const Point at = 0.5 * (segment.from + segment.to);
      const auto variation = spread(moved(shape, at).grown(2), region);
      if (!variation || *variation >= least || !is_free(moved(shape, at).grown(4))) continue;
      best = at;
      least = *variation;
    }
    if (best) labels_.push_back({words, *best, font, moved(shape, *best)});
  }
}

std::vector<Box> MapLabels::boxes() const { return transformed(labels_, &Label::box); }

void MapLabels::draw(Canvas& canvas) const {
  for (const Label& label : labels_) {
    if (label.target) {
      const std::array leader{*label.target, nearest_on(label.box, *label.target)};
      canvas.line(leader, {.colour = white, .width = 2.5});
      canvas.line(leader, {.width = 1});
      canvas.disc(*label.target, 5, ink);
      canvas.disc(*label.target, 3.5, white);
      canvas.fill(label.box, white);
      canvas.frame(label.box, {.width = 0.75});
    }
    canvas.text(label.words, label.at, label.font);
  }
}

}  // namespace chipheat
