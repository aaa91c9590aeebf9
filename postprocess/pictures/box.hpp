#pragma once

#include <algorithm>

#include "models/base/point.hpp"

// The shapes of which pictures are made.
namespace chipheat {

struct Box {
  Point low, high;

  [[nodiscard]] Point size() const { return high - low; }
  [[nodiscard]] Point centre() const { return 0.5 * (low + high); }
  [[nodiscard]] Box grown(double margin) const {
    return {low - Point{margin, margin}, high + Point{margin, margin}};
  }
  [[nodiscard]] bool contains(Point p) const {
    return p.x >= low.x && p.x <= high.x && p.y >= low.y && p.y <= high.y;
  }
  [[nodiscard]] bool overlaps(const Box& other) const {
    return low.x < other.high.x && other.low.x < high.x && low.y < other.high.y && other.low.y < high.y;
  }

  /// Grows until it holds the point.
  void take_in(Point p) {
    low = {std::min(low.x, p.x), std::min(low.y, p.y)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y)};
  }
};

struct Segment {
  Point from, to;

  /// Whether this segment starts where the `earlier` one ends, so that the two are one line.
  [[nodiscard]] bool continues(const Segment& earlier) const {
    return from.x == earlier.to.x && from.y == earlier.to.y;
  }
};

}  // namespace chipheat
