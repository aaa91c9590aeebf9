#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "models/base/cut.hpp"
#include "models/process/schedule.hpp"
#include "models/setup/cut_setup.hpp"

/// A milling cutter with evenly spaced teeth, and no runout. The angle e of a tooth counts from the side of
/// the cutter on which up milling begins, and is 90 deg straight ahead. There the tooth is a turning tool
/// (turning.hpp) with the feed
///
///     f = fz sin e        (Martellotti 1941)
///
/// the axial depth as its depth, and the helix as its inclination. With the radial depth ae and the diameter
/// D, it cuts
///
///     up        from 0 to A,  cos A = 1 - 2 ae / D
///     down      from 180 deg - A to 180 deg
///     centred   from 90 deg - B to 90 deg + B,  sin B = ae / D
namespace chipheat {

struct MillingDirection {
  std::string_view name;
  double offset;  ///< of the work, across the feed: -1 on the side where the angle starts, and 1 on the other
};

inline constexpr auto milling_directions =
    std::to_array<MillingDirection>({{"up", -1}, {"down", 1}, {"centred", 0}});

/// In SI.
struct Cutter {
  double diameter = 0;
  int teeth = 0;
  double spindle_speed = 0;  ///< [revolutions/s]
  double feed_per_tooth = 0;
  double radial_depth = 0, axial_depth = 0;
  double entry = 0, exit = 0;  ///< the angles between which a tooth cuts

  [[nodiscard]] double angular_speed() const { return 2 * pi * spindle_speed; }
  [[nodiscard]] double feed_rate() const { return spindle_speed * teeth * feed_per_tooth; }
  [[nodiscard]] double removal_rate() const { return feed_rate() * radial_depth * axial_depth; }

  /// The largest sin e in the arc.
  [[nodiscard]] double thickest_sine() const;

  /// The feed at an angle in the arc, and its least and its mean, as shares of the largest.
  [[nodiscard]] double feed_share(double angle) const;
  [[nodiscard]] double least_feed_share() const;
  [[nodiscard]] double mean_feed_share() const;

  /// Of one tooth.
  [[nodiscard]] Schedule::Cycle cycle() const;
};

/// Whether any key of milling is given, but for its direction, which has a default.
[[nodiscard]] bool is_milling(const CutSetup& setup);

/// Nothing unless it is. Throws SetupError if the cutter is not whole, or if the set-up also has what belongs
/// to turning, or to a constant chip.
[[nodiscard]] std::optional<Cutter> cutter_of(const CutSetup& setup);

}  // namespace chipheat
