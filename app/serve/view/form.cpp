#include "app/serve/view/form.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "app/serve/view/words.hpp"

namespace chipheat::serve {
namespace {

std::string text_of(const Slider& slider, const ChosenCut& cut, UnitSystem units) {
  constexpr int digits = 4;
  return with_signs(format_value(slider.key(), value_in(slider, cut.given, cut.cut), units, digits));
}

Json menu_json(const Menu& menu, const Choices& state) {
  Json options = Json::list();
  for (const auto& [value, label, group] : menu.options)
    options.push(Json().set("value", value).set("label", label).set("group", group));
  return Json()
      .set("name", menu.name)
      .set("label", menu.label)
      .set("value", state.find(menu.name)->second)
      .set("options", std::move(options))
      .set("resets", menu.resets);
}

Json slider_json(const Slider& slider, const ChosenCut& cut, UnitSystem units) {
  const Stops stops = stops_of(slider, value_in(slider, cut.given, cut.cut), units);
  Json shown = Json::list();
  for (const std::string& text : stops.texts)
    shown.push(Json().set("value", text).set("label", with_signs(text)));
  return Json()
      .set("name", slider.name)
      .set("label", slider.label)
      .set("text", text_of(slider, cut, units))
      .set("stops", std::move(shown))
      .set("place", stops.nearest);
}

}  // namespace

Json form_json(const Menus& menus, const Choices& state, const ChosenCut& cut, UnitSystem units) {
  Json lists = Json::list(), sliders = Json::list();
  for (const Menu* menu : {&menus.work, &menus.tool, &menus.process, &menus.units})
    lists.push(menu_json(*menu, state));
  for (const Slider& slider : cut.start->sliders) sliders.push(slider_json(slider, cut, units));
  return Json().set("menus", std::move(lists)).set("sliders", std::move(sliders));
}

std::string differences(const ChosenCut& cut, const ChosenCut& other, UnitSystem units) {
  std::vector<std::string> parts;
  if (cut.run.summary.subject != other.run.summary.subject) parts.push_back(cut.run.summary.subject);
  if (cut.start->process != other.start->process) parts.emplace_back(cut.start->process->name);
  const std::vector<Slider>& others = other.start->sliders;
  for (const Slider& slider : cut.start->sliders) {
    const auto twin = std::ranges::find(others, slider.name, &Slider::name);
    const std::string text = text_of(slider, cut, units);
    if (twin == others.end() || text != text_of(*twin, other, units))
      parts.push_back(fmt::format("{} {}", slider.name, text));
  }
  return fmt::format("{}", fmt::join(parts, ", "));
}

}  // namespace chipheat::serve
