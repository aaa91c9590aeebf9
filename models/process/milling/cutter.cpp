#include "models/process/milling/cutter.hpp"

#include <algorithm>
#include <cmath>

#include "models/base/errors.hpp"

namespace chipheat {
namespace {

void expect_whole(const Milling& milling, const CutSetup& setup) {
  std::vector<Member> missing;
  if (!milling.diameter) missing.emplace_back(&Milling::diameter);
  if (!milling.teeth) missing.emplace_back(&Milling::teeth);
  if (!setup.cut.speed && !milling.spindle_speed) missing.emplace_back(&Conditions::speed);
  if (!milling.feed_per_tooth && !milling.feed_per_rev && !milling.feed_rate)
    missing.emplace_back(&Milling::feed_per_tooth);
  if (!milling.radial_depth && !milling.immersion) missing.emplace_back(&Milling::radial_depth);
  if (!milling.axial_depth) missing.emplace_back(&Milling::axial_depth);
  if (missing.empty()) return;
  throw SetupError({setup.process_chosen_by}, {"milling needs {} too", listed(missing)},
                   "the manual's page on milling has a whole case");
}

/// Returns the diameter [m] that a tooth reaches at the top of a cut of the axial `depth` [m].
double effective_diameter(double diameter, const Edge& edge, double depth) {
  const double radius = std::min(edge.nose_radius, diameter / 2);
  if (depth >= radius) return diameter;
  const double turned = std::min(edge.approach_angle, std::acos(1 - depth / radius));
  return diameter - 2 * radius * (std::sin(edge.approach_angle) - std::sin(turned));
}

}  // namespace

double Cutter::thickest_sine() const { return std::sin(std::clamp(pi / 2, entry, exit)); }

double Cutter::feed_share(double angle) const {
  return std::clamp(std::sin(angle) / thickest_sine(), 0.0, 1.0);
}

double Cutter::least_feed_share() const { return std::min(feed_share(entry), feed_share(exit)); }

double Cutter::mean_feed_share() const {
  return (std::cos(entry) - std::cos(exit)) / (exit - entry) / thickest_sine();
}

Cycle Cutter::cycle() const {
  return {(exit - entry) / angular_speed(), (2 * pi - (exit - entry)) / angular_speed()};
}

Cutter cutter_of(const CutSetup& setup, const Edge& edge) {
  const auto& milling = std::get<Milling>(setup.process);
  expect_whole(milling, setup);
  Cutter cutter{
      .diameter = *milling.diameter,
      .effective_diameter = effective_diameter(*milling.diameter, edge, *milling.axial_depth),
      .teeth = static_cast<int>(*milling.teeth),
      .radial_depth = milling.radial_depth ? *milling.radial_depth : *milling.immersion * *milling.diameter,
      .axial_depth = *milling.axial_depth};
  cutter.spindle_speed =
      milling.spindle_speed ? *milling.spindle_speed : *setup.cut.speed / (pi * cutter.effective_diameter);
  cutter.feed_per_tooth = milling.feed_per_tooth ? *milling.feed_per_tooth
                          : milling.feed_per_rev ? *milling.feed_per_rev / cutter.teeth
                                                 : *milling.feed_rate / (cutter.spindle_speed * cutter.teeth);
  // The tolerance admits a slot whose radial depth and diameter are given in different units.
  if (cutter.radial_depth > cutter.diameter * (1 + 1e-9)) {
    throw SetupError(
        {&Milling::radial_depth},
        {"{} is more than {}, {}", &Milling::radial_depth, &Milling::diameter, as_length(cutter.diameter)},
        {"a slot takes the whole diameter; the depth along the cutter's axis is {}", &Milling::axial_depth});
  }
  if (Maybe(setup.tool.nose_radius) > cutter.diameter / 2 * (1 + 1e-9)) {
    throw SetupError({&ToolSetup::nose_radius},
                     {"{} is more than the cutter's own radius, {}", &ToolSetup::nose_radius,
                      as_length(cutter.diameter / 2)},
                     "check its unit");
  }
  if (cutter.feed_per_tooth > cutter.diameter / 4) {
    const Member feed = milling.feed_rate      ? &Milling::feed_rate
                        : milling.feed_per_rev ? &Milling::feed_per_rev
                                               : &Milling::feed_per_tooth;
    throw SetupError({feed},
                     {"{} makes {} for each tooth, which is over a quarter of the diameter", feed,
                      as_length(cutter.feed_per_tooth)},
                     "check its unit");
  }

  // Across the feed, the work extends from `middle - half` to `middle + half`, in cutter radii from the axis.
  // A tooth at the angle e lies at -cos e on that scale.
  const double half = cutter.width_cut() / cutter.effective_diameter;
  const double middle = milling.direction->offset * (1 - half);
  cutter.entry = std::acos(std::clamp(half - middle, -1.0, 1.0));
  cutter.exit = std::acos(std::clamp(-half - middle, -1.0, 1.0));
  return cutter;
}

}  // namespace chipheat
