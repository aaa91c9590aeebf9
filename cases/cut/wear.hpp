#pragma once

#include "cases/cut/simulate.hpp"
#include "models/wear/wear_history.hpp"

// The fields that a tool's wear needs. Each function throws SetupError or ModelFailure.
namespace chipheat {

/// The same cut, never ending and with a new tool. Forces that were measured with a land have its part taken
/// off.
[[nodiscard]] CutSetup with_new_tool(CutSetup setup);

/// From the end of break-in, or the tool's own land if that is more, to the limit; evenly in the root of the
/// land [m].
[[nodiscard]] std::vector<double> lands_to_solve(const CutSetup& setup, std::size_t count = 5);

/// `fresh` is from `with_new_tool`.
[[nodiscard]] Simulation simulate_worn(CutSetup fresh, double land);
[[nodiscard]] WornState worn_state(const Simulation& worn);

/// By the default law, for a land of `worn` [m]. `fresh` is the simulation of a cut from `with_new_tool`.
[[nodiscard]] LifeEstimate life_by_default(const Simulation& fresh, double worn);

/// What is left of the tool's life. The default law needs no further field, unless the tool is worn or the
/// cut has a duration. Nothing without a law of wear, or if the land has reached its limit.
[[nodiscard]] std::optional<LifeEstimate> life_in(const Simulation& simulation);

}  // namespace chipheat
