#pragma once

#include "app/serve/view/scales.hpp"

namespace chipheat::serve {

/// The temperature along the rake face, with its mean and Cook's, for page/profile.js. Positions are in
/// shares of the plot from its bottom left.
[[nodiscard]] Json profile_json(Shown cuts, const Scales& scales);

}  // namespace chipheat::serve
