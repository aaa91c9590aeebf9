#include "solver/time/time_stepper.hpp"
#include "tests/verification/exact_problems.hpp"

namespace chipheat {
namespace {

/// Deep enough to count as endless for a unit of time, and fine enough that the error is that of the time
/// steps.
Block& add_half_space(Domain& domain, double direction, const Thermal& material,
                      std::span<const Node> surface = {}) {
  Block& block = domain.add_block(line_of({20 * direction, 0}, 3500, 6), line_of({0, 1}, 1), {}, surface);
  block.patches = {block.whole(static_cast<int>(domain.materials.size()))};
  domain.materials.emplace_back(material, 0);
  return block;
}

/// The rise of node 0 after a unit of time, in steps that end at the `power` of evenly spread times.
double heat_up(Domain& domain, int steps, double power = 1) {
  TimeStepper stepper(domain, {.power = 1});
  stepper.start(Eigen::VectorXd::Zero(domain.node_count()));
  const auto time = [&](double step) { return std::pow(step / steps, power); };
  for (int step = 0; step < steps; ++step) EXPECT_TRUE(stepper.advance(time(step), time(step + 1), 1));
  EXPECT_LT(std::abs(stepper.unaccounted()), 1e-6 * stepper.generated());
  return stepper.rise()[0];
}

// A unit flux warms the surface of a half-space by 2 sqrt(t / pi) over its effusivity.
constexpr double surface_rise = 2 * std::numbers::inv_sqrtpi;

TEST(HalfSpace, ErrorFallsAtSecondOrderInTime) {
  Domain domain;
  add_half_space(domain, 1, {1, 1, 1});
  domain.source[0] = domain.source[1] = 0.5;
  const auto error = [&](int steps) { return std::abs(heat_up(domain, steps) - surface_rise); };
  EXPECT_NEAR(std::log2(error(16) / error(32)), 2.0, 0.1);
  EXPECT_LT(error(32), 1e-4);
}

TEST(HalfSpace, TwoInContactShareAFluxByTheirEffusivities) {
  Domain domain;
  add_half_space(domain, -1, {1, 1, 1});
  const std::vector<Node> surface{0, 1};
  add_half_space(domain, 1, {2, 4.5, 1}, surface);
  domain.source[0] = domain.source[1] = 0.5;
  EXPECT_NEAR(heat_up(domain, 10, 2), surface_rise / (1 + 3), 1e-3);
}

}  // namespace
}  // namespace chipheat
