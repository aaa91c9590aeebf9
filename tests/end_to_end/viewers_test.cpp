#include <gmock/gmock.h>

#include "tests/end_to_end/tools.hpp"

namespace chipheat::test {
namespace {

using testing::HasSubstr;

std::string script(const std::string& name) { return source_path("tests/end_to_end/scripts/" + name); }

class ParaView : public InFolder {
 protected:
  void SetUp() override {
    REQUIRE_TOOL("command -v xvfb-run && " + with_module + python + " -c 'import paraview'");
  }

  /// After the folder has been moved. The screenshot stays in the build folder, to be looked at.
  [[nodiscard]] JsonValue open(const std::string& out, const std::string& view = "paraview_view.py") const {
    std::filesystem::rename(folder / out, folder / "moved à part");
    // Tests that start together would pick the same display, and a server that resets refuses its next
    // client.
    const std::string with_display =
        "xvfb-run -n $((100 + $$ % 10000)) -a -s '-screen 0 1280x1024x24 -noreset' ";
    const Outcome opened = run_shell(with_module + with_display + python + " '" +
                                         script("open_in_paraview.py") + "' 'moved à part/" + view + "' '" +
                                         build_path("paraview_" + out + ".png").string() + "'",
                                     folder.path());
    EXPECT_EQ(opened.exit_code, 0) << opened;
    return opened.json();
  }

  std::string with_module =
      "PYTHONPATH='" UNPACKED_FOLDER "/python3-paraview/usr/lib/python3/dist-packages' ";
};

TEST_F(ParaView, FindsTheSummarysPeakInTheField) {
  const JsonValue summary = solve("run", "orthogonal.toml", "steady");
  const JsonValue seen = open("steady");
  EXPECT_DOUBLE_EQ(seen["peak"].number(), summary["work_peak_degC"].number());
  EXPECT_EQ(seen["points"].number(), summary["nodes"].number());
  EXPECT_EQ(seen["cell_arrays"].text(), "heat_flux_W_mm2 heat_source_W_mm3 region velocity_m_min");
  EXPECT_EQ(seen["regions"].dump(), "[0.0,2.0]");
  EXPECT_EQ(seen["coloured_by"].text(), "temperature_degC");
  for (const char* part :
       {"work outline", "chip outline", "tool outline", "isotherms", "scale", "scale's label"})
    EXPECT_GT(seen["drawn"][part].number(), 0) << part;
  // Framed on the contact, not on the whole tool.
  EXPECT_NEAR(seen["view_height"].number() / summary["contact_length_mm"].number(), 2, 1);
}

TEST_F(ParaView, PlaysAHeatUpAtItsTrueTimes) {
  const JsonValue summary = solve("run", "orthogonal.toml", "heat_up",
                                  {"time.duration=0.3 s", "time.frames=3", "solver.refine=0.5"});
  const JsonValue seen = open("heat_up");
  ASSERT_GE(seen["times"].size(), 3);
  EXPECT_DOUBLE_EQ(seen["times"].at(seen["times"].size() - 1).number(), 0.3);
  EXPECT_DOUBLE_EQ(seen["peak"].number(), summary["work_peak_degC"].number());
}

TEST_F(ParaView, PlaysTheCycleOfAMillingTooth) {
  const JsonValue summary = solve("run", "milling.toml", "milling", {"time.frames=6", "solver.refine=0.5"});
  const JsonValue seen = open("milling");
  ASSERT_EQ(seen["times"].size(), 6);
  EXPECT_NEAR(seen["times"].at(3).number(), summary["time_in_cut_s"].number(), 1e-9);
  EXPECT_NEAR(seen["times"].at(5).number(), 60 / summary["spindle_speed_rpm"].number(), 1e-9);
}

TEST_F(ParaView, PlaysTheSolidToolUprightAndFramedOnItsInsert) {
  solve("run", "thermocouple.toml", "solid", {"time.duration=2 s", "time.frames=2", "holder.refine=0.5"});
  const JsonValue seen = open("solid", "paraview_solid.py");
  EXPECT_EQ(seen["times"].dump(), "[1.0,2.0]");
  EXPECT_EQ(seen["cell_arrays"].text(), "body");
  EXPECT_EQ(seen["regions"].dump(), "[0.0,2.0]");
  EXPECT_EQ(seen["coloured_by"].text(), "temperature_degC");
  EXPECT_EQ(seen["top"].number(), 0);
  // The insert is 12.7 mm across, and the shank 25 mm.
  EXPECT_NEAR(seen["view_height"].number(), 15, 5);
}

class Report : public InFolder {
 protected:
  void SetUp() override { REQUIRE_TOOL("command -v chromium"); }

