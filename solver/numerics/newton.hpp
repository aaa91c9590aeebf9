#pragma once

#include <Eigen/Core>
#include <optional>

#include "solver/linear/multifrontal.hpp"
#include "solver/numerics/anderson.hpp"
#include "solver/numerics/heat_equation.hpp"

namespace chipheat {

/// A solve has converged once both tolerances hold. The default step is under a hundredth of the default grid
/// tolerance, and the default balance is a fifth of the energy imbalance of 1e-6 that a result may have.
struct NewtonOptions {
  double step_tolerance = 3e-5;     ///< of the last step, as a fraction of the largest rise
  double balance_tolerance = 2e-7;  ///< of the summed residual, as a fraction of `power`
  double power = 0;                 ///< the scale of the heat flows [W/m]
  double least_rise = 0;     ///< stands in for a smaller largest rise, as of a body that has cooled off [K]
  int most_iterations = 80;  ///< ends a solve that diverges
};

struct NewtonSummary {
  bool converged = false;
  int iterations = 0;
};

/// Newton's method that keeps a factorised Jacobian for as long as it serves, also from one solve to the
/// next. Anderson's acceleration makes up for its age. With R the residual of the heat balance and J its
/// Jacobian at some earlier iterate, the plain step is
///
///     T <- T - J^-1 R(T)
class Newton {
 public:
  explicit Newton(Eigen::Index nodes);

  /// Improves `rise`, and leaves the equation evaluated there. The factors at hand may be those of another
  /// equation on the same nodes.
  [[nodiscard]] NewtonSummary solve(HeatEquation& equation, Eigen::VectorXd& rise,
                                    const NewtonOptions& options);

  /// Takes the Jacobian of the equation as it was last evaluated.
  void factorise(const HeatEquation& equation);

  /// The next solve starts with a Jacobian of its own.
  void forget_factors() { has_factors_ = false; }

  /// Replaces heat flows by the changes of the rises that would cause them, after the factorised Jacobian.
  void divide_by_jacobian(Eigen::VectorXd& flows);

 private:
  std::optional<MultifrontalLu> lu_;
  std::vector<int> pattern_;  // for which lu_ is laid out
  bool has_factors_ = false;
  Anderson anderson_;
  Eigen::VectorXd step_;
};

}  // namespace chipheat
