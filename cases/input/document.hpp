#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cases/input/case.hpp"

namespace chipheat {

/// A value of a TOML document, with its place.
struct Entry {
  enum class Type { text, number, flag, list, table };
  Type type = Type::table;
  std::string name;             ///< within its table
  std::string text;             ///< of a text, and of a number, flag or date as TOML writes it
  std::vector<Entry> children;  ///< of a list or a table, in the order of the file
  Place place;                  ///< of the value
  Place name_place;

  /// Null if the table has no such entry.
  [[nodiscard]] const Entry* child(std::string_view child_name) const;
};

/// Parses UTF-8 TOML into its top table, and understands a decimal comma where it can be nothing else.
/// Throws InputError, naming `file`, for bad syntax and past 16 levels of nesting or 20,000 values.
[[nodiscard]] Entry parse_document(std::string_view written, const std::string& file);

/// Checks an entry against a key, which need not be one of the case's. Material files are sought in `folder`.
[[nodiscard]] Given read_given(const Key& key, const Entry& entry, const MaterialFolder& folder = {});

/// Throws InputError, with a suggestion, unless `table` is a table of entries named in `known`.
void expect_table(const Entry& table, std::string_view name, std::span<const std::string_view> known);

/// Text as a TOML string, in its quotes.
[[nodiscard]] std::string toml_string(std::string_view text);

}  // namespace chipheat
