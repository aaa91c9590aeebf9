#include "models/base/errors.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace chipheat {
namespace {

constexpr int longest_shown = 120;  // characters

bool starts_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; }

/// Returns `count` characters of UTF-8 text, starting at character `first`. Control characters become spaces,
/// and "..." marks where text was cut off.
std::string excerpt(std::string_view text, int first, int count) {
  std::string shown = first > 0 ? "..." : "";
  int at = -1;
  for (const char byte : text) {
    at += starts_character(byte) ? 1 : 0;
    if (at >= first + count) return shown + "...";
    if (at >= first) shown += static_cast<unsigned char>(byte) < ' ' ? ' ' : byte;
  }
  return shown;
}

/// Adds to the cause of an error the table's column that it comes from, if it comes from one.
Message with_column(const Message& cause, const Place& place) {
  return place.header.empty() ? cause : Message("{} (column {})", cause, in_quotes(place.header));
}

Message report(const Message& cause, const Place& place, const Message& suggestion) {
  const std::string number = place.line > 0 ? std::to_string(place.line) : "";
  // `place.file` may hold an option such as "--set". As a Name, it gets each front end's own word for it.
  Message text("{}{}{}{}", Name{place.file},
               number.empty()       ? ""
               : place.file.empty() ? "line "
                                    : ":",
               number, place.file.empty() && number.empty() ? "" : ": ");
  if (place.text.empty()) return text += on_one_line(cause, suggestion);

  const int skipped = place.column > longest_shown - 20 ? place.column - 20 : 0;
  const std::string line = "\n  " + number + " | " + excerpt(place.text, skipped, longest_shown);
  if (place.column < 1) return {"{}{}{}", text, on_one_line(cause, suggestion), line};

  const int indent = place.column - 1 - skipped + (skipped > 0 ? 3 : 0);
  const std::string underline = "\n  " + std::string(number.size(), ' ') + " | " + std::string(indent, ' ') +
                                std::string(std::clamp(place.length, 1, longest_shown - indent), '^');
  return {"{}{}{}{}{}{}", text, cause, line, underline, suggestion.empty() ? "" : " ", suggestion};
}

char folded(char c) {
  if (c == '-' || c == ' ') return '_';
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

/// The Levenshtein distance between two words. It ignores letter case, and treats '-', '_' and a space as
/// equal.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (folded(letter) == folded(b[j - 1]) ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

Message on_one_line(const Message& cause, const Message& remedy) {
  return remedy.empty() ? cause : Message("{}; {}", cause, remedy);
}

InputError::InputError(const Message& cause, const Place& place, const Message& suggestion)
    : UserError(report(with_column(cause, place), place, suggestion),
                on_one_line(with_column(cause, place), suggestion)) {}

std::string_view nearest_name(std::string_view word, std::span<const std::string_view> names) {
  word = word.substr(0, longest_shown);
  std::string_view nearest;
  std::size_t least = std::min<std::size_t>(word.size() / 3 + 1, 3) + 1;
  for (const std::string_view name : names) {
    const std::size_t distance = edit_distance(word, name);
    if (distance < least && distance < name.size()) nearest = name, least = distance;
  }
  if (!nearest.empty() || word.size() < 3) return nearest;
  const auto related = std::ranges::find_if(names, [&](std::string_view name) {
    return name.find(word) != std::string_view::npos || (name.size() > 3 && word.find(name) != word.npos);
  });
  return related == names.end() ? "" : *related;
}

std::string suggest_name(std::string_view word, std::span<const std::string_view> names) {
  const std::string_view nearest = nearest_name(word, names);
  return nearest.empty() ? "use " + join_names(names) : "did you mean " + std::string(nearest) + "?";
}

std::string join_names(std::span<const std::string_view> names, std::string_view last) {
  return listed(names, last).text();
}

std::string in_quotes(std::string_view text) { return '"' + excerpt(text, 0, longest_shown / 2) + '"'; }

}  // namespace chipheat
