#pragma once

#include <array>
#include <deque>

#include "solver/cut/grid_error.hpp"
#include "solver/time/grid_in_time.hpp"
#include "solver/time/time_lines.hpp"
#include "solver/transient.hpp"

namespace chipheat {

/// Follows a cut on a grid, and beside it on the grid of every other line with steps twice as long. Both
/// errors are of second order, so Richardson's rule takes them off together, and what it took off bounds what
/// is left. The extrapolated states go into a record.
class CutInTime {
 public:
  /// All that is passed by reference must outlive the cut.
  CutInTime(const HeatProblem& problem, const ChipInTime& chip, const GridLines& lines, double refine);

  /// Cuts, or lets the tool cool alone, for so long [s]. False if the stepping fails.
  [[nodiscard]] bool engage(double length);
  [[nodiscard]] bool idle(double length);

  /// A whole cycle on the coarse grid alone, of which nothing is recorded.
  [[nodiscard]] bool run_coarse_cycle(Schedule::Cycle cycle);

  /// The coarse grid and the fine one.
  [[nodiscard]] std::array<GridInTime*, 2> grids() { return {&coarse_, &fine_}; }

  /// Starts the record again, at the time zero.
  void forget();

  [[nodiscard]] double time() const { return time_; }
  void pass(double span) { time_ += span; }

  /// Plans `count` frames, evenly over `span` [s] from `start`, and after those planned before.
  void plan_frames(double start, double span, int count);
  [[nodiscard]] double next_frame_time() const;

  /// The range of the rake face's mean over the contact since the last engagement began [K].
  [[nodiscard]] double swing() const { return hottest_rake_ - coolest_rake_; }

  /// With the history, the frames and the last engagement's phases.
  [[nodiscard]] Transient& record() { return record_; }

  /// Fills in the record's solution: at the last engagement's end, or at its hottest if the chip changes.
  void report(bool keep_field);

  /// The largest of the errors there, each as a fraction of its own reading's rise.
  [[nodiscard]] double relative_error() const;

 private:
  /// Both grids at the end of a step in the cut.
  struct Reported {
    double time = 0;  // since the entry
    Eigen::VectorXd rise;
    MonitorLines fine, coarse;
    HeatFlows flows;
  };

  [[nodiscard]] Stretch in_cut() const { return chip_ ? Stretch::changing_chip : Stretch::constant_chip; }
  [[nodiscard]] GridError error() const;
  [[nodiscard]] bool march(Stretch stretch, double length);
  [[nodiscard]] Eigen::VectorXd extrapolated() const;
  /// Adds a moment to the history, and returns its readings.
  Readings observe(const Eigen::VectorXd& rise, bool engaged);
  void keep_for_report(double since_entry, const Eigen::VectorXd& rise);
  void keep_frame(double time, double since_start, const Eigen::VectorXd& rise, bool engaged);

  const HeatProblem& problem_;
  const ChipInTime& chip_;
  double refine_;
  GridInTime coarse_, fine_;
  Transient record_;
  Reported reported_;
  std::deque<double> frame_times_;
  double time_ = 0;
  double coolest_rake_ = 0;
  double hottest_rake_ = 0;
};

}  // namespace chipheat
