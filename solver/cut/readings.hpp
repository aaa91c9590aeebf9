#pragma once

#include <Eigen/Core>

#include "solver/cut/cut_grid.hpp"
#include "solver/numerics/heat_equation.hpp"
#include "solver/solution.hpp"

namespace chipheat {

/// The rises [K] along the three lines on which the grid's convergence is monitored.
struct MonitorLines {
  Profile interface, shear_plane, land;
  double coldest_surroundings = 0;  ///< the rise of the coldest fluid, or zero
};

[[nodiscard]] MonitorLines read_monitors(const CutGrid& grid, const Eigen::VectorXd& rise);

/// The rises [K] on the tool's side of the contact.
[[nodiscard]] Profile rake_over_contact(const CutGrid& grid, const Eigen::VectorXd& rise);

/// Of a profile, taken as linear between its nodes.
[[nodiscard]] double mean(const Profile& profile);

/// The hottest node of a profile, and the top of the parabola through it and its neighbours.
struct Peak {
  double position;  ///< of the parabola's top
  double at_node;
  double between_nodes;
};

[[nodiscard]] Peak find_peak(const Profile& profile);

[[nodiscard]] Readings take_readings(const HeatProblem& problem, const CutGrid& grid,
                                     const Eigen::VectorXd& rise);
[[nodiscard]] Profiles take_profiles(const HeatProblem& problem, const CutGrid& grid,
                                     const Eigen::VectorXd& rise);

/// `equation` was last evaluated at `rise`. The imbalance is that of a steady state.
[[nodiscard]] HeatFlows heat_flows(const HeatProblem& problem, const CutGrid& grid,
                                   const HeatEquation& equation, const Eigen::VectorXd& rise);

}  // namespace chipheat
