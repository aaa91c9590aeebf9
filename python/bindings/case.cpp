// Cases and the library of materials.
#include <fmt/core.h>

#include "cases/input/case_file.hpp"
#include "cases/input/materials/library.hpp"
#include "cases/input/materials/material_file.hpp"
#include "python/bindings/bindings.hpp"

namespace chipheat::python {
namespace {

/// A key's name and its value. Without a value, the key is to be left out.
using Setting = std::pair<std::string, std::optional<std::string>>;

/// A list of values, or a span as a case file writes it.
using AxisText = std::variant<std::string, std::vector<std::string>>;

/// As if they stood in a file.
Case case_of(const std::vector<Setting>& settings) {
  Case given;
  for (const auto& [name, text] : settings) {
    const Key& key = key_named(name);
    if (text) given.add(parse_given(key, *text));
  }
  return given;
}

Case changed(Case given, const std::vector<Setting>& settings) {
  std::vector<Given> overrides;
  for (const auto& [name, text] : settings) {
    const Key& key = key_named(name);
    text ? overrides.push_back(parse_given(key, *text)) : given.erase(key);
  }
  given.apply(overrides);
  return given;
}

Axis::Span parse_span(const Key& key, const std::string& text) {
  try {
    return parse_case(fmt::format("[{}]\n\"{}\" = {}", axes_table, key.name, text)).axes().at(0).span.value();
  } catch (const InputError& error) {
    throw InputError(error.reason());  // without the line, which the user never wrote
  }
}

Case varied(Case given, const std::vector<std::pair<std::string, AxisText>>& texts) {
  std::vector<Axis> axes;
  for (const auto& [name, text] : texts) {
    const Key& key = key_named(name);
    Axis& axis = axes.emplace_back(Axis{&key});
    if (const auto* span = std::get_if<std::string>(&text)) {
      axis.span = parse_span(key, *span);
    } else {
      for (const std::string& value : std::get<1>(text)) axis.values.push_back(parse_given(key, value));
    }
  }
  given.set_axes(std::move(axes));
  return given;
}

nb::dict given_values(const Case& given) {
  nb::dict values;
  for (const Given* entry : given.givens())
    values[nb::cast(entry->key->name)] =
        format_value(*entry->key, entry->value, UnitSystem::si, faithful_digits);
  return values;
}

nb::list library() {
  nb::list rows;
  for (const std::string_view name : material_names()) {
    const auto material = find_material(name);
    rows.append(nb::make_tuple(name, to_string(material->kind), material->description, material->names));
  }
  return rows;
}

nb::list provenance(std::string_view name) {
  nb::list rows;
  const auto material = find_material(name);
  for (const Provenance& row : material->provenance)
    rows.append(nb::make_tuple(row.key, row.value, row.estimate, row.source));
  return rows;
}

}  // namespace

void bind_case(nb::module_& module) {
  nb::class_<Case>(module, "Case")
      .def_static("of", case_of)
      .def_static("read", read_case)
      .def_static("parse", [](std::string_view text) { return parse_case(text); })
      .def_static("restore", [](std::string_view text,
                                const MaterialFiles& files) { return parse_case(text, {}, &files); })
      .def("material_files", material_files_of)
      .def("changed", changed)
      .def("varied", varied)
      .def("values", given_values)
      .def("text", case_text);
  module.def("key_name", [](std::string_view name) { return key_named(name).name; });
  module.def("library", library);
  module.def("provenance", provenance);
}

}  // namespace chipheat::python
