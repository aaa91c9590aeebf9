#pragma once

#include "app/serve/view/scales.hpp"

namespace chipheat::serve {

/// The results as text, in the terminal's words and digits, for page/readouts.js.
[[nodiscard]] Json readouts_json(Shown cuts, UnitSystem units);

/// The temperature along the rake face, with its mean and Cook's, for page/profile.js.
[[nodiscard]] Json profile_json(Shown cuts, const Scales& scales);

}  // namespace chipheat::serve
