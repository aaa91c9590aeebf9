// The three models of the mechanics side by side, on the cuts of two laboratories.
#include <fmt/core.h>

#include <array>
#include <cmath>

#include "cases/validation/topics.hpp"
#include "models/base/fits.hpp"

namespace chipheat {
namespace {

/// A way to predict the mechanics.
struct Route {
  const char* name;
  const char* model;

  [[nodiscard]] Case of(const Case& given) const {
    return with(given, {std::string("mechanics.model=") + model});
  }
};

constexpr std::array<Route, 3> routes{{{"default", "empirical"}, {"oxley", "oxley"}, {"coupled", "coupled"}}};

/// Measured values along x, and predicted ones along y.
Series parity_series(std::string name, const std::vector<Record>& records, std::string_view column,
                     const std::vector<double>& predicted) {
  Series series{std::move(name), {}, Stroke::markers};
  for (std::size_t i = 0; i < records.size(); ++i) {
    series.points.push_back({records[i][column], predicted[i]});
    series.labels.push_back(records[i].subject);
  }
  return series;
}

/// The mean size of the errors, in percent of the measured values. The default model must answer every cut,
/// so one without an answer spoils its mean. Oxley's theory has a range, and the cuts outside it are counted.
Comparison compared_in_mean(std::string subject, std::string_view quantity, const Series& series,
                            Tolerance tolerance, std::optional<double> published = {}) {
  std::vector<double> errors;
  for (const Point& point : series.points) {
    if (series.name == routes.front().name || !std::isnan(point.y))
      errors.push_back(100 * std::abs(point.y / point.x - 1));
  }
  if (errors.size() < series.points.size())
    subject += fmt::format(" (solves {} of {})", errors.size(), series.points.size());
  return {std::move(subject), fmt::format("{}, mean error [%]", quantity), published,
          errors.empty() ? std::nan("") : mean(errors), std::move(tolerance)};
}

/// A row for each cut, with what was measured and what each route predicts.
void add_rows(TextTable& table, const std::string& quantity, const std::vector<Series>& series) {
  if (table.empty()) {
    table.push_back({"cut", "quantity", "measured"});
    for (const Series& route : series) table.back().push_back(route.name);
  }
  const Series& first = series.front();
  for (std::size_t i = 0; i < first.points.size(); ++i) {
    table.push_back({first.labels[i], quantity, format_number(first.points[i].x)});
    for (const Series& route : series) {
      const double predicted = route.points[i].y;
      table.back().push_back(std::isnan(predicted) ? "no answer" : fmt::format("{:.0f}", predicted));
    }
  }
}

constexpr double eth_width = 2;  // [mm]

struct EthQuantity {
  Result result;
  std::string_view unit;
  double per;    ///< what the result is divided by
  double limit;  ///< The target for each model's mean error [%].
};

constexpr std::array<EthQuantity, 3> eth_quantities{{
    {"cutting_force", "N", eth_width, 10},
    {"thrust_force", "N", eth_width, 20},
    {"chip_thickness", "um", 1, 20},
}};

void compare_eth_series(const Bench& bench, Topic& topic, const std::string& metal, std::string_view file,
                        const std::string& material) {
  const Case base = with({}, {"work.material=" + material, "tool.material=carbide-k20",
                              "tool.clearance=7 deg", fmt::format("cut.width={} mm", eth_width)});
  const auto records = validation_records(file);
  std::array<std::vector<Summary>, routes.size()> predicted;
  for (const Record& record : records) {
    const Case given = with(base, record.settings);
    for (std::size_t i = 0; i < routes.size(); ++i)
      predicted[i].push_back(bench.mechanics(routes[i].of(given)));
  }

  Listing listing{"Each cut of " + metal};
  for (const EthQuantity& quantity : eth_quantities) {
    const std::string_view column = quantity.result.row().stem;
    const std::string_view label = quantity.result.row().label;
    std::vector<Series> series;
    for (std::size_t i = 0; i < routes.size(); ++i) {
      std::vector<double> values;
      for (const Summary& cut : predicted[i])
        values.push_back(reading(cut, quantity.result, quantity.unit) / quantity.per);
      series.push_back(parity_series(routes[i].name, records, column, values));
    }
    for (const Series& route : series)
      topic.comparisons.push_back(
          compared_in_mean(metal + ", " + route.name, label, route, at_most(quantity.limit)));
    const std::string unit = quantity.unit == "N" ? "N/mm" : "µm";
    add_rows(listing.table, fmt::format("{} [{}]", label, unit), series);
    topic.plots.push_back({fmt::format("{}, {}", label, metal),
                           {"Measured [" + unit + "]"},
                           {"Predicted [" + unit + "]"},
                           series,
                           true});
  }
  topic.listings.push_back(std::move(listing));
}

struct NistQuantity {
  Result result;
  std::string_view column;
  std::string_view unit;
  double peer;    ///< the mean error of the open Oxley program [%]
  double target;  ///< [%]
};

constexpr std::array<NistQuantity, 4> nist_quantities{{{"cutting_force", "cutting_force", "N", 17, 10},
                                                       {"thrust_force", "thrust_force", "N", 40, 20},
                                                       {"interface_mean", "temperature", "°C", 18, 10},
                                                       {"interface_peak", "temperature", "°C", 18, 10}}};

}  // namespace

void compare_eth(const Bench& bench, Topic& topic) {
  compare_eth_series(bench, topic, "steel", "eth_steel.csv", "aisi-1045");
  compare_eth_series(bench, topic, "titanium", "eth_titanium.csv", "ti-6al-4v");
}

void compare_nist(const Bench& bench, Topic& topic) {
  const Case base = with({}, {"work.material=aisi-1045", "tool.material=carbide-k20", "cut.ambient=25 degC"});
  const auto records = validation_records("nist.csv");
  std::array<std::vector<Summary>, routes.size()> predicted;
  for (const Record& record : records) {
    Case given = with(base, record.settings);
    for (std::size_t i = 0; i < routes.size(); ++i) predicted[i].push_back(bench.field(routes[i].of(given)));
    given.set("mechanics.cutting_force", record["cutting_force"]);
    given.set("mechanics.thrust_force", record["thrust_force"]);
    const Summary measured = bench.field(given);
    for (const Result result : {Result("interface_mean"), Result("interface_peak")}) {
      topic.comparisons.push_back({record.subject + ", with its forces",
                                   fmt::format("{} [degC]", result.row().label), record["temperature"],
                                   reading(measured, result), within_percent(10, record["temperature"])});
    }
  }

  Listing listing{"Each cut, from its conditions alone"};
  for (const NistQuantity& quantity : nist_quantities) {
    const std::string_view label = quantity.result.row().label;
    std::vector<Series> series;
    for (std::size_t i = 0; i < routes.size(); ++i) {
      std::vector<double> values;
      for (const Summary& cut : predicted[i]) values.push_back(reading(cut, quantity.result));
      series.push_back(parity_series(routes[i].name, records, quantity.column, values));
    }
    topic.comparisons.push_back(compared_in_mean("default, against OxleyPython", label, series[0],
                                                 at_most(quantity.peer), quantity.peer));
    for (const Series& route : series)
      topic.comparisons.push_back(compared_in_mean(route.name, label, route, at_most(quantity.target)));
    add_rows(listing.table, fmt::format("{} [{}]", label, quantity.unit), series);
    topic.plots.push_back({std::string(label),
                           {fmt::format("Measured [{}]", quantity.unit)},
                           {fmt::format("Predicted [{}]", quantity.unit)},
                           series,
                           true});
  }
  topic.listings.push_back(std::move(listing));
}

}  // namespace chipheat
