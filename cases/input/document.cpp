#include "cases/input/document.hpp"

#include <fmt/core.h>
#include <toml++/toml.h>

#include <algorithm>

#include "models/base/plain_text.hpp"

namespace chipheat {
namespace {

constexpr int deepest_nesting = 16;
constexpr int most_values = 20'000;
constexpr std::size_t longest_quoted_line = 1000;  // every value keeps a copy of its line

bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// A document's text, for pointing at.
class Source {
 public:
  Source(std::string_view text, std::string file) : text_(text), file_(std::move(file)) {
    for (std::size_t at = 0; at <= text.size(); at += lines_.back().size() + 1) {
      lines_.push_back(text.substr(at, text.find('\n', at) - at));
    }
  }

  [[nodiscard]] std::string_view line(std::size_t number) const {
    return number >= 1 && number <= lines_.size() ? lines_[number - 1] : "";
  }

  [[nodiscard]] Place place(const toml::source_region& region) const {
    const auto [begin, end] = std::pair(region.begin, region.end);
    const std::string_view text = line(begin.line);
    return {.file = file_,
            .line = static_cast<int>(begin.line),
            .column = static_cast<int>(begin.column),
            .length = end.line == begin.line ? static_cast<int>(end.column - begin.column) : 1,
            .text = std::string(text.size() > longest_quoted_line ? "" : text)};
  }

  [[nodiscard]] Place place_of_byte(std::size_t at) const {
    toml::source_position position{1, 1};
    for (const char byte : text_.substr(0, at)) {
      position.column += (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U ? 0 : 1;
      if (byte == '\n') position = {position.line + 1, 1};
    }
    return place({position, position, nullptr});
  }

 private:
  std::string_view text_;
  std::string file_;
  std::vector<std::string_view> lines_;
};

/// The last byte of the string or comment that starts at `at`, or `at` if none does.
std::size_t end_of_text(std::string_view text, std::size_t at) {
  const char mark = text[at];
  if (mark == '#') return std::min(text.find('\n', at), text.size()) - 1;
  if (mark != '"' && mark != '\'') return at;
  const std::string triple(3, mark);
  const bool multiline = text.substr(at).starts_with(triple);
  for (at += multiline ? 3 : 1; at < text.size(); ++at) {
    if (mark == '"' && text[at] == '\\') {
      ++at;
    } else if (multiline && text.substr(at).starts_with(triple)) {
      return std::min(text.find_first_not_of(mark, at), text.size()) - 1;
    } else if (!multiline && (text[at] == mark || text[at] == '\n')) {
      return at;
    }
  }
  return text.size() - 1;
}

/// The text with strings and comments blanked, which leaves its structure.
std::string skeleton_of(std::string_view text) {
  std::string skeleton(text);
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t end = end_of_text(text, at);
    if (end > at) skeleton.replace(at, end + 1 - at, end + 1 - at, '_');
    at = end;
  }
  return skeleton;
}

/// The parser recurses into brackets and dotted keys, so their depth is bounded before it runs.
void check_limits(std::string_view skeleton, const Source& source) {
  int brackets = 0, dots = 0, values = 0;
  for (std::size_t at = 0; at < skeleton.size(); ++at) {
    const char c = skeleton[at];
    if (c == '[' || c == '{') ++brackets;
    if (c == ']' || c == '}') brackets = std::max(brackets - 1, 0);
    if (c == '=' || c == ',' || c == '[') ++values;
    dots = c == '=' || c == ',' || c == '\n' ? 0 : dots + (c == '.' ? 1 : 0);
    if (brackets + dots > deepest_nesting) {
      throw InputError(fmt::format("the nesting is deeper than the limit of {} levels", deepest_nesting),
                       source.place_of_byte(at));
    }
    if (values > most_values) {
      throw InputError(fmt::format("the file holds more than the limit of {} values", most_values),
                       source.place_of_byte(at));
    }
  }
}

/// Outside a list, a comma between digits is a decimal comma. A list like [0,5, 0,6] is refused, since TOML
/// would read four numbers in silence.
std::string with_decimal_points(std::string_view text, std::string_view skeleton, const Source& source) {
  std::string repaired(text);
  int brackets = 0;
  std::size_t tight_comma = npos;
  bool loose_comma = false;
  for (std::size_t at = 1; at + 1 < skeleton.size(); ++at) {
    const char c = skeleton[at];
    if (c == '[' || c == ']')
      brackets = std::max(brackets + (c == '[' ? 1 : -1), 0), tight_comma = npos, loose_comma = false;
    if ((c != ',' && c != ';') || !is_digit(skeleton[at - 1])) continue;
    const bool tight = c == ',' && is_digit(skeleton[at + 1]);
    if (brackets == 0 && tight) {
      const std::size_t first = skeleton.find_last_not_of("0123456789", at - 1) + 1;
      const std::size_t last = skeleton.find_first_not_of("0123456789", at + 1);
      std::ignore = split_quantity(text.substr(first, last - first), "value", source.place_of_byte(at));
      repaired[at] = '.';
    } else if (brackets > 0) {
      tight ? void(tight_comma = at) : void(loose_comma = true);
      if (tight_comma != npos && loose_comma) {
        throw InputError("this comma could mark decimals or part two values",
                         source.place_of_byte(tight_comma),
                         "write a decimal point, or a blank after the comma");
      }
    }
  }
  return repaired;
}

/// Text pasted from a page or a manual may have no-break spaces between its keys and values.
std::string with_plain_blanks(std::string_view text) {
  constexpr std::string_view no_break = "\u00a0";
  const std::string skeleton = skeleton_of(text);
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool is_blank = skeleton.compare(at, no_break.size(), no_break) == 0;
    plain += is_blank ? ' ' : text[at];
    if (is_blank) at += no_break.size() - 1;
  }
  return plain;
}

/// A remedy for the usual slips of those new to TOML.
std::string syntax_suggestion(std::string_view line) {
  if (line.find("“") != npos || line.find("”") != npos || line.find("„") != npos)
    return "use plain quotes: \"";
  if (line.starts_with("```")) return "remove the Markdown fence";
  const std::size_t equals = line.find('=');
  if (equals == npos) return "";
  std::string_view value = line.substr(0, line.find('#', equals)).substr(equals + 1);
  value.remove_prefix(std::min(value.find_first_not_of(" \t"), value.size()));
  value = value.substr(0, value.find_last_not_of(" \t") + 1);
  if (value.find('\\') != npos) return "write a path with / or in 'single quotes'";
  return value.empty() || value.find_first_of("\"'[{") != npos ? "" : "try " + in_quotes(value);
}

Entry entry_of(const toml::node& node, const Source& source) {
  Entry entry{.place = source.place(node.source())};
  if (const auto* table = node.as_table()) {
    for (const auto& [name, value] : *table) {
      Entry& child = entry.children.emplace_back(entry_of(value, source));
      child.name = name.str();
      child.name_place = source.place(name.source());
    }
    std::ranges::sort(entry.children, {}, [](const Entry& child) {
      return std::pair(child.name_place.line, child.name_place.column);
    });
  } else if (const auto* list = node.as_array()) {
    entry.type = Entry::Type::list;
    for (const toml::node& item : *list) entry.children.push_back(entry_of(item, source));
  } else if (node.is_number()) {
    entry.type = Entry::Type::number;
    entry.text = node.is_integer() ? fmt::format("{}", node.as_integer()->get())
                                   : fmt::format("{}", node.as_floating_point()->get());
  } else if (const auto* flag = node.as_boolean()) {
    entry.type = Entry::Type::flag;
    entry.text = flag->get() ? "true" : "false";
  } else if (const auto* text = node.as_string()) {
    entry.type = Entry::Type::text;
    entry.text = text->get();
  } else {
    throw InputError("a date or a time of day has no use here", entry.place,
                     "put it in quotes to make it text");
  }
  return entry;
}

}  // namespace

