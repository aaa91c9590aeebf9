#include "models/wear/life.hpp"

#include <algorithm>
#include <boost/math/quadrature/gauss.hpp>
#include <cmath>

#include "models/estimates/wear_land.hpp"
#include "models/wear/pairing.hpp"

namespace chipheat {
namespace {

/// The shortest life [s] before the life factor is applied: even a tool that burns up must first get hot.
constexpr double heat_up = 1;

/// How the growth of the flank wear land speeds up with its length.
struct LandGrowth {
  /// The logarithm of the growth rate rises by this much for each unit of the land's square root
  /// [1/sqrt(m)], since the temperature under a rubbing land rises with the square root of its length.
  double steepening = 0;

  /// Returns the growth rate of a land of length `land` [m] after break-in, relative to that of a new tool.
  [[nodiscard]] double rate(double land) const { return std::exp(steepening * std::sqrt(land)); }

  /// Returns the time that a new tool takes to wear a land of length `land` [m], multiplied by a new tool's
  /// growth rate. The result is a length [m]. Up to `break_in` [m], the land grows as the square root of
  /// time.
  [[nodiscard]] double progress(double land, double break_in) const {
    const double early = std::pow(std::min(land, break_in), 2) / (2 * break_in * rate(break_in));
    if (land <= break_in) return early;
    const auto slowness = [this](double length) { return 1 / rate(length); };
    return early + boost::math::quadrature::gauss<double, 7>::integrate(slowness, break_in, land);
  }
};

Duty duty_of(const CutSetup& setup, const Exposure& exposure) {
  const HeatProblem& problem = exposure.problem;
  const double speed = problem.cut.speed, engaged = exposure.phases.back().time;
  Duty duty{.speed = speed,
            .feed = exposure.feed,
            .uncut_thickness = problem.cut.uncut_thickness,
            .equivalent_thickness = exposure.equivalent_thickness,
            .clearance = problem.tool.clearance_angle,
            .cycle = {speed * engaged, speed * (exposure.period - engaged),
                      exposure.swing / (exposure.readings.interface_mean - problem.ambient)},
            .is_cutter_tooth = exposure.is_cutter_tooth};
  const bool is_ideal = exposure.hone == 0 && !setup.tool.edge_radius;
  if (!is_ideal)
    duty.hone = exposure.hone +
                setup.tool.chamfer_width.value_or(setup.tool.insert ? setup.tool.insert->chamfer_width : 0);
  for (const Phase& phase : exposure.phases) {
    const Readings& readings = phase.readings;
    duty.moments.push_back({.share = phase.span / exposure.period,
                            .uncut_thickness = phase.uncut_thickness,
                            .temperature = (readings.interface_peak + readings.flank_peak) / 2,
                            .edge_core = readings.edge_core});
  }
  return duty;
}

/// Returns the crater's wear rate [m/s] as a function of the distance from the edge. The default law gives
/// only the crater's greatest depth. The shape follows the temperatures of the new tool's rake face, with one
/// rim at the edge, where the chip sticks, and another where the chip lifts off.
auto crater_rate_of(const Damage& damage, const Exposure& fresh) {
  return [rake = fresh.rake, contact = fresh.problem.contact_length, deepest = damage.crater_position,
          fastest = damage.crater_depth / damage.life](const Exposure& /*any*/, double distance) {
    if (distance >= contact) return 0.0;
    constexpr double by_temperature = 12;  // An estimate of the power of the temperature in diffusion.
    const double heat =
        std::pow(temperature_at(rake, distance) / temperature_at(rake, deepest), by_temperature);
    const double from_rim =
        distance < deepest ? distance / deepest : (contact - distance) / (contact - deepest);
    return fastest * from_rim * (2 - from_rim) * std::min(heat, 1.0);
  };
}

Damage damage_by_default_law(const CutSetup& setup, std::span<const Exposure> history) {
  Damage damage = damage_in(career_of(setup, history), pairing_of(setup), fitted_wear);
  const Exposure& fresh = history.front();
  damage.crater_position = hottest_of(fresh.phases).readings.peak_position;
  damage.crater_rate = crater_rate_of(damage, fresh);
  return damage;
}

Evidence evidence_for_pair(const CutSetup& setup) {
  const Pairing pairing = pairing_of(setup);
  const auto& has_data = fitted_wear.tools.at(static_cast<std::size_t>(pairing.tool)).has_data;
  const bool is_known = has_data.at(static_cast<std::size_t>(pairing.work)) && !pairing.is_wrong_grade;
  return is_known ? Evidence::measured : Evidence::estimate;
}

/// The time from a new tool to the usual land, after the usual break-in, is the same however the land's
/// growth is spread over it.
bool needs_worn_tool(const CutSetup& setup) {
  const auto differs = [](double length, double usual) { return std::abs(length / usual - 1) > 1e-9; };
  return setup.tool.flank_wear > 0 || differs(setup.wear.limit, usual_land) ||
         differs(setup.wear.break_in, usual_break_in);
}

}  // namespace

const WearLaw default_wear_law{
    .applies = [](const CutSetup& setup) { return setup.work.material != nullptr; },
    .evidence = evidence_for_pair,
    .damage = damage_by_default_law,
    .needs_worn_tool = needs_worn_tool,
    .limits_crater = true};

Career career_of(const CutSetup& setup, std::span<const Exposure> history) {
  Career career{setup.wear, setup.tool.flank_wear, duty_of(setup, history.front())};
  if (history.size() > 1) career.worn = duty_of(setup, history.back());
  return career;
}

Damage damage_in(const Career& career, const Pairing& pairing, const WearConstants& constants) {
  const WearSetup& wear = career.wear;
  const WearRates rates = wear_rates(constants, pairing, career.fresh);
  LandGrowth growth;
  if (career.worn) {
    const double speed_up = wear_rates(constants, pairing, *career.worn).land / rates.land;
    growth.steepening = std::log(std::max(speed_up, 1.0)) / std::sqrt(wear.limit);
  }
  const double first_rate = rates.land * growth.progress(usual_land, usual_break_in);  // of the land [m/s]
  const auto time_to = [&](double land) { return growth.progress(land, break_in_land(wear)) / first_rate; };

  const double allowed_crater = deepest_crater(career.fresh.feed);
  const std::array ends{time_to(wear.limit), allowed_crater / rates.crater, 1 / rates.edge};  // since new
  const auto first_end = std::ranges::min_element(ends);
  const auto left_until = [&, used = time_to(career.first_land)](double end) {
    return wear.life_factor * std::hypot(std::max(end - used, 0.0), heat_up);
  };
  // Above the service temperature, flank and crater wear run away because the edge is soft. So softening is
  // reported as the cause, whichever limit is reached first.
  const bool is_soft = rates.edge * usual_life > 1;
  return {.life = left_until(*first_end),
          .land_life = left_until(ends.front()),
          .ending = is_soft ? Ending::edge : static_cast<Ending>(first_end - ends.begin()),
          .crater_depth = rates.crater * *first_end,
          .land_rate = [growth, rate = first_rate / wear.life_factor](const Exposure& exposure) {
            return lost_dimension(rate * growth.rate(exposure.flank_wear()), exposure.problem.cut.rake_angle,
                                  exposure.problem.tool.clearance_angle);
          }};
}

}  // namespace chipheat
