#pragma once

#include "app/serve/cuts/sweep.hpp"
#include "postprocess/files/json.hpp"

namespace chipheat::serve {

/// Merchant's circle, the shares of the heat and the temperature against speed, for page/lecture.js.
[[nodiscard]] Json lecture_json(const ChosenCut& cut, const SpeedCurves& curves, UnitSystem units);

}  // namespace chipheat::serve
