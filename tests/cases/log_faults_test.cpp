// What loggers write beside temperatures.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include <random>

#include "cases/workflows/infer/faults.hpp"
#include "cases/workflows/infer/log.hpp"
#include "models/base/units.hpp"

namespace chipheat {
namespace {

using testing::Contains;
using testing::HasSubstr;

/// A probe that warms by 430 K in a cut from 4 to 34 s, read every `step` [s] with `noise` [K] and rounded to
/// a `resolution` [K].
Trace sound_trace(double step = 0.2, double noise = 2, double resolution = 0.1) {
  std::mt19937 random(3);
  std::normal_distribution<double> scatter;
  const auto rise = [](double since) { return since > 0 ? 430 * since / (since + 0.8) : 0; };
  Trace trace;
  for (int row = 0; row * step < 50; ++row) {
    const double time = trace.time.emplace_back(row * step);
    const double celsius = 20 + rise(time - 4) - rise(time - 34) + noise * scatter(random);
    trace.temperature.push_back(zero_celsius + resolution * std::round(celsius / resolution));
  }
  return trace;
}

TEST(LogFaults, NoSoundReadingIsTakenForOne) {
  for (const double step : {0.01, 0.2, 1.0}) {
    for (const auto& [noise, resolution] : {std::pair{2.0, 0.1}, {0.2, 1.0}, {0.0, 1.0}, {0.0, 1e-6}}) {
      Trace trace = sound_trace(step, noise, resolution);
      EXPECT_EQ(remove_faults(trace, room_temperature), 0)
          << step << " s, " << noise << " K, " << resolution << " K";
    }
  }
}

TEST(LogFaults, ACodeIsFoundAloneOrInARunAnywhereInAFineOrACoarseLog) {
  for (const double step : {0.2, 1.0}) {
    for (const double code : {0.0, -99.9, 999.9, 1372.0}) {
      for (const int length : {1, 6}) {
        for (const double place : {0.0, 0.5, 1.0}) {
          Trace trace = sound_trace(step);
          const auto first =
              static_cast<std::ptrdiff_t>(place * static_cast<double>(std::ssize(trace.time) - length));
          std::fill_n(trace.temperature.begin() + first, length, zero_celsius + code);
          EXPECT_EQ(remove_faults(trace, room_temperature), length) << code << " at " << place;
        }
      }
    }
  }
}

TEST(LogFaults, ASaturatedStretchAndALastLineCutShortAreLeftOut) {
  Trace clipped = sound_trace();
  for (double& reading : clipped.temperature) reading = std::min(reading, zero_celsius + 400);
  EXPECT_GT(remove_faults(clipped, room_temperature), 100);

  Trace cut_short = sound_trace();
  cut_short.time.resize(150);
  cut_short.temperature.resize(150);
  cut_short.temperature.back() = zero_celsius + 44;
  EXPECT_EQ(remove_faults(cut_short, room_temperature), 1);
}

TEST(LogFaults, APreambleRowsOfWordsAndADeadChannelSpoilNothing) {
  const Trace sound = sound_trace();
  std::string text = "Logger,T4\nInterval,200,ms\nChannels,2,2\nTime,ms,probe_1,probe_2\nhh:mm:ss,ms,°C,°C\n";
  for (std::size_t row = 0; row < sound.time.size(); ++row)
    text += fmt::format("14:22:{:02},{},{:.1f},{}\n", row / 5, row % 5 * 200,
                        sound.temperature[row] - zero_celsius, row % 2 == 0 ? "0" : "OPEN TC2");
  std::vector<Message> warnings;
  const std::vector<PlacedProbe> probes{{.index = 0}, {.index = 1}};
  const auto log = read_log(CsvTable(text + "End of data\n", "log.csv"), probes, room_temperature, warnings);
  ASSERT_EQ(log.size(), 1);
  ASSERT_EQ(log[0].trace.time.size(), sound.time.size());
  EXPECT_NEAR(log[0].trace.time[7] - log[0].trace.time[0], 1.4, 1e-9);
  EXPECT_THAT(texts_of(warnings), Contains(HasSubstr("probe 2 shows no rise")));
}

}  // namespace
}  // namespace chipheat
