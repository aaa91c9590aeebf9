#include "app/serve/cuts/start.hpp"

#include <algorithm>

#include "cases/cut/summarise.hpp"
#include "cases/input/setup.hpp"
#include "postprocess/transformed.hpp"

namespace chipheat::serve {
namespace {

/// Whether a key gives a force, a power or a length that was measured on one cut, and holds for no other.
bool is_of_one_cut(const Key& key) {
  return key.table() == key_of(&MechanicsSetup::model).table() &&
         (key.dimension == Dimension::force || key.dimension == Dimension::power ||
          key.dimension == Dimension::length);
}

/// Whether a key gives what was measured or fitted on one work. A choice of model holds for any work.
bool is_of_one_work(const Key& key) {
  const auto wear_laws = std::to_array<Member>(
      {&WearSetup::life_factor, &WearSetup::usui_a, &WearSetup::usui_b, &WearSetup::taylor_n,
       &WearSetup::taylor_c, &WearSetup::tests, &WearSetup::tested_speed, &WearSetup::tested_thickness,
       &WearSetup::tested_pair});
  return (key.table() == key_of(&MechanicsSetup::model).table() && key.kind != KeyKind::choice) ||
         std::ranges::count(wear_laws, key.member) > 0;
}

std::vector<Name> given_keys(const Case& given, bool (*is_wanted)(const Key&)) {
  std::vector<Name> names;
  for (const Given* each : given.givens()) {
    if (is_wanted(*each->key)) names.push_back(*each->key);
  }
  return names;
}

/// Erases from the starting cut the keys that do not hold for `what` is chosen, with a warning.
void do_without(Start& start, bool (*is_lost)(const Key&), std::string_view what) {
  const std::vector<Name> lost = given_keys(start.given, is_lost);
  for (const Name& name : lost) start.given.erase(name.spelling);
  if (!lost.empty())
    start.doubts.push_back({"with {}, the page leaves out what the case gives: {}", what, listed(lost)});
}

/// Sets the speed that suits the case's tool and work, at the selection's hardness if it has one.
void set_shop_speed(Case& given, const Selection& selection) {
  Case trial = given;
  if (selection.hardness) trial.set(&WorkSetup::hardness, *selection.hardness);
  if (const auto speed = shop_speed(trial)) given.set(&Conditions::speed, *speed);
}

void set_up_usual_cut(Start& start) {
  Case& given = start.given;
  given.set(&WorkSetup::material, start.selection.work);
  given.set(&ToolSetup::material, start.selection.tool);
  const ShopCut cut = shop_cut(given);
  set_shop_speed(given, start.selection);
  given.set(&ToolSetup::rake, cut.rake);
  given.set(Member(&CoolingSetup::all, &Fluid::preset), cut.coolant);
  start.process->set_up(given, cut);
}

/// What a case says of its own materials does not hold for others, and neither does its speed.
void adapt_case(Start& start, const Case& own) {
  const Selection& selection = start.selection;
  Case& given = start.given = own;
  const bool has_other_work = selection.work != option_of(own, &WorkSetup::material);
  const bool has_other_tool = selection.tool != option_of(own, &ToolSetup::material);
  if (has_other_work) {
    erase_table(given, &WorkSetup::material);
    do_without(start, is_of_one_work, "another work");
    given.set(&WorkSetup::material, selection.work);
  }
  if (has_other_tool) {
    for (const Member member : std::to_array<Member>({&ToolSetup::density, &ToolSetup::conductivity,
                                                      &ToolSetup::specific_heat, &ToolSetup::melting_point,
                                                      &ToolSetup::service_temperature, &ToolSetup::coatings}))
      given.erase(member);
    given.set(&ToolSetup::material, selection.tool);
  }
  if (start.process->name != name_of(process_of(own))) {
    do_without(start, is_of_one_cut, "another process");
    erase_process(given);
    given.set(&Conditions::speed, *resolve(own).section.cut.speed);
    start.process->set_up(given, shop_cut(given));
  }
  if (!has_other_work && !has_other_tool) return;
  if (const std::vector<Name> measured = given_keys(given, is_of_one_cut); !measured.empty()) {
    start.doubts.push_back(
        {"{} came from the case's own tool, so the speed is kept; another tool would change them",
         listed(measured)});
  } else {
    set_shop_speed(given, selection);
  }
}

/// Sets the travel of the slider of hardness. Only a steel that can be quenched gets far harder than
/// delivered.
void fit_hardness(Slider& slider, const Material& work) {
  constexpr double quenched = 700;  // [HB]
  const double delivered = *work.machining.hardness;
  slider.from = 0.7 * delivered;
  slider.to = work.machining.hardenable ? quenched : 1.5 * delivered;
}

/// The process's sliders, with their travel fitted to the starting cut.
std::vector<Slider> fitted_sliders(const Start& start) {
  std::vector<Slider> sliders = sliders_of(*start.process);
  const NamedMaterial* work = material_in(start.given, &WorkSetup::material);
  if (work == nullptr || !work->material->machining.hardness)
    std::erase_if(sliders, [](const Slider& slider) { return slider.role == Slider::Role::property; });
  for (Slider& slider : sliders) {
    if (slider.role == Slider::Role::property) fit_hardness(slider, *work->material);
    if (slider.relative_to) {
      slider.from *= *start.plan.value_of(*slider.relative_to);
      slider.to *= *start.plan.value_of(*slider.relative_to);
    }
    const auto value = value_in(slider, start.given, start.plan);
    if (value && std::holds_alternative<double>(*value))
      std::tie(slider.from, slider.to) = std::minmax({slider.from, slider.to, std::get<double>(*value)});
  }
  if (const std::vector<Point>& measured = start.opening().measured;
      !measured.empty() && start.is_as_opened()) {
    Slider& speed = sliders.front();
    speed.own_stops = transformed(measured, &Point::x);
    speed.from = measured.front().x;
    speed.to = measured.back().x;
  }
  return sliders;
}

std::optional<double> chosen_hardness(const Choices& choices) try {
  const auto chosen = choices.find(start_hardness);
  if (chosen == choices.end()) return std::nullopt;
  return std::get<double>(parse_given(key_of(&WorkSetup::hardness), chosen->second).value);
} catch (const InputError& error) {
  throw BadChoice(start_hardness, error.reason());
}

}  // namespace

Selection select(const std::shared_ptr<const Opening>& opening, const Choices& choices) {
  const Menus& menus = opening->menus;
  if (const auto& own = opening->given) {
    return {opening, menus.work.pick(choices, option_of(*own, &WorkSetup::material)),
            menus.tool.pick(choices, option_of(*own, &ToolSetup::material)),
            menus.process.pick(choices, name_of(process_of(*own))), chosen_hardness(choices)};
  }
  Case work;
  work.set(&WorkSetup::material, menus.work.pick(choices, "aisi-1045"));
  return {opening, option_of(work, &WorkSetup::material), menus.tool.pick(choices, shop_cut(work).tool),
          menus.process.pick(choices, processes().front().name), chosen_hardness(choices)};
}

Start make_start(const Selection& selection) {
  Start start{selection, &process_named(selection.process)};
  if (const auto& own = selection.opening->given) {
    adapt_case(start, *own);
  } else {
    set_up_usual_cut(start);
  }
  Simulation simulation = simulate(start.given, field_only);
  start.summary = summarise(simulation);
  start.melting_point = simulation.cut.section.work.melting_point;
  start.plan = std::move(simulation.cut.plan);
  start.sliders = fitted_sliders(start);
  return start;
}

}  // namespace chipheat::serve
