#pragma once

#include <cctype>
#include <string>

#include "models/base/plain_text.hpp"

namespace chipheat::serve {

/// "840 °C" and "5°" for the terminal's "840 degC" and "5 deg". Both ways of writing read back.
[[nodiscard]] inline std::string with_signs(std::string text) {
  return replaced(replaced(replaced(std::move(text), "degC", "°C"), "degF", "°F"), " deg", "°");
}

/// A label as part of a sentence: "feed" for "Feed (uncut thickness)".
[[nodiscard]] inline std::string in_sentence(std::string_view label) {
  std::string words(label.substr(0, label.find(" (")));
  words.front() = static_cast<char>(std::tolower(words.front()));
  return words;
}

}  // namespace chipheat::serve
