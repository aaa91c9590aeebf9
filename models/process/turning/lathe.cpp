#include "models/process/turning/lathe.hpp"

#include <algorithm>
#include <cmath>

namespace chipheat {
namespace {

Member approach_input(const Turning& turning) {
  return turning.side_cutting_edge_angle ? &Turning::side_cutting_edge_angle : &Turning::approach_angle;
}

/// Returns the share of an insert's size that its depth of cut may reach. A pointed corner is weaker than a
/// blunt one, and a trigon's edges are short.
double deepest_share(const Insert& insert) {
  if (insert.corner_angle < 45 * degree) return 0.4;  // Round inserts count here too.
  if (insert.corner_angle < 70 * degree) return 0.5;
  return insert.corners == 3 ? 1.0 / 3 : 2.0 / 3;
}

}  // namespace

Pass motion_on_lathe(const CutSetup& setup) {
  const auto& turning = std::get<Turning>(setup.process);
  const Maybe diameter = turning.diameter, speed = setup.cut.speed;
  Pass pass{.depth = turning.depth,
            .spindle_speed = Maybe(turning.spindle_speed).or_else(speed / (pi * diameter))};
  pass.speed = speed.or_else(pi * diameter * pass.spindle_speed);
  pass.feed = Maybe(turning.feed).or_else(turning.feed_rate / pass.spindle_speed);
  pass.feed_rate = pass.spindle_speed * pass.feed;
  if (turning.feed_rate && !pass.feed) {
    throw SetupError(
        {&Turning::feed_rate}, {"{} needs the spindle's speed", &Turning::feed_rate},
        {"add {} or {}, or give {} instead", &Turning::spindle_speed, &Turning::diameter, &Turning::feed});
  }
  return pass;
}

void mount_on_lathe(Plan& plan, const CutSetup& setup) {
  const auto& turning = std::get<Turning>(setup.process);
  const Mounting holder{
      .inclination = setup.tool.inclination,
      .approach_angle =
          Maybe(turning.approach_angle).or_else(pi / 2 - Maybe(turning.side_cutting_edge_angle)),
      .inclination_input = &ToolSetup::inclination,
      .approach_input = approach_input(turning),
      .takes_usual_holder = turning.feed || turning.feed_rate};
  plan.edge = edge_of(setup, holder, plan.notes);
}

void plan_chip_on_lathe(Plan& plan, const CutSetup& setup) {
  const auto& turning = std::get<Turning>(setup.process);
  const Pass& pass = plan.pass;
  const Edge& edge = plan.edge;
  const double sine = std::sin(edge.approach_angle);
  plan.values = {{&Turning::spindle_speed, pass.spindle_speed},
                 {&Turning::feed, pass.feed.or_else(Maybe(setup.cut.uncut_thickness) / sine)},
                 {&Turning::feed_rate, pass.feed_rate},
                 {&Turning::depth, pass.depth.or_else(Maybe(setup.cut.width) * sine)},
                 {&Turning::approach_angle, edge.approach_angle}};
  plan_chip(plan, setup, "from [turning]");
  if (!turning.diameter && (turning.spindle_speed || turning.final_diameter))
    plan.chip.section.half_given = {
        turning.spindle_speed ? &Turning::spindle_speed : &Turning::final_diameter, &Turning::diameter};
  if (plan.chip.nose) {
    plan.tooling_label = "Holder";
    plan.tooling = {"approach {}, rake {}, inclination {}", as_angle(edge.approach_angle),
                    as_angle(edge.rake), as_angle(edge.inclination)};
  }

  warn_of_thickness(plan);
  if (constexpr double deepest = 25e-3; pass.depth > deepest)
    plan.notes.warn("a depth of {} is far outside the usual range of turning; check the unit",
                    as_length(*pass.depth));
  if (!pass.feed && !pass.depth && !setup.tool.is_ground() && std::abs(edge.approach_angle - pi / 2) > 1e-9)
    plan.notes.warn("{} has no effect without {} or {}", approach_input(turning), &Turning::feed,
                    &Turning::depth);
}

// These limits are estimates, from the rules of thumb in tool makers' guides. A feed over half the nose
// radius overloads the corner, and a depth under half of it leaves a chip that does not break.
std::vector<Capacity> capacity_of_corner(const ToolSetup& tool, const Edge& edge) {
  constexpr double least_feed = 0.05e-3, feed_without_nose = 0.6e-3, most_feed = 1e-3;  // [m]
  constexpr double half_inch = 12.7e-3;
  const double half_nose = edge.nose_radius / 2;
  return {{&Turning::feed, least_feed,
           half_nose > 0 ? std::clamp(half_nose, 2 * least_feed, most_feed) : feed_without_nose},
          {&Turning::depth, std::clamp(half_nose, 0.1e-3, 0.8e-3),
           tool.insert ? deepest_share(*tool.insert) * tool.insert->size : 2 * half_inch / 3}};
}

}  // namespace chipheat
