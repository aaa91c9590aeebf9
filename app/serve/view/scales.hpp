#pragma once

#include <span>

#include "app/serve/cuts/chosen_cut.hpp"
#include "postprocess/files/json.hpp"
#include "postprocess/pictures/box.hpp"

namespace chipheat::serve {

/// The one or two cuts that a page shows: the live one, and then the pinned one.
using Shown = std::span<const std::shared_ptr<const ChosenCut>>;

/// What all pictures on a page share. Scales that followed each cut would make every cut look the same, so
/// these follow the starting cuts: a faster cut is brighter, and a thinner chip is thinner.
struct Scales {
  UnitSystem units = UnitSystem::si;
  Unit temperature, length;  ///< as they are shown
  double coldest = 0;        ///< the ends of the colour bar, in that unit
  double hottest = 0;
  std::vector<double> isotherms;  ///< likewise
  Box zone;                       ///< [m]

  [[nodiscard]] double share_of(double shown) const { return (shown - coldest) / (hottest - coldest); }
};

/// Of a picture's width over its height.
inline constexpr double picture_shape = 4.0 / 3;

/// Of the colour bar.
inline constexpr int shades = 255;

[[nodiscard]] Scales make_scales(Shown cuts, UnitSystem units);

/// The colour bar, for page/field.js.
[[nodiscard]] Json colours_json(const Scales& scales);

}  // namespace chipheat::serve