  /// Checks what holds for every report. The screenshot stays in the build folder, to be looked at.
  [[nodiscard]] JsonValue open(const std::string& out) const {
    const Outcome opened =
        run_program({python, script("browse.py"), out + "/report.html", build_path("report_" + out + ".png")},
                    folder.path());
    EXPECT_EQ(opened.exit_code, 0) << opened;
    JsonValue page = opened.json();
    EXPECT_EQ(page["console"].dump(), "[]");
    EXPECT_EQ(page["requests"].dump(), "[]");
    EXPECT_FALSE(page["overflows"].flag());
    EXPECT_GT(page["charts"].size(), 0);
    return page;
  }
};

TEST_F(Report, OfARunReadsOutTheMapAndKeepsATitleText) {
  const std::string title = "</script><b>R&D</b> <!-- \"1/2\" /* page */";
  solve("run", "orthogonal.toml", "run", {"title=" + title});
  const JsonValue page = open("run");
  EXPECT_EQ(page["title"].text(), title);
  EXPECT_THAT(page["readout"].text(),
              testing::MatchesRegex("[0-9]{3} °C in the tool, at x = 0.20. mm, y = 0.(39|40). mm"));
  for (const char* part : {"Rake face", "Flank", "Where the heat goes", "Merchant's circle", "Cook", "given",
                           "default", "modelled", "Life ended by"}) {
    EXPECT_THAT(page["text"].text(), HasSubstr(part));
  }
}

TEST_F(Report, OfATurningCutShowsItsEdge) {
  solve("run", "hard_turning.toml", "run");
  EXPECT_THAT(open("run")["text"].text(), HasSubstr("Along the edge"));
}

TEST_F(Report, OfASolidToolShowsItsFacesAndProbes) {
  solve("run", "thermocouple.toml", "solid", {"time.duration=2 s", "time.frames=1", "holder.refine=0.5"});
  EXPECT_THAT(open("solid")["text"].text(),
              testing::AllOf(HasSubstr("The solid tool"), HasSubstr("Probes in the tool"),
                             HasSubstr("Probes in the work")));
}

TEST_F(Report, OfAStudyHasCurvesAMapAndATableThatSortsByNumber) {
  folder.write("map.toml", contents_of(source_path("cases/examples/orthogonal.toml")) + R"(
[study.vary]
"cut.speed" = ["120 m/min", "40 m/min", "300 m/min"]
"cut.uncut_thickness" = ["0.1 mm", "0.2 mm"]
)");
  ASSERT_EQ(chipheat({"study", "map.toml", "--out", "study"}).exit_code, 0);
  const JsonValue page = open("study");
  for (const char* part : {"Cook's line", "Trigger's fit", "The ring marks the most productive cut",
                           "Work: aisi-1045", "The most productive cut that keeps tool life",
                           "nine of ten measurements", "the same in every cut"}) {
    EXPECT_THAT(page["text"].text(), HasSubstr(part));
  }
  EXPECT_EQ(page["sorted"].dump(),
            R"([["40","40","120","120","300","300"],["300","300","120","120","40","40"]])");
}

TEST_F(Report, OfALifeHasWearCurvesAndTaylorsLine) {
  const Outcome life = chipheat({"life", source_path("cases/examples/tool_life.toml"), "--out", "life",
                                 "--set", "solver.refine=0.5", "--speeds", "100 m/min", "200 m/min"});
  ASSERT_EQ(life.exit_code, 0) << life;
  EXPECT_THAT(open("life")["text"].text(),
              testing::AllOf(HasSubstr("Flank wear"), HasSubstr("Taylor's line"), HasSubstr("Ended by"),
                             HasSubstr("fitted to the simulated lives")));
}

TEST_F(Report, OfTheValidationHasParityPlots) {
  const Outcome validated = chipheat({"validate", "nist", "--out", "validate"});
  ASSERT_EQ(validated.exit_code, 0) << validated;
  EXPECT_GT(open("validate")["parity_plots"].number(), 0);
}

}  // namespace
}  // namespace chipheat::test
