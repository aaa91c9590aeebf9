#pragma once

#include "app/serve/cuts/opening.hpp"

namespace chipheat::serve {

/// The lecture's three examples, and each series of Trigger's measurements.
[[nodiscard]] std::vector<Opening> lecture_openings();

}  // namespace chipheat::serve
