#include "models/process/milling/cutter_forces.hpp"

#include <algorithm>
#include <cmath>

namespace chipheat {
namespace {

constexpr double whole_turn = 2 * pi;
/// The number of steps in the integral of a tooth's load over its arc. Its relative error is then 2e-5.
constexpr int steps_in_arc = 200;
/// The load is evaluated at about this many evenly spaced angles in a revolution, or more with many teeth.
constexpr int least_samples = 360;
/// The load is also evaluated this far before and after each jump [rad].
constexpr double beside_jump = 1e-7;

void add(CutterLoad& sum, double weight, const CutterLoad& load) {
  for (const auto part : {&CutterLoad::feed, &CutterLoad::cross, &CutterLoad::axial, &CutterLoad::torque})
    sum.*part += weight * load.*part;
}

/// The load on one tooth as a function of its angle, and the integral of that load over the angle.
class Tooth {
 public:
  Tooth(const Cutter& cutter, const std::vector<ChipSample>& samples)
      : cutter_(cutter),
        samples_(samples),
        step_((cutter.exit - cutter.entry) / steps_in_arc),
        integrals_(1) {
    for (int n = 0; n < steps_in_arc; ++n) {
      CutterLoad sum = integrals_.back();
      add(sum, step_, straight(cutter.entry + (n + 0.5) * step_));
      integrals_.push_back(sum);
    }
  }

  /// Returns the load on the tooth when its tip is at `angle` [rad], and its helical edge trails up to `lag`
  /// [rad] behind the tip.
  [[nodiscard]] CutterLoad at(double angle, double lag) const {
    if (std::abs(lag) < 100 * beside_jump)
      return straight(angle - whole_turn * std::floor(angle / whole_turn));
    CutterLoad load;
    add(load, 1 / lag, integral_to(angle));
    add(load, -1 / lag, integral_to(angle - lag));
    return load;
  }

  [[nodiscard]] CutterLoad integral_to(double angle) const {
    const double turns = std::floor(angle / whole_turn);
    const double steps =
        std::clamp<double>((angle - turns * whole_turn - cutter_.entry) / step_, 0, steps_in_arc);
    const int whole_steps = static_cast<int>(steps);
    const double rest = (steps - whole_steps) * step_;
    CutterLoad sum = integrals_[whole_steps];
    add(sum, rest, straight(cutter_.entry + whole_steps * step_ + rest / 2));
    add(sum, turns, integrals_.back());
    return sum;
  }

 private:
  // Returns the load on a tooth without a helix at `angle` [rad].
  [[nodiscard]] CutterLoad straight(double angle) const {
    if (angle < cutter_.entry || angle > cutter_.exit) return {};
    const auto [cutting, sides] = forces_at(samples_, cutter_.feed_share(angle));
    const double tangential = *cutting, radial = sides.feed.value_or(0);
    return {.feed = tangential * std::cos(angle) + radial * std::sin(angle),
            .cross = tangential * std::sin(angle) - radial * std::cos(angle),
            .axial = sides.passive.value_or(0),
            .torque = tangential * cutter_.effective_diameter / 2};
  }

  const Cutter& cutter_;
  const std::vector<ChipSample>& samples_;
  double step_;
  std::vector<CutterLoad> integrals_;  // The load's integral from the entry to the end of each step.
};

/// Returns the angles [rad] within one tooth pitch at which the load is evaluated. They are evenly spaced,
/// with extra ones through the arc of the cut, and on both sides of each angle at which an edge enters or
/// leaves the work.
std::vector<double> angles_in_pitch(const Cutter& cutter, double lag) {
  constexpr int in_arc = 20;
  const double pitch = whole_turn / cutter.teeth;
  const int even = std::max(least_samples / cutter.teeth, in_arc);
  std::vector<double> angles;
  angles.reserve(even + in_arc + 8);
  for (int n = 0; n < even; ++n) angles.push_back(pitch * (n + 0.5) / even);
  for (int n = 0; n < in_arc; ++n) angles.push_back(std::lerp(cutter.entry, cutter.exit, (n + 0.5) / in_arc));
  for (const double end : {cutter.entry, cutter.exit, cutter.entry + lag, cutter.exit + lag})
    angles.insert(angles.end(), {end - beside_jump, end + beside_jump});
  for (double& angle : angles) angle -= pitch * std::floor(angle / pitch);
  std::ranges::sort(angles);
  angles.erase(std::unique(angles.begin(), angles.end()), angles.end());
  return angles;
}

}  // namespace

CutterForces cutter_forces(const Cutter& cutter, double helix, const std::vector<ChipSample>& samples) {
  const Tooth tooth(cutter, samples);
  const double pitch = whole_turn / cutter.teeth;
  const double lag = 2 * cutter.axial_depth * std::tan(helix) / cutter.diameter;
  CutterForces forces;
  add(forces.mean, 1 / pitch, tooth.integral_to(whole_turn));
  for (const double angle : angles_in_pitch(cutter, lag)) {
    CutterLoad& load = forces.turn.emplace_back(CutterLoad{angle});
    for (int n = 0; n < cutter.teeth; ++n) add(load, 1, tooth.at(angle + n * pitch, lag));
  }
  const std::size_t in_pitch = forces.turn.size();
  for (std::size_t n = in_pitch; n < in_pitch * cutter.teeth; ++n) {
    CutterLoad load = forces.turn[n - in_pitch];
    load.angle += pitch;
    forces.turn.push_back(load);
  }
  return forces;
}

}  // namespace chipheat
