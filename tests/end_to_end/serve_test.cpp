// The cuts that `chipheat serve` gives for an address.
#include <gmock/gmock.h>

#include <numeric>

#include "tests/end_to_end/served.hpp"
#include "tests/end_to_end/tools.hpp"

namespace chipheat::test {
namespace {

using testing::AllOf;
using testing::Gt;
using testing::HasSubstr;
using testing::Lt;
using testing::Not;

JsonValue named(const JsonValue& list, const std::string& name) {
  for (std::size_t n = 0; n < list.size(); ++n) {
    if (list.at(n)["name"].text() == name) return list.at(n);
  }
  throw std::runtime_error("there is no " + name + " in " + list.dump());
}

std::string headline(const JsonValue& answer, const std::string& name) {
  return named(answer["readouts"]["headlines"], name)["values"].at(0).text();
}

std::string slider(const JsonValue& answer, const std::string& name) {
  return named(answer["form"]["sliders"], name)["text"].text();
}

std::vector<std::string> options(const JsonValue& answer, const std::string& menu) {
  const JsonValue list = named(answer["form"]["menus"], menu)["options"];
  std::vector<std::string> values;
  for (std::size_t n = 0; n < list.size(); ++n) values.push_back(list.at(n)["value"].text());
  return values;
}

std::string example(const std::string& name) { return source_path("cases/examples/" + name); }

class Serve : public InFolder {
 protected:
  void start(std::vector<std::string> arguments = {}) { server.emplace(folder.path(), std::move(arguments)); }

  [[nodiscard]] JsonValue answer(const std::string& query = {}) const {
    const Response response = server->get("/answer?" + query);
    if (response.status != 200) throw std::runtime_error(query + ": " + response.body);
    return response.json();
  }

  /// The same file for ParaView has the same temperature at every node, to the last bit.
  void expect_field_of(const std::string& case_file, const std::string& query = {}) const {
    const Outcome run = chipheat({"run", case_file, "--out", "out"});
    ASSERT_EQ(run.exit_code, 0) << run;
    EXPECT_TRUE(server->get("/field.vtu?" + query).body == contents_of(folder / "out/field.vtu")) << query;
  }

