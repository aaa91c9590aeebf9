#pragma once

#include "solver/time/cut_in_time.hpp"

/// The tool of an interrupted cut warms a little in each cycle, and may take thousands to settle. These two
/// compute only a few. Each returns how far that may have left the interface off [K], or nothing if the
/// stepping fails.
namespace chipheat {

struct CycleLimits {
  int frames = 0;
  double warming = 0;  ///< that may be still to come in a cycle that repeats, anywhere in the tool [K]
  /// A grid with a larger relative error in its first engagement is given up there, and left to be refined.
  double error = 0;
};

/// From cold, for the schedule's duration or until one cycle past that which repeats. It jumps over cycles,
/// whose hottest and coolest moments it interpolates in the history.
[[nodiscard]] std::optional<double> warm_up(CutInTime& cut, const Schedule& schedule,
                                            const CycleLimits& limits);

/// Finds the cycle that repeats as a fixed point, with no history of the way there.
[[nodiscard]] std::optional<double> settle(CutInTime& cut, Schedule::Cycle cycle, const CycleLimits& limits);

}  // namespace chipheat
