#pragma once

#include "models/base/cut.hpp"
#include "models/base/notes.hpp"
#include "models/process/cutter.hpp"
#include "models/process/engagement.hpp"
#include "models/setup/cut_setup.hpp"

/// Straight turning as an orthogonal cut (Boothroyd and Knight, Fundamentals of Machining and Machine Tools):
///
///     V = pi D N        t1 = f sin(k)        w = d / sin(k)
///
/// D is the diameter before the pass, N the spindle speed, f the feed per revolution, d the depth of cut and
/// k the approach angle. With a nose, t1 is that of the thickest slice (engagement.hpp), and w = f d / t1.
namespace chipheat {

/// As far as the case determines it.
struct Turning {
  Maybe spindle_speed;  ///< [revolutions/s]
  Maybe feed;           ///< [m]
  Maybe depth;          ///< [m]
  Maybe length;         ///< of the pass [m]
  Edge edge;
  std::optional<Engagement> engagement;  ///< with a nose, a feed and a depth
  std::optional<Cutter> cutter;  ///< in milling, where all the above is of one tooth at its thickest chip

  /// From the feed's direction to the edge whose normal the chip follows.
  [[nodiscard]] double flow_angle() const {
    return engagement ? engagement->flow_angle : edge.approach_angle;
  }

  /// Whether the cut's section comes from a feed or a depth.
  [[nodiscard]] bool has_section() const { return feed || depth; }
  [[nodiscard]] Maybe feed_rate() const {
    return cutter ? cutter->feed_rate() : spindle_speed * feed;
  }  ///< [m/s]
};

/// Throws SetupError if the depth does not fit the diameter.
[[nodiscard]] Turning turning_of(const CutSetup& setup, Notes& notes);

/// The cut as it is given, or as the turning implies it.
[[nodiscard]] CutInPart orthogonal_cut(const CutSetup& setup, const Turning& turning, Notes& notes);

}  // namespace chipheat
