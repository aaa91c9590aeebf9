// Finds the delimiter and the header of a CSV file, which no file states.
#include <algorithm>
#include <span>
#include <tuple>

#include "cases/input/csv/heading.hpp"
#include "cases/input/csv/records.hpp"
#include "models/base/plain_text.hpp"
#include "models/base/units.hpp"

namespace chipheat {
namespace {

constexpr std::size_t sample_size = 200;  // records
constexpr char no_delimiter = '\n';

bool is_comment(const CsvRecord& record) { return record.cells[0].starts_with("# "); }

void join_units(CsvRecord& header, const CsvRecord& units) {
  for (std::size_t i = 0; i < std::min(header.cells.size(), units.cells.size()); ++i) {
    const std::string unit(without_brackets(units.cells[i]));
    std::string& name = header.cells[i];
    if (!unit.empty() && dimension_of(unit) && !name.ends_with(unit + "]") && !name.ends_with(unit + ")"))
      name += " [" + unit + "]";
  }
  header.end = units.end;
}

/// Whether two lines make one header: a group's name spans columns that the lower line names, as "Forces (N)"
/// does Fc and Ff, or a name spans both lines.
bool are_tiers(const CsvRecord& upper, const CsvRecord& lower) {
  if (upper.numbers() + lower.numbers() > 0 || upper.filled() < 2 || lower.filled() < 2 ||
      is_comment(upper) || holds_units(lower) || lower.start.line != upper.end.line ||
      upper.cells.size() != lower.cells.size())
    return false;
  bool spans_across = false, spans_down = false;
  for (std::size_t i = 0; i < upper.cells.size(); ++i) {
    if (!lower.cells[i].empty() && is_blank(lower.cells[i])) return false;
    spans_across |= upper.cells[i].empty() && !lower.cells[i].empty();
    spans_down |= !upper.cells[i].empty() && lower.cells[i].empty();
  }
  return spans_across && spans_down;
}

/// The lower names, each with its group's unit unless it has its own.
CsvRecord joined_tiers(CsvRecord upper, const CsvRecord& lower) {
  std::string unit_of_group;
  for (std::size_t i = 0; i < upper.cells.size(); ++i) {
    std::string& name = upper.cells[i];
    const std::string& below = lower.cells[i];
    if (!name.empty())
      unit_of_group = has_unit(name) ? name.substr(std::min(name.find_first_of("(["), name.size())) : "";
    if (below.empty()) continue;
    if (below.starts_with('(') || below.starts_with('[')) {
      name += " " + below;
    } else {
      name = below;
      if (!has_unit(below) && !unit_of_group.empty()) name += " " + unit_of_group;
    }
  }
  upper.end = lower.end;
  return upper;
}

/// The record in the middle by width, of those with numbers if there are any.
const CsvRecord& typical_row(std::span<const CsvRecord> sample) {
  std::vector<const CsvRecord*> rows;
  for (const CsvRecord& record : sample) {
    if (record.numbers() > 0 && !is_comment(record)) rows.push_back(&record);
  }
  if (rows.empty()) return sample.back();
  std::ranges::stable_sort(rows, {},
                           [](const CsvRecord* row) { return std::pair(row->numbers(), row->filled()); });
  return *rows[rows.size() / 2];
}

/// Whether a record of words has units above the numbers of a typical `row`, whatever else it has, as in a
/// logger's "hh:mm:ss,°F,°F".
bool has_units_over_numbers(const CsvRecord& record, const CsvRecord& row) {
  int units = 0;
  for (std::size_t i = 0; i < std::min(record.cells.size(), row.cells.size()); ++i) {
    const std::string unit = without_brackets(record.cells[i]);
    units += unit.size() > 1 && dimension_of(unit) && starts_with_number(row.cells[i]) ? 1 : 0;
  }
  return record.numbers() == 0 && units > 1;
}

/// With the lines around it that belong to it.
CsvRecord whole_header(std::span<const CsvRecord> sample, std::size_t at) {
  CsvRecord header = sample[at];
  if (at > 0 && are_tiers(sample[at - 1], header)) {
    header = joined_tiers(sample[at - 1], header);
  } else if (at + 1 < sample.size() && are_tiers(header, sample[at + 1])) {
    header = joined_tiers(header, sample[++at]);
  }
  if (is_comment(header)) header.cells[0].erase(0, 2);
  // A line of symbols may stand between the names and the units.
  if (at + 2 < sample.size() && sample[at + 1].numbers() == 0 && sample[at + 2].filled() > 1 &&
      holds_units(sample[at + 2]))
    ++at;
  if (at + 1 < sample.size() &&
      (holds_units(sample[at + 1]) || has_units_over_numbers(sample[at + 1], typical_row(sample))))
    join_units(header, sample[at + 1]);
  return header;
}

/// Numbers, and the marks of missing ones.
std::size_t values_in(const CsvRecord& record) {
  return record.numbers() + std::ranges::count_if(record.cells, [](const std::string& cell) {
           return !cell.empty() && is_blank(cell);
         });
}

/// Whether a record with numbers is unlike a typical `row`, as a logger's "Interval,200,ms" above the header
/// is.
bool is_setting(const CsvRecord& record, const CsvRecord& row) {
  const bool is_named =
      starts_with_number(row.cells[0]) && !starts_with_number(record.cells[0]) && !is_blank(record.cells[0]);
  return is_named || record.filled() > row.cells.size() + 2;
}

/// Of the records above the first row of numbers, the one that looks most like a header. A title has fewer
/// cells than the rows, or at least no units.
const CsvRecord* find_header(std::span<const CsvRecord> sample) {
  const CsvRecord& row = typical_row(sample);
  const auto likeness = [&](const CsvRecord& record) {
    const auto with_unit = std::ranges::count_if(record.cells, [&](const std::string& cell) {
      return row.numbers() > 0 && !is_blank(cell) && cell.find_first_of("[(_/") != std::string::npos &&
             has_unit(cell);
    });
    return std::tuple(!holds_units(record), record.filled() > 1 && !is_comment(record),
                      std::min(record.filled(), row.filled()), !is_comment(record),
                      record.cells.size() == row.cells.size(), with_unit, record.numbers() == 0);
  };
  const CsvRecord* best = nullptr;
  decltype(likeness(row)) best_likeness;
  for (const CsvRecord& record : sample) {
    const bool only_numbers = record.numbers() == record.filled();
    const bool has_header = best != nullptr && (only_numbers || 2 * best->filled() > row.filled());
    if (has_header && 2 * values_in(record) > row.numbers() && !is_comment(record)) {
      if (!is_setting(record, row)) break;
      continue;
    }
    if (const auto its = likeness(record); best == nullptr || its > best_likeness)
      best = &record, best_likeness = its;
  }
  return best;
}

std::optional<CsvLayout> layout_with(std::string_view text, CsvCursor start, char delimiter) {
  CsvCursor cursor = start;
  std::vector<CsvRecord> sample;
  while (auto record = sample.size() < sample_size ? next_record(text, cursor, delimiter) : std::nullopt) {
    cursor = record->end;
    sample.push_back(std::move(*record));
  }
  if (sample.empty()) return std::nullopt;
  return CsvLayout{delimiter, start, whole_header(sample, find_header(sample) - sample.data())};
}

/// Whether the delimiter parts the header and the row below it, rather than just occurring in them.
bool parts_columns(std::string_view text, const CsvLayout& layout) {
  const CsvRecord& header = layout.header;
  const auto row = next_record(text, header.end, layout.delimiter);
  const bool padding = header.cells[0].ends_with(',') || header.cells[0].ends_with(';');
  return header.cells.size() > 1 && !padding && (!row || row->cells.size() > 1 || is_comment(*row));
}

}  // namespace

std::string without_brackets(std::string_view written) {
  const std::string cell = plain_text(written);
  const bool bracketed = cell.size() > 1 && (cell[0] == '[' || cell[0] == '(');
  return bracketed ? cell.substr(1, cell.size() - 2) : cell;
}

bool holds_units(const CsvRecord& record) {
  bool any = false;
  for (const std::string& cell : record.cells) {
    const std::string unit = without_brackets(cell);
    if (unit.empty() || unit == "-") continue;
    if (!dimension_of(unit)) return false;
    any = true;
  }
  return any;
}

std::optional<CsvLayout> find_layout(std::string_view text, std::optional<char> known) {
  if (known) return layout_with(text, {}, *known);
  // Excel's own way to state the delimiter.
  if (text.size() > 6 && text.starts_with("sep=") && text[5] == '\n')
    return layout_with(text, {6, 2}, text[4]);
  // The comma comes last, for it also marks decimals between the other delimiters.
  std::optional<CsvLayout> best;
  for (const char delimiter : {'\t', ';', '|', ','}) {
    auto layout = layout_with(text, {}, delimiter);
    if (!layout || !parts_columns(text, *layout)) continue;

    // A header further up, with more cells or more units, shows that the first choice only split some text in
    // a row.
    const auto units = [](const CsvLayout& of) { return std::ranges::count_if(of.header.cells, has_unit); };
    if (!best || (layout->header.start.line < best->header.start.line &&
                  (layout->header.filled() > best->header.filled() || units(*layout) > units(*best)))) {
      best = std::move(layout);
    }
  }
  return best ? best : layout_with(text, {}, no_delimiter);
}

}  // namespace chipheat
