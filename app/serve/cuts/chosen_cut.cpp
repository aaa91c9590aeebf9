#include "app/serve/cuts/chosen_cut.hpp"

#include <algorithm>

#include "cases/cut/summarise.hpp"

namespace chipheat::serve {
namespace {

constexpr std::size_t longest_value = 60;
constexpr std::size_t cuts_remembered = 4;

/// Reads what is typed beside a slider, and gives the text its unit if it has none.
Given read_slider(const Slider& slider, std::string& text, UnitSystem units) try {
  const Key& key = slider.key();
  if (text.size() > longest_value) throw InputError(in_quotes(text) + " is too long for a value");
  if (key.is_numeric() && split_quantity(text, key.name, {}, Mark::decimal).unit.empty())
    text.append(" ").append(usual_unit(key.dimension, units));
  return parse_given(key, text);
} catch (const InputError& error) {
  throw BadChoice(slider.name, error.reason());
}

std::vector<std::string> check_move(const Slider& slider, const Case& start) try {
  return check_change(start, slider.key());
} catch (const InputError& error) {
  throw BadChoice(slider.name, error.reason());
}

bool is_at_start(const Slider& slider, const Value& value, const Start& start) {
  return format_value(slider.key(), value) ==
         format_value(slider.key(), value_in(slider, start.given, start.cut));
}

}  // namespace

std::shared_ptr<const ChosenCut> Cuts::solve(const Choices& choices, UnitSystem units) {
  const Selection selection = select(menus_, choices, own_);
  const Start& start = start_of(selection);
  Choices state{{std::string(menus_.work.name), selection.work},
                {std::string(menus_.tool.name), selection.tool},
                {std::string(menus_.process.name), selection.process}};
  std::vector<Given> moves;
  std::vector<std::string> doubts = start.doubts;
  for (const Slider& slider : start.sliders) {
    const auto choice = choices.find(slider.name);
    if (choice == choices.end() && own_) continue;
    std::string& text = state[std::string(slider.name)];
    if (choice != choices.end()) {
      text = choice->second;
    } else {
      const Stops stops = stops_of(slider, value_in(slider, start.given, start.cut), units);
      text = stops.texts.at(stops.nearest);
    }
    moves.push_back(read_slider(slider, text, units));
    if (!is_at_start(slider, moves.back().value, start))
      std::ranges::move(check_move(slider, start.given), std::back_inserter(doubts));
  }
  for (const auto& [name, text] : choices) {
    if (!state.contains(name)) throw InputError("the page has no control " + in_quotes(name));
  }

  std::shared_ptr<const ChosenCut> chosen;
  if (const auto known = std::ranges::find(recent_, state, &ChosenCut::state); known != recent_.end()) {
    chosen = *known;
    recent_.erase(known);
  } else {
    Case given = start.given;
    given.apply(moves);
    Simulation simulation = simulate(given, {.with_edge = false});
    ChosenCut solved{&start, std::move(state), given, simulation.cut,
                     record_run(given, std::move(simulation))};
    std::ranges::move(doubts, std::back_inserter(solved.run.summary.warnings));
    chosen = std::make_shared<const ChosenCut>(std::move(solved));
  }
  recent_.push_front(chosen);
  if (recent_.size() > cuts_remembered) recent_.pop_back();
  return chosen;
}

const Start& Cuts::start_of(const Selection& selection) {
  const auto known = starts_.find(selection);
  return (known != starts_.end() ? known : starts_.emplace(selection, make_start(selection, own_)).first)
      ->second;
}

}  // namespace chipheat::serve
