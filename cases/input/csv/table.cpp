#include "cases/input/csv/table.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cases/input/csv/summary_rows.hpp"
#include "cases/input/decode.hpp"
#include "models/base/plain_text.hpp"

namespace chipheat {
namespace {

bool is_ditto(std::string_view cell) {
  return cell == "\"" || cell == "''" || cell == "〃" || cell == "”" || cell == "″";
}

/// A comment, or the fence or the rule of a table pasted from a chat or a web page.
bool is_aside(const CsvRecord& record) {
  const std::string& first = record.cells[0];
  if (record.open_quote || (record.starts_quoted && record.numbers() > 0)) return false;
  const auto is_rule = [](const std::string& cell) {
    return cell.empty() || (cell.size() > 2 && cell.find_first_not_of("-=:") == npos);
  };
  return first.starts_with("# ") || first.starts_with("```") ||
         (first.starts_with('#') && record.numbers() == 0 && !is_blank(first)) ||
         std::ranges::all_of(record.cells, is_rule);
}

/// Whether a stray quote may have swallowed rows: a later line of one cell has a row's delimiters.
bool swallows_rows(const CsvRecord& record, std::size_t columns, char delimiter) {
  return std::ranges::any_of(record.cells, [&](std::string_view cell) {
    const std::string_view later = cell.substr(std::min(cell.find('\n'), cell.size()));
    return std::ranges::count(later, delimiter) + 1 >=
               std::max<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(columns), 2) &&
           later.find_first_of("0123456789") != npos;
  });
}

/// The lines that are left out, by what is said of them.
class LeftOut {
 public:
  void add(const CsvRecord& record, const std::string& why, bool could_be_data) {
    (could_be_data ? warnings_ : notes_)[why].push_back(record.start.line);
  }

  void tell(Remarks& remarks) const {
    for (const auto& [why, lines] : notes_) remarks.notes.push_back(sentence(why, lines));
    for (const auto& [why, lines] : warnings_) remarks.warnings.push_back(sentence(why, lines));
  }

 private:
  static std::string sentence(const std::string& why, const std::vector<int>& lines) {
    return fmt::format("{} of the table {} left out, as {}", name_lines(lines),
                       lines.size() > 1 ? "are" : "is", why);
  }

  std::map<std::string, std::vector<int>> notes_, warnings_;
};

void check_record(const CsvRecord& record, std::size_t columns, char delimiter, const std::string& file) {
  const Place place{file, record.start.line};
  if (record.open_quote) throw InputError("a quote opens here and is never closed", place);
  if (record.cells.size() > most_csv_columns) {
    throw InputError(fmt::format("the row has more than the limit of {} cells", most_csv_columns), place);
  }
  for (std::size_t i = columns; i < record.cells.size(); ++i) {
    if (record.cells[i].empty()) continue;
    throw InputError(
        fmt::format("the row has {} cells, but the header names {}", record.cells.size(), columns), place,
        delimiter == ',' ? Message("write decimals with a point, or put cells that hold a comma in quotes")
                         : Message("give every column a name"));
  }
}

void expect_same_units(const CsvRecord& units, const CsvRecord& header, const std::string& file) {
  for (std::size_t i = 0; i < std::min(units.cells.size(), header.cells.size()); ++i) {
    const std::string unit = without_brackets(units.cells[i]);
    if (is_blank(unit) || header.cells[i].ends_with("[" + unit + "]") ||
        header.cells[i].ends_with("(" + unit + ")"))
      continue;
    throw InputError(
        fmt::format("the unit of {} changes to {} here", in_quotes(header.cells[i]), in_quotes(unit)),
        {file, units.start.line}, "write the unit into each cell below, or make two tables");
  }
}

}  // namespace

