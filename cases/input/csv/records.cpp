#include "cases/input/csv/records.hpp"

#include <algorithm>

#include "cases/input/csv/table.hpp"
#include "models/base/plain_text.hpp"

namespace chipheat {
namespace {

/// Whether the quote that starts `rest` stands alone, and no later one closes it as a quoted text's does.
bool starts_with_ditto(std::string_view rest, char delimiter) {
  const auto ends_cell = [&](std::size_t at) {
    at = rest.find_first_not_of(' ', at);
    return at == npos || rest[at] == delimiter || rest[at] == '\n';
  };
  if (!ends_cell(1)) return false;
  const std::size_t close = rest.find('"', 1);
  if (close == npos) return true;
  const char before = rest[rest.find_last_not_of(' ', close - 1)];
  const bool closes_text = ends_cell(close + 1) || rest[close + 1] == '"';
  return close > rest.find('\n') && (before == delimiter || before == '\n' || !closes_text);
}

/// Consumes a quoted text, whose opening quote starts `rest`. False if it is never closed.
bool take_quoted(std::string_view& rest, std::string& cell) {
  while (true) {
    const std::size_t close = rest.find('"', 1);
    cell += rest.substr(1, close == npos ? npos : close - 1);
    rest.remove_prefix(close == npos ? rest.size() : close + 1);
    if (!rest.starts_with('"')) return close != npos;
    cell += '"';
  }
}

CsvRecord split_record(std::string_view text, CsvCursor start, char delimiter) {
  CsvRecord record{start};
  std::string_view rest = text.substr(start.offset);
  for (bool last = false; !last;) {
    std::string cell;
    while (rest.starts_with(' ') || (rest.starts_with('\t') && delimiter != '\t')) rest.remove_prefix(1);
    if (rest.starts_with("=\"")) rest.remove_prefix(1);  // how exporters keep a spreadsheet off a value
    if (rest.starts_with('"') && !starts_with_ditto(rest, delimiter)) {
      record.starts_quoted |= record.cells.empty();
      record.open_quote = !take_quoted(rest, cell);
    }
    const auto size =
        std::ranges::find_if(rest, [&](char c) { return c == delimiter || c == '\n'; }) - rest.begin();
    cell += rest.substr(0, size);
    rest.remove_prefix(size);
    last = rest.empty() || rest.front() == '\n';
    if (!rest.empty()) rest.remove_prefix(1);
    // One cell past the limit is enough to refuse the record, and bounds the memory that it takes.
    if (record.cells.size() <= most_csv_columns) record.cells.emplace_back(trimmed(cell));
  }
  const std::string_view taken = text.substr(start.offset, text.size() - rest.size() - start.offset);
  record.end = {start.offset + taken.size(), start.line + static_cast<int>(std::ranges::count(taken, '\n'))};
  return record;
}

}  // namespace

bool starts_with_number(std::string_view cell) {
  if (cell.starts_with("−")) cell.remove_prefix(std::string_view("−").size());
  const std::size_t first = cell.find_first_not_of("+-.,");
  return first <= 2 && cell[first] >= '0' && cell[first] <= '9';
}

bool is_blank(std::string_view cell) {
  const std::initializer_list<std::string_view> words{"",    "-",    "--",  "---",  "–",    "—",   "na",
                                                      "n/a", "n.a.", "n.a", "#n/a", "<na>", "nan", "null"};
  return std::ranges::count(words, in_lower_case(cell)) > 0;
}

std::size_t CsvRecord::filled() const { return cells.size() - std::ranges::count(cells, ""); }

std::size_t CsvRecord::numbers() const { return std::ranges::count_if(cells, starts_with_number); }

std::optional<CsvRecord> next_record(std::string_view text, CsvCursor cursor, char delimiter) {
  while (cursor.offset < text.size()) {
    CsvRecord record = split_record(text, cursor, delimiter);
    if (record.filled() > 0) return record;
    cursor = record.end;
  }
  return std::nullopt;
}

std::string_view trimmed(std::string_view text) {
  for (std::size_t size = 0; size != text.size();) {
    size = text.size();
    for (const std::string_view blank : {" ", "\t", "\n", "\u00a0", "\u202f", "\u200b", "\u3000"}) {
      if (text.starts_with(blank)) text.remove_prefix(blank.size());
      if (text.ends_with(blank)) text.remove_suffix(blank.size());
    }
  }
  return text;
}

std::string in_lower_case(std::string_view text) {
  std::string lower;
  for (const char c : text) lower += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

}  // namespace chipheat