  std::optional<Served> server;
};

TEST_F(Serve, TheDownloadedCaseOfEachProcessSolvesToTheDownloadedField) {
  start();
  for (const std::string& process : options(answer(), "process")) {
    const std::string query = "work=aisi-316l&speed=120&wear=0.1&coolant=mql&process=" + process;
    folder.write("cut.toml", server->get("/cut.toml?" + query).body);
    expect_field_of("cut.toml", query);
  }
}

TEST_F(Serve, EveryWorkStartsAtASpeedThatItsUsualToolLastsAboutHalfAnHourAt) {
  start();
  const std::vector<std::string> works = options(answer(), "work");
  ASSERT_GE(works.size(), 24);
  for (const std::string& work : works) {
    const JsonValue cut = answer("process=turning&work=" + work);
    // The speed is rounded to a stop of the slider, by up to 5 %, and life goes with about its fourth power.
    EXPECT_THAT(std::stod(headline(cut, "tool_life")), AllOf(Gt(22), Lt(40))) << work;
    EXPECT_THAT(cut["warnings"].dump(), Not(testing::ContainsRegex("rapid wear|usual range|melt"))) << work;
  }
}

TEST_F(Serve, StartingSpeedsAreThoseOfCatalogues) {
  start();
  // Makers' speeds for 15 min are in cases/validation/data/life/catalogue_speeds.csv. Half an hour takes
  // less.
  for (const auto& [query, least, most] : {std::tuple{"work=aisi-1045", 180, 300},
                                           {"work=aisi-1045&tool=hss", 20, 45},
                                           {"work=ti-6al-4v", 50, 80},
                                           {"work=inconel-718", 25, 60},
                                           {"work=inconel-718&tool=sialon", 150, 300}})
    EXPECT_THAT(std::stod(slider(answer(query), "speed")), AllOf(Gt(least), Lt(most))) << query;
}

TEST_F(Serve, SpeedBrightensThePictureAndLeavesItsScalesAlone) {
  start();
  const auto brightest = [&](const std::string& query) {
    const std::string body = server->get("/answer?" + query).body;
    return std::accumulate(body.begin() + static_cast<long>(body.find('\n')) + 1, body.end(), 0,
                           [](int most, unsigned char shade) { return std::max<int>(most, shade); });
  };
  const JsonValue slow = answer("speed=110"), fast = answer("speed=330");
  EXPECT_EQ(slow["colours"].dump(), fast["colours"].dump());
  EXPECT_EQ(slow["pictures"].at(0)["ruler"].dump(), fast["pictures"].at(0)["ruler"].dump());
  EXPECT_GT(brightest("speed=330"), brightest("speed=110") + 255 / 10);
}

TEST_F(Serve, APinnedCutOfAnotherWorkSharesTheScalesOfTheHotterOne) {
  start();
  const JsonValue both = answer("work=al-6061&pin.work=aisi-1045");
  EXPECT_EQ(both["colours"].dump(), answer("work=aisi-1045")["colours"].dump());
  EXPECT_EQ(both["pictures"].at(0)["ruler"].dump(), both["pictures"].at(1)["ruler"].dump());
}

TEST_F(Serve, UnitsChangeWhatIsShownAndHowABareNumberIsRead) {
  start({"--units", "us"});
  EXPECT_EQ(slider(answer("speed=500"), "speed"), "500 ft/min");
  EXPECT_EQ(slider(answer("speed=500+sfm&units=si"), "speed"), "152.4 m/min");
  const auto peak = [&](const std::string& units) {
    return std::stod(
        headline(answer("speed=500+sfm&feed=0.01in&depth=0.1in&units=" + units), "interface_peak"));
  };
  EXPECT_NEAR(peak("us"), 1.8 * peak("si") + 32, 1.4);  // each is rounded to a whole degree
}

TEST_F(Serve, BadInputNamesItsControl) {
  start();
  for (const auto& [query, control, words] : {std::tuple{"speed=60+mm", "speed", "is a length"},
                                              {"feed=-1", "feed", "must be from"},
                                              {"speed=1200+rpm", "speed", "a unit such as m/min"},
                                              {"rake=nan", "rake", "the rake angle"},
                                              {"process=milling&stepover=20", "stepover", "diameter"},
                                              {"process=milling&stepover=150%25", "stepover", "diameter"},
                                              {"coolant=flod", "coolant", "did you mean flood"},
                                              {"tool=aisi-1045", "tool", "not on this list"}}) {
    const Response response = server->get(std::string("/answer?") + query);
    EXPECT_EQ(response.status, 400) << query;
    EXPECT_THAT(response.head, HasSubstr(std::string("Chipheat-Control: ") + control + "\r\n"));
    EXPECT_THAT(response.body, HasSubstr(words));
  }
}

TEST_F(Serve, ACaseOpensAsItIsAndItsSlidersShowWhatItImplies) {
  start({example("turning_us.toml"), "--units", "us"});
  expect_field_of(example("turning_us.toml"));
  EXPECT_EQ(slider(answer(), "depth"), "0.1 in");  // from its two diameters
  for (const std::string& process : options(answer(), "process"))
    EXPECT_EQ(slider(answer("process=" + process), "speed"), "500 ft/min");
}

TEST_F(Serve, AMillingCaseOpensAsItIsAndItsCutterBoundsTheRadialDepth) {
  folder.write("cut.toml", R"(cut.speed = "150 m/min"
work.material = "aisi-1045"
milling = {diameter = "50 mm", teeth = 5, feed_per_tooth = "0.1 mm", radial_depth = "20 mm", axial_depth = "2 mm"})");
  start({"cut.toml"});
  expect_field_of("cut.toml");
  const JsonValue cut = answer(), stops = named(cut["form"]["sliders"], "stepover")["stops"];
  EXPECT_EQ(stops.at(stops.size() - 1)["value"].text(), "50 mm");
  EXPECT_GT(std::stod(headline(cut, "peak_force")), 0);
  EXPECT_THAT(server->get("/cut.toml?process=turning").body,
              AllOf(HasSubstr("[turning]"), Not(HasSubstr("milling"))));
}

TEST_F(Serve, ACaseKeepsItsOwnMaterialFileOnTheList) {
  folder.write("mine.toml", contents_of(source_path("models/materials/aisi-304.toml")));
  folder.write("cut.toml", R"(cut = {speed = "100 m/min", uncut_thickness = "0.2 mm", width = "2 mm"}
work = {material = "mine.toml", hardness = "250 HB"})");
  start({"cut.toml"});
  expect_field_of("cut.toml", "work=own");
  EXPECT_THAT(server->get("/cut.toml?work=brass").body,
              AllOf(HasSubstr("brass"), Not(HasSubstr("hardness"))));
}

TEST_F(Serve, MeasuredForcesDoNotFollowTheFeed) {
  start({example("measured.toml")});
  EXPECT_THAT(server->get("/answer?feed=0.5").body, HasSubstr("cannot follow it to another cut"));
  EXPECT_THAT(answer("speed=77")["warnings"].dump(), HasSubstr("fixed at what was measured"));
}

TEST_F(Serve, AnotherWorkIsSolvedAsIfTheCaseHadMeasuredNothing) {
  const std::string measured = contents_of(example("measured.toml"));
  folder.write("bare.toml", measured.substr(0, measured.find("[mechanics]")));
  folder.write("measured.toml", measured + "[wear]\nlife_factor = 3\n");
  const auto results = [&](const std::string& file) {
    start({file});
    return answer("work=al-6061")["readouts"].dump() +
           answer("work=al-6061&process=turning&feed=0.3")["readouts"].dump();
  };
  const std::string predicted = results("bare.toml");
  EXPECT_EQ(results("measured.toml"), predicted);
  EXPECT_THAT(answer("work=al-6061")["warnings"].dump(),
              HasSubstr("leaves out what the case gives: the measured cutting force"));
}

TEST_F(Serve, ACutThatWasPinnedOnACaseIsNotTakenForThatCaseOnceItIsEdited) {
  start({example("orthogonal.toml")});
  const std::string pin = "/answer?pin.start=" + answer()["pin"]["pin.start"].text();
  EXPECT_EQ(server->get(pin).status, 200);
  folder.write("edited.toml", "turning.diameter = '50 mm'\n" + contents_of(example("orthogonal.toml")));
  start({"edited.toml"});
  const Response refused = server->get(pin);
  EXPECT_THAT(refused.body, HasSubstr("the case has changed"));
  EXPECT_THAT(refused.head, HasSubstr("Chipheat-Control: pin.\r\n"));
}

TEST_F(Serve, TheTitleIsOnlyOfTheCaseAsItIs) {
  start({example("turning_us.toml")});
  const std::string title = answer()["title"].text();
  EXPECT_NE(title, "");
  EXPECT_EQ(answer("units=us&speed=500")["title"].text(), title);
  for (const std::string query : {"work=brass", "tool=cbn", "process=orthogonal", "speed=100"}) {
    EXPECT_EQ(answer(query)["title"].text(), "") << query;
    EXPECT_THAT(server->get("/cut.toml?" + query).body, Not(HasSubstr(title))) << query;
  }
}

TEST_F(Serve, InMillingCookIsComparedWithTheSteadyCutAndStaysInThePlot) {
  start({example("milling.toml")});
  const JsonValue cut = answer();
  const std::string printed = chipheat({"run", example("milling.toml")}).out;
  const double steady = std::stod(printed.substr(printed.find("mean ", printed.find("never left")) + 5));
  const std::string remark = named(cut["readouts"]["headlines"], "cook")["remark"].text();
  EXPECT_NEAR(std::stod(remark), std::stod(headline(cut, "cook")) - steady, 1.5);  // each is rounded
  EXPECT_THAT(remark, testing::EndsWith("above our steady cut"));
  const std::string points = named(cut["profile"]["lines"], "Cook")["points"].text();
  EXPECT_THAT(std::stod(points.substr(points.find(',') + 1)), AllOf(Gt(0.5), Lt(1)));
}

TEST_F(Serve, RadialDepthTakesAShareOfTheCutterAndEndsAtASlot) {
  start({example("milling.toml")});
  EXPECT_EQ(answer()["form"]["cutter"].text(), "12 mm, 4 teeth, down, 5 % engaged");
  EXPECT_EQ(slider(answer("stepover=50+%25"), "stepover"), "6 mm");
  const JsonValue slot = answer("units=us&stepover=100+%25"),
                  control = named(slot["form"]["sliders"], "stepover");
  EXPECT_EQ(slot["form"]["cutter"].text(), "0.4724 in, 4 teeth, down, 100 % engaged");
  EXPECT_EQ(control["place"].number(), control["stops"].size() - 1);
  EXPECT_EQ(control["stops"].at(control["stops"].size() - 1)["value"].text(), "100 %");
}

TEST_F(Serve, APinnedCutOfAnotherProcessKeepsItsForces) {
  start();
  const JsonValue pinned = answer(), both = answer("process=milling&pin.process=orthogonal");
  EXPECT_EQ(named(both["readouts"]["headlines"], "peak_force")["values"].at(1).text(),
            "cutting force " + headline(pinned, "cutting_force"));
  EXPECT_EQ(named(both["readouts"]["details"], "thrust_force")["values"].at(1).text(),
            named(pinned["readouts"]["details"], "thrust_force")["values"].at(0).text());
  EXPECT_THAT(both["pictures"].at(0)["differences"].text(), HasSubstr("radial depth 6 mm"));
}

TEST_F(Serve, WhatIsCostlyInACaseIsLeftOutWithAWarning) {
  folder.write("cut.toml", contents_of(example("orthogonal.toml")) + R"(
[time]
duration = "1 h"
[solver]
refine = 1000
[study.vary]
"cut.speed" = {from = "10 m/min", to = "100 m/min", steps = 1000000}
)");
  start({"cut.toml"});
  EXPECT_THAT(answer()["warnings"].dump(),
              AllOf(HasSubstr("[time] is left out"), HasSubstr("[solver] is left out"),
                    HasSubstr("[study] is left out")));
  EXPECT_THAT(server->get("/cut.toml").body, Not(testing::ContainsRegex("duration|refine|vary")));
  expect_field_of(example("orthogonal.toml"));
}

TEST_F(Serve, AStrayKeyOfAnotherProcessLeavesTheProcessAsItIs) {
  for (const auto& [name, stray] :
       {std::pair{"milling", "turning.length = '100 mm'\n"}, {"orthogonal", "milling.direction = 'up'\n"}}) {
    folder.write("cut.toml", stray + contents_of(example(std::string(name) + ".toml")));
    start({"cut.toml"});
    EXPECT_EQ(named(answer()["form"]["menus"], "process")["value"].text(), name);
    expect_field_of(example(std::string(name) + ".toml"));
  }
}

TEST_F(Serve, ACaseThatIsNoWholeCutIsRefusedBeforeAnyAddress) {
  folder.write("part.toml", "cut.speed = \"100 m/min\"");
  const Outcome outcome = run_shell("timeout 60 chipheat serve part.toml --port 0", folder.path());
  EXPECT_EQ(outcome.exit_code, 2) << outcome;
  EXPECT_THAT(outcome.err, HasSubstr("part.toml"));
  EXPECT_EQ(outcome.out, "");
}

}  // namespace
}  // namespace chipheat::test
