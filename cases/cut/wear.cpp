#include "cases/cut/wear.hpp"

#include <algorithm>

#include "models/process/turning/radial_feed.hpp"

namespace chipheat {
namespace {

/// Returns the range of the rake face's mean temperature over one cycle of an interrupted cut [K].
double swing_of(const Transient& transient) {
  if (transient.swing) return *transient.swing;
  // The history of a milling tooth is one cycle.
  const auto [coolest, hottest] = std::ranges::minmax(transient.history, {}, &Moment::interface_mean);
  return hottest.interface_mean - coolest.interface_mean;
}

double life_at_constant_speed(const CutSetup& setup, const Plan& plan, double speed) {
  CutSetup steady = at_constant_speed(with_new_tool(setup), plan, speed);
  steady.tool.flank_wear = setup.tool.flank_wear;
  return wear_law_of(steady).damage(steady, exposures_for_life(simulate(steady, field_only))).life;
}

}  // namespace

CutSetup with_new_tool(CutSetup setup) {
  // The laws of wear are fitted to the temperatures of the plane tool.
  setup.holder.is_solid = false;
  setup.probes = {};
  setup.time = {.engaged = setup.time.engaged, .idle = setup.time.idle};
  if (MechanicsSetup& given = setup.mechanics; given.forces_include_wear) {
    const Mechanics mechanics = resolve_on_field(setup).section.mechanics();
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

Exposure exposure_of(const Simulation& simulation) {
  const Section& section = simulation.cut.section;
  const Solution& solution = simulation.solution;
  Exposure exposure{*section.problem, section.mechanics(), *section.cut.equivalent_thickness};
  exposure.feed = simulation.cut.plan.pass.feed.value_or(*section.cut.uncut_thickness);
  exposure.hone = section.cut.edge_radius;
  exposure.readings = solution.readings;
  exposure.rake = solution.profiles.rake;
  exposure.period = simulation.transient ? section.schedule->cycle->period() : 1;
  exposure.swing = simulation.transient ? swing_of(*simulation.transient) : 0;
  exposure.is_cutter_tooth = section.cut.cycle.has_value();
  const Phase steady{.time = exposure.period,
                     .span = exposure.period,
                     .uncut_thickness = *section.cut.uncut_thickness,
                     .readings = solution.readings};
  exposure.phases = simulation.transient ? simulation.transient->phases : std::vector{steady};
  return exposure;
}

std::vector<Exposure> exposures_for_life(const Simulation& simulation) {
  const CutSetup& setup = simulation.cut.section.setup;
  const WearLaw& law = wear_law_of(setup);
  std::vector<double> lands = law.follows_land ? lands_to_solve(setup) : std::vector{0.0};
  if (!law.follows_land && law.needs_worn_tool(setup)) lands.push_back(setup.wear.limit);

  const bool is_new_tool = setup.tool.flank_wear == 0 && !setup.time.duration && !simulation.solid;
  std::optional<CutSetup> fresh;
  std::vector<Exposure> history;
  for (const double land : lands) {
    if (land == 0 && is_new_tool) {
      history.push_back(exposure_of(simulation));
      continue;
    }
    if (!fresh) fresh = with_new_tool(setup);
    history.push_back(exposure_of(simulate_worn(*fresh, land)));
  }
  return history;
}

double gain_from_falling_speed(const CutSetup& setup, const Plan& plan, std::optional<double> first_life) {
  if (plan.legs.empty()) return 1;
  const double first_speed = *plan.pass.speed;
  if (!first_life) first_life = life_at_constant_speed(setup, plan, first_speed);
  const auto life_at = [&](double speed) {
    return speed == first_speed ? *first_life : life_at_constant_speed(setup, plan, speed);
  };
  return plan.life_over_pass(life_at) / *first_life;
}

void add_damage(Simulation& simulation) {
  const CutSetup& setup = simulation.cut.section.setup;
  Notes& notes = simulation.cut.section.notes;
  if (!predicts_life(setup)) return;
  if (setup.tool.flank_wear >= setup.wear.limit)
    return notes.warn("the flank wear has reached {}, so the tool has no life left", &WearSetup::limit);
  try {
    Damage damage = wear_law_of(setup).damage(setup, exposures_for_life(simulation));
    const double gain = gain_from_falling_speed(setup, simulation.cut.plan, damage.life);
    damage.life *= gain;
    damage.land_life *= gain;
    simulation.damage = std::move(damage);
    // A cut with a duration may end before the tool is hot, so a short life is no reason to warn.
    if (!setup.time.duration) warn_of_short_life(*simulation.damage, notes);
  } catch (const PhysicsError& error) {
    notes.warn("there is no tool life: {}", error.report().cause);
  }
}

WearHistory wear_curve(const CutSetup& setup, const Exposure& fresh, const std::vector<Exposure>& worn) {
  const WearLaw& law = wear_law_of(setup);
  const std::vector<Exposure> history = law.follows_land ? worn : std::vector{fresh, worn.back()};
  const Damage damage = law.damage(setup, history);
  WearHistory curve = integrate_wear(setup.tool.flank_wear, worn, damage);
  interpolate_break_in(curve, fresh);
  end_at_life(curve, damage);
  return curve;
}

}  // namespace chipheat
