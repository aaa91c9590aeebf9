#pragma once

#include <functional>

#include "models/process/engagement.hpp"
#include "models/section/section.hpp"

/// Every process moves an edge through the work with some feed and depth. This file reduces such a pass to an
/// orthogonal cut (Boothroyd and Knight, Fundamentals of Machining and Machine Tools):
///
///     t1 = f sin(k)        w = d / sin(k)
///
/// t1 is the uncut thickness, w the width, f the feed, d the depth of cut and k the approach angle. With a
/// nose, t1 is the greatest uncut thickness along the edge (engagement.hpp), and w = f d / t1.
namespace chipheat {

/// How an edge moves through the work. A quantity that the case does not determine is empty.
struct Pass {
  Maybe speed;  ///< The cutting speed [m/s].
  /// The feed per revolution or per tooth, and the depth of cut [m]. If the chip changes in a cycle, as in
  /// milling, the feed is that at the thickest chip.
  Maybe feed, depth;
  Maybe spindle_speed;         ///< The speed of the spindle [revolutions/s].
  Maybe feed_rate;             ///< The speed of the feed motion [m/s].
  std::optional<Cycle> cycle;  ///< Set if the edge enters and leaves the work in every turn.

  /// Whether the tool's corner cuts, as it does if the pass has both a feed and a depth.
  [[nodiscard]] bool cuts_at_corner() const { return feed && depth; }
};

/// The layer that an edge takes off in a pass.
struct UncutChip {
  /// The orthogonal cut at the layer's thickest point, which is also the hottest.
  CutInPart section;
  /// The layer divided into short pieces along the edge, if the edge has a nose.
  std::optional<Engagement> nose;
  /// The direction of chip flow [rad], as the approach angle of a straight edge whose normal points that way.
  double flow_angle = 0;
};

/// A part of a pass whose cutting speed changes.
struct Leg {
  double speed = 0;  ///< The cutting speed that stands for this part [m/s].
  double share = 0;  ///< This part's share of the time of the pass.
};

/// The range of an input, such as the feed, that the tool can take [SI].
struct Capacity {
  Member input;
  double lowest = 0, highest = 0;
};

/// The geometry and the motion of a cut, which a process works out before any mechanics.
struct Plan {
  Edge edge;
  Pass pass;
  UncutChip chip;
  /// Returns the feed at a time [s] since the edge entered the work, as a share of `pass.feed`. The function
  /// is set only if the chip changes in a cycle.
  std::function<double(double time)> feed_share_at;
  double least_feed_share = 1;  ///< The smallest value of `feed_share_at`.

  Maybe finished_diameter;                         ///< The diameter of a turned part after the pass [m].
  Maybe length;                                    ///< The distance that the feed covers in the pass [m].
  Maybe time;                                      ///< The time that the pass takes [s].
  Member length_input = &Conditions::pass_length;  ///< The input that gives `length`.
  Maybe finish;  ///< The ideal height of the feed marks, from peak to valley [m].
  /// The parts of a pass whose cutting speed falls, as in facing. A pass at one speed has none.
  std::vector<Leg> legs;
  /// In a pass whose speed the machine limits: the spindle speed that the case asks for at its start
  /// [revolutions/s].
  Maybe asked_spindle_speed;
  std::vector<Capacity> capacity;  ///< The feeds and the depths to which a search keeps.

  /// The value [SI] of each of the process's inputs in this cut, whether the case gives it or it follows from
  /// other inputs, as the spindle speed follows from the cutting speed and the diameter.
  std::vector<std::pair<Member, Maybe>> values;
  /// The name of what holds the edge, such as "Cutter". It is empty if there is nothing to describe.
  std::string_view tooling_label;
  Message tooling;  ///< One line that describes what holds the edge.
  Notes notes;

  /// Returns the entry of `values` for an input, or an empty value if there is none.
  [[nodiscard]] Maybe value_of(Member input) const;

  /// Returns the tool life [s] of a pass that is repeated until the tool is worn out. `life_at` gives the
  /// life at one constant cutting speed [m/s]. Each leg uses up its time's share of the life at its speed.
  [[nodiscard]] double life_over_pass(const std::function<double(double speed)>& life_at) const;
};

/// The layer that `edge` takes off in `pass`. A thickness or a width that the case gives is taken as it is.
/// Throws SetupError if the effective rake is out of range.
[[nodiscard]] UncutChip uncut_chip(const CutSetup& setup, const Edge& edge, const Pass& pass);

/// Completes a cut's geometry once `plan` holds the edge and its motion: works out the uncut chip, and warns
/// of an unlikely shape. `source` tells the user where an implied speed, thickness or width came from.
void plan_chip(Plan& plan, const CutSetup& setup, std::string_view source);

/// Warns of a feed or an uncut thickness so unusual for a single-point tool that its unit is probably wrong.
void warn_of_thickness(Plan& plan);

/// The two forces on an edge that are normal to the cutting speed [N].
struct SideForces {
  Maybe feed;     ///< The feed force, which opposes the feed [N].
  Maybe passive;  ///< The passive force, which pushes the tool off the work along the depth of cut [N].
};

/// Resolves an orthogonal cut's thrust, which acts along the chip's flow, into the directions of the feed and
/// the depth. An inclination i adds -tan i (cutting force - friction force) across the flow, since by
/// Stabler's rule the chip slides sideways at the angle i. Both forces are empty if the mechanics are
/// incomplete.
[[nodiscard]] SideForces side_forces(const Edge& edge, double flow_angle, const Section& section);

/// The error for a given input that the cut's process cannot use.
[[nodiscard]] SetupError does_not_go_with_process(Member input, const CutSetup& setup, Message remedy);

}  // namespace chipheat
