#pragma once

#include <optional>
#include <vector>

#include "models/process/schedule.hpp"
#include "solver/steady.hpp"

namespace chipheat {

/// The state at one time. While the tool is idle the interface is its rake face over the contact.
struct Moment {
  double time = 0;  ///< [s]
  bool engaged = true;
  double interface_mean = 0;  ///< [K]
  double interface_peak = 0;  ///< [K]
  double substrate_peak = 0;  ///< [K]
  bool computed = true;       ///< or else interpolated between two cycles that were
};

struct Frame {
  double time = 0;  ///< [s]
  Field field;
  std::optional<Mesh> mesh;  ///< if the chip changes; otherwise the solution's
};

struct Transient {
  /// At the end of the last engagement; of a milling tooth, at its hottest. Its error is that of grid and
  /// steps, and its imbalance that of the energy over the whole time.
  Solution solution;
  Readings steady;  ///< of the same cut, never interrupted and never ending
  std::vector<Moment> history;
  std::vector<Phase> phases;  ///< of the last engagement
  std::vector<Frame> frames;  ///< empty unless `keep_field`
  /// When the interface mean first reached 90 % of its steady rise, or of the highest rise in the cycle that
  /// repeats [s]. Empty if it never did.
  std::optional<double> time_to_90_percent;
  std::optional<double> swing;  ///< of the rake face's mean over the contact, in the last whole cycle [K]
  int cycles = 0;
  bool misses_tolerance = false;  ///< on the finest grid that it tries
  bool repeats = false;           ///< whether a further cycle would be as the last one
};

/// Follows the cut from cold, implicitly and at second order. Grid and steps are refined together until the
/// solution is within the tolerance, or to a limit. Every part of the tool needs a density and a specific
/// heat.
[[nodiscard]] Transient solve_transient(const HeatProblem& problem, const Schedule& schedule,
                                        const SolverOptions& options = {});

/// The same for the cycle that a milling tooth repeats once its tool is warm, on a grid that follows the
/// chip. `thickest` has the chip at its thickest, and the schedule a cycle. The history is that one cycle,
/// from the entry, and the readings are each the highest in it.
[[nodiscard]] Transient solve_tooth(const HeatProblem& thickest, const ChipInTime& chip,
                                    const Schedule& schedule, const SolverOptions& options = {});

}  // namespace chipheat
