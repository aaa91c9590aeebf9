#pragma once

#include <span>

#include "models/base/point.hpp"
#include "models/base/units.hpp"
#include "postprocess/files/json.hpp"

namespace chipheat::serve {

/// A plot for page/plot.js, which gets every position as a share of the plot from its bottom left.
class LinePlot {
 public:
  struct Side {
    std::string_view label;
    Dimension dimension;
    double least = 0, most = 0;  ///< [SI]
  };

  LinePlot(Side x, Side y, UnitSystem units) : x_(x), y_(y), units_(units) {}

  /// Adds a line through `points` [SI]. `kind` is a class of the page's style sheet.
  void add_line(std::string_view name, std::string_view kind, std::span<const Point> points);
  /// Adds a dot at each of the `points` [SI].
  void add_dots(std::string_view name, std::string_view kind, std::span<const Point> points);

  [[nodiscard]] Json json() const;

 private:
  [[nodiscard]] Json series(std::string_view name, std::string_view kind,
                            std::span<const Point> points) const;

  Side x_, y_;
  UnitSystem units_;
  Json lines_ = Json::list(), dots_ = Json::list();
};

}  // namespace chipheat::serve
