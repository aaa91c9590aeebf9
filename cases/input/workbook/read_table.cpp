#include "cases/input/workbook/read_table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "cases/input/decode.hpp"
#include "cases/input/workbook/workbook.hpp"

namespace chipheat {
namespace {

/// One line of CSV holds it.
std::string as_csv(std::string_view cell) {
  std::string text;
  for (const char c : cell) text += c == '"' ? "\"\"" : std::string(1, c == '\n' || c == '\r' ? ' ' : c);
  return text.find_first_of(",\"") == std::string::npos ? text : '"' + text + '"';
}

/// Without the columns that are empty throughout.
std::string as_csv(const Workbook::Cells& cells, const std::string& file) {
  std::map<int, int> places;
  for (const auto& [number, row] : cells) {
    for (const auto& [column, text] : row) places[column];
  }
  if (places.size() > most_csv_columns || places.size() * cells.size() > most_csv_bytes)
    throw InputError(
        fmt::format("the sheet has too many cells; a table has at most {} columns", most_csv_columns),
        {file});
  int width = 0;
  for (auto& [column, place] : places) place = width++;

  std::string text;
  int line = 1;
  for (const auto& [number, row] : cells) {
    text.append(number - std::exchange(line, number), '\n');
    int at = 0;
    for (const auto& [column, cell] : row)
      text.append(places[column] - std::exchange(at, places[column]), ',') += as_csv(cell);
    text.append(width - 1 - at, ',');
  }
  return text;
}

/// The sheet of a workbook that holds the table.
struct ChosenSheet {
  Workbook::Cells cells;
  std::string name;  ///< The file's name, followed by the sheet's if there is a choice.
  Remarks remarks;
};

ChosenSheet named_sheet(const Workbook& workbook, const std::string& file, const std::string& name) {
  std::vector<std::string_view> names;
  for (const Workbook::Sheet& sheet : workbook.sheets()) {
    if (sheet.name == name) return {workbook.cells(sheet), fmt::format("{}#{}", file, name)};
    names.push_back(sheet.name);
  }
  throw InputError("the workbook has no sheet " + in_quotes(name), {file},
                   "it has " + join_names(names, "and"));
}

/// A sheet of notes may come before the table.
bool has_rows_of_numbers(const Workbook::Cells& cells) {
  return std::ranges::count_if(cells, [](const auto& row) {
           return std::ranges::any_of(row.second,
                                      [](const auto& cell) { return starts_with_number(cell.second); });
         }) > 1;
}

ChosenSheet first_sheet(const Workbook& workbook, const std::string& file) {
  Workbook::Cells first;
  std::vector<std::string_view> filled;  // the one that is read comes first
  for (const Workbook::Sheet& sheet : workbook.sheets()) {
    Workbook::Cells cells = sheet.is_hidden ? Workbook::Cells{} : workbook.cells(sheet);
    if (cells.empty()) continue;
    const bool is_better = first.empty() || (has_rows_of_numbers(cells) && !has_rows_of_numbers(first));
    filled.insert(is_better ? filled.begin() : filled.end(), sheet.name);
    if (is_better) first = std::move(cells);
  }
  if (filled.size() < 2) return {std::move(first), file};
  const std::string others = join_names(std::span(filled).subspan(1), "or");
  return {std::move(first),
          fmt::format("{}#{}", file, filled[0]),
          {.warnings = {fmt::format("only the sheet {} is read, and not {}; name another as in {}#{}",
                                    filled[0], others, file, filled[1])}}};
}

/// Returns the position of the # before a sheet's name, or npos. A file and a sheet may each have a # of
/// their own.
std::size_t end_of_file_name(const std::string& name) {
  std::error_code ignored;
  if (std::filesystem::exists(name, ignored)) return std::string::npos;
  std::size_t hash = name.find('#');
  while (hash != std::string::npos && !std::filesystem::is_regular_file(name.substr(0, hash), ignored))
    hash = name.find('#', hash + 1);
  return hash;
}

}  // namespace

CsvTable table_in_workbook(std::string_view bytes, const std::string& file,
                           const std::optional<std::string>& sheet_name, std::size_t most_rows) {
  const Workbook workbook(bytes, file);
  auto [cells, name, remarks] =
      sheet_name ? named_sheet(workbook, file, *sheet_name) : first_sheet(workbook, file);
  return {decode_text(as_csv(cells, name), name).utf8, name, CsvTable::Source::workbook, std::move(remarks),
          most_rows};
}

CsvTable read_table(const std::string& name, std::size_t most_rows) {
  const std::size_t hash = end_of_file_name(name);
  const std::string file = name.substr(0, hash), bytes = read_bytes(file, most_csv_bytes);
  const auto sheet = file != name ? std::optional(name.substr(hash + 1)) : std::nullopt;
  if (bytes.starts_with("PK\3\4")) return table_in_workbook(bytes, file, sheet, most_rows);
  if (sheet)
    throw InputError("this is no workbook, so it has no sheets", {file}, "leave out the # and what follows");
  return {decode_text(bytes, file).utf8, file, CsvTable::Source::typed, {}, most_rows};
}

}  // namespace chipheat
