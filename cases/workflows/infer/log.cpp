#include "cases/workflows/infer/log.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "cases/input/csv/columns.hpp"
#include "cases/input/csv/heading.hpp"
#include "cases/input/keys.hpp"
#include "cases/workflows/infer/clock.hpp"

namespace chipheat {
namespace {

double median(std::vector<double> values) {
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::ranges::nth_element(values, middle);
  return *middle;
}

/// Returns the temperature [K] in a cell, or nothing if the logger wrote a word or a code for a lost reading.
std::optional<double> reading_at(const CsvTable& table, const CsvRow& row, const Column& column) {
  constexpr double hottest_thermocouple = 2600;
  if (row.cells[column.index].find_first_of("0123456789") == std::string::npos) return std::nullopt;
  const std::optional<double> reading = quantity_at(table, row, column);
  return reading > 0 && reading < hottest_thermocouple ? reading : std::nullopt;
}

/// Estimates the noise [K] from how far each reading lies off the line through its two neighbours.
double noise_of(const Trace& trace) {
  constexpr double finest_logger = 0.1, sigma_over_median = 1.4826;
  const auto& [time, temperature] = trace;
  std::vector<double> offsets;
  for (std::size_t k = 1; k + 1 < time.size(); ++k) {
    const double span = time[k + 1] - time[k - 1], share = span > 0 ? (time[k] - time[k - 1]) / span : 0.5;
    offsets.push_back(std::abs(temperature[k] - std::lerp(temperature[k - 1], temperature[k + 1], share)) /
                      std::hypot(1, share, 1 - share));
  }
  return std::max(sigma_over_median * median(std::move(offsets)), finest_logger);
}

/// Removes single readings that stand far off their neighbours, as when a chip hits a wire. Returns how many.
int remove_spikes(LoggedProbe& logged) {
  constexpr std::ptrdiff_t reach = 3, least_readings = 100;
  const Trace whole = std::exchange(logged.trace, {});
  const auto count = std::ssize(whole.time);
  for (std::ptrdiff_t k = 0; k < count; ++k) {
    const std::ptrdiff_t side = std::min({reach, k, count - 1 - k});
    const auto here = whole.temperature.begin() + k;
    if (count >= least_readings &&
        std::abs(*here - median({here - side, here + side + 1})) > 8 * logged.noise + 20)
      continue;
    logged.trace.time.push_back(whole.time[k]);
    logged.trace.temperature.push_back(*here);
  }
  return static_cast<int>(count - std::ssize(logged.trace.time));
}

LoggedProbe read_probe(const CsvTable& table, std::span<const std::optional<double>> times,
                       const Column& column, PlacedProbe probe, std::vector<Message>& warnings) {
  constexpr std::size_t least_readings = 4;
  LoggedProbe logged{probe};
  int lost = 0;
  for (std::size_t index = 0; index < table.size(); ++index) {
    const CsvRow row = table.row(index);
    const std::optional<double> time = times[index], reading = reading_at(table, row, column);
    lost += !reading && !row.cells[column.index].empty() ? 1 : 0;
    if (!time || !reading) continue;
    logged.trace.time.push_back(*time);
    logged.trace.temperature.push_back(*reading);
  }
  const std::string name = quoted_header(table, column.index);
  if (logged.trace.time.size() < least_readings || logged.trace.time.front() == logged.trace.time.back()) {
    throw InputError(fmt::format("{} needs readings at {} times or more", name, least_readings),
                     table.place(table.header()),
                     {"for one reading of each cut, use {}", Name{"chipheat calibrate"}});
  }
  logged.noise = noise_of(logged.trace);
  lost += remove_spikes(logged);
  if (lost > 0)
    warnings.emplace_back(fmt::format(
        "{} of the readings under {} are no temperature or a spike, and are left out", lost, name));
  return logged;
}

/// The error for a table that has no column of a probe. A plain temperature gets the question of what it is.
InputError no_probe_column(const CsvTable& table) {
  const Place header = table.place(table.header());
  if (const auto column = find_column(table, some_temperature)) {
    return InputError(quoted_header(table, column->index) + " names no probe", header,
                      std::string(advice_on_temperature));
  }
  return InputError("no column gives a probe's temperature; the header has " + list_headers(table), header,
                    R"(name one as in "probe_1 [degC]")");
}

}  // namespace

std::vector<LoggedProbe> read_log(const CsvTable& table, std::span<const PlacedProbe> probes,
                                  std::vector<Message>& warnings) {
  const std::optional<Column> clock = find_column(table, time_in_the_cut);
  if (!clock) {
    throw InputError("no column gives the time; the header has " + list_headers(table),
                     table.place(table.header()), R"(name one as in "time [s]")");
  }
  warnings.insert(warnings.end(), table.remarks().warnings.begin(), table.remarks().warnings.end());
  const auto times = read_times(table, *clock);
  std::vector<LoggedProbe> log;
  std::vector<std::size_t> used{clock->index};
  std::optional<InputError> unplaced;
  for (int index = 0; index < most_probes; ++index) {
    const std::optional<Column> column = find_column(table, probe_result(index).row().stem);
    if (!column) continue;
    if (const auto probe = std::ranges::find(probes, index, &PlacedProbe::index); probe != probes.end()) {
      log.push_back(read_probe(table, times, *column, *probe, warnings));
      used.push_back(column->index);
    } else if (!unplaced) {
      unplaced.emplace(
          fmt::format("the case has no probe {} in the tool, for {}", index + 1,
                      quoted_header(table, column->index)),
          table.place(table.header()),
          Message("give its place as {} and {}", key_of({&ProbeSetup::each, index, &Probe::along_rake}),
                  key_of({&ProbeSetup::each, index, &Probe::below_rake})));
    }
  }
  if (log.empty()) throw unplaced.value_or(no_probe_column(table));
  for (std::size_t index = 0; index < table.header().cells.size(); ++index) {
    if (std::ranges::count(used, index) == 0 && table.varies(index) && has_unit(table.header().cells[index]))
      warnings.emplace_back(quoted_header(table, index) +
                            " is not used, since it is none of the case's probes in the tool");
  }
  return log;
}

}  // namespace chipheat
