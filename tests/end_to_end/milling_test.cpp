// Milling at the command line.
#include <gmock/gmock.h>

#include "tests/end_to_end/tools.hpp"

namespace chipheat::test {
namespace {

using testing::HasSubstr;

class Mill : public InFolder {
 protected:
  const std::string coarse = "solver.refine=0.4";
};

TEST_F(Mill, ItsTurnAndItsFramesSurviveInTheResultFile) {
  solve("run", "milling.toml", "first", {coarse, "time.frames=3"});
  const Outcome shown = chipheat({"show", "first/result.h5", "--out", "again"});
  EXPECT_THAT(shown.out, HasSubstr("Peak force")) << shown;
  for (const std::string file : {"turn.csv", "history.csv", "temperature.png", "frames/field_0000.vtu"})
    EXPECT_TRUE(contents_of(folder / "first" / file) == contents_of(folder / "again" / file)) << file;

  solve("run", "starter.toml", "first");
  EXPECT_FALSE(std::filesystem::exists(folder / "first/turn.csv"));
}

TEST_F(Mill, LifeAndAStudyGiveTheLifeOfARun) {
  const double life = solve("run", "milling.toml", "run", {coarse})["tool_life_min"].number();
  const Outcome curve = chipheat({"life", source_path("cases/examples/milling.toml"), "--set", coarse,
                                  "--speeds", "120 m/min", "--json"});
  EXPECT_NEAR(curve.json()["tool_life_min"].number() / life, 1, 1e-3) << curve;

  folder.write("cuts.csv", "ae [mm],fz [mm]\n0.6,0.06\n6,0.05\n");
  const Outcome study = chipheat({"study", source_path("cases/examples/milling.toml"), "--set", coarse,
                                  "--table", "cuts.csv", "--out", "study"});
  ASSERT_EQ(study.exit_code, 0) << study;
  EXPECT_THAT(contents_of(folder / "study/results.csv"), HasSubstr(std::to_string(life).substr(0, 6)));
}

TEST_F(Mill, CalibrationFindsTheStrengthFromMeanForces) {
  const JsonValue truth = solve("run", "milling.toml", "truth", {coarse, "mechanics.strength_factor=1.25"});
  folder.write("test.csv", "ae [mm],mean feed force [N],mean cross force [N]\n0.6," +
                               truth["mean_feed_force_N"].dump() + "," + truth["mean_cross_force_N"].dump() +
                               "\n");
  const Outcome fitted = chipheat(
      {"calibrate", source_path("cases/examples/milling.toml"), "--table", "test.csv", "--out", "fit"});
  ASSERT_EQ(fitted.exit_code, 0) << fitted;
  EXPECT_NEAR(chipheat({"mechanics", "fit/calibrated.toml", "--json"}).json()["mean_torque_N_m"].number() /
                  truth["mean_torque_N_m"].number(),
              1, 0.02)
      << fitted;
}

}  // namespace
}  // namespace chipheat::test
