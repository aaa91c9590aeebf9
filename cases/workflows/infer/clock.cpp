#include "cases/workflows/infer/clock.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "cases/input/csv/heading.hpp"
#include "models/base/plain_text.hpp"

namespace chipheat {
namespace {

constexpr double minute = 60, hour = 3600, day = 24 * hour;

struct ClockReading {
  double seconds = 0;
  double period = INFINITY;  ///< The time after which the clock starts again [s].
};

InputError lacks_seconds(const CsvTable& table, const CsvRow& row, const Column& column) {
  return InputError(in_quotes(row.cells[column.index]) + " shows no seconds", table.place(row),
                    "a spreadsheet may have dropped them; use the logger's own file, or format the cells as "
                    "hh:mm:ss.000");
}

/// Reads a cell that has a colon.
ClockReading read_clock(const CsvTable& table, const CsvRow& row, const Column& column) {
  const std::string cell = in_lower_case(row.cells[column.index]);
  const std::size_t start = cell.find_last_not_of("0123456789", cell.find(':') - 1) + 1;
  const std::size_t end = std::min(cell.find_first_not_of("0123456789:.,", start), cell.size());
  const std::string words = replaced(cell.substr(0, start) + cell.substr(end), ".", "");
  const bool is_afternoon = words.find("pm") != npos,
             is_of_twelve_hours = is_afternoon || words.find("am") != npos;

  std::vector<double> fields;
  std::size_t last_digits = 0;
  for (std::size_t at = start; at < end; at += last_digits + 1) {
    last_digits = std::min(cell.find(':', at), end) - at;
    fields.push_back(
        split_quantity(cell.substr(at, last_digits), "the time", table.place(row), Mark::decimal).number);
  }
  // After a date, or with AM or PM, two fields are hours and minutes.
  if (fields.size() < 3 && (start > 0 || is_of_twelve_hours || fields.size() < 2))
    throw lacks_seconds(table, row, column);
  if (fields.size() == 2) return {fields[0] * minute + fields[1], hour};
  // A field of its own may hold the milliseconds at the end, or the days in front.
  const bool ends_in_fraction = cell.find_first_of(".,", start) < end;
  double seconds = 0;
  if (fields.size() > 3 && !ends_in_fraction) {
    if (last_digits < 3) {
      throw InputError(
          in_quotes(row.cells[column.index]) + " could start with days, or end in parts of a second",
          table.place(row), "give the time in seconds, or as hh:mm:ss.000");
    }
    seconds = fields.back() / std::pow(10, last_digits);
    fields.pop_back();
  }
  const auto field = fields.rbegin();
  const double hours = is_of_twelve_hours ? std::fmod(field[2], 12) + (is_afternoon ? 12 : 0) : field[2];
  return {seconds + field[0] + field[1] * minute + hours * hour + (fields.size() > 3 ? field[3] * day : 0),
          day};
}

/// Returns the column that holds the milliseconds of a clock, as some loggers write them, if there is one.
std::optional<Column> column_of_milliseconds(const CsvTable& table) {
  for (std::size_t index = 0; index < table.header().cells.size(); ++index) {
    const std::vector<std::string> words = words_of(table.header().cells[index]);
    if (!words.empty() && (words[0] == "ms" || words[0] == "msec" || words[0].starts_with("millisec")))
      return Column{index, Dimension::time, "ms"};
  }
  return std::nullopt;
}

ClockReading read_time(const CsvTable& table, const CsvRow& row, const Column& column,
                       const std::optional<Column>& milliseconds) {
  const std::string& cell = row.cells[column.index];
  if (cell.find(':') == npos) {
    if (column.unit || !is_bare_number(cell)) return {*quantity_at(table, row, column)};
    throw InputError(quoted_header(table, column.index) + " has no unit", table.place(table.header()),
                     R"(name the column "time [s]", or with whichever unit it is in)");
  }
  ClockReading reading = read_clock(table, row, column);
  const double fraction = milliseconds ? quantity_at(table, row, *milliseconds).value_or(0) : 0;
  if (fraction >= 1) {
    throw InputError(
        quoted_header(table, milliseconds->index) + " runs past a second, so it is no part of the clock",
        table.place(row), R"(if it is the time since the start, name it "time [ms]")");
  }
  if (reading.seconds == std::floor(reading.seconds)) reading.seconds += fraction;
  return reading;
}

/// Spreads each run of equal times over the tick of the clock, which is its shortest step. The first run may
/// have begun within its tick, so it ends with the tick, at the pace of the longest run.
void spread_over_ticks(std::vector<std::optional<double>>& times) {
  std::vector<std::vector<double*>> runs;
  double tick = INFINITY;
  for (std::optional<double>& time : times) {
    if (!time) continue;
    if (!runs.empty() && *time > *runs.back().front()) tick = std::min(tick, *time - *runs.back().front());
    if (runs.empty() || *time > *runs.back().front()) runs.emplace_back();
    runs.back().push_back(&*time);
  }
  if (runs.size() < 2) return;
  const auto size = [](const std::vector<double*>& run) { return static_cast<double>(run.size()); };
  const double longest = size(*std::ranges::max_element(runs, {}, size));
  for (const std::vector<double*>& run : runs) {
    const bool is_first = &run == &runs.front(), is_at_end = is_first || &run == &runs.back();
    double place = is_first ? longest - size(run) : 0;
    for (double* time : run) *time += tick * place++ / (is_at_end ? longest : size(run));
  }
}

}  // namespace

std::vector<std::optional<double>> read_times(const CsvTable& table, const Column& column) {
  std::vector<std::optional<double>> times;
  const std::optional<Column> milliseconds = column_of_milliseconds(table);
  std::optional<double> last;
  double passed = 0;  // The periods of the clock that have ended [s].
  int repeats = 0;
  for (std::size_t index = 0; index < table.size(); ++index) {
    const CsvRow row = table.row(index);
    const std::string& cell = row.cells[column.index];
    times.emplace_back();
    if (std::ranges::none_of(cell, is_digit)) continue;  // A line of units or of remarks has no time.
    const auto [seconds, period] = read_time(table, row, column, milliseconds);
    if (last && *last - (passed + seconds) > 0.9 * period) passed += period;
    const double time = passed + seconds;
    if (time < last.value_or(time))
      throw InputError("the time runs backward here", table.place(row),
                       "put the oldest row first, and give each recording a file of its own");
    // Two whole fields that stand still for several rows are more likely hours and minutes.
    repeats = time == last ? repeats + 1 : 0;
    if (repeats > 1 && period == hour && cell.find_first_of(".,") == npos)
      throw lacks_seconds(table, row, column);
    times.back() = last = time;
  }
  // A rare repeat is only a slip of the logger's.
  const auto moments = std::set(times.begin(), times.end()).size();
  if (3 * moments < 2 * times.size()) spread_over_ticks(times);
  return times;
}

}  // namespace chipheat
