#pragma once

#include <vector>

#include "models/heat/heat_problem.hpp"

/// Time is graded as the grid's axes are, and refined with them. After the tool enters or leaves the cut, its
/// surface changes as the root of time, and then ever more slowly; so the steps start short and grow.
///
/// The times count from that moment [s], and are those of the coarse grid. The fine one halves every step.
/// They follow from the problem alone, so every cycle takes the same, and results are smooth in the inputs.
namespace chipheat {

enum class Stretch { constant_chip, changing_chip, pause };

[[nodiscard]] std::vector<double> time_lines(const HeatProblem& problem, Stretch stretch, double length,
                                             double refine);

}  // namespace chipheat
