#include "cases/workflows/life/life.hpp"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <cmath>

#include "cases/cut/simulate.hpp"
#include "cases/input/case_file.hpp"
#include "cases/input/materials/material_text.hpp"
#include "cases/workflows/search/calibrate.hpp"
#include "cases/workflows/search/limit.hpp"
#include "cases/workflows/search/predictor.hpp"
#include "cases/workflows/study/hypercube.hpp"
#include "models/estimates/wear_land.hpp"
#include "tests/support/files.hpp"

namespace chipheat {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

Case example(const std::vector<std::string>& settings = {}) {
  Case given = read_case(test::source_path("cases/examples/tool_life.toml"));
  given.set("solver.tolerance", "2 %");  // for speed
  apply_settings(given, settings);
  return given;
}

Calibration fit(const Case& given, const std::string& text, std::initializer_list<std::string_view> names) {
  const CsvTable table(text, "measured.csv");
  std::vector<const Key*> keys;
  for (const std::string_view name : names) keys.push_back(&key_named(name));
  return calibrate(given, table, read_case_columns(table, Prefer::results), keys);
}

double predicted(const Case& given, Result result) { return Predictor({result})(given).at(result); }

TEST(Life, WearThatIgnoresHeatHasAnExactLifeAndCrater) {
  const Case given = example({"wear.usui_a=1e-11 1/MPa", "wear.usui_b=0 K",
                              "mechanics.flank_shear_stress=400 MPa", "heat.sliding_exponent=1",
                              "mechanics.shear_strength=600 MPa", "mechanics.friction_coefficient=0.7"});
  const ToolLife life = predict_life(given, {1, 2});
  const ResolvedCut cut = resolve(given);
  const double depth = lost_dimension(0.4e-3, 5 * degree, 7 * degree);
  // The first quarter of the land breaks in, in half the time.
  const double exact = 0.875 * depth / (1e-17 * 400e6 * (1 + pi / 2) * 1);
  EXPECT_NEAR(life.curves[0].life() / exact, 1, 1e-9);

  // A stress that falls linearly is twice its mean at the edge.
  const double edge_stress = 2 * on_rake_face(cut.section.mechanics().chip, 5 * degree).normal /
                             (cut.section.problem->contact_length * 2.5e-3);
  EXPECT_NEAR(
      life.curves[0].crater[0].depth / (1e-17 * edge_stress * cut.section.mechanics().chip_ratio * exact), 1,
      1e-9);

  // The same length is cut at any speed, so n is 1 and -dT/dV is T/V.
  EXPECT_NEAR(summarise(life).at("taylor_n"), 1, 1e-9);
  EXPECT_NEAR(summarise(life).at("life_sensitivity") / exact, 1, 1e-9);
}

TEST(Life, TheUsualFewFieldsGiveTheLifeOfMany) {
  const Case given = example({"cut.speed=100 m/min", "wear.usui_b=15000 K", "solver.refine=2"});
  const auto life = [&](const WornStates& worn) { return wear_through(worn, given).life(); };
  // A grid error of 0.5 % of the flank's rise would move this life by 5 %.
  EXPECT_NEAR(life(solve_worn_states(given)) / life(solve_worn_states(given, 13)), 1, 0.01);
}

TEST(Life, AWornToolHasWhatIsLeftOfANewOnesLife) {
  const WearHistory whole = predict_life(example(), {1}).curves[0];
  const WearStage& midway = whole.stages[30];
  Case worn = example();
  worn.set("tool.flank_wear", midway.flank_wear);
  EXPECT_NEAR((midway.time + predicted(worn, "tool_life")) / whole.life(), 1, 0.01);  // as above
  EXPECT_GT(whole.stages.back().forces.thrust, midway.forces.thrust);
}

TEST(Life, ForcesMeasuredWithWearGiveTheSameLifeAsTheUnwornOnes) {
  const Case unworn =
      example({"tool.flank_wear=0.1 mm", "mechanics.cutting_force=1400 N", "mechanics.thrust_force=700 N"});
  const Forces total = resolve_on_field(unworn).section.mechanics().total();
  Case worn = unworn;
  worn.set("mechanics.cutting_force", total.cutting);
  worn.set("mechanics.thrust_force", total.thrust);
  worn.set("mechanics.forces_include_wear", "true");
  // The land's softening settles to some tenths of a percent.
  EXPECT_NEAR(predicted(worn, "tool_life") / predicted(unworn, "tool_life"), 1, 0.005);
}

TEST(Life, UsuisPublishedConstantsAreForComparisonOnly) {
  EXPECT_THAT(texts_of(predict_life(example({"wear.usui_b=6000 K"}), {1}).warnings),
              Contains(HasSubstr("comparison only")));
  EXPECT_FALSE(uncalibrated_warning(example()));
  EXPECT_FALSE(uncalibrated_warning(example({"wear.usui_a=1e-8 1/MPa"})));
}

TEST(Calibration, TwoSpeedsOfTheWearTablePredictTheOtherTwoWithin30Percent) {
  const Calibration found =
      fit(example(), "speed_m_min,tool_life_min\n30,20\n60,5.83\n", {"wear.usui_a", "wear.usui_b"});
  const ToolLife life = predict_life(found.calibrated, {80 / 60.0, 100 / 60.0});
  EXPECT_NEAR(life.curves[0].life() / (3.48 * 60), 1, 0.3);
  EXPECT_NEAR(life.curves[1].life() / (2.42 * 60), 1, 0.3);
  EXPECT_THAT(texts_of(found.warnings), Contains(HasSubstr("no scatter")));
}

/// Standard normal noise that is the same on every platform, by Box and Muller.
double noise(std::uint64_t trial, std::size_t draw) {
  const auto uniform = [&](std::size_t axis) { return HypercubeAxis(1, trial, axis).position(0); };
  return std::sqrt(-2 * std::log(1 - uniform(2 * draw))) * std::cos(2 * pi * uniform(2 * draw + 1));
}

TEST(Calibration, About95PercentOfNoisyFitsAreWithinTwoStandardErrors) {
  // Forces need no field, so that there can be many trials. The thrust is four times as noisy as the other.
  const Case truth = example(
      {"mechanics.shear_strength=600 MPa", "mechanics.friction_coefficient=0.7", "mechanics.chip_ratio=0.4"});
  const Case guess = example(
      {"mechanics.shear_strength=450 MPa", "mechanics.friction_coefficient=0.5", "mechanics.chip_ratio=0.4"});
  constexpr int trials = 125;
  int covered = 0;
  for (int trial = 0; trial < trials; ++trial) {
    std::string table = "rake_deg,cutting_force_N,thrust_force_N\n";
    for (int rake = 0; rake < 16; ++rake) {
      Case cut = truth;
      cut.set("tool.rake", rake * degree);
      const Forces forces = resolve(cut).section.mechanics().total();
      table += fmt::format("{},{},{}\n", rake, forces.cutting + 15 * noise(trial, 2 * rake),
                           forces.thrust + 60 * noise(trial, 2 * rake + 1));
    }
    for (const FittedKey& found :
         fit(guess, table, {"mechanics.shear_strength", "mechanics.friction_coefficient"}).keys) {
      covered += std::abs(found.value - truth.number(found.key->name).value_or(0)) <
                         2 * found.standard_error.value_or(0)
                     ? 1
                     : 0;
    }
  }
  // Student's t with 15 degrees of freedom gives 93.6 %; 250 draws leave a standard deviation of 1.5 %.
  EXPECT_NEAR(covered / (2.0 * trials), 0.936, 0.04);
}

std::string temperatures_of(const Case& truth) {
  std::string table = "speed_m_s,interface_mean_K\n";
  for (const double speed : {0.5, 1.0, 2.0, 3.0}) {
    Case cut = truth;
    cut.set("cut.speed", speed);
    table += fmt::format("{},{}\n", speed, predicted(cut, "interface_mean"));
  }
  return table;
}

TEST(Calibration, TemperaturesGiveBackTheContactLengthThatMadeThem) {
  const Calibration found = fit(example(), temperatures_of(example({"mechanics.contact_length=0.8 mm"})),
                                {"mechanics.contact_length"});
  EXPECT_NEAR(found.keys[0].value / 0.8e-3, 1, 0.02);  // the grid's 0.5 %, over an exponent of about 1/4
}

TEST(Calibration, KeysThatOnlyActAsAProductOrNotAtAllAreNamed) {
  const Case given = example({"mechanics.specific_energy=2 J/mm3", "heat.fraction=0.9"});
  const Calibration found = fit(given, temperatures_of(example({"mechanics.specific_energy=1.7 J/mm3"})),
                                {"mechanics.specific_energy", "wear.usui_b", "heat.fraction"});
  EXPECT_THAT(found.confounded,
              ElementsAre(ElementsAre(&key_named("mechanics.specific_energy"), &key_named("heat.fraction"))));
  EXPECT_THAT(texts_of(found.warnings), Contains(HasSubstr("wear.usui_b: it has no effect")));
  for (const FittedKey& key : found.keys) EXPECT_FALSE(key.standard_error);
}

/// A dynamometer's table of this case over speed and feed, with its chips if asked for. The thrusts of the
/// two speeds are off by `error`, in opposite ways.
std::string forces_of(Case truth, bool with_chips, double error = 0) {
  std::string table = "speed_m_min,uncut_thickness_mm,cutting_force_N,thrust_force_N";
  table += with_chips ? ",chip_thickness_mm\n" : "\n";
  for (const double speed : {120, 300}) {
    for (const double thickness : {0.1, 0.2, 0.3}) {
      truth.set("cut.speed", speed / 60);
      truth.set("cut.uncut_thickness", thickness / 1000);
      const Mechanics made = resolve_on_field(truth).section.mechanics();
      table += fmt::format("{},{},{},{}{}\n", speed, thickness, made.total().cutting,
                           made.total().thrust * (speed == 120 ? 1 + error : 1 - error),
                           with_chips ? fmt::format(",{}", 1000 * made.chip_thickness) : "");
    }
  }
  return table;
}

TEST(Calibration, LeftToItselfItFindsTheThreeFactorsAndPutsThemInAMaterial) {
  const Case truth = example(
      {"mechanics.strength_factor=1.2", "mechanics.friction_factor=0.8", "mechanics.chip_factor=1.15"});
  const Calibration found = fit(example(), forces_of(truth, true), {});
  ASSERT_EQ(found.keys.size(), 3);
  for (const FittedKey& key : found.keys)
    EXPECT_NEAR(key.value, *truth.number(*key.key), 0.005) << key.key->name;

  const test::TemporaryFolder folder;
  const std::string file = folder.write("ours.toml", material_text(found.material.value()));
  const std::vector<std::string> elsewhere{"cut.speed=400 m/min", "tool.rake=-6 deg", "work.hardness=300 HB"};
  Case with_factors = found.calibrated, with_file = example({"work.material=" + file});
  apply_settings(with_factors, elsewhere);
  apply_settings(with_file, elsewhere);
  // The file holds six digits.
  EXPECT_NEAR(predicted(with_file, "interface_peak") / predicted(with_factors, "interface_peak"), 1, 1e-4);
  EXPECT_NEAR(predicted(with_file, "thrust_force") / predicted(with_factors, "thrust_force"), 1, 1e-4);
}

TEST(Calibration, WithoutChipsTheChipsFactorStaysNearOne) {
  const Calibration found =
      fit(example(), forces_of(example({"mechanics.strength_factor=1.2"}), false, 0.1), {});
  EXPECT_NEAR(found.keys.at(0).value, 1.2, 0.06);
  EXPECT_NEAR(found.keys.at(2).value, 1, 0.1);
  EXPECT_THAT(texts_of(found.warnings), Contains(HasSubstr("no column speaks for mechanics.chip_factor")));
}

TEST(Calibration, AKeyThatRunsIntoItsRangeSaysSo) {
  const Calibration found = fit(example(), "interface_mean_degC\n1400\n1410\n", {"heat.fraction"});
  EXPECT_DOUBLE_EQ(found.keys[0].value, 1);
  EXPECT_THAT(texts_of(found.warnings), Contains(HasSubstr("edge of its range")));
}

Limit limit(const char* key, std::initializer_list<const char*> bounds,
            const std::vector<std::string>& settings = {}) {
  LimitSearch search{&key_named(key)};
  for (const char* bound : bounds) search.bounds.push_back(parse_bound(bound));
  return find_limit(example(settings), search);
}

TEST(Limit, PowerSetsTheSpeedThatItsFormulaGives) {
  const Limit found = limit("cut.speed", {"cutting_power <= 2.5 kW", "removal_rate_mm3_s < 5000"},
                            {"mechanics.specific_energy=2 J/mm3"});
  EXPECT_LE(found.value, 2);
  EXPECT_NEAR(found.value, 2, 2 * 5e-4);
  EXPECT_EQ(found.binding.result, Result("cutting_power"));
}

TEST(Limit, TheAnswerKeepsItsBoundAndALittleMoreBreaksIt) {
  for (const char* text : {"interface_peak <= 1650 degF", "tool_life >= 15 min"}) {
    const Bound bound = parse_bound(text);
    const auto keeps = [&](const Case& cut) {
      return (predicted(cut, bound.result) <= bound.value) == bound.upper;
    };
    Limit found = limit("cut.speed", {text});
    EXPECT_TRUE(keeps(found.at_limit));
    found.at_limit.set("cut.speed", found.value * 1.01);
    EXPECT_FALSE(keeps(found.at_limit));
  }
}

TEST(Limit, AKeyThatIsZeroByDefaultIsSoughtNearZeroToo) {
  const Case given = example({"tool.flank_wear=0.05 mm"});
  const std::string bound = fmt::format("flank_mean <= {} K", predicted(given, "flank_mean"));
  EXPECT_NEAR(limit("tool.flank_wear", {bound.c_str()}).value / 0.05e-3, 1, 0.01);
}

TEST(Limit, ARangeWithoutAnAnswerSaysWhichWayItFails) {
  EXPECT_THAT([] { limit("cut.speed", {"cutting_power <= 1 W"}); },
              ThrowsMessage<NoSolution>(HasSubstr("no value of cut.speed from 0.6 m/min to 600 m/min")));
  EXPECT_THAT([] { limit("cut.speed", {"cutting_power <= 900 kW"}); },
              ThrowsMessage<NoSolution>(HasSubstr("top of the range")));
  EXPECT_THAT([] { limit("cut.speed", {"flank_mean <= 500 degC"}); },
              ThrowsMessage<InputError>(HasSubstr("no flank_mean")));
}

TEST(Life, BreakInHasTemperaturesThatStartAtTheNewTools) {
  const Case given = read_case(test::source_path("cases/examples/orthogonal.toml"));
  const std::vector<WearStage> stages = predict_life(given, {*given.number("cut.speed")}).curves[0].stages;
  EXPECT_NEAR(*stages[0].interface_peak, predicted(given, "interface_peak"), 1);
  for (std::size_t n = 1; n < stages.size(); ++n) {
    ASSERT_TRUE(stages[n].flank_temperature && stages[n].interface_peak) << n;
    EXPECT_NEAR(*stages[n].interface_peak, *stages[n - 1].interface_peak, 30) << n;
  }
}

TEST(Calibration, WarnsOfAFrictionThatNoRealCutHasAndNamesWhatWasAssumed) {
  const Case finishing = parse_case(R"(
      cut.speed = "300 m/min"
      work.material = "4140"
      tool = {material = "carbide-p25-cvd", insert = "DNMG 110404"})");
  const std::string table =
      "f (mm/rev),ap (mm),Fc (N),Ff (N),Fp (N)\n0.08,0.3,72,33,47\n0.12,0.6,181,82,73\n";
  const auto warnings = texts_of(fit(finishing, table, {}).warnings);
  EXPECT_THAT(warnings, Contains(testing::AllOf(HasSubstr("no real cut"), HasSubstr("friction"),
                                                HasSubstr("tool.edge_radius ="))));
}

TEST(Calibration, TakesNoCodeForALostReadingAsAForce) {
  for (const std::string code : {"0", "-999"})
    EXPECT_THAT([&] { fit(example(), "Fc (N)\n900\n" + code + "\n", {}); },
                ThrowsMessage<InputError>(HasSubstr("measured.csv:3")));
}

TEST(Calibration, WarnsOfLivesThatAreInTheWrongUnit) {
  const Case given = read_case(test::source_path("cases/examples/orthogonal.toml"));
  const auto warnings = [&](const char* unit) {
    const std::string table = fmt::format("tool_life [{}]\n{}\n", unit, predicted(given, "tool_life"));
    return texts_of(fit(given, table, {}).warnings);
  };
  EXPECT_THAT(warnings("min"), Contains(HasSubstr("check the unit of the lives")));
  EXPECT_THAT(warnings("s"), testing::Not(Contains(HasSubstr("no real cut"))));
}

}  // namespace
}  // namespace chipheat
