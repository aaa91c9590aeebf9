#include "cases/input/csv/heading.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>

#include "cases/input/csv/records.hpp"
#include "models/base/plain_text.hpp"
#include "models/base/units.hpp"

namespace chipheat {
namespace {

using Text = std::string_view;

constexpr std::size_t longest_name = 120;  // bytes
constexpr Text separators = " _,/:;-";

/// Any byte beyond ASCII is part of a letter.
bool is_word_part(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return byte >= 0x80 || std::isalnum(byte) != 0;
}

/// Where the bracket opens that closes the text, if one does.
std::size_t last_bracket(Text text) {
  if (!text.ends_with(')') && !text.ends_with(']') && !text.ends_with('}')) return Text::npos;
  int depth = 0;
  for (std::size_t at = text.size(); at-- > 0;) {
    if (Text(")]}").find(text[at]) != Text::npos) ++depth;
    if (Text("([{").find(text[at]) != Text::npos && --depth == 0) return at;
  }
  return Text::npos;
}

/// Adds each parting after which a known unit is left. `before` is the start of every name.
void add_partings(std::vector<Heading>& headings, Text before, Text text) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool follows_separator = at > 0 && separators.find(text[at - 1]) != Text::npos;
    const Text unit = trimmed(text.substr(at));
    if ((!follows_separator && !unit.starts_with("°")) || unit.empty() || !dimension_of(unit)) continue;
    if (separators.find(unit.front()) != Text::npos || unit.front() == '(') continue;
    if (unit.starts_with("in ") && dimension_of(unit.substr(3)))
      continue;  // "Speed in rpm" has no inch in it.
    Text name = trimmed(text.substr(0, at));
    if (name.ends_with(" in") || name.ends_with("_in_") || name == "in")
      name = name.substr(0, name.rfind("in"));
    headings.push_back({std::string(before) + std::string(name), std::string(unit)});
  }
}

}  // namespace

std::vector<Heading> headings_of(Text header) {
  if (header.size() > longest_name) return {};
  std::string plain = plain_text(header);
  std::ranges::replace(plain, '\n', ' ');
  // A star points to a footnote.
  plain.erase(std::min(plain.find_last_not_of("*:. ") + 1, plain.size()));
  const Text text = plain;
  std::vector<Heading> headings{{plain, ""}};
  const std::size_t bracket = last_bracket(text);
  if (bracket != Text::npos) {
    const std::string name(text.substr(0, bracket));
    const Text unit = trimmed(text.substr(bracket + 1, text.size() - bracket - 2));
    headings.push_back({name, std::string(unit == "-" || unit == "1" ? "" : unit)});
    add_partings(headings, name + " ", unit);  // as in "Speed (Vc, m/min)"
  }
  // As in "Feed (mm/rev) X2".
  if (const std::size_t close = text.find_last_of(")]"); bracket == Text::npos && close != Text::npos) {
    const std::size_t open = last_bracket(text.substr(0, close + 1));
    const Text unit = open != Text::npos ? trimmed(text.substr(open + 1, close - open - 1)) : "";
    if (!unit.empty() && dimension_of(unit))
      headings.push_back(
          {std::string(text.substr(0, open)) + std::string(text.substr(close + 1)), std::string(unit)});
  }
  add_partings(headings, "", text);
  return headings;
}

bool has_unit(Text header) {
  return std::ranges::any_of(headings_of(header), [&](const Heading& heading) {
    // The last letter of "Operator C" or "Series n" is no unit.
    return heading.unit.size() > 1 || (!heading.unit.empty() && !header.ends_with(" " + heading.unit)) ||
           heading.unit == "N";
  });
}

std::vector<std::string> words_of(Text name) {
  std::vector<std::string> words;
  bool in_word = false;
  bool in_ideographs = false;
  for (const char c : in_lower_case(name)) {
    // Chinese and Japanese put no space between a word and its symbol. In UTF-8 their signs start with these
    // bytes.
    const auto byte = static_cast<unsigned char>(c);
    const bool is_ideograph = (byte & 0xC0) == 0x80 ? in_ideographs : byte >= 0xE3 && byte <= 0xE9;
    if (is_word_part(c) && (!in_word || is_ideograph != in_ideographs)) words.emplace_back();
    in_ideographs = is_ideograph;
    in_word = is_word_part(c);
    if (in_word) words.back() += c;
  }
  return words;
}

std::string joined(std::span<const std::string> words) {
  return std::accumulate(words.begin(), words.end(), std::string());
}

std::string essence_of(Text name) { return joined(words_of(name)); }

}  // namespace chipheat
