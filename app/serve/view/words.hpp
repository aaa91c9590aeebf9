#pragma once

#include <string>

#include "models/base/plain_text.hpp"

namespace chipheat::serve {

/// "840 °C" and "5°" for the terminal's "840 degC" and "5 deg". Both ways of writing read back.
[[nodiscard]] inline std::string with_signs(std::string text) {
  return replaced(replaced(replaced(std::move(text), "degC", "°C"), "degF", "°F"), " deg", "°");
}

}  // namespace chipheat::serve
