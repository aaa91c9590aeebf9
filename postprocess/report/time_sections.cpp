#include "postprocess/report/time_sections.hpp"

#include <algorithm>
#include <functional>
#include <span>

#include "postprocess/files/file_units.hpp"

namespace chipheat {
namespace {

using Moments = std::span<const Moment>;

Series series_of(const char* name, Moments moments, auto x_of, double Moment::*temperature) {
  Series series{name};
  for (const Moment& moment : moments)
    series.points.push_back({std::invoke(x_of, moment), file_temperature.from_si(moment.*temperature)});
  return series;
}

Plot temperature_plot(const char* title, const char* x_label, Moments moments, auto x_of) {
  return {title,
          {x_label},
          {"Temperature [°C]"},
          {series_of("Interface mean", moments, x_of, &Moment::interface_mean),
           series_of("Interface peak", moments, x_of, &Moment::interface_peak),
           series_of("Substrate peak", moments, x_of, &Moment::substrate_peak)}};
}

/// The last moments of the engagements, or of the pauses.
std::vector<Moment> ends_of(Moments history, bool engaged) {
  std::vector<Moment> ends;
  for (std::size_t n = 0; n < history.size(); ++n) {
    if (history[n].engaged == engaged && (n + 1 == history.size() || history[n + 1].engaged != engaged))
      ends.push_back(history[n]);
  }
  return ends;
}

/// The interface warms in milliseconds and the tool in seconds, so a cut that is not interrupted gets a
/// logarithmic axis of time if its rise would otherwise be pressed against the start.
Plot heat_up_plot(Moments history) {
  const double cold = history.front().interface_mean, hot = history.back().interface_mean;
  const auto warm = std::ranges::find_if(
      history, [&](const Moment& moment) { return moment.interface_mean >= std::lerp(cold, hot, 0.8); });
  const bool is_pressed =
      warm != history.end() && history.back().engaged && warm->time < 0.05 * history.back().time;
  Plot plot =
      temperature_plot("From the start", "Time [s]",
                       history.subspan(is_pressed && history.front().time == 0 ? 1 : 0), &Moment::time);
  plot.x.logarithmic = is_pressed;
  return plot;
}

Series load_series(const char* name, const Run& run, double CutterLoad::*part) {
  Series series{name};
  for (const CutterLoad& load : run.turn)
    series.points.push_back({file_angle.from_si(load.angle), load.*part});
  return series;
}

}  // namespace

ReportSection history_section(const Run& run) {
  const Moments history = run.history;
  const std::vector<Moment> hottest = ends_of(history, true), coolest = ends_of(history, false);
  if (hottest.size() < 2) return {.heading = "Over time", .plots = {heat_up_plot(history)}};

  const double last_entry = coolest.at(std::min(hottest.size() - 1, coolest.size()) - 1).time;
  const Moments last(std::ranges::upper_bound(history, last_entry, {}, &Moment::time), history.end());
  Series cooled =
      series_of("Rake face, at the end of each pause", coolest, &Moment::time, &Moment::interface_mean);
  cooled.colour = 3;  // The first three colours are those of the other plot's curves.
  return {.heading = "Over time",
          .plots = {{"From cycle to cycle",
                     {"Time [s]"},
                     {"Temperature [°C]"},
                     {series_of("Interface mean, at the end of each cut", hottest, &Moment::time,
                                &Moment::interface_mean),
                      cooled}},
                    temperature_plot("The last cycle", "Time [s]", last, &Moment::time)}};
}

ReportSection turn_section(const Run& run) {
  const auto angle_of = [&](const Moment& moment) {
    return file_angle.from_si(run.tooth_angle(moment.time));
  };
  const Moments in_cut(run.history.begin(), std::ranges::find(run.history, false, &Moment::engaged));
  const PlotAxis angle{"Angle of the cutter [deg]"};
  return {
      .heading = "Over a turn",
      .paragraphs = {"The angle is 90 deg straight ahead. Out of the cut, the interface is the rake face "
                     "where the thickest chip touches it."},
      .plots = {temperature_plot("One tooth, in the cut", "Angle of the tooth [deg]", in_cut, angle_of),
                temperature_plot("One tooth, over a turn", "Angle of the tooth [deg]", run.history, angle_of),
                {"Forces on the cutter",
                 angle,
                 {"Force [N]"},
                 {load_series("Against the feed", run, &CutterLoad::feed),
                  load_series("Across it", run, &CutterLoad::cross),
                  load_series("Out of the work", run, &CutterLoad::axial)}},
                {"Torque", angle, {"Torque [N m]"}, {load_series("", run, &CutterLoad::torque)}}}};
}

ReportSection probes_section(const Run& run) {
  const PlotAxis temperature{"Temperature [°C]"};
  Plot tool{"Probes in the tool", {"Time [s]"}, temperature};
  Plot work{"Probes in the work", {"Time since the point passed under the edge [ms]"}, temperature};
  for (const ProbeRecord& probe : run.probes) {
    const Trace& trace = probe.trace;
    if (trace.time.empty()) continue;
    Series series{.name = std::string(probe_result(probe.index).row().label), .colour = probe.index};
    for (std::size_t n = 0; n < trace.time.size(); ++n)
      series.points.push_back(
          {(probe.at ? 1 : 1e3) * trace.time[n], file_temperature.from_si(trace.temperature[n])});
    (probe.at ? tool : work).series.push_back(std::move(series));
  }
  ReportSection section{.heading = "Probes over time", .plots = {std::move(tool), std::move(work)}};
  std::erase_if(section.plots, [](const Plot& plot) { return plot.series.empty(); });
  return section;
}

}  // namespace chipheat
