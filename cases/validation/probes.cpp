// The solid tool beside temperatures that were measured inside an insert and on its flank.
#include <algorithm>
#include <cmath>

#include "cases/cut/simulate.hpp"
#include "cases/validation/topics.hpp"
#include "models/base/fits.hpp"

namespace chipheat {
namespace {

/// The target for a mean error [% of the measured rise].
constexpr double probe_target = 20;

/// Returns the records of a file, with one list for each run of records that share a subject.
std::vector<std::vector<Record>> by_subject(std::string_view file) {
  std::vector<std::vector<Record>> groups;
  for (const Record& record : validation_records(file)) {
    if (groups.empty() || groups.back().front().subject != record.subject) groups.emplace_back();
    groups.back().push_back(record);
  }
  return groups;
}

/// A cut that was solved with a solid tool in the default holder, or nothing if it has no answer.
std::optional<Simulation> solved_with_solid(const Bench& bench, const Record& cut) try {
  return simulate(with(with(with({}, {"holder.refine=1"}), cut.settings), bench.settings), field_only);
} catch (const NoSolution&) {
  return std::nullopt;
}

/// One measured value and chipheat's, at the position `x` of a plot.
struct Pair {
  double x = 0, measured = 0, ours = 0;
};

/// Returns the mean size of the errors, in percent of the measured values above `zero`.
double error_of_rise(const std::vector<Pair>& pairs, double zero) {
  std::vector<double> errors;
  for (const Pair& pair : pairs)
    errors.push_back(100 * std::abs(pair.ours - pair.measured) / (pair.measured - zero));
  return mean(errors);
}

void draw(const std::string& name, const std::vector<Pair>& pairs, Plot& plot) {
  const std::size_t colour = plot.series.size() / 2;
  Series measured{name, {}, Stroke::markers, colour}, ours{"", {}, Stroke::line, colour};
  for (const Pair& pair : pairs) {
    measured.points.push_back({pair.x, pair.measured});
    ours.points.push_back({pair.x, pair.ours});
  }
  plot.series.insert(plot.series.end(), {measured, ours});
}

void judge(const std::string& subject, const std::vector<Pair>& pairs, Topic& topic) {
  topic.comparisons.push_back({subject,
                               "Temperature, mean error [%]",
                               {},
                               error_of_rise(pairs, room_in_celsius),
                               at_most(probe_target)});
}

/// Returns the first probe's temperature [degC] at a time [s], or NaN if the cut has no answer.
double probe_at(const std::optional<Simulation>& run, double time) {
  if (!run) return std::nan("");
  const Trace& trace = run->probes.front().trace;
  return from_si(temperature_at({trace.time, trace.temperature}, time), "degC");
}

/// Returns the solid's temperature [degC] at the metal nearest to a point, or NaN if the cut has no answer.
double solid_at(const std::optional<Simulation>& run, ToolPoint point) {
  return run ? from_si(run->solid->fields.front()(point), "degC") : std::nan("");
}

void compare_filice(const Bench& bench, Topic& topic) {
  Plot levels{"Filice's thermocouples (points) and chipheat (lines)", {"Time [s]"}, {"Temperature [°C]"}};
  Plot courses{"Filice's course in time (points) and chipheat (lines)",
               {"Time [s]"},
               {"Rise, as a share of the final rise"}};
  for (const std::vector<Record>& trace : by_subject("probe_traces.csv")) {
    const std::optional<Simulation> run = solved_with_solid(bench, trace.front());
    std::vector<Pair> pairs;
    for (const Record& point : trace)
      pairs.push_back({point["time"], point["temperature"], probe_at(run, point["time"])});
    const std::string subject = "Filice, " + trace.front().subject;
    judge(subject, pairs, topic);
    draw(trace.front().subject, pairs, levels);

    const Pair last = pairs.back();
    for (Pair& pair : pairs) {
      pair.measured = (pair.measured - room_in_celsius) / (last.measured - room_in_celsius);
      pair.ours = (pair.ours - room_in_celsius) / (last.ours - room_in_celsius);
    }
    draw(trace.front().subject, pairs, courses);
    pairs.pop_back();  // The last pair agrees by construction.
    topic.comparisons.push_back(
        {subject, "Course in time, mean error [%]", {}, error_of_rise(pairs, 0), at_most(probe_target)});
  }
  topic.plots.insert(topic.plots.end(), {levels, courses});
}

/// Compares the cuts of Chao's whose subjects start with the name of one `steel`, and end with the value of
/// the quantity that he `varied`.
void compare_chao(const Bench& bench, const std::string& steel, const std::string& varied, Topic& topic) {
  const std::string start = steel + " at ";
  Plot plot{"Chao's flank on AISI " + steel + " (points) and chipheat (lines)",
            {"Distance down the flank from the edge [mm]"},
            {"Temperature [°C]"}};
  std::vector<Pair> all;
  for (const std::vector<Record>& cut : by_subject("flank_chao.csv")) {
    if (!cut.front().subject.starts_with(start)) continue;
    const std::optional<Simulation> run = solved_with_solid(bench, cut.front());
    ToolPoint edge, down_flank;
    if (run) {
      const HeatProblem& problem = *run->cut.section.problem;
      const double slant = problem.cut.rake_angle + problem.tool.clearance_angle;
      edge = {run->solid->section};
      down_flank = {{0, std::sin(slant)}, std::cos(slant)};
    }
    std::vector<Pair> pairs;
    for (const Record& point : cut) {
      pairs.push_back({point["distance"], point["temperature"],
                       solid_at(run, edge + to_si(point["distance"], "mm") * down_flank)});
    }
    draw(varied + " of " + cut.front().subject.substr(start.size()), pairs, plot);
    all.insert(all.end(), pairs.begin(), pairs.end());
  }
  judge("Chao's flank, AISI " + steel, all, topic);
  topic.plots.push_back(std::move(plot));
}

void compare_kuesters(const Bench& bench, Topic& topic) {
  const std::vector<std::vector<Record>> places = by_subject("tool_kuesters.csv");
  const std::optional<Simulation> run = solved_with_solid(bench, places.front().front());
  Plot plot{"Kuesters's isotherms and chipheat", {"Measured [°C]"}, {"chipheat [°C]"}, {}, true};
  for (const std::vector<Record>& place : places) {
    Series& series = plot.series.emplace_back(Series{place.front().subject, {}, Stroke::markers});
    std::vector<Pair> pairs;
    for (const Record& point : place) {
      const ToolPoint in_millimetres{{point["along_edge"], point["along_rake"]}, point["below_rake"]};
      pairs.push_back({0, point["temperature"], solid_at(run, to_si(1, "mm") * in_millimetres)});
      series.points.push_back({pairs.back().measured, pairs.back().ours});
    }
    judge("Kuesters, " + place.front().subject, pairs, topic);
  }
  topic.plots.push_back(std::move(plot));
}

}  // namespace

void compare_probes(const Bench& bench, Topic& topic) {
  compare_filice(bench, topic);
  compare_chao(bench, "1018", "Feed", topic);
  compare_chao(bench, "52100", "Speed", topic);
  compare_kuesters(bench, topic);
}

}  // namespace chipheat
