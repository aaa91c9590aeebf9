#include "solver/time/grid_in_time.hpp"

#include <numeric>

#include "solver/cut/cooling.hpp"
#include "solver/cut/readings.hpp"
#include "solver/cut/thinner_chip.hpp"
#include "solver/cut/transfer.hpp"

namespace chipheat {
namespace {

GridInTime::Shape shape_of(const HeatProblem& problem, const GridLines& lines) {
  // The stepper has a limiter of its own, so the grid's never sets in.
  return {problem, make_grid(problem, Geometry(problem), lines, HUGE_VAL)};
}

NewtonOptions with_power(NewtonOptions options, const CutGrid& grid, double share = 1) {
  options.power = share * std::reduce(grid.domain.source.begin(), grid.domain.source.end());
  return options;
}

// The idle tool's heat balance is held to this share of the engaged one's tolerance: a long pause must not
// add up more imbalance than a short engagement allows.
constexpr double idle_power_share = 1e-2;

}  // namespace

GridInTime::GridInTime(const HeatProblem& problem, const ChipInTime& chip, GridLines lines,
                       const NewtonOptions& stages)
    : problem_(problem),
      chip_(chip),
      lines_(std::move(lines)),
      shape_(shape_of(problem, lines_)),
      tool_(idle_tool(problem, shape_.grid)),
      engaged_(shape_.grid.domain, with_power(stages, shape_.grid),
               chip ? [this](double time, auto fields) { move_to(shape_at(time), fields); }
                    : TimeStepper::Motion()),
      idle_(tool_, with_power(stages, shape_.grid, idle_power_share)) {
  idle_.start(Eigen::VectorXd::Zero(tool_.node_count()));
}

GridInTime::Shape GridInTime::shape_at(double time) const {
  if (!chip_) return shape_;
  HeatProblem thinner = chip_(time);
  const GridLines lines = lines_for_thinner_chip(problem_, lines_, thinner);
  return shape_of(thinner, lines);
}

void GridInTime::move_to(Shape shape, std::initializer_list<Eigen::VectorXd*> fields) {
  for (Eigen::VectorXd* field : fields) *field = transfer(shape_.grid, *field, shape.grid);
  shape_ = std::move(shape);
}

void GridInTime::enter() {
  tool_at_entry_ = tool_rise();
  Eigen::VectorXd whole = rise();
  if (chip_) {
    Shape first = shape_at(0);
    transfer_block(CutGrid::tool, shape_.grid, rise(), first.grid, whole);
    shape_ = std::move(first);
  }
  engaged_.start(std::move(whole));
  is_engaged_ = true;
}

void GridInTime::leave() {
  Eigen::VectorXd whole = engaged_.rise();
  if (chip_) {
    Shape thickest = shape_of(problem_, lines_);
    transfer_block(CutGrid::tool, shape_.grid, engaged_.rise(), thickest.grid, whole);
    shape_ = std::move(thickest);
  }
  idle_.start(whole(shape_.grid.block(CutGrid::tool).nodes));
  is_engaged_ = false;
}

bool GridInTime::advance(double from, double to, int steps) {
  return (is_engaged_ ? engaged_ : idle_).advance(from, to, steps);
}

Eigen::VectorXd GridInTime::rise() const {
  if (is_engaged_) return engaged_.rise();
  Eigen::VectorXd whole = Eigen::VectorXd::Zero(shape_.grid.domain.node_count());
  whole(shape_.grid.block(CutGrid::tool).nodes) = tool_rise();
  return whole;
}

HeatFlows GridInTime::flows() const {
  return heat_flows(shape_.problem, shape_.grid, engaged_.equation(), engaged_.rise());
}

void GridInTime::set_tool_rise(const Eigen::VectorXd& rise) {
  // It is a guess of where a cycle starts, and no guess need be colder than all around it.
  idle_.start(rise.cwiseMax(tool_.coldest_surroundings()));
}

void GridInTime::take_tool_of(const GridInTime& other) {
  Eigen::VectorXd whole = rise();
  transfer_block(CutGrid::tool, other.shape_.grid, other.rise(), shape_.grid, whole);
  set_tool_rise(whole(shape_.grid.block(CutGrid::tool).nodes));
}

Eigen::VectorXd GridInTime::warming(Schedule::Cycle cycle, double time) {
  if (!jump_) jump_.emplace(problem_, shape_.grid, idle_tool(problem_, shape_.grid), cycle);
  return jump_->change(tool_at_entry_, tool_rise(), time);
}

double GridInTime::imbalance() const {
  return std::abs(engaged_.unaccounted() + idle_.unaccounted()) / engaged_.generated();
}

}  // namespace chipheat
