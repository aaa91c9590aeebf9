#pragma once

#include <span>

#include "models/heat/readings.hpp"
#include "models/mechanics/likely_range.hpp"
#include "models/wear/ending.hpp"
#include "models/wear/wear_law.hpp"

/// From a solved cut to the life of its tool, by the default law (wear_law.hpp).
namespace chipheat {

struct LifeEstimate {
  double life = 0;  ///< that is left [s]
  Ending ending = Ending::land;
  double land_speed = 0;       ///< at which the land grows once it has run in [m/s]
  double crater_depth = 0;     ///< at the end [m]
  double crater_position = 0;  ///< [m]
};

/// Usui's law takes the default one's place if a constant of it is given, or if the work has no name to go
/// by.
[[nodiscard]] bool wears_by_usui(const CutSetup& setup);

/// Whether the life says something of this very tool and work.
[[nodiscard]] bool has_wear_law(const CutSetup& setup);

/// Whether a constant of the law is the user's own.
[[nodiscard]] bool is_calibrated(const WearSetup& wear);

/// The work must have a name.
[[nodiscard]] Pairing pairing_of(const CutSetup& setup);
[[nodiscard]] Exposure exposure_of(const Analysis& known, const Readings& field);

/// Break-in ends by half of the limit at the latest [m].
[[nodiscard]] double break_in_land(const WearSetup& wear);

/// The first of the three lives to end, for a tool whose land is `worn` already [m].
[[nodiscard]] LifeEstimate first_to_end(const Lives& lives, const WearSetup& wear, double worn, double feed);

/// `known` and `field` are those of the new tool in a steady cut.
[[nodiscard]] LifeEstimate estimate_life(const Analysis& known, const Readings& field, double worn);

/// The same in a cycle that repeats with this period [s]. Each phase wears the tool as a steady cut with its
/// chip and its temperatures would, but for what interruption.hpp adds. The life is the machine's
/// time, with the pauses.
[[nodiscard]] LifeEstimate estimate_life(const Analysis& known, std::span<const Phase> phases, double period,
                                         double worn);

/// It is half as wide again for a pair that no catalogue lists, which is an estimate. Usui's published
/// constants have none.
[[nodiscard]] std::optional<Range> likely_life(const CutSetup& setup, double life);

/// Of a life too short to be of use, and of a pair that nobody would choose.
void warn_of_short_life(const LifeEstimate& estimate, Notes& notes);
void warn_of_misfit(const CutSetup& setup, Notes& notes);

}  // namespace chipheat
