#pragma once

#include "solver/cut/layout.hpp"

namespace chipheat {

/// Moves the lines of a cut so that they fit `thinner`, the same cut with a thinner chip. Their number stays,
/// the end of contact stays on its line, and those in the tool's coatings and its body keep their places.
///
/// It sets the contact of `thinner` to what the lines allow: no less than 1.5 times the flank's coatings.
[[nodiscard]] GridLines lines_for_thinner_chip(const HeatProblem& cut, GridLines lines, HeatProblem& thinner);

}  // namespace chipheat
