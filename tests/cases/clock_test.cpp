// The times in loggers' files.
#include "cases/workflows/infer/clock.hpp"

#include <gmock/gmock.h>

#include "cases/input/csv/vocabulary.hpp"

namespace chipheat {
namespace {

using testing::DoubleNear;
using testing::HasSubstr;
using testing::Pointwise;
using testing::ThrowsMessage;
using Cells = std::vector<std::string>;

/// Returns the time [s] of each cell since the first.
std::vector<double> elapsed(const Cells& cells, const std::string& header = "Time") {
  std::string text = header + ";probe_1 [degC]\n";
  for (const std::string& cell : cells) text.append(cell).append(";20\n");
  const CsvTable table(text, "log.csv");
  const auto times = read_times(table, find_column(table, time_in_the_cut).value());
  std::vector<double> since;
  for (const auto& time : times) since.push_back(*time - *times.front());
  return since;
}

TEST(Clock, EveryUsualFormGivesTheSameStep) {
  for (const Cells& cells : std::vector<Cells>{{"14:03:59.0", "14:04:00.5"},
                                               {"14:03:59,0", "14:04:00,5"},
                                               {"14:03:59:000", "14:04:00:500"},
                                               {"2026-03-05T14:03:59+01:00", "2026-03-05T14:04:00.5+01:00"},
                                               {"2026-03-05T14:03:59Z", "2026-03-05T14:04:00.5Z"},
                                               {"05.03.2026 23:59:59", "06.03.2026 00:00:00.5"},
                                               {"3/5/2026 12:59:59 PM", "3/5/2026 1:00:00.5 PM"},
                                               {"11:59:59 AM", "12:00:00.5 PM"},
                                               {"12:59:59 p.m.", "01:00:00.5 p.m."},
                                               {"00:23:59:59.000", "01:00:00:00.500"},
                                               {"00:00:00:59:000", "00:00:01:00:500"},
                                               {"59:59.0", "00:00.5"},
                                               {"500 ms", "2 s"}})
    EXPECT_NEAR(elapsed(cells)[1], 1.5, 1e-9) << cells[0];
  for (const char* header : {"Timestamp", "Date/Time", "Elapsed time", "Zeit"})
    EXPECT_NEAR(elapsed({"14:03:59", "14:04:01"}, header)[1], 2, 1e-9) << header;
}

TEST(Clock, RowsThatShareASecondAreSpreadOverIt) {
  EXPECT_THAT(elapsed({"9:00:00", "9:00:01", "9:00:01", "9:00:02", "9:00:02", "9:00:03", "9:00:03"}),
              Pointwise(DoubleNear(1e-9), std::vector<double>{0, 0.5, 1, 1.5, 2, 2.5, 3}));
}

TEST(Clock, OneWithoutSecondsOrThatRunsBackwardIsRefused) {
  for (const Cells& cells :
       std::vector<Cells>{{"3/5/2026 14:03", "3/5/2026 14:04"}, {"14:03", "14:03", "14:03", "14:04"}})
    EXPECT_THAT([&] { elapsed(cells); }, ThrowsMessage<InputError>(HasSubstr("shows no seconds")));
  EXPECT_THAT([] { elapsed({"14:03:59", "14:03:58"}); }, ThrowsMessage<InputError>(HasSubstr("backward")));
  EXPECT_THAT(
      [] {
        elapsed({"00:00:00:12", "00:00:00:13"});
      },
      ThrowsMessage<InputError>(HasSubstr("could start with days")));
}

}  // namespace
}  // namespace chipheat
