#include "cases/input/case_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "cases/input/decode.hpp"
#include "cases/input/document.hpp"
#include "cases/input/rivalry.hpp"
#include "models/base/plain_text.hpp"
#include "models/materials/material.hpp"

namespace chipheat {
namespace {

using Path = std::filesystem::path;
using Type = Entry::Type;

const Key steps_key{.name = "steps", .kind = KeyKind::integer, .lowest = 1, .highest = 2e9};

std::vector<std::string_view> table_names() {
  std::vector<std::string_view> names{axes_table};
  for (const Key& key : case_keys()) {
    if (!key.table().empty() && key.table() != names.back()) names.push_back(key.table());
  }
  return names;
}

Axis::Span read_span(const Key& key, const Entry& entry) {
  static constexpr std::array<std::string_view, 3> names{"from", "to", "steps"};
  if (!key.is_numeric()) {
    throw InputError(fmt::format("{} is no number, so it has no span", key.name), entry.place,
                     "list its values in [ ]");
  }
  expect_table(entry, "a span", names);
  const auto end = [&](std::string_view name) {
    const Entry* value = entry.child(name);
    if (value == nullptr || value->type == Type::list) {
      throw InputError(fmt::format("the span of {} needs one value for {}", key.name, in_quotes(name)),
                       entry.place, "write {from = ..., to = ..., steps = ...}");
    }
    return std::get<double>(read_given(key, *value).value);
  };
  Axis::Span span{end("from"), end("to")};
  if (const Entry* steps = entry.child("steps")) {
    span.steps = static_cast<int>(std::get<double>(read_given(steps_key, *steps).value));
  }
  return span;
}

Axis read_axis(const Key& key, const Entry& entry, const MaterialFolder& folder) {
  Axis axis{.key = &key, .place = entry.name_place};
  if (entry.type == Type::table) {
    axis.span = read_span(key, entry);
  } else if (entry.children.empty()) {
    throw InputError(fmt::format("to vary {}, give it a list of values or a span", key.name), entry.place,
                     "write [..., ...] or {from = ..., to = ..., steps = ...}");
  } else {
    for (const Entry& item : entry.children) axis.values.push_back(read_given(key, item, folder));
  }
  return axis;
}

/// TOML reads cut.speed without quotes as a table, and "cut.speed" as one name. Both are meant alike.
void read_axes(const Entry& table, const std::string& prefix, const MaterialFolder& folder,
               std::vector<Axis>& axes) {
  for (const Entry& entry : table.children) {
    const std::string name = prefix + entry.name;
    if (entry.type == Type::table && find_key(name) == nullptr && entry.child("from") == nullptr) {
      read_axes(entry, name + ".", folder, axes);
      continue;
    }
    const Key& key = key_named(name, entry.name_place);
    if (std::ranges::find(axes, &key, &Axis::key) != axes.end()) {
      throw InputError(fmt::format("{} is varied twice", key.name), entry.name_place, "keep one of the two");
    }
    axes.push_back(read_axis(key, entry, folder));
  }
}

void read_table(const Entry& table, const std::string& prefix, const MaterialFolder& folder, Case& given) {
  static const std::vector<std::string_view> tables = table_names();
  // The operation comes first, because it decides which of the other keys are rivals.
  std::vector<std::reference_wrapper<const Entry>> entries(table.children.begin(), table.children.end());
  std::ranges::stable_partition(
      entries, [&](const Entry& entry) { return prefix + entry.name == "turning.operation"; });
  for (const Entry& entry : entries) {
    const std::string name = prefix + entry.name;
    const bool names_table = std::ranges::find(tables, name) != tables.end();
    if (names_table && entry.type != Type::table) {
      throw InputError(fmt::format("{} is a table of keys, and takes no value of its own", name),
                       entry.name_place, fmt::format("put its keys under [{}]", name));
    }
    if (name == axes_table) {
      std::vector<Axis> axes;
      read_axes(entry, "", folder, axes);
      std::ranges::stable_sort(axes, {}, [](const Axis& axis) { return axis.place.line; });
      given.set_axes(std::move(axes));
    } else if (names_table) {
      read_table(entry, name + ".", folder, given);
    } else if (entry.type == Type::table && find_key(name) == nullptr) {
      throw InputError("there is no table " + in_quotes(name), entry.name_place, suggest_name(name, tables));
    } else {
      given.add(read_given(key_named(name, entry.name_place), entry, folder));
    }
  }
}

std::string material_identity(const Material& material) {
  std::string text = material.name;
  for (const Provenance& row : material.provenance) text += fmt::format("; {} = {}", row.key, row.value);
  return text;
}

std::string value_identity(const Given& given) {
  const Key& key = *given.key;
  const Value& value = given.value;
  if (const auto* named = std::get_if<NamedMaterial>(&value)) return material_identity(*named->material);
  const auto* layers = std::get_if<std::vector<Layer>>(&value);
  if (layers == nullptr) return toml_value(key, value);
  std::string text;
  for (const Layer& layer : *layers) {
    text += fmt::format("({}; {}; {})", material_identity(*layer.material), layer.thickness, layer.rake_only);
  }
  return text;
}

void add_files(const Material& material, MaterialFiles& files) {
  if (!material.file.empty()) files.emplace(material.file, material.file_text);
  for (const LayerSetup& layer : material.service.coatings) add_files(*layer.material, files);
}

void add_files(const Value& value, MaterialFiles& files) {
  if (const auto* named = std::get_if<NamedMaterial>(&value)) add_files(*named->material, files);
  if (const auto* layers = std::get_if<std::vector<Layer>>(&value)) {
    for (const Layer& layer : *layers) add_files(*layer.material, files);
  }
}

using ValueWriter = std::function<std::string(const Given&)>;

std::string write_axis(const Axis& axis, const ValueWriter& write) {
  const Key& key = *axis.key;
  if (const auto& span = axis.span) {
    return fmt::format("{{from = {}, to = {}{}}}", write({&key, span->from}), write({&key, span->to}),
                       span->steps ? fmt::format(", steps = {}", *span->steps) : "");
  }
  std::string list;
  for (const Given& item : axis.values) list += (list.empty() ? "" : ", ") + write(item);
  return "[" + list + "]";
}

std::string write_case(const Case& given, const ValueWriter& write) {
  std::string text;
  std::string_view table;
  for (const Given* entry : given.givens()) {
    const Key& key = *entry->key;
    if (key.table() != table) text += fmt::format("{}[{}]\n", text.empty() ? "" : "\n", table = key.table());
    text += fmt::format("{} = {}\n", key.name.substr(key.name.rfind('.') + 1), write(*entry));
  }
  if (!given.axes().empty()) text += "\n[study.vary]\n";
  for (const Axis& axis : given.axes())
    text += fmt::format("\"{}\" = {}\n", axis.key->name, write_axis(axis, write));
  return text;
}

}  // namespace

Case read_case(const Path& file) {
  const DecodedText text = read_text(file);
  try {
    return parse_case(text.utf8, file.string());
  } catch (const InputError& error) {
    const std::string_view report = error.what();
    const bool shows_odd_letters =
        std::ranges::any_of(report, [](unsigned char byte) { return byte >= 0x80; });
    if (text.code_page.empty() || !shows_odd_letters) throw;
    throw InputError({"{}\nThe file is not Unicode and was read as {}. If that garbles it, save it as UTF-8.",
                      error.message(), text.code_page});
  }
}

Case parse_case(std::string_view text, const std::string& file, const MaterialFiles* in_hand) {
  Case given;
  given.file = file;
  read_table(parse_document(text, file), "", {Path(file).parent_path(), in_hand}, given);
  return given;
}

void apply_settings(Case& given, std::span<const std::string> settings) {
  std::vector<Given> overrides;
  for (const std::string& setting : settings) {
    const std::size_t equals = setting.find('=');
    Place place{.file = "--set",
                .column = 1,
                .length = static_cast<int>(std::min(equals, setting.size())),
                .text = setting};
    if (equals == std::string::npos) {
      throw InputError("a setting needs a key, an equals sign and a value", place,
                       "try \"cut.speed=150 m/min\"");
    }
    std::string name = setting.substr(0, equals);
    std::erase(name, ' ');
    const Key& key = key_named(name, place);
    place.column = static_cast<int>(equals) + 2;
    place.length = static_cast<int>(setting.size() - equals) - 1;
    // As usual on a command line, the last of a repeated option holds.
    std::erase_if(overrides, [&](const Given& earlier) { return earlier.key == &key; });
    overrides.push_back(parse_given(key, std::string_view(setting).substr(equals + 1), place));
  }
  given.apply(overrides);
}

std::string toml_value(const Key& key, const Value& value) {
  std::string text = format_value(key, value, UnitSystem::si, faithful_digits);
  const bool is_list = (key.kind == KeyKind::property || key.kind == KeyKind::coatings ||
                        key.kind == KeyKind::stress_profile) &&
                       text.starts_with('[');
  const bool is_bare = key.kind == KeyKind::flag || (key.is_numeric() && key.dimension == Dimension::none);
  return is_list || is_bare ? text : toml_string(text);
}

std::string case_text(const Case& given) {
  return write_case(given, [](const Given& entry) { return toml_value(*entry.key, entry.value); });
}

std::string case_text_as_typed(const Case& given, UnitSystem units, const Path& folder) {
  std::string text = write_case(given, [&](const Given& entry) {
    const Key& key = *entry.key;
    if (!entry.written.empty()) return toml_string(entry.written);
    std::string in_si = toml_value(key, entry.value);
    if (!std::holds_alternative<double>(entry.value) || key.dimension == Dimension::none) return in_si;
    // A 12 mm cutter stays one, since it has no round size in inches.
    const std::string shown = format_value(key, entry.value, units, faithful_digits);
    return shown == format_value(key, entry.value, units) ? toml_string(shown) : in_si;
  });
  const Path base = (std::filesystem::current_path() / folder).lexically_normal();
  for (const auto& [file, contents] : material_files_of(given))
    text = replaced(std::move(text), toml_string(file),
                    toml_string(Path(file).lexically_proximate(base).string()));
  return text;
}

MaterialFiles material_files_of(const Case& given) {
  MaterialFiles files;
  for (const Given* entry : given.givens()) add_files(entry->value, files);
  for (const Axis& axis : given.axes()) {
    for (const Given& entry : axis.values) add_files(entry.value, files);
  }
  return files;
}

std::string case_identity(const Case& given) {
  Case untitled = given;
  untitled.erase("title");
  std::string identity = write_case(untitled, value_identity);
  for (const Given* entry : given.givens()) {
    if (entry->layer > 0 && yields_by_age(*entry->key))
      identity += fmt::format("{} is set later\n", entry->key->name);
  }
  return identity;
}

}  // namespace chipheat
