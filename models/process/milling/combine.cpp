#include <algorithm>
#include <cmath>

#include "models/process/milling/cutter_forces.hpp"
#include "models/process/milling/milling.hpp"

namespace chipheat {
namespace {

/// Returns the largest magnitude that one component of the cutter's load reaches in a revolution.
double peak(const CutterForces& forces, auto part) {
  double largest = 0;
  for (const CutterLoad& load : forces.turn) largest = std::max(largest, std::abs(std::invoke(part, load)));
  return largest;
}

void add_forces(Summary& summary, const CutterForces& forces) {
  summary.set("mean_feed_force", forces.mean.feed);
  summary.set("mean_cross_force", forces.mean.cross);
  summary.set("mean_axial_force", forces.mean.axial);
  summary.set("peak_feed_force", peak(forces, &CutterLoad::feed));
  summary.set("peak_cross_force", peak(forces, &CutterLoad::cross));
  summary.set("peak_axial_force", peak(forces, &CutterLoad::axial));
  summary.set("peak_force",
              peak(forces, [](const CutterLoad& load) { return std::hypot(load.feed, load.cross); }));
  const double per_cutting_force = summary.at("peak_force") / summary.at("cutting_force");
  summary.set("peak_force_low", per_cutting_force * summary.at("cutting_force_low"));
  summary.set("peak_force_high", per_cutting_force * summary.at("cutting_force_high"));
}

}  // namespace

void combine_milling(const ResolvedCut& cut, const SolvedHeat& heat, Combined& combined) {
  Summary& summary = combined.summary;
  const Cutter cutter = cutter_of(cut.section.setup, cut.plan.edge);
  summary.set("entry_angle", cutter.entry);
  summary.set("exit_angle", cutter.exit);
  summary.set("time_in_cut", cutter.cycle().engaged);
  summary.set("mean_uncut_thickness", cutter.mean_feed_share() * cut.section.cut.uncut_thickness);
  summary.set("removal_rate", cutter.removal_rate());
  if (!heat.phases.empty()) {
    const Phase& hottest = hottest_of(heat.phases);
    summary.set("hottest_angle", cutter.angle_at(hottest.time));
    summary.set("hottest_uncut_thickness", hottest.uncut_thickness);
    summary.set("hottest_chip_thickness", hottest.chip_thickness);
    summary.set("hottest_contact_length", hottest.contact_length);
  }

  const EdgeForces& thickest = cut.samples.front().forces;
  if (!thickest.cutting) return;
  CutterForces forces = cutter_forces(cutter, cut.plan.edge.inclination, cut.samples);
  const double power = forces.mean.torque * cutter.angular_speed();
  summary.set("mean_torque", forces.mean.torque);
  summary.set("peak_torque", peak(forces, &CutterLoad::torque));
  summary.set("cutting_power", power);
  summary.set("specific_energy", power / cutter.removal_rate());
  if (!thickest.sides.feed) return;
  add_forces(summary, forces);
  combined.turn = std::move(forces.turn);
}

}  // namespace chipheat
