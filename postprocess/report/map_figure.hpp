#pragma once

#include <span>

#include "postprocess/pictures/canvas.hpp"
#include "postprocess/report/report.hpp"

// The figure of a report that colours cuts by one result, over two of their inputs.
namespace chipheat {

/// One cut on a map, in the units of the map's axes and colour bar.
struct MapCut {
  Point at;
  double value = 0;
  std::string remark;      ///< More to show under the pointer, such as the tool life.
  bool is_barred = false;  ///< Whether the cut breaks a bound, and is drawn pale.
};

/// A labelled line on a map, such as one of equal tool life.
struct MapLine {
  std::string label;
  bool is_dashed = false;
  std::vector<Segment> segments;
  bool is_bound = false;  ///< Whether the line is a bound that the cuts are to keep, and so stands out.
};

struct CutMap {
  Result result;
  std::string x_label, y_label;
  bool is_grid = true;  ///< Whether the cuts form a grid, and are drawn as tiles and not as dots.
  std::vector<MapCut> cuts;
  std::vector<MapLine> lines;
  std::optional<Point> best;  ///< Where to draw a ring.
};

/// Returns where `values` pass zero on the grid of `across` and `up`. The values are listed with `across`
/// changing fastest, and may be NaN.
[[nodiscard]] std::vector<Segment> zero_line(std::span<const double> across, std::span<const double> up,
                                             std::span<const double> values);

[[nodiscard]] Json map_figure(const CutMap& map);

}  // namespace chipheat
