#include "cases/workflows/infer/log.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cases/input/csv/columns.hpp"
#include "cases/input/csv/heading.hpp"
#include "cases/input/keys.hpp"
#include "cases/workflows/infer/clock.hpp"
#include "cases/workflows/infer/faults.hpp"

namespace chipheat {
namespace {

constexpr std::size_t least_readings_of_a_probe = 4;

/// Returns the temperature [K] in a cell, or nothing if the logger wrote a word or a code for a lost reading.
std::optional<double> reading_at(const CsvTable& table, const CsvRow& row, const Column& column) {
  constexpr double hottest_thermocouple = 2600;
  if (!starts_with_number(row.cells[column.index])) return std::nullopt;
  const std::optional<double> reading = quantity_at(table, row, column);
  return reading > 0 && reading < hottest_thermocouple ? reading : std::nullopt;
}

bool has_enough_readings(const LoggedProbe& logged) {
  const std::vector<double>& time = logged.trace.time;
  return time.size() >= least_readings_of_a_probe && time.front() < time.back();
}

LoggedProbe read_probe(const CsvTable& table, std::span<const std::optional<double>> times,
                       const Column& column, PlacedProbe probe, double ambient,
                       std::vector<Message>& warnings) {
  LoggedProbe logged{probe};
  int lost = 0;
  double until = 0;
  for (std::size_t index = 0; index < table.size(); ++index) {
    if (!times[index]) continue;
    until = *times[index];
    const CsvRow row = table.row(index);
    if (const std::optional<double> reading = reading_at(table, row, column)) {
      logged.trace.time.push_back(until);
      logged.trace.temperature.push_back(*reading);
    } else if (!row.cells[column.index].empty()) {
      ++lost;
    }
  }
  lost += remove_faults(logged.trace, ambient);
  if (lost > 0) {
    warnings.emplace_back(
        fmt::format("{} of the readings under {} are left out, as words, codes for a lost reading, spikes, "
                    "or a value that stands still",
                    lost, quoted_header(table, column.index)));
  }
  if (!has_enough_readings(logged)) return logged;
  logged.noise = noise_of(logged.trace);
  logged.ends_early = logged.trace.time.back() < std::lerp(logged.trace.time.front(), until, 0.95);
  return logged;
}

/// Removes each probe that has too few readings, and each that never warms while another does. Throws
/// InputError if none is left.
void drop_dead_probes(std::vector<LoggedProbe>& log, const CsvTable& table, std::vector<Message>& warnings) {
  const auto warms = [](const LoggedProbe& logged) {
    if (!has_enough_readings(logged)) return false;
    const auto [coldest, hottest] = std::ranges::minmax(logged.trace.temperature);
    return hottest - coldest > 10 * logged.noise;
  };
  const bool any_warms = std::ranges::any_of(log, warms);
  std::erase_if(log, [&](const LoggedProbe& logged) {
    const bool is_dead = any_warms ? !warms(logged) : !has_enough_readings(logged);
    if (is_dead)
      warnings.push_back(
          {"probe {} shows no rise, and is left out; check its wires", logged.probe.index + 1});
    return is_dead;
  });
  if (!log.empty()) return;
  throw InputError({"a probe needs readings at {} times or more", least_readings_of_a_probe},
                   table.place(table.header()),
                   {"for one reading of each cut, use {}", Name{"chipheat calibrate"}});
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

std::vector<LoggedProbe> read_log(const CsvTable& table, std::span<const PlacedProbe> probes, double ambient,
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
      log.push_back(read_probe(table, times, *column, *probe, ambient, warnings));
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
  drop_dead_probes(log, table, warnings);
  for (std::size_t index = 0; index < table.header().cells.size(); ++index) {
    if (std::ranges::count(used, index) == 0 && table.varies(index) && has_unit(table.header().cells[index]))
      warnings.emplace_back(quoted_header(table, index) +
                            " is not used, since it is none of the case's probes in the tool");
  }
  return log;
}

}  // namespace chipheat
