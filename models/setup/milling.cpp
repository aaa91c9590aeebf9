#include "models/setup/milling.hpp"

namespace chipheat {
namespace {

ToothCut as_tooth_cut(const ResolvedCut& cut, double feed_share) {
  const SideForces sides = side_forces(cut.turning.edge, cut.turning.flow_angle(), cut.cut, cut.mechanics);
  return {feed_share, {cut.mechanics.total().cutting, sides.feed, sides.passive}, cut.problem};
}

CutSetup thinner_setup(const ResolvedCut& thickest, double feed_share) {
  CutSetup setup = thickest.setup;
  setup.cut.thickness = FeedPerTooth{feed_share * thickest.turning.cutter->feed_per_tooth};
  for (std::optional<double>* zone :
       {&setup.heat.primary_zone_thickness, &setup.heat.secondary_zone_thickness}) {
    if (*zone) **zone *= feed_share;
  }
  // A specific energy is the thickest chip's. What of it goes into rubbing does not thin with the chip.
  const Mechanics& mechanics = thickest.mechanics;
  if (given_as<SpecificEnergy>(setup.mechanics.level) &&
      (mechanics.edge.cutting > 0 || setup.mechanics.forces_include_wear))
    setup.mechanics.level = ShearStrength{mechanics.shear_stress};
  return setup;
}

}  // namespace

void follow_tooth(ResolvedCut& cut, const std::function<ResolvedCut(const CutSetup&)>& resolve_one) {
  if (!cut.turning.cutter) return;
  for (const double share : feed_shares_to_solve(*cut.turning.cutter)) {
    try {
      cut.tooth.push_back(cut.tooth.empty() ? as_tooth_cut(cut, 1)
                                            : as_tooth_cut(resolve_one(thinner_setup(cut, share)), share));
    } catch (const ModelFailure&) {
      cut.tooth.push_back(scaled_down(cut.tooth.back(), share));
    } catch (const SetupError&) {
      cut.tooth.push_back(scaled_down(cut.tooth.back(), share));
    }
  }
  cut.on_cutter = cutter_forces(*cut.turning.cutter, cut.turning.edge.inclination, cut.tooth);
}

ChipInTime chip_in_time(const ResolvedCut& cut) {
  return [&cut](double time) {
    const Cutter& cutter = *cut.turning.cutter;
    return problem_at(cut.tooth, cutter.feed_share(cutter.entry + cutter.angular_speed() * time));
  };
}

}  // namespace chipheat
