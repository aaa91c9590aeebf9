#pragma once

#include <algorithm>
#include <array>
#include <string_view>

#include "models/base/cut.hpp"
#include "models/process/edge.hpp"

/// The geometry of a milling cutter with evenly spaced teeth and no runout. The angle e of a tooth is
/// measured from the side of the cutter on which up milling begins, and is 90 deg in the direction of the
/// feed. At the angle e, a tooth with the feed per tooth fz acts as a turning tool with the feed
///
///     f = fz sin e        (Martellotti 1941)
///
/// Its depth of cut is the axial depth, and its inclination is the helix angle. With the radial depth ae and
/// the diameter D, a tooth cuts over this arc of e:
///
///     up        from 0 to A,  cos A = 1 - 2 ae / D
///     down      from 180 deg - A to 180 deg
///     centred   from 90 deg - B to 90 deg + B,  sin B = ae / D
///
/// D is the diameter at which the tooth cuts. A ball nose or a rounded corner of the radius r, at an axial
/// depth ap below r, does not reach the cutter's own diameter D0:
///
///     D = D0 - 2 r + 2 sqrt(r^2 - (r - ap)^2)
namespace chipheat {

/// Up milling, down milling, or milling with the cutter centred on the work.
struct MillingDirection {
  std::string_view name;
  /// Where the work lies across the feed: -1 on the side of the cutter where a tooth's angle is zero (up
  /// milling), 1 on the opposite side (down milling), and 0 in the centre.
  double offset;
};

inline constexpr auto milling_directions =
    std::to_array<MillingDirection>({{"up", -1}, {"down", 1}, {"centred", 0}});

/// The size and the motion of a milling cutter, and the arc over which its teeth cut.
struct Cutter {
  double diameter = 0;            ///< The cutter's own diameter D0 [m].
  double effective_diameter = 0;  ///< The diameter D at the top of the cut [m].
  int teeth = 0;
  double spindle_speed = 0;   ///< The speed of the spindle [revolutions/s].
  double feed_per_tooth = 0;  ///< The feed per tooth fz [m].
  /// The radial depth of cut ae and the axial depth of cut ap [m].
  double radial_depth = 0, axial_depth = 0;
  double entry = 0, exit = 0;  ///< The angles at which a tooth enters and leaves the work [rad].

  /// Returns the cutter's angular speed [rad/s].
  [[nodiscard]] double angular_speed() const { return 2 * pi * spindle_speed; }
  /// Returns a tooth's angle [rad] at a time [s] since it entered the work.
  [[nodiscard]] double angle_at(double time_since_entry) const {
    return entry + angular_speed() * time_since_entry;
  }
  /// Returns the speed of the feed motion [m/s].
  [[nodiscard]] double feed_rate() const { return spindle_speed * teeth * feed_per_tooth; }
  /// Returns the width of the layer that is removed [m]. A ball nose may cut a groove narrower than its step.
  [[nodiscard]] double width_cut() const { return std::min(radial_depth, effective_diameter); }
  /// Returns the volume of metal removed in unit time [m3/s].
  [[nodiscard]] double removal_rate() const { return feed_rate() * width_cut() * axial_depth; }

  /// Returns the largest sine of a tooth's angle between entry and exit, which is where the chip is thickest.
  [[nodiscard]] double thickest_sine() const;

  /// Returns a tooth's feed at an angle [rad] in the cut, as a share of its feed at the thickest chip.
  [[nodiscard]] double feed_share(double angle) const;
  /// Returns a tooth's smallest feed in the cut, as a share of its feed at the thickest chip.
  [[nodiscard]] double least_feed_share() const;
  /// Returns a tooth's mean feed in the cut, as a share of its feed at the thickest chip.
  [[nodiscard]] double mean_feed_share() const;

  /// Returns the times that one tooth spends in and out of the cut in each revolution.
  [[nodiscard]] Cycle cycle() const;
};

/// The cutter of a milling set-up, whose teeth have this `edge`. Throws SetupError if an input is missing, or
/// if the sizes make no cut.
[[nodiscard]] Cutter cutter_of(const CutSetup& setup, const Edge& edge);

}  // namespace chipheat
