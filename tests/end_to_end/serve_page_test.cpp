// The page of `chipheat serve`, in Chromium. scripts/use_page.py has the scenes.
#include <gmock/gmock.h>

#include <regex>

#include "tests/end_to_end/served.hpp"
#include "tests/end_to_end/tools.hpp"

namespace chipheat::test {
namespace {

using testing::HasSubstr;

// The parts of a result as the page shows it.
enum Part : std::size_t { label, value, remark, pinned };

std::string text(const JsonValue& seen, const std::string& result, Part part = value) {
  return seen["results"][result].at(part).text();
}

double number(const JsonValue& seen, const std::string& result) { return std::stod(text(seen, result)); }

class ServePage : public InFolder {
 protected:
  void SetUp() override { REQUIRE_TOOL("command -v chromium"); }

  /// The screenshot stays in the build folder, to be looked at.
  JsonValue play(const std::string& scene, std::vector<std::string> arguments = {}) {
    server.emplace(folder.path(), std::move(arguments));
    const Outcome played = run_program({python, "-B", source_path("tests/end_to_end/scripts/use_page.py"),
                                        server->address(), scene, build_path("serve_" + scene + ".png")},
                                       folder.path());
    EXPECT_EQ(played.exit_code, 0) << played;
    JsonValue notes = played.json();
    EXPECT_EQ(notes["console"].dump(), "[]");
    EXPECT_EQ(notes["elsewhere"].dump(), "[]");
    return notes;
  }

  /// Fetches the case of the page's address, and runs that on the command line.
  void expect_numbers_of_the_command_line(const JsonValue& seen) const {
    folder.write("cut.toml", server->get("/cut.toml" + seen["address"].text()).body);
    const std::string printed =
        std::regex_replace(chipheat({"run", "cut.toml"}).out, std::regex("degC"), "°C");
    for (const char* result : {"interface_peak", "interface_mean", "cutting_force", "tool_life"})
      EXPECT_THAT(printed, HasSubstr(" " + text(seen, result) + ", " + text(seen, result, remark)));
    EXPECT_THAT(printed, HasSubstr("Cook " + text(seen, "cook")));
    EXPECT_THAT(printed, HasSubstr(" " + text(seen, "thrust_force") + ", friction"));
  }

