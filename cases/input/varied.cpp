#include "cases/input/varied.hpp"

#include <algorithm>
#include <initializer_list>

#include "cases/input/rivalry.hpp"

namespace chipheat {
namespace {

using Names = std::initializer_list<std::string_view>;

/// The first of the named keys that changes, or null.
const Varied* changing(std::span<const Varied> varied, Names names) {
  const auto found = std::ranges::find_if(varied, [&](const Varied& input) {
    return input.changes && std::ranges::count(names, input.key->name) > 0;
  });
  return found == varied.end() ? nullptr : &*found;
}

/// What the varied keys displace in every cut.
std::vector<const Given*> always_displaced(const Case& base, std::span<const Varied> varied) {
  std::vector<const Key*> keys;
  for (const Varied& input : varied) {
    if (input.in_every_cut) keys.push_back(input.key);
  }
  return displaced_by(base, keys, feeds_radially(base));
}

/// Whether some cut takes the key from the case.
bool stays_fixed(const Case& base, std::span<const Varied> varied, std::string_view name) {
  return base.has(name) && std::ranges::count(always_displaced(base, varied), base.find(name)) == 0;
}

/// A value measured on one cut, and the key that carries it over to others.
struct Measurement {
  std::string_view key, instead;
};

constexpr Measurement measurements[] = {{"mechanics.cutting_force", "mechanics.specific_energy"},
                                        {"mechanics.cutting_power", "mechanics.specific_energy"},
                                        {"mechanics.gross_power", "mechanics.specific_energy"},
                                        {"mechanics.thrust_force", "mechanics.friction_coefficient"},
                                        {"mechanics.friction_force", "mechanics.friction_coefficient"},
                                        {"mechanics.shear_force", "mechanics.shear_strength"},
                                        {"mechanics.chip_thickness", "mechanics.chip_ratio"}};

}  // namespace

std::vector<Varied> varied_by(const CsvTable& table, std::span<const CaseColumn> columns) {
  std::vector<Varied> varied;
  for (const CaseColumn& column : columns) varied.push_back({column.key, table.place(table.header()), false});
  const CsvRow first = table.row(0);
  for (std::size_t index = 0; index < table.size(); ++index) {
    const CsvRow row = table.row(index);
    for (std::size_t i = 0; i < columns.size(); ++i) {
      if (row.cells[i] != first.cells[i]) varied[i].changes = true;
      if (is_blank(row.cells[i])) varied[i].in_every_cut = false;
    }
  }
  std::erase_if(varied, [](const Varied& input) { return input.key == nullptr; });
  return varied;
}

void refuse_rivals(std::span<const Varied> varied) {
  std::vector<Given> overrides;
  for (const Varied& input : varied) overrides.push_back({.key = input.key, .place = input.place});
  Case().apply(overrides);
}

std::vector<Message> guard_physics(const Case& base, std::span<const Varied> varied) {
  std::vector<Name> fixed, instead;
  for (const Measurement& measurement : measurements) {
    if (!stays_fixed(base, varied, measurement.key)) continue;
    fixed.push_back(key_named(measurement.key));
    instead.push_back(key_named(measurement.instead));
  }
  const Varied* geometry =
      changing(varied, {"cut.uncut_thickness", "cut.width", "tool.rake", "turning.feed", "turning.feed_rate",
                        "turning.depth", "turning.final_diameter", "turning.side_cutting_edge_angle",
                        "turning.approach_angle", "tool.insert", "tool.nose_radius", "tool.inclination",
                        "tool.breaker_angle", "tool.chamfer_width", "tool.chamfer_angle", "tool.signature",
                        "tool.back_rake", "tool.side_rake"});
  if (geometry == nullptr && base.has("turning.final_diameter"))
    geometry = changing(varied, {"turning.diameter"});
  const bool is_power = !fixed.empty() && fixed[0].spelling.ends_with("_power");
  if (geometry == nullptr && (is_power || base.has("turning.feed_rate")))
    geometry = changing(varied, {"cut.speed", "turning.spindle_speed", "turning.diameter"});
  if (geometry != nullptr && !fixed.empty()) {
    throw InputError(
        {"{} varies, but the measured {} cannot follow it to another cut", *geometry->key, listed(fixed)},
        geometry->place, {"give {} instead", listed(instead)});
  }

  std::vector<Message> warnings;
  for (const Given* lost : always_displaced(base, varied)) {
    if (lost->place.file != "--set") continue;
    const bool itself = std::ranges::count(varied, lost->key, &Varied::key) > 0;
    warnings.push_back({"{} {} has no effect, since {}", Name{"--set"}, *lost->key,
                        itself ? "that key varies" : "a key that varies takes its place"});
  }
  for (const Varied& input : varied) {
    if (!input.in_every_cut)
      warnings.push_back({"rows that leave {} empty take it from the case, or from a model", *input.key});
  }
  const Varied* condition = changing(varied, {"cut.speed", "turning.spindle_speed", "work.material"});
  if (condition != nullptr && !fixed.empty()) {
    warnings.push_back(
        {"{} varies with {} fixed at what was measured on one cut; in a real cut they would change too",
         *condition->key, listed(fixed)});
  }
  const Varied* thickness = changing(varied, {"cut.uncut_thickness", "turning.feed", "turning.feed_rate"});
  if (thickness != nullptr && stays_fixed(base, varied, "mechanics.contact_length")) {
    warnings.push_back(
        {"{} varies with mechanics.contact_length fixed; mechanics.contact_model would let it follow",
         *thickness->key});
  }
  return warnings;
}

}  // namespace chipheat
