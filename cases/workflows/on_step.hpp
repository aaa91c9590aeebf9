#pragma once

#include <functional>
#include <string_view>

namespace chipheat {

/// Hears what a workflow is about to solve, such as "speed 2 of 3", from one thread at a time. To stop the
/// workflow it throws anything but InputError or NoSolution, which a search takes for a cut without an
/// answer.
using OnStep = std::function<void(std::string_view step)>;

inline void unheard(std::string_view /*step*/) {}

}  // namespace chipheat
