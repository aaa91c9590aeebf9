#pragma once

#include <cmath>
#include <optional>

#include "models/base/point.hpp"

namespace chipheat {

/// A smooth piece of the curve through values on a grid line, between two neighbouring nodes. It never leaves
/// the range of their values (Fritsch and Butland 1984). A node's x is its place on the line, and its y the
/// value.
class MonotoneCubic {
 public:
  /// `before` and `after` are the next nodes on either side, if the line has them.
  MonotoneCubic(std::optional<Point> before, Point from, Point to, std::optional<Point> after)
      : from_(from),
        to_(to),
        start_slope_(before ? slope_at(*before, from, to) : chord(from, to)),
        end_slope_(after ? slope_at(from, to, *after) : chord(from, to)) {}

  /// Returns the point that lies a `share` of the way from the one node to the other.
  [[nodiscard]] Point at(double share) const {
    const double rest = 1 - share, mean = chord(from_, to_);
    const double bulge = share * rest * (rest * (start_slope_ - mean) - share * (end_slope_ - mean));
    return from_ + share * (to_ - from_) + Point{0, bulge * (to_.x - from_.x)};
  }

  /// Returns the share of the way at which the curve has the value `level`, which must lie between the
  /// nodes'.
  [[nodiscard]] double share_at(double level) const {
    double share = 0.5;
    for (int halvings = 2; halvings < 22; ++halvings)
      share += std::ldexp((at(share).y < level) == (from_.y < to_.y) ? 1 : -1, -halvings);
    return share;
  }

 private:
  static double chord(Point from, Point to) { return (to.y - from.y) / (to.x - from.x); }

  /// The slope at the middle node is a harmonic mean of the chords on its two sides, or zero at a peak.
  static double slope_at(Point before, Point middle, Point after) {
    const double left = chord(before, middle), right = chord(middle, after);
    if (!(left * right > 0)) return 0;
    const double weight = (1 + (after.x - middle.x) / (after.x - before.x)) / 3;
    return 1 / (weight / left + (1 - weight) / right);
  }

  Point from_, to_;
  double start_slope_, end_slope_;
};

}  // namespace chipheat
