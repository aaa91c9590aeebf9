#include "app/serve/view/form.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "app/serve/cuts/moves.hpp"
#include "app/serve/view/words.hpp"

namespace chipheat::serve {
namespace {

/// The value as its box shows it. A hardness keeps its scale, and a predicted value has no text.
std::string box_text(const Slider& slider, const ChosenCut& cut, UnitSystem units) {
  constexpr int digits = 4;
  const Given* given = cut.given.find(slider.member);
  if (slider.role == Slider::Role::property && given != nullptr && !given->written.empty())
    return given->written;
  const auto value = value_in(slider, cut.given, cut.plan);
  return value ? with_degree_sign(format_value(slider.key(), *value, units, digits)) : "";
}

/// A line to stand under a slider, or nothing.
Message remark_under(const Slider& slider, const ChosenCut& cut) {
  if (const auto details = coolant_details(cut.given);
      slider.key().kind == KeyKind::choice && !details.empty())
    return {"The case also sets {}.", listed(details)};
  if (slider.own_stops.empty() || !cut.is_on_measured_curve) return {};
  for (const auto [speed, temperature] : cut.start->opening().measured) {
    if (std::abs(speed / *cut.plan.pass.speed - 1) < 1e-3)
      return {"Trigger measured a mean of {}.", as_temperature(temperature)};
  }
  return {};
}

/// `keeps` has the choices that the page is to add when this menu changes, so that nothing else moves.
Json menu_json(const Menu& menu, std::string_view value, const Json& keeps = {}) {
  Json options = Json::list();
  for (const Option& option : menu.options)
    options.push(Json().set("value", option.value).set("label", option.label).set("group", option.group));
  return Json()
      .set("name", menu.name)
      .set("label", menu.label)
      .set("value", value)
      .set("options", std::move(options))
      .set("resets", menu.resets)
      .set("keeps", keeps);
}

/// Another tool starts at the speed for the hardness that is set. Beside a pinned cut, or with measured
/// values typed in, it keeps the speed and the rake instead.
Json kept_for_another_tool(Shown cuts, const Choices& made) {
  const ChosenCut& cut = *cuts.front();
  const std::vector<Slider>& sliders = cut.start->sliders;
  Json keeps;
  if (const auto hardness = made.find("hardness"); hardness != made.end())
    keeps.set(start_hardness, hardness->second);
  const bool has_typed_measurement = std::ranges::any_of(sliders, [&](const Slider& slider) {
    return slider.role == Slider::Role::measurement && made.contains(slider.name) &&
           cut.given.has(slider.member);
  });
  if (cuts.size() == 1 && !has_typed_measurement) return keeps;
  for (const auto& [name, held] : {std::pair{"speed", start_speed}, {"rake", start_rake}}) {
    if (made.contains(name)) continue;
    const Slider& slider = *std::ranges::find(sliders, name, &Slider::name);
    const auto known = cut.state.find(name);
    keeps.set(held, known != cut.state.end()
                        ? known->second
                        : format_value(slider.key(), *value_in(slider, cut.given, cut.plan), UnitSystem::si,
                                       faithful_digits));
  }
  return keeps;
}

/// Once the user has set the size of the cut, the case's measurements do not come back with its work or
/// process.
Json kept_for_another_cut(const ChosenCut& cut, const Choices& made) {
  const std::optional<Case>& own = cut.start->opening().given;
  Json keeps;
  if (!own || !(made.contains("feed") || made.contains("depth") || made.contains("rake"))) return keeps;
  for (const Slider& slider : cut.start->sliders) {
    if (slider.role == Slider::Role::measurement && own->has(slider.member)) keeps.set(slider.name, "");
  }
  return keeps;
}

Json slider_json(const Slider& slider, const ChosenCut& cut, UnitSystem units) {
  Stops stops;
  if (slider.role != Slider::Role::measurement)
    stops = stops_of(slider, *value_in(slider, cut.given, cut.plan), units);
  Json shown = Json::list();
  for (const std::string& text : stops.texts)
    shown.push(Json().set("value", text).set("label", with_degree_sign(text)));
  return Json()
      .set("name", slider.name)
      .set("label", slider.label)
      .set("text", box_text(slider, cut, units))
      .set("stops", std::move(shown))
      .set("place", stops.nearest)
      .set("remark", remark_under(slider, cut).text({.units = units, .uses_degree_sign = true}));
}

}  // namespace

Json form_json(const Openings& openings, Shown cuts, const Choices& made, UnitSystem units) {
  const ChosenCut& cut = *cuts.front();
  const Selection& selection = cut.start->selection;
  const Opening& opening = *selection.opening;
  Json same_start;
  if (!opening.given && !made.contains(start_units)) same_start.set(start_units, option_of(units));
  const std::vector menus{
      menu_json(opening.menus.work, selection.work, kept_for_another_cut(cut, made)),
      menu_json(opening.menus.tool, selection.tool, kept_for_another_tool(cuts, made)),
      menu_json(opening.menus.process, selection.process, kept_for_another_cut(cut, made)),
      menu_json(unit_menu(), option_of(units), same_start)};
  Menu starts = openings.menu(opening);
  for (const auto& [name, text] : made) starts.resets.push_back(name);

  Json sliders = Json::list(), extras = Json::list();
  for (const Slider& slider : cut.start->sliders) {
    // A cutter's forces and chip change as it turns, so no one value can be typed in for them.
    if (slider.role == Slider::Role::measurement && cut.plan.pass.cycle) continue;
    (slider.role == Slider::Role::condition ? sliders : extras).push(slider_json(slider, cut, units));
  }
  const auto describe_cutter = cut.start->process->describe_cutter;
  return Json()
      .set("menus", menus)
      .set("cutter", describe_cutter != nullptr ? describe_cutter(cut.given, cut.plan).text({units}) : "")
      .set("sliders", std::move(sliders))
      .set("start", menu_json(starts, opening.option.value)
                        .set("remark", cut.start->is_as_opened() ? opening.remark : ""))
      .set("extras", std::move(extras));
}

std::string differences(const ChosenCut& cut, const ChosenCut& other, UnitSystem units) {
  std::vector<std::string> parts;
  if (subject_of(cut) != subject_of(other)) parts.push_back(subject_of(cut));
  if (cut.start->process != other.start->process) parts.emplace_back(cut.start->process->name);
  const std::vector<Slider>& others = other.start->sliders;
  for (const Slider& slider : cut.start->sliders) {
    const auto twin = std::ranges::find(others, slider.name, &Slider::name);
    const std::string text = box_text(slider, cut, units);
    if (slider.role == Slider::Role::property || text.empty()) continue;  // The subject has the hardness.
    if (twin == others.end() || text != box_text(*twin, other, units))
      parts.push_back(fmt::format("{} {}", in_sentence(slider.label), text));
  }
  return fmt::format("{}", fmt::join(parts, ", "));
}

std::vector<std::string> conditions_of(const ChosenCut& cut, UnitSystem units) {
  std::vector<std::string> parts;
  for (const Slider& slider : cut.start->sliders) {
    const std::string text = box_text(slider, cut, units);
    if (slider.role != Slider::Role::property && !text.empty())
      parts.push_back(in_sentence(slider.label) + " " + text);
  }
  return {fmt::format("{} · {}", subject_of(cut), cut.start->process->label),
          fmt::format("{}", fmt::join(parts, ", "))};
}

}  // namespace chipheat::serve
