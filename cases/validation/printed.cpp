#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "cases/input/materials/material_file.hpp"
#include "cases/validation/topics.hpp"
#include "cases/workflows/fit/laws.hpp"
#include "cases/workflows/homework/find.hpp"
#include "cases/workflows/optimise/optimise.hpp"

namespace chipheat {
namespace {

/// The sources round as they go: 0.5 %, or one unit of the last printed digit if that is more.
Tolerance as_printed(double value, double last_digit) {
  return last_digit > 0.005 * std::abs(value) ? within(last_digit, value) : within_percent(0.5, value);
}

Tolerance as_printed(const Published& printed) { return as_printed(printed.value, printed.last_digit); }

Tolerance as_the_same_theory(const Published& printed) {
  return printed.unit == "degC" ? within(2, printed.value) : within_percent(0.2, printed.value);
}

Tolerance as_recomputed(const Published& answer) { return within_percent(1, answer.value); }

/// Compares all that a row of a table prints with the results in `summary`.
void compare_row(Topic& topic, const Record& record, const Summary& summary,
                 Tolerance (*tolerance)(const Published&)) {
  for (const Published& printed : record.published) {
    const Result result = result_named(printed.name);
    const std::string quantity =
        std::string(result.row().label) + (printed.unit.empty() ? "" : " [" + printed.unit + "]");
    topic.comparisons.push_back({record.subject, quantity, printed.value,
                                 reading(summary, result, printed.unit), tolerance(printed)});
    if (printed.misprint.empty()) continue;
    topic.misprints.push_back(fmt::format("{}; {} is {}, but printed as {}", record.subject, quantity,
                                          printed.value, printed.misprint));
  }
}

/// Works out each row of a table as `chipheat mechanics` would, and compares all that the row prints.
void compare_table(const Bench& bench, Topic& topic, std::string_view file,
                   Tolerance (*tolerance)(const Published&) = as_printed, const Case& base = {}) {
  for (const Record& record : validation_records(file))
    compare_row(topic, record, bench.mechanics(with(base, record.settings)), tolerance);
}

/// Compares what `chipheat fit wear` makes of some curves with the lives in the rows of `file`.
SpeedSeries compare_read_lives(Topic& topic, std::string_view curves, std::string_view file) {
  const WearCurves measured = read_wear_curves(validation_table(curves));
  SpeedSeries lives;
  for (const Record& record : validation_records(file)) {
    lives = lives_at(measured, to_si(record["limit"], "mm"));
    const auto speed = std::ranges::find(lives.speeds, to_si(record["speed"], "m/min"));
    const double ours = from_si(lives.values.at(speed - lives.speeds.begin()), "min");
    for (const Published& life : record.published) {
      if (life.name == "interpolated") {
        topic.comparisons.push_back(
            {record.subject, "Life, interpolated [min]", life.value, ours, as_printed(life)});
      } else if (life.name == "read_off") {
        topic.comparisons.push_back({record.subject, "Life, read off a curve [min]", life.value, ours,
                                     within_percent(10, life.value)});
      }
    }
  }
  return lives;
}

}  // namespace

void compare_lecture(const Bench& bench, Topic& topic) {
  compare_table(bench, topic, "lecture_examples.csv");
}

void compare_worn_tool(const Bench& bench, Topic& topic) {
  for (const auto* file : {"worn_geometry.csv", "worn_angles.csv", "worn_forces.csv"}) {
    compare_table(bench, topic, file);
  }
  const SpeedSeries interpolated = compare_read_lives(topic, "lecture_wear.csv", "lecture_lives.csv");
  SpeedSeries read_off = interpolated;
  read_off.values.clear();
  for (const Record& record : validation_records("lecture_lives.csv")) {
    read_off.values.push_back(to_si(record.published.back().value, "min"));
  }
  const auto add_law = [&](const char* subject, const SpeedSeries& lives, double n, double n_digit,
                           double c) {
    const Taylor law = taylor_through(lives).law();
    topic.comparisons.push_back({subject, "Taylor's n", n, law.n, as_printed(n, n_digit)});
    topic.comparisons.push_back(
        {subject, "Taylor's C [m/min]", c, from_si(law.c, "m/min"), as_printed(c, 1)});
  };
  add_law("interpolated lives", interpolated, 0.568, 0.001, 164);
  add_law("the paper's lives", read_off, 0.52, 0.01, 145);
}

void compare_textbook(const Bench& bench, Topic& topic) {
  compare_table(bench, topic, "textbook_merchant.csv");
  compare_table(bench, topic, "textbook_cook.csv");
  const auto law =
      trigger_through(read_temperatures(validation_table("textbook_trigger.csv")), "degC", "m/min")
          .value_or(PowerLawFit{});
  const char* subject = "4th ed. problem 21.38";
  topic.comparisons.push_back(
      {subject, "Trigger's K", 106.45, law.coefficient.value, as_printed(106.45, 0.01)});
  topic.comparisons.push_back({subject, "Trigger's m", 0.338, law.exponent.value, as_printed(0.338, 0.001)});
  compare_read_lives(topic, "textbook_wear.csv", "textbook_lives.csv");
}

void compare_jobs(const Bench& bench, Topic& topic) {
  for (const auto& [file, least] :
       {std::pair{"textbook_least_cost.csv", "cost_per_part"}, {"textbook_least_time.csv", "cycle_time"}}) {
    for (const Record& record : validation_records(file)) {
      const Case job = with(with({}, record.settings), bench.settings);
      OptimumSearch search = read_search(job, OptimumRequest{least});
      search.with_map = false;
      compare_row(topic, record, optimise(job, search).optimum.summary, as_recomputed);
    }
  }
  compare_table(bench, topic, "textbook_roughness.csv", as_recomputed);
  for (const Record& record : validation_records("textbook_feed_for_finish.csv")) {
    const Question question{&key_named("turning.feed"), "roughness_ra", to_si(record["roughness_ra"], "um")};
    const double feed = find_key_value(with(with({}, record.settings), bench.settings), question).value;
    topic.comparisons.push_back({record.subject, "Feed [mm]", record["feed"], from_si(feed, "mm"),
                                 within_percent(1, record["feed"])});
  }
  compare_table(bench, topic, "textbook_signature.csv", as_recomputed);
}

void compare_oxley(const Bench& bench, Topic& topic) {
  Case base = with({}, {"mechanics.model=oxley", "cut.ambient=25 degC", "tool.edge_radius=0 um"});
  const auto steel = std::make_shared<const Material>(
      parse_material(validation_text("oxley_steel.toml"), "oxley_steel.toml"));
  base.set({&key_named("work.material"), NamedMaterial{steel->name, steel}});
  compare_table(bench, topic, "oxley.csv", as_the_same_theory, base);
}

}  // namespace chipheat
