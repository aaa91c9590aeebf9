#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "cases/input/csv/records.hpp"
#include "models/base/units.hpp"

namespace chipheat {

inline constexpr std::size_t most_csv_bytes = 64 << 20;
inline constexpr std::size_t most_csv_columns = 1000;
inline constexpr std::size_t any_number_of_rows = most_csv_bytes;

struct CsvRow {
  int line = 0;
  std::vector<std::string> cells;  ///< one for each column, without quotes and outer blanks
};

/// What a command has to say of how it read a table.
struct Remarks {
  std::vector<std::string> notes;
  std::vector<Message> warnings;  ///< of whatever may have been meant as data, and is not used
};

/// "line 4", or "lines 4, 7 to 9 and 12"
[[nodiscard]] std::string name_lines(std::span<const int> lines);

/// A table as people save it: parted by commas, semicolons, tabs or bars, with decimal points or commas.
/// A title above the header, comment lines (#), rows that sum up others, empty rows and empty columns are
/// left out. A row of units under the header becomes part of it, and a ditto mark stands for the cell above.
class CsvTable {
 public:
  enum class Source {
    typed,
    workbook,  ///< the text has commas between cells, and every point is a decimal one
  };

  /// Takes decoded text. Throws InputError unless it has a header and at least one row, none longer than the
  /// header. It stops reading, and throws, at the first row past `most_rows`.
  CsvTable(std::string text, std::string file, Source source = Source::typed, Remarks remarks = {},
           std::size_t most_rows = any_number_of_rows);

  [[nodiscard]] const std::string& file() const { return file_; }
  [[nodiscard]] const CsvRow& header() const { return header_; }
  [[nodiscard]] const std::vector<CsvRow>& above_header() const { return above_header_; }
  [[nodiscard]] std::size_t size() const { return starts_.size(); }

  /// They name every line that is left out, but the empty ones.
  [[nodiscard]] const Remarks& remarks() const { return remarks_; }

  /// Rows are split when asked for, so that a long table takes little more memory than its file.
  [[nodiscard]] CsvRow row(std::size_t index) const;

  /// The first of a column that is not blank, if any.
  [[nodiscard]] const std::string& first_cell(std::size_t column) const { return columns_.at(column).first; }

  /// Whether two of its cells differ, and neither is blank.
  [[nodiscard]] bool varies(std::size_t column) const { return columns_.at(column).varies; }

  /// In "1,500" or "1.500" the table's other numbers decide what the mark does. Nothing where they leave it
  /// open.
  [[nodiscard]] std::optional<Mark> mark_in(const std::string& cell, std::size_t column) const;

  /// Whether some number has a mark that can only be a decimal one, as in "0.2".
  [[nodiscard]] bool shows_decimals() const { return marks_.point || marks_.comma; }

  [[nodiscard]] bool has_decimal_commas(std::size_t column) const { return decimal_mark(column) == ','; }

  [[nodiscard]] Place place(const CsvRow& row) const { return {file_, row.line}; }

 private:
  /// The decimal marks that cells have shown beyond doubt.
  struct SeenMarks {
    bool point = false;
    bool comma = false;

    void see(std::string_view cell);
  };

  struct ColumnFacts {
    std::size_t in_file = 0;
    bool is_used = false;
    std::string first;
    bool varies = false;
    std::size_t numbers = 0;
    SeenMarks marks;
  };

  void read_rows(const CsvLayout& layout, std::size_t most_rows);
  void add_row(const CsvRecord& record, std::vector<std::string>& above);
  [[nodiscard]] std::optional<char> decimal_mark(std::size_t column) const;

  std::string text_, file_;
  Source source_;
  Remarks remarks_;
  char delimiter_ = ',';
  CsvRow header_;
  std::vector<CsvRow> above_header_;
  std::vector<ColumnFacts> columns_;  ///< those that are not empty
  SeenMarks marks_;
  std::vector<CsvCursor> starts_;
  std::map<std::pair<std::size_t, std::size_t>, std::string> dittos_;  ///< by row and the file's column
};

/// Reads a file in any encoding that `read_text` knows.
[[nodiscard]] CsvTable read_csv(const std::filesystem::path& file);

}  // namespace chipheat
