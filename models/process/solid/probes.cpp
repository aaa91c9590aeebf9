#include "models/process/solid/probes.hpp"

#include <algorithm>
#include <cmath>

#include "models/process/thinner_slice.hpp"

namespace chipheat {
namespace {

Member input_of(int index, std::optional<double> Probe::*member) {
  return {&ProbeSetup::each, index, member};
}

/// Says on which side of the tool a point lies that is outside its metal.
const char* whereabouts(const HeldTool& held, ToolPoint point) {
  if (point.depth < 0) return "above the rake face";
  if (point.depth > 2 * held.clamp.depth) return "below the shank";
  if (dot(point.plan - held.clamp.plan, held.insert.shank_axis) > 0) return "behind the clamp";
  const ToolPoint outward = point - nearest_metal(held.solid.prisms, point).at;
  return -outward.plan.y > std::abs(outward.plan.x) ? "in front of the flank" : "beside the tool";
}

}  // namespace

void expect_whole_probes(const CutSetup& setup, const Plan& plan) {
  for (int index = 0; index < most_probes; ++index) {
    const Probe& probe = setup.probes.each.at(index);
    if (!probe.is_in_tool() && !probe.below_surface) continue;
    const Member along = input_of(index, &Probe::along_rake), below = input_of(index, &Probe::below_rake),
                 in_work = input_of(index, &Probe::below_surface);
    const std::vector<Member> inputs{in_work, along, below, input_of(index, &Probe::along_edge)};
    if (plan.pass.cycle) {
      throw SetupError(inputs, {"probes do not go with {}", name_of(setup.process)},
                       "they need an orthogonal cut or turning");
    }
    if (probe.is_in_tool() && probe.below_surface) {
      throw SetupError(
          inputs, {"{} puts probe {} in the work, but its other keys put it in the tool", in_work, index + 1},
          "give each place a probe of its own");
    }
    if (probe.is_in_tool() && !(probe.along_rake && probe.below_rake)) {
      throw SetupError(inputs, {"a probe in the tool needs both {} and {}", along, below},
                       probe.along_rake ? Message("add {}, which is zero on the rake face itself", below)
                                        : Message("add {}", along));
    }
  }
}

std::vector<PlacedProbe> probes_in(const HeldTool& held, const ProbeSetup& probes, Notes& notes) {
  constexpr double farthest_outside = 0.2e-3;  // About the radius of a thermocouple's bead [m].
  const std::vector<EdgePiece>& edge = held.insert.edge;
  const double middle_of_cut = (edge.front().from.x + edge.back().to.x) / 2;
  std::vector<PlacedProbe> placed;
  for (int index = 0; index < most_probes; ++index) {
    const Probe& probe = probes.each.at(index);
    if (!probe.is_in_tool()) continue;
    const Member along_edge = input_of(index, &Probe::along_edge);
    if (!probe.along_edge) notes.fill(along_edge, middle_of_cut, Basis::custom, "the middle of the cut");
    const ToolPoint given{{probe.along_edge.value_or(middle_of_cut), *probe.along_rake}, *probe.below_rake};
    const ToolPoint nearest = nearest_metal(held.solid.prisms, given).at;
    if (length(nearest - given) > farthest_outside * (1 + 1e-9)) {
      const Member along = input_of(index, &Probe::along_rake), below = input_of(index, &Probe::below_rake);
      const auto rounded = [](double length) { return as_length(std::round(length * 1e5) / 1e5); };
      throw SetupError(
          {nearest.depth != given.depth ? below : along},
          {"probe {} is outside the metal: it lies {} {}", index + 1, rounded(length(nearest - given)),
           whereabouts(held, given)},
          {"the nearest metal is at {} = {}, {} = {} and {} = {}", along, rounded(nearest.plan.y), below,
           rounded(nearest.depth), along_edge, rounded(nearest.plan.x)});
    }
    placed.push_back({index, nearest});
  }
  return placed;
}

HeatProblem finishing_section(const ResolvedCut& cut) {
  if (!cut.plan.chip.nose) return *cut.section.problem;
  // The surface that stays reaches half a feed to either side of the tip, and the chip there is a wedge.
  const double feed = *cut.plan.pass.feed, radius = cut.plan.edge.nose_radius;
  const double at_tip = std::hypot(feed, radius) - radius;
  return thinner_slice(cut.section, std::min(at_tip / cut.plan.chip.nose->thickness, 1.0));
}

}  // namespace chipheat