std::string name_lines(std::span<const int> lines) {
  std::vector<std::string> runs;
  for (std::size_t first = 0, last = 0; first < lines.size(); first = ++last) {
    while (last + 1 < lines.size() && lines[last + 1] == lines[last] + 1) ++last;
    constexpr std::size_t longest_spelled_out = 10;
    if (last - first < longest_spelled_out) last = first;
    runs.push_back(last == first ? std::to_string(lines[first])
                                 : fmt::format("{} to {}", lines[first], lines[last]));
  }
  return (lines.size() > 1 ? "lines " : "line ") +
         join_names(std::vector<std::string_view>(runs.begin(), runs.end()), "and");
}

void CsvTable::SeenMarks::see(std::string_view cell) {
  if (has_doubtful_mark(cell)) return;
  if (cell.starts_with('-') || cell.starts_with('+')) cell.remove_prefix(1);
  const std::string_view digits = cell.substr(0, cell.find_first_not_of("0123456789.,"));
  const std::size_t last = digits.find_last_of(".,");
  // A mark that repeats is that of a date or of thousands.
  if (last == npos || last + 1 == digits.size() || digits.find(digits[last]) != last) return;
  (digits[last] == '.' ? point : comma) = true;
}

CsvTable::CsvTable(std::string text, std::string file, Source source, Remarks remarks, std::size_t most_rows)
    : text_(std::move(text)), file_(std::move(file)), source_(source), remarks_(std::move(remarks)) {
  const auto layout = find_layout(text_, source == Source::workbook ? std::optional(',') : std::nullopt);
  if (!layout) throw InputError("the file is empty", {file_}, "a table needs a header and at least one row");
  delimiter_ = layout->delimiter;
  std::vector<std::string> names = layout->header.cells;
  check_record(layout->header, names.size(), delimiter_, file_);
  header_.line = layout->header.start.line;
  if (std::ranges::all_of(names, is_bare_number)) {
    throw InputError("the table has no header", place(header_), "name each column, as in \"speed [m/min]\"");
  }
  // In a workbook no cell can have slipped into another's column, so a note beside the table does no harm.
  while (source == Source::typed && names.back().empty()) names.pop_back();
  for (std::size_t i = 0; i < names.size(); ++i)
    columns_.push_back({.in_file = i, .is_used = !names[i].empty()});

  read_rows(*layout, most_rows);
  if (starts_.empty()) throw InputError("the table has a header but no rows", place(header_));
  std::erase_if(columns_, [](const ColumnFacts& column) { return !column.is_used; });
  for (const ColumnFacts& column : columns_) {
    const std::string& name = names[column.in_file];
    header_.cells.push_back(name.empty() ? fmt::format("column {}", column.in_file + 1) : name);
  }
}

void CsvTable::read_rows(const CsvLayout& layout, std::size_t most_rows) {
  const CsvRecord& header = layout.header;
  LeftOut left_out;
  for (auto record = next_record(text_, layout.start, delimiter_); record->start.line < header.start.line;
       record = next_record(text_, record->end, delimiter_)) {
    left_out.add(*record, "text above the header", record->numbers() > 1);
    above_header_.push_back({record->start.line, record->cells});
  }
  SummaryRows summaries;
  std::vector<std::string> above(columns_.size());
  for (auto record = next_record(text_, header.end, delimiter_); record;
       record = next_record(text_, record->end, delimiter_)) {
    if (record->cells == header.cells) {
      left_out.add(*record, "a repeat of the header", false);
    } else if (!starts_.empty() && record->filled() > 1 && holds_units(*record)) {
      expect_same_units(*record, header, file_);
      left_out.add(*record, "a repeat of the units", false);
    } else if (is_aside(*record)) {
      const bool has_numbers = record->numbers() > 0;
      left_out.add(*record,
                   has_numbers ? "a comment; if that is a row, take the blank out after its #" : "a comment",
                   has_numbers);
    } else if (const auto label = record->open_quote ? std::nullopt : summaries.label_of(record->cells)) {
      left_out.add(*record, "a summary of other rows" + (label->empty() ? "" : ": " + in_quotes(*label)),
                   true);
    } else {
      check_record(*record, columns_.size(), delimiter_, file_);
      if (starts_.size() == most_rows) {
        throw InputError(fmt::format("the table has more rows than this command's limit of {}", most_rows),
                         {file_, record->start.line}, "split the table");
      }
      add_row(*record, above);
    }
  }
  left_out.tell(remarks_);
}

