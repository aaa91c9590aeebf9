#pragma once

#include <Eigen/Core>
#include <vector>

#include "solver/cut/cut_grid.hpp"

namespace chipheat {

/// A place between lines `index` and `index + 1`.
struct Between {
  int index;
  double weight;  ///< of the second
};

/// Both rise. A position beyond the lines counts as the nearest of them.
[[nodiscard]] std::vector<Between> locate(const std::vector<double>& positions,
                                          const std::vector<double>& lines);

[[nodiscard]] inline double blend(double first, double second, double weight) {
  return first + weight * (second - first);
}

/// Interpolates rises from one grid of a cut to another: into the nodes of one block, or of all.
void transfer_block(CutGrid::BlockName name, const CutGrid& from, const Eigen::VectorXd& rise,
                    const CutGrid& to, Eigen::VectorXd& result);
[[nodiscard]] Eigen::VectorXd transfer(const CutGrid& from, const Eigen::VectorXd& rise, const CutGrid& to);

}  // namespace chipheat
