#pragma once

#include <vector>

#include "cases/input/origins.hpp"
#include "models/wear/wear_history.hpp"

namespace chipheat {

/// A tool's fields as its land grows. They do not depend on the wear constants, which only say how soon each
/// is reached.
struct WornStates {
  std::vector<Exposure> states;  ///< from the end of break-in to `wear.limit`, evenly in the root of the land
  Exposure fresh;                ///< The state of the new tool.
  std::vector<Message> warnings;
  std::vector<Resolved> inputs;  ///< of the last state
  double refine = 0;             ///< of its grid
  double gain = 1;  ///< The factor by which a speed that falls over the pass, as in facing, slows the wear.
};

/// Solves the cut at `count` lands, at least two, side by side. Break-in ends by half of the limit at the
/// latest. Throws InputError or NoSolution.
[[nodiscard]] WornStates solve_worn_states(const Case& given, std::size_t count = 5);

/// Wears the tool through its states by the case's law. Throws NoSolution if the land does not wear.
[[nodiscard]] WearHistory wear_through(const WornStates& worn, const Case& given);

}  // namespace chipheat
