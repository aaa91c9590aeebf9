#include "models/base/plain_text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>

namespace chipheat {
namespace {

// clang-format off
constexpr auto typographic_letters = std::to_array<std::array<std::string_view, 2>>({
    {"\u00a0", " "}, {"\u202f", " "}, {"\u2009", " "}, {"\u3000", " "}, {"\u200b", ""},
    {"−", "-"}, {"–", "-"}, {"‑", "-"}, {"⁄", "/"}, {"∕", "/"}, {"【", "["}, {"】", "]"}, {"〔", "["}, {"〕", "]"},
    {"₀", "0"}, {"₁", "1"}, {"₂", "2"}, {"₃", "3"}, {"₄", "4"}, {"ₚ", "p"}, {"ₙ", "n"}, {"ₜ", "t"}, {"ₒ", "o"},
    {"㎜", "mm"}, {"㎛", "um"}, {"㎝", "cm"}});
// clang-format on

/// Replaces the full-width characters U+FF01 to U+FF5E by the printing ASCII characters, which have the same
/// order.
std::string at_half_width(std::string_view text) {
  std::string narrow;
  while (!text.empty()) {
    const bool is_wide = text.size() >= 3 && text.substr(0, 3) >= "！" && text.substr(0, 3) <= "～";
    narrow += is_wide ? static_cast<char>(' ' + (text[1] & 1) * 64 + (text[2] & 63)) : text[0];
    text.remove_prefix(is_wide ? 3 : 1);
  }
  return narrow;
}

}  // namespace

std::optional<double> take_number(std::string_view& text) {
  double number = 0;
#ifdef __cpp_lib_to_chars
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  const std::size_t length = error == std::errc{} ? end - text.data() : 0;
#else
  // The libc++ of the one-file page has no from_chars for floating point. Its locale is always "C".
  const std::string digits(
      text.substr(0, text.starts_with('+') ? 0 : text.find_first_not_of("0123456789.eE+-")));
  char* end = nullptr;
  number = std::strtod(digits.c_str(), &end);
  const std::size_t length = end - digits.c_str();
#endif
  if (length == 0 || !std::isfinite(number)) return std::nullopt;
  text.remove_prefix(length);
  return number;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  if (text.find(from) == std::string::npos) return text;
  std::string result;
  std::size_t done = 0;
  for (std::size_t at = 0; (at = text.find(from, done)) != std::string::npos; done = at + from.size())
    result.append(text, done, at - done).append(to);
  return result.append(text, done);
}

std::string plain_text(std::string_view written) {
  std::string text(written);
  if (std::ranges::any_of(text, [](char c) { return (c & 0x80) != 0; })) {
    text = at_half_width(text);
    for (const auto& [from, to] : typographic_letters) text = replaced(std::move(text), from, to);
  }
  std::ranges::replace(text, '\t', ' ');
  text.erase(text.find_last_not_of(' ') + 1);
  text.erase(0, text.find_first_not_of(' '));
  return text;
}

}  // namespace chipheat
