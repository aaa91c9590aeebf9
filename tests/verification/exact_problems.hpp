#pragma once

#include <gtest/gtest.h>

#include <cmath>
#include <vector>

#include "solver/numerics/newton.hpp"

namespace chipheat {

/// `cells` + 1 points from `start` to `start + span`, whose spacing grows by the factor exp(stretch) in all.
inline std::vector<Point> line_of(Point span, int cells, double stretch = 0, Point start = {}) {
  std::vector<Point> points;
  for (int k = 0; k <= cells; ++k) {
    const double even = static_cast<double>(k) / cells;
    points.push_back(start + (stretch == 0 ? even : std::expm1(stretch * even) / std::expm1(stretch)) * span);
  }
  return points;
}

/// Holds a node at a rise, in problems whose conductivities are of order one.
inline void hold(Domain& domain, Node node, double rise) { domain.boundaries.push_back({node, 1e9, rise}); }

inline Eigen::VectorXd solve(const Domain& domain) {
  HeatEquation equation(domain);
  Eigen::VectorXd rise = Eigen::VectorXd::Zero(domain.node_count());
  // Rounding in the held nodes leaves an imbalance of about 1e-6.
  EXPECT_TRUE(Newton(domain.node_count())
                  .solve(equation, rise, {.step_tolerance = 1e-10, .balance_tolerance = 1e-4, .power = 1})
                  .converged);
  return rise;
}

}  // namespace chipheat
