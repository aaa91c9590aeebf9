#pragma once

#include <deque>
#include <memory>

#include "app/serve/cuts/start.hpp"
#include "postprocess/results/run.hpp"

namespace chipheat::serve {

/// The cut that a page's controls describe, solved.
struct ChosenCut {
  std::shared_ptr<const Start> start;
  Choices state;  ///< gives the same cut again, in either system of units
  Case given;
  Plan plan;
  Run run;
  /// Whether only the speed differs from the cut that the page started from, whose measurements then apply.
  bool is_on_measured_curve = false;
};

/// From choices to cuts. It remembers the last few, so that a pinned cut is solved once.
class Cuts {
 public:
  /// `served` is the case that the user gave to the command. Throws InputError if it is no whole cut.
  explicit Cuts(std::optional<Case> served) : openings_(std::move(served)) {}

  [[nodiscard]] const Openings& openings() const { return openings_; }

  /// A number without a unit is taken in `units`. Throws BadChoice, InputError or NoSolution.
  [[nodiscard]] std::shared_ptr<const ChosenCut> solve(const Choices& choices, UnitSystem units);

 private:
  Openings openings_;
  std::deque<std::shared_ptr<const Start>> starts_;
  std::deque<std::shared_ptr<const ChosenCut>> cuts_;
};

}  // namespace chipheat::serve
