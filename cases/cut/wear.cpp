#include "cases/cut/wear.hpp"

#include <algorithm>

#include "cases/cut/field.hpp"

namespace chipheat {
namespace {

LifeEstimate life_by_usui(const CutSetup& setup) {
  const CutSetup fresh = with_new_tool(setup);
  std::vector<WornState> states;
  for (const double land : lands_to_solve(setup)) states.push_back(worn_state(simulate_worn(fresh, land)));
  const WearHistory history = integrate_wear(setup.tool.flank_wear, states, usui_rates(setup.wear));
  const CraterPoint deepest = std::ranges::max(history.crater, {}, &CraterPoint::depth);
  return {.life = history.life(), .crater_depth = deepest.depth, .crater_position = deepest.distance};
}

}  // namespace

CutSetup with_new_tool(CutSetup setup) {
  setup.time = {.engaged = setup.time.engaged, .idle = setup.time.idle};
  if (MechanicsSetup& given = setup.mechanics; given.forces_include_wear) {
    const Mechanics mechanics = resolve_on_field(setup).mechanics;
    const Forces unworn = mechanics.chip + mechanics.edge;
    if (is_given(given.level)) given.level = CuttingForce{unworn.cutting};
    if (is_given(given.direction)) given.direction = ThrustForce{unworn.thrust};
    given.forces_include_wear = false;
  }
  setup.tool.flank_wear = 0;
  return setup;
}

std::vector<double> lands_to_solve(const CutSetup& setup, std::size_t count) {
  const double first = std::max(setup.tool.flank_wear, break_in_land(setup.wear));
  std::vector<double> lands;
  for (std::size_t i = 0; i < count; ++i)
    lands.push_back(
        land_between(first, setup.wear.limit, static_cast<double>(i) / static_cast<double>(count - 1)));
  return lands;
}

Simulation simulate_worn(CutSetup fresh, double land) {
  fresh.tool.flank_wear = land;
  return simulate(fresh, field_only);
}

WornState worn_state(const Simulation& worn) {
  const Readings& readings = worn.solution.readings;
  WornState state{worn.cut.problem, worn.cut.mechanics, readings.flank_mean.value_or(0),
                  readings.interface_peak, worn.solution.profiles.rake};
  if (worn.transient) {
    state.phases = worn.transient->phases;
    state.period = worn.cut.schedule->cycle->period();
  }
  return state;
}

LifeEstimate life_by_default(const Simulation& fresh, double worn) {
  if (!fresh.transient) return estimate_life(fresh.cut, fresh.solution.readings, worn);
  return estimate_life(fresh.cut, fresh.transient->phases, fresh.cut.schedule->cycle->period(), worn);
}

std::optional<LifeEstimate> life_in(const Simulation& simulation) {
  const CutSetup& setup = simulation.cut.setup;
  const double worn = setup.tool.flank_wear;
  if (!has_wear_law(setup) || worn >= setup.wear.limit) return std::nullopt;
  if (wears_by_usui(setup)) return life_by_usui(setup);
  if (worn == 0 && !setup.time.duration) return life_by_default(simulation, 0);
  return life_by_default(simulate(with_new_tool(setup), field_only), worn);
}

}  // namespace chipheat
