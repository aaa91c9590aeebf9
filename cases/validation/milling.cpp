// Milling: its temperatures and forces as they were measured, and its tool lives.
#include <fmt/core.h>

#include <cmath>
#include <map>

#include "cases/input/setup.hpp"
#include "cases/validation/measured_tables.hpp"
#include "cases/validation/topics.hpp"
#include "models/base/fits.hpp"

namespace chipheat {
namespace {

constexpr double milling_target = 20;  // [%]

void compare_temperatures(const Bench& bench, Topic& topic) {
  constexpr Result mean = "interface_mean";
  const MeasuredTable table = milling_temperatures();
  const std::vector predicted{as_shipped(bench, table)};
  topic.comparisons.push_back({table.name,
                               "Interface mean, mean error [%]",
                               {},
                               total(predicted, mean, mean_error),
                               at_most(milling_target)});
  topic.comparisons.push_back({table.name,
                               "Interface mean, inside the likely range [%]",
                               {},
                               total(predicted, mean, share_in_range),
                               at_least(85)});
  topic.plots.push_back(
      parity_plot("The interface's highest mean in milling titanium", predicted, {&mean, 1}));
}

void compare_forces(const Bench& bench, Topic& topic) {
  constexpr std::array<Result, 5> forces{"mean_feed_force", "mean_cross_force", "peak_feed_force",
                                         "peak_cross_force", "peak_axial_force"};
  const std::vector<MeasuredTable> tables = milling_force_tables();
  std::vector<Predicted> all;
  for (const MeasuredTable& table : tables) {
    Predicted& predicted = all.emplace_back(Predicted{&table});
    for (const MeasuredRow& row : table.rows) predicted.rows.push_back(bench.mechanics(row.given));
    for (const Result force : forces) {
      if (const Maybe error = mean_error(predicted, force))
        topic.comparisons.push_back({table.name,
                                     fmt::format("{}, mean error [%]", force.row().label),
                                     {},
                                     *error,
                                     at_most(milling_target)});
    }
  }
  topic.plots.push_back(parity_plot("Forces on milling cutters", all, forces));
}

void compare_speeds(const Bench& bench, Topic& topic) {
  const MeasuredTable table = end_mill_speeds();
  const Predicted predicted = as_shipped(bench, table);
  Listing listing{"Lives at makers' speeds", {{"maker", "work", "cut", "life [min]"}}};
  std::map<std::string, std::vector<double>> logarithms;  // of each maker's lives in minutes
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    const MeasuredRow& row = table.rows[i];
    const double minutes = reading(predicted.rows[i], "tool_life");
    logarithms[row.source].push_back(std::log(minutes));
    listing.table.push_back(
        {row.source, cut_setup(row.given).work.material->name, row.subject, fmt::format("{:.0f}", minutes)});
  }
  const auto compare = [&](const char* maker, const char* subject, const Tolerance& aim) {
    topic.comparisons.push_back(
        {subject, "Life, geometric mean [min]", {}, std::exp(mean(logarithms.at(maker))), aim});
  };
  compare("Iscar", "Iscar's speeds: an anchor", between(50, 72));
  compare("YG-1", "YG-1's speeds for high-speed steel: an anchor", between(30, 120));
  compare("Tungaloy end mills", "Tungaloy's speeds: a check", between(30, 120));
  topic.listings.push_back(std::move(listing));
}

void compare_lives_in_milling(const Bench& bench, Topic& topic) {
  const MeasuredTable table = milling_lives();
  const Maybe error = mean_error(as_shipped(bench, table), "tool_life");
  topic.comparisons.push_back(
      {table.name + ": a check", "Life, mean error as a factor", {}, std::exp(*error / 100), at_most(2.5)});
}

}  // namespace

void compare_milling(const Bench& bench, Topic& topic) {
  for (const auto compare : {compare_temperatures, compare_forces, compare_speeds, compare_lives_in_milling})
    compare(bench, topic);
}

}  // namespace chipheat
