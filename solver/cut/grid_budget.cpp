#include "solver/cut/grid_budget.hpp"

#include <algorithm>
#include <cmath>
#include <new>

namespace chipheat {

void GridBudget::claim(double refine) const {
  if (options_.spare_nodes && nodes(refine) > static_cast<double>(*options_.spare_nodes))
    throw std::bad_alloc();
}

Solution GridBudget::too_large(double refine) const {
  constexpr double countable = 1e18;
  return {.stop = Stop::grid_too_large,
          .nodes = static_cast<std::int64_t>(std::min(nodes(refine), countable))};
}

double next_refine(double refine, double excess) {
  // The next grid is finer than the error asks for by this margin, so that it does not just miss.
  constexpr double growth_margin = 1.08;
  // With less, rounding would leave most of the lines where they are.
  constexpr double least_growth = 1.2;
  // An estimate from a coarse grid is trusted for no more than 16 times its nodes.
  constexpr double most_growth = 4;

  return refine * std::clamp(growth_margin * std::sqrt(excess), least_growth, most_growth);
}

}  // namespace chipheat
