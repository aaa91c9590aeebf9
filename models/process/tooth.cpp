#include "models/process/tooth.hpp"

#include <algorithm>
#include <cmath>

namespace chipheat {
namespace {

/// Two neighbouring cuts, and a place on the line through them: 0 at the thicker, and 1 at the thinner.
struct Place {
  const ToothCut &thicker, &thinner;
  double fraction;
};

Place place_of(const std::vector<ToothCut>& cuts, double feed_share) {
  std::size_t n = 1;
  while (n + 1 < cuts.size() && feed_share < cuts[n].feed_share) ++n;
  const ToothCut &thicker = cuts[n - 1], &thinner = cuts[n];
  return {thicker, thinner, (thicker.feed_share - feed_share) / (thicker.feed_share - thinner.feed_share)};
}

}  // namespace

std::vector<double> feed_shares_to_solve(const Cutter& cutter) {
  // Even a chip that hardly changes has two ends, which rounding can tell apart.
  const double least = std::min(cutter.least_feed_share(), 0.999);
  std::vector<double> shares{1, 0.7, 0.45, 0.25, 0.12, 0.04};
  if (least > shares.back()) shares.back() = 0;
  for (double& share : shares) share = std::lerp(least, 1, share);
  return shares;
}

ToothCut scaled_down(ToothCut cut, double feed_share) {
  const double factor = feed_share / cut.feed_share;
  auto& [tangential, radial, axial] = cut.forces;
  return {feed_share,
          {factor * tangential, factor * radial, factor * axial},
          thinned(std::move(cut.problem), factor)};
}

ToothForces forces_at(const std::vector<ToothCut>& cuts, double feed_share) {
  const Place place = place_of(cuts, feed_share);
  ToothForces forces;
  for (const auto part : {&ToothForces::tangential, &ToothForces::radial, &ToothForces::axial})
    forces.*part = std::lerp(place.thicker.forces.*part, place.thinner.forces.*part, place.fraction);
  return forces;
}

HeatProblem problem_at(const std::vector<ToothCut>& cuts, double feed_share) {
  const Place place = place_of(cuts, std::max(feed_share, cuts.back().feed_share));
  const HeatProblem &thicker = place.thicker.problem, &thinner = place.thinner.problem;
  const auto between = [&](double first, double second) { return std::lerp(first, second, place.fraction); };
  HeatProblem problem = cuts.front().problem;
  problem.cut.uncut_thickness = between(thicker.cut.uncut_thickness, thinner.cut.uncut_thickness);
  for (const auto length : {&HeatProblem::chip_thickness, &HeatProblem::contact_length})
    problem.*length = between(thicker.*length, thinner.*length);
  for (const auto zone : {&HeatSources::primary_zone_thickness, &HeatSources::secondary_zone_thickness})
    problem.heat.*zone = between(thicker.heat.*zone, thinner.heat.*zone);
  // Round a nose, the width changes with the feed.
  for (const auto power : {&HeatSources::primary_power, &HeatSources::secondary_power,
                           &HeatSources::flank_power, &HeatSources::edge_power})
    problem.heat.*power = problem.cut.width * between(thicker.heat.*power / thicker.cut.width,
                                                      thinner.heat.*power / thinner.cut.width);
  return problem;
}

}  // namespace chipheat
