#pragma once

#include <functional>
#include <optional>

#include "models/heat/heat_problem.hpp"

namespace chipheat {

struct TimeSetup;

/// A cut that starts cold. It has a duration, or is interrupted, or both.
struct Schedule {
  struct Cycle {
    double engaged = 0;  ///< [s]
    double idle = 0;     ///< [s]

    [[nodiscard]] constexpr double period() const { return engaged + idle; }
  };
  static constexpr int usual_frames = 20;

  std::optional<double> duration;  ///< [s]; without it an interrupted cut runs until its cycle repeats
  std::optional<Cycle> cycle;
  int frames = usual_frames;  ///< fields to keep: over the duration, or over the cycle that repeats
};

/// The problem of a milling tooth at each time since it entered the cut [s]. Only the chip changes: its
/// thickness, its contact and its heat.
using ChipInTime = std::function<HeatProblem(double time)>;

/// Nothing for a steady cut. Throws SetupError if the times do not go together.
[[nodiscard]] std::optional<Schedule> schedule_of(const TimeSetup& time);

}  // namespace chipheat
