#pragma once

#include "cases/cut/simulate.hpp"
#include "models/wear/wear_history.hpp"

// Solves the fields that a wear law needs, and runs the law. Each function throws SetupError or ModelFailure.
namespace chipheat {

/// Returns the set-up with an unworn tool and without a duration. If the case's forces were measured on a
/// worn tool, the wear land's part is subtracted from them.
[[nodiscard]] CutSetup with_new_tool(CutSetup setup);

/// Returns the `count` lengths of flank wear land [m] at which a wear curve needs solved fields. They run
/// from the end of break-in, or from the tool's present land if that is longer, to the wear limit. Their
/// square roots are evenly spaced.
[[nodiscard]] std::vector<double> lands_to_solve(const CutSetup& setup, std::size_t count = 5);

/// Solves the cut with a flank wear land of length `land` [m]. `fresh` must come from `with_new_tool`.
[[nodiscard]] Simulation simulate_worn(CutSetup fresh, double land);

/// Returns the forces and temperatures to which a solved cut exposes its tool. The cut must be steady, or
/// have a cycle that repeats.
[[nodiscard]] Exposure exposure_of(const Simulation& simulation);

/// Returns the exposures from which the cut's wear law predicts its life, in order of increasing wear land.
/// `simulation` serves as the new tool's if it can, and the others are solved.
[[nodiscard]] std::vector<Exposure> exposures_for_life(const Simulation& simulation);

/// Adds the tool's life and wear to a solved cut, unless no wear law has constants for its tool and work. If
/// the tool is already worn out, or if a further field that the law needs has no solution, the cut gets a
/// warning instead of a life.
void add_damage(Simulation& simulation);

/// Returns the tool's wear over time. `worn` holds the forces and temperatures on the tool at each length of
/// wear land from `lands_to_solve`, and `fresh` those on the new tool.
[[nodiscard]] WearHistory wear_curve(const CutSetup& setup, const Exposure& fresh,
                                     const std::vector<Exposure>& worn);

/// Returns by what factor a tool outlasts its life at the speed with which the pass starts. The factor is 1
/// unless the speed falls, as in facing. `first_life` is that life [s], if it is known. Throws SetupError or
/// ModelFailure.
[[nodiscard]] double gain_from_falling_speed(const CutSetup& setup, const Plan& plan,
                                             std::optional<double> first_life = {});

}  // namespace chipheat
