#include <algorithm>

#include "models/process/finish.hpp"
#include "models/process/milling/cutter.hpp"
#include "models/process/milling/milling.hpp"

namespace chipheat {
namespace {

/// Throws SetupError for an input that all processes share, but that holds only for a constant chip.
void expect_no_constant_chip(const CutSetup& setup) {
  const auto expect_instead = [&](Maybe given, Member input, Member instead) {
    if (given) throw does_not_go_with_process(input, setup, {"in milling, give {}", instead});
  };
  const MechanicsSetup& given = setup.mechanics;
  expect_instead(setup.cut.uncut_thickness, &Conditions::uncut_thickness, &Milling::feed_per_tooth);
  expect_instead(setup.cut.width, &Conditions::width, &Milling::axial_depth);
  if (setup.tool.inclination != 0)
    expect_instead(setup.tool.inclination, &ToolSetup::inclination, &Milling::helix);
  if (setup.tool.signature) expect_instead(1, &ToolSetup::signature, &ToolSetup::rake);
  expect_instead(setup.tool.back_rake, &ToolSetup::back_rake, &Milling::helix);
  expect_instead(setup.tool.side_rake, &ToolSetup::side_rake, &ToolSetup::rake);
  expect_instead(given.friction_force, &MechanicsSetup::friction_force, &FrictionCoefficient::value);
  expect_instead(given.shear_force, &MechanicsSetup::shear_force, &ShearStrength::value);
  expect_instead(given_as<CuttingForce>(given.level), &CuttingForce::value, &SpecificEnergy::value);
  expect_instead(given_as<CuttingPower>(given.level), &CuttingPower::value, &SpecificEnergy::value);
  expect_instead(given_as<GrossPower>(given.level), &GrossPower::value, &SpecificEnergy::value);
  expect_instead(given_as<ThrustForce>(given.direction), &ThrustForce::value, &FrictionCoefficient::value);
  expect_instead(given_as<ChipThickness>(given.chip), &ChipThickness::value, &ChipRatio::value);
  expect_instead(given_as<ContactLength>(given.contact), &ContactLength::value, &ContactRule::value);
  for (const auto time : {&TimeSetup::duration, &TimeSetup::engaged, &TimeSetup::idle}) {
    if (!(setup.time.*time)) continue;
    throw does_not_go_with_process(
        time, setup, "leave it out: the cutter sets the times, and the answer is the cycle that repeats");
  }
}

/// Returns the thickest chip that a cutter is likely to bear, as a share of its diameter. This is an
/// estimate: aluminium and copper alloys load a tooth less than half as much as steel does.
double thickest_bearable_chip(const WorkSetup& work) {
  const WorkGroup group = work.material ? group_of(*work.material) : WorkGroup::steel;
  return group == WorkGroup::aluminium || group == WorkGroup::copper ? 0.05 : 0.02;
}

void warn_of_cutter(const Cutter& cutter, const WorkSetup& work, Plan& plan) {
  // Makers recommend a feed per tooth of 0.2 to 2 % of the diameter, and up to 8 % for a high-feed cutter.
  constexpr double least_feed = 4e-4, most_feed = 0.1, deepest = 6;  // As multiples of the diameter.
  const double feed = cutter.feed_per_tooth / cutter.diameter;
  if (feed < least_feed || feed > most_feed) {
    plan.notes.warn(
        "a feed of {} for each tooth is far outside what is usual on a cutter of {}; check the unit",
        as_length(cutter.feed_per_tooth), as_length(cutter.diameter));
  }
  const Maybe chip = plan.chip.section.uncut_thickness;
  if (const double bearable = thickest_bearable_chip(work); chip > bearable * cutter.diameter) {
    plan.notes.warn(
        "a chip of {} is over {} % of the diameter, and may break the cutter in this work; the tool life "
        "leaves breakage out",
        as_length(*chip), Amount{100 * bearable});
  }
  constexpr double least_pitch = 1e-3;  // [m]
  if (cutter.teeth > 8 && pi * cutter.diameter / cutter.teeth < least_pitch)
    plan.notes.warn("{} leaves under {} from one tooth to the next", &Milling::teeth, as_length(least_pitch));
  if (cutter.axial_depth > deepest * cutter.diameter)
    plan.notes.warn("an axial depth of {} is longer than such a cutter's flutes; check the unit",
                    as_length(cutter.axial_depth));
  if (cutter.radial_depth < cutter.feed_per_tooth) {
    plan.notes.warn(
        "the radial depth is less than the feed for each tooth, so the chip is not the sine of the angle "
        "that the model takes it for");
  }
}

/// Returns the ideal height [m] of the highest marks that a cutter leaves: those of the feed on the floor and
/// on the wall beside an end mill, and the ridges between passes that step over by more than the cutter's
/// flat end, as a ball nose's do. Runout is left out.
Maybe finish_of(const Cutter& cutter, const Edge& edge) {
  const Maybe floor = marks_of_corner(cutter.feed_per_tooth, edge);
  if (edge.approach_angle < 89 * degree) return floor;
  const double wall = *marks_of_arc(cutter.feed_per_tooth, cutter.diameter / 2);
  const double beyond_flat = cutter.radial_depth - (cutter.diameter - 2 * edge.nose_radius);
  const bool is_slot = cutter.radial_depth > cutter.diameter * (1 - 1e-9);
  const double radius = edge.nose_radius, half_gap = is_slot ? 0 : std::clamp(beyond_flat / 2, 0.0, radius);
  const double ridges = radius - std::sqrt(radius * radius - half_gap * half_gap);
  return std::max({floor.value_or(0), wall, std::min(ridges, cutter.axial_depth)});
}

/// Returns estimates of what a cutter can take, from the ranges that makers recommend.
std::vector<Capacity> capacity_of(const Cutter& cutter) {
  const double diameter = cutter.diameter, most_feed = std::min(0.008 * diameter, 0.4e-3);
  return {{&Milling::feed_per_tooth, most_feed / 10, most_feed},
          {&Milling::axial_depth, std::min(0.05 * diameter, 0.5e-3), std::min(diameter, 30e-3)},
          {&Milling::radial_depth, 0.02 * diameter, diameter},
          {&Milling::immersion, 0.02, 1}};
}

}  // namespace

Plan plan_milling(const CutSetup& setup) {
  const auto& milling = std::get<Milling>(setup.process);
  expect_no_constant_chip(setup);
  const Mounting tooth{.inclination = milling.helix,
                       .approach_angle = milling.approach_angle,
                       .inclination_input = &Milling::helix,
                       .approach_input = &Milling::approach_angle,
                       .is_helical = true};
  Plan plan;
  plan.edge = edge_of(setup, tooth, plan.notes);
  const Cutter cutter = cutter_of(setup, plan.edge);
  plan.pass = {.speed = setup.cut.speed.value_or(pi * cutter.effective_diameter * cutter.spindle_speed),
               .feed = cutter.feed_per_tooth * cutter.thickest_sine(),
               .depth = cutter.axial_depth,
               .spindle_speed = cutter.spindle_speed,
               .feed_rate = cutter.feed_rate(),
               .cycle = cutter.cycle()};
  plan.least_feed_share = cutter.least_feed_share();
  plan.feed_share_at = [cutter](double time) { return cutter.feed_share(cutter.angle_at(time)); };
  const double immersion = cutter.radial_depth / cutter.diameter;
  plan.values = {{&Milling::diameter, cutter.diameter},
                 {&Milling::spindle_speed, cutter.spindle_speed},
                 {&Milling::feed_per_tooth, cutter.feed_per_tooth},
                 {&Milling::feed_per_rev, cutter.feed_per_tooth * cutter.teeth},
                 {&Milling::feed_rate, cutter.feed_rate()},
                 {&Milling::radial_depth, cutter.radial_depth},
                 {&Milling::immersion, immersion}};
  plan_chip(plan, setup, "from [milling], at the thickest chip");
  plan.tooling_label = "Cutter";
  plan.tooling = {"{}, {} {}, helix {}{}, approach {}; {} milling over {} % of it",
                  as_length(cutter.diameter),
                  cutter.teeth,
                  cutter.teeth == 1 ? "tooth" : "teeth",
                  as_angle(plan.edge.inclination),
                  milling.helix ? "" : " (assumed)",
                  as_angle(plan.edge.approach_angle),
                  milling.direction->name,
                  Amount{.value = 100 * immersion, .digits = 3}};
  if (cutter.effective_diameter < cutter.diameter)
    plan.tooling += {"; at this depth it cuts at a diameter of {}",
                     Amount{cutter.effective_diameter, Dimension::length, 3}};
  warn_of_cutter(cutter, setup.work, plan);
  plan.length = Maybe(milling.length).or_else(setup.cut.pass_length);
  plan.length_input = &Milling::length;
  plan.time = plan.length / cutter.feed_rate();
  plan.finish = finish_of(cutter, plan.edge);
  plan.capacity = capacity_of(cutter);
  return plan;
}

const ProcessModel Milling::model{plan_milling, combine_milling};

}  // namespace chipheat
