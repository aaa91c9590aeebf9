#include "solver/time/cycle_jump.hpp"

#include <algorithm>
#include <cmath>

namespace chipheat {
namespace {

// Theta. One half would be of second order, but would let an error in the Jacobian grow.
constexpr double implicitness = 2.0 / 3;

/// Adds what a moving half-space takes from a hot strip, averaged over the cycle. Too much only slows the
/// steps. Over a strip of length L, a uniform flux gives h = 3 sqrt(pi) / 4 x k / sqrt(K L / V) on a fast
/// body, and h is of the order of k / L on a still one. The sum of the two is taken, with the first rounded
/// up to 2. In an engagement shorter than L / V, the cold body takes heat as if that were its passage.
Domain with_mean_contact(const HeatProblem& problem, const CutGrid& grid, Domain tool,
                         Schedule::Cycle cycle) {
  const double conductivity = problem.work.conductivity(problem.ambient);
  const double diffusivity = problem.work.diffusivity(problem.ambient);
  const auto add_strip = [&](const std::vector<double>& lines, int cells, double speed, auto node_at) {
    if (cells == 0) return;
    const double penetration = std::sqrt(diffusivity * std::min(lines[cells] / speed, cycle.engaged));
    const double coefficient =
        cycle.engaged / cycle.period() * conductivity * (2 / penetration + 1 / lines[cells]);
    const std::vector<double> lengths = node_lengths(lines, cells);
    for (int k = 0; k <= cells; ++k) tool.boundaries.push_back({node_at(k), coefficient * lengths[k], 0});
  };
  const Axes& axes = grid.axes[CutGrid::tool];
  const Block& block = tool.blocks.front();
  add_strip(axes.along, grid.contact_cells, Geometry(problem).chip_speed,
            [&](int i) { return block.node(i, 0); });
  add_strip(axes.across, grid.land_cells, problem.cut.speed, [&](int j) { return block.node(0, j); });
  return tool;
}

}  // namespace

CycleJump::CycleJump(const HeatProblem& problem, const CutGrid& grid, Domain tool, Schedule::Cycle cycle)
    : period_(cycle.period()),
      tool_(with_mean_contact(problem, grid, std::move(tool), cycle)),
      newton_(tool_.node_count()) {}

Eigen::VectorXd CycleJump::change(const Eigen::VectorXd& before, const Eigen::VectorXd& after, double time,
                                  const std::vector<double>& limiter) {
  tool_.blocks.front().limiter = limiter;
  HeatEquation equation(tool_);
  const double share = std::isinf(time) ? 1 : implicitness;
  Eigen::VectorXd result = -equation.heat_at(before);
  result += equation.heat_at(after);
  result /= share * period_;
  equation.storage_rate = 1 / (share * time);
  newton_.factorise(equation);
  newton_.divide_by_jacobian(result);
  return result;
}

}  // namespace chipheat
