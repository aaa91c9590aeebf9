#include "cases/cut/milling_results.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

namespace chipheat {

void add_cutter_results(Summary& summary, const ResolvedCut& cut) {
  const Cutter& cutter = *cut.turning.cutter;
  summary.set("entry_angle", cutter.entry);
  summary.set("exit_angle", cutter.exit);
  summary.set("time_in_cut", cutter.cycle().engaged);
  summary.set("mean_uncut_thickness", cutter.mean_feed_share() * cut.problem.cut.uncut_thickness);
  summary.set("removal_rate", cutter.removal_rate());
  for (const Result of_lathe : std::to_array<Result>({"feed_force", "passive_force"}))
    summary.set(of_lathe, std::nullopt);
  if (!cut.setup.wear.taylor_c) {  // a handbook's constants are those of turning
    summary.set("taylor_life", std::nullopt);
    summary.set("life_sensitivity", std::nullopt);
  }

  const auto& [turn, mean] = cut.on_cutter;
  const auto peak = [&loads = turn](auto of) {
    double largest = 0;
    for (const CutterLoad& load : loads) largest = std::max(largest, std::abs(std::invoke(of, load)));
    return largest;
  };
  summary.set("mean_feed_force", mean.feed);
  summary.set("mean_cross_force", mean.cross);
  summary.set("mean_axial_force", mean.axial);
  summary.set("mean_torque", mean.torque);
  summary.set("peak_feed_force", peak(&CutterLoad::feed));
  summary.set("peak_cross_force", peak(&CutterLoad::cross));
  summary.set("peak_axial_force", peak(&CutterLoad::axial));
  summary.set("peak_torque", peak(&CutterLoad::torque));
  summary.set("peak_force", peak([](const CutterLoad& load) { return std::hypot(load.feed, load.cross); }));
  const double per_cutting_force = summary.at("peak_force") / summary.at("cutting_force");
  summary.set("peak_force_low", per_cutting_force * summary.at("cutting_force_low"));
  summary.set("peak_force_high", per_cutting_force * summary.at("cutting_force_high"));

  const double power = mean.torque * cutter.angular_speed();
  summary.set("cutting_power", power);
  summary.set("gross_power", power / Maybe(cut.setup.machine.efficiency));
  summary.set("specific_energy", power / cutter.removal_rate());
}

void add_hottest_moment(Summary& summary, const Cutter& cutter, std::span<const Phase> phases) {
  const Phase& hottest = hottest_of(phases);
  summary.set("hottest_angle", cutter.entry + cutter.angular_speed() * hottest.time);
  summary.set("hottest_uncut_thickness", hottest.uncut_thickness);
  summary.set("hottest_chip_thickness", hottest.chip_thickness);
  summary.set("hottest_contact_length", hottest.contact_length);
}

}  // namespace chipheat
