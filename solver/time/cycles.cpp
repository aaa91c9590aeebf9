#include "solver/time/cycles.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace chipheat {
namespace {

constexpr double forever = std::numeric_limits<double>::infinity();

// After each computed cycle, this share of the cycles so far is skipped. The warming slows as it goes on, so
// the jumps may grow with it, and the work grows only as the logarithm of the number of cycles. The cycle
// that repeats does not depend on the jumps, so on the way to it they may be bold.
constexpr double skipped_within_duration = 0.25, skipped_until_repeating = 1;
// What a jump leaves off, as a share of how far it and its cycle moved the interface.
constexpr double error_of_jump = 0.25;
// Keeps the count within an int.
constexpr double most_cycles = 1e9;
// A longer jump has so many of its cycles in the history, evenly spread.
constexpr double most_interpolated = 2500;

// Times within this share of a period are the same time, reached by different sums.
constexpr double period_rounding = 1e-6;

/// The ends of a cycle's engagement and of its pause.
struct Extremes {
  Moment hottest, coolest;
};

Moment between(const Moment& before, const Moment& after, double share) {
  Moment moment{.engaged = before.engaged, .computed = false};
  for (const auto member :
       {&Moment::time, &Moment::interface_mean, &Moment::interface_peak, &Moment::substrate_peak})
    moment.*member = std::lerp(before.*member, after.*member, share);
  return moment;
}

std::vector<Moment> skipped_between(const Extremes& before, const Extremes& after, double skipped) {
  std::vector<Moment> moments;
  const int listed = static_cast<int>(std::min(skipped, most_interpolated));
  for (int n = 1; n <= listed; ++n) {
    const double share = std::ceil(n * skipped / listed) / (skipped + 1);
    moments.push_back(between(before.hottest, after.hottest, share));
    moments.push_back(between(before.coolest, after.coolest, share));
  }
  return moments;
}

/// The most that any part of the tool has yet to warm [K].
double still_to_come(GridInTime& grid, Schedule::Cycle cycle) {
  return grid.warming(cycle, forever).lpNorm<Eigen::Infinity>();
}

/// Anderson's mixing of the starts of one grid's cycles. Its plain step is a cycle, and then all the warming
/// still to come.
class CycleMixer {
 public:
  CycleMixer(GridInTime& grid, Schedule::Cycle cycle)
      : grid_(grid), cycle_(cycle), start_(grid.tool_rise()), anderson_(start_.size(), 4) {}

  /// After a cycle, sets the start of the next. Returns how far off the last one's was at the contact [K], or
  /// a quarter of how far anywhere, if that is more.
  double mix() {
    const Eigen::VectorXd step = grid_.tool_rise() + grid_.warming(cycle_, forever) - start_;
    anderson_.advance(start_, step);
    grid_.set_tool_rise(start_);
    start_ = grid_.tool_rise();
    const CutGrid& grid = grid_.shape().grid;
    const auto at_contact = Eigen::seqN(0, grid.contact_cells + 1, grid.block(CutGrid::tool).rows());
    return std::max(step(at_contact).lpNorm<Eigen::Infinity>(), step.lpNorm<Eigen::Infinity>() / 4);
  }

 private:
  GridInTime& grid_;
  Schedule::Cycle cycle_;
  Eigen::VectorXd start_;
  Anderson anderson_;
};

void jump(CutInTime& cut, Schedule::Cycle cycle, double time) {
  for (GridInTime* grid : cut.grids()) grid->set_tool_rise(grid->tool_rise() + grid->warming(cycle, time));
}

/// One cycle, or as much of it as fits into the time that is `left` [s].
std::optional<Extremes> run_cycle(CutInTime& cut, Schedule::Cycle cycle, double left) {
  const std::vector<Moment>& history = cut.record().history;
  if (!cut.engage(std::min(cycle.engaged, left))) return std::nullopt;
  const Moment hottest = history.back();
  const double pause = std::min(cycle.idle, left - cycle.engaged);
  const bool is_over = left - cycle.engaged <= period_rounding * cycle.period();
  if (!is_over && !cut.idle(pause)) return std::nullopt;
  return Extremes{hottest, history.back()};
}

/// After so many `cycles`. Every frame, and the last whole cycle of a duration, is really computed.
double cycles_to_skip(const CutInTime& cut, const Schedule& schedule, double cycles) {
  if (!schedule.duration) return skipped_until_repeating * cycles;
  const double period = schedule.cycle->period();
  const double room = (std::min(cut.next_frame_time(), *schedule.duration - period) - cut.time()) / period;
  return std::max(std::floor(std::min(skipped_within_duration * cycles, room - period_rounding)), 0.0);
}

}  // namespace

