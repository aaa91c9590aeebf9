#pragma once

#include "app/serve/cuts/opening.hpp"
#include "models/results/summary.hpp"

namespace chipheat::serve {

/// What is chosen in the menus of a cut. Work, tool and process are the values of their options.
struct Selection {
  std::shared_ptr<const Opening> opening;
  std::string work, tool, process;
  std::optional<double> hardness;  ///< The hardness [HB] that the starting speed is to suit, if it is chosen.

  friend bool operator==(const Selection&, const Selection&) = default;
};

/// Fills in what the choices leave out, from the opening's case or from shop practice. Throws BadChoice.
[[nodiscard]] Selection select(const std::shared_ptr<const Opening>& opening, const Choices& choices);

/// The cut of a selection before any slider has moved. The travel of the sliders and the scales of the
/// picture follow from it, and so hold still during a drag.
struct Start {
  Selection selection;
  const PageProcess* process = nullptr;
  Case given;
  Plan plan;
  Summary summary;
  Maybe melting_point;  ///< The work's melting point [K].
  std::vector<Slider> sliders;
  std::vector<Message> doubts;  ///< Warnings of what in the opening's case does not suit the selection.

  [[nodiscard]] const Opening& opening() const { return *selection.opening; }
  /// Whether the menus stand as the opening has them.
  [[nodiscard]] bool is_as_opened() const { return selection == select(selection.opening, {}); }
};

/// Throws InputError or NoSolution.
[[nodiscard]] Start make_start(const Selection& selection);

}  // namespace chipheat::serve
