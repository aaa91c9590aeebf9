#pragma once

#include <vector>

#include "models/process/milling/cutter.hpp"
#include "models/process/milling/cutter_load.hpp"
#include "models/process/varying_chip.hpp"

/// The forces on a whole milling cutter (Altintas, Manufacturing Automation). A tooth at the angle e
/// (cutter.hpp), with the tangential force Ft and the radial force Fr, adds
///
///     feed = Ft cos e + Fr sin e        cross = Ft sin e - Fr cos e        torque = Ft D / 2
///
/// D is the effective diameter. A helix angle b makes the edge lag behind its tip, by up to 2 ap tan(b) / D0
/// radians at the axial depth ap. A tooth's load is then the mean over that span of angles, which lowers the
/// peak forces and leaves the mean forces unchanged.
namespace chipheat {

/// The load on a milling cutter through one revolution, and its mean.
struct CutterForces {
  /// The load at angles from 0 to 360 deg, with a point on each side of every jump.
  std::vector<CutterLoad> turn;
  CutterLoad mean;  ///< The load averaged over one revolution.
};

/// Sums the forces of all teeth through one revolution. `helix` is the helix angle [rad], and `samples` give
/// one tooth's forces at several feeds. The samples must have a cutting force. If they lack the side forces,
/// only the torque is meaningful.
[[nodiscard]] CutterForces cutter_forces(const Cutter& cutter, double helix,
                                         const std::vector<ChipSample>& samples);

}  // namespace chipheat
