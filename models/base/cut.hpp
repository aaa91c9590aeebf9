#pragma once

#include <cmath>
#include <numbers>

#include "models/base/maybe.hpp"
#include "models/base/member.hpp"

namespace chipheat {

inline constexpr double pi = std::numbers::pi;
inline constexpr double degree = pi / 180;                     ///< One degree of angle [rad].
inline constexpr double zero_celsius = 273.15;                 ///< 0 degC [K].
inline constexpr double room_temperature = zero_celsius + 20;  ///< 20 degC [K].

/// The conditions of an orthogonal cut.
struct Cut {
  double speed = 0;            ///< The cutting speed V [m/s].
  double uncut_thickness = 0;  ///< The uncut chip thickness t1 [m].
  double width = 0;            ///< The width of cut w [m].
  double rake_angle = 0;       ///< The rake angle [rad].
};

/// The shear strain of the chip, from the shear angle p and the rake angle a: tan(p - a) + cot p.
[[nodiscard]] inline double shear_strain(double shear_angle, double rake_angle) {
  return std::tan(shear_angle - rake_angle) + 1 / std::tan(shear_angle);
}

/// The length of edge that rubs on the work, as a multiple of the width of cut. Round a nose, the edge is
/// longer than that width, and each part of it thrusts along its own normal. The defaults describe a straight
/// edge.
struct RubbingLength {
  /// The whole length of rubbing edge, in widths of cut. It scales the rubbing force along the cutting speed.
  double whole = 1;
  /// The effective length of rubbing edge, in widths of cut, for the thrust along the chip flow.
  double along = 1;
  /// The effective length of rubbing edge, in widths of cut, for the thrust across the chip flow, away from
  /// the machined surface.
  double across = 0;
};

/// One point of a profile of the shear stress along the tool-chip contact.
struct ContactStress {
  double position = 0;  ///< The distance from the cutting edge, as a share of the contact length.
  double stress = 0;    ///< The shear stress there, in any unit that all points of the profile share.
};

/// One cycle of an interrupted cut.
struct Cycle {
  double engaged = 0;  ///< The time in the cut [s].
  double idle = 0;     ///< The time out of the cut [s].

  [[nodiscard]] constexpr double period() const { return engaged + idle; }
};

/// The orthogonal section to which a process reduces its cut. Some of its quantities may be open (unknown),
/// as in a textbook problem that gives only part of a cut.
struct CutInPart {
  /// The cutting speed [m/s], uncut chip thickness [m], width of cut [m] and rake angle [rad].
  Maybe speed, uncut_thickness, width, rake_angle;
  /// Woxen's equivalent chip thickness: the area of the cut divided by the length of edge that cuts [m].
  Maybe equivalent_thickness;
  double clearance_angle = 0;  ///< The angle between the flank and the machined surface [rad].
  double edge_radius = 0;      ///< The radius of the edge's hone [m], or 0 for a sharp edge.
  /// The length of the underside of the stagnant metal that fills a chamfer in a thick cut [m].
  double chamfer_cap = 0;
  RubbingLength ploughing;  ///< The length of honed edge that ploughs, in widths of cut.
  RubbingLength land;       ///< The length of edge whose wear land rubs, in widths of cut.
  /// 1 if the cut is at the tool's corner, so that heat spreads along the edge to one side only, and 0 if it
  /// is in the middle of the edge.
  double corner_share = 0;
  bool is_cut_by_blade = false;  ///< Whether the tool is by default no wider than the cut, as in parting.
  /// The times in and out of the cut. Set only if the process takes the edge through the work once in every
  /// revolution, with a chip that changes on the way, as milling does.
  std::optional<Cycle> cycle;
  /// Two inputs of the process that would together give the unknown speed or width, such as the spindle speed
  /// and the diameter in turning.
  struct HalfGiven {
    Member given, missing;
  };
  std::optional<HalfGiven> half_given;

  /// Whether the edge has a hone or a chamfer, and so ploughs the work.
  [[nodiscard]] bool is_blunt() const { return edge_radius > 0 || chamfer_cap > 0; }

  /// The speed, uncut thickness, width and rake angle together, or nothing if any of them is unknown.
  [[nodiscard]] std::optional<Cut> whole() const {
    if (!(speed && uncut_thickness && width && rake_angle)) return std::nullopt;
    return Cut{*speed, *uncut_thickness, *width, *rake_angle};
  }
};

}  // namespace chipheat
