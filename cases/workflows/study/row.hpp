#pragma once

#include <functional>

#include "cases/workflows/study/plan.hpp"
#include "solver/solution.hpp"

namespace chipheat {

/// Solves one cut of a plan, as a job of `for_each_in_parallel`. A cut that is bad or has no solution gets
/// the reason as its status. Its field is kept only for `take_field`.
[[nodiscard]] StudyRow solve_row(const StudyPlan& plan, std::size_t cut,
                                 const std::function<void(const Solution&)>& take_field = {});

}  // namespace chipheat
