#pragma once

#include "solver/passing_point.hpp"

// The faults of a thermocouple's trace. The limits are estimates, far outside what noise does.
namespace chipheat {

/// Estimates the noise [K] from how far each reading lies off the line through its two neighbours. The trace
/// needs three readings.
[[nodiscard]] double noise_of(const Trace& trace);

/// Removes the readings that are no temperatures, and returns how many. They are the logger's codes for a
/// lost reading, such as 0 or 1372, the runs of a channel that is saturated or frozen, and spikes. `ambient`
/// is in K.
int remove_faults(Trace& trace, double ambient);

}  // namespace chipheat
