#include "solver/time/time_lines.hpp"

#include <algorithm>

#include "solver/cut/layout.hpp"

namespace chipheat {

std::vector<double> time_lines(const HeatProblem& problem, Stretch stretch, double length, double refine) {
  // Steps for each factor of e in time, and steps that are spread evenly, on the base grid. They were set by
  // trial, and decide only what an answer costs; `./dev bench time-accuracy` judges it.
  const auto [growing, even] = stretch == Stretch::constant_chip   ? std::pair{2.0, 4.0}
                               : stretch == Stretch::changing_chip ? std::pair{1.5, 8.0}
                                                                   : std::pair{1.2, 3.0};
  const double chip_passage = problem.contact_length / Geometry(problem).chip_speed;
  constexpr double far = 100;  // a cluster that is so much wider than the stretch spreads its lines evenly
  const Grading grading(length, {},
                        {{.radius = std::min(chip_passage, length) / 4, .cells = growing, .power = 2},
                         {.radius = far * length, .cells = far * even}});
  return grading.lines(grading.pairs(refine), 1);
}

}  // namespace chipheat
