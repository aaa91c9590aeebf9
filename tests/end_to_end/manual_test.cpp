#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>
#include <sstream>

#include "tests/end_to_end/tools.hpp"

namespace chipheat::test {
namespace {

using testing::HasSubstr;

/// The fenced blocks of a page that are in one language.
std::vector<std::string> code_blocks(const std::string& page, const std::string& language) {
  std::istringstream lines(contents_of(source_path(page)));
  std::vector<std::string> blocks;
  bool inside = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("```")) {
      inside = line == "```" + language;
      if (inside) blocks.emplace_back();
    } else if (inside) {
      blocks.back() += line + '\n';
    }
  }
  EXPECT_FALSE(blocks.empty()) << page << " has no " << language;
  return blocks;
}

/// A page as one line, so that a sentence is found wherever it is wrapped.
std::string prose_of(const std::string& page) {
  std::istringstream words(contents_of(source_path(page)));
  std::string prose;
  for (std::string word; words >> word;) prose += word + ' ';
  return prose;
}

/// A number as a page prints it.
struct Printed {
  double value;
  double rounding;  ///< half a unit of its last digit
};

/// The numbers that stand for each # of `sentence`, if `text` starts with it; otherwise none.
std::vector<Printed> match(std::string_view text, std::string_view sentence) {
  std::vector<Printed> numbers;
  for (const char letter : sentence) {
    if (letter != '#') {
      if (!text.starts_with(letter)) return {};
      text.remove_prefix(1);
      continue;
    }
    std::string digits(text.substr(0, text.find_first_not_of("0123456789.")));
    if (digits.ends_with('.')) digits.pop_back();
    if (digits.empty()) return {};
    const std::size_t point = digits.find('.');
    const std::size_t decimals = point == std::string::npos ? 0 : digits.size() - point - 1;
    numbers.push_back({std::stod(digits), 0.5 / std::pow(10, decimals)});
    text.remove_prefix(digits.size());
  }
  return numbers;
}

/// Words of a page with # for each number, and what the program gives for those numbers.
struct Quote {
  std::string sentence;
  std::vector<double> figures;
};

void expect_quotes(const std::string& page, const std::vector<Quote>& quotes) {
  const std::string prose = prose_of(page);
  for (const auto& [sentence, figures] : quotes) {
    std::vector<Printed> printed;
    for (std::size_t start = 0; start < prose.size() && printed.empty(); ++start)
      printed = match(std::string_view(prose).substr(start), sentence);
    if (printed.size() != figures.size()) {
      ADD_FAILURE() << page << " no longer says: " << sentence;
      continue;
    }
    for (std::size_t k = 0; k < figures.size(); ++k)
      EXPECT_NEAR(printed[k].value, figures[k], printed[k].rounding) << page << ": " << sentence;
  }
}

/// Our side of one comparison in what `chipheat validate --json` prints.
double ours(const JsonValue& validation, const std::string& topic, const std::string& subject,
            const std::string& quantity) {
  const JsonValue rows = validation["comparisons"];
  for (std::size_t k = 0; k < rows.size(); ++k) {
    const JsonValue row = rows.at(k);
    if (row["topic"].text() == topic && row["subject"].text() == subject &&
        row["quantity"].text() == quantity)
      return row["ours"].number();
  }
  ADD_FAILURE() << "validate has no " << topic << ", " << subject << ", " << quantity;
  return NAN;
}

class Manual : public InFolder {
 protected:
  Outcome shell(const std::string& script) const {
    Outcome outcome = run_shell("set -euo pipefail\n" + script, folder.path());
    EXPECT_EQ(outcome.exit_code, 0) << script << outcome;
    return outcome;
  }
};

TEST_F(Manual, EveryCommandOfTheTutorialRuns) {
  for (const std::string& block : code_blocks("docs/tutorial.md", "sh")) shell(block);
}

TEST_F(Manual, EveryCommandOfTheReadmeRuns) {
  std::filesystem::create_directory_symlink(source_path("cases"), folder / "cases");
  std::filesystem::create_directory_symlink(build_path(""), folder / "build");
  // A test cannot run the script that runs the tests. CI runs those commands, and this checks that it does.
  folder.write("ci", contents_of(source_path(".ci/run")));
  std::filesystem::permissions(folder.write("dev", "#!/bin/sh\ngrep -qxF \"./dev $*\" ci\n"),
                               std::filesystem::perms::owner_all);
  for (const std::string& block : code_blocks("README.md", "sh")) shell(block);
}

