#pragma once

#include "app/serve/view/scales.hpp"

namespace chipheat::serve {

/// The results as text, in the terminal's words and digits, for page/readouts.js.
[[nodiscard]] Json readouts_json(Shown cuts, UnitSystem units);

}  // namespace chipheat::serve
