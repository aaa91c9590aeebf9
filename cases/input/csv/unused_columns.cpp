#include "cases/input/csv/unused_columns.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>
#include <unordered_map>

#include "cases/input/case.hpp"
#include "cases/input/csv/columns.hpp"
#include "cases/input/csv/heading.hpp"
#include "models/results/result.hpp"

namespace chipheat {
namespace {

bool has_own_unit(const std::string& cell) {
  if (!starts_with_number(cell)) return false;
  const std::size_t blank = cell.find(' ');
  const std::size_t unit = blank != std::string::npos ? blank : cell.find_first_not_of("0123456789.,+-");
  // "1a" and "2c" are the labels of specimens.
  return unit < cell.size() - 1 && dimension_of(cell.substr(unit));
}

/// Why the column's first cell cannot give a key of words.
std::optional<std::string> fault_of_cell(const CsvTable& table, std::size_t index, const Key& key) {
  try {
    std::ignore =
        parse_given(key, table.first_cell(index), {}, std::filesystem::path(table.file()).parent_path());
    return std::nullopt;
  } catch (const InputError& error) {
    return error.reason().text();
  }
}

bool mentions(const std::string& header, std::initializer_list<std::string_view> words) {
  return std::ranges::any_of(words_of(header),
                             [&](const std::string& word) { return std::ranges::count(words, word) > 0; });
}

/// Whether the header's unit is that of a sensor's signal, as in "AE (V)".
bool is_signal(const std::string& header) {
  return std::ranges::any_of(headings_of(header), [](const Heading& heading) {
    return heading.unit == "V" || heading.unit == "dB";
  });
}

/// Whether a column of labels tells coolants, tools or materials apart.
bool tells_conditions(const CsvTable& table, std::size_t index) {
  const std::string& cell = table.first_cell(index);
  if (!table.varies(index) || cell == "1" || has_unit(table.header().cells[index])) return false;
  if (mentions(table.header().cells[index],
               {"coolant", "cooling", "fluid", "lubricant", "lubrication", "environment", "tool", "insert",
                "coating", "grade", "material", "steel", "alloy"}))
    return true;
  return !starts_with_number(cell) && cell.size() > 2 && essence_of(cell) != "yes" &&
         !cell.ends_with(".toml") &&
         std::ranges::any_of(std::array{"cooling.preset", "work.material", "tool.material"},
                             [&](const char* name) { return !fault_of_cell(table, index, key_named(name)); });
}

}  // namespace

std::optional<std::string> warn_of_unused(const CsvTable& table, std::size_t index, const Process& process) {
  const std::string& header = table.header().cells[index];
  const std::string& cell = table.first_cell(index);
  if (const auto result = find_result(header); result && result->name() == header) return std::nullopt;
  const std::vector<Sense> senses = senses_of(header, process);
  const auto sound = std::ranges::find_if(senses, &Sense::is_sound);
  const Key* key = sound != senses.end() ? find_key(sound->meaning) : nullptr;
  const std::string column = "column " + quoted_header(table, index);
  if (key != nullptr && !key->is_numeric()) {
    if (cell.empty() || (sound->naming == Naming::loosely && !table.varies(index))) return std::nullopt;
    return fmt::format("{} is not used as {}: {}", column, key->name,
                       fault_of_cell(table, index, *key).value_or("another column gives that"));
  }
  if (sound == senses.end() && tells_conditions(table, index))
    return column +
           " varies, but is not used; if it is the coolant, the tool or the work, name it after its key";
  if (!starts_with_number(cell)) return std::nullopt;
  if (!table.varies(index)) {
    const bool is_like_input =
        mentions(header, {"depth", "feed", "speed", "rake", "radius", "diameter", "ap", "ae"}) ||
        header.starts_with("t (");
    if (!is_like_input || sound != senses.end() || !has_unit(header) || is_signal(header))
      return std::nullopt;
    return column + " is not used; if it is an input, name it after its key";
  }
  if (!has_unit(header) && !has_own_unit(cell)) {
    // The rows of many a table are numbered under "N" or "S".
    if (key == nullptr || cell == "1") return std::nullopt;
    return fmt::format(
        "{} varies, but is not used, since it has no unit; if it is {}, add the unit in brackets", column,
        key->name);
  }
  const std::string advice = sound == senses.end()                ? "if it is an input, name it after its key"
                             : sound->meaning == some_temperature ? std::string(advice_on_temperature)
                             : key != nullptr
                                 ? fmt::format("if it is {}, give that name to it alone", key->name)
                                 : "it is no input of a cut";
  return fmt::format("{} has a unit and varies, but is not used; {}", column, advice);
}

std::optional<std::string> warn_of_same_cuts(const CsvTable& table, std::span<const std::size_t> used,
                                             std::span<const std::size_t> unused) {
  if (used.empty() || unused.empty()) return std::nullopt;
  std::unordered_map<std::string, std::size_t> first_row_with;
  std::set<std::size_t> differing;
  std::optional<std::pair<int, int>> lines;
  for (std::size_t index = 0; index < table.size(); ++index) {
    const CsvRow row = table.row(index);
    std::string cut;
    for (const std::size_t column : used) cut += row.cells[column] + '\0';
    const auto [first, is_new] = first_row_with.emplace(std::move(cut), index);
    if (is_new) continue;
    const CsvRow twin = table.row(first->second);
    std::ranges::copy_if(unused, std::inserter(differing, differing.end()),
                         [&](std::size_t column) { return row.cells[column] != twin.cells[column]; });
    if (!lines && !differing.empty()) lines = {twin.line, row.line};
  }
  if (!lines) return std::nullopt;
  std::string names;
  for (const std::size_t column : differing)
    names += (names.empty() ? "" : ", ") + quoted_header(table, column);
  return fmt::format(
      "lines {} and {} of the table give the same cut, since rows like them differ only in what is not read: "
      "{}",
      lines->first, lines->second, names);
}

std::optional<std::string> warn_of_condition(const CsvRow& above_header, const Process& process) {
  for (const std::string& cell : above_header.cells) {
    const std::size_t sign = cell.find_first_of(":=");
    const bool has_value =
        sign < cell.size() - 1 || std::ranges::any_of(&cell + 1, std::to_address(above_header.cells.end()),
                                                      [](const std::string& next) { return !next.empty(); });
    for (const Sense& sense : senses_of(trimmed(std::string_view(cell).substr(0, sign)), process)) {
      if (!has_value || find_key(sense.meaning) == nullptr) continue;
      return fmt::format(
          "line {} of the table seems to give {}, but stands above the header and is not used; put it into "
          "the case",
          above_header.line, sense.meaning);
    }
  }
  return std::nullopt;
}

}  // namespace chipheat
