#pragma once

#include <memory>

#include "solver/linear/front_plan.hpp"
#include "solver/numerics/heat_equation.hpp"

namespace chipheat {

/// The plan for factorising an equation's Jacobian. Like cuts mostly have grids of one pattern, so each
/// thread keeps its latest small plans. A plan follows from the pattern alone, so no answer depends on what
/// is kept.
[[nodiscard]] std::shared_ptr<const FrontPlan> front_plan_for(const HeatEquation& equation,
                                                              const std::vector<int>& pattern);

}  // namespace chipheat
