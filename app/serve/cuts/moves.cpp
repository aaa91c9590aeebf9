#include "app/serve/cuts/moves.hpp"

#include <algorithm>

#include "cases/cut/simulate.hpp"
#include "cases/input/csv/records.hpp"
#include "cases/input/varied.hpp"

namespace chipheat::serve {
namespace {

constexpr std::size_t longest_value = 60;

Member coolant() { return {&CoolingSetup::all, &Fluid::preset}; }

/// Reads what is typed beside a slider, and gives the text its unit if it has none.
Given read_slider(const Slider& slider, std::string& text, const Start& start, UnitSystem units) {
  const Key& key = slider.key();
  if (text.size() > longest_value) throw InputError(in_quotes(text) + " is too long for a value");
  if (trimmed(text).empty()) throw InputError({"type a value for {}", key});
  if (!key.is_numeric()) return parse_given(key, text);
  if (slider.is_part && in_lower_case(trimmed(text)) == "slot") text = "100 %";
  const std::string unit = split_quantity(text, key.name, {}, Mark::decimal).unit;
  if (unit.empty()) {
    text.append(" ").append(usual_unit(key.dimension, units));
  } else if (slider.is_part && find_unit(unit, Dimension::none)) {
    return number_given(
        key, parse_quantity(text, Dimension::none, key.name) * *start.plan.value_of(*slider.relative_to));
  }
  // The usual advice for a wrong unit names other keys, which the page lacks.
  if (!unit.empty() && !find_unit(unit, key.dimension))
    throw wrong_unit(text, unit, key.dimension, key.name, {});
  return parse_given(key, text);
}

bool is_at_start(const Slider& slider, const Value& value, const Start& start) {
  const auto first = value_in(slider, start.given, start.plan);
  return first && format_value(slider.key(), value) == format_value(slider.key(), *first);
}

/// Without a case, a slider starts on the round number nearest to what suits the work.
std::string first_stop(const Slider& slider, const Start& start, UnitSystem units) {
  const Stops stops = stops_of(slider, *value_in(slider, start.given, start.plan), units);
  return stops.texts.at(stops.nearest);
}

bool has_measured_box(const Start& start, const Case& given) {
  return std::ranges::any_of(start.sliders, [&](const Slider& slider) {
    return slider.role == Slider::Role::measurement && given.has(slider.member);
  });
}

/// What the case has measured may not hold once a slider moves. Throws InputError if it cannot, and returns a
/// warning for each lesser doubt.
std::vector<Message> check_move(const Slider& slider, const Start& start, const Case& base) try {
  const Varied changed{&slider.key()};
  return guard_physics(base, {&changed, 1});
} catch (const InputError&) {
  if (!has_measured_box(start, base)) throw;
  throw InputError(
      {"{} cannot change, since what was measured cannot follow it to another cut", slider.key()}, {},
      "first empty the measured values, under “The lecture”");
}

void add_move(Moves& moves, const Slider& slider, std::string text, const Start& start,
              UnitSystem units) try {
  if (slider.role == Slider::Role::measurement && trimmed(text).empty()) {
    moves.texts.emplace(slider.name, "");
    if (start.given.has(slider.member)) moves.moved.push_back(slider.name);
    return;
  }
  const Given& move = moves.values.emplace_back(read_slider(slider, text, start, units));
  moves.texts.emplace(slider.name, text);
  if (is_at_start(slider, move.value, start)) return;
  moves.moved.push_back(slider.name);
  std::ranges::move(check_move(slider, start, moves.base), std::back_inserter(moves.doubts));
  if (const std::vector<Name> details = coolant_details(moves.base);
      slider.member == coolant() && !details.empty()) {
    for (const Name& detail : details) moves.base.erase(detail.spelling);
    moves.doubts.push_back(
        {"with another coolant, the page leaves out what the case gives: {}", listed(details)});
  }
} catch (const InputError& error) {
  throw BadChoice(slider.name, error.reason());
}

}  // namespace

std::vector<Name> coolant_details(const Case& given) {
  std::vector<Name> details;
  for (const Given* each : given.givens()) {
    const Key& key = *each->key;
    if (key.name.starts_with(key_of(coolant()).table()) && key.member != coolant()) details.push_back(key);
  }
  return details;
}

Moves read_moves(const Start& start, const Choices& choices, UnitSystem units) {
  Moves moves{.base = start.given};
  // What the user types as measured takes the place of the case's measurement, and frees the other sliders.
  std::vector<Name> typed;
  for (const Slider& slider : start.sliders) {
    const auto choice = choices.find(slider.name);
    if (slider.role != Slider::Role::measurement || choice == choices.end()) continue;
    moves.base.erase(slider.member);
    if (!trimmed(choice->second).empty()) typed.push_back(slider.key());
  }
  const UnitSystem round_in = pick_units(choices, start_units, units);
  for (const Slider& slider : start.sliders) {
    auto choice = choices.find(slider.name);
    if (choice == choices.end() && slider.role == Slider::Role::condition)
      choice = choices.find("start-" + std::string(slider.name));
    if (choice != choices.end()) {
      add_move(moves, slider, choice->second, start, units);
    } else if (!start.opening().given && slider.role == Slider::Role::condition) {
      add_move(moves, slider, first_stop(slider, start, round_in), start, units);
    }
  }
  Case given = moves.base;
  given.apply(moves.values);
  if (const Given* level = given.in_slot(&MechanicsSetup::level);
      level != nullptr && std::ranges::count(moves.moved, "hardness") > 0)
    moves.doubts.push_back(
        {"{} is fixed, so the hardness changes the tool life, but hardly the forces or the heat",
         *level->key});
  if (!typed.empty())
    moves.doubts.push_back(
        {"no slider changes {}, so set the sliders to the cut that you measured", listed(typed)});
  return moves;
}

void blame_move(const Start& start, const Moves& moves) {
  Case given = moves.base;
  for (const Given& move : moves.values) {
    try {
      given.set(move);
      std::ignore = resolve(given);
    } catch (const InputError& error) {
      throw BadChoice(std::ranges::find(start.sliders, move.key->member, &Slider::member)->name,
                      error.reason());
    }
  }
}

}  // namespace chipheat::serve
