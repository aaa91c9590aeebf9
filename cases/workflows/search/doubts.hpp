#pragma once

#include <span>

#include "cases/workflows/search/calibrate.hpp"
#include "cases/workflows/search/least_squares.hpp"

// The warnings that tell a user how far to trust a calibration.
namespace chipheat {

/// Warns of each fitted key that the data do not fix, and lists those that they cannot tell apart.
/// `with_prior` has the indices of the keys for which no measured column speaks alone.
void warn_of_open_keys(Calibration& calibration, const LeastSquaresFit& fit,
                       std::span<const std::size_t> with_prior);

/// Warns of each fitted value that no real cut has, and names what else could explain the data. `cut` is one
/// of the table's cuts, with the fitted values.
void warn_of_unreal_values(Calibration& calibration, const Case& cut);

}  // namespace chipheat
