#pragma once

#include <optional>

#include "cases/input/case.hpp"
#include "models/process/slice.hpp"
#include "models/setup/resolve.hpp"
#include "models/wear/life.hpp"
#include "solver/transient.hpp"

namespace chipheat {

struct SimulateOptions {
  bool keep_field = true;
  bool with_life = true;
  bool with_edge = true;  ///< the temperatures along a nose, if the field is kept
};

inline constexpr SimulateOptions field_only{.keep_field = false, .with_life = false};

/// A solved cut.
struct Simulation {
  ResolvedCut cut;    ///< as it was solved in the end; its warnings include those about the field
  Solution solution;  ///< converged; of a cut in time, as `Transient` says
  std::optional<Transient> transient;  ///< with [time] or [milling]; its mesh and field are in `solution`
  std::vector<HeatedSlice> edge;
  std::optional<LifeEstimate> life;
  double seconds = 0;
};

/// Fills the gaps of a case and checks it, without solving a field: mechanics that follow one are at their
/// first guess. Throws InputError or NoSolution.
[[nodiscard]] ResolvedCut resolve(const Case& given);

/// The same, with the mechanics that `simulate` finds.
[[nodiscard]] ResolvedCut resolve_on_field(const Case& given);

/// Resolves and solves a case, in silence. Threads may call it at once.
/// Throws InputError or NoSolution, so that nothing unconverged comes back.
[[nodiscard]] Simulation simulate(const Case& given, const SimulateOptions& options = {});

/// The same behind the door: it throws SetupError or ModelFailure, and does not time itself.
[[nodiscard]] Simulation simulate(const CutSetup& setup, const SimulateOptions& options);

}  // namespace chipheat
