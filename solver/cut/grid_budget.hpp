#pragma once

#include "solver/cut/layout.hpp"
#include "solver/steady.hpp"

namespace chipheat {

/// Which grids of a cut there is memory for. Both arguments must outlive it.
class GridBudget {
 public:
  GridBudget(const Segments<Grading>& plan, const SolverOptions& options) : plan_(plan), options_(options) {}

  [[nodiscard]] bool fits(double refine) const {
    return nodes(refine) <= static_cast<double>(options_.most_nodes);
  }

  /// Throws std::bad_alloc if other cuts have left too little for this grid.
  void claim(double refine) const;

  /// The answer for a grid that does not fit.
  [[nodiscard]] Solution too_large(double refine) const;

 private:
  [[nodiscard]] double nodes(double refine) const { return count_nodes(cell_pairs(plan_, refine)); }

  const Segments<Grading>& plan_;
  const SolverOptions& options_;
};

/// The grid to try after one whose error was `excess` times the tolerance. The error falls as the square of
/// the spacing, so it is finer by about the root of that.
[[nodiscard]] double next_refine(double refine, double excess);

}  // namespace chipheat
