#pragma once

#include <Eigen/Core>

#include "solver/solution.hpp"
#include "solver/time/cycle_jump.hpp"
#include "solver/time/time_stepper.hpp"

namespace chipheat {

/// A cut in time on one grid. Its tool, cold at first, engages and idles.
class GridInTime {
 public:
  /// With `chip`, the grid follows a changing chip, of which `problem` is the thickest. Both must outlive it.
  /// `stages` need no power.
  GridInTime(const HeatProblem& problem, const ChipInTime& chip, GridLines lines,
             const NewtonOptions& stages);
  GridInTime(const GridInTime&) = delete;
  GridInTime& operator=(const GridInTime&) = delete;

  /// Brings in work and chip at ambient.
  void enter();

  /// Takes them away, and leaves the tool alone.
  void leave();

  /// The times count from the last entry or exit [s]. False if the stepping fails.
  [[nodiscard]] bool advance(double from, double to, int steps);

  /// The problem and its grid at a time since the entry [s].
  struct Shape {
    HeatProblem problem;
    CutGrid grid;
  };
  [[nodiscard]] Shape shape_at(double time) const;

  /// As they are now. An idle tool has those of the thickest chip, with work and chip at ambient.
  [[nodiscard]] const Shape& shape() const { return shape_; }
  [[nodiscard]] Eigen::VectorXd rise() const;

  /// After a step in the cut.
  [[nodiscard]] HeatFlows flows() const;

  /// The idle tool's rises, which are all that one cycle hands to the next.
  [[nodiscard]] const Eigen::VectorXd& tool_rise() const { return idle_.rise(); }
  void set_tool_rise(const Eigen::VectorXd& rise);

  /// Starts from the idle tool of another grid.
  void take_tool_of(const GridInTime& other);

  /// How they will change within `time` [s], by the gain since the last entry, which was one cycle ago.
  [[nodiscard]] Eigen::VectorXd warming(Schedule::Cycle cycle, double time);

  /// The heat unaccounted for in all the steps so far, as a fraction of that generated.
  [[nodiscard]] double imbalance() const;

 private:
  [[nodiscard]] Eigen::VectorXd entry_on(const CutGrid& grid) const;
  [[nodiscard]] Eigen::VectorXd lost_in_moving_to(const CutGrid& grid) const;
  void move_to(Shape shape, std::initializer_list<Eigen::VectorXd*> fields);

  const HeatProblem& problem_;
  const ChipInTime& chip_;
  GridLines lines_;
  Shape thickest_, shape_;
  Domain tool_;
  TimeStepper engaged_, idle_;
  std::optional<CycleJump> jump_;
  Eigen::VectorXd at_entry_;             // on the thickest chip's grid
  std::vector<double> engaged_limiter_;  // of the tool's cells, at the last exit
  bool is_engaged_ = false;
};

}  // namespace chipheat
