#pragma once

#include "solver/cut/readings.hpp"

namespace chipheat {

struct Safety {
  double factor;     ///< the error that is left, as a multiple of Richardson's estimate
  double least = 0;  ///< of any reading's error, as a fraction of its rise
};

/// The errors of `monitors`, from the same lines on the grid of twice the spacing. For a scheme of second
/// order,
///
///     error = factor x |T - T_coarse| / 3
///
/// which is Roache's grid convergence index, in kelvin.
[[nodiscard]] GridError estimate_error(const MonitorLines& monitors, const MonitorLines& coarse,
                                       Safety safety);

/// Adds to `error` how far a change of the scheme on one grid has moved each reading.
void add_shift(const MonitorLines& before, const MonitorLines& after, GridError& error);

/// The largest of the errors, each as a fraction of its own reading's rise, or of `least_rise` [K] if that is
/// more.
[[nodiscard]] double relative_error(const GridError& error, const MonitorLines& monitors,
                                    double least_rise = 0);

}  // namespace chipheat
