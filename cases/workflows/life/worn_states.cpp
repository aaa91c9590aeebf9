#include "cases/workflows/life/worn_states.hpp"

#include "cases/cut/wear.hpp"
#include "cases/input/setup.hpp"
#include "cases/workflows/parallel.hpp"

namespace chipheat {
namespace {

Simulation solve_worn(const Case& given, const CutSetup& fresh, double land) {
  try {
    return on_behalf_of(given, [&] { return simulate_worn(fresh, land); });
  } catch (const NoSolution& error) {
    throw NoSolution({"with a wear land of {}, {}", as_length(land), error.reason()});
  }
}

}  // namespace

WornStates solve_worn_states(const Case& given, std::size_t count) {
  const CutSetup setup = cut_setup(given);
  const Member land = &ToolSetup::flank_wear, limit = &WearSetup::limit;
  WornStates worn{std::vector<Exposure>(count)};
  const double first_wear = setup.tool.flank_wear;
  if (first_wear >= setup.wear.limit) {
    throw InputError(with_keys({"with a land of {} the tool has already reached {}, {}",
                                as_length(first_wear), limit, as_length(setup.wear.limit)}),
                     given.place(land), with_keys({"raise {}, or leave out {}", limit, land}));
  }
  if (first_wear > 0)
    worn.warnings.push_back({"the life is what remains to a tool already worn by {}", as_length(first_wear)});
  if (setup.time.duration)
    worn.warnings.push_back(
        with_keys({"wear is that of a cut that never ends, so {} is left aside", &TimeSetup::duration}));

  const CutSetup fresh = on_behalf_of(given, [&] { return with_new_tool(setup); });
  const std::vector<double> lands = lands_to_solve(setup, count);
  for_each_in_parallel(count + 1, [&](std::size_t i) {
    const Simulation run = solve_worn(given, fresh, i < count ? lands[i] : 0);
    (i < count ? worn.states[i] : worn.fresh) = exposure_of(run);
    if (i + 1 != count) return;
    worn.inputs = resolved_inputs(given, run.cut);
    worn.refine = run.solution.refine;
    for (const Message& warning : run.cut.section.notes.warnings) worn.warnings.push_back(with_keys(warning));
  });
  worn.gain = on_behalf_of(given, [&] { return gain_from_falling_speed(setup, plan(setup)); });
  return worn;
}

WearHistory wear_through(const WornStates& worn, const Case& given) {
  WearHistory curve =
      on_behalf_of(given, [&] { return wear_curve(cut_setup(given), worn.fresh, worn.states); });
  for (WearStage& stage : curve.stages) stage.time *= worn.gain;
  return curve;
}

}  // namespace chipheat
