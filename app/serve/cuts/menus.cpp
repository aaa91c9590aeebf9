#include "app/serve/cuts/menus.hpp"

#include <algorithm>

#include "cases/input/materials/library.hpp"

namespace chipheat::serve {
namespace {

constexpr std::string_view own_material = "own";

std::vector<Option> library_options(MaterialKind kind) {
  std::multimap<std::size_t, Option> by_group;
  const auto& groups =
      kind == MaterialKind::work ? std::span<const std::string_view>(work_group_names) : tool_class_names;
  for (const std::string_view name : material_names()) {
    const auto material = find_material(name);
    if (material->kind != kind) continue;
    const auto group = kind == MaterialKind::work ? static_cast<std::size_t>(group_of(*material))
                                                  : static_cast<std::size_t>(class_of(material.get()));
    by_group.emplace(group, Option{material->name, readable_name(*material) + " · " + material->description,
                                   groups[group]});
  }
  std::vector<Option> options;
  for (auto& [group, option] : by_group) options.push_back(std::move(option));
  return options;
}

std::vector<Option> material_options(MaterialKind kind, Member member, const std::optional<Case>& own) {
  std::vector<Option> options = library_options(kind);
  if (own && option_of(*own, member) == own_material) {
    const NamedMaterial* named = material_in(*own, member);
    options.insert(options.begin(), {std::string(own_material),
                                     named ? readable_name(*named->material) : "As the case gives it"});
  }
  return options;
}

}  // namespace

std::string Menu::pick(const Choices& choices, std::string_view otherwise) const {
  const auto choice = choices.find(name);
  if (choice == choices.end()) return std::string(otherwise);
  if (std::ranges::count(options, choice->second, &Option::value) == 0)
    throw BadChoice(name, in_quotes(choice->second) + " is not on this list");
  return choice->second;
}

const Menu& unit_menu() {
  static const Menu menu{"units", "Units", {{"si", "SI"}, {"us", "US"}}};
  return menu;
}

std::string_view option_of(UnitSystem units) { return units == UnitSystem::us ? "us" : "si"; }

UnitSystem pick_units(const Choices& choices, std::string_view name, UnitSystem otherwise) {
  const Menu menu{name, {}, unit_menu().options};
  return menu.pick(choices, option_of(otherwise)) == option_of(UnitSystem::us) ? UnitSystem::us
                                                                               : UnitSystem::si;
}

Menus make_menus(const std::optional<Case>& own) {
  // A user's value stays wherever it still means something. A speed and a hardness belong to one work, and a
  // measurement belongs to one cut.
  Menus menus{.work = {"work",
                       "Work",
                       material_options(MaterialKind::work, &WorkSetup::material, own),
                       {"speed", "hardness", start_units, start_hardness, start_speed, start_rake}},
              .tool = {"tool",
                       "Tool",
                       material_options(MaterialKind::tool, &ToolSetup::material, own),
                       {start_speed, start_rake}},
              .process = {"process", "Process", {}, {"stepover"}}};
  for (const PageProcess& process : processes())
    menus.process.options.push_back({std::string(process.name), std::string(process.label)});
  for (const Slider& slider : sliders_of(processes().front())) {
    if (slider.role != Slider::Role::measurement) continue;
    menus.work.resets.push_back(slider.name);
    menus.process.resets.push_back(slider.name);
  }
  // A case keeps its own tool. Without one, each work brings the tool that suits it.
  if (!own) menus.work.resets.push_back(menus.tool.name);
  return menus;
}

std::string readable_name(const Material& material) {
  return material.names.empty() ? material.name : material.names.substr(0, material.names.find(';'));
}

std::string option_of(const Case& given, Member material) {
  const NamedMaterial* named = material_in(given, material);
  const bool is_in_library = named != nullptr && std::ranges::count(material_names(), named->name) > 0;
  return is_in_library ? named->name : std::string(own_material);
}

}  // namespace chipheat::serve
