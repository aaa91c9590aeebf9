// The shape of the field beside measurements: along the rake face, and on the machined surface.
#include <algorithm>
#include <cmath>

#include "cases/cut/simulate.hpp"
#include "cases/validation/topics.hpp"
#include "models/base/fits.hpp"
#include "solver/passing_point.hpp"

namespace chipheat {
namespace {

/// The target for a local temperature, whose cut is only partly known [% of the measured rise].
constexpr double level_target = 20;
/// The target for a profile once its level is taken out [% of the highest measured rise].
constexpr double shape_target = 10;

/// A cut that was solved, or nothing if it has no answer. The grid is finer than the default one, which has
/// few lines on the rake face beyond the contact.
std::optional<Simulation> solved_finely(const Bench& bench, const Record& cut) try {
  return simulate(with(with(with({}, {"solver.refine=2"}), cut.settings), bench.settings), field_only);
} catch (const NoSolution&) {
  return std::nullopt;
}

/// The mean size of the errors of `ours`, in percent of the measured values.
double mean_relative_error(const std::vector<double>& ours, const std::vector<double>& measured) {
  std::vector<double> errors(ours.size());
  for (std::size_t i = 0; i < ours.size(); ++i) errors[i] = 100 * std::abs(ours[i] / measured[i] - 1);
  return mean(errors);
}

/// The mean distance from the measured rises once `ours` are scaled to the same mean, in percent of the
/// highest measured rise.
double shape_error(const std::vector<double>& ours, const std::vector<double>& measured) {
  const double scale = mean(measured) / mean(ours), highest = std::ranges::max(measured);
  std::vector<double> errors(ours.size());
  for (std::size_t i = 0; i < ours.size(); ++i)
    errors[i] = 100 * std::abs(scale * ours[i] - measured[i]) / highest;
  return mean(errors);
}

void compare_rake_profile(const Bench& bench, const Record& cut, Topic& topic) {
  const std::optional<Simulation> run = solved_finely(bench, cut);
  const double ambient = with({}, cut.settings).number("cut.ambient").value();
  Series points{"Measured", {}, Stroke::markers}, curve{"chipheat"};
  std::vector<double> ours, measured;
  for (const Record& point : validation_records("rake_profiles.csv")) {
    if (point.subject != cut.subject) continue;
    points.points.push_back({point["distance"], point["temperature"]});
    measured.push_back(to_si(point["temperature"], "degC") - ambient);
    const double distance = to_si(point["distance"], "mm");
    ours.push_back(run ? temperature_at(run->solution.profiles.rake, distance) - ambient : std::nan(""));
  }
  if (run) {
    const auto& [distances, temperatures] = run->solution.profiles.rake;
    for (std::size_t i = 0; i < distances.size(); ++i) {
      curve.points.push_back({from_si(distances[i], "mm"), from_si(temperatures[i], "degC")});
      if (curve.points.back().x > 1.1 * points.points.back().x) break;
    }
  }
  const std::string subject = cut.subject + "'s rake face";
  topic.comparisons.insert(
      topic.comparisons.end(),
      {{subject,
        "Temperature, mean error [%]",
        {},
        mean_relative_error(ours, measured),
        at_most(level_target)},
       {subject, "Shape, mean error [%]", {}, shape_error(ours, measured), at_most(shape_target)}});
  topic.plots.push_back({subject, {"Distance from the edge [mm]"}, {"Temperature [°C]"}, {points, curve}});
}

void compare_surface_at_edge(const Bench& bench, Topic& topic) {
  Series measured{"Measured", {}, Stroke::markers}, ours{"chipheat", {}, Stroke::line_and_markers};
  for (const Record& record : validation_records("surface_at_edge.csv")) {
    const Summary cut = bench.field(with({}, record.settings));
    measured.points.push_back({reading(cut, "speed"), record["temperature"]});
    ours.points.push_back({reading(cut, "speed"), reading(cut, "machined_surface")});
    topic.comparisons.push_back({record.subject, "Machined surface [degC]", record["temperature"],
                                 ours.points.back().y,
                                 within_percent_of_rise(level_target, record["temperature"])});
  }
  topic.plots.push_back({"The machined surface of Inconel 718, at the edge",
                         {"Cutting speed [m/min]"},
                         {"Temperature [°C]"},
                         {measured, ours}});
}

/// Returns the rise [K] of the machined surface at a `distance` [m] behind the edge, or NaN if its field does
/// not converge.
double rise_far_behind(const Simulation& run, double distance) {
  HeatProblem problem = *run.cut.section.problem;
  problem.followed_surface = 2 * distance;
  const std::optional<Trace> trace = passing_point(problem, 0);
  if (!trace) return std::nan("");
  return temperature_at({trace->time, trace->temperature}, distance / problem.cut.speed) - problem.ambient;
}

void compare_surface_behind_edge(const Bench& bench, Topic& topic) {
  Plot plot{"The machined surface of steel, as it cools",
            {"Distance behind the edge [mm]"},
            {"Temperature rise [K]"}};
  std::vector<double> ours, measured;
  for (const Record& record : validation_records("surface_behind_edge.csv")) {
    if (const std::string name = "chipheat, " + record.subject;
        plot.series.empty() || plot.series.back().name != name) {
      const std::size_t colour = plot.series.size() / 2;
      plot.series.push_back({"Measured, " + record.subject, {}, Stroke::markers, colour});
      plot.series.push_back({name, {}, Stroke::line, colour});
    }
    const std::optional<Simulation> run = solved_finely(bench, record);
    measured.push_back(record["rise"]);
    ours.push_back(run ? rise_far_behind(*run, to_si(record["distance"], "mm")) : std::nan(""));
    plot.series[plot.series.size() - 2].points.push_back({record["distance"], measured.back()});
    plot.series.back().points.push_back({record["distance"], ours.back()});
  }
  topic.comparisons.push_back({"Steel, 3 to 9 mm behind the edge",
                               "Machined surface, mean error [%]",
                               {},
                               mean_relative_error(ours, measured),
                               at_most(level_target)});
  topic.plots.push_back(std::move(plot));
}

}  // namespace

void compare_field_shape(const Bench& bench, Topic& topic) {
  for (const Record& cut : validation_records("rake_cuts.csv")) compare_rake_profile(bench, cut, topic);
  compare_surface_at_edge(bench, topic);
  compare_surface_behind_edge(bench, topic);
}

}  // namespace chipheat
