// Parting and grooving: a blade is fed toward the axis, and cuts with its whole width. The blade is no wider
// than its cut, so no heat spreads sideways in it, and it runs hotter than an insert in the same cut. The
// small radii at the blade's corners are left out of the chip.
#include "models/process/turning/lathe.hpp"
#include "models/process/turning/radial_feed.hpp"

namespace chipheat {
namespace {

void expect_blade(const CutSetup& setup) {
  if (setup.tool.insert) {
    throw SetupError({&ToolSetup::insert},
                     {"{} names a turning insert, but parting takes a blade", &ToolSetup::insert},
                     {"leave it out, and give the blade's width as {}", &ToolSetup::width});
  }
  if (setup.holder.is_solid) {
    throw SetupError({&Turning::operation},
                     "the solid tool is a turning insert in its holder, and not a parting blade",
                     "leave out [holder] and the probes in the tool");
  }
}

void warn_of_blade(Plan& plan, const CutSetup& setup) {
  const Maybe width = plan.chip.section.width;
  if (const Maybe blade = setup.tool.width; blade > 1.001 * width) {
    plan.notes.warn("the cut is {} wide, but the blade is {}; to give a groove's depth, use {}",
                    as_length(*width), as_length(*blade), &Turning::final_diameter);
  }
  // An estimate from makers' tables, in which the longest blades reach about 20 times their width.
  if (constexpr double longest_reach = 25; plan.length > longest_reach * width) {
    plan.notes.warn("a blade of {} would probably break in a groove that is {} deep", as_length(*width),
                    as_length(*plan.length));
  }
}

}  // namespace

Plan plan_parting(const CutSetup& setup) {
  expect_blade(setup);
  Plan plan = plan_radial_feed(setup);
  if (!setup.cut.width) plan.pass.depth = plan.pass.depth.or_else(setup.tool.width);
  mount_on_lathe(plan, setup);
  plan.edge.nose_radius = 0;
  plan_chip_on_lathe(plan, setup);
  CutInPart& section = plan.chip.section;
  section.is_cut_by_blade = true;
  if (!section.width) section.half_given = {&Turning::operation, &ToolSetup::width};
  warn_of_blade(plan, setup);
  // An estimate from makers' tables, which give a blade of 3 mm a feed of 0.05 to 0.25 mm.
  if (section.width) plan.capacity = {{&Turning::feed, *section.width / 60, *section.width / 12}};
  return plan;
}

}  // namespace chipheat
