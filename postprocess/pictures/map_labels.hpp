#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "postprocess/pictures/canvas.hpp"
#include "postprocess/pictures/raster.hpp"

namespace chipheat {

/// Finds room for the text on a map. The first asked for gets the first choice, and one that finds no room is
/// left out, so that no two overlap and none is cut off.
class MapLabels {
 public:
  /// `raster` fills `map` on the canvas, which measures the text. `legible_on` gives the colour for text on a
  /// value of the field.
  MapLabels(const Canvas& canvas, const Box& map, const Raster& raster,
            std::function<Colour(double)> legible_on)
      : canvas_(canvas), map_(map), raster_(raster), legible_on_(std::move(legible_on)) {}

  /// Rings a point, and leads a line from it to the words.
  void mark(Point point, const std::string& words);

  /// Deep inside the region.
  void name_region(Region region, const std::string& name);

  /// On the line, once in the tool and once in the chip, where its neighbours, `spacing` apart, are farthest.
  void name_contour(std::span<const Segment> contour, double level, double spacing);

  [[nodiscard]] std::vector<Box> boxes() const;
  void draw(Canvas& canvas) const;

 private:
  struct Label {
    std::string words;
    Point at;
    Font font;
    Box box;
    std::optional<Point> target;
  };

  [[nodiscard]] Raster::Pixel pixel(Point point) const;
  [[nodiscard]] bool is_free(const Box& box) const;

  /// How far the field varies over a box, or nothing unless the box lies in `region` alone.
  [[nodiscard]] std::optional<double> spread(const Box& box, Region region) const;

  const Canvas& canvas_;
  Box map_;
  const Raster& raster_;
  std::function<Colour(double)> legible_on_;
  std::vector<Label> labels_;
  std::vector<Box> leaders_;  ///< small boxes along the lines to marked points
};

}  // namespace chipheat
