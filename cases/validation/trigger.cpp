// The field and Cook's formula beside Trigger's thermocouple measurements of 1949.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "cases/validation/left_out.hpp"
#include "cases/validation/topics.hpp"
#include "models/base/cut.hpp"
#include "models/base/fits.hpp"

namespace chipheat {
namespace {

/// The cuts of one steel at one width, over speed [m/min and degC].
struct Sweep {
  std::string name;
  std::vector<Point> measured, field, cook, left_out;
};

std::vector<Sweep> sweeps_of(const Bench& bench, const MeasuredTable& table) {
  const FittedLaw unseen = left_out_laws().at(table.name);
  std::vector<Sweep> sweeps;
  for (const MeasuredRow& row : table.rows) {
    const std::string name = fmt::format(
        "{}, {} wide", format_quantity(row.given.number("work.hardness").value(), Dimension::hardness),
        format_quantity(row.given.number("cut.width").value(), Dimension::length));
    if (sweeps.empty() || sweeps.back().name != name) sweeps.push_back({name});
    const double speed = from_si(row.given.number("cut.speed").value(), "m/min");
    const Summary ours = bench.field(row.given);
    sweeps.back().measured.push_back({speed, reading(row.measured, "interface_mean")});
    sweeps.back().field.push_back({speed, reading(ours, "interface_mean")});
    sweeps.back().cook.push_back({speed, reading(ours, "cook")});
    sweeps.back().left_out.push_back(
        {speed, reading(predict_with(with(row.given, bench.settings), unseen), "interface_mean")});
  }
  return sweeps;
}

double rise_of(Point point) { return point.y + zero_celsius - room_temperature; }

/// The mean error of the cuts from the speed `slowest` [m/min] up, in percent of the measured rise.
double error_over_sweeps(const std::vector<Sweep>& sweeps, std::vector<Point> Sweep::*predicted,
                         double slowest = 0) {
  std::vector<double> errors;
  for (const Sweep& sweep : sweeps) {
    for (std::size_t i = 0; i < sweep.measured.size(); ++i) {
      if (sweep.measured[i].x < slowest) continue;
      errors.push_back(100 * std::abs(rise_of((sweep.*predicted)[i]) / rise_of(sweep.measured[i]) - 1));
    }
  }
  return mean(errors);
}

double exponent_of(const std::vector<Point>& points) {
  std::vector<double> speeds, rises;
  for (const Point point : points) speeds.push_back(point.x), rises.push_back(rise_of(point));
  const auto law = fit_power_law(speeds, rises);
  return law ? law->exponent.value : std::nan("");
}

}  // namespace

void compare_trigger(const Bench& bench, Topic& topic) {
  const std::vector<MeasuredTable> tables = measured_tables();
  const std::vector<Sweep> sweeps =
      sweeps_of(bench, *std::ranges::find(tables, "trigger", &MeasuredTable::laboratory));
  const char* error = "Interface mean, mean error [%]";
  topic.comparisons = {
      {"chipheat", error, {}, error_over_sweeps(sweeps, &Sweep::field), at_most(6)},
      {"chipheat, from 150 m/min up", error, {}, error_over_sweeps(sweeps, &Sweep::field, 150), at_most(3)},
      {"chipheat, fitted without these cuts",
       error,
       {},
       error_over_sweeps(sweeps, &Sweep::left_out),
       at_most(12)},
      {"Cook's formula, with chipheat's force",
       error,
       {},
       error_over_sweeps(sweeps, &Sweep::cook),
       at_most(6)}};

  Plot plot{"Trigger's measurements, chipheat and Cook's formula",
            {"Cutting speed [m/min]", true},
            {"Interface mean [°C]"}};
  Listing listing{"Each cut [°C]",
                  {{"series", "speed [m/min]", "measured", "chipheat", "chipheat, left out", "Cook"}}};
  for (const Sweep& sweep : sweeps) {
    for (std::size_t i = 0; i < sweep.measured.size(); ++i) {
      listing.table.push_back({sweep.name, format_number(sweep.measured[i].x)});
      for (const auto* points : {&sweep.measured, &sweep.field, &sweep.left_out, &sweep.cook})
        listing.table.back().push_back(fmt::format("{:.0f}", (*points)[i].y));
    }
  }
  for (const Sweep& sweep : sweeps) {
    const double exponent = exponent_of(sweep.measured);
    topic.comparisons.push_back({sweep.name, "Exponent of the rise in speed",
                                 std::round(1000 * exponent) / 1000, exponent_of(sweep.field),
                                 within(0.04, exponent)});
  }
  // The two other series lie close to the soft one, and would crowd the plot.
  for (const Sweep& sweep : {sweeps.at(0), sweeps.at(2)}) {
    const std::size_t colour = plot.series.size() / 3;
    const std::string steel = sweep.name.substr(0, sweep.name.find(','));
    plot.series.insert(plot.series.end(), {{steel + ", measured", sweep.measured, Stroke::markers, colour},
                                           {steel + ", chipheat", sweep.field, Stroke::line, colour},
                                           {steel + ", Cook's formula", sweep.cook, Stroke::dashed, colour}});
  }
  topic.plots = {plot};
  topic.listings = {listing};
}

}  // namespace chipheat
