#include "cases/input/csv/case_rows.hpp"

#include <algorithm>
#include <array>

#include "cases/input/key_advice.hpp"
#include "cases/input/rivalry.hpp"
#include "cases/input/setup.hpp"
#include "models/process/process.hpp"
#include "models/section/results.hpp"

namespace chipheat {
namespace {

/// The keys whose column may repeat what a rival's column says, in the order in which they give way.
constexpr auto implied_keys = std::to_array<std::string_view>(
    {"turning.spindle_speed", "turning.feed_rate", "milling.spindle_speed", "milling.engagement",
     "milling.feed_rate", "milling.feed_per_rev", "cut.uncut_thickness", "cut.width", "turning.depth",
     "turning.approach_angle", "mechanics.specific_energy", "mechanics.friction_angle",
     "mechanics.friction_coefficient", "mechanics.shear_angle", "mechanics.chip_ratio"});

/// Takes out of `cells` each that has a rival among them.
std::vector<Given> take_repeats(std::vector<Given>& cells, bool is_radial) {
  std::vector<Given> repeats;
  for (const std::string_view name : implied_keys) {
    const auto cell = std::ranges::find(cells, find_key(name), &Given::key);
    if (cell == cells.end()) continue;
    if (std::ranges::count_if(
            cells, [&](const Given& other) { return are_rivals(*other.key, *cell->key, is_radial); }) < 2)
      continue;
    repeats.push_back(*cell);
    cells.erase(cell);
  }
  return repeats;
}

/// Throws Rivalry if a repeated value disagrees with what the rest of its row implies.
void check_repeats(const Case& cut, const std::vector<Given>& repeats) {
  const CutSetup setup = cut_setup(cut);
  const Plan planned = plan(setup);
  Summary results =
      on_behalf_of(cut, [&] { return summarise(analyse(setup, planned.chip.section, {.rake = true}, {})); });
  results.set("specific_energy", results.get("cutting_force") /
                                     (planned.chip.section.uncut_thickness * planned.chip.section.width));
  for (const Given& given : repeats) {
    const Key& key = *given.key;
    const Maybe value = key.table() == "mechanics" ? results.get(result_named(last_part(key.name)))
                                                   : planned.value_of(key.member);
    if (!value || agree(*value, std::get<double>(given.value))) continue;
    throw Rivalry({"{} and {} both set {}, and disagree: the row has {}, where {} would follow", key,
                   *cut.in_slot(key.slot)->key, key.sets,
                   Amount{std::get<double>(given.value), key.dimension}, Amount{*value, key.dimension}},
                  given.place, "correct the row, or keep one of the two columns");
  }
}

}  // namespace

std::optional<Given> given_at(const CsvTable& table, const CsvRow& row, const CaseColumn& column) {
  const std::string& cell = row.cells.at(column.column.index);
  if (column.key == nullptr || is_blank(cell)) return std::nullopt;
  const Key& key = *column.key;
  Place place = table.place(row);
  place.header = table.header().cells[column.column.index];
  if (key.is_numeric()) {
    check_per_tooth(key, column.column.unit.value_or(""), table.place(table.header()));
    check_per_tooth(key, cell.substr(std::min(cell.find_first_not_of("0123456789., "), cell.size())), place);
    return number_given(key, quantity_at(table, row, column.column, {key.lowest, key.highest}).value_or(0),
                        place);
  }
  const auto known = column.materials.find(cell);
  if (known == column.materials.end()) return parse_given(key, cell, place);
  if (const auto* error = std::get_if<InputError>(&known->second)) throw InputError(*error);
  return Given{&key, std::get<Value>(known->second), place};
}

Case with_row(Case base, const CsvTable& table, const CsvRow& row, const std::vector<CaseColumn>& columns) {
  std::vector<Given> cells;
  for (const CaseColumn& column : columns) {
    if (auto given = given_at(table, row, column)) cells.push_back(std::move(*given));
  }
  const std::vector<Given> repeats = take_repeats(cells, feeds_radially(base, cells));
  base.apply(cells);
  if (!repeats.empty()) check_repeats(base, repeats);
  return base;
}

std::string passed_cell(const CsvTable& table, const CsvRow& row, std::size_t column) {
  std::string cell = row.cells.at(column);
  const bool number =
      cell.find_first_not_of("0123456789,+-") == std::string::npos && std::ranges::count(cell, ',') == 1;
  if (number && table.has_decimal_commas(column)) std::ranges::replace(cell, ',', '.');
  return cell;
}

}  // namespace chipheat
