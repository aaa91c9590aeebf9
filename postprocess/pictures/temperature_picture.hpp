#pragma once

#include <string>

#include "postprocess/pictures/canvas.hpp"
#include "postprocess/pictures/raster.hpp"
#include "postprocess/results/run.hpp"

namespace chipheat {

struct TemperaturePicture {
  std::string png;
  std::string svg;          ///< The same picture, with its lines and text as vectors.
  Box zone;                 ///< what it shows of the cut [m]
  Box map;                  ///< where, in shares of the picture's width and height from its top left
  Raster raster;            ///< the map's pixels [degC]
  double coldest = 0;       ///< of the colour bar [degC]
  double hottest = 0;       ///< [degC]
  std::vector<Box> labels;  ///< of all text on the map, in the same shares
};

/// Says which moment a run's field shows, as in "Steady state" or "After 30 s".
[[nodiscard]] std::string moment_of_field(const Run& run);

/// Shear plane, contact and wear land with room around them, in the shape of the map [m].
[[nodiscard]] Box cutting_zone(const Summary& summary);

/// The cutting zone to scale, with outlines, isotherms, the peak, a colour bar and a length scale.
/// The run must have a field.
[[nodiscard]] TemperaturePicture draw_temperature(const Run& run);

}  // namespace chipheat
