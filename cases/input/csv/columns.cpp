#include "cases/input/csv/columns.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "cases/input/csv/records.hpp"
#include "cases/input/keys.hpp"

namespace chipheat {
namespace {

/// Empty if the cell is no number, or has none.
std::string unit_of_cell(const std::string& cell) {
  try {
    return split_quantity(cell, "", {}, Mark::decimal).unit;
  } catch (const InputError&) {
    return {};
  }
}

/// "520 N" of "520 ± 12 N"
std::string without_scatter(const std::string& cell) {
  constexpr std::string_view sign = "±";
  const std::size_t at = cell.find(sign);
  if (at == 0 || at == std::string::npos) return cell;
  const std::string value = cell.substr(0, at);
  const std::size_t unit = std::min(cell.find_first_not_of("0123456789., ", at + sign.size()), cell.size());
  return unit_of_cell(value).empty() && !cell.ends_with('%') ? value + " " + cell.substr(unit) : value;
}

/// True of any spindle speed, and of a length in micrometres.
bool is_written_in_whole_numbers(std::string_view unit_name, Dimension dimension) {
  if (dimension != Dimension::length) return dimension == Dimension::spindle_speed;
  constexpr double hundredth_of_a_millimetre = 1e-5;
  const auto unit = find_unit(unit_name, dimension);
  return unit && unit->factor < hundredth_of_a_millimetre;
}

}  // namespace

std::vector<Sense> sound_senses(const CsvTable& table, std::size_t index, const Process& process) {
  std::vector<Sense> senses = senses_of(table.header().cells[index], process);
  std::erase_if(senses, [](const Sense& sense) { return !sense.is_sound(); });
  const std::string own_unit = unit_of_cell(table.first_cell(index));
  const auto suits = [&](const Sense& sense) {
    return !sense.is_number || !sense.unit.empty() || find_unit(own_unit, sense.dimension);
  };
  // A bare number does not choose between a size and a share, as under "WOC".
  const bool any_suits = std::ranges::any_of(senses, [&](const Sense& sense) {
    return suits(sense) && (!sense.is_number || !sense.unit.empty() || !own_unit.empty());
  });
  std::erase_if(senses, [&](const Sense& sense) {
    return !suits(sense) && (any_suits || sense.naming == Naming::loosely);
  });
  return senses;
}

Column column_of(std::size_t index, const Sense& sense) {
  return {index, sense.dimension, sense.unit.empty() ? std::nullopt : std::optional(sense.unit),
          sense.naming};
}

void refuse_wrong_unit(const CsvTable& table, std::size_t index, const Sense& sense) {
  if (sense.is_sound() || !sense.is_number || sense.naming == Naming::loosely) return;
  const auto other = dimension_of(sense.unit);
  throw InputError(
      fmt::format("the column {} needs {}, but {} is {}", quoted_header(table, index),
                  describe(sense.dimension), in_quotes(sense.unit),
                  other ? describe(*other) : "no known unit"),
      table.place(table.header()),
      suggest_units(sense.unit, sense.dimension) + "; or rename the column, if it is something else");
}

bool agree(double one, double other) {
  return std::abs(one - other) <= 0.03 * std::max(std::abs(one), std::abs(other));
}

bool agree(const CsvTable& table, const Column& one, const Column& other) {
  for (std::size_t i = 0; i < table.size(); ++i) {
    const CsvRow row = table.row(i);
    if (row.cells[one.index] == row.cells[other.index] && one.unit == other.unit) continue;
    try {
      const auto first = quantity_at(table, row, one), second = quantity_at(table, row, other);
      if (second && (!first || !agree(*first, *second))) return false;
    } catch (const InputError&) {
      return false;
    }
  }
  return true;
}

std::optional<Column> one_of(const CsvTable& table, std::span<const Column> columns,
                             std::string_view meaning) {
  if (columns.empty()) return std::nullopt;
  // A designed experiment lists its factors twice: as -1, 0 and 1, and with their units.
  const auto doubt = [&](const Column& column) {
    const std::string own_unit = unit_of_cell(table.first_cell(column.index));
    return std::pair(!column.unit && (own_unit.empty() || !dimension_of(own_unit)), column.naming);
  };
  const Column& surest = *std::ranges::min_element(columns, {}, doubt);
  for (const Column& other : columns) {
    if (&other == &surest || doubt(other) != doubt(surest) || agree(table, surest, other)) continue;
    if (surest.naming == Naming::loosely) return std::nullopt;
    throw InputError(
        fmt::format("the columns {} and {} both give {}, and differ", quoted_header(table, surest.index),
                    quoted_header(table, other.index), meaning),
        table.place(table.header()), "rename one of them");
  }
  return surest;
}

std::optional<Column> find_column(const CsvTable& table, std::string_view meaning) {
  std::vector<Column> columns;
  std::vector<std::size_t> unread;
  for (std::size_t index = 0; index < table.header().cells.size(); ++index) {
    const std::vector<Sense> senses = sound_senses(table, index);
    if (senses.empty()) unread.push_back(index);
    if (const auto sense = std::ranges::find(senses, meaning, &Sense::meaning); sense != senses.end())
      columns.push_back(column_of(index, *sense));
  }
  if (!columns.empty()) return one_of(table, columns, last_part(meaning));
  for (const std::size_t index : unread) {
    for (const Sense& sense : senses_of(table.header().cells[index])) {
      if (sense.meaning == meaning) refuse_wrong_unit(table, index, sense);
    }
  }
  return std::nullopt;
}

Column require_column(const CsvTable& table, std::string_view meaning, Dimension dimension) {
  if (auto column = find_column(table, meaning)) return std::move(*column);
  throw InputError(
      fmt::format("no column gives {}; the header has {}", last_part(meaning), list_headers(table)),
      table.place(table.header()),
      fmt::format("name one as in {}, with the unit that it is in",
                  in_quotes(example_header(last_part(meaning), dimension))));
}

std::string example_header(std::string_view name, Dimension dimension) {
  if (dimension == Dimension::none) return std::string(name);
  // The times of a cut are in seconds, but those of a tool's life in minutes.
  const bool minutes = dimension == Dimension::time && !name.starts_with("time.");
  return fmt::format("{} [{}]", name, minutes ? "min" : usual_unit(dimension));
}

std::string quoted_header(const CsvTable& table, std::size_t index) {
  return in_quotes(table.header().cells.at(index));
}

std::string list_headers(const CsvTable& table) {
  constexpr std::size_t most_listed = 12;
  const std::size_t count = table.header().cells.size();
  std::string list;
  for (std::size_t i = 0; i < std::min(count, most_listed); ++i)
    list += (i > 0 ? ", " : "") + quoted_header(table, i);
  return count > most_listed ? list + ", ..." : list;
}

std::optional<double> quantity_at(const CsvTable& table, const CsvRow& row, const Column& column,
                                  Plausible range) {
  const std::string& cell = row.cells.at(column.index);
  if (is_blank(cell)) return std::nullopt;
  const std::string name = quoted_header(table, column.index);
  if (cell.starts_with('=')) {
    throw InputError(fmt::format("the formula {} under {} was never worked out", in_quotes(cell), name),
                     table.place(row), "open the table in a spreadsheet, and save it again");
  }
  const auto split = [&](Mark mark) {
    return split_quantity(without_scatter(cell), name, table.place(row), mark);
  };
  const auto read = [&](Mark mark) {
    const auto [number, own_unit] = split(mark);
    const auto unit = find_unit(own_unit.empty() ? column.unit.value_or("") : own_unit, column.dimension);
    if (unit && std::isfinite(unit->to_si(number))) return unit->to_si(number);
    if (unit)
      throw InputError(fmt::format("{} under {} is too large", in_quotes(cell), name), table.place(row));
    if (!own_unit.empty()) throw wrong_unit(cell, own_unit, column.dimension, name, table.place(row));
    throw InputError(
        fmt::format("{} under {} has no unit", in_quotes(cell), name), table.place(row),
        fmt::format("name the column {}, or with whichever unit it is in",
                    in_quotes(example_header(table.header().cells[column.index], column.dimension))));
  };
  // Alone, "14.000" is more likely thousands of rpm or of micrometres than a number of three decimals.
  const auto may_be_thousands = [&] {
    const std::size_t point = cell.find('.');
    if (table.shows_decimals() || !has_doubtful_mark(cell) || point >= cell.size() || cell[point + 3] != '0')
      return false;
    const auto [number, own_unit] = split(Mark::thousands);
    return is_written_in_whole_numbers(own_unit.empty() ? column.unit.value_or("") : own_unit,
                                       column.dimension);
  };
  if (const auto mark = table.mark_in(cell, column.index); mark && !may_be_thousands()) return read(*mark);
  if (const auto only = range.only_one_of(read(Mark::decimal), read(Mark::thousands))) return only;
  throw InputError(
      fmt::format("the mark in {} under {} could part decimals or thousands", in_quotes(cell), name),
      table.place(row), suggest_marks(cell));
}

}  // namespace chipheat
