#pragma once

#include <optional>
#include <vector>

#include "cases/input/csv/columns.hpp"

namespace chipheat {

/// Returns the time [s] of each row of a logger's table, or nothing for a row that has none.
///
/// A cell is a time with a unit, or the reading of a clock, perhaps after a date: "14:03:27.5",
/// "14:03:27:500", "2:03:27 PM", "2026-03-05T14:03:27+01:00", or minutes and seconds as in "03:27.5". A
/// column "ms" adds its milliseconds. A clock may pass midnight. Rows that share one reading, because the
/// logger is faster than its clock, are spread evenly.
///
/// Throws InputError if the time runs backward, or if the clock shows no seconds.
[[nodiscard]] std::vector<std::optional<double>> read_times(const CsvTable& table, const Column& column);

}  // namespace chipheat
