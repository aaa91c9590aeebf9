// From a logger's thermocouples back to the heat into the tool and the interface's temperature.
#include "cases/workflows/infer/infer.hpp"

#include <gmock/gmock.h>

#include "cases/workflows/search/calibrate.hpp"
#include "tests/support/logged_cut.hpp"

namespace chipheat {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::ThrowsMessage;
using Settings = std::vector<std::string>;

Case probed(const Settings& settings = {}) {
  return with(with({}, {"cut.speed=180 m/min", "cut.uncut_thickness=0.2 mm", "cut.width=3 mm",
                        "work.material=aisi-1045", "probe.1.along_rake=1.5 mm", "probe.1.below_rake=1 mm"}),
              settings);
}

std::string noisy_log(const Simulation& simulation, int rows = 400) {
  std::mt19937 random(1);
  return test::log_of(simulation, rows, 5, 2, random);
}

Inference inferred(const Case& given, std::string log) {
  return infer(given, CsvTable(std::move(log), "log.csv"));
}

/// The targets are 10 % of the heat and 8 % of the interface's rise.
void expect_found(const Summary& found, const Summary& truth) {
  EXPECT_NEAR(found.at("tool_heat") / truth.at("tool_heat"), 1, 0.1);
  EXPECT_NEAR(
      (found.at("interface_mean") - room_temperature) / (truth.at("interface_mean") - room_temperature), 1,
      0.08);
  EXPECT_LT(found.at("tool_heat_low"), truth.at("tool_heat"));
  EXPECT_GT(found.at("tool_heat_high"), truth.at("tool_heat"));
  EXPECT_LT(found.at("interface_mean_low"), truth.at("interface_mean"));
  EXPECT_GT(found.at("interface_mean_high"), truth.at("interface_mean"));
}

TEST(Infer, FindsTheHeatAndTheInterfaceOfCutsWithOtherForces) {
  for (unsigned seed = 0; seed < 4; ++seed) {
    SCOPED_TRACE(seed);
    const test::LoggedCut cut = test::random_logged_cut(seed, false);
    const Inference found = inferred(cut.described, cut.log);
    expect_found(found.summary, cut.truth);
    EXPECT_LT(found.rms_misfit, 4);
  }
}

TEST(Infer, TellsThePassesOfALogApart) {
  const Simulation real = simulate(
      probed({"time.engaged=8 s", "time.idle=6 s", "time.duration=26 s", "mechanics.strength_factor=0.8"}),
      field_only);
  const Inference found = inferred(probed(), noisy_log(real));
  ASSERT_EQ(found.passes.size(), 2);
  // The readings are 0.08 s apart.
  EXPECT_NEAR(found.passes[0].low, 5, 0.1);
  EXPECT_NEAR(found.passes[1].low, 19, 0.1);
  EXPECT_NEAR(found.passes[1].high, 27, 0.1);
  expect_found(found.summary, summarise(real));
  // Even just after a pass starts or ends, no range reaches down to an impossible value.
  for (const InferredMoment& moment : found.history) {
    EXPECT_GE(moment.tool_heat.likely.low, 0) << moment.time;
    EXPECT_GT(moment.interface_mean.likely.low, room_temperature) << moment.time;
  }
  // The readings say no more about a pass's last moment than about the one before it.
  const auto width_at = [](const InferredMoment& at) {
    return at.tool_heat.likely.high - at.tool_heat.likely.low;
  };
  for (const InferredMoment& end : found.ends_of_passes()) {
    const InferredMoment& before = std::ranges::find(found.history, end.time, &InferredMoment::time)[-1];
    EXPECT_GT(width_at(end), 0.95 * width_at(before));  // The heat itself falls by about 1 % in that step.
  }
}

TEST(Infer, FollowsAHeatThatChangesDuringTheCut) {
  // From 10 s on, the log fades into that of a cut which is a fifth stronger.
  Simulation real = simulate(probed({"time.duration=30 s"}), field_only);
  const Simulation later =
      simulate(probed({"time.duration=30 s", "mechanics.strength_factor=1.2"}), field_only);
  Trace& trace = real.probes.front().trace;
  for (std::size_t k = 0; k < trace.time.size(); ++k) {
    trace.temperature[k] = std::lerp(trace.temperature[k], later.probes.front().trace.temperature[k],
                                     std::clamp((trace.time[k] - 10) / 5, 0.0, 1.0));
  }
  const Inference found = inferred(probed(), noisy_log(real));
  expect_found(found.summary, summarise(later));
  const auto early = std::ranges::lower_bound(found.history, 10.0, {}, &InferredMoment::time);
  EXPECT_LT(early->interface_mean.value, found.summary.at("interface_mean") - 60);
}

TEST(Infer, TakesALogWithGapsSpikesAndAClockOfTheDay) {
  const Simulation real =
      simulate(probed({"time.duration=20 s", "mechanics.strength_factor=1.1"}), field_only);
  const CsvTable clean(noisy_log(real), "clean.csv");
  std::string log = "Time;Probe 1 [degC];Spindle [rpm]\n";
  for (std::size_t k = 0; k < clean.size(); ++k) {
    if (k > 200 && k < 260) continue;
    const std::vector<std::string> cells = clean.row(k).cells;
    const double clock = 50 + std::stod(cells[0]);
    const std::string reading = k % 50 == 7 ? "OPEN" : k == 300 ? "1370" : k % 9 == 0 ? "" : cells[1];
    log += fmt::format("14:{:02}:{:06.3f};{};{}\n", 3 + static_cast<int>(clock) / 60, std::fmod(clock, 60),
                       reading, 950 + k % 3);
  }
  const Inference found = inferred(probed(), log);
  expect_found(found.summary, summarise(real));
  // Six readings outside the gap are "OPEN", and one is a spike.
  EXPECT_THAT(texts_of(found.summary.warnings), Contains(HasSubstr("7 of the readings")));
  EXPECT_THAT(texts_of(found.summary.warnings), Contains(HasSubstr("\"Spindle [rpm]\" is not used")));
}

TEST(Infer, SaysWhenTheProbeIsTooFarAwayToTell) {
  const Case far = probed({"probe.1.along_rake=20 mm", "probe.1.below_rake=10 mm"});
  const Inference found = inferred(far, noisy_log(simulate(with(far, {"time.duration=30 s"}), field_only)));
  EXPECT_THAT(texts_of(found.summary.warnings), Contains(HasSubstr("too far from the edge")));
  const std::string flat = noisy_log(simulate(with(far, {"time.duration=0.5 s"}), field_only));
  EXPECT_THAT([&] { std::ignore = inferred(far, flat); },
              ThrowsMessage<NoSolution>(HasSubstr("shows no cut")));
}

TEST(Infer, RefusesATableThatItCannotPlace) {
  const std::vector<std::pair<std::string, std::string>> faults{
      {"time [s],temperature [degC]\n0,20\n1,200\n2,250\n3,270\n", "what did it measure?"},
      {"time [s],probe_2 [degC]\n0,20\n1,200\n2,250\n3,270\n", "probe.2.along_rake"},
      {"sample,probe_1 [degC]\n0,20\n1,200\n2,250\n3,270\n", "no column gives the time"},
      {"time [s],probe_1 [degC]\n0,20\n2,200\n1,250\n3,270\n", "log.csv:4: the time runs backward"},
      {"time [s],probe_1 [degC]\n10,300\n", "4 times or more"}};
  for (const auto& fault : faults) {
    EXPECT_THAT([&] { std::ignore = inferred(probed(), fault.first); },
                ThrowsMessage<InputError>(HasSubstr(fault.second)));
  }
}

Calibration calibrated(const Case& given, const std::string& text, const std::vector<const Key*>& keys = {}) {
  const CsvTable table(text, "tests.csv");
  return calibrate(given, table, read_case_columns(table, Prefer::results), keys);
}

TEST(Calibrate, FindsTheJointsFromAProbe) {
  const double reading =
      summarise(simulate(probed({"holder.joint_conductance=2000 W/(m2 K)"}), field_only)).at("probe_1");
  const Calibration found = calibrated(probed(), fmt::format("speed [m/min],probe_1 [K]\n180,{}\n", reading),
                                       {&key_named("holder.joint_conductance")});
  EXPECT_NEAR(found.keys.at(0).value, 2000, 20);
}

TEST(Calibrate, DoesNotTakeAThermocoupleForTheInterfaceWithoutAWord) {
  const Case plane =
      with({}, {"cut.speed=150 m/min", "turning.feed=0.2 mm", "turning.depth=2 mm", "work.material=C45"});
  const std::string rows = "\n100,240\n150,280\n200,310\n";
  EXPECT_THAT([&] { std::ignore = calibrated(plane, "speed [m/min],temperature [degC]" + rows); },
              ThrowsMessage<InputError>(HasSubstr("what did it measure?")));
  EXPECT_THAT(texts_of(calibrated(plane, "speed [m/min],interface_mean [degC]" + rows).warnings),
              Contains(HasSubstr("no real cut")));
}

}  // namespace
}  // namespace chipheat
