#include "solver/numerics/newton.hpp"

#include <cmath>
#include <limits>
#include <utility>

#include "solver/numerics/plan_cache.hpp"
#include "solver/parallel.hpp"

namespace chipheat {
namespace {

// These three decide how fast a solve converges, and not what it converges to.

// The number of past steps that are mixed. Each takes two vectors of memory, and a large grid starts close to
// its answer.
int anderson_depth(Eigen::Index nodes) { return worth_threads(nodes) ? 1 : 3; }

// A factorisation costs about as much as six steps. It is renewed once it has had a few, and they shrink
// slowly: a step is still more than `slow_shrinking` of the one before.
constexpr int steps_before_renewal = 5;
constexpr double slow_shrinking = 0.7;

struct Largest {
  double step = 0;
  double rise = 0;

  void operator+=(const Largest& other) { *this = {std::max(step, other.step), std::max(rise, other.rise)}; }
};

/// Turns the correction into a step, and returns its size as a fraction of the largest rise.
double reverse_and_measure(Eigen::VectorXd& correction, const Eigen::VectorXd& rise, double least_rise) {
  const Largest largest = sum_over_pieces(rise.size(), Largest{}, [&](auto begin, auto size) {
    auto step = correction.segment(begin, size);
    step = -step;
    return Largest{step.cwiseAbs().maxCoeff(), (rise.segment(begin, size) + step).cwiseAbs().maxCoeff()};
  });
  return largest.step == 0 ? 0 : largest.step / std::max(largest.rise, least_rise);
}

}  // namespace

Newton::Newton(Eigen::Index nodes) : anderson_(nodes, anderson_depth(nodes)) {}

void Newton::factorise(const HeatEquation& equation) {
  if (std::vector<int> pattern = equation.pattern(); pattern != pattern_) {
    lu_.reset();
    pattern_ = std::move(pattern);
    lu_.emplace(front_plan_for(equation, pattern_));
  }
  lu_->factorise(equation.jacobian());
  has_factors_ = true;
  anderson_.restart();
}

void Newton::divide_by_jacobian(Eigen::VectorXd& flows) { lu_->solve(std::span(flows.data(), flows.size())); }

NewtonSummary Newton::solve(HeatEquation& equation, Eigen::VectorXd& rise, const NewtonOptions& options) {
  NewtonSummary summary;
  bool stale = !has_factors_;
  int age = 0;
  double last_step = std::numeric_limits<double>::infinity();
  anderson_.restart();
  for (; summary.iterations < options.most_iterations; ++summary.iterations) {
    equation.evaluate(rise, step_);
    const double imbalance = sum_over_pieces(
        rise.size(), 0.0, [&](auto begin, auto size) { return step_.segment(begin, size).sum(); });
    summary.converged = last_step <= options.step_tolerance &&
                        std::abs(imbalance) <= options.balance_tolerance * options.power;
    if (summary.converged || !std::isfinite(imbalance)) break;

    if (stale) {
      factorise(equation);
      age = 0;
    }
    divide_by_jacobian(step_);
    const double step = reverse_and_measure(step_, rise, options.least_rise);
    anderson_.advance(rise, step_);
    stale =
        ++age >= steps_before_renewal && step > std::max(slow_shrinking * last_step, options.step_tolerance);
    last_step = step;
  }
  return summary;
}

}  // namespace chipheat
