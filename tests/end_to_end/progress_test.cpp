#include <gmock/gmock.h>

#include <cstring>

#include "tests/end_to_end/tools.hpp"

namespace chipheat::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class Progress : public InFolder, public testing::WithParamInterface<std::pair<const char*, const char*>> {
 protected:
  /// All that the command prints to a terminal.
  [[nodiscard]] std::string on_terminal(const std::string& command) const {
    const Outcome outcome = run_program({"script", "-qec", command, "/dev/null"}, folder.path());
    EXPECT_EQ(outcome.exit_code, 0) << outcome;
    return outcome.out;
  }
};

TEST_P(Progress, ShowsOnATerminalAloneAndUnlessQuiet) {
  const auto [words, first_step] = GetParam();
  folder.write("cut.toml", contents_of(source_path("cases/examples/starter.toml")));
  folder.write("forces.csv", "cutting_force_N\n1500\n");
  const std::string command = "'" + build_path("chipheat").string() + "' " + words;
  EXPECT_THAT(on_terminal(command), HasSubstr(first_step));
  EXPECT_THAT(on_terminal(command + " --quiet"), Not(HasSubstr(first_step)));
  EXPECT_THAT(on_terminal(command + " 2>&1 | cat"), Not(HasSubstr(first_step)));
}

INSTANTIATE_TEST_SUITE_P(Workflows, Progress,
                         testing::Values(std::pair{"life cut.toml", "speed 1 of 3"},
                                         std::pair{"limit cut.toml", "trial 1, at 1900 m/min"},
                                         std::pair{"calibrate cut.toml --table forces.csv", "pass 1 over"}),
                         [](const auto& each) {
                           return std::string(each.param.first, std::strcspn(each.param.first, " "));
                         });

}  // namespace
}  // namespace chipheat::test