  std::optional<Served> server;
};

TEST_F(ServePage, ADragChangesNumbersAndPictureBesideThePinnedCutAndTheAddressKeepsBoth) {
  const JsonValue notes = play("drag");
  const JsonValue before = notes["pinned"], after = notes["faster"];
  EXPECT_GT(std::stod(after["values"]["speed"].text()), 2 * std::stod(before["values"]["speed"].text()));
  EXPECT_GT(number(after, "interface_peak"), number(before, "interface_peak") + 100);
  EXPECT_GT(number(after, "cook"), number(before, "cook") + 100);
  EXPECT_LT(number(after, "tool_life"), number(before, "tool_life") / 5);
  EXPECT_THAT(after["warnings"].text(), HasSubstr("rapid wear"));
  EXPECT_NE(after["lines"].dump(), before["lines"].dump());
  EXPECT_NE(after["pictures"].at(0).number(), before["pictures"].at(0).number());

  EXPECT_EQ(after["pictures"].at(1).number(), before["pictures"].at(0).number());
  EXPECT_EQ(text(after, "interface_peak", pinned), "pinned " + text(before, "interface_peak"));
  EXPECT_EQ(notes["reopened"].dump(), after.dump());
  expect_numbers_of_the_command_line(after);

  const JsonValue titanium = notes["titanium"];
  EXPECT_EQ(titanium["pictures"].size(), 1);
  EXPECT_EQ(titanium["values"]["tool"].text(), "carbide-s15-pvd");
  EXPECT_LT(std::stod(titanium["values"]["speed"].text()), 100);
  expect_numbers_of_the_command_line(titanium);

  EXPECT_EQ(notes["slot"]["values"]["stepover"].text(), "12 mm");
  EXPECT_TRUE(notes["slot"]["results"].has("mean_torque"));
  EXPECT_THAT(notes["turning"]["address"].text(),
              testing::AllOf(HasSubstr("turning"), testing::Not(HasSubstr("stepover"))));
}

TEST_F(ServePage, BadInputShowsAtItsControlAsTextAndTheLastAnswerStays) {
  const std::string title = "</p><b>R&D</b>";
  folder.write("own.toml", "title = \"" + title + R"("
cut = {speed = "100 m/min", uncut_thickness = "0.2 mm", width = "2 mm"}
work.material = "aisi-1045")");
  const JsonValue notes = play("mistakes", {"own.toml"});
  const JsonValue opened = notes["opened"], mistyped = notes["mistyped"], mended = notes["mended"];
  EXPECT_THAT(opened["title"].text(), testing::StartsWith(title));
  EXPECT_THAT(mistyped["faults"]["feed"].text(), HasSubstr("<b>3</b> N"));
  EXPECT_EQ(mistyped["markup"].number(), 0);
  for (const char* part : {"results", "pictures", "lines", "address"})
    EXPECT_EQ(mistyped[part].dump(), opened[part].dump()) << part;

  EXPECT_EQ(mended["faults"]["feed"].text(), "");
  EXPECT_EQ(mended["values"]["feed"].text(), "0.1016 mm");
  EXPECT_LT(number(mended, "cutting_force"), number(opened, "cutting_force"));

  EXPECT_THAT(notes["bad address"]["faults"]["rake"].text(), HasSubstr("but is 200°"));
  EXPECT_EQ(notes["bad address"]["values"]["speed"].text(), "90 m/min");
  EXPECT_THAT(notes["too wide"]["faults"]["stepover"].text(), HasSubstr("diameter"));
  EXPECT_EQ(notes["too wide"]["values"]["process"].text(), "milling");
}

TEST_F(ServePage, AnotherToolBringsItsOwnSpeedAndRakeUnlessTheyAreSetOrACutIsPinned) {
  const JsonValue notes = play("tools");
  EXPECT_LT(std::stod(notes["untouched"]["values"]["speed"].text()), 50);
  EXPECT_EQ(notes["set"]["values"]["speed"].text(), "123 m/min");
  EXPECT_EQ(notes["set"]["values"]["rake"].text(), "-6°");
  for (const char* name : {"speed", "rake"})
    EXPECT_EQ(notes["pinned"]["values"][name].text(), notes["opened"]["values"][name].text());
}

TEST_F(ServePage, ACaseKeepsItsSpeedForAnotherToolBesideAPinnedCut) {
  const JsonValue notes = play("tools", {source_path("cases/examples/turning_us.toml")});
  EXPECT_EQ(notes["pinned"]["values"]["speed"].text(), "152.4 m/min");
}

TEST_F(ServePage, NoCaptionOrValueOfAnUnlikePairIsCutOff) {
  const JsonValue notes = play("unlike");
  for (const char* screen : {"wide", "narrow"}) {
    EXPECT_EQ(notes[screen]["clipped"].dump(), "[]") << screen;
    EXPECT_FALSE(notes[screen]["overflows"].flag()) << screen;
    EXPECT_EQ(notes[screen]["cutter"].text(), "0.4724 in, 4 teeth, down, 50 % engaged");
  }
}

TEST_F(ServePage, OnANarrowScreenTheKeyboardReachesEveryControlWithThePictureInSight) {
  const JsonValue notes = play("keyboard");
  for (const char* name : {"Work", "Tool", "Process", "Units", "Cutting speed", "Feed", "Depth", "Rake angle",
                           "Flank wear", "Coolant"})
    EXPECT_THAT(notes["stops"].dump(), HasSubstr(name));
  EXPECT_THAT(notes["in sight"].dump(), testing::Not(HasSubstr("false")));
  const JsonValue after = notes["by keyboard"];
  EXPECT_GT(number(after, "interface_peak"), number(notes["opened"], "interface_peak"));
  EXPECT_EQ(after["pictures"].size(), 2);
  EXPECT_FALSE(after["overflows"].flag());
}

}  // namespace
}  // namespace chipheat::test
