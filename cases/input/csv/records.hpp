#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace chipheat {

/// Whether a cell holds only the characters of a number, and so no unit or word.
[[nodiscard]] inline bool is_bare_number(std::string_view cell) {
  return cell.find_first_not_of("0123456789.,+-eE") == std::string_view::npos;
}

/// A place in the text of a CSV file, between two records.
struct CsvCursor {
  std::size_t offset = 0;
  int line = 1;
};

/// A line of a CSV file, or several if a quoted cell spans them.
struct CsvRecord {
  CsvCursor start, end;
  std::vector<std::string> cells;  ///< without quotes and outer blanks
  bool open_quote = false;         ///< the text ended inside its last cell
  bool starts_quoted = false;      ///< its first cell stood in quotes

  [[nodiscard]] std::size_t filled() const;   ///< cells that are not empty
  [[nodiscard]] std::size_t numbers() const;  ///< cells that start with a number
};

/// The first record from `cursor` on that is not empty, after RFC 4180. A quote that stands alone in a cell,
/// and would swallow the next line, is a ditto mark.
[[nodiscard]] std::optional<CsvRecord> next_record(std::string_view text, CsvCursor cursor, char delimiter);

[[nodiscard]] bool starts_with_number(std::string_view cell);

/// Whether a cell says that there is no value: it is empty, or "-", "n/a", "NaN" and the like.
[[nodiscard]] bool is_blank(std::string_view cell);

/// Without the blanks at either end, no-break spaces included.
[[nodiscard]] std::string_view trimmed(std::string_view text);

/// Only the letters of ASCII change, whatever the locale.
[[nodiscard]] std::string in_lower_case(std::string_view text);

/// Whether each cell is a unit, in brackets or not, or says that there is none.
[[nodiscard]] bool holds_units(const CsvRecord& record);
[[nodiscard]] std::string without_brackets(std::string_view written);

/// Where a table lies in its file.
struct CsvLayout {
  char delimiter = ',';
  CsvCursor start;   ///< after a line that states the delimiter
  CsvRecord header;  ///< with its tiers and its units joined; it ends where the rows begin
};

/// Works out the header from the first lines, and the delimiter unless it is `known`. Nothing if no line
/// could be a header.
[[nodiscard]] std::optional<CsvLayout> find_layout(std::string_view text, std::optional<char> known = {});

}  // namespace chipheat
