// Columns, quantities and materials under the names that people give them.
#include <gmock/gmock.h>

#include <sstream>

#include "cases/input/csv/case_rows.hpp"
#include "cases/input/materials/library.hpp"
#include "cases/input/materials/names.hpp"

namespace chipheat {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::ThrowsMessage;
using Pairs = std::initializer_list<std::pair<const char*, const char*>>;

CsvTable with_column(const std::string& header, const std::string& cells = "1,2") {
  const std::size_t comma = cells.find(',');
  return {"run\t" + header + "\nA\t" + cells.substr(0, comma) + "\nB\t" + cells.substr(comma + 1) + "\n",
          "runs.csv"};
}

std::string key_under(const std::string& header, const std::string& cells = "1,2") {
  const Key* key = read_case_columns(with_column(header, cells), Prefer::keys)[1].key;
  return key != nullptr ? std::string(key->name) : "none";
}

/// The case that the first row of a table gives to a cutter with three teeth.
Case milled(const std::string& text) {
  Case base;
  base.set(key_named("milling.teeth"), 3.0);
  const CsvTable table(text, "runs.csv");
  return with_row(base, table, table.row(0), read_case_columns(table, Prefer::keys, base));
}

TEST(Vocabulary, ACuttersFeedIsReadInEveryUsualUnit) {
  for (const std::string unit : {"mm/z", "mm/t", "mm/Zahn", "mm/dente", "mm/diente", "mm/flute"})
    EXPECT_EQ(milled("fz (" + unit + ")\n1\n").number("milling.feed_per_tooth"), 1e-3) << unit;
  EXPECT_EQ(milled("FPT\n0.5\n").number("milling.feed_per_tooth"), 0.0127);
  EXPECT_EQ(milled("Feed (mm/rev)\n1\n").number("milling.feed_per_rev"), 1e-3);
}

TEST(Vocabulary, TheUnitSettlesWhatALetterMeansAndABareWidthIsNoShare) {
  EXPECT_FALSE(milled("Vc (m/min),Fz (N),AE (V)\n100,38,2\n").has("milling.feed_per_tooth"));
  EXPECT_THAT([] { milled("Vc (m/mim)\n100\n"); }, ThrowsMessage<InputError>(HasSubstr("no known unit")));
  EXPECT_THAT([] { milled("RPM,WOC\n3500,0.375\n"); }, ThrowsMessage<InputError>(HasSubstr("has no unit")));
  EXPECT_EQ(milled("WOC (%)\n50\n").number("milling.engagement"), 0.5);
}

TEST(Vocabulary, AGradeMayBeWrittenAsAFloatAndASpindleSpeedWithItsThousands) {
  EXPECT_TRUE(milled("Material,Vc (m/min)\n4340.0,100\n").has("work.material"));
  const auto rpm = [](const char* text) { return 60 * parse_quantity(text, Dimension::spindle_speed, "N"); };
  EXPECT_NEAR(rpm("16,000 RPM"), 16'000, 1e-9);
  EXPECT_NEAR(rpm("14.000 U/min"), 14'000, 1e-9);
  EXPECT_NEAR(rpm("63.662 rpm"), 63.662, 1e-9);
  EXPECT_NEAR(rpm("12.500 1/s"), 750, 1e-9);
}

TEST(Vocabulary, ACutterIsReadInTheWordsOfCataloguesAndCamPrograms) {
  const Case cut = milled("ae/D,RE (mm),Stepdown (mm)\n0.1,5,1\n");
  EXPECT_EQ(cut.number("milling.engagement"), 0.1);
  EXPECT_EQ(cut.number("tool.nose_radius"), 5e-3);
  EXPECT_EQ(cut.number("milling.axial_depth"), 1e-3);
}

TEST(Vocabulary, TheWordInBeforeAUnitIsNoInch) {
  EXPECT_EQ(key_under("Speed in rpm"), "turning.spindle_speed");
  EXPECT_EQ(milled("ae in %\n50\n").number("milling.engagement"), 0.5);
  EXPECT_EQ(milled("ae in in\n1\n").number("milling.radial_depth"), 0.0254);
}

TEST(Vocabulary, RowsThatDifferOnlyInWhatIsNotReadGetAWarning) {
  const auto warnings = [](const std::string& text) {
    const CsvTable table(text, "");
    return texts_of(describe_columns(table, read_case_columns(table, Prefer::keys), Prefer::keys).warnings);
  };
  EXPECT_THAT(warnings("Vc (m/min),Knob,Day\n100,3,Mo\n150,3,Mo\n100,4,Mo\n"),
              ElementsAre(AllOf(HasSubstr("lines 2 and 4"), HasSubstr("Knob"), Not(HasSubstr("Day")))));
  EXPECT_THAT(warnings("Vc (m/min),Knob\n100,3\n150,4\n"), IsEmpty());
}

TEST(Vocabulary, TheTradesWordsAndSymbolsNameTheirKeys) {
  for (const auto& [header, key] : Pairs{{"Feed Rate (mm/rev)", "turning.feed"},
                                         {"f_mm_rev", "turning.feed"},
                                         {"Feed（mm/rev）", "turning.feed"},
                                         {"f [ipr]", "turning.feed"},
                                         {"Vc (m/min)", "cut.speed"},
                                         {"Cutting speed, Vc (m/min)", "cut.speed"},
                                         {"ap (mm)", "turning.depth"},
                                         {"DOC [in]", "turning.depth"},
                                         {"N (rpm)", "turning.spindle_speed"},
                                         {"Speed (rpm)", "turning.spindle_speed"},
                                         {"Fc (N)", "mechanics.cutting_force"},
                                         {"VB (mm)", "tool.flank_wear"},
                                         {"Feed (mm/rev) X2", "turning.feed"},
                                         {"Feed rate (mm/min)", "turning.feed_rate"},
                                         {"D (mm)", "turning.depth"},
                                         {"Cutting force Fz (N)", "none"},
                                         {"Cutting force Ff (N)", "none"},
                                         {"Tool wear KT (um)", "none"},
                                         {"N (N)", "none"},
                                         {"S/N (dB)", "none"},
                                         {"IPM", "turning.feed_rate"},
                                         {"切削速度vc/(m/min)", "cut.speed"},
                                         {"进给量f/(mm/r)", "turning.feed"},
                                         {"背吃刀量ap/mm", "turning.depth"},
                                         {"Ra (um)", "none"}}) {
    EXPECT_EQ(key_under(header), key) << header;
  }
  EXPECT_EQ(key_under("Workpiece material", "C45,316L"), "work.material");
  EXPECT_EQ(key_under("Coolant", "Dry,Flood"), "cooling.preset");
}

TEST(Vocabulary, AnUnusedColumnGetsAWarningIfItHasAUnitAndVaries) {
  const auto warnings = [](const std::string& header, const std::string& cells) {
    const CsvTable table(
        "speed [m/min]," + header + "\n100," + cells.substr(0, 1) + "\n200," + cells.substr(1), "");
    return texts_of(describe_columns(table, read_case_columns(table, Prefer::keys), Prefer::keys).warnings);
  };
  EXPECT_THAT(warnings("Zustellweg (mm)", "12"), ElementsAre(HasSubstr("Zustellweg")));
  EXPECT_THAT(warnings("Zustellweg (mm)", "11"), IsEmpty());
  EXPECT_THAT(warnings("Feed (mm/rev) level", "12"), ElementsAre(HasSubstr("Feed")));
  EXPECT_THAT(warnings("Kind of insert", "AB"), ElementsAre(HasSubstr("insert")));
  EXPECT_THAT(warnings("Chipbreaker rake (deg)", "55"), ElementsAre(HasSubstr("rake")));
  EXPECT_THAT(warnings("Specimen", "12"), IsEmpty());
}

TEST(Vocabulary, AConditionAboveTheHeaderGetsAWarning) {
  const CsvTable table("Operator: Zoë\nWorkpiece:,Ti64\nVc (m/min),f (mm/rev)\n50,0.1\n", "");
  EXPECT_THAT(
      texts_of(describe_columns(table, read_case_columns(table, Prefer::keys), Prefer::keys).warnings),
      ElementsAre(AllOf(HasSubstr("line 2 "), HasSubstr("work.material"))));
}

TEST(Vocabulary, TheWearBesideAMeasuredLifeIsItsLimit) {
  const CsvTable table("Tool life (min),VB (mm)\n40,0.3\n", "");
  EXPECT_EQ(read_case_columns(table, Prefer::results)[1].key, find_key("wear.limit"));
}

TEST(Vocabulary, ASpeedMayComeWithASpindleSpeedThatAgrees) {
  const CsvTable table("Speed (m/min),N (rpm),Diameter (mm)\n100.5,800,40\n150,800,40\n", "runs.csv");
  const auto columns = read_case_columns(table, Prefer::keys);
  EXPECT_NEAR(with_row({}, table, table.row(0), columns).number("cut.speed").value_or(0), 100.5 / 60, 1e-12);
  EXPECT_THAT([&] { (void)with_row({}, table, table.row(1), columns); },
              ThrowsMessage<InputError>(HasSubstr("runs.csv:3")));
}

double read(std::string_view key, std::string_view text) {
  return std::get<double>(parse_given(key_named(key), text).value);
}

TEST(Quantities, AreReadAsBooksAndShopsWriteThem) {
  EXPECT_NEAR(read("turning.feed", "0.004 ipt"), 0.1016e-3, 1e-12);
  EXPECT_NEAR(read("turning.depth", "1/2 in"), 12.7e-3, 1e-12);
  EXPECT_NEAR(read("turning.diameter", "1 1/4 in"), 31.75e-3, 1e-12);
  EXPECT_NEAR(read("mechanics.shear_strength", "40 kg/mm2"), 392.266e6, 1);
  EXPECT_NEAR(read("mechanics.shear_strength", "50,000 psi"), 344.738e6, 1e3);
  EXPECT_NEAR(read("mechanics.cutting_force", "200 pounds"), 889.644, 1e-3);
  EXPECT_NEAR(read("turning.spindle_speed", "62.831853 rad/s"), 10, 1e-6);
  EXPECT_NEAR(read("mechanics.shear_strength", "400 MN/m2"), 4e8, 1e-3);
  EXPECT_NEAR(read("mechanics.specific_energy", "0.05 kW/(cm3/min)"), 3e9, 1e-3);
  EXPECT_NEAR(read("work.conductivity", "46 Wm-1K-1"), 46, 1e-12);
  EXPECT_NEAR(read("cut.speed", "2.5 ms-1"), 2.5, 1e-12);
  EXPECT_THROW(read("mechanics.cutting_force", "1,500 N"), InputError);
}

TEST(Quantities, NoHintPutsTheNumberOnAnotherUnit) {
  for (const auto& [key, text] : Pairs{{"turning.feed", "0.004 furlong"},
                                       {"turning.feed", "0.004 in/min"},
                                       {"cut.speed", "0.004 rpm"},
                                       {"mechanics.cutting_force", "0.004 stone"}}) {
    try {
      read(key, text);
      ADD_FAILURE() << text << " was read";
    } catch (const InputError& error) {
      const std::string message = error.what();
      EXPECT_THAT(message.substr(message.find(';')), Not(HasSubstr("0.004"))) << message;
    }
  }
}

TEST(MaterialNames, AnAlloyAnswersToEachOfItsNames) {
  for (const auto& [name, entry] : Pairs{{"Ck45", "aisi-1045"},
                                         {"1045", "aisi-1045"},
                                         {"AISI 1045 steel", "aisi-1045"},
                                         {"DIN 1.7225", "aisi-4140"},
                                         {"Ti64", "ti-6al-4v"},
                                         {"TC4", "ti-6al-4v"},
                                         {"Ti–6Al–4V", "ti-6al-4v"},
                                         {"H13", "aisi-h13"},
                                         {"Aluminum 6061-T6", "al-6061"},
                                         {"Type 304 stainless steel", "aisi-304"},
                                         {"GGG-50", "nodular-iron"}}) {
    EXPECT_EQ(find_material(name)->name, entry) << name;
  }
}

TEST(MaterialNames, NoNameFitsTwoEntriesOrARelative) {
  std::vector<std::shared_ptr<const Material>> library;
  for (const std::string_view name : material_names()) library.push_back(find_material(name));
  const auto takers = [&](const std::string& name) {
    return std::ranges::count_if(library, [&](const auto& material) { return answers_to(*material, name); });
  };
  for (const auto& material : library) {
    std::istringstream names(material->name + ';' + material->names), relatives(material->relatives);
    for (std::string name; getline(names, name, ';');) EXPECT_EQ(takers(name), 1) << name;
    for (std::string name; getline(relatives, name, ';');) EXPECT_EQ(takers(name), 0) << name;
  }
}

TEST(MaterialNames, ARelativeIsOfferedAndNeverTaken) {
  for (const auto& [name, entry] : Pairs{{"AISI 1020", "aisi-1018"},
                                         {"304L", "aisi-304"},
                                         {"SS 316", "aisi-316l"},
                                         {"7075-O", "al-7075"},
                                         {"42CrMo4+QT", "aisi-4140"}}) {
    EXPECT_THAT([typed = name] { (void)find_material(typed); }, ThrowsMessage<InputError>(HasSubstr(entry)))
        << name;
  }
  for (const char* other : {"aluminium 1045", "EN45", "steel 2024"})
    EXPECT_THROW((void)find_material(other), InputError) << other;
}

TEST(MaterialNames, OnlyEntriesOfTheKeysKindAreSuggested) {
  const auto naming = [](const char* key, const char* name) {
    return [=] { (void)parse_given(key_named(key), name); };
  };
  EXPECT_THAT(naming("work.material", "titanium"),
              ThrowsMessage<InputError>(AllOf(HasSubstr("titanium-grade-2"), Not(HasSubstr("tic")))));
  EXPECT_THAT(naming("work.material", "hsx"), ThrowsMessage<InputError>(Not(HasSubstr("hss"))));
  EXPECT_THAT(naming("tool.material", "hsx"), ThrowsMessage<InputError>(HasSubstr("hss")));
}

}  // namespace
}  // namespace chipheat
