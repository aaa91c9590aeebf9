#pragma once

#include <vector>

#include "solver/numerics/domain.hpp"

namespace chipheat {

/// The enthalpy carried from column i to column i + 1 is
///   H[i] + downstream (H[i+1] - H[i]) + upstream (H[i] - H[i-1]).
///
/// That is second order at any cell Peclet number. Below 0.4 it is a central difference, whose
/// narrower stencil is cheaper to solve. Above, it tends to linear
/// upwinding: the downstream node gets only the weight that exponential fitting allows (Scharfetter and
/// Gummel 1969), so that no wiggles travel against the flow:
///   downstream = 1 / Pe - 1 / (exp(Pe) - 1).
struct FaceWeights {
  double downstream = 0.5;
  double upstream = 0;
  double peclet = 0;  ///< of the cell, when cold
};

/// One for each pair of neighbouring columns.
[[nodiscard]] std::vector<FaceWeights> face_weights(const Block& block, const HeatTable& material);

}  // namespace chipheat
