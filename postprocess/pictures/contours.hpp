#pragma once

#include <span>
#include <vector>

#include "postprocess/pictures/box.hpp"
#include "solver/solution.hpp"

namespace chipheat {

/// Where `values`, one for each point of the mesh, pass `level`. Cells with a NaN at a corner are skipped.
[[nodiscard]] std::vector<Segment> contour(const Mesh& mesh, std::span<const double> values, double level);

/// The contour at `level` as a smooth curve, in segments that follow one another along it. Corners that the
/// grid causes are rounded off within their cells. True corners, where the curve enters another region, stay.
[[nodiscard]] std::vector<Segment> smooth_contour(const Mesh& mesh, std::span<const double> values,
                                                  double level);

/// The edges that bound a region.
[[nodiscard]] std::vector<Segment> outlines(const Mesh& mesh);

}  // namespace chipheat
