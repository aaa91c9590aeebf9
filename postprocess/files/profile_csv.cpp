#include "postprocess/files/profile_csv.hpp"

#include <algorithm>
#include <cmath>

#include "models/setup/process.hpp"
#include "postprocess/files/columns.hpp"
#include "postprocess/files/csv_writer.hpp"

namespace chipheat {
namespace {

template <class Row>
std::string table_csv(std::span<const FileColumn<Row>> columns, std::span<const Row> rows) {
  CsvWriter csv;
  for (const FileColumn<Row>& column : columns) csv.text(column.unit.name(column.stem));
  csv.end_row();
  for (const Row& row : rows) {
    for (const FileColumn<Row>& column : columns) csv.number(column.unit.from_si(row.*column.member));
    csv.end_row();
  }
  return csv.take();
}

std::optional<double> celsius_at(const Trace& trace, double time) {
  if (time < trace.time.front() || time > trace.time.back()) return std::nullopt;
  const auto next = std::ranges::lower_bound(trace.time, time) - trace.time.begin();
  if (trace.time[next] == time) return file_temperature.from_si(trace.temperature[next]);
  const double share = (time - trace.time[next - 1]) / (trace.time[next] - trace.time[next - 1]);
  return file_temperature.from_si(std::lerp(trace.temperature[next - 1], trace.temperature[next], share));
}

}  // namespace

std::string rake_csv(const Profiles& profiles) {
  CsvWriter csv;
  csv.text("distance_mm").text("temperature_degC").text("chip_temperature_degC").end_row();
  const Profile& rake = profiles.rake;
  // Over the contact, the nodes of chip and tool face each other.
  const std::vector<double>& chip = profiles.chip.temperature;
  for (std::size_t i = 0; i < rake.distance.size(); ++i) {
    csv.number(file_length.from_si(rake.distance[i])).number(file_temperature.from_si(rake.temperature[i]));
    csv.number(i < chip.size() ? std::optional(file_temperature.from_si(chip[i])) : std::nullopt).end_row();
  }
  return csv.take();
}

std::string profile_csv(const Profile& profile, std::string_view distance) {
  CsvWriter csv;
  csv.text(file_length.name(distance)).text("temperature_degC").end_row();
  for (std::size_t i = 0; i < profile.distance.size(); ++i) {
    csv.number(file_length.from_si(profile.distance[i]));
    csv.number(file_temperature.from_si(profile.temperature[i])).end_row();
  }
  return csv.take();
}

std::string profiles_csv(const Profiles& profiles) {
  CsvWriter csv;
  csv.text("profile").text("distance_mm").text("temperature_degC").end_row();
  for (const auto& [name, profile] : {std::pair{"rake", &profiles.rake},
                                      {"flank", &profiles.flank},
                                      {"subsurface", &profiles.subsurface}}) {
    for (std::size_t i = 0; i < profile->distance.size(); ++i) {
      csv.text(name).number(file_length.from_si(profile->distance[i]));
      csv.number(file_temperature.from_si(profile->temperature[i])).end_row();
    }
  }
  return csv.take();
}

std::string edge_csv(std::span<const HeatedSlice> edge) { return table_csv<HeatedSlice>(edge_columns, edge); }

std::string turn_csv(std::span<const CutterLoad> turn) { return table_csv<CutterLoad>(turn_columns, turn); }

std::string history_csv(const Run& run) {
  CsvWriter csv;
  csv.text("time_s").text("engaged").text("interface_mean_degC").text("interface_peak_degC");
  csv.text("substrate_peak_degC").text("computed");
  if (run.summary.process == Milling::name) csv.text(file_angle.name("angle"));
  csv.end_row();
  for (const Moment& moment : run.history) {
    csv.number(moment.time).number(moment.engaged ? 1 : 0);
    for (const double temperature : {moment.interface_mean, moment.interface_peak, moment.substrate_peak}) {
      csv.number(file_temperature.from_si(temperature));
    }
    csv.number(moment.computed ? 1 : 0);
    if (run.summary.process == Milling::name) csv.number(file_angle.from_si(run.tooth_angle(moment.time)));
    csv.end_row();
  }
  return csv.take();
}

std::optional<std::string> probes_csv(std::span<const ProbeRecord> probes) {
  CsvWriter csv;
  csv.text("time_s");
  std::vector<const Trace*> traces;
  std::vector<double> times;
  for (const ProbeRecord& probe : probes) {
    if (probe.trace.time.empty()) continue;
    csv.text(probe_result(probe.index).name());
    traces.push_back(&probe.trace);
    times.insert(times.end(), probe.trace.time.begin(), probe.trace.time.end());
  }
  if (traces.empty()) return std::nullopt;
  csv.end_row();
  std::ranges::sort(times);
  times.erase(std::unique(times.begin(), times.end()), times.end());
  for (const double time : times) {
    csv.number(time + 0.0);  // Adding zero turns a negative zero into a plain one.
    for (const Trace* trace : traces) csv.number(celsius_at(*trace, time));
    csv.end_row();
  }
  return csv.take();
}

}  // namespace chipheat
