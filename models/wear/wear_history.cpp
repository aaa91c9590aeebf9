#include "models/wear/wear_history.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "models/estimates/wear_land.hpp"

namespace chipheat {
namespace {

constexpr int steps_per_exposure = 10;
constexpr int crater_intervals = 100;

/// A state of wear between two solved exposures: `fraction` is 0 at the earlier and 1 at the later. Its call
/// operator interpolates any quantity that a function reads from an exposure.
struct Between {
  const Exposure &earlier, &later;
  double fraction;

  [[nodiscard]] double operator()(const auto& of) const {
    return std::lerp(of(earlier), of(later), fraction);
  }
};

/// Returns the stage at which the wear land has the length `land` [m], without its time and temperatures.
WearStage stage_at(const Between& here, double land) {
  const HeatProblem& problem = here.earlier.problem;
  // The forces on the land are its length times a stress. Only the stress varies slowly enough to
  // interpolate, so each exposure's forces are first scaled to this length.
  const auto force = [&](double Forces::*part) {
    return here([&](const Exposure& exposure) {
      const Mechanics& mechanics = exposure.mechanics;
      return (mechanics.chip + mechanics.edge).*part + mechanics.flank.*part * land / exposure.flank_wear();
    });
  };
  return {.flank_wear = land,
          .lost_dimension = lost_dimension(land, problem.cut.rake_angle, problem.tool.clearance_angle),
          .forces = {force(&Forces::cutting), force(&Forces::thrust)}};
}

WearStage solved_stage_at(const Between& here) {
  WearStage stage =
      stage_at(here, land_between(here.earlier.flank_wear(), here.later.flank_wear(), here.fraction));
  stage.flank_temperature = here([](const Exposure& exposure) { return *exposure.readings.flank_mean; });
  stage.interface_peak = here([](const Exposure& exposure) { return exposure.readings.interface_peak; });
  return stage;
}

/// Appends `stage` to the history, at the time that the land takes to recede that far at `rate`
/// [m/s of depth]. The crater deepens during that time at the rates of the state `meanwhile`.
void advance(WearHistory& history, WearStage stage, double rate, const Between& meanwhile,
             const Damage& damage) {
  const double duration = (stage.lost_dimension - history.stages.back().lost_dimension) / rate;
  stage.time = history.life() + duration;
  history.stages.push_back(stage);
  for (CraterPoint& point : history.crater) {
    point.depth += duration * meanwhile([&](const Exposure& exposure) {
                     return damage.crater_rate(exposure, point.distance);
                   });
  }
}

/// Adds the stages of break-in, from a land of length `from` [m] to that of the exposure `first`. The land
/// grows as the square root of time, so its wear rate is inversely proportional to its length.
void break_in(WearHistory& history, const Exposure& first, double from, const Damage& damage) {
  const Between held{first, first, 0};
  const double to = first.flank_wear();
  history.stages.push_back(from < to ? stage_at(held, from) : solved_stage_at(held));
  for (int step = 1; step <= steps_per_exposure && from < to; ++step) {
    const double land = std::lerp(from, to, static_cast<double>(step) / steps_per_exposure);
    const double rate = damage.land_rate(first) * to / std::midpoint(history.stages.back().flank_wear, land);
    advance(history, step < steps_per_exposure ? stage_at(held, land) : solved_stage_at(held), rate, held,
            damage);
  }
}

}  // namespace

double land_between(double from, double to, double fraction) {
  if (fraction == 0 || fraction == 1) return std::lerp(from, to, fraction);
  return std::pow(std::lerp(std::sqrt(from), std::sqrt(to), fraction), 2);
}

WearHistory integrate_wear(double first_wear, std::span<const Exposure> exposures, const Damage& damage) {
  WearHistory history{exposures.back().problem.cut.speed};
  double contact_length = 0;
  for (const Exposure& exposure : exposures)
    contact_length = std::max(contact_length, exposure.problem.contact_length);
  for (int i = 0; i <= crater_intervals; ++i)
    history.crater.push_back({contact_length * i / crater_intervals});

  break_in(history, exposures.front(), first_wear, damage);
  // The wear rate depends only on the land's length, so the time is a plain integral over that length. It is
  // evaluated by the midpoint rule.
  for (std::size_t i = 1; i < exposures.size(); ++i) {
    for (int step = 1; step <= steps_per_exposure; ++step) {
      const Between middle{exposures[i - 1], exposures[i], (step - 0.5) / steps_per_exposure};
      const Between end{exposures[i - 1], exposures[i], static_cast<double>(step) / steps_per_exposure};
      const double rate =
          std::exp(middle([&](const Exposure& exposure) { return std::log(damage.land_rate(exposure)); }));
      advance(history, solved_stage_at(end), rate, middle, damage);
    }
  }
  if (std::isfinite(history.life()) && history.life() > 0) return history;
  throw ModelFailure(
      {"the land does not wear: it carries no stress, or is too cold for {}", &WearSetup::usui_b});
}

void interpolate_break_in(WearHistory& history, const Exposure& fresh) {
  const auto solved = std::ranges::find_if(
      history.stages, [](const WearStage& stage) { return stage.interface_peak.has_value(); });
  for (WearStage& stage : std::span(history.stages.begin(), solved)) {
    const double fraction = std::sqrt(stage.flank_wear / solved->flank_wear);
    stage.flank_temperature = std::lerp(fresh.rake.temperature.front(), *solved->flank_temperature, fraction);
    stage.interface_peak = std::lerp(fresh.readings.interface_peak, *solved->interface_peak, fraction);
    if (stage.flank_wear == 0) stage.forces = fresh.mechanics.total();
  }
}

void end_at_life(WearHistory& history, const Damage& damage) {
  history.ending = damage.ending;
  const double whole = history.life();
  for (CraterPoint& point : history.crater) point.depth *= damage.life / whole;
  std::vector<WearStage>& stages = history.stages;
  for (WearStage& stage : stages) stage.time = stage.time / whole * damage.land_life;
  if (damage.life >= history.life()) return;
  stages.erase(std::ranges::lower_bound(stages, damage.life, {}, &WearStage::time) + 1, stages.end());
  const WearStage& before = stages[stages.size() - 2];
  WearStage& last = stages.back();
  const double fraction = (damage.life - before.time) / (last.time - before.time);
  const auto between = [&](Maybe from, Maybe to) { return from + fraction * (to - from); };
  last = {damage.life,
          *between(before.flank_wear, last.flank_wear),
          *between(before.lost_dimension, last.lost_dimension),
          between(before.flank_temperature, last.flank_temperature).optional(),
          between(before.interface_peak, last.interface_peak).optional(),
          {*between(before.forces.cutting, last.forces.cutting),
           *between(before.forces.thrust, last.forces.thrust)}};
}

}  // namespace chipheat
