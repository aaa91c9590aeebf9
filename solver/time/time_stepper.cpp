#include "solver/time/time_stepper.hpp"

#include <numbers>

namespace chipheat {
namespace {

// g. Each stage is a backward Euler step over this share of the whole.
constexpr double stage_share = 1 - 1 / std::numbers::sqrt2;

// A second stage soon gives way to backward Euler. That in the end has the limiter over a thousand cells.
constexpr int few_widenings = 2, most_widenings = 11;

}  // namespace

TimeStepper::TimeStepper(Domain& domain, const NewtonOptions& options, Motion motion)
    : domain_(domain), options_(options), motion_(std::move(motion)), newton_(domain.node_count()) {}

void TimeStepper::start(Eigen::VectorXd rise) {
  rise_ = std::move(rise);
  slope_.resize(0);
  limiter_ = {};
}

void TimeStepper::assemble() {
  limiter_.apply(domain_);
  equation_.emplace(domain_);
}

/// `held` is the heat from which the stage starts, and `rise` a first guess of its end.
TimeStepper::Outcome TimeStepper::solve_stage(const Eigen::VectorXd& held, double span,
                                              Eigen::VectorXd& rise) {
  equation_->storage_rate = 1 / span;
  equation_->supply = Eigen::VectorXd::Map(domain_.source.data(), rise.size()) + held / span;
  if (!newton_.solve(*equation_, rise, options_).converged) return Outcome::failed;
  return rise.minCoeff() < domain_.coldest_surroundings() - allowed_undershoot ? Outcome::undershoots
                                                                               : Outcome::solved;
}

/// Each widening reaches further around the nodes that undershoot.
TimeStepper::Outcome TimeStepper::solve_limited(const Eigen::VectorXd& held, double span,
                                                Eigen::VectorXd& rise, int widenings) {
  Outcome outcome = solve_stage(held, span, rise);
  for (int widening = 0; outcome == Outcome::undershoots && widening < widenings; ++widening) {
    limiter_.widen(domain_, rise, widening * widening * widening);
    assemble();
    newton_.forget_factors();
    outcome = solve_stage(held, span, rise);
  }
  return outcome;
}

bool TimeStepper::take_step(double from, double step) {
  const double span = stage_share * step;
  const auto move_to = [&](double time, std::initializer_list<Eigen::VectorXd*> fields) {
    if (!motion_) return;
    motion_(time, fields);
    assemble();
  };
  // A stage's imbalance, which counts for the time `weight`.
  const auto account = [&](const Eigen::VectorXd& held, const Eigen::VectorXd& rise, double weight) {
    const double source = Eigen::VectorXd::Map(domain_.source.data(), rise.size()).sum();
    const double storing = equation_->storage_rate * (equation_->stored_heat() - held).sum();
    generated_ += weight * source;
    unaccounted_ += weight * (source - equation_->total_loss(rise) - storing);
  };

  const bool is_first = slope_.size() == 0;
  move_to(from + span, {&rise_});
  Eigen::VectorXd held = equation_->heat_at(rise_);
  Eigen::VectorXd first = is_first ? rise_ : rise_ + span * slope_;
  if (solve_limited(held, span, first, most_widenings) == Outcome::failed) return false;
  account(held, first, step - span);

  move_to(from + step, {&rise_, &first});
  if (motion_) held = equation_->heat_at(rise_);
  const Eigen::VectorXd after_first = equation_->heat_at(first);
  held += (1 - stage_share) / stage_share * (after_first - held);
  Eigen::VectorXd second = is_first ? first : rise_ + (first - rise_) / stage_share;
  const Outcome outcome = solve_limited(held, span, second, few_widenings);
  if (outcome == Outcome::failed) return false;
  if (outcome == Outcome::undershoots) {
    // The second stage carries on the first one's trend, which can cool a node by more than it has.
    newton_.forget_factors();
    if (solve_limited(after_first, step - span, second, most_widenings) == Outcome::failed) return false;
    newton_.forget_factors();
    held = after_first;
  }
  account(held, second, span);
  slope_ = (second - first) / (step - span);
  rise_ = std::move(second);
  return true;
}

bool TimeStepper::advance(double from, double to, int steps) {
  limiter_.follow(domain_, rise_);
  if (!motion_) assemble();
  newton_.forget_factors();
  const double step = (to - from) / steps;
  for (int taken = 0; taken < steps; ++taken) {
    if (!take_step(from + taken * step, step)) return false;
  }
  return true;
}

}  // namespace chipheat
