// Cutting fluids: what a jet, a flood and a mist change, against the same cut made dry.
#include <fmt/core.h>

#include <algorithm>

#include "cases/validation/topics.hpp"
#include "models/base/fits.hpp"

namespace chipheat {
namespace {

/// Returns by how much a fluid cools, in percent of the dry cut's rise. The temperatures are in degC.
double percent_cooler(double dry, double wet) { return 100 * (dry - wet) / (dry - room_in_celsius); }

double interface_under(const Bench& bench, const Case& cut, const std::string& preset) {
  return reading(bench.field(with(cut, {"cooling.preset=" + preset})), "interface_mean");
}

void compare_jet(const Bench& bench, Topic& topic) {
  const Case end_mill = validation_case("sultana_end_mill.toml");
  Listing listing{"A jet's cooling of Sultana's titanium, in percent of the dry rise",
                  {{"cut", "one fixed nozzle", "four rotating nozzles", "chipheat"}}};
  std::vector<double> measured, predicted;
  for (const Record& record : validation_records("sultana_jet.csv")) {
    const Case cut = with(end_mill, record.settings);
    const double fixed = percent_cooler(record["dry"], record["fixed nozzle"]),
                 rotating = percent_cooler(record["dry"], record["rotating nozzles"]);
    const double ours =
        percent_cooler(interface_under(bench, cut, "dry"), interface_under(bench, cut, "high-pressure"));
    measured.insert(measured.end(), {fixed, rotating});
    predicted.push_back(ours);
    listing.table.push_back({record.subject, fmt::format("{:.1f}", fixed), fmt::format("{:.1f}", rotating),
                             fmt::format("{:.1f}", ours)});
  }
  const auto compare = [&](const char* quantity, double published, double ours) {
    topic.comparisons.push_back({"Sultana's jet on titanium", quantity, published, ours, between(10, 30)});
  };
  compare("Interface cooled, mean [% of the rise]", mean(measured), mean(predicted));
  compare("Interface cooled, least [% of the rise]", std::ranges::min(measured), std::ranges::min(predicted));
  compare("Interface cooled, most [% of the rise]", std::ranges::max(measured), std::ranges::max(predicted));
  topic.listings.push_back(std::move(listing));
}

void compare_flood(const Bench& bench, Topic& topic) {
  // The mean and the standard deviation of flood less dry, over Santos's 34 sound pairs of cuts [K].
  constexpr double measured = 0, scatter = 7;
  const Case turning = validation_case("santos_turning.toml");
  std::vector<double> changes;
  for (const char* work : {"work.material=al-6061", "work.material=al-7075"}) {
    for (const char* speed : {"cut.speed=200 m/min", "cut.speed=600 m/min"}) {
      for (const char* feed : {"turning.feed=0.2 mm", "turning.feed=0.35 mm"}) {
        for (const char* depth : {"turning.depth=1 mm", "turning.depth=4 mm"}) {
          const Case cut = with(turning, {work, speed, feed, depth});
          changes.push_back(interface_under(bench, cut, "flood") - interface_under(bench, cut, "dry"));
        }
      }
    }
  }
  topic.comparisons.push_back({"Santos's flood on aluminium", "Interface mean, flood less dry [K]", measured,
                               mean(changes), within(scatter, measured)});
}

void compare_mist(const Bench& bench, Topic& topic) {
  std::vector<double> slow, fast;  // By how much the mist lowers the cutting force [%].
  for (const Record& record : validation_records("mist_cuts.csv")) {
    const Case dry = with({}, record.settings), misted = with(dry, {"cooling.preset=mql"});
    const auto force = [&](const Case& cut) { return reading(bench.mechanics(cut), "cutting_force"); };
    (record.subject == "slow" ? slow : fast).push_back(100 * (1 - force(misted) / force(dry)));
  }
  topic.comparisons.push_back({"A mist on slow HSS cuts: no data",
                               "Cutting force lowered, least [%]",
                               {},
                               std::ranges::min(slow),
                               at_least(3)});
  topic.comparisons.push_back({"A mist on fast carbide cuts: no data",
                               "Cutting force lowered, most [%]",
                               {},
                               std::ranges::max(fast),
                               between(-1, 1)});
}

}  // namespace

void compare_fluids(const Bench& bench, Topic& topic) {
  for (const auto compare : {compare_jet, compare_flood, compare_mist}) compare(bench, topic);
}

}  // namespace chipheat
