// Milling: the cutter's geometry, its forces, its heat and its life.
#include <gmock/gmock.h>

#include <cmath>

#include "cases/cut/summarise.hpp"
#include "cases/input/case_file.hpp"
#include "cases/input/csv/case_rows.hpp"
#include "cases/validation/bench.hpp"

namespace chipheat {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::Not;
using testing::ThrowsMessage;
using Settings = std::vector<std::string>;

Case end_mill(const Settings& settings = {}) {
  return with(
      with({}, {"work.material=ti-6al-4v", "cut.speed=60 m/min", "milling.diameter=20 mm", "milling.teeth=4",
                "milling.feed_per_tooth=0.1 mm", "milling.radial_depth=5 mm", "milling.axial_depth=8 mm"}),
      settings);
}

Summary forces(const Settings& settings = {}) { return analyse_mechanics(end_mill(settings)); }

/// On a coarse grid, which shows every trend.
Summary solve(const Settings& settings = {}) {
  return summarise(simulate(with(end_mill(settings), {"solver.refine=0.5"}), {.keep_field = false}));
}

TEST(Cutter, EntersAndLeavesWhereItsDirectionSays) {
  for (const auto& [direction, entry, exit] :
       {std::tuple{"up", 0.0, 60.0}, {"down", 120.0, 180.0}, {"centred", 75.5225, 104.4775}}) {
    const Summary cut = forces({std::string("milling.direction=") + direction});
    EXPECT_NEAR(cut.at("entry_angle") / degree, entry, 1e-4);
    EXPECT_NEAR(cut.at("exit_angle") / degree, exit, 1e-4);
    EXPECT_NEAR(cut.at("time_in_cut"), (exit - entry) * degree * 0.01 / 1.0, 1e-7);
  }
  EXPECT_NEAR(forces().at("uncut_thickness"), 0.1e-3 * std::sin(60 * degree), 1e-12);
  EXPECT_NEAR(forces({"milling.radial_depth=20 mm"}).at("mean_uncut_thickness"), 0.1e-3 * 2 / pi, 1e-12);
  EXPECT_NEAR(forces({"milling.radial_depth=20 mm", "milling.approach_angle=45 deg"}).at("uncut_thickness"),
              0.1e-3 / std::sqrt(2), 1e-12);
}

TEST(Cutter, TakesItsSpindleAndItsTableFeedInPlaceOfSpeedAndFeed) {
  const Summary usual = forces();
  const Summary as_programmed =
      forces({"milling.spindle_speed=954.93 rpm", "milling.feed_rate=381.972 mm/min",
              "milling.engagement=25 %", "milling.direction=climb"});
  for (const Result result :
       std::to_array<Result>({"speed", "feed_rate", "spindle_speed", "removal_rate", "mean_torque"}))
    EXPECT_NEAR(as_programmed.at(result) / usual.at(result), 1, 1e-5) << result.name();
  EXPECT_NEAR(usual.at("removal_rate"), 5e-3 * 8e-3 * 381.972e-3 / 60, 1e-12);
}

/// Altintas, Manufacturing Automation: the means over a turn for Ft = a (Ktc h + Kte) and Fr = a (Krc h +
/// Kre).
TEST(CutterForces, TheirMeansAreTheClosedFormOfConstantCoefficients) {
  constexpr double teeth = 4, depth = 8e-3, feed = 0.1e-3, edge_cutting = 160, edge_thrust = 240;
  for (const std::string direction : {"up", "down", "centred"}) {
    for (const std::string radial : {"1 mm", "10 mm", "20 mm"}) {
      for (const std::string helix : {"0 deg", "40 deg"}) {
        const Summary cut =
            forces({"milling.direction=" + direction, "milling.radial_depth=" + radial,
                    "milling.helix=" + helix, "mechanics.shear_strength=600 MPa",
                    "mechanics.friction_coefficient=0.5", "mechanics.chip_ratio=0.7",
                    "mechanics.edge_cutting_force=160 N", "mechanics.edge_thrust_force=240 N"});
        const double thickest = cut.at("uncut_thickness") * depth;
        const double ktc = (cut.at("cutting_force") - edge_cutting) / thickest,
                     krc = (cut.at("thrust_force") - edge_thrust) / thickest;
        const double kte = edge_cutting / depth, kre = edge_thrust / depth;
        const auto over_arc = [&](auto integral) {
          return teeth * depth * (integral(cut.at("exit_angle")) - integral(cut.at("entry_angle")));
        };
        const double x = over_arc([&](double e) {
          return feed / (8 * pi) * (ktc * std::cos(2 * e) - krc * (2 * e - std::sin(2 * e))) +
                 (kre * std::cos(e) - kte * std::sin(e)) / (2 * pi);
        });
        const double y = over_arc([&](double e) {
          return feed / (8 * pi) * (ktc * (2 * e - std::sin(2 * e)) + krc * std::cos(2 * e)) -
                 (kte * std::cos(e) + kre * std::sin(e)) / (2 * pi);
        });
        const double torque =
            over_arc([&](double e) { return 0.01 * (kte * e - ktc * feed * std::cos(e)) / (2 * pi); });
        SCOPED_TRACE(testing::Message() << direction << ", " << radial << ", " << helix);
        EXPECT_NEAR(cut.at("mean_feed_force"), -x, 1e-3 * std::abs(x));
        EXPECT_NEAR(cut.at("mean_cross_force"), y, 1e-3 * std::abs(y));
        EXPECT_NEAR(cut.at("mean_torque"), torque, 1e-3 * torque);
        EXPECT_NEAR(cut.at("cutting_power"), 2 * pi * cut.at("spindle_speed") * torque,
                    1e-3 * cut.at("cutting_power"));
      }
    }
  }
}

TEST(CutterForces, AGivenSpecificEnergyIsThePowerOverTheRemovalRateAtAnyApproach) {
  for (const std::string approach : {"90 deg", "45 deg"})
    EXPECT_NEAR(forces({"mechanics.specific_energy=3 J/mm3", "milling.approach_angle=" + approach})
                    .at("specific_energy"),
                3e9, 3e5);
}

TEST(CutterForces, TheirCurveHasTheirMeanAndAHelixSmoothsIt) {
  for (const std::string helix : {"0 deg", "30 deg", "-10 deg"}) {
    const Combined cutter = combine(resolve(end_mill({"milling.helix=" + helix})));
    const std::vector<CutterLoad>& turn = cutter.turn;
    const double mean = cutter.summary.at("mean_cross_force");
    double integral = 0;
    for (std::size_t n = 0; n < turn.size(); ++n) {
      const CutterLoad& next = turn[(n + 1) % turn.size()];
      integral += (turn[n].cross + next.cross) / 2 * std::fmod(next.angle - turn[n].angle + 2 * pi, 2 * pi);
    }
    EXPECT_NEAR(integral / (2 * pi), mean, 1e-3 * mean) << helix;
  }
  const Summary straight = forces(), helical = forces({"milling.helix=30 deg"});
  EXPECT_NEAR(straight.at("peak_force"), straight.at("resultant_force"), 1e-3 * straight.at("peak_force"));
  EXPECT_LT(helical.at("peak_force"), straight.at("peak_force"));
  EXPECT_LT(helical.at("mean_axial_force"), 0);
  EXPECT_GT(forces({"milling.approach_angle=45 deg"}).at("mean_axial_force"), 0);
  // An edge that winds through one whole pitch is always in the cut as much.
  const Summary even = forces({"milling.helix=45 deg", "milling.axial_depth=15.70796 mm"});
  EXPECT_NEAR(even.at("peak_torque") / even.at("mean_torque"), 1, 1e-4);
}

TEST(Milling, ASmallerArcRunsCoolerAndLastsLonger) {
  for (const std::string direction : {"up", "down", "centred"}) {
    Summary wider = solve({"milling.direction=" + direction, "milling.radial_depth=20 mm"});
    EXPECT_LT(wider.at("interface_peak"), wider.at("steady_interface_peak"));
    for (const std::string radial : {"8 mm", "1 mm"}) {
      const Summary cut = solve({"milling.direction=" + direction, "milling.radial_depth=" + radial});
      EXPECT_LT(cut.at("interface_peak"), wider.at("interface_peak")) << direction << radial;
      EXPECT_LT(cut.at("interface_mean"), wider.at("interface_mean")) << direction << radial;
      EXPECT_GT(cut.at("tool_life"), wider.at("tool_life")) << direction << radial;
      wider = cut;
    }
  }
}

TEST(Milling, CoolantWidensTheSwingAndIsWarnedOfOnSteel) {
  for (const std::string work : {"ti-6al-4v", "aisi-1045"}) {
    // These are carbide's speeds. On a slower chip, the flood also lubricates and so lowers the peak.
    const std::string speed = work == "aisi-1045" ? "cut.speed=180 m/min" : "cut.speed=60 m/min";
    const Summary dry = solve({"work.material=" + work, speed}),
                  wet = solve({"work.material=" + work, speed, "cooling.preset=flood"});
    EXPECT_GT(wet.at("cycle_swing"), dry.at("cycle_swing"));
    EXPECT_THAT(texts_of(dry.warnings), Not(Contains(HasSubstr("cracks"))));
    EXPECT_EQ(testing::Matches(Contains(HasSubstr("cracks")))(texts_of(wet.warnings)), work == "aisi-1045");
  }
}

TEST(Milling, ReportsTheHighestOfItsCycleAndFramesThatFollowTheChip) {
  const Simulation cut =
      simulate(end_mill({"tool.material=carbide-p25-cvd", "solver.refine=0.5", "time.frames=9"}));
  const Transient& cycle = cut.transient.value();
  EXPECT_EQ(cut.solution.readings.interface_mean,
            std::ranges::max(cycle.history, {}, &Moment::interface_mean).interface_mean);
  EXPECT_EQ(cut.solution.readings.interface_peak,
            std::ranges::max(cycle.history, {}, &Moment::interface_peak).interface_peak);
  EXPECT_NEAR(cycle.swing.value(), cut.solution.readings.interface_mean - cycle.history.back().interface_mean,
              5);
  EXPECT_NEAR(cycle.history.back().time, pi * 0.02 / 1.0, 1e-12);
  EXPECT_NEAR(cycle.history.back().interface_mean, cycle.history.front().interface_mean, 5);
  ASSERT_EQ(cycle.frames.size(), 9);
  double last_chip = HUGE_VAL;
  for (const Frame& frame : cycle.frames) {
    EXPECT_GT(std::ranges::min(frame.field.temperature), room_temperature - 0.5);
    if (frame.time > cut.cut.section.schedule->cycle->engaged * (1 + 1e-9)) continue;
    const Mesh& mesh = frame.mesh.value();
    double uncut = 0;
    for (std::size_t n = 0; n < mesh.cells.size(); ++n) {
      for (const int corner : mesh.cells[n])
        uncut = std::max(uncut, mesh.region[n] == Region::work ? mesh.points[corner].y : 0);
    }
    EXPECT_LT(uncut, last_chip);
    last_chip = uncut;
  }
}

TEST(Milling, ItsResolvedCaseGivesTheSameCut) {
  const Case given = end_mill({"solver.refine=0.5", "mechanics.strength_factor=1.2",
                               "tool.insert=SPGN 120308", "milling.approach_angle=75 deg"});
  const auto run = record_run(given, simulate(given, {.keep_field = false}));
  const Summary again = summarise(simulate(parse_case(run.resolved_case), {.keep_field = false}));
  for (const Result result : std::to_array<Result>({"interface_peak", "mean_torque", "mean_axial_force"}))
    EXPECT_NEAR(again.at(result) / run.summary.at(result), 1, 1e-4) << result.name();
}

TEST(Milling, RefusesWhatIsNoCutterAndNamesTheRemedy) {
  for (const auto& [setting, words] : std::vector<std::pair<std::string, std::string>>{
           {"milling.radial_depth=21 mm", "more than milling.diameter"},
           {"milling.feed_per_tooth=6 mm", "quarter of the diameter"},
           {"milling.feed_per_tooth=0.1 mm/rev", "for a whole turn"},
           {"milling.feed_per_tooth=0.004 ipr", "for a whole turn"},
           {"tool.nose_radius=11 mm", "own radius"},
           {"turning.feed=0.1 mm", "turning.feed does not go with milling"},
           {"cut.width=2 mm", "cut.width does not go with milling"},
           {"turning.diameter=20 mm", "turning.diameter does not go with milling"},
           {"tool.inclination=5 deg", "tool.inclination does not go with milling"},
           {"time.engaged=1 ms", "time.engaged does not go with milling"},
           {"mechanics.cutting_force=500 N", "in milling, give mechanics.specific_energy"}})
    EXPECT_THAT([&] { std::ignore = resolve(end_mill({setting})); },
                ThrowsMessage<InputError>(HasSubstr(words)))
        << setting;
  EXPECT_THAT(
      [] {
        std::ignore = resolve(with({}, {"milling.diameter=10 mm", "cut.speed=60 m/min"}));
      },
      ThrowsMessage<InputError>(
          HasSubstr("milling.teeth, milling.feed_per_tooth, milling.radial_depth and milling.axial_depth")));
}

TEST(Milling, ATableIsReadInAMillersWordsOnlyIfItsCaseMills) {
  const CsvTable table(
      "RPM,Diameter [mm],Flutes,ap [mm],ae [mm],Mean feed force [N],Torque "
      "(Nm),peak_torque_N_m\n900,12,4,1,2,50,1,2\n",
      "tests.csv");
  const auto meanings = [&](const Case& base) {
    std::vector<std::string_view> names;
    for (const CaseColumn& column : read_case_columns(table, Prefer::results, base))
      names.push_back(column.key != nullptr ? column.key->name
                      : column.result       ? column.result->row().stem
                                            : "");
    return names;
  };
  EXPECT_THAT(meanings(end_mill()),
              testing::ElementsAre("milling.spindle_speed", "milling.diameter", "milling.teeth",
                                   "milling.axial_depth", "milling.radial_depth", "mean_feed_force",
                                   "mean_torque", "peak_torque"));
  EXPECT_THAT(meanings(with({}, {"tool.nose_radius=0.8 mm"})),
              testing::ElementsAre("turning.spindle_speed", "turning.diameter", "", "turning.depth", "",
                                   "feed_force", "", ""));
}

TEST(Milling, ADepthOfCutInAnyLanguageIsTheAxialDepth) {
  const CsvTable table("Schnittgeschwindigkeit [m/min];Schnitttiefe [mm]\n120;1,5\n", "cuts.csv");
  const CaseColumn depth = read_case_columns(table, Prefer::keys, end_mill()).at(1);
  ASSERT_NE(depth.key, nullptr);
  EXPECT_EQ(depth.key->name, "milling.axial_depth");
}

TEST(Milling, PowerFollowsFromASpecificEnergyWithoutAMaterial) {
  const Summary problem = analyse_mechanics(
      with({}, {"mechanics.specific_energy=2.5 J/mm3", "milling.diameter=80 mm", "milling.teeth=6",
                "milling.spindle_speed=200 rpm", "milling.feed_per_tooth=0.15 mm",
                "milling.radial_depth=60 mm", "milling.axial_depth=2 mm"}));
  EXPECT_NEAR(problem.at("removal_rate"), 360e-9, 1e-15);
  EXPECT_NEAR(problem.at("cutting_power"), 900, 0.1);  // the error of the sum over a tooth's arc
}

TEST(Milling, AModelThatFailsOnTheThinChipsIsReported) {
  const Settings slot{"work.material=aisi-1045", "cut.speed=120 m/min", "milling.radial_depth=20 mm",
                      "milling.feed_per_tooth=0.03 mm"};
  EXPECT_THAT(texts_of(forces(slot).warnings), Not(Contains(HasSubstr("scaled down"))));
  EXPECT_THAT(texts_of(analyse_mechanics(with(end_mill(slot), {"mechanics.model=coupled"})).warnings),
              Contains(testing::AllOf(HasSubstr("scaled down"), HasSubstr("no solution"))));
}

TEST(Milling, AColumnOfFeedPerRevolutionIsDividedAmongTheTeeth) {
  const CsvTable table("Feed (mm/rev),ae (%)\n0.24,10\n", "tests.csv");
  const std::vector<CaseColumn> columns = read_case_columns(table, Prefer::keys, end_mill());
  EXPECT_EQ(columns.at(1).key->name, "milling.engagement");
  const Summary cut = analyse_mechanics(with_row(end_mill(), table, table.row(0), columns));
  EXPECT_NEAR(cut.at("feed_rate") / cut.at("spindle_speed"), 0.24e-3, 1e-15);
  EXPECT_THAT([] { std::ignore = end_mill({"milling.feed_per_tooth=0.24 mm/rev"}); },
              ThrowsMessage<InputError>(HasSubstr("milling.feed_per_rev")));
}

TEST(Milling, LivesRankAndFallAsInAShop) {
  const Case steel = end_mill({"work.material=aisi-1045", "tool.material=carbide-s15-pvd",
                               "cut.speed=180 m/min", "solver.refine=0.5"});
  const auto life = [&](const Settings& settings) {
    return simulate(with(steel, settings), {.keep_field = false}).damage.value().life;
  };
  const double usual = life({});
  EXPECT_GT(life({"work.material=aisi-12l14"}), 1.5 * usual);
  EXPECT_LT(life({"milling.feed_per_tooth=0.2 mm"}), 0.8 * usual);
  EXPECT_NEAR(std::log(1.5) / std::log(usual / life({"cut.speed=270 m/min"})), 0.3,
              0.1);  // Taylor's n for carbide
}

TEST(InterruptedLife, FollowsTheCycleAndTendsToTheSteadyOneAsTheCutsGrowLong) {
  const Case steady = with({}, {"work.material=ti-6al-4v", "cut.speed=70 m/min",
                                "cut.uncut_thickness=0.15 mm", "cut.width=2 mm", "solver.refine=0.5"});
  for (const std::string law : {"wear.life_factor=1", "wear.usui_a=1e-8 1/MPa"}) {
    const auto life = [&](const Settings& settings) {
      return simulate(with(with(steady, {law}), settings), {.keep_field = false}).damage.value().life;
    };
    const double never_ending = life({});
    EXPECT_NEAR(life({"time.engaged=1000 s", "time.idle=1000 s"}) / never_ending, 2, 0.06) << law;
    EXPECT_NEAR(life({"time.engaged=30 ms", "time.idle=1 us"}) / never_ending, 1, 0.25) << law;
    EXPECT_EQ(life({"time.duration=1 ms"}), never_ending);
  }
}

TEST(Cutter, ABallNoseOrARoundedCornerCutsAtItsEffectiveDiameter) {
  const auto with_corner = [](const std::string& radius, const std::string& depth) {
    return forces({"milling.spindle_speed=3000 rpm", "milling.radial_depth=3 mm",
                   "tool.nose_radius=" + radius, "milling.axial_depth=" + depth});
  };
  const double turns = 50;
  const Summary ball = with_corner("10 mm", "0.4 mm");
  const double chord = 2 * std::sqrt(0.4e-3 * 19.6e-3);
  EXPECT_NEAR(ball.at("speed"), pi * chord * turns, 1e-9);
  EXPECT_NEAR(ball.at("exit_angle") - ball.at("entry_angle"), std::acos(1 - 2 * 3e-3 / chord), 1e-9);
  EXPECT_NEAR(with_corner("5 mm", "1 mm").at("speed"), pi * 16e-3 * turns, 1e-9);
  EXPECT_NEAR(with_corner("5 mm", "6 mm").at("speed"), pi * 20e-3 * turns, 1e-9);
  // A cutting speed is that at the effective diameter, as makers give it.
  EXPECT_NEAR(forces({"tool.nose_radius=10 mm", "milling.axial_depth=0.4 mm"}).at("spindle_speed"),
              1 / (pi * chord), 1e-9);
}

TEST(Cutter, ABallLeavesRidgesBetweenItsPassesUpToTheWholeDepth) {
  const auto ridges = [](const std::string& stepover) {
    return forces(
               {"tool.nose_radius=10 mm", "milling.axial_depth=0.4 mm", "milling.radial_depth=" + stepover})
        .at("roughness_rt");
  };
  EXPECT_NEAR(ridges("2 mm"), 10e-3 - std::sqrt(99e-6), 1e-12);
  EXPECT_NEAR(ridges("7 mm"), 0.4e-3, 1e-12);
}

TEST(Cutter, ASpeedInMillimetresAMinuteIsQueried) {
  EXPECT_THAT(texts_of(forces({"work.material=brass", "cut.speed=200 mm/min"}).warnings),
              Contains(HasSubstr("check the unit")));
}

TEST(Cutter, BearsAThickerChipInAluminiumThanInSteel) {
  const auto warnings = [](const std::string& work) {
    return texts_of(
        forces({"work.material=" + work, "milling.diameter=5 mm", "milling.feed_per_tooth=0.105 mm"})
            .warnings);
  };
  EXPECT_THAT(warnings("al-6061"), Not(Contains(HasSubstr("break the cutter"))));
  EXPECT_THAT(warnings("aisi-1045"), Contains(HasSubstr("break the cutter")));
}

}  // namespace
}  // namespace chipheat
