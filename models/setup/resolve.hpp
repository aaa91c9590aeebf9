#pragma once

#include "models/heat/heat_problem.hpp"
#include "models/mechanics/force_balance.hpp"
#include "models/process/cutter_forces.hpp"
#include "models/process/schedule.hpp"
#include "models/process/turning.hpp"
#include "models/wear/taylor.hpp"

/// From a CutSetup to a cut: every model is called in its turn, to fill the gaps.
namespace chipheat {

/// All that follows from a set-up without a temperature field. A textbook problem leaves much of it open.
struct Analysis {
  CutSetup setup;
  Turning turning;
  CutInPart cut;
  Properties work, tool;
  Feedback feedback;
  Prediction prediction;  ///< empty unless a model had a part in the mechanics
  MechanicsInPart balance;
  Maybe primary_zone_thickness, secondary_zone_thickness;  ///< [m]
  std::optional<Taylor> taylor;
  Notes notes;
};

/// Whether the default law predicts the friction, of a material on which an edge builds up.
[[nodiscard]] bool follows_built_up_edge(const Analysis& known);

/// A cut with nothing left open: checked, and ready for the solver.
struct ResolvedCut : Analysis {
  HeatProblem problem;
  Mechanics mechanics;
  std::optional<Schedule> schedule;
  Maybe service_temperature;    ///< of the tool's substrate [K]
  int coupling_iterations = 0;  ///< fields solved to bring the mechanics into balance with them

  // In milling, once `follow_tooth` has been through the arc. All the above is of the thickest chip.
  std::vector<ToothCut> tooth;
  CutterForces on_cutter;
};

/// It solves no field, so mechanics that follow the field are at their first guess unless there is
/// `feedback`. Throws SetupError or ModelFailure.
[[nodiscard]] ResolvedCut resolve(const CutSetup& setup, const Feedback& feedback = {});

/// What a problem states, as against what it merely leaves at its default.
struct Stated {
  bool rake = false;
  bool model = false;
};

/// As far as the set-up determines the mechanics. It predicts only by a model that is stated, or for a work
/// material that is named; and otherwise assumes no rake. Throws SetupError or ModelFailure.
[[nodiscard]] Analysis analyse(const CutSetup& setup, Stated stated, const Feedback& feedback);

/// Throws SetupError, with what is lacking, if the balance leaves something open.
[[nodiscard]] Mechanics whole_mechanics(const CutSetup& setup, const MechanicsInPart& balance);

}  // namespace chipheat
