#include "solver/transient.hpp"

#include <gtest/gtest.h>

#include "tests/solver/sample_cuts.hpp"

namespace chipheat {
namespace {

TEST(HeatUp, EndsAtTheSteadyAnswerAndConservesEnergy) {
  for (HeatProblem problem : {titanium_cut(), real_insert_cut()}) {
    problem.work = steel_with_peak();
    const Transient result = solve_transient(problem, {.duration = 200, .frames = 4});
    ASSERT_EQ(result.solution.stop, Stop::converged);
    const double rise = result.steady.interface_mean - problem.ambient;
    EXPECT_NEAR(result.solution.readings.interface_mean, result.steady.interface_mean, 0.001 * rise);
    EXPECT_NEAR(result.solution.readings.substrate_peak, result.steady.substrate_peak, 0.001 * rise);
    EXPECT_LT(result.solution.flows.imbalance, 1e-6);
    ASSERT_EQ(result.frames.size(), 4);
    EXPECT_EQ(result.frames[0].time, 50);
    EXPECT_EQ(result.frames[3].field.temperature, result.solution.field.temperature);
  }
}

TEST(HeatUp, IsAtNinetyPercentWhenItSaysSo) {
  const HeatProblem problem = titanium_cut();
  const double time = solve_transient(problem, {.duration = 1}).time_to_90_percent.value();
  const Transient cut_short = solve_transient(problem, {.duration = time});
  const double share = (cut_short.solution.readings.interface_mean - problem.ambient) /
                       (cut_short.steady.interface_mean - problem.ambient);
  EXPECT_NEAR(share, 0.9, 0.005);  // the tolerance
  EXPECT_FALSE(solve_transient(problem, {.duration = time / 4}).time_to_90_percent);
}

/// Two seconds are several times what this tool needs to settle.
constexpr Schedule::Cycle cycle{.engaged = 0.01, .idle = 0.03};
constexpr SolverOptions quick{.refine = 0.5};

TEST(InterruptedCut, PassingOverCyclesEndsWhereComputingThemAllDoes) {
  const HeatProblem problem = titanium_cut();
  // A frame in every cycle leaves none to pass over.
  const Transient all = solve_transient(problem, {.duration = 2, .cycle = cycle, .frames = 50}, quick);
  const Transient repeating = solve_transient(problem, {.cycle = cycle, .frames = 8}, quick);
  ASSERT_EQ(all.solution.stop, Stop::converged);
  ASSERT_EQ(repeating.solution.stop, Stop::converged);
  EXPECT_EQ(all.cycles, 50);
  const double tolerance = 0.005 * (all.steady.interface_peak - problem.ambient);
  EXPECT_NEAR(repeating.solution.readings.interface_mean, all.solution.readings.interface_mean, tolerance);
  EXPECT_NEAR(repeating.swing.value(), all.swing.value(), tolerance);
  EXPECT_LT(repeating.solution.readings.interface_mean, repeating.steady.interface_mean);
  EXPECT_LT(repeating.solution.flows.imbalance, 1e-6);
  ASSERT_EQ(repeating.frames.size(), 8);
  EXPECT_NEAR(repeating.frames.back().time, repeating.cycles * 0.04, 1e-9);
}

TEST(InterruptedCut, ThousandsOfShortCyclesSettleOnAnInsulatedSeat) {
  HeatProblem problem = titanium_cut();
  problem.tool.seat_conductance = 0;
  const Transient result = solve_transient(problem, {.cycle = Schedule::Cycle{0.001, 0.002}}, quick);
  ASSERT_EQ(result.solution.stop, Stop::converged);
  EXPECT_GT(result.cycles, 1000);
  // With nowhere else to go, the heat fills the tool until it takes none from the chip.
  const std::vector<double>& rake = result.solution.profiles.rake.temperature;
  EXPECT_GT(rake.back() - problem.ambient, 0.7 * (result.solution.readings.interface_mean - problem.ambient));
  EXPECT_LT(rake.back(), result.steady.interface_peak);
}

TEST(InterruptedCut, ADurationWithinTheFirstEngagementIsAHeatUp) {
  const Transient interrupted = solve_transient(titanium_cut(), {.duration = 0.005, .cycle = cycle}, quick);
  const Transient continuous = solve_transient(titanium_cut(), {.duration = 0.005}, quick);
  EXPECT_EQ(interrupted.solution.readings.interface_mean, continuous.solution.readings.interface_mean);
  EXPECT_FALSE(interrupted.swing);
}

}  // namespace
}  // namespace chipheat
