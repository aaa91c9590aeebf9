#include "models/process/turning.hpp"

#include <cmath>

namespace chipheat {
namespace {

Turning of_tooth(const CutSetup& setup, const Cutter& cutter, Notes& notes) {
  return {.spindle_speed = cutter.spindle_speed,
          .feed = cutter.feed_per_tooth * cutter.thickest_sine(),
          .depth = cutter.axial_depth,
          .length = setup.turning.length,
          .edge = edge_of(setup, notes),
          .cutter = cutter};
}

Turning on_lathe(const CutSetup& setup, Notes& notes) {
  const Conditions& cut = setup.cut;
  const Maybe diameter = setup.turning.diameter;
  Turning turning{
      .spindle_speed = Maybe(given_as<SpindleSpeed>(cut.speed))
                           .or_else(given_as<CuttingSpeed>(cut.speed) / (pi * diameter)),
      .feed = given_as<Feed>(cut.thickness),
      .depth = Maybe(given_as<Depth>(cut.width)).or_else((diameter - given_as<FinalDiameter>(cut.width)) / 2),
      .length = setup.turning.length,
      .edge = edge_of(setup, notes)};
  if (const auto rate = given_as<FeedRate>(cut.thickness)) {
    turning.feed = *rate / turning.spindle_speed;
    if (!turning.feed) {
      throw SetupError(
          {&FeedRate::value}, {"{} needs the spindle's speed", &FeedRate::value},
          {"add {} or {}, or give {} instead", &SpindleSpeed::value, &TurningSetup::diameter, &Feed::value});
    }
  }
  if (turning.depth <= 0) {
    throw SetupError(
        {&FinalDiameter::value},
        {"{} must be less than {}, {}", &FinalDiameter::value, &TurningSetup::diameter, as_length(*diameter)},
        {"for boring, give {}", &Depth::value});
  }
  if (turning.depth > diameter / 2) {
    throw SetupError({&Depth::value},
                     {"{} is more than the radius of the work, {}", &Depth::value, as_length(*diameter / 2)},
                     "the depth is half of what the diameter loses");
  }
  return turning;
}

}  // namespace

Turning turning_of(const CutSetup& setup, Notes& notes) {
  const std::optional<Cutter> cutter = cutter_of(setup);
  Turning turning = cutter ? of_tooth(setup, *cutter, notes) : on_lathe(setup, notes);
  if (turning.edge.nose_radius > 0 && turning.feed && turning.depth)
    turning.engagement = engage(turning.edge, *turning.feed, *turning.depth);
  return turning;
}

CutInPart orthogonal_cut(const CutSetup& setup, const Turning& turning, Notes& notes) {
  const Edge& edge = turning.edge;
  const auto& engagement = turning.engagement;
  if (!turning.has_section() && std::abs(edge.approach_angle - pi / 2) > 1e-9) {
    notes.warn("{} has no effect without {} or {}", member_or(setup.turning.lean, &ApproachAngle::value),
               &Feed::value, &Depth::value);
  }
  if (edge.nose_radius > 0 && !engagement)
    notes.warn("the nose is left out, since it needs both {} and {}", &Feed::value, &Depth::value);
  const auto given_or = [&](Member member, Maybe given, Maybe implied) {
    if (!given)
      notes.fill(member, implied, Basis::process,
                 turning.cutter ? "from [milling], at the thickest chip" : "from [turning]");
    return given.or_else(implied);
  };
  const Conditions& cut = setup.cut;
  const Maybe thickness = engagement ? engagement->thickness : turning.feed * std::sin(edge.approach_angle);
  const Maybe width =
      engagement ? engagement->area / thickness : turning.depth / std::sin(edge.approach_angle);
  CutInPart section{
      .speed = given_or(
          &CuttingSpeed::value, given_as<CuttingSpeed>(cut.speed),
          pi * Maybe(setup.turning.diameter).or_else(setup.milling.diameter) * turning.spindle_speed),
      .uncut_thickness = given_or(&UncutThickness::value, given_as<UncutThickness>(cut.thickness), thickness),
      .width = given_or(&Width::value, given_as<Width>(cut.width), width),
      .edge_radius = edge.radius};
  section.rake_angle =
      effective_rake(edge, edge.approach_angle - turning.flow_angle(), section.uncut_thickness);
  if (engagement) {
    section.ploughing = ploughing_length(*engagement, *setup.mechanics.constants, edge.radius);
    section.land = land_length(*engagement);
  }
  return section;
}

}  // namespace chipheat
