#pragma once

#include "app/serve/cuts/chosen_cut.hpp"

namespace chipheat::serve {

/// The mean temperature of the interface [K] over the cutting speed [m/s], with all else as in one cut. In
/// milling it is that of a tooth that never leaves the cut, which is what Cook's formula describes.
class SpeedCurves {
 public:
  /// Solves the curves over the travel of the cut's speed slider, unless they are already those of this cut.
  void follow(const ChosenCut& cut);

  /// Both are empty if the case has measured a power, which holds at one speed only.
  std::vector<Point> field, cook;

 private:
  std::string solved_for_;
};

}  // namespace chipheat::serve
