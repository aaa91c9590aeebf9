#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "models/heat/readings.hpp"
#include "solver/point.hpp"

namespace chipheat {

/// Why the solver stopped. Only `converged` comes with an answer.
enum class Stop {
  not_converged,     ///< the nonlinear iteration or the time stepping failed
  grid_too_large,    ///< the fixed grid would pass the limit on nodes; `nodes` says how many it has
  tolerance_missed,  ///< the finest grid allowed is still above the tolerance; `error` says by how much
  converged,
};

/// Coating n, counted from 0 at the outermost, is region `coating + n`.
enum class Region : std::uint8_t { work, chip, tool, coating };

/// Work, chip and tool as one mesh of parallelograms.
struct Mesh {
  std::vector<Point> points;                       ///< [m]
  std::vector<std::array<std::int32_t, 4>> cells;  ///< corners, anticlockwise
  std::vector<Region> region;                      ///< per cell
  std::vector<double> heat_source;                 ///< per cell, without the fluxes on faces [W/m3]
  std::vector<Point> velocity;                     ///< per cell [m/s]
};

struct Field {
  std::vector<double> temperature;  ///< per point of the mesh [K]
  std::vector<Point> heat_flux;     ///< per cell, by conduction [W/m2]
};

struct Profiles {
  Profile rake;   ///< the tool's rake face, from the edge to the seat
  Profile chip;   ///< the chip's underside over the contact; above `rake` if the contact has a resistance
  Profile flank;  ///< the tool's land and flank, from the edge to the seat
  Profile subsurface;  ///< the highest temperature that the work reaches, by depth below the machined surface
};

/// Estimated grid errors of the readings [K].
struct GridError {
  double interface_mean = 0;
  double interface_peak = 0;
  double shear_plane_mean = 0;
  double flank_mean = 0;

  [[nodiscard]] double largest() const {
    return std::max({interface_mean, interface_peak, shear_plane_mean, flank_mean});
  }
};

/// Where the heat goes [W], at sections that do not depend on the size of the grid.
struct HeatFlows {
  double generated = 0;
  double chip = 0;       ///< through the chip at the end of contact
  double work = 0;       ///< through the work at the end of the land
  double tool = 0;       ///< through the tool's seat
  double coolant = 0;    ///< from the tool, and from chip and work before their sections
  double imbalance = 0;  ///< the heat unaccounted for, as a fraction of that generated
};

struct Solution {
  Stop stop = Stop::not_converged;
  Readings readings;
  GridError error;
  HeatFlows flows;
  Profiles profiles;
  Mesh mesh;    ///< empty unless `keep_field`
  Field field;  ///< empty unless `keep_field`
  double refine = 0;
  std::int64_t nodes = 0;
  int iterations = 0;  ///< nonlinear, on the final grid
};

}  // namespace chipheat
