#include "postprocess/pictures/raster.hpp"

#include <algorithm>

namespace chipheat {
namespace {

/// The pixels of a line whose centres lie between two positions, as the first and the one after the last.
struct Pixels {
  Pixels(double from, double to, int count)
      : first(index(std::ceil(from - 0.5 - overlap), count)),
        end(index(std::floor(to + 0.5 + overlap), count)) {}

  static int index(double position, int count) {
    return position > 0 ? static_cast<int>(std::min<double>(position, count)) : 0;
  }

  static constexpr double overlap = 1e-6;  // so that rounding leaves no seam between cells
  int first, end;
};

/// Where a row crosses a convex cell.
Pixels pixels_across(const std::array<Point, 4>& corners, double y, int width) {
  double from = std::numeric_limits<double>::infinity(), to = -from;
  for (std::size_t side = 0; side < 4; ++side) {
    const Point a = corners[side], b = corners[(side + 1) % 4];
    if ((a.y < y) == (b.y < y)) continue;
    const double x = a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x);
    from = std::min(from, x);
    to = std::max(to, x);
  }
  return {from, to, width};
}

void paint_cell(Raster& raster, const std::array<Point, 4>& corners, const std::array<double, 4>& values,
                Region region) {
  const auto [least_y, most_y] = std::minmax({corners[0].y, corners[1].y, corners[2].y, corners[3].y});
  const Point along = corners[1] - corners[0], across = corners[3] - corners[0];
  const double per_area = 1 / cross(along, across);
  const double twist = values[0] - values[1] + values[2] - values[3];
  const Pixels rows(least_y, most_y, raster.height);
  for (int row = rows.first; row < rows.end; ++row) {
    const Pixels columns = pixels_across(corners, row + 0.5, raster.width);
    for (int column = columns.first; column < columns.end; ++column) {
      const Point offset = Point{column + 0.5, row + 0.5} - corners[0];
      const double u = cross(offset, across) * per_area, v = cross(along, offset) * per_area;
      const double value = values[0] + u * (values[1] - values[0]) + v * (values[3] - values[0] + u * twist);
      raster.pixels[row * raster.width + column] = {static_cast<float>(value), region};
    }
  }
}

}  // namespace

Raster rasterise(const Mesh& mesh, std::span<const double> values, Point origin, double scale, int width,
                 int height) {
  Raster raster{width, height, std::vector<Raster::Pixel>(static_cast<std::size_t>(width) * height)};
  for (std::size_t n = 0; n < mesh.cells.size(); ++n) {
    std::array<Point, 4> corners;
    std::array<double, 4> at_corners{};
    for (std::size_t k = 0; k < 4; ++k) {
      corners[k] = scale * (mesh.points[mesh.cells[n][k]] - origin);
      at_corners[k] = values[mesh.cells[n][k]];
    }
    paint_cell(raster, corners, at_corners, mesh.region[n]);
  }
  return raster;
}

}  // namespace chipheat