std::optional<double> warm_up(CutInTime& cut, const Schedule& schedule, const CycleLimits& limits) {
  const Schedule::Cycle cycle = *schedule.cycle;
  const double period = cycle.period(), slack = period_rounding * period;
  Transient& record = cut.record();
  std::vector<Moment>& history = record.history;

  double cycles = 0, skipped = 0, error = 0;
  Extremes before;
  while (cycles < most_cycles) {
    const bool is_last = record.repeats && !schedule.duration;
    if (is_last) cut.plan_frames(cut.time(), period, limits.frames);
    const double left = schedule.duration.value_or(forever) - cut.time();
    const std::ptrdiff_t first_moment = std::ssize(history);
    const std::optional<Extremes> now = run_cycle(cut, cycle, left);
    if (!now) return std::nullopt;
    if (cycles == 0 && cut.relative_error() > limits.error) return 0;
    if (left >= period - slack) {
      record.cycles = static_cast<int>(++cycles);
      record.swing = cut.swing();
    }
    if (skipped > 0) {
      const std::vector<Moment> moments = skipped_between(before, *now, skipped);
      history.insert(history.begin() + first_moment, moments.begin(), moments.end());
      error = error_of_jump * std::abs(now->hottest.interface_mean - before.hottest.interface_mean);
    }
    if (is_last || left <= period + slack) return error;

    record.repeats = record.repeats || still_to_come(*cut.grids().back(), cycle) <= limits.warming;
    const bool one_to_go = record.repeats && !schedule.duration;
    skipped = one_to_go ? 0 : cycles_to_skip(cut, schedule, cycles);
    if (one_to_go) jump(cut, cycle, forever);
    if (skipped > 0) jump(cut, cycle, skipped * period);
    cut.pass(skipped * period);
    cycles += skipped;
    before = *now;
  }
  return std::nullopt;
}

std::optional<double> settle(CutInTime& cut, Schedule::Cycle cycle, const CycleLimits& limits) {
  constexpr int most_rounds = 40;
  const auto [coarse, fine] = cut.grids();
  CycleMixer of_coarse(*coarse, cycle);
  for (int round = 0; round < most_rounds; ++round) {
    if (!cut.run_coarse_cycle(cycle)) return std::nullopt;
    if (of_coarse.mix() <= 2 * limits.warming) break;
  }

  fine->take_tool_of(*coarse);
  CycleMixer of_fine(*fine, cycle);
  for (int round = 0; round < most_rounds; ++round) {
    cut.forget();
    // Most frames show the cut, however short it is.
    cut.plan_frames(0, cycle.engaged, limits.frames - limits.frames / 3);
    cut.plan_frames(cycle.engaged, cycle.idle, limits.frames / 3);
    if (!cut.engage(cycle.engaged)) return std::nullopt;
    if (cut.relative_error() > limits.error) return 0;
    if (!cut.idle(cycle.idle)) return std::nullopt;
    const double off = std::max(of_coarse.mix(), of_fine.mix());
    if (off > limits.warming) continue;
    cut.record().swing = cut.swing();
    cut.record().repeats = true;
    // The chip takes up most of what the tool's start is off by.
    return off / 2;
  }
  return std::nullopt;
}

}  // namespace chipheat