const Entry* Entry::child(std::string_view child_name) const {
  const auto found = std::ranges::find(children, child_name, &Entry::name);
  return found == children.end() ? nullptr : &*found;
}

Entry parse_document(std::string_view written, const std::string& file) {
  const std::string text = with_plain_blanks(written);
  const Source source(text, file);
  const std::string skeleton = skeleton_of(text);
  check_limits(skeleton, source);
  try {
    return entry_of(toml::parse(with_decimal_points(text, skeleton, source)), source);
  } catch (const toml::parse_error& error) {
    std::string_view cause = error.description();
    if (cause.starts_with("Error while parsing")) cause.remove_prefix(cause.find(": ") + 2);
    const bool is_repeat = cause.find("redefine") != npos;
    throw InputError(
        "this is not valid TOML: " + std::string(cause), source.place(error.source()),
        is_repeat ? "keep one of the two" : syntax_suggestion(source.line(error.source().begin.line)));
  }
}

void expect_table(const Entry& table, std::string_view name, std::span<const std::string_view> known) {
  if (table.type != Entry::Type::table) {
    throw InputError(fmt::format("{} needs a table with {}", name, join_names(known, "and")), table.place);
  }
  for (const Entry& entry : table.children) {
    if (std::ranges::find(known, entry.name) != known.end()) continue;
    throw InputError(fmt::format("{} has no key {}", name, in_quotes(entry.name)), entry.name_place,
                     suggest_name(entry.name, known));
  }
}

std::string toml_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') quoted += '\\';
    const bool is_control = static_cast<unsigned char>(c) < ' ' || c == '\x7f';
    quoted += is_control ? fmt::format("\\u{:04x}", static_cast<int>(c)) : std::string(1, c);
  }
  return quoted + '"';
}

}  // namespace chipheat
