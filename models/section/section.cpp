#include "models/section/section.hpp"

#include "models/estimates/taylor.hpp"
#include "models/heat/cooling.hpp"
#include "models/heat/heat_sources.hpp"
#include "models/heat/tool.hpp"
#include "models/section/gaps.hpp"
#include "models/section/wet_contact.hpp"

namespace chipheat {
namespace {

Cut whole_cut(const CutInPart& cut) {
  if (const auto whole = cut.whole()) return *whole;
  if (cut.half_given) {
    const auto [given, missing] = *cut.half_given;
    throw SetupError({given}, {"{} needs {} too", given, missing}, {"add {}", missing});
  }
  std::vector<Member> missing;
  if (!cut.speed) missing.emplace_back(&Conditions::speed);
  if (!cut.uncut_thickness) missing.emplace_back(&Conditions::uncut_thickness);
  if (!cut.width) missing.emplace_back(&Conditions::width);
  throw SetupError({}, {"the case lacks {}", listed(missing)},
                   {"{} shows a whole case", Name{"chipheat new"}});
}

/// Returns a section that has its inputs and the work's properties, but no mechanics yet.
Section begin_section(const CutSetup& setup, const CutInPart& cut, const Feedback& feedback) {
  Section section{.setup = setup, .cut = cut, .feedback = feedback};
  section.work = properties_of(setup.work, section.notes);
  // A handbook's value of Taylor's C holds only for continuous cutting, so milling needs a given C.
  if (!cut.cycle || setup.wear.taylor_c) section.taylor = taylor_law_of(setup, section.notes);
  return section;
}

}  // namespace

Section resolve(const CutSetup& setup, const CutInPart& cut, const Feedback& feedback) {
  // The members are assigned one by one, because GCC 12 destroys nested aggregates twice if a later
  // initialiser throws.
  Section section = begin_section(setup, cut, feedback);
  Notes& notes = section.notes;
  HeatProblem& problem = section.problem.emplace();
  section.schedule = schedule_of(setup.time, cut.cycle);
  problem.cut = whole_cut(cut);
  problem.ambient = setup.cut.ambient;
  problem.work = work_thermal(section.work);
  expect_wedge(cut.rake_angle, cut.clearance_angle);

  section.prediction = predict_wet_chip({setup, problem.cut, section.work, feedback}, notes);
  section.balance = balance_forces(setup, cut, section.prediction, feedback, notes);
  const Mechanics mechanics = whole_mechanics(section, section.balance);
  problem.chip_thickness = mechanics.chip_thickness;
  problem.contact_length = mechanics.contact_length;

  problem.heat = shaped_heat_sources(problem.cut, mechanics, setup.heat, section.prediction, notes);
  // Round a nose, the rubbing edge is longer than the section is wide. Only the heat of one section's width
  // belongs in the 2D problem.
  problem.heat.edge_power /= cut.ploughing.whole;
  problem.heat.flank_power /= cut.land.whole;

  section.tool = properties_of(setup.tool, notes);
  section.service_temperature =
      notes.given_or(setup.tool, &ToolSetup::service_temperature,
                     setup.tool.material ? Maybe(setup.tool.material->service.temperature) : Maybe(),
                     Basis::material, "the material's");
  ToolSetup tool = setup.tool;
  if (cut.is_cut_by_blade)
    tool.width = notes.given_or(tool, &ToolSetup::width, problem.cut.width, Basis::custom,
                                "a blade as wide as its cut");
  problem.tool = tool_of(tool, section.tool, section.schedule.has_value(), problem.cut, mechanics, notes);
  problem.tool.clearance_angle = cut.clearance_angle;
  problem.tool.corner_share = cut.corner_share;
  problem.cooling = cooling_of(setup.cooling, problem.ambient, notes);
  expect_tool_is_touched(problem.tool, problem.cooling);
  return section;
}

Section analyse(const CutSetup& setup, const CutInPart& cut, Stated stated, const Feedback& feedback) {
  Section section = begin_section(setup, cut, feedback);
  Notes& notes = section.notes;
  const bool predicts = stated.model || (setup.work.material && cut.speed && cut.uncut_thickness);
  if (!predicts && !stated.rake) section.cut.rake_angle = std::nullopt;
  expect_wedge(section.cut.rake_angle, cut.clearance_angle);

  if (predicts) {
    // At fixed temperatures, the empirical model's stress and angles do not depend on the width, so any value
    // can stand in for a missing one.
    CutInPart asked = cut;
    if (!setup.mechanics.model->needs_flow_stress) asked.width = cut.width.value_or(1);
    section.prediction = predict_wet_chip({setup, whole_cut(asked), section.work, feedback}, notes);
  } else {
    section.prediction.lifted_share = lifted_share(setup);
  }
  section.balance = balance_forces(setup, section.cut, section.prediction, feedback, notes);
  if (section.work.thermal() && section.balance.shear_stress) section.tool = properties_of(setup.tool, notes);
  return section;
}

Mechanics whole_mechanics(const Section& section, const MechanicsInPart& balance) {
  if (const auto whole = balance.whole()) return *whole;
  if (balance.shear_stress) {
    throw SetupError({&ThrustForce::value}, {"no friction gives {} at this rake", &ThrustForce::value},
                     "check both, or give the friction instead");
  }
  throw SetupError(
      {&WorkSetup::material}, "nothing says how hard the work is to cut",
      {"give {}, or {}", force_level_inputs(section.cut),
       section.setup.work.material ? "add cutting, kienzle or shear_strength to the material's file"
                                   : "name a work material of the library"});
}

bool follows_built_up_edge(const Section& section) {
  const auto& work = section.setup.work.material;
  return work && work->machining.builds_up_edge && section.prediction.constants &&
         predicts_friction(section.setup.mechanics);
}

}  // namespace chipheat
