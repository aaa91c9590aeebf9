#pragma once

#include <Eigen/Core>
#include <functional>
#include <initializer_list>
#include <optional>

#include "solver/numerics/newton.hpp"
#include "solver/time/front_limiter.hpp"

namespace chipheat {

/// Follows a domain in time by Alexander's (1977) two-stage diagonally implicit Runge-Kutta method.
///
///     H1 = H + g dt f(T1)
///     H2 = H + (1 - g) dt f(T1) + g dt f(T2),    g = 1 - 1 / sqrt(2)
///
/// H is the heat that a node holds, f the net heat flow into it, and H2 the result of the step dt. It is of
/// second order and L-stable, both stages share one Jacobian, and energy is conserved to the tolerance of the
/// nonlinear solves.
///
/// No node falls below its coldest surroundings. A `FrontLimiter` follows the field from step to step. A
/// stage that undershoots all the same is solved again with a wider one, and in the end by the monotone
/// scheme and backward Euler, which cannot.
class TimeStepper {
 public:
  /// Gives the domain the shape that it has at a time [s], and carries fields over from the shape that it
  /// had. The numbers of its lines stay.
  using Motion = std::function<void(double time, std::initializer_list<Eigen::VectorXd*> fields)>;

  /// The domain must outlive the stepper, which sets its limiters. `options` are each stage's.
  TimeStepper(Domain& domain, const NewtonOptions& options, Motion motion = {});

  void start(Eigen::VectorXd rise);

  /// From one time to another [s], in equal steps. False if a solve does not converge.
  [[nodiscard]] bool advance(double from, double to, int steps);

  [[nodiscard]] const Eigen::VectorXd& rise() const { return rise_; }

  /// Evaluated at `rise()`, after a step.
  [[nodiscard]] const HeatEquation& equation() const { return *equation_; }

  /// Over all steps so far: the heat set free, and the heat neither lost nor held [J/m].
  [[nodiscard]] double generated() const { return generated_; }
  [[nodiscard]] double unaccounted() const { return unaccounted_; }

 private:
  enum class Outcome { failed, solved, undershoots };

  [[nodiscard]] bool take_step(double from, double step);
  [[nodiscard]] Outcome solve_stage(const Eigen::VectorXd& held, double span, Eigen::VectorXd& rise);
  [[nodiscard]] Outcome solve_limited(const Eigen::VectorXd& held, double span, Eigen::VectorXd& rise,
                                      int widenings);
  void assemble();

  Domain& domain_;
  NewtonOptions options_;
  Motion motion_;
  FrontLimiter limiter_;
  std::optional<HeatEquation> equation_;
  Newton newton_;
  Eigen::VectorXd rise_;
  Eigen::VectorXd slope_;  // of the rises over the last step, or empty before the first
  double generated_ = 0;
  double unaccounted_ = 0;
};

}  // namespace chipheat
