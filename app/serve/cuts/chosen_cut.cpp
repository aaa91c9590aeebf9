#include "app/serve/cuts/chosen_cut.hpp"

#include <algorithm>

#include "app/serve/cuts/moves.hpp"
#include "cases/cut/summarise.hpp"

namespace chipheat::serve {
namespace {

/// Returns the item of `recent` that `is_wanted`, or else a new one from `make`. The item moves to the front,
/// and those that have gone unused for longest are forgotten.
template <class Item>
std::shared_ptr<const Item> remembered(std::deque<std::shared_ptr<const Item>>& recent, auto is_wanted,
                                       auto make) {
  constexpr std::size_t most_remembered = 6;
  const auto known = std::ranges::find_if(recent, [&](const auto& item) { return is_wanted(*item); });
  std::shared_ptr<const Item> item = known != recent.end() ? *known : std::make_shared<const Item>(make());
  std::erase(recent, item);
  recent.push_front(item);
  if (recent.size() > most_remembered) recent.pop_back();
  return item;
}

Simulation simulate_moved(const Case& given, const Start& start, const Moves& moves) try {
  return simulate(given, {.with_edge = false, .with_frames = false});
} catch (const InputError&) {
  blame_move(start, moves);
  throw;
}

ChosenCut solve_moved(const std::shared_ptr<const Start>& start, const Moves& moves, const Choices& state) {
  Case given = moves.base;
  given.apply(moves.values);
  const bool is_as_opened = start->is_as_opened();
  if (!moves.moved.empty() || !is_as_opened) {
    given.erase("title");  // it is of another cut, and so is the file's name, which would stand in for it
    given.file.clear();
  }
  Simulation simulation = simulate_moved(given, *start, moves);
  ChosenCut cut{start, state, given, simulation.cut.plan};
  cut.run = record_run(given, std::move(simulation));
  cut.is_on_measured_curve =
      is_as_opened && std::ranges::count(moves.moved, "speed") == std::ssize(moves.moved);
  for (const std::vector<Message>* doubts : {&start->opening().warnings, &start->doubts, &moves.doubts})
    std::ranges::copy(*doubts, std::back_inserter(cut.run.summary.warnings));
  return cut;
}

}  // namespace

std::shared_ptr<const ChosenCut> Cuts::solve(const Choices& choices, UnitSystem units) {
  const Selection selection = select(openings_.pick(choices), choices);
  const auto start = remembered(
      starts_, [&](const Start& known) { return known.selection == selection; },
      [&] { return make_start(selection); });
  const Moves moves = read_moves(*start, choices, units);

  const Menus& menus = selection.opening->menus;
  Choices state = moves.texts;
  state.insert(selection.opening->choices.begin(), selection.opening->choices.end());
  state.emplace(menus.work.name, selection.work);
  state.emplace(menus.tool.name, selection.tool);
  state.emplace(menus.process.name, selection.process);
  for (const auto& [name, text] : choices) {
    if (std::ranges::count(std::array{start_units, start_hardness, start_speed, start_rake}, name) > 0)
      state.emplace(name, text);
    if (!state.contains(name)) throw BadChoice(name, "the page has no control " + in_quotes(name));
  }
  return remembered(
      cuts_, [&](const ChosenCut& known) { return known.state == state; },
      [&] { return solve_moved(start, moves, state); });
}

}  // namespace chipheat::serve
