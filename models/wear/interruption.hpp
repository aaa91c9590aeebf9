#pragma once

#include "models/materials/classes.hpp"

namespace chipheat {

/// How many times as fast an edge wears while it cuts, if it enters and leaves the work all the time:
///
///     1 + (S - 1) / (1 + cut length / 1 m)
///
/// The blows, the rubbing of a chip that starts or ends at nothing, and the swing of temperature all chip and
/// crack it, and the law of a steady cut knows none of them. `cut_length` is that of one engagement [m].
///
/// S = 12 is fitted: with it, the speeds that one maker gives for its end mills last for an hour in the
/// geometric mean (cases/validation/data/milling/end_mill_speeds.csv). That hour is an estimate, since the
/// catalogue names no life. So is the metre, which lies between a tooth's arc and a pass on a lathe, and that
/// aluminium and copper are too soft to strike an edge.
[[nodiscard]] inline double wear_by_interruption(WorkGroup work, double cut_length) {
  constexpr double in_milling = 12, fading_length = 1;
  if (work == WorkGroup::aluminium || work == WorkGroup::copper) return 1;
  return 1 + (in_milling - 1) / (1 + cut_length / fading_length);
}

}  // namespace chipheat
