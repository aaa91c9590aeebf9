#pragma once

#include "models/wear/damage.hpp"

/// Integrates a wear law's rates on the flank and on the rake face into the tool's wear over time. The flank
/// wear land stays flat, and the crater does not change the cut.
///
/// A new edge first wears quickly, which is called break-in, and which no wear law here describes. During
/// break-in the land is assumed to grow as the square root of time, and to join the law's curve without a
/// kink.
namespace chipheat {

/// The state of a tool at one moment of its life.
struct WearStage {
  double time = 0;            ///< The machining time since the start of the wear curve [s].
  double flank_wear = 0;      ///< The length VB of the flank wear land [m].
  double lost_dimension = 0;  ///< How far the edge has receded from the machined surface, NB [m].
  /// The mean temperature of the wear land and the peak temperature of the tool-chip interface [K]. Both are
  /// empty during break-in, until `interpolate_break_in` fills them in.
  std::optional<double> flank_temperature, interface_peak;
  Forces forces;  ///< The total cutting and thrust forces, including those on the wear land [N].
};

/// One point of the crater's profile along the rake face.
struct CraterPoint {
  double distance = 0;  ///< The distance from the cutting edge [m].
  double depth = 0;     ///< The crater's depth at this point [m].
};

/// The wear of one tool at one cutting speed, up to the end of its life.
struct WearHistory {
  double speed = 0;  ///< The cutting speed [m/s].
  /// The tool's states in order of time, from the start to the end of its life.
  std::vector<WearStage> stages;
  std::vector<CraterPoint> crater;  ///< The crater's profile at the end of the tool's life.
  Ending ending = Ending::land;     ///< The criterion that ends the tool's life.

  /// Returns the tool's life [s], which is the time of the last stage.
  [[nodiscard]] double life() const { return stages.back().time; }  ///< [s]
};

/// Returns the length of wear land [m] that lies a `fraction` of the way between the lengths `from` and `to`,
/// interpolated in the square root of the length. The temperature rise under a moving heat source grows as
/// the square root of its length, so the fields change most evenly on that scale.
[[nodiscard]] double land_between(double from, double to, double fraction);

/// Returns the wear curve of a tool whose land starts at the length `first_wear` [m] and grows to the wear
/// limit, at the rates in `damage`. The `exposures`, the stresses and temperatures on the tool, must be in
/// order of increasing land, from the end of break-in to the limit. Throws ModelFailure if the land does not
/// wear.
[[nodiscard]] WearHistory integrate_wear(double first_wear, std::span<const Exposure> exposures,
                                         const Damage& damage);

/// Fills in the stages of break-in, for which no field is solved, from the `fresh` tool's exposure and the
/// first stage after break-in. As a land shrinks to nothing, its temperature becomes that of the edge.
void interpolate_break_in(WearHistory& history, const Exposure& fresh);

/// Makes a wear curve end at the life in `damage`. The curve is first stretched by the small error of its
/// integration, and then cut short if the crater or a softened edge ends the life before flank wear does.
void end_at_life(WearHistory& history, const Damage& damage);

}  // namespace chipheat
