#include "cases/input/materials/material_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <functional>
#include <ranges>

#include "cases/input/binding.hpp"
#include "cases/input/document.hpp"

namespace chipheat {
namespace {

using enum Dimension;
using Text = std::string_view;

constexpr std::array<Text, 3> kind_names{"work", "tool", "coating"};

/// Tools and coatings take the same keys.
enum class Scope { any, work, tool };

/// A key of a material file, and where its value goes.
struct Field {
  Key key;
  Scope scope;
  std::function<void(Material&, const Value&)> store;

  /// The entry of the file's top table that holds it: "kienzle" for "kienzle.size_exponent".
  [[nodiscard]] Text entry_name() const { return key.name.substr(0, key.name.find('.')); }
  [[nodiscard]] Text member_name() const { return key.name.substr(key.name.find('.') + 1); }
  [[nodiscard]] bool is_member() const { return entry_name() != key.name; }
};

using binding::assign;

/// The place of a word among its key's choices.
std::ptrdiff_t place_in(std::span<const Text> names, const Value& word) {
  return std::ranges::find(names, std::get<std::string>(word)) - names.begin();
}
void assign(std::optional<ToolClass>& target, const Value& value) {
  target = static_cast<ToolClass>(place_in(tool_class_names, value));
}
void assign(std::optional<WorkGroup>& target, const Value& value) {
  target = static_cast<WorkGroup>(place_in(work_group_names, value));
}
/// Reads a list of work groups that are separated by semicolons, such as "titanium; nickel".
void assign(std::vector<WorkGroup>& target, const Value& value) {
  for (const auto word : std::views::split(std::get<std::string>(value), ';')) {
    std::string name(word.begin(), word.end());
    std::erase(name, ' ');
    if (std::ranges::count(work_group_names, name) == 0) {
      throw InputError(
          in_quotes(name) + " is no group of work materials", {},
          "choose from " + join_names(work_group_names) + ", with a semicolon between two groups");
    }
    target.push_back(static_cast<WorkGroup>(place_in(work_group_names, name)));
  }
}

template <class Part>
Part& made(Part& part) {
  return part;
}
template <class Part>
Part& made(std::optional<Part>& part) {
  return part ? *part : part.emplace();
}

template <class Whole, class Member, class... Members>
void store_in(Whole& whole, const Value& value, Member member, Members... members) {
  if constexpr (sizeof...(members) == 0) {
    assign(whole.*member, value);
  } else {
    store_in(made(whole.*member), value, members...);
  }
}

/// `members` lead from the material to the value.
template <class... Members>
Field field(Key key, Scope scope, Members... members) {
  return {std::move(key), scope,
          [=](Material& material, const Value& value) { store_in(material, value, members...); }};
}

/// With the dimension and the limits of a key of the case file.
Key like(Text name, Text case_key) {
  Key key = key_named(case_key);
  key.name = name;
  return key;
}

/// The limits are in SI.
Key quantity(Text name, Dimension dimension, double lowest, double highest) {
  return {name, KeyKind::quantity, dimension, lowest, highest};
}

Key flag(Text name) { return {name, KeyKind::flag}; }

Key choice(Text name, std::span<const Text> choices) {
  return {.name = name, .kind = KeyKind::choice, .choices = {choices.begin(), choices.end()}};
}

std::vector<Field> declare_fields() {
  using enum Scope;
  using M = Material;
  // clang-format off
  return {
    field({"names", KeyKind::text}, any, &M::names),
    field({"relatives", KeyKind::text}, any, &M::relatives),
    field(like("density", "work.density"), any, &M::thermal, &Thermal::density),
    field(like("conductivity", "work.conductivity"), any, &M::thermal, &Thermal::conductivity),
    field(like("specific_heat", "work.specific_heat"), any, &M::thermal, &Thermal::specific_heat),
    field(like("melting_point", "tool.melting_point"), any, &M::melting_point),
    field(like("expansion", "work.expansion"), any, &M::expansion),

    field(choice("group", work_group_names), work, &M::machining, &Machining::group),
    field(like("hardness", "work.hardness"), work, &M::machining, &Machining::hardness),
    field(like("cutting.shear_strength", "mechanics.shear_strength"), work, &M::machining, &Machining::cutting, &CuttingConstants::shear_strength),
    field(quantity("cutting.friction", none, 0, 100), work, &M::machining, &Machining::cutting, &CuttingConstants::friction),
    field(quantity("cutting.steepness", none, 0.01, 100), work, &M::machining, &Machining::cutting, &CuttingConstants::steepness),
    field(flag("fitted"), work, &M::machining, &Machining::fitted),
    field(flag("kindred"), work, &M::machining, &Machining::kindred),
    field(like("kienzle.specific_energy", "mechanics.specific_energy"), work, &M::machining, &Machining::kienzle, &Kienzle::specific_energy),
    field(quantity("kienzle.size_exponent", none, 0, 0.9), work, &M::machining, &Machining::kienzle, &Kienzle::size_exponent),
    field(like("shear_strength", "mechanics.shear_strength"), work, &M::machining, &Machining::shear_strength),
    field(quantity("friction_exponent", none, 0, 1), work, &M::machining, &Machining::friction_exponent),
    field(like("chip_ratio", "mechanics.chip_ratio"), work, &M::machining, &Machining::chip_ratio),
    field(like("friction_coefficient", "mechanics.friction_coefficient"), work, &M::machining, &Machining::friction_coefficient),
    field(quantity("abrasiveness", none, 0.01, 100), work, &M::machining, &Machining::abrasiveness),
    field(like("usual_speed", "cut.speed"), work, &M::machining, &Machining::usual_speed),
    field(like("built_up_edge_below", "cut.speed"), work, &M::machining, &Machining::built_up_edge_below),
    field(like("serrated_above", "cut.speed"), work, &M::machining, &Machining::serrated_above),
    field(quantity("johnson_cook.a", stress, 0, 1e10), work, &M::johnson_cook, &JohnsonCook::a),
    field(quantity("johnson_cook.b", stress, 1e5, 1e10), work, &M::johnson_cook, &JohnsonCook::b),
    field(quantity("johnson_cook.n", none, 0.001, 2), work, &M::johnson_cook, &JohnsonCook::n),
    field(quantity("johnson_cook.c", none, 0, 1), work, &M::johnson_cook, &JohnsonCook::c),
    field(quantity("johnson_cook.m", none, 0.05, 10), work, &M::johnson_cook, &JohnsonCook::m),
    field(quantity("johnson_cook.reference_rate", rate, 1e-8, 1e6), work, &M::johnson_cook, &JohnsonCook::reference_rate),
    field(like("johnson_cook.reference_temperature", "cut.ambient"), work, &M::johnson_cook, &JohnsonCook::reference_temperature),
    field(like("johnson_cook.melting_point", "work.melting_point"), work, &M::johnson_cook, &JohnsonCook::melting_point),
    field(flag("builds_up_edge"), work, &M::machining, &Machining::builds_up_edge),
    field(flag("hardenable"), work, &M::machining, &Machining::hardenable),
    field(flag("brittle"), work, &M::machining, &Machining::brittle),
    field(flag("ferrous"), work, &M::machining, &Machining::ferrous),
    field(flag("dissolves_carbon"), work, &M::machining, &Machining::dissolves_carbon),

    field(choice("class", tool_class_names), tool, &M::service, &Service::tool_class),
    field(like("coatings", "tool.coatings"), tool, &M::service, &Service::coatings),
    field(quantity("wear_resistance", none, 0.01, 100), tool, &M::service, &Service::wear_resistance),
    field({"made_for", KeyKind::text}, tool, &M::service, &Service::made_for),
    field(flag("steel_grade"), tool, &M::service, &Service::steel_grade),
    field(like("service_temperature", "tool.service_temperature"), tool, &M::service, &Service::temperature),
    field(quantity("speed_factor", none, 0.01, 100), tool, &M::service, &Service::speed_factor),
    field(like("taylor_steel.n", "wear.taylor_n"), tool, &M::service, &Service::taylor_steel, &Taylor::n),
    field(like("taylor_steel.c", "wear.taylor_c"), tool, &M::service, &Service::taylor_steel, &Taylor::c),
    field(like("taylor_other.n", "wear.taylor_n"), tool, &M::service, &Service::taylor_other, &Taylor::n),
    field(like("taylor_other.c", "wear.taylor_c"), tool, &M::service, &Service::taylor_other, &Taylor::c),
    field(flag("diamond"), tool, &M::service, &Service::diamond),
    field(flag("rake_only"), tool, &M::service, &Service::rake_only),
  };
  // clang-format on
}

const std::vector<Field>& fields() {
  static const std::vector<Field> all = declare_fields();
  return all;
}

bool applies(const Field& field, MaterialKind kind) {
  return field.scope == Scope::any || (field.scope == Scope::work) == (kind == MaterialKind::work);
}

std::string read_words(const Entry& entry) {
  return std::get<std::string>(read_given({entry.name, KeyKind::text}, entry).value);
}

void check_format(const Entry& top) {
  const Entry* entry = top.child("format");
  if (entry == nullptr) return;
  const double format =
      std::get<double>(read_given({"format", KeyKind::integer, none, 1, 1e6}, *entry).value);
  if (format > material_format) {
    throw InputError(
        fmt::format("this file has format {}, and this chipheat reads up to {}", format, material_format),
        entry->place, "use a newer chipheat");
  }
}

MaterialKind read_kind(const Entry& top, const std::string& file) {
  const Entry* entry = top.child("kind");
  if (entry == nullptr) {
    throw InputError("a material file must say what it describes", {file},
                     R"(start it with kind = "work", "tool" or "coating")");
  }
  const Key key = choice("kind", kind_names);
  return static_cast<MaterialKind>(place_in(kind_names, read_given(key, *entry).value));
}

/// Refuses entries that a material of this kind does not take, and groups with a member too many.
void check_names(const Entry& top, MaterialKind kind) {
  std::vector<Text> known{"format", "kind", "description", "sources", "estimates"};
  for (const Field& field : fields()) {
    if (applies(field, kind) && known.back() != field.entry_name()) known.push_back(field.entry_name());
  }
  expect_table(top, fmt::format("a {} material", to_string(kind)), known);
  for (const Entry& entry : top.children) {
    std::vector<Text> members;
    for (const Field& field : fields()) {
      if (field.is_member() && field.entry_name() == entry.name) members.push_back(field.member_name());
    }
    if (!members.empty()) expect_table(entry, entry.name, members);
  }
}

/// What the table `list`, "sources" or "estimates", says of an entry.
const Entry* remark_on(const Entry& top, Text list, Text name) {
  const Entry* table = top.child(list);
  return table != nullptr ? table->child(name) : nullptr;
}

void check_remarks(const Entry& top) {
  std::vector<Text> given;
  for (const Entry& entry : top.children) {
    if (std::ranges::count(fields(), entry.name, &Field::entry_name) > 0) given.push_back(entry.name);
  }
  for (const Text list : {"sources", "estimates"}) {
    const Entry* table = top.child(list);
    if (table == nullptr) continue;
    for (const Entry& remark : table->children) {
      if (std::ranges::count(given, remark.name) == 0) {
        throw InputError(
            fmt::format("[{}] names {}, but the file gives no such value", list, in_quotes(remark.name)),
            remark.name_place, "values go above the first [table]");
      }
      if (list == "estimates" && remark_on(top, "sources", remark.name) != nullptr) {
        throw InputError(remark.name + " has a source and is an estimate too", remark.name_place,
                         "keep one of the two");
      }
    }
    expect_table(*table, list, given);
  }
}

/// Null if the file leaves it out. A group is whole or absent.
const Entry* entry_for(const Field& field, const Entry& top) {
  const Entry* entry = top.child(field.entry_name());
  if (entry == nullptr || !field.is_member()) return entry;
  if (const Entry* member = entry->child(field.member_name())) return member;
  throw InputError(fmt::format("{} needs {} too", entry->name, field.member_name()), entry->name_place);
}

Provenance provenance_of(const Field& field, const Value& value, const Entry& top) {
  Provenance row{std::string(field.key.name), format_value(field.key, value, UnitSystem::si, 12)};
  if (const Entry* source = remark_on(top, "sources", field.entry_name())) {
    row.source = read_words(*source);
    row.estimate = row.source.empty();
  } else if (const Entry* basis = remark_on(top, "estimates", field.entry_name())) {
    row.source = read_words(*basis);
  } else if (!field.key.is_numeric() && field.key.kind != KeyKind::coatings) {
    row.estimate = false;  // it sorts the material, and measures nothing
  }
  return row;
}

void check_whole(const Material& material, const Entry& top, const std::string& file) {
  for (const Text name : {"conductivity", "density", "specific_heat"}) {
    if (top.child(name) != nullptr || (material.kind != MaterialKind::work && name != "conductivity"))
      continue;
    throw InputError(fmt::format("a {} material needs its {}", to_string(material.kind), name), {file},
                     fmt::format(R"(add {} = "... {}")", name, usual_unit(material_key(name).dimension)));
  }
  for (const Text name : rivals_of_cutting) {
    const Entry* rival = material.machining.cutting ? top.child(name) : nullptr;
    if (rival == nullptr) continue;
    throw InputError(fmt::format("{} has no effect beside the constants in cutting", name), rival->name_place,
                     "keep one of the two");
  }
  if (const auto& law = material.johnson_cook; law && law->melting_point <= law->reference_temperature) {
    throw InputError("johnson_cook.melting_point must be above its reference_temperature",
                     top.child("johnson_cook")->child("melting_point")->place);
  }
}

}  // namespace

Material parse_material(std::string_view text, const std::string& file, const MaterialFiles* in_hand) {
  const Entry top = parse_document(text, file);
  check_format(top);
  Material material;
  material.name = std::filesystem::path(file).stem().string();
  material.kind = read_kind(top, file);
  check_names(top, material.kind);
  check_remarks(top);
  if (const Entry* description = top.child("description")) material.description = read_words(*description);
  for (const Field& field : fields()) {
    const Entry* entry = entry_for(field, top);
    if (entry == nullptr) continue;
    const Value value =
        read_given(field.key, *entry, {std::filesystem::path(file).parent_path(), in_hand}).value;
    try {
      field.store(material, value);
    } catch (const InputError& error) {
      throw InputError(error.reason(), entry->place);
    }
    material.provenance.push_back(provenance_of(field, value, top));
  }
  check_whole(material, top, file);
  return material;
}

const Key& material_key(std::string_view name) {
  const auto found = std::ranges::find(fields(), name, [](const Field& field) { return field.key.name; });
  if (found == fields().end()) throw std::invalid_argument("no material has the key " + in_quotes(name));
  return found->key;
}

std::string_view to_string(MaterialKind kind) { return kind_names.at(static_cast<std::size_t>(kind)); }

}  // namespace chipheat
