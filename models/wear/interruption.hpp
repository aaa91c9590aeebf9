#pragma once

#include "models/materials/classes.hpp"

namespace chipheat {

/// In m.
struct Interruption {
  double cut_length = 0;  ///< of one engagement
  double gap = 0;         ///< how far the work moves in one pause
  double uncut_thickness = 0;
};

/// An edge that enters and leaves the work all the time wears as if it cut this many times as fast:
///
///     1 + (S - 1)  x  gap / (gap + uncut thickness)  x  1 m / (1 m + cut length)
///
/// The blows, the rubbing of a chip that starts or ends at nothing, and the swing of temperature all chip and
/// crack it, and the law of a steady cut knows none of them. They count as speed, as hardness does in
/// wear_law.hpp.
///
/// S = 3 is fitted: with it, the speeds that one maker gives for its end mills last for an hour in the
/// geometric mean (cases/validation/data/milling/end_mill_speeds.csv). That hour is an estimate, since the
/// catalogue names no life. So are the two fractions, which fade where there is hardly a gap or seldom one,
/// and that aluminium and copper are too soft to strike an edge.
[[nodiscard]] inline double speed_by_interruption(WorkGroup work, const Interruption& cycle) {
  constexpr double in_milling = 3, fading_length = 1;
  if (work == WorkGroup::aluminium || work == WorkGroup::copper) return 1;
  return 1 + (in_milling - 1) * cycle.gap / (cycle.gap + cycle.uncut_thickness) * fading_length /
                 (fading_length + cycle.cut_length);
}

}  // namespace chipheat
