#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>
#include <future>
#include <sstream>

#include "cases/input/materials/library.hpp"
#include "cases/input/materials/material_file.hpp"
#include "models/base/cut.hpp"
#include "tests/support/files.hpp"

namespace chipheat {
namespace {

using testing::AllOf;
using testing::Ge;
using testing::HasSubstr;
using testing::Le;
using testing::Optional;
using testing::ThrowsMessage;

constexpr double room = zero_celsius + 20;

auto between(double low, double high) { return AllOf(Ge(low), Le(high)); }

class EveryEntry : public testing::TestWithParam<std::string_view> {
 protected:
  const Material& material = *find_material(GetParam());
};

INSTANTIATE_TEST_SUITE_P(Library, EveryEntry, testing::ValuesIn(material_names()), [](const auto& entry) {
  std::string name(entry.param);
  std::ranges::replace(name, '-', '_');
  return name;
});

TEST_P(EveryEntry, GivesEachValueASourceOrSaysWhatItsEstimateRestsOn) {
  EXPECT_EQ(material.name, GetParam());
  EXPECT_FALSE(material.description.empty());
  for (const Provenance& row : material.provenance) {
    EXPECT_TRUE(!(material_key(row.key).is_numeric() || row.key == "coatings") || !row.source.empty())
        << row.key;
  }
}

TEST_P(EveryEntry, StoresAndConductsHeatLikeADenseSolid) {
  // Three times Boltzmann's constant for each atom puts dense solids near 3 MJ/(m3 K).
  EXPECT_THAT(material.thermal.heat_capacity(room), between(1.9e6, 4e6));
  for (int temperature = 77; temperature < 2000; temperature += 5) {
    EXPECT_THAT(material.thermal.conductivity(temperature) / material.thermal.conductivity(room),
                between(0.15, 4));
    EXPECT_THAT(material.thermal.specific_heat(temperature) / material.thermal.specific_heat(room),
                between(0.95, 7));
  }
}

TEST_P(EveryEntry, HasWhatItsKindNeedsInACut) {
  if (material.kind == MaterialKind::work) {
    const Machining& machining = material.machining;
    EXPECT_THAT(material.melting_point, Optional(between(700, 2000)));
    EXPECT_THAT(specific_energy(machining.kienzle.value_or(Kienzle{}), 0.25e-3), between(0.6e9, 5e9));
    EXPECT_THAT(machining.usual_speed, Optional(Ge(machining.built_up_edge_below.value_or(0))));
    EXPECT_TRUE(machining.dissolves_carbon || !machining.ferrous);
    EXPECT_FALSE(machining.brittle && material.johnson_cook);
    EXPECT_TRUE(machining.group && machining.hardness && machining.cutting);
  } else {
    EXPECT_THAT(material.service.temperature, Optional(between(600, 1700)));
    EXPECT_TRUE(material.service.taylor_steel || material.service.taylor_other);
    EXPECT_EQ(material.service.speed_factor.has_value(), material.kind == MaterialKind::tool);
  }
}

TEST_P(EveryEntry, FlowStressIsOfTheSizeThatItsCuttingEnergyImpliesOrSaysNot) {
  if (!material.johnson_cook || !material.machining.kienzle) return;
  // A chip takes a strain of two or more, and friction on top; the two sets of data are independent.
  const double ratio = specific_energy(*material.machining.kienzle, 0.25e-3) /
                       flow_stress(*material.johnson_cook, 1, 1e4, zero_celsius + 300);
  // A set that disagrees must tell its user so.
  const auto set = std::ranges::find(material.provenance, "johnson_cook.a", &Provenance::key);
  EXPECT_EQ(ratio < 0.8, set->source.ends_with("too strong at cutting strains")) << ratio;
  EXPECT_LT(ratio, 5);
}

TEST(Library, Holds24WorkMaterials15ToolsAndFiveCoatings) {
  std::array<int, 3> counts{};
  for (const auto name : material_names()) ++counts.at(static_cast<std::size_t>(find_material(name)->kind));
  EXPECT_THAT(counts, testing::ElementsAre(24, 15, 5));
}

/// EN 1993-1-2:2005, 3.4.1.2.
double eurocode_specific_heat(double celsius) {
  if (celsius < 600) return 425 + celsius * (0.773 + celsius * (-1.69e-3 + celsius * 2.22e-6));
  if (celsius < 735) return 666 + 13002 / (738 - celsius);
  return celsius < 900 ? 545 + 17820 / (celsius - 731) : 650;
}

TEST(Library, SteelKeepsTheEurocodesEnthalpyWithinOnePercentAcrossItsPeak) {
  for (const auto* name : {"aisi-1018", "aisi-1045", "aisi-4140"}) {
    const Property& specific_heat = find_material(name)->thermal.specific_heat;
    double sampled = 0, exact = 0, worst = 0;
    for (int half_degrees = 40; half_degrees < 2400; ++half_degrees) {
      const double celsius = 0.5 * half_degrees + 0.25;
      sampled += specific_heat(celsius + zero_celsius);
      exact += eurocode_specific_heat(celsius);
      worst = std::max(worst, std::abs(sampled / exact - 1));
    }
    EXPECT_LT(worst, 0.01) << name;
  }
}

TEST(Library, NamesIgnoreCaseAndPunctuationAndThreadsShareOneEntry) {
  auto other = std::async(std::launch::async, [] { return find_material("Ti6Al4V"); });
  EXPECT_EQ(find_material("ti-6al-4v"), other.get());
}

TEST_P(EveryEntry, AnswersToEachOfItsOtherNames) {
  ASSERT_FALSE(material.names.empty());
  std::istringstream names(material.names);
  for (std::string name; std::getline(names, name, ';');)
    EXPECT_EQ(find_material(name)->name, material.name) << name;
}

TEST(Library, AGradeThatIsItsOwnCoatingIsRefused) {
  const test::TemporaryFolder folder;
  const std::string file =
      folder.write("loop.toml", "kind = 'tool'\nconductivity = '50 W/(m K)'\ncoatings = 'loop.toml 1 um'");
  EXPECT_THAT([&] { std::ignore = find_material(file); },
              ThrowsMessage<InputError>(HasSubstr("coating of itself")));
  EXPECT_EQ(find_material("P25 CVD")->service.coatings.size(), 3);
}

TEST(Library, AnUnknownNameIsAnsweredWithTheLikeliest) {
  const auto lookup = [](const char* name) { return [name] { std::ignore = find_material(name); }; };
  EXPECT_THAT(lookup("aisi-1046"), ThrowsMessage<InputError>(HasSubstr("aisi-1045")));
  EXPECT_THAT(lookup("carbide"), ThrowsMessage<InputError>(HasSubstr("carbide-k20, ")));
  EXPECT_THAT(lookup("grey-irn"), ThrowsMessage<InputError>(HasSubstr("grey-iron")));
  EXPECT_THAT(lookup("wood"), ThrowsMessage<InputError>(HasSubstr("chipheat materials")));
}

const std::string bronze = R"toml(kind = "work"
density = "8.8 g/cm3"
conductivity = [["68 °F", "50 W/(m K)"], ["400 °C", "70 W/(m K)"]]
specific_heat = "380 J/(kg K)"
)toml";

TEST(MaterialFile, AValueWithoutASourceIsAnEstimate) {
  const Material material = parse_material(bronze + "[sources]\ndensity = 'weighed'", "alloys/bronze.toml");
  EXPECT_EQ(material.name, "bronze");
  EXPECT_DOUBLE_EQ(material.thermal.density, 8800);
  EXPECT_DOUBLE_EQ(material.thermal.conductivity(zero_celsius + 210), 60);
  EXPECT_FALSE(material.provenance.at(0).estimate);
  EXPECT_TRUE(material.provenance.at(1).estimate);
}

TEST(MaterialFile, IsReadInAWindowsCodePageAndAgainOnceItHasChanged) {
  const test::TemporaryFolder folder;
  folder.write("grade.toml",
               "kind = 'tool'\r\nconductivity = '50 W/(m K)'\r\nservice_temperature = '900 \xB0"
               "C'");
  const auto first = find_material("grade.toml", folder.path());
  EXPECT_EQ(first->service.temperature, zero_celsius + 900);
  folder.write("grade.toml", "kind = 'tool'\nconductivity = '60 W/(m K)'");
  EXPECT_EQ(find_material("grade.toml", folder.path())->thermal.conductivity(room), 60);
}

TEST(MaterialFile, EachMistakeIsNamedWithItsLine) {
  const std::pair<std::string, const char*> mistakes[] = {
      {"density = '1 kg/m3'", "m.toml: a material file must say"},
      {"format = 4\nfuture = 1", "m.toml:1: this file has format 4"},
      {"kind = 'work'\nconductivity = '1 W/(m K)'", "needs its density"},
      {bronze + "melting_point = 900", "m.toml:5: melting_point"},
      {bronze + "meltingpoint = '900 degC'", "melting_point?"},
      {bronze + "diamond = true", "m.toml:5: a work material has no key"},
      {bronze + "kienzle = {size_exponent = 0.2}", "m.toml:5: kienzle needs specific_energy too"},
      {bronze + "kienzle = 2", "m.toml:5: kienzle needs a table"},
      {bronze + "[sources]\nmelting_point = '900 degC'", "m.toml:6: [sources] names"},
      {bronze + "sources.density = 'a'\nestimates.density = 'b'", "m.toml:6: density has a source"},
  };
  for (const auto& mistake : mistakes) {
    EXPECT_THAT([&] { std::ignore = parse_material(mistake.first, "m.toml"); },
                ThrowsMessage<InputError>(HasSubstr(mistake.second)));
  }
}

}  // namespace
}  // namespace chipheat
