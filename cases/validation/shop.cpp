// What a shop would check: the forces on real inserts, and their lives.
#include <fmt/core.h>

#include <cmath>
#include <map>

#include "cases/validation/measured_tables.hpp"
#include "cases/validation/topics.hpp"
#include "models/base/fits.hpp"

namespace chipheat {
namespace {

constexpr Result life_result = "tool_life";

/// Returns the lives and their likely ranges as a fit without each row's source would give them.
Predicted left_out(Predicted predicted) {
  for (const Record& record : validation_records("left_out_lives.csv")) {
    if (record.subject != predicted.table->name) continue;
    Summary& row = predicted.rows.at(static_cast<std::size_t>(record["row"]) - 1);
    const Maybe unseen = record["factor"] * Maybe(row.get(life_result));
    row.set(life_result, unseen);
    row.set("tool_life_low", unseen / record["range"]);
    row.set("tool_life_high", unseen * record["range"]);
  }
  return predicted;
}

/// What is left of the mean error once the table's own level is taken out [%].
Maybe trend_error(const Predicted& predicted, Result result) {
  std::vector<double> errors;
  errors.reserve(predicted.rows.size());
  for (std::size_t i = 0; i < predicted.rows.size(); ++i)
    errors.push_back(predicted.table->rows[i].error(result, predicted.rows[i]).value_or(std::nan("")));
  const double level = mean(errors);
  for (double& error : errors) error = 100 * std::abs(error - level);
  return mean(errors);
}

double as_factor(double percent) { return std::exp(percent / 100); }

/// Of the makers' rows for which `counts` holds: how many have a life, and the share from 5 to 60 min [%]. A
/// row whose speed the machine sets may last longer.
std::pair<std::size_t, double> share_of_usual_lives(const Predicted& catalogue, auto counts) {
  std::vector<double> inside;
  for (std::size_t i = 0; i < catalogue.rows.size(); ++i) {
    const MeasuredRow& row = catalogue.table->rows[i];
    const double minutes = reading(catalogue.rows[i], life_result);
    if (row.source == estimated_speeds || reading(row.measured, life_result) != 15 || std::isnan(minutes) ||
        !counts(row))
      continue;
    inside.push_back(minutes >= 5 && (minutes <= 60 || row.use == Use::bound) ? 100 : 0);
  }
  return {inside.size(), inside.empty() ? std::nan("") : mean(inside)};
}

Listing by_source(const Predicted& shipped, const Predicted& unseen) {
  Listing listing{"Lives from 5 to 60 min at each maker's speeds", {{"source", "as shipped", "left out"}}};
  std::map<std::string, bool> sources;
  for (const MeasuredRow& row : shipped.table->rows) sources[row.source];
  for (const auto& entry : sources) {
    const auto text = [&](const Predicted& of) {
      const auto [count, share] =
          share_of_usual_lives(of, [&](const MeasuredRow& row) { return row.source == entry.first; });
      return count == 0 ? "" : fmt::format("{:.0f} % of {}", share, count);
    };
    if (!text(shipped).empty()) listing.table.push_back({entry.first, text(shipped), text(unseen)});
  }
  return listing;
}

}  // namespace

void compare_turning(const Bench& bench, Topic& topic) {
  constexpr std::array<Result, 3> forces{"cutting_force", "feed_force", "passive_force"};
  const std::vector<MeasuredTable> tables = turning_tables();
  std::vector<Predicted> all;
  Listing listing{"Mean errors of each table [%]",
                  {{"table", "cuts", "cutting force", "feed force", "passive force"}},
                  true};
  for (const MeasuredTable& table : tables) {
    all.push_back(as_shipped(bench, table));
    listing.table.push_back({table.name, std::to_string(table.rows.size())});
    for (const Result force : forces) {
      const Maybe error = mean_error(all.back(), force);
      listing.table.back().push_back(error ? fmt::format("{:.0f}", *error) : "");
    }
  }
  for (const Result force : forces) {
    topic.comparisons.push_back({"Defaults",
                                 fmt::format("{}, mean error [%]", force.row().label),
                                 {},
                                 total(all, force, mean_error),
                                 at_most(force == forces.front() ? 15 : 18)});
  }
  topic.comparisons.push_back({"Defaults",
                               "Cutting force, inside the likely range [%]",
                               {},
                               total(all, forces.front(), share_in_range),
                               at_least(85)});
  topic.plots = {parity_plot("Cutting, feed and passive forces in turning", all, forces)};
  topic.listings = {listing};
}

void compare_lives(const Bench& bench, Topic& topic) {
  const std::vector<MeasuredTable> tables = life_tables();
  std::vector<Predicted> shipped, unseen;
  Listing listing{"Mean error of each table as a factor, as shipped / left out",
                  {{"table", "lives", "life", "trend"}},
                  true};
  for (const MeasuredTable& table : tables) {
    shipped.push_back(as_shipped(bench, table));
    unseen.push_back(left_out(shipped.back()));
    const auto both = [&](auto figure) {
      return fmt::format("{:.2f} / {:.2f}", as_factor(*figure(shipped.back(), life_result)),
                         as_factor(*figure(unseen.back(), life_result)));
    };
    listing.table.push_back(
        {table.name, std::to_string(table.rows.size()), both(mean_error), both(trend_error)});
  }
  const MeasuredTable speeds = catalogue_speeds();
  const Predicted catalogue = as_shipped(bench, speeds), unseen_catalogue = left_out(catalogue);
  const auto compare = [&](const char* subject, const std::vector<Predicted>& lives,
                           const Predicted& makers) {
    topic.comparisons.insert(
        topic.comparisons.end(),
        {{subject,
          "Life, mean error as a factor",
          {},
          as_factor(total(lives, life_result, mean_error)),
          at_most(2.5)},
         {subject,
          "Its trend, mean error as a factor",
          {},
          as_factor(total(lives, life_result, trend_error)),
          at_most(1.35)},
         {subject,
          "Lives from 5 to 60 min at makers' speeds [%]",
          {},
          share_of_usual_lives(makers, [](const MeasuredRow& /*every*/) { return true; }).second,
          at_least(80)}});
  };
  compare("Anchors: as shipped", shipped, catalogue);
  compare("Checks: left out", unseen, unseen_catalogue);
  topic.comparisons.push_back({"Checks: left out",
                               "Life, inside the likely range [%]",
                               {},
                               total(unseen, life_result, share_in_range),
                               at_least(85)});
  topic.plots = {parity_plot("Tool life, each table left out", unseen, {&life_result, 1})};
  topic.listings = {listing, by_source(catalogue, unseen_catalogue)};
}

}  // namespace chipheat
