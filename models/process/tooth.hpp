#pragma once

#include <vector>

#include "models/heat/heat_problem.hpp"
#include "models/process/cutter.hpp"

/// What a milling tooth meets on its way through the arc. Its forces, its chip and its heat sources are at
/// each moment those of a steady cut with that feed. A few such cuts are worked out, and all is linear in the
/// feed between them, as in the model of cutting and edge coefficients (Budak, Altintas and Armarego 1996).
namespace chipheat {

/// On a tooth that cuts over the whole axial depth at once [N].
struct ToothForces {
  double tangential = 0;
  double radial = 0;  ///< toward the cutter's axis
  double axial = 0;   ///< out of the work
};

struct ToothCut {
  double feed_share = 0;  ///< of the thickest chip's feed
  ToothForces forces;
  HeatProblem problem;
};

/// The shares at which to work out a cut, from 1 down. They crowd toward the thin chips, where the forces
/// bend most.
[[nodiscard]] std::vector<double> feed_shares_to_solve(const Cutter& cutter);

/// The same stresses and angles on a thinner chip.
[[nodiscard]] ToothCut scaled_down(ToothCut cut, double feed_share);

/// `cuts` are at those shares. Below the last of them, the forces go on along the same line.
[[nodiscard]] ToothForces forces_at(const std::vector<ToothCut>& cuts, double feed_share);

/// Below the last cut, the problem stays that one's. Tool, rake and width are always the thickest chip's.
[[nodiscard]] HeatProblem problem_at(const std::vector<ToothCut>& cuts, double feed_share);

}  // namespace chipheat