TEST_F(Manual, TheCaseInTheReadmeAndTheStarterGiveTheFiguresThatItQuotes) {
  folder.write("cut.toml", code_blocks("README.md", "toml").at(0));
  for (const JsonValue& cut :
       {shell("chipheat run cut.toml --json").json(), solve("run", "starter.toml", "starter")}) {
    const auto result = [&](const std::string& name) { return cut[name].number(); };
    const auto ranged = [&](const std::string& stem, const std::string& unit) {
      const auto end = [&](std::string name) { return result(name.insert(0, stem).append(unit)); };
      return std::vector{end(""), end("_low"), end("_high")};
    };
    expect_quotes("README.md", {{"peaks at # °C (likely # to #)", ranged("interface_peak", "_degC")},
                                {"a mean of # °C (# to #)", ranged("interface_mean", "_degC")},
                                {"The cut takes # N (# to #)", ranged("cutting_force", "_N")},
                                {"the insert lasts # min (# to #)", ranged("tool_life", "_min")}});
  }
}

TEST_F(Manual, TheReadmeQuotesTheFiguresOfTheValidation) {
  const JsonValue validation = shell("chipheat validate cook trigger measured turning lives --json").json();
  const auto left_out = [&](const std::string& what) {
    return ours(validation, "measured", "Left out", what + " [%]");
  };
  expect_quotes("README.md",
                {{"speed to the power #",
                  {ours(validation, "cook", "30 to 300 m/min", "Exponent of the rise in speed")}},
                 {"Trigger's 52 measurements by # %",
                  {ours(validation, "trigger", "chipheat, fitted without these cuts",
                        "Interface mean, mean error [%]")}},
                 {"miss the cutting force by # %", {left_out("Cutting force, mean error")}},
                 {"miss the thrust by # %", {left_out("Thrust force, mean error")}},
                 {"miss the chip by # %", {left_out("Chip thickness, mean error")}},
                 {"cutting, feed and passive force by #, # and # %",
                  {ours(validation, "turning", "Defaults", "Cutting force, mean error [%]"),
                   ours(validation, "turning", "Defaults", "Feed force, mean error [%]"),
                   ours(validation, "turning", "Defaults", "Passive force, mean error [%]")}},
                 {"predicted lives are typically off by a factor of #",
                  {ours(validation, "lives", "Checks: left out", "Life, mean error as a factor")}},
                 {"tests, lives are typically off by a factor of #",
                  {ours(validation, "lives", "Checks: left out", "Its trend, mean error as a factor")}},
                 {"holds # % of the forces", {left_out("Cutting force, inside the likely range")}},
                 {"holds # % of the temperatures of the measured",
                  {left_out("Interface mean, inside the likely range")}}});
}

TEST_F(Manual, TheLecturesExamplesAreAsCloseAsTheReadmeSays) {
  const std::string prose = prose_of("README.md");
  const std::size_t start = prose.find("worked examples within");
  ASSERT_NE(start, std::string::npos);
  const double bound = match(prose.substr(start), "worked examples within # %").at(0).value / 100;
  const JsonValue rows = shell("chipheat validate lecture --json").json()["comparisons"];
  ASSERT_GT(rows.size(), 0);
  for (std::size_t k = 0; k < rows.size(); ++k)
    EXPECT_NEAR(rows.at(k)["ours"].number() / rows.at(k)["published"].number(), 1, bound)
        << rows.at(k).dump();
}

TEST_F(Manual, TheTurningTutorialRunsAndFindsTheSpeedThatItQuotes) {
  for (const std::string& block : code_blocks("docs/turning.md", "sh")) shell(block);
  const auto limit = [&](const std::string& name) {
    return JsonValue(contents_of(folder / "results" / name / "limit.json"))["value"].number();
  };
  expect_quotes("docs/turning.md",
                {{"The answer is # m/min", {limit("shaft")}}, {"Your speed is # m/min", {limit("ours")}}});
}

TEST_F(Manual, ThePageOnTheBestCutRunsAndFindsTheConditionsThatItQuotes) {
  for (const std::string& block : code_blocks("docs/best-cut.md", "sh")) shell(block);
  const auto read = [&](const std::string& name) {
    return JsonValue(contents_of(folder / "results" / name / "optimum.json"));
  };
  const auto conditions = [&](const std::string& name) {
    const JsonValue best = read(name);
    return std::vector{best["values"]["cut.speed"]["value"].number(),
                       best["values"]["turning.feed"]["value"].number(), best["cost_per_part"].number()};
  };
  expect_quotes("docs/best-cut.md",
                {{"The best depth is # mm", {read("shaft")["values"]["turning.depth"]["value"].number()}},
                 {"Rough at # m/min and # mm/rev, for a cost of #", conditions("roughing")},
                 {"Finish at # m/min and # mm/rev, for a cost of #", conditions("finishing")}});
}

