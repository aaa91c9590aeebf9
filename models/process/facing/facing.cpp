// Facing: a turning tool is fed toward the axis, across the end of the work. The depth of cut lies along the
// axis, and the approach angle is measured from the feed, as in longitudinal turning.
#include "models/process/finish.hpp"
#include "models/process/turning/lathe.hpp"
#include "models/process/turning/radial_feed.hpp"

namespace chipheat {

Plan plan_facing(const CutSetup& setup) {
  Plan plan = plan_radial_feed(setup);
  mount_on_lathe(plan, setup);
  plan_chip_on_lathe(plan, setup);
  if (!plan.chip.section.width) plan.chip.section.half_given = {&Turning::operation, &Turning::depth};
  plan.finish = marks_of_corner(plan.pass.feed, plan.edge);
  plan.capacity = capacity_of_corner(setup.tool, plan.edge);
  return plan;
}

}  // namespace chipheat