void CsvTable::add_row(const CsvRecord& record, std::vector<std::string>& above) {
  if (swallows_rows(record, columns_.size(), delimiter_)) {
    const int last = record.end.line - (text_[record.end.offset - 1] == '\n' ? 1 : 0);
    std::vector<int> lines;
    for (int line = record.start.line + 1; line <= last; ++line) lines.push_back(line);
    remarks_.warnings.push_back(fmt::format(
        "a quote on line {} of the table makes {} part of one cell; if that is not meant, take the quote out",
        record.start.line, name_lines(lines)));
  }
  for (std::size_t i = 0; i < columns_.size(); ++i) {
    if (i < record.cells.size() && is_ditto(record.cells[i]) && !starts_.empty()) {
      constexpr std::size_t longest_repeated = 200;
      dittos_[{starts_.size(), i}] = above[i].size() <= longest_repeated ? above[i] : record.cells[i];
      continue;
    }
    const std::string& cell = above[i] = i < record.cells.size() ? record.cells[i] : "";
    if (cell.empty()) continue;
    ColumnFacts& column = columns_[i];
    column.is_used = true;
    column.marks.see(cell);
    marks_.see(cell);
    if (is_blank(cell)) continue;
    // Such as "Predicted" or "Level 1" under the numbers of the runs.
    if (i == 0 && column.numbers > 1 && column.numbers == starts_.size() && !starts_with_number(cell)) {
      remarks_.warnings.push_back(fmt::format(
          "line {} of the table starts with {} and not with a number, but is taken as a row like those above",
          record.start.line, in_quotes(cell)));
    }
    column.numbers += starts_with_number(cell) ? 1 : 0;
    if (column.first.empty()) column.first = cell;
    column.varies |= cell != column.first;
  }
  starts_.push_back(record.start);
}

CsvRow CsvTable::row(std::size_t index) const {
  CsvRecord record = next_record(text_, starts_.at(index), delimiter_).value_or(CsvRecord{});
  record.cells.resize(columns_.back().in_file + 1);
  CsvRow row{record.start.line};
  for (const ColumnFacts& column : columns_) {
    const auto ditto = dittos_.find({index, column.in_file});
    row.cells.push_back(std::move(record.cells[column.in_file]));
    if (ditto != dittos_.end()) row.cells.back() = ditto->second;
  }
  return row;
}

std::optional<char> CsvTable::decimal_mark(std::size_t column) const {
  const SeenMarks own = columns_.at(column).marks;
  // A file parted by commas is not from a country that writes decimals with them, unless it shows so.
  if (delimiter_ == ',' && source_ == Source::typed && !marks_.comma) return '.';
  const SeenMarks seen = own.point || own.comma ? own : marks_;
  if (seen.point != seen.comma) return seen.point ? '.' : ',';
  return std::nullopt;
}

std::optional<Mark> CsvTable::mark_in(const std::string& cell, std::size_t column) const {
  if (!has_doubtful_mark(cell)) return Mark::decimal;
  const char mark = cell[cell.find_first_of(".,")];
  // A comma in a workbook was typed as text, so its numbers say nothing of it.
  if (source_ == Source::workbook) {
    return mark == '.' || columns_.at(column).marks.comma ? std::optional(Mark::decimal) : std::nullopt;
  }
  if (const auto decimal = decimal_mark(column)) return mark == *decimal ? Mark::decimal : Mark::thousands;
  return mark == '.' && delimiter_ != ';' ? std::optional(Mark::decimal) : std::nullopt;
}

CsvTable read_csv(const std::filesystem::path& file) {
  return {read_text(file, most_csv_bytes).utf8, file.string()};
}

}  // namespace chipheat