TEST_F(Manual, ThePageOnTextbookProblemsRunsAndPrintsWhatItQuotes) {
  std::string printed;
  for (const std::string& block : code_blocks("docs/homework.md", "sh")) printed += shell(block).out;
  EXPECT_THAT(printed, HasSubstr(code_blocks("docs/homework.md", "text").at(0)));
  const JsonValue found =
      shell("chipheat mechanics problem.toml --find cut.speed --given 'cutting_power = 3 kW' --json").json();
  expect_quotes("docs/homework.md", {{"The speed for 3 kW is # m/min", {found["speed_m_min"].number()}}});
  EXPECT_THAT(contents_of(folder / "circle" / "merchant.svg"), HasSubstr("<circle"));
  EXPECT_THAT(contents_of(folder / "answers" / "mechanics.csv"), HasSubstr("\nB,10,0.6,1500,ok,"));
}

TEST_F(Manual, TheThermocouplePageRunsAndInfersWhatItSimulated) {
  for (const std::string& block : code_blocks("docs/thermocouples.md", "sh")) shell(block);
  const auto read = [&](const std::string& file) {
    return JsonValue(contents_of(folder / "results" / file));
  };
  const JsonValue bar = read("bar/summary.json"), real = read("real/summary.json"),
                  found = read("inferred/inference.json");
  expect_quotes("docs/thermocouples.md", {{"the probe reads # °C", {bar["probe_1_degC"].number()}},
                                          {"has a mean of # °C", {bar["interface_mean_degC"].number()}}});
  for (const char* result : {"tool_heat_W", "interface_mean_degC"})
    EXPECT_NEAR(found[result].number() / real[result].number(), 1, 0.05) << result;
}

TEST_F(Manual, TheMillingPageRunsAndFindsTheSpeedsThatItQuotes) {
  for (const std::string& block : code_blocks("docs/milling.md", "sh")) shell(block);
  const auto read = [&](const std::string& file) {
    return JsonValue(contents_of(folder / "results" / file));
  };
  const JsonValue wall = read("wall/summary.json");
  const double light = read("light/limit.json")["value"].number(),
               slot = read("slot/limit.json")["value"].number(),
               thick = read("thick/limit.json")["value"].number();
  expect_quotes("docs/milling.md",
                {{"it peaks at # °C", {wall["interface_peak_degC"].number()}},
                 {"would reach # °C", {wall["steady_interface_peak_degC"].number()}},
                 {"run at # m/min and the slot at # m/min, which is # times", {light, slot, light / slot}},
                 {"it is # m/min, or # times", {thick, thick / slot}}});
}

TEST_F(Manual, ThePythonSnippetsFindThePeakInTheFiles) {
  REQUIRE_TOOL(std::string(python) + " -c 'import h5py, pandas'");
  const double peak = solve("run", "orthogonal.toml", "results/steel")["interface_peak_degC"].number();
  for (const std::string& block : code_blocks("docs/files.md", "python")) {
    const Outcome printed = run_program({python, "-c", block}, folder.path());
    ASSERT_EQ(printed.exit_code, 0) << block << printed;
    EXPECT_NEAR(std::stod(printed.out), peak, 1e-6);  // a CSV file has ten digits
  }
}

class Installed : public Manual {
 protected:
  void SetUp() override { shell("cmake --install '" + build_path("").string() + "' --prefix \"$PWD/usr\""); }
};

TEST_F(Installed, TheLibraryLinksIntoTheProjectOfTheManualAndAgreesWithTheProgram) {
  folder.write("CMakeLists.txt", code_blocks("docs/install.md", "cmake").at(0));
  folder.write("peak.cpp", code_blocks("docs/install.md", "cpp").at(0));
  shell("cmake -S . -B build -G Ninja -DCMAKE_PREFIX_PATH=\"$PWD/usr\" && cmake --build build");
  const Outcome program =
      shell("usr/bin/chipheat run usr/share/doc/chipheat/examples/orthogonal.toml --no-fields --json");
  EXPECT_NEAR(std::stod(shell("build/peak").out), program.json()["interface_peak_degC"].number(),
              0.01);  // a stream prints six digits
}

TEST_F(Installed, TheManPageAndTheCompletionKnowCommandsAndOptions) {
  EXPECT_THAT(shell("zcat usr/share/man/man1/chipheat.1.gz").out,
              testing::AllOf(HasSubstr(".SS calibrate"), HasSubstr(".B \\-\\-shard I/N")));
  const Outcome completed = shell(R"(
source usr/share/bash-completion/completions/chipheat
try() { COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); _chipheat chipheat "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}"; }
try chipheat li
try chipheat study --sh
try chipheat materials ti-
)");
  EXPECT_EQ(completed.out, "life limit\n--shard\nti-6al-4v\n");
}

}  // namespace
}  // namespace chipheat::test
