// One value: read, checked against its key, and written again.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "cases/input/csv/records.hpp"
#include "cases/input/document.hpp"
#include "cases/input/insert_code.hpp"
#include "cases/input/key_advice.hpp"
#include "cases/input/materials/library.hpp"
#include "cases/input/tool_signature.hpp"
#include "models/setup/cut_setup.hpp"

namespace chipheat {
namespace {

using Type = Entry::Type;

const Key sample_temperature{
    .name = "a property's temperature", .dimension = Dimension::temperature, .highest = 6000};
const Key profile_position{.name = "a position in the friction profile", .highest = 1};
const Key profile_stress{.name = "a relative stress in the friction profile", .highest = 1e12};
const Key layer_material{.name = "a coating's material", .kind = KeyKind::material};
const Key layer_thickness{
    .name = "a coating's thickness", .dimension = Dimension::length, .lowest = 1e-8, .highest = 5e-3};
const Key layer_rake_only{.name = "a coating's rake_only", .kind = KeyKind::flag};
constexpr std::size_t most_layers = 8;

/// In lower case, with hyphens between words.
std::string as_choice(std::string_view text) {
  std::string word(trimmed(text));
  for (char& c : word) {
    if (c == '_' || c == ' ') c = '-';
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return word;
}

double checked(const Key& key, double number, const Place& place) {
  const auto shown = [&](double value) { return Amount{value, key.dimension, 10}; };
  // A limit typed in another unit may differ from itself in the last digit.
  constexpr double rounding = 1e-12;
  if (!(number >= key.lowest - rounding * std::abs(key.lowest) &&
        number <= key.highest + rounding * std::abs(key.highest))) {
    const bool is_percent = key.dimension == Dimension::none && key.highest <= 1 && number > key.highest &&
                            number / 100 <= key.highest;
    throw InputError(
        {"{} must be from {} to {}, but is {}", key, shown(key.lowest), shown(key.highest), shown(number)},
        place, is_percent ? Message("try \"{} %\"", shown(number)) : Message("check the value and its unit"));
  }
  if (key.kind == KeyKind::integer && number != std::round(number)) {
    throw InputError({"{} needs a whole number, but is {}", key, shown(number)}, place);
  }
  return std::clamp(number, key.lowest, key.highest);
}

const std::string& scalar(const Key& key, const Entry& entry) {
  if (entry.type != Type::list && entry.type != Type::table) return entry.text;
  throw InputError(
      {"{} needs one value, but is a {}", key, entry.type == Type::list ? "list" : "table"}, entry.place,
      entry.type == Type::list ? Message("to try several values, use {}", Name{"[study.vary]"}) : Message());
}

/// A neighbouring quantity given for a key. The same number in the key's unit would be accepted, and wrong.
struct MixUp {
  std::string_view key;
  Dimension given;
  std::string_view advice;
};

constexpr auto mix_ups = std::to_array<MixUp>({
    {"cut.speed", Dimension::spindle_speed,
     "give it as turning.spindle_speed, with turning.diameter, or as milling.spindle_speed"},
    {"milling.spindle_speed", Dimension::speed, "give it as cut.speed"},
    {"milling.feed_per_tooth", Dimension::speed, "give it as milling.feed_rate"},
    {"milling.feed_rate", Dimension::length,
     "give the feed for one tooth as milling.feed_per_tooth, or that for one turn as milling.feed_per_rev"},
    {"milling.radial_depth", Dimension::none, "give a share of the diameter as milling.engagement"},
    {"turning.spindle_speed", Dimension::speed, "give it as cut.speed"},
    {"machine.top_speed", Dimension::speed, "give the spindle's highest speed, in rpm"},
    {"turning.feed", Dimension::speed, "give it as turning.feed_rate, or divide it by the spindle speed"},
    {"turning.feed_rate", Dimension::length, "give a feed per revolution as turning.feed"},
    {"cut.uncut_thickness", Dimension::speed, "divide the feed rate by the spindle speed"},
    {"mechanics.friction_coefficient", Dimension::angle, "give it as mechanics.friction_angle"},
    {"mechanics.chip_ratio", Dimension::length, "give it as mechanics.chip_thickness"},
});

void check_mix_up(const Key& key, const Entry& entry) {
  const auto mix_up = std::ranges::find(mix_ups, key.name, &MixUp::key);
  if (mix_up == mix_ups.end()) return;
  const std::string unit = split_quantity(scalar(key, entry), key.name, entry.place, Mark::decimal).unit;
  check_per_tooth(key, unit, entry.place);
  if (unit.empty() || !find_unit(unit, mix_up->given)) return;
  throw InputError({"{} needs {}, but {} is {}", key, describe(key.dimension), in_quotes(entry.text),
                    describe(mix_up->given)},
                   entry.place, std::string(mix_up->advice));
}

double read_number(const Key& key, const Entry& entry) {
  check_mix_up(key, entry);
  return checked(
      key,
      parse_quantity(scalar(key, entry), key.dimension, key.name, entry.place, {key.lowest, key.highest}),
      entry.place);
}

bool read_flag(const Key& key, const Entry& entry) {
  const std::string word = as_choice(scalar(key, entry));
  if (word == "true" || word == "yes" || word == "1") return true;
  if (word == "false" || word == "no" || word == "0") return false;
  throw InputError(fmt::format("{} needs true or false, but is {}", key.name, in_quotes(entry.text)),
                   entry.place);
}

/// The shop's words for a choice.
// clang-format off
constexpr auto choice_synonyms = std::to_array<std::array<std::string_view, 2>>({
    {"none", "dry"}, {"no", "dry"}, {"off", "dry"}, {"no-coolant", "dry"}, {"dry-cutting", "dry"},
    {"wet", "flood"}, {"yes", "flood"}, {"on", "flood"}, {"emulsion", "flood"}, {"flooded", "flood"},
    {"flood-coolant", "flood"}, {"flood-cooling", "flood"}, {"compressed-air", "air"}, {"air-blast", "air"},
    {"mist", "mql"}, {"oil-mist", "mql"}, {"hpc", "high-pressure"}, {"high-pressure-coolant", "high-pressure"},
    {"ln2", "cryogenic"}, {"liquid-nitrogen", "cryogenic"}, {"cryo", "cryogenic"},
    {"face", "facing"}, {"parting-off", "parting"}, {"cut-off", "parting"}, {"grooving", "parting"}, {"straight", "longitudinal"},
    {"climb", "down"}, {"climb-milling", "down"}, {"down-milling", "down"}, {"conventional", "up"},
    {"conventional-milling", "up"}, {"up-milling", "up"}, {"centered", "centred"}, {"symmetric", "centred"}});
// clang-format on

std::string read_choice(const Key& key, const Entry& entry) {
  std::string word = as_choice(scalar(key, entry));
  for (const auto& [synonym, choice] : choice_synonyms) {
    if (word == synonym && std::ranges::count(key.choices, choice) > 0) return std::string(choice);
  }
  if (std::ranges::find(key.choices, word) != key.choices.end()) return word;
  throw InputError({"{} cannot be {}", key, in_quotes(entry.text)}, entry.place,
                   suggest_name(word, key.choices));
}

/// Work is cut and the others cut, but a tool material may be a layer on another. A holder may be
/// of either kind.
void check_kind(const Key& key, const Material& material, const Place& place) {
  const bool wants_work = key.name == "work.material";
  if (key.table() == "holder" || wants_work == (material.kind == MaterialKind::work)) {
    if (material.kind != MaterialKind::coating || &key == &layer_material) return;
    throw InputError(
        fmt::format("{} is a coating, and needs a tool beneath it", material.name), place,
        fmt::format(R"(try coatings = [{{material = "{}", thickness = "3 um"}}])", material.name));
  }
  throw InputError(fmt::format("{} cannot be {}, which is {} work material", key.name, material.name,
                               wants_work ? "no" : "a"),
                   place, {"see {}", Name{"chipheat materials"}});
}

NamedMaterial read_material(const Key& key, const Entry& entry, const MaterialFolder& folder) {
  const std::string name(trimmed(scalar(key, entry)));
  const bool is_file = as_choice(name).ends_with(".toml");
  NamedMaterial named;
  try {
    const MaterialKind kind = key.name == "work.material" || key.name == "holder.material"
                                  ? MaterialKind::work
                              : &key == &layer_material ? MaterialKind::coating
                                                        : MaterialKind::tool;
    named.material = find_material(name, folder, kind);
  } catch (const InputError& error) {
    // A fault inside a material file has a place of its own.
    if (is_file && is_at_hand(name, folder)) throw;
    throw InputError({"{}{}", is_file ? (folder.path / name).string() + " " : "", error.reason()},
                     entry.place);
  }
  check_kind(key, *named.material, entry.place);
  named.name = is_file ? named.material->file : named.material->name;
  return named;
}

Value read_property(const Key& key, const Entry& entry) {
  if (entry.type != Type::list) return read_number(key, entry);
  const auto refuse = [&](const Place& place) {
    return InputError(fmt::format("{} needs one value, or pairs of temperature and value", key.name), place,
                      fmt::format(R"(try [["20 degC", {0}], ["800 degC", {0}]])",
                                  key.dimension == Dimension::none
                                      ? "..."
                                      : fmt::format(R"("... {}")", usual_unit(key.dimension))));
  };
  std::vector<Property::Sample> samples;
  for (const Entry& pair : entry.children) {
    if (pair.type != Type::list || pair.children.size() != 2) throw refuse(pair.place);
    const double temperature = read_number(sample_temperature, pair.children[0]);
    if (!samples.empty() && temperature <= samples.back().temperature) {
      throw InputError({"the temperatures of {} must rise, but {} follows {}", key,
                        Amount{temperature, Dimension::temperature},
                        Amount{samples.back().temperature, Dimension::temperature}},
                       pair.children[0].place, "put the pairs in order, each temperature once");
    }
    samples.push_back({temperature, read_number(key, pair.children[1])});
  }
  if (samples.empty()) throw refuse(entry.place);
  return samples.size() == 1 ? Value(samples.front().value) : Value(Property(std::move(samples)));
}

std::vector<ContactStress> read_stress_profile(const Key& key, const Entry& entry) {
  constexpr std::string_view example =
      "try [[0, 1], [0.5, 1], [1, 0]], which is constant over half the contact";
  std::vector<ContactStress> points;
  for (const Entry& pair : entry.children) {
    if (pair.type != Type::list || pair.children.size() != 2) break;
    const double position = read_number(profile_position, pair.children[0]);
    if (!points.empty() && position <= points.back().position) {
      throw InputError({"the positions of {} must rise, but {} follows {}", key, Amount{position},
                        Amount{points.back().position}},
                       pair.children[0].place, "put the pairs in order, each position once");
    }
    points.push_back({position, read_number(profile_stress, pair.children[1])});
  }
  if (points.empty() || points.size() < entry.children.size()) {
    throw InputError({"{} needs pairs of a share of the contact length and a relative stress", key},
                     points.empty() ? entry.place : entry.children[points.size()].place,
                     std::string(example));
  }
  if (points.front().position != 0 || points.back().position != 1) {
    throw InputError(
        {"{} must run from position 0, the cutting edge, to position 1, the end of the contact", key},
        entry.place, std::string(example));
  }
  if (std::ranges::max(points, {}, &ContactStress::stress).stress == 0) {
    throw InputError({"{} has no stress anywhere", key}, entry.place,
                     {"for a cut without friction, set {} to 0", key_of(&FrictionCoefficient::value)});
  }
  return points;
}

Layer read_layer(const Entry& entry, const MaterialFolder& folder) {
  static constexpr std::array<std::string_view, 3> names{"material", "thickness", "rake_only"};
  expect_table(entry, "a coating", names);
  const Entry* material = entry.child("material");
  const Entry* thickness = entry.child("thickness");
  if (material == nullptr || thickness == nullptr) {
    throw InputError("a coating needs a material and a thickness", entry.place,
                     R"(try {material = "tin", thickness = "3 um"})");
  }
  Layer layer{read_material(layer_material, *material, folder)};
  layer.thickness = read_number(layer_thickness, *thickness);
  const Entry* rake_only = entry.child("rake_only");
  layer.rake_only =
      rake_only != nullptr ? read_flag(layer_rake_only, *rake_only) : layer.material->service.rake_only;
  return layer;
}

/// The short form for a command line or a CSV cell: "tin 1 um + al2o3 8 um", or "none".
std::vector<Entry> spell_out_layers(const Entry& entry) {
  std::vector<Entry> layers;
  std::string_view rest = as_choice(entry.text) == "none" ? "" : trimmed(entry.text);
  while (!rest.empty() && layers.size() <= most_layers) {
    const std::string_view layer = trimmed(rest.substr(0, rest.find('+')));
    rest.remove_prefix(std::min(rest.find('+'), rest.size() - 1) + 1);
    const std::size_t blank = layer.find(' ');
    if (blank == std::string_view::npos) {
      throw InputError(fmt::format("the coating {} needs a material and a thickness", in_quotes(layer)),
                       entry.place, R"(try "tin 1 um + al2o3 8 um")");
    }
    layers.push_back(
        {.children = {{Type::text, "material", std::string(layer.substr(0, blank)), {}, entry.place},
                      {Type::text, "thickness", std::string(layer.substr(blank + 1)), {}, entry.place}}});
  }
  return layers;
}

std::vector<Layer> read_coatings(const Key& key, const Entry& entry, const MaterialFolder& folder) {
  if (entry.type == Type::table) return {read_layer(entry, folder)};
  const std::vector<Entry> entries = entry.type == Type::list ? entry.children : spell_out_layers(entry);
  if (entries.size() > most_layers) {
    throw InputError(fmt::format("{} has more than the limit of {} layers", key.name, most_layers),
                     entry.place, "merge the layers of each material");
  }
  std::vector<Layer> layers;
  layers.reserve(entries.size());
  for (const Entry& layer : entries) layers.push_back(read_layer(layer, folder));
  return layers;
}

Value read_value(const Key& key, const Entry& entry, const MaterialFolder& folder) {
  switch (key.kind) {
    case KeyKind::flag:
      return read_flag(key, entry);
    case KeyKind::choice:
      return read_choice(key, entry);
    case KeyKind::text:
      if (key.member == Member(&ToolSetup::insert))
        std::ignore = parse_insert(scalar(key, entry), entry.place);
      if (key.member == Member(&ToolSetup::signature))
        std::ignore = parse_signature(scalar(key, entry), entry.place);
      return scalar(key, entry);
    case KeyKind::material:
      return read_material(key, entry, folder);
    case KeyKind::property:
      return read_property(key, entry);
    case KeyKind::stress_profile:
      return read_stress_profile(key, entry);
    case KeyKind::coatings:
      return read_coatings(key, entry, folder);
    default:
      return read_number(key, entry);
  }
}

void move_to(Entry& entry, const Place& place) {
  entry.place = entry.name_place = place;
  for (Entry& child : entry.children) move_to(child, place);
}

Entry parse_entry(std::string_view text, const Place& place) {
  try {
    Entry entry = parse_document(fmt::format("value = {}", text), "").children.at(0);
    move_to(entry, place);
    return entry;
  } catch (const InputError& error) {
    throw InputError(error.reason(), place);
  }
}

std::string format_layers(const std::vector<Layer>& layers, UnitSystem system, int digits) {
  const bool is_plain = std::ranges::all_of(layers, [](const Layer& layer) {
    return layer.name == layer.material->name && layer.rake_only == layer.material->service.rake_only;
  });
  std::string text;
  for (const Layer& layer : layers) {
    const std::string thickness = system == UnitSystem::si
                                      ? format_number(layer.thickness * 1e6, digits) + " um"
                                      : format_quantity(layer.thickness, Dimension::length, system, digits);
    if (!text.empty()) text += is_plain ? " + " : ", ";
    text += is_plain ? layer.name + " " + thickness
                     : fmt::format(R"({{material = {}, thickness = "{}", rake_only = {}}})",
                                   toml_string(layer.name), thickness, layer.rake_only);
  }
  if (layers.empty()) return "none";
  return is_plain ? text : "[" + text + "]";
}

std::string format_table(const Key& key, const Property& property, UnitSystem system, int digits) {
  std::string text;
  for (const auto& [temperature, value] : property.samples()) {
    if (property.is_constant()) return format_quantity(value, key.dimension, system, digits);
    text += fmt::format(R"({}["{}", "{}"])", text.empty() ? "[" : ", ",
                        format_quantity(temperature, Dimension::temperature, system, digits),
                        format_quantity(value, key.dimension, system, digits));
  }
  return text + "]";
}

std::string format_stress_profile(const std::vector<ContactStress>& points, int digits) {
  std::string text;
  for (const auto& [position, stress] : points) {
    text += fmt::format("{}[{}, {}]", text.empty() ? "[" : ", ", format_number(position, digits),
                        format_number(stress, digits));
  }
  return text + "]";
}

}  // namespace

Given read_given(const Key& key, const Entry& entry, const MaterialFolder& folder) {
  const bool has_unit = key.is_numeric() && key.dimension != Dimension::none && entry.type == Type::text;
  return {&key, read_value(key, entry, folder), entry.place, has_unit ? entry.text : ""};
}

Given parse_given(const Key& key, std::string_view text, const Place& place, const MaterialFolder& folder) {
  text = trimmed(text);
  const std::string_view toml_marks = key.kind == KeyKind::text ? "\"" : "\"'[{";
  if (!text.empty() && toml_marks.find(text.front()) != std::string_view::npos) {
    return read_given(key, parse_entry(text, place), folder);
  }
  return read_given(key, {.type = Type::text, .text = std::string(text), .place = place}, folder);
}

Given number_given(const Key& key, double number, const Place& place) {
  if (!key.is_numeric()) throw InputError(fmt::format("{} takes no number", key.name), place);
  return {&key, checked(key, number, place), place};
}

std::string format_value(const Key& key, const Value& value, UnitSystem system, int digits) {
  if (const auto* number = std::get_if<double>(&value)) {
    return format_quantity(*number, key.dimension, system, key.kind == KeyKind::integer ? 16 : digits);
  }
  if (const auto* flag = std::get_if<bool>(&value)) return *flag ? "true" : "false";
  if (const auto* named = std::get_if<NamedMaterial>(&value)) return named->name;
  if (const auto* property = std::get_if<Property>(&value))
    return format_table(key, *property, system, digits);
  if (const auto* layers = std::get_if<std::vector<Layer>>(&value))
    return format_layers(*layers, system, digits);
  if (const auto* points = std::get_if<std::vector<ContactStress>>(&value))
    return format_stress_profile(*points, digits);
  return std::get<std::string>(value);
}

}  // namespace chipheat
