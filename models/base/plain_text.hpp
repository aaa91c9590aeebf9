#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace chipheat {

/// What a search in a text returns if it finds nothing.
inline constexpr auto npos = std::string_view::npos;

[[nodiscard]] inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Returns the text without leading and trailing spaces, and with typographic characters replaced by ASCII:
/// the special spaces, dashes and subscripts of word processors, and the full-width letters, digits and
/// brackets of East Asian keyboards.
[[nodiscard]] std::string plain_text(std::string_view written);

/// Removes the decimal number at the start of `text`, and returns it. The number has a decimal point whatever
/// the locale, and no plus sign. Returns nothing if there is none, or if it is not finite.
[[nodiscard]] std::optional<double> take_number(std::string_view& text);

/// Returns `text` with every occurrence of `from` replaced by `to`.
[[nodiscard]] std::string replaced(std::string text, std::string_view from, std::string_view to);

}  // namespace chipheat
