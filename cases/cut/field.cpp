#include "cases/cut/field.hpp"

#include <omp.h>

#include <algorithm>

#include "cases/cut/resources.hpp"

namespace chipheat {
namespace {

/// Returns how many threads may be solving a cut at this moment, including the calling thread.
int cuts_at_once() {
  int cuts = 1;
  for (int level = 1; level <= omp_get_level(); ++level) cuts *= omp_get_team_size(level);
  return cuts;
}

Readings readings_of(Solution field) {
  expect_converged(field, {});
  return std::move(field.readings);
}

}  // namespace

SolverOptions solver_options(const Section& section) {
  // A frame holds a temperature and a heat flux for each node, and in milling its mesh too.
  const std::int64_t frame_bytes = section.schedule
                                       ? section.schedule->frames * (section.cut.cycle ? 11 : 3) *
                                             static_cast<std::int64_t>(sizeof(double))
                                       : 0;
  const auto& grid = section.setup.solver.grid;
  SolverOptions options{.refine = given_as<Refinement>(grid),
                        .most_nodes = memory_for_grids() / (bytes_per_node + frame_bytes)};
  options.spare_nodes = options.most_nodes / cuts_at_once();
  options.tolerance = given_as<GridTolerance>(grid).value_or(options.tolerance);
  return options;
}

ModelFailure not_converged() {
  return ModelFailure(
      "the temperature field did not converge; look for a sudden jump in a property table, or an extreme "
      "input");
}

void expect_converged(const Solution& solution, const SolverOptions& options) {
  const std::int64_t nodes = solution.nodes;
  if (solution.stop == Stop::grid_too_large) {
    const double room = static_cast<double>(memory_for_grids());
    const double node_bytes = room / static_cast<double>(std::max<std::int64_t>(options.most_nodes, 1));
    const auto gigabytes = [](double bytes) { return Amount{.value = bytes / 1e9, .digits = 2}; };
    const bool frames_take_most = node_bytes > 2 * bytes_per_node;
    Message remedy("lower {}; half of it takes a quarter of the nodes", &Refinement::value);
    if (frames_take_most) remedy = {"lower {}, since every frame is kept, or {}", &TimeSetup::frames, remedy};
    throw SetupError({frames_take_most ? Member(&TimeSetup::frames) : &Refinement::value, &Refinement::value},
                     {"the grid would have {} nodes and need {} GB, but there is memory for {} GB", nodes,
                      gigabytes(static_cast<double>(nodes) * node_bytes), gigabytes(room)},
                     remedy);
  }
  if (solution.stop == Stop::tolerance_missed) {
    throw ModelFailure({"the finest grid allowed, of {} nodes, leaves an error of {}; raise {}", nodes,
                        Amount{solution.error.largest(), Dimension::temperature_difference, 2},
                        &GridTolerance::value});
  }
  if (solution.stop != Stop::converged) throw not_converged();
}

void expect_grid_fits(const Section& section) {
  const SolverOptions options = solver_options(section);
  if (!options.refine) return;
  // With a limit of zero nodes, the solver counts the grid's nodes and stops.
  const Solution counted = solve_steady(*section.problem, {.refine = options.refine, .most_nodes = 0});
  if (counted.nodes > options.most_nodes) expect_converged(counted, options);
}

Solution steady_field(const HeatProblem& problem, const SolverOptions& options, const SteadySeries& series) {
  Solution solution = series.solve(problem, options);
  expect_converged(solution, options);
  return solution;
}

FieldSolvers field_solvers(const SteadySeries& series) {
  const auto rough = [series](const HeatProblem& problem) {
    return readings_of(series.solve_roughly(problem));
  };
  const auto usual = [series](const HeatProblem& problem) {
    return readings_of(series.solve_on_first_grids(problem));
  };
  const auto accurate = [&](const Section& section, std::optional<double> refine) {
    SolverOptions options = solver_options(section);
    options.keep_field = false;
    if (refine) options.refine = refine;
    Solution field = steady_field(*section.problem, options);
    return SolvedField{std::move(field.readings), field.error.interface_mean, field.refine};
  };
  return {rough, usual, accurate};
}

FieldSolvers solvers_for_cuts_like(const HeatProblem& reference, const FieldSolvers& solvers) {
  const Readings right = solvers.usual(reference), rough = solvers.rough(reference);
  FieldSolvers quicker = field_solvers();
  quicker.usual = [=, solve = quicker.rough](const HeatProblem& problem) {
    Readings field = solve(problem);
    // Each error scales with the hottest rise, since a cold fluid can bring any other rise to zero.
    const double scale =
        std::max(field.work_peak - problem.ambient, 0.0) / std::max(rough.work_peak - problem.ambient, 1.0);
    for (const auto reading : {&Readings::interface_mean, &Readings::shear_zone_exit, &Readings::chip_peak,
                               &Readings::workpiece_peak})
      field.*reading += scale * (right.*reading - rough.*reading);
    return field;
  };
  return quicker;
}

}  // namespace chipheat
