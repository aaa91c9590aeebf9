#pragma once

#include "app/serve/view/scales.hpp"

namespace chipheat::serve {

/// The temperature along the rake face, with its mean and Cook's, for page/plot.js.
[[nodiscard]] Json profile_json(Shown cuts, const Scales& scales);

}  // namespace chipheat::serve
