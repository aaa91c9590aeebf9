#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "models/heat/heat_problem.hpp"
#include "models/heat/readings.hpp"
#include "models/mechanics/merchant.hpp"
#include "models/wear/ending.hpp"
#include "models/wear/wear_rate.hpp"

/// A tool's wear over time, from the rates on its land and on its rake face. The land stays flat, and the
/// crater does not act back on the cut.
///
/// A new edge first breaks in, which neither law describes. We assume that its land grows as the root of
/// time, and joins the law's curve without a kink.
namespace chipheat {

struct LifeEstimate;
struct WearSetup;

/// The field of a tool with one wear land: all that its rate of wear depends on. In SI.
struct WornState {
  HeatProblem problem;
  Mechanics mechanics;
  double flank_temperature = 0;  ///< mean over the land
  double interface_peak = 0;
  Profile rake;

  // Of an interrupted cut, in which the above are those of its hottest moment.
  std::vector<Phase> phases;
  double period = 0;

  [[nodiscard]] double flank_wear() const { return problem.tool.flank_wear; }
};

/// A moment in a tool's life, in SI.
struct WearStage {
  double time = 0;
  double flank_wear = 0;
  double lost_dimension = 0;
  std::optional<double> flank_temperature, interface_peak;  ///< none during break-in
  Forces forces;
};

struct CraterPoint {
  double distance = 0;  ///< from the edge [m]
  double depth = 0;     ///< [m]
};

/// One tool, worn to its limit at one speed.
struct WearHistory {
  double speed = 0;                 ///< [m/s]
  std::vector<WearStage> stages;    ///< from the start to the end of its life
  std::vector<CraterPoint> crater;  ///< at the end
  Ending ending = Ending::land;

  [[nodiscard]] double life() const { return stages.back().time; }  ///< [s]
};

/// The land a `fraction` of the way between two others, measured in its root: a moving source heats as the
/// root of its length, so in that measure the fields change most evenly.
[[nodiscard]] double land_between(double from, double to, double fraction);

/// The depth that is worn in unit time: from the land, and from the rake face at a distance from the edge
/// [m/s].
struct WearRates {
  std::function<double(const WornState&)> land;
  std::function<double(const WornState&, double)> crater;
};

/// By Usui's law (wear_rate.hpp). The land slides at the cutting speed under Waldorf's normal stress, at its
/// mean temperature. The rake face slides at the chip's speed, at its local temperature, under Zorev's normal
/// stress
///
///     s(x) = (m + 1) mean stress (1 - x / l)^m
///
/// at x from the edge on a contact of length l. In an interrupted cut, each rate is that of the hottest
/// moment, times the cycle's mean of what the temperature leaves of it.
[[nodiscard]] WearRates usui_rates(const WearSetup& wear);

/// The steady rates of an estimate by the default law. The crater takes its shape from the temperatures of
/// the new tool's rake face.
[[nodiscard]] WearRates steady_rates(const LifeEstimate& estimate, const Profile& rake,
                                     double contact_length);

/// Wears a land of `first_wear` [m] through the states, which run from the end of break-in to the limit.
/// Throws ModelFailure if the land does not wear.
[[nodiscard]] WearHistory integrate_wear(double first_wear, std::span<const WornState> states,
                                         const WearRates& rates);

/// Cuts a history of steady rates short, where the estimate ends it.
void end_early(WearHistory& history, const LifeEstimate& estimate);

}  // namespace chipheat
